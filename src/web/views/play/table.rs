//! One level being played: its words, its board, its buttons and its finish.

use std::rc::Rc;

use yew::prelude::*;

use super::menu::stars;
use super::picture;
use super::source::Source;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::draw::histogram::{Measure, histogram};
use crate::game::{Game, Move, Outcome, View};
use crate::link::explore::ExploreLink;
use crate::link::learn::{LearnLink, Topic};
use crate::link::message::Notice;
use crate::link::page::PageLink;
use crate::link::{Entered, Link, ViewSettings};
use crate::text::words::{caption, typeset};
use crate::web::parts::board::Board;
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, card, emphasised, group, note, toggle};
use crate::web::platform::browser::{focus, has_lost_focus, now, prefers_reduced_motion};
use crate::web::platform::embed;
use crate::web::platform::hooks::use_next_frame;
use crate::web::platform::nav;

/// Cells narrower than this are hard to read and to tap, so the board starts zoomed in.
const LEAST_PITCH: f64 = 36.0;
/// A walk that the game makes for the player takes this long a jump, and at most this long in all.
const JUMP_TIME: f64 = 300.0;
const WALK_TIME: f64 = 3000.0;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub source: Source,
    pub finished: Callback<Outcome>,
}

struct Attempt {
    source: Source,
    game: Game,
    /// When a walk began, and how much of the path was on screen then.
    walk: Option<(f64, usize)>,
    /// Whether the player has pressed a button, so that the page may move the focus.
    is_touched: bool,
}

#[component]
pub fn Table(TableProps { source, finished }: &TableProps) -> Html {
    let fresh = |is_touched| Attempt {
        source: source.clone(),
        game: Game::new(&source.level),
        walk: None,
        is_touched,
    };
    let (shared, update) = (use_mut_ref(|| fresh(false)), use_force_update());
    if shared.borrow().source != *source {
        shared.replace_with(|old| fresh(old.is_touched));
    }
    let (handle, report) = (shared.clone(), finished.clone());
    let play = Callback::from(move |action: Move| {
        let outcome = handle.borrow_mut().play(action);
        outcome.into_iter().for_each(|outcome| report.emit(outcome));
        update.force_update();
    });

    let attempt = shared.borrow();
    let (game, view) = (&attempt.game, attempt.game.view());
    let shown = attempt.shown(view.path.len());
    let is_walking = shown < view.path.len();
    use_next_frame(is_walking);
    let outcome = game.outcome().filter(|_| !is_walking);
    let scene = picture::scene(&view, &game.board().jumper, shown);
    let position = scene.current();
    use_effect_with((position.filter(|_| view.is_walk), shown), |&(cell, shown)| {
        cell.filter(|_| shown > 1)
            .into_iter()
            .for_each(|cell| embed::tell(Notice::Jump { cell, step: shown as u128 - 1 }));
    });
    // The button that was pressed may be gone or disabled now, and the keyboard must not be stranded.
    let (is_touched, is_over) = (attempt.is_touched, outcome.is_some());
    use_effect(move || {
        if is_touched && !is_walking && has_lost_focus() {
            focus(if is_over { ".table .actions .primary" } else { ".table [data-testid=board]" });
        }
    });

    let (meter_name, meter) = if is_walking { (view.meter.0, shown) } else { view.meter };
    let score = if meter_name == "Cells visited" {
        meter
    } else {
        outcome.as_ref().map_or(0, |outcome| outcome.score as usize)
    };
    let words = match &outcome {
        Some(outcome) => {
            html! { <div class="result">{stars(outcome.stars)}<p>{emphasised(&outcome.lesson)}</p></div> }
        }
        None if is_walking => html! { <p>{"Jumping…"}</p> },
        None => html! { <p>{emphasised(&view.prompt)}</p> },
    };
    let whereabouts = position
        .map(|cell| format!("You are at row {}, column {}.", cell.numbers().0, cell.numbers().1));
    let pair = &game.board().pair;
    html! {
        <div class={classes!("table", is_over.then_some("over"), (!view.switches.is_empty()).then_some("building"))}>
            <div class="heading">
                <div>{note(source.heading.clone())}<h1>{source.level.task.title()}</h1></div>
                <div class="meter" data-testid="score" data-value={score.to_string()}>{note(meter_name)}<b>{meter}</b></div>
            </div>
            <div class="prompt" role="status">
                <span class="unseen" data-testid="position" data-value={position.map(|cell| cell.to_string())}>{whereabouts.filter(|_| !is_walking)}</span>
                {words}
            </div>
            <Board {scene} pick={play.reform(Move::Tap)} hurried={is_walking} least_pitch={if game.outcome().is_some() || !view.switches.is_empty() { 0.0 } else { LEAST_PITCH }} />
            {switches(&view, pair, &play, is_over)}
            {actions(&view, game, source, &play, outcome.as_ref())}
            {note(view.goal.clone())}
            {outcome.filter(|_| view.reveals_cycles && view.is_walk).map(|outcome| cycles(game, &outcome))}
            if !source.link.lock {
                {links(&view, pair)}
            }
        </div>
    }
}

