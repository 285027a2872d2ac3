//! The game, played only through the moves and the view that a player has.

mod players;
mod rules;
mod simulation;

use super::*;
use crate::core::dynamics::Cell;
use crate::core::parse::PairText;

const SIZES: [Size; 3] = [Size::Small, Size::Medium, Size::Large];

fn dealt(level: usize, board: u32) -> Level {
    deal(level, board).unwrap()
}

fn given(f: &str, g: &str, challenge: Challenge) -> Level {
    Level::new(&PairText::new(2, f, g).pair().unwrap(), challenge).unwrap()
}

fn start(level: &Level) -> Game {
    Game::resume(level, "")
}

fn at(row: u128, column: u128) -> Cell {
    Cell::from_numbers(row, column).unwrap()
}

fn stars(game: &Game) -> u8 {
    game.outcome().map_or(0, |outcome| outcome.stars)
}

/// Every level, and every mode that only a link has.
fn every_mode() -> Vec<Level> {
    let mut levels: Vec<Level> = (1..=LEVELS.len()).map(|level| dealt(level, 0)).collect();
    levels.push(given("x1 + x2 + x4", "x1 + x4", Challenge::Build { maximal: true }));
    levels.push(neighbours(5, fill::Grade::Hard, 1).unwrap());
    levels
}
