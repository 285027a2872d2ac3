//! What stands beside or below the board: the round's panel, its buttons, its rules and its links.

use std::rc::Rc;

use yew::prelude::*;

use super::attempt::{Action, Attempt};
use super::panels::panel;
use crate::core::parse::PairText;
use crate::draw::histogram::{Measure, histogram};
use crate::game::{Aim, Button, Game, Kind, Move, Outcome, Panel, Pencil, View};
use crate::link::explore::ExploreLink;
use crate::link::learn::{LearnLink, Topic};
use crate::link::page::PageLink;
use crate::link::{Entered, Link, ViewSettings};
use crate::text::play::{self as words, frame};
use crate::text::words::caption;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, card, group, note, tagged_button, toggle};
use crate::web::platform::nav;

/// `outcome` is given once it may be shown.
pub fn controls(
    attempt: &Attempt,
    view: &View,
    outcome: Option<&Outcome>,
    send: &Callback<Action>,
) -> Html {
    let (game, aim) = (&attempt.game, attempt.game.aim());
    let press = |action: Action| send.reform(move |_| action);
    let is_live = game.outcome().is_none();
    let mut parts =
        vec![panel(&view.panel, &|action| is_live.then(|| press(Action::Play(action))))];
    if view.pencil != Pencil::Absent {
        let [with, without] = words::tools(aim.kind());
        let tool = |label, holds| {
            toggle(label, attempt.holds_pencil == holds, press(Action::HoldPencil(holds)))
        };
        parts.push(group("actions tools", [tool(with, true), tool(without, false)]));
    }
    match outcome {
        Some(_) => parts.push(ways_on(attempt, &press)),
        None => parts.extend([own_buttons(view, is_live, &press), common_buttons(attempt, &press)]),
    }
    // Until the tiles are out, the rules that matter are the window's.
    let is_window = matches!(view.panel, Panel::Window(_));
    let rules = words::rules(if is_window { Aim::WorkOut } else { aim });
    parts.push(note(if is_live { format!("{rules} {}", frame::FREE_HINT) } else { rules }));
    if let Some(outcome) = outcome.filter(|_| aim.kind() == Kind::Choose) {
        parts.push(all_loops(game, outcome));
    }
    if !attempt.source.link.lock {
        parts.push(links(attempt, view));
    }
    group("controls", parts)
}

type Press<'a> = &'a dyn Fn(Action) -> Callback<MouseEvent>;

fn own_buttons(view: &View, is_live: bool, press: Press<'_>) -> Html {
    let own = |&(name, action): &(Button, Option<Move>)| {
        let class = match name {
            _ if view.mutes_button => "",
            Button::JumpForMe | Button::Scout(1) | Button::Test => "primary",
            Button::Scout(_) | Button::StartHere | Button::Write(_) => "second",
        };
        button(words::button(name), class, action.filter(|_| is_live).map(Action::Play).map(press))
    };
    group("actions", view.buttons.iter().map(own))
}

fn common_buttons(attempt: &Attempt, press: Press<'_>) -> Html {
    let (game, mut buttons) = (&attempt.game, Vec::new());
    let (allows_undo, is_live) = (game.aim().allows_undo(), game.outcome().is_none());
    let when = |is_on: bool, action| (is_on && is_live).then(|| press(Action::Play(action)));
    if allows_undo {
        buttons.push(button(frame::UNDO, "", when(game.can_undo(), Move::Undo)));
    }
    // Restarting wins no star back, so once one is lost the offer is a new board.
    if attempt.source.has_more_boards() && (!allows_undo || game.ceiling().is_some()) {
        buttons.push(button(frame::NEW_BOARD, "", press(Action::NewBoard)));
    } else if allows_undo {
        buttons.push(button(frame::RESTART, "", press(Action::Play(Move::Restart))));
    }
    buttons.push(tagged_button(frame::HINT.into(), "", Some("hint"), when(true, Move::Hint)));
    group("actions", buttons)
}

fn ways_on(attempt: &Attempt, press: Press<'_>) -> Html {
    let again = attempt.again();
    let label = if again == Action::NewBoard { frame::NEW_BOARD } else { frame::PLAY_AGAIN };
    let buttons = match attempt.source.next.clone() {
        Some((onward, link)) => vec![
            button(label, "", press(again)),
            button(onward, "primary", act(move || nav::go(link.clone()))),
        ],
        None => vec![button(label, "primary", press(again))],
    };
    group("actions", buttons)
}

fn links(attempt: &Attempt, view: &View) -> Html {
    let (game, mut links) = (&attempt.game, Vec::new());
    let lesson = match view.panel {
        Panel::Window(_) | Panel::Switches(_) => Some((Topic::Square, frame::TO_RULES)),
        Panel::Tiles(_) => Some((Topic::Factors, frame::TO_FACTORS)),
        _ => None,
    };
    if let Some((topic, label)) = lesson {
        links.push(nav::anchor(LearnLink { topic: Some(topic) }.link(), "", label));
    }
    // Explore would solve a numbered level. A board whose rules are in the link cannot be kept
    // from it, so there it costs stars, except that a lesson does not offer it.
    let is_given_away = game.outcome().is_some() || game.aim().kind() == Kind::Follow;
    let is_face_down = view.face_up.is_some();
    let is_offered = is_given_away
        || (attempt.source.number.is_none()
            && !(is_face_down && nav::settings::<PageLink>().embed));
    if let Some(pair) = game.board().pair.as_ref().filter(|_| is_offered) {
        let link = Link::explore(pair)
            .edited(|link: &mut ExploreLink| link.start = view.start.map(Entered::new));
        links.push(nav::anchor(link, "", frame::TO_EXPLORE));
        links.extend((is_face_down && !is_given_away).then(|| note(frame::EXPLORE_COSTS)));
    }
    group("links", links)
}

fn all_loops(game: &Game, outcome: &Outcome) -> Html {
    let board = game.board();
    let caption: Rc<[String]> =
        board.pair.as_ref().map(|pair| caption(&PairText::of(pair))).unwrap_or_default();
    let lit = Some(outcome.score.into());
    let figure = Rc::new(histogram(board.lengths().terms(), Measure::Cycles, false, lit));
    let prompt = frame::yours_and_best(outcome.score, outcome.best);
    let plot =
        html! { <Plot {figure} label={frame::LOOP_LENGTHS} {caption} {prompt} hook="histogram" /> };
    card("", frame::ALL_LOOPS, plot)
}
