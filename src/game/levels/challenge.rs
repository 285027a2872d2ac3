//! What a link can ask of any pair.

use crate::core::dynamics::{Cell, Pair, Report};
use crate::game::build::Switches;
use crate::game::choose::{self, Choose};
use crate::game::follow::Follow;
use crate::game::follow::back::Back;
use crate::game::join::{Join, Joining};
use crate::game::trap::Trap;
use crate::game::{Board, Level};

/// Larger boards take too long to lap, so they are played as a few jumps.
const LAP_LIMIT: usize = 256;
const SPRINT: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    Follow {
        start: Cell,
        guide: bool,
    },
    /// Without a number of scouts, there are just enough for a proof.
    Choose {
        scouts: Option<usize>,
    },
    Trap,
    Back {
        start: Cell,
    },
    Join,
    Build {
        maximal: bool,
    },
}

/// Why a pair cannot be played.
#[derive(Clone, Debug)]
pub enum Unplayable {
    TooLargeToDraw,
    StartOffTheBoard(crate::core::Error),
}

impl Level {
    /// A challenge that the pair cannot support becomes "Follow the labels", which any board can.
    pub fn new(pair: &Pair, challenge: Challenge) -> Result<Self, Unplayable> {
        let board = Board::new(pair).ok_or(Unplayable::TooLargeToDraw)?;
        if let Challenge::Follow { start, .. } | Challenge::Back { start } = challenge {
            pair.check_cell(start).map_err(Unplayable::StartOffTheBoard)?;
        }
        let limit = (board.side() > LAP_LIMIT).then_some(SPRINT);
        let has_loops = limit.is_none() && Report::of(pair).is_orthogonal();
        let has_switches = pair.q() == 2 && (3..=5).contains(&pair.diameter());
        Ok(match challenge {
            Challenge::Follow { start, guide } => Self::of(Follow::new(board, start, guide, limit)),
            Challenge::Choose { scouts } if has_loops => Self::of(Choose::new(board, scouts)),
            Challenge::Trap if has_loops => Self::of(Trap::new(board, true)),
            Challenge::Back { start } if has_loops => Self::of(Back::new(board, start)),
            Challenge::Join if has_loops && board.loops().len() > 1 => {
                Self::of(Join::new(board, Joining::Coloured))
            }
            Challenge::Build { maximal } if has_switches => {
                Self::of(Switches::new(pair, board, maximal))
            }
            _ => Self::of(Follow::new(board, pair.first_moving_cell(), true, limit)),
        })
    }
}

/// The scouts that always suffice to prove a start, on an orthogonal board.
pub fn scouts_for_proof(pair: &Pair) -> Option<usize> {
    Board::new(pair).as_ref().map(choose::scouts_for_proof)
}
