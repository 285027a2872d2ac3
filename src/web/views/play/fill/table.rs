//! One puzzle being played: its words, its board, its keys and its tray.

use web_sys::Element;
use yew::prelude::*;

use super::super::menu::stars;
use super::ending::Ending;
use super::frame::{Finish, Setting, heading, prompt};
use super::session::{Command, Session, resumed};
use crate::game::fill::{Label, Puzzle, Round};
use crate::saved::puzzles::{PUZZLES, Record};
use crate::saved::{self, STARS};
use crate::text::fill as words;
use crate::web::parts::puzzle_board::{Selection, puzzle_board};
use crate::web::parts::widgets::{button, group, note, paragraph, tagged_button, toggle};
use crate::web::platform::browser::{document, focus, has_lost_focus, now, parent, window};
use crate::web::platform::storage::use_saved;

const SELECTED_CELL: &str = ".puzzle-board [tabindex='0']";

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub puzzle: Puzzle,
    pub setting: Setting,
    /// Set if it follows another puzzle, whose buttons may have had the keyboard.
    pub takes_focus: bool,
    pub finished: Callback<Finish>,
}

/// Each puzzle gets a `Table` of its own, by its key.
#[component]
pub fn Table(TableProps { puzzle, setting, takes_focus, finished }: &TableProps) -> Html {
    let (saved, progress, update) = (use_saved(&PUZZLES), use_saved(&STARS), use_force_update());
    let clues = puzzle.clues.to_string();
    // Storage holds the only copy, so a second tab is the same round, with the same hints used.
    let record = Record::read(&saved.read(), &clues);
    let round = resumed(puzzle, &record);
    let shared = use_mut_ref(|| Session::new(&round, now()));
    let is_at_risk = saved.is_at_risk();

    let (handle, own) = (shared.clone(), puzzle.clone());
    let obey = Callback::from(move |command: Command| {
        let before = Record::read(&saved.read(), &clues);
        let after = handle.borrow_mut().obey(command, &own, before.clone(), now());
        if after != before {
            let clues = clues.clone();
            saved.change(move |all| after.write(all, &clues));
        }
        update.force_update();
    });

    let session = shared.borrow();
    let (is_solved, last) = (round.is_solved(), session.last);
    let earned = if record.is_replay { 0 } else { round.stars() };
    // A board that was solved under another link has not yet earned its stars under this one.
    let is_owed =
        setting.save_key.as_ref().is_some_and(|key| saved::stars(&progress.read(), key) < earned);
    let (finished, save_key, cells) =
        (finished.clone(), setting.save_key.clone(), round.grid.cells().len() as u32);
    use_effect_with(is_solved, move |_| {
        if is_solved && (last.is_some() || is_owed) {
            finished.emit(Finish { save_key, score: cells, best: cells, stars: earned });
        }
    });
    use_effect(move || match last {
        Some(Command::Shift(..)) => focus(SELECTED_CELL),
        Some(_) if has_lost_focus() || is_on_cell() => focus(SELECTED_CELL),
        _ => {}
    });
    let takes_focus = *takes_focus;
    use_effect_with((), move |()| {
        if takes_focus && has_lost_focus() {
            focus(SELECTED_CELL);
        }
        reveal(".fill-keys", ".fill-table", true);
        reveal(".fill-keys", ".fill-keys", false);
    });
    use_effect_with(session.shows_tray, |_| reveal(".fill-tray.shown", ".fill-tray", false));

    let press = |command: Command| obey.reform(move |_: MouseEvent| command);
    if is_solved {
        let (solution, setting) = (puzzle.solution.clone(), setting.clone());
        return html! { <Ending {solution} {setting} {record} {earned} is_fresh={last.is_some()} replay={press(Command::Replay)} /> };
    }

    let pick = obey.reform(|(cell, side)| Command::Pick(cell, side));
    let selection = Selection { cell: session.cell, side: session.side, hint: session.hint, pick };
    let keys = obey.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let is_in_menu =
            event.target_unchecked_into::<Element>().matches("select").unwrap_or(false);
        if let Some(command) = Command::of_key(&event, is_on_cell()).filter(|_| !is_in_menu) {
            event.prevent_default();
            keys.emit(command);
        }
    });
    // The focus itself announces a move to another cell.
    let is_told = matches!(last, None | Some(Command::Shift(..) | Command::Pencil | Command::Tray));
    let spoken = if is_told {
        String::new()
    } else {
        words::describe(&round, session.cell, Some(session.side))
    };
    let terms = if record.is_replay {
        words::SOLVED_BEFORE.into()
    } else {
        words::terms(round.hints.len())
    };
    let missing = round.grid.missing_numbers();
    let meter = group("meter", [note(words::MISSING), html! { <b>{missing}</b> }]);
    let mut notes = vec![note(words::stars_rule())];
    if puzzle.clues.tour.is_some() {
        notes.insert(0, note(format!("{} {}", words::RULES, words::CHAIN)));
    }
    notes.push(paragraph("note keys", words::KEYS.into()));
    if is_at_risk {
        notes.push(note(words::UNSAVED));
    }
    let restart =
        button(words::RESTART, "", (!round.moves.is_empty()).then(|| press(Command::Restart)));
    let side = [
        group("fill-keys", [pad(&round, &session, &press), actions(&round, &session, &press)]),
        tray(&round, &session),
        group("fill-notes", notes),
    ];
    html! {
        <div class="fill-table" {onkeydown}>
            {group("", [heading(&setting.heading, words::TITLE, meter), group("terms", [stars(earned), note(terms)])])}
            {prompt(&prompt_text(&round, &session), spoken)}
            {puzzle_board(&round, words::TITLE.into(), Some(&selection))}
            {group("fill-side", side)}
            {group("fill-foot", [restart, setting.more.clone()])}
        </div>
    }
}

