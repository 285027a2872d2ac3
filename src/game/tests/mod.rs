//! The game, played only through the moves and the view that a player has.

mod players;
mod rules;
mod simulation;

use super::*;
use crate::core::dynamics::Cell;
use crate::core::parse::PairText;

const SIZES: [Size; 3] = [Size::Small, Size::Medium, Size::Large];

/// Every level but the puzzles, which `fill` tests, with its number.
fn plans() -> impl Iterator<Item = (usize, Plan)> {
    (1..).zip(LEVELS).filter_map(|(number, level)| match level {
        Numbered::Dealt(plan) => Some((number, plan)),
        Numbered::Fill(_) => None,
    })
}

fn dealt(number: usize, board: u32) -> Level {
    let (_, plan) = plans().find(|plan| plan.0 == number).unwrap();
    plan.deal(number, board).unwrap()
}

fn given(f: &str, g: &str, challenge: Challenge) -> Level {
    Level::new(&PairText::new(2, f, g).pair().unwrap(), challenge).unwrap()
}

fn at(row: u128, column: u128) -> Cell {
    Cell::from_numbers(row, column).unwrap()
}

fn stars(game: &Game) -> u8 {
    game.outcome().map_or(0, |outcome| outcome.stars)
}
