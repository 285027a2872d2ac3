//! Puzzles that teach one rule, because their very first number needs it.

use super::cell::Side;
use super::generate::{Generator, Recipe};
use super::hint::Hint;
use super::mode::Fill;
use super::puzzle::{Grade, Puzzle};
use super::solver::{Argument, Technique, solve};
use crate::core::Random;
use crate::core::dynamics::Sliced;
use crate::game::Level;

/// The newest rule that a puzzle needs, in the order that they are taught.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Tops,
    Bottoms,
    Labels,
    EveryLabel,
    Tour,
}

impl Topic {
    pub fn is_used_by(self, hint: &Hint) -> bool {
        match self {
            _ if hint.argument.is_none() => false,
            Self::Tops | Self::Bottoms => true,
            Self::Labels => !hint.taken.is_empty(),
            Self::EveryLabel => hint.argument == Some(Argument::OnlyPlaceOnBoard),
            Self::Tour => !hint.looping.is_empty(),
        }
    }
}

/// One try at a puzzle with at least so many numbers missing.
pub fn exercise(size: u8, topic: Topic, missing: usize, random: &mut Random) -> Option<Level> {
    let grade = if topic == Topic::Tour { Grade::Hard } else { Grade::Easy };
    let mut generator = Generator::new(Recipe { size, grade, seed: random.bits() })?;
    let mut clues = if topic == Topic::Tour { generator.advance()? } else { generator.board() };
    if topic == Topic::Tour {
        // All that the earlier rules give is filled in, so the loop rule has to come first.
        solve(&mut clues, Technique::EveryLabel);
    } else {
        let side = if topic == Topic::Tops { Side::Top } else { Side::Bottom };
        let mut cells: Vec<_> = clues.cells().iter().collect();
        random.shuffle(&mut cells);
        cells[..missing].iter().for_each(|&cell| clues.erase(cell, side));
        solve(&mut clues.clone(), Technique::Lines)?;
    }
    let puzzle =
        Puzzle::new(clues).ok().filter(|puzzle| puzzle.clues.missing_numbers() >= missing)?;
    // The first step is a plain one: a single rival, which would close a loop of several cells.
    let first = Hint::next(&puzzle.clues, &puzzle.solution)?;
    let is_plain = first.argument == Some(Argument::LastNumber)
        && (topic != Topic::Tour
            || first.taken.is_empty()
                && first.looping.len() == 1
                && !first.looping.has(first.cell));
    let mut fill = Fill::new(puzzle, topic);
    fill.select(first.cell, first.label.side());
    is_plain.then(|| Level::of(fill))
}
