//! The game on screen, kept in step with its stored round: its clock, its saving and its reporting.
//!
//! Storage holds the only copy of the moves, so a second tab is the same round, with the same
//! scouts and hints used.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use super::super::source::Source;
use crate::core::dynamics::Pair;
use crate::game::{Game, Kind, Move};
use crate::link::message::Notice;
use crate::link::page::PageLink;
use crate::saved::progress::Progress;
use crate::saved::puzzles::EarlierPuzzles;
use crate::saved::rounds::{Round, Rounds, pair_key};
use crate::web::platform::browser::{document, now, today, window};
use crate::web::platform::storage::{self, use_stored};
use crate::web::platform::{embed, nav};

/// A longer pause is a break, and counts as only this many milliseconds.
const LONGEST_THOUGHT: f64 = 300_000.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Play(Move),
    HoldPencil(bool),
    /// A level's next board, or else the same one from the start.
    Again,
}

pub struct Session {
    pub source: Rc<Source>,
    pub round: Round,
    pub game: Game,
    /// Whether the player has acted on this screen.
    pub is_fresh: bool,
    /// The time up to which the round's seconds have been counted, while the page is in view.
    counted_to: Option<f64>,
}

/// `None` if the level has no such board.
#[hook]
pub fn use_session(
    source: &Rc<Source>,
    attempt: Option<&str>,
) -> Option<(Rc<RefCell<Session>>, Callback<Action>)> {
    let (update, _rounds) = (use_force_update(), use_stored::<Rounds>());
    let session = use_memo((), |()| Session::open(source, attempt).map(RefCell::new).map(Rc::new));
    use_effect_with((), {
        let session = (*session).clone();
        move |()| {
            let running = session.map(run);
            move || running.into_iter().for_each(|stop| stop())
        }
    });
    let session = (*session).clone()?;
    session.borrow_mut().source = source.clone();
    session.borrow_mut().catch_up();
    let handle = session.clone();
    let act = Callback::from(move |action| {
        handle.borrow_mut().act(action);
        update.force_update();
    });
    Some((session, act))
}

/// Runs the clock for as long as the page is in view, and gives what stops it.
fn run(session: Rc<RefCell<Session>>) -> impl FnOnce() {
    session.borrow_mut().begin();
    let on = |target: &web_sys::EventTarget, name: &'static str| {
        let session = session.clone();
        EventListener::new(target, name, move |_| {
            session.borrow_mut().set_running(name != "pagehide" && !document().hidden())
        })
    };
    let listeners =
        [on(&document(), "visibilitychange"), on(&window(), "pagehide"), on(&window(), "pageshow")];
    move || {
        drop(listeners);
        session.borrow_mut().set_running(false);
    }
}

/// Explore has shown this pair. If its board is being played face down, that gives it away.
pub fn note_explored(pair: &Pair) {
    let (all, key) = (storage::read::<Rounds>(), pair.board_side().map(|_| pair_key(pair)));
    if let Some(round) = key.and_then(|key| all.get(None, &key)).filter(|round| !round.explored) {
        let round = Round { explored: true, ..round.clone() };
        storage::change(move |all: &mut Rounds| all.keep(&round));
    }
}

impl Session {
    fn open(source: &Rc<Source>, attempt: Option<&str>) -> Option<Self> {
        let stored = storage::read::<Rounds>().get(attempt, &source.key).cloned();
        let earlier = (stored.is_none() && attempt.is_none()).then(storage::read::<EarlierPuzzles>);
        let mut round = stored.unwrap_or_else(|| Round {
            attempt: attempt.map(Into::into),
            key: source.key.clone(),
            board: earlier.as_ref().map_or(0, |earlier| earlier.board(&source.key)),
            ..Round::default()
        });
        let level = source.level(round.board)?;
        if let Some(earlier) = earlier
            && let Some(clues) = Game::resume(&level, "").view().picture.puzzle
        {
            round = earlier.resume(&clues, round);
        }
        let game = Game::resume(&level, &round.moves);
        Some(Self { source: source.clone(), round, game, is_fresh: false, counted_to: None })
    }