impl Attempt {
    /// The outcome, if this very move has ended the level.
    fn play(&mut self, action: Move) -> Option<Outcome> {
        let (before, was_over) = (self.game.view(), self.game.outcome().is_some());
        self.game.play(action);
        self.is_touched = !matches!(action, Move::Tap(_));
        let from = if before.is_walk { before.path.len() } else { 1 };
        self.walk =
            (action == Move::Go && !was_over && !prefers_reduced_motion()).then(|| (now(), from));
        self.game.outcome().filter(|_| !was_over)
    }

    fn shown(&self, length: usize) -> usize {
        self.walk.map_or(length, |(began, from)| {
            let pace = JUMP_TIME.min(WALK_TIME / length.saturating_sub(from).max(1) as f64);
            (from + ((now() - began) / pace) as usize).min(length)
        })
    }
}

fn actions(
    view: &View,
    game: &Game,
    source: &Source,
    play: &Callback<Move>,
    outcome: Option<&Outcome>,
) -> Html {
    let press = |action: Move| play.reform(move |_| action);
    let is_live = game.outcome().is_none();
    let mut buttons = vec![
        button("Undo", "", game.can_undo().then(|| press(Move::Undo))),
        button("Restart", "", press(Move::Restart)),
    ];
    match (outcome, source.next.clone()) {
        (Some(_), Some((label, link))) => {
            buttons.push(button(label, "primary", act(move || nav::go(link.clone()))))
        }
        (Some(_), None) => buttons[1] = button("Play again", "primary", press(Move::Restart)),
        (None, _) => {
            buttons.push(button("Hint", "", is_live.then(|| press(Move::Hint))));
            for (&(label, action), place) in view.buttons.iter().zip(1..) {
                let class = match place == view.buttons.len() {
                    true if view.mutes_button => "main",
                    true => "main primary",
                    false => "second",
                };
                buttons.push(button(label, class, action.filter(|_| is_live).map(press)));
            }
        }
    }
    group("actions", buttons)
}

fn links(view: &View, pair: &Pair) -> Html {
    let explore = Link::explore(pair)
        .edited(|link: &mut ExploreLink| link.start = view.start.map(Entered::new));
    let learn = LearnLink { topic: Some(Topic::Automaton) }.link();
    // In a lesson, Explore would give away the labels that are face down.
    let is_spoiler = view.face_up.is_some() && nav::settings::<PageLink>().embed;
    let links = [
        (!view.switches.is_empty()).then(|| nav::anchor(learn, "", "How recipes work")),
        (!is_spoiler).then(|| nav::anchor(explore, "", "Open this board in Explore")),
    ];
    group("links", links.into_iter().flatten())
}

fn switches(view: &View, pair: &Pair, play: &Callback<Move>, is_over: bool) -> Html {
    let last = typeset(&format!("+ x{}", pair.diameter()));
    let rule = |(rule, name): (usize, &'static str)| {
        let own = view.switches.iter().enumerate().filter(|(_, switch)| switch.rule == rule);
        let toggles = own.map(|(index, switch)| {
            toggle(
                format!("+ {}", switch.term),
                switch.on,
                play.reform(move |_| Move::Toggle(index)),
            )
        });
        html! { <fieldset disabled={is_over} aria-label={name}>{note(name)}<b>{"x₁"}</b>{for toggles}<b>{last.clone()}</b></fieldset> }
    };
    if view.switches.is_empty() {
        Html::default()
    } else {
        group("switches", ["Top numbers", "Bottom numbers"].into_iter().enumerate().map(rule))
    }
}

fn cycles(game: &Game, outcome: &Outcome) -> Html {
    let terms = game.board().cycles().unwrap_or_default();
    let figure =
        Rc::new(histogram(terms.terms(), Measure::Cells, false, Some(outcome.score.into())));
    let prompt = format!(
        "Yours: {}. Best: {}. Each letter on the board is one cycle.",
        outcome.score, outcome.best
    );
    let caption = caption(&PairText::of(&game.board().pair));
    card(
        "",
        "All the cycles on this board",
        html! { <Plot {figure} label="Cycle lengths" {caption} {prompt} hook="histogram" /> },
    )
}
