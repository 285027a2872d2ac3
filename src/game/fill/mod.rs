//! "Fill the board": complete a pair of orthogonal Latin squares from some of their numbers.
//!
//! One solver, which reasons as a person does, makes the puzzles, grades them and gives the hints.
//! So every `Puzzle` has one solution, and it can be reached without guessing.

mod advice;
mod cell;
mod clash;
mod clues;
mod diagnose;
mod exercise;
mod generate;
mod grid;
mod hint;
mod mode;
mod puzzle;
mod solver;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use cell::{Cell, Label, Side};
pub use clues::{Fault, SIZES};
pub use diagnose::Diagnosis;
pub(super) use exercise::{Topic, exercise};
pub use generate::{Generator, Recipe};
pub use grid::Grid;
pub use mode::{Key, Keypad};
pub use puzzle::{Grade, Puzzle};
