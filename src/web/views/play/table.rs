//! One level being played: its words, its board, its buttons and its finish.

use std::cell::RefCell;

use yew::prelude::*;

use super::attempt::{Action, Attempt};
use super::controls::controls;
use super::menu::stars;
use super::picture;
use super::source::Source;
use crate::draw::rings::{RingView, Rings};
use crate::game::{Game, Kind, Meter, Move, Outcome, View};
use crate::link::message::Notice;
use crate::saved::rounds::{self, ROUNDS, StoredRound};
use crate::text::play::{self as words, frame};
use crate::web::parts::board::Board;
use crate::web::parts::widgets::{emphasised, error, group, note};
use crate::web::platform::browser::{focus, has_lost_focus};
use crate::web::platform::embed;
use crate::web::platform::hooks::use_next_frame;
use crate::web::platform::storage::{Saved, use_saved};

/// Cells narrower than this are hard to read and to tap, so the board starts zoomed in.
const LEAST_PITCH: f64 = 36.0;

#[derive(Clone, PartialEq, Properties)]
pub struct TableProps {
    pub source: Source,
    pub finished: Callback<Outcome>,
}

/// The attempt, and its stored round as this tab last saw it.
#[derive(Default)]
struct State {
    attempt: Option<Attempt>,
    stored: Option<StoredRound>,
}

impl State {
    fn follow(&mut self, source: &Source, stored: Option<StoredRound>) {
        match (&mut self.attempt, &stored) {
            (Some(attempt), Some(round)) if attempt.source == *source && stored != self.stored => {
                attempt.catch_up(round)
            }
            (Some(attempt), _) if attempt.source == *source => {}
            (old, _) => {
                let is_touched = old.as_ref().is_some_and(|old| old.is_touched);
                *old = Attempt::open(source, stored.as_ref());
                if let Some(new) = old {
                    new.is_touched = is_touched;
                }
            }
        }
        if let (Some(attempt), Some(StoredRound { is_explored: true, .. })) =
            (&mut self.attempt, &stored)
        {
            attempt.game.give_away();
        }
        self.stored = stored;
    }
}

fn store(state: &RefCell<State>, saved: &Saved) {
    let Some((key, board, moves)) = state.borrow().attempt.as_ref().map(|attempt| {
        (attempt.source.round_key.clone(), attempt.board, attempt.game.moves().to_string())
    }) else {
        return;
    };
    saved.change(move |all| rounds::keep_round(all, &key, board, &moves));
}

#[component]
pub fn Table(TableProps { source, finished }: &TableProps) -> Html {
    let (state, saved) = (use_mut_ref(State::default), use_saved(&ROUNDS));
    state.borrow_mut().follow(source, rounds::round(&saved.read(), &source.round_key));
    // Explore only gives a board away once its round is stored, so that is done before any move.
    let (handle, storage) = (state.clone(), saved.clone());
    use_effect_with(source.round_key.clone(), move |_| store(&handle, &storage));
    let (handle, report) = (state.clone(), finished.clone());
    let act = Callback::from(move |action: Action| {
        let outcome = handle.borrow_mut().attempt.as_mut().and_then(|attempt| attempt.act(action));
        store(&handle, &saved);
        if let Some(outcome) = outcome {
            report.emit(outcome);
        }
    });

    let state = state.borrow();
    let playing = state.attempt.as_ref().map(|attempt| {
        let view = attempt.game.view();
        (attempt, attempt.shown(view.path.len()), view)
    });
    let is_walking = playing.as_ref().is_some_and(|(_, shown, view)| *shown < view.path.len());
    use_next_frame(is_walking);
    let jump = playing.as_ref().filter(|(_, shown, view)| view.is_walk && *shown > 1);
    use_effect_with(jump.map(|(_, shown, view)| (view.path[shown - 1], shown - 1)), |jump| {
        if let Some((cell, step)) = *jump {
            embed::tell(Notice::Jump { cell, step: step as u128 });
        }
    });
    // The button that was pressed may be gone or disabled now, and the keyboard must not be stranded.
    let touched = state.attempt.as_ref().filter(|attempt| attempt.is_touched && !is_walking);
    let refuge = touched.map(|attempt| match attempt.game.outcome() {
        Some(_) => ".table .actions .primary",
        None if attempt.game.aim().kind() == Kind::Build => ".table .controls button:enabled",
        None => ".table [data-testid=board]",
    });
    use_effect(move || {
        if let Some(selector) = refuge.filter(|_| has_lost_focus()) {
            focus(selector);
        }
    });
    match playing {
        Some((attempt, shown, view)) => table(attempt, &view, shown, &act),
        None => error(frame::NO_BOARD, Html::default()),
    }
}

/// The table when the first `shown` cells of the view's path have been walked.
fn table(attempt: &Attempt, view: &View, shown: usize, act: &Callback<Action>) -> Html {
    let (game, is_walking) = (&attempt.game, shown < view.path.len());
    let (kind, outcome) = (game.aim().kind(), game.outcome().filter(|_| !is_walking));
    let scene = picture::scene(view, &game.board().jumper, shown);
    let position = scene.current();
    let (meter, count) = if is_walking { (view.meter.0, shown) } else { view.meter };
    let score = match (meter, &outcome) {
        (Meter::CellsVisited, _) => count,
        (_, outcome) => outcome.as_ref().map_or(0, |outcome| outcome.score as usize),
    };
    let line = match &outcome {
        Some(outcome) => {
            group("result", [stars(outcome.stars), sentence(&words::lesson(&outcome.lesson))])
        }
        None if is_walking => sentence(frame::JUMPING),
        None => sentence(&words::message(&view.message)),
    };
    let is_for_tapping = game.outcome().is_none() && kind != Kind::Build;
    // Joined loops open into their one ring.
    let rings = outcome
        .as_ref()
        .filter(|_| kind == Kind::Join)
        .and_then(|_| Rings::of(&game.board().jumper));
    let rings = rings.map(|rings| RingView::new(rings.into()));
    let pick = act.reform(|cell| Action::Play(Move::Tap(cell)));
    html! {
        <div class={classes!("table", outcome.is_some().then_some("over"), (kind == Kind::Build).then_some("building"))}>
            <div class="heading">
                <div>{note(attempt.source.heading.clone())}<h1>{words::title(kind)}</h1></div>
                <div class="meter" data-testid="score" data-value={score.to_string()}>{note(words::meter(meter))}<b>{count}</b></div>
            </div>
            {terms(game)}
            <div class="prompt" role="status">
                <span class="unseen" data-testid="position" data-value={position.map(|cell| cell.to_string())}>
                    {position.filter(|_| !is_walking).map(frame::whereabouts)}
                </span>
                {line}
            </div>
            <div class="board-box">
                <Board {scene} {rings} {pick} hurried={is_walking} least_pitch={if is_for_tapping { LEAST_PITCH } else { 0.0 }} />
            </div>
            {controls(attempt, view, outcome.as_ref(), act)}
        </div>
    }
}

fn sentence(text: &str) -> Html {
    html! { <p>{emphasised(text)}</p> }
}

/// What earns three stars, or why they are out of reach.
fn terms(game: &Game) -> Html {
    let (most, text) = match game.ceiling() {
        Some((most, penalty)) => (most, words::penalty(penalty).into()),
        None if game.next_hint_costs() => (3, frame::HINT_COSTS.into()),
        None => (3, words::three_stars(game.aim())),
    };
    group("terms", [stars(most), note(text)])
}