fn prompt_text(round: &Round, session: &Session) -> String {
    let own_clash = round.grid.clash(session.cell, session.side).map(|clash| (session.cell, clash));
    if let Some(hint) = &session.hint {
        words::hint(hint)
    } else if let Some((cell, clash)) = own_clash.or_else(|| round.grid.first_clash()) {
        words::clash(cell, clash)
    } else {
        let how = if round.moves.is_empty() { words::HOW } else { "" };
        words::tour_rule(&round.grid).unwrap_or_else(|| format!("{} {how}", words::RULES))
    }
}

type Press<'a> = &'a dyn Fn(Command) -> Callback<MouseEvent>;

/// A number is pressed while the selected half has it, so pressing it again rubs it out.
fn pad(round: &Round, session: &Session, press: Press<'_>) -> Html {
    let mut keys = Vec::new();
    for number in 1..round.grid.size + 1 {
        let half = Label::half(session.side, number);
        let is_there = if session.has_pencil {
            round.marks(session.cell, session.side).has(half)
        } else {
            round.grid[session.cell].includes(half)
        };
        keys.push(toggle(number.to_string(), is_there, press(Command::Number(number))));
    }
    group(if session.has_pencil { "fill-pad pencil" } else { "fill-pad" }, keys)
}

fn actions(round: &Round, session: &Session, press: Press<'_>) -> Html {
    let hint = match session.hint {
        Some(hint) if hint.argument.is_some() => words::WRITE_IT,
        Some(_) => words::ERASE_IT,
        None => words::HINT,
    };
    group(
        "actions",
        [
            button(words::UNDO, "", (!round.moves.is_empty()).then(|| press(Command::Undo))),
            button(words::ERASE, "", press(Command::Erase)),
            toggle(words::PENCIL, session.has_pencil, press(Command::Pencil)),
            toggle(words::LABELS, session.shows_tray, press(Command::Tray)),
            tagged_button(hint.into(), "", Some("hint"), Some(press(Command::Hint))),
        ],
    )
}

/// The labels that are not on the board yet, a row for each top number.
fn tray(round: &Round, session: &Session) -> Html {
    let mut rows = Vec::new();
    for top in 1..round.grid.size + 1 {
        let mut labels = Vec::new();
        for bottom in 1..round.grid.size + 1 {
            let label = Label::new(top, bottom);
            let class = if round.grid.holders(label).is_empty() { "" } else { "used" };
            labels.push(paragraph(class, words::label(label).into()));
        }
        rows.push(group("", labels));
    }
    rows.insert(0, note(words::UNUSED));
    group(if session.shows_tray { "fill-tray shown" } else { "fill-tray" }, rows)
}

fn is_on_cell() -> bool {
    document().active_element().is_some_and(|element| element.matches(".split").unwrap_or(false))
}

/// If `wanted` runs below the window, scrolls `anchor` to the window's top or bottom. On a short
/// screen this trades the site's header for the keys. A lesson's scrolling is its reader's own.
fn reveal(wanted: &str, anchor: &str, to_top: bool) {
    let find = |selector| document().query_selector(selector).ok().flatten();
    let height = window().inner_height().ok().and_then(|height| height.as_f64());
    if let (Some(wanted), Some(anchor), Some(height), None) =
        (find(wanted), find(anchor), height, parent())
        && wanted.get_bounding_client_rect().bottom() > height
    {
        anchor.scroll_into_view_with_bool(to_top);
    }
}
