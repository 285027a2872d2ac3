//! A board with a task, and the numbered levels.

use super::back::Back;
use super::build::Build;
use super::choose::Choose;
use super::follow::Follow;
use super::round::{Board, Round};
use super::trap::Trap;
use crate::core::Error;
use crate::core::dynamics::{Cell, Pair};
use crate::core::parse::PairText;

/// Larger boards take too long to lap, so they are played as a few jumps.
const LAP_LIMIT: usize = 256;
const SPRINT: usize = 5;

#[derive(Clone, Debug)]
pub struct Level {
    board: Board,
    pub task: Task,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Follow { start: Cell, guide: bool },
    Choose { scouts: usize },
    Trap,
    Back { start: Cell },
    Build { maximal: bool },
}

/// A numbered level. Saved stars go by number, so new levels belong at the end.
pub struct Numbered {
    q: u32,
    rules: [&'static str; 2],
    pub task: Task,
}

const fn at(row: u64, column: u64) -> Cell {
    Cell { row: row - 1, column: column - 1 }
}

const fn level(q: u32, f: &'static str, g: &'static str, task: Task) -> Numbered {
    Numbered { q, rules: [f, g], task }
}

pub const LEVELS: [Numbered; 16] = [
    level(3, "4173", "14001", Task::Follow { start: at(2, 1), guide: true }),
    level(2, "150", "90", Task::Follow { start: at(1, 2), guide: true }),
    level(2, "26010", "22185", Task::Follow { start: at(3, 4), guide: false }),
    level(5, "55927999559938242", "185595957173565202", Task::Choose { scouts: 8 }),
    level(3, "6155113135665", "6054381761857", Task::Choose { scouts: 14 }),
    level(2, "105", "165", Task::Trap),
    level(2, "22185", "39525", Task::Trap),
    level(3, "2199693710513", "6007124098937", Task::Trap),
    level(2, "90", "150", Task::Back { start: at(2, 3) }),
    level(2, "22950", "22185", Task::Back { start: at(5, 4) }),
    level(2, "x1 + x3", "x1 + x3", Task::Build { maximal: false }),
    level(2, "x1 + x2*x3 + x4", "x1 + x4", Task::Build { maximal: false }),
    level(2, "x1 + x2 + x4", "x1 + x2 + x2*x3 + x4", Task::Build { maximal: true }),
    level(2, "1788188010", "2590336410", Task::Trap),
    level(
        4,
        "236458799053819496422443893270921536590",
        "236197018350675053166458567925589298865",
        Task::Choose { scouts: 24 },
    ),
    level(2, "x1 + x3 + x5", "x1 + x5", Task::Build { maximal: true }),
];

impl Numbered {
    pub fn level(&self) -> Result<Level, Error> {
        let pair = PairText::new(self.q, self.rules[0], self.rules[1]).pair();
        Level::new(&pair.map_err(|error| Error::new(error.summary()))?, self.task)
    }
}

impl Level {
    /// A task that the pair cannot support becomes "Follow the labels", which any board can.
    pub fn new(pair: &Pair, task: Task) -> Result<Self, Error> {
        let board = Board::new(pair).ok_or_else(|| {
            Error::new("This board is past the limit of 4,096 cells on a side, so it cannot be drawn to play on. Open it in Explore, where it still steps.")
        })?;
        let is_possible = match task {
            Task::Follow { start, .. } => pair.check_cell(start).map(|_| true)?,
            Task::Build { .. } => pair.field().order() == 2 && (3..=5).contains(&pair.diameter()),
            _ if board.jumper.side() > LAP_LIMIT => false,
            Task::Back { start } => pair.check_cell(start).map(|_| board.cycles().is_some())?,
            Task::Choose { .. } | Task::Trap => board.cycles().is_some(),
        };
        let task = if is_possible {
            task
        } else {
            Task::Follow { start: pair.first_moving_cell(), guide: true }
        };
        Ok(Self { board, task })
    }

    pub(super) fn round(&self) -> Box<dyn Round> {
        let board = self.board.clone();
        match self.task {
            Task::Follow { start, guide } => {
                let limit = (board.jumper.side() > LAP_LIMIT).then_some(SPRINT);
                Box::new(Follow::new(board, start, guide, limit))
            }
            Task::Choose { scouts } => Box::new(Choose::new(board, scouts)),
            Task::Trap => Box::new(Trap::new(board)),
            Task::Back { start } => Box::new(Back::new(board, start)),
            Task::Build { maximal } => Box::new(Build::new(board, maximal)),
        }
    }
}

impl Task {
    pub fn title(self) -> &'static str {
        match self {
            Self::Follow { .. } => "Follow the labels",
            Self::Choose { .. } => "Choose your start",
            Self::Trap => "Find the trap",
            Self::Back { .. } => "Go backwards",
            Self::Build { .. } => "Build a pair",
        }
    }

    /// Enough scouting to close a few short cycles on a board of this order, and seldom a long one.
    pub fn choose(side: u128) -> Self {
        Self::Choose { scouts: (side * 3).div_ceil(2).min(40) as usize }
    }
}
