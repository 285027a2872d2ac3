//! The game on screen, kept in step with its stored round, and the walk that may be playing out.

use super::source::Source;
use crate::game::{Game, Move, Outcome, Pencil};
use crate::saved::rounds::StoredRound;
use crate::web::platform::browser::{now, prefers_reduced_motion};

/// A walk that the game makes for the player takes this long a jump, and at most this long in all.
const JUMP_TIME: f64 = 300.0;
const WALK_TIME: f64 = 3000.0;

/// What the player can do at the table.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Play(Move),
    NewBoard,
    HoldPencil(bool),
}

pub struct Attempt {
    pub source: Source,
    /// Which of the source's boards this is.
    pub board: u32,
    pub game: Game,
    /// Whether a tap crosses its cell out.
    pub holds_pencil: bool,
    /// Whether the player has pressed a button, so that the page may move the focus.
    pub is_touched: bool,
    /// When a walk began, and how much of the path was on screen then.
    walk: Option<(f64, usize)>,
}

impl Attempt {
    /// Takes up the stored round or, if that one is over, begins the next.
    pub fn open(source: &Source, stored: Option<&StoredRound>) -> Option<Self> {
        let mut attempt = Self::resume(source, stored.unwrap_or(&StoredRound::default()))?;
        if attempt.game.outcome().is_some() && !attempt.game.moves().is_empty() {
            attempt.act(attempt.again());
            attempt.is_touched = false;
        }
        Some(attempt)
    }

    fn resume(source: &Source, stored: &StoredRound) -> Option<Self> {
        let game = Game::resume(&source.level(stored.board)?, &stored.moves);
        Some(Self {
            source: source.clone(),
            board: stored.board,
            holds_pencil: game.view().pencil == Pencil::InHand,
            game,
            is_touched: false,
            walk: None,
        })
    }

    /// Follows a change that another tab has made to the stored round. Otherwise two tabs would
    /// have two sets of scouts.
    pub fn catch_up(&mut self, stored: &StoredRound) {
        if (stored.board, stored.moves.as_str()) != (self.board, self.game.moves())
            && let Some(attempt) = Self::resume(&self.source, stored)
        {
            *self = attempt;
        }
    }

    /// How to have another go.
    pub fn again(&self) -> Action {
        if self.source.has_more_boards() { Action::NewBoard } else { Action::Play(Move::Restart) }
    }

    /// The outcome, if this very action has ended the level.
    pub fn act(&mut self, action: Action) -> Option<Outcome> {
        match action {
            Action::HoldPencil(holds) => self.holds_pencil = holds,
            Action::NewBoard => {
                let next = StoredRound { board: self.board.wrapping_add(1), ..Default::default() };
                *self = Self { is_touched: true, ..Self::resume(&self.source, &next)? };
            }
            Action::Play(Move::Tap(cell)) if self.holds_pencil => {
                return self.play(Move::Cross(cell));
            }
            Action::Play(action) => return self.play(action),
        }
        None
    }

    fn play(&mut self, action: Move) -> Option<Outcome> {
        let (before, was_over) = (self.game.view(), self.game.outcome().is_some());
        self.game.play(action);
        self.is_touched = !matches!(action, Move::Tap(_) | Move::Cross(_));
        let from = if before.is_walk { before.path.len() } else { 1 };
        self.walk =
            (action == Move::Go && !was_over && !prefers_reduced_motion()).then(|| (now(), from));
        self.game.outcome().filter(|_| !was_over)
    }

    /// How much of a path of this length has been walked by now.
    pub fn shown(&self, length: usize) -> usize {
        self.walk.map_or(length, |(began, from)| {
            let pace = JUMP_TIME.min(WALK_TIME / length.saturating_sub(from).max(1) as f64);
            (from + ((now() - began) / pace) as usize).min(length)
        })
    }
}
