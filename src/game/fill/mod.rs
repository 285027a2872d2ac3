//! "Fill the board": complete a pair of orthogonal Latin squares from some of their numbers.
//!
//! One solver, which reasons as a person does, makes the puzzles, grades them and gives the hints.
//! So every `Puzzle` has one solution, and it can be reached without guessing.

mod cell;
mod clash;
mod clues;
mod diagnose;
mod generate;
mod grid;
mod hint;
mod puzzle;
mod round;
mod solver;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use cell::{Cell, CellSet, Label, Side};
pub use clash::Clash;
pub use clues::{Fault, SIZES};
pub use diagnose::Diagnosis;
pub use generate::{Generator, Recipe};
pub use grid::Grid;
pub use hint::Hint;
pub use puzzle::{Grade, Puzzle};
pub use round::{Action, FEW_HINTS, Move, Round};
pub use solver::Argument;