    /// Stores the round before any move: that is when it is begun, and when Explore can give it away.
    fn begin(&mut self) {
        self.counted_to = (!document().hidden()).then(now);
        // In a lesson, the next reader should find a board to play and not someone's finish.
        let is_in_lesson = self.source.link.lock || nav::settings::<PageLink>().embed;
        let is_reusable = self.source.number().is_some() || self.game.rules.kind == Kind::Follow;
        if self.game.is_over() && is_in_lesson && is_reusable && self.round.attempt.is_none() {
            self.start_again();
        }
        self.save();
        if self.game.is_over() && self.round.attempt.is_some() {
            self.report();
        }
    }

    /// Follows what another tab, or Explore, has done to the stored round.
    fn catch_up(&mut self) {
        let all = storage::read::<Rounds>();
        if let Some(stored) = all.get(self.round.attempt.as_deref(), &self.round.key) {
            if (stored.board, &stored.moves) != (self.round.board, &self.round.moves)
                && let Some(level) = self.source.level(stored.board)
            {
                self.game = Game::resume(&level, &stored.moves);
            }
            self.round = stored.clone();
        }
        if self.round.explored && !self.game.is_over() {
            self.game.give_away();
        }
    }

    fn act(&mut self, action: Action) {
        let was_over = self.game.is_over();
        self.is_fresh = true;
        self.count_time();
        let before = self.game.view().visited;
        match action {
            Action::Play(action) => self.game.act(action),
            Action::HoldPencil(holds) => self.game.holds_pencil = holds,
            Action::Again => self.start_again(),
        }
        self.save();
        self.report_jumps(before);
        if !was_over {
            self.report();
        }
    }

    fn start_again(&mut self) {
        let next = self.source.number().map(|_| self.round.board.wrapping_add(1));
        match next.and_then(|board| Some((board, self.source.level(board)?))) {
            Some((board, level)) => {
                (self.round.board, self.game) = (board, Game::resume(&level, ""))
            }
            None => self.game.play(Move::Restart),
        }
        (self.round.seconds, self.round.stars) = (0, None);
    }

    fn count_time(&mut self) {
        let Some(counted_to) = &mut self.counted_to else { return };
        let seconds = ((now() - *counted_to) / 1000.0).floor();
        *counted_to += 1000.0 * seconds;
        if !self.game.is_over() {
            let counted = seconds.min(LONGEST_THOUGHT / 1000.0) as u32;
            self.round.seconds = self.round.seconds.saturating_add(counted);
        }
    }

    fn set_running(&mut self, is_running: bool) {
        self.catch_up();
        let seconds = self.round.seconds;
        self.count_time();
        self.counted_to = is_running.then(now);
        if self.round.seconds != seconds {
            self.save();
        }
    }

    /// The first result of a round stands, and the best of a level's rounds.
    fn save(&mut self) {
        let round = &mut self.round;
        round.moves = self.game.moves().into();
        round.on_time |= self.source.day == Some(today());
        round.stars = round.stars.or_else(|| self.game.outcome().map(|outcome| outcome.stars));
        let round = round.clone();
        if let (Some(key), Some(stars)) = (self.source.stars_key.clone(), round.stars)
            && round.attempt.is_none()
            && self.counts()
            && storage::read::<Progress>().stars(&key) < stars
        {
            storage::change(move |progress: &mut Progress| progress.award(&key, stars));
        }
        if storage::read::<Rounds>().get(round.attempt.as_deref(), &round.key) != Some(&round) {
            storage::change(move |all: &mut Rounds| all.keep(&round));
        }
    }

    /// A board of the day counts if it was begun on its day, however late it is finished.
    pub fn counts(&self) -> bool {
        self.source.day.is_none_or(|day| self.round.on_time || day == today())
    }

    fn report(&self) {
        if let (Some(outcome), Some(stars)) = (self.game.outcome(), self.round.stars) {
            let (score, best) = (outcome.score as u32, outcome.best as u32);
            embed::tell(Notice::Finished { level: self.source.number(), score, best, stars });
        }
    }

    /// The cell that a walk has come to. `before` is how many it had visited.
    fn report_jumps(&self, before: Option<usize>) {
        let (view, kind) = (self.game.view(), self.game.rules.kind);
        let jump = match self.game.outcome() {
            _ if !matches!(kind, Kind::Follow | Kind::Choose) => None,
            Some(outcome) => outcome.picture.path.into_iter().enumerate().next_back(),
            None => view
                .visited
                .filter(|_| view.visited != before)
                .map(|it| it - 1)
                .zip(view.picture.token),
        };
        if let Some((step @ 1.., cell)) = jump {
            embed::tell(Notice::Jump { cell, step: step as u128 });
        }
    }
}
