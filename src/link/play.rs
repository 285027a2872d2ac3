//! Play's settings.

use super::View;
use super::day::Day;
use super::pair::PairKeys;
use super::seed::Seed;
use super::settings::settings;
use super::value::{Choice, Entered};
use crate::core::dynamics::Cell;
use crate::game::Size;
use crate::game::fill::{Grade, Grid, Puzzle};

settings! {
    pub struct PlayLink for View::Play {
        ..pair: PairKeys,
        "level" => level: Option<usize>,
        "mode" => mode: Option<Mode>,
        "start" => start: Option<Cell>,
        "scouts" => scouts: Option<usize>,
        "goal" => goal: Option<Goal>,
        "size" => size: Option<BoardSize>,
        "grade" => grade: Option<Grade>,
        "clues" => clues: Option<Entered<Grid>>,
        "seed" => seed: Option<Seed>,
        "day" => day: Option<Day>,
        /// This level only.
        "lock" => lock: bool,
        /// The map, in place of a board.
        "map" => map: bool,
    }
}

/// The kind of level to make of a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Follow,
    Choose,
    Trap,
    Back,
    Build,
    Fill,
    Join,
    Neighbours,
}

/// An endless board's size has a name, and a puzzle's is the number of cells on a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoardSize {
    Named(Size),
    Side(u8),
}

/// What a pair that is being built must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Orthogonal,
    Maximal,
}

impl PlayLink {
    /// Whether this asks for "Fill the board", by its mode or by keys that only a puzzle has.
    pub fn is_puzzle(&self) -> bool {
        let has_puzzle_key = self.clues.is_some()
            || self.grade.is_some()
            || matches!(self.size, Some(BoardSize::Side(_)));
        let has_other_board = self.level.is_some() || self.day.is_some() || self.pair.is_given();
        self.mode.map_or(has_puzzle_key && !has_other_board, |mode| mode == Mode::Fill)
    }

    /// Whether this asks for a pair's board, by its rules or by a seed, and not for a numbered level.
    pub fn is_on_pair(&self) -> bool {
        let is_seeded = self.seed.is_some() && self.level.is_none();
        self.pair.is_given() || self.size.is_some() || self.day.is_some() || is_seeded
    }

    /// These settings, made to give this very puzzle in any later release.
    pub fn with_puzzle(self, puzzle: &Puzzle) -> Self {
        Self {
            mode: Some(Mode::Fill),
            size: Some(BoardSize::Side(puzzle.clues.size)),
            grade: Some(puzzle.grade),
            clues: Some(Entered::new(&puzzle.clues)),
            ..self
        }
    }
}

impl BoardSize {
    /// The nearest size of endless board.
    pub fn endless(self) -> Size {
        match self {
            Self::Named(size) => size,
            Self::Side(..=5) => Size::Small,
            Self::Side(_) => Size::Medium,
        }
    }

    /// The side of a puzzle of this size.
    pub fn side(self) -> u8 {
        match self {
            Self::Named(Size::Small) => 4,
            Self::Named(Size::Medium) => 5,
            Self::Named(Size::Large) => 7,
            Self::Side(side) => side,
        }
    }
}

impl Choice for Mode {
    const NAMES: &[(Self, &str)] = &[
        (Self::Follow, "follow"),
        (Self::Choose, "choose"),
        (Self::Trap, "trap"),
        (Self::Back, "back"),
        (Self::Build, "build"),
        (Self::Fill, "fill"),
        (Self::Join, "join"),
        (Self::Neighbours, "neighbours"),
    ];
}

impl Choice for Goal {
    const NAMES: &[(Self, &str)] = &[(Self::Orthogonal, "orthogonal"), (Self::Maximal, "maximal")];
}

impl Choice for BoardSize {
    const NAMES: &[(Self, &str)] = &[
        (Self::Named(Size::Small), "small"),
        (Self::Named(Size::Medium), "medium"),
        (Self::Named(Size::Large), "large"),
        (Self::Side(3), "3"),
        (Self::Side(4), "4"),
        (Self::Side(5), "5"),
        (Self::Side(7), "7"),
    ];
}

impl Choice for Grade {
    const NAMES: &[(Self, &str)] =
        &[(Self::Easy, "easy"), (Self::Medium, "medium"), (Self::Hard, "hard")];
}
