//! The mates of small Latin squares, by Euler's method.
//!
//! A transversal has one cell in each row, in each column and of each symbol. The cells that share
//! a symbol of a mate form one, so a mate is a way to split the square into transversals, with a
//! symbol given to each.

use crate::core::rule::Rule;

/// A set of cells, as bit row · order + column.
type Cells = u128;

/// Goes through the ways to split some squares into transversals that they all share.
pub struct Splittings {
    order: usize,
    /// Level k chooses the transversal that has column k of the first row.
    levels: Vec<Level>,
}

struct Level {
    /// Those that miss all earlier choices, by their column in the first row.
    transversals: Vec<Cells>,
    /// How many of them have this level's column, and how many of those have been tried.
    choices: usize,
    tried: usize,
}

impl Splittings {
    /// Past this order the cells do not fit a word, or the transversals run to tens of thousands.
    pub const LARGEST_ORDER: u32 = 10;

    pub fn new(squares: &[Rule]) -> Self {
        let mut transversals = Vec::new();
        extend(squares, 0, &mut vec![0; squares.len() + 1], &mut transversals);
        Self { order: squares[0].q() as usize, levels: vec![Level::new(transversals, 0)] }
    }

    pub fn is_finished(&self) -> bool {
        self.levels.is_empty()
    }

    pub fn progress(&self) -> f64 {
        let share = |inner: f64, level: &Level| {
            (level.tried.saturating_sub(1) as f64 + inner) / level.choices.max(1) as f64
        };
        if self.is_finished() { 1.0 } else { self.levels.iter().rev().fold(0.0, share) }
    }

    /// Tries one more choice. If that completes a splitting, gives its mate whose first row is in order.
    pub fn step(&mut self) -> Option<Rule> {
        let depth = self.levels.len();
        let level = self.levels.last_mut()?;
        if level.tried == level.choices {
            self.levels.pop();
            return None;
        }
        let chosen = level.transversals[level.tried];
        level.tried += 1;
        if depth == self.order {
            return self.mate();
        }
        let apart = level.transversals[level.choices..].iter().filter(|&&t| t & chosen == 0);
        let next = Level::new(apart.copied().collect(), depth);
        self.levels.push(next);
        None
    }

    fn mate(&self) -> Option<Rule> {
        let mut entries = vec![0; self.order * self.order];
        for (level, symbol) in self.levels.iter().zip(0..) {
            let mut cells = level.transversals[level.tried - 1];
            while cells != 0 {
                entries[cells.trailing_zeros() as usize] = symbol;
                // Subtracting 1 flips the lowest set bit and all below it, so this clears that bit.
                cells &= cells - 1;
            }
        }
        Rule::from_square(&entries).ok()
    }
}

impl Level {
    fn new(transversals: Vec<Cells>, column: usize) -> Self {
        let choices = transversals.iter().take_while(|&&cells| cells >> column & 1 == 1).count();
        Self { transversals, choices, tried: 0 }
    }
}

/// Finds the common transversals that start with `cells`. `used` has a bit for each symbol that
/// those have in each square, and last for each of their columns.
fn extend(squares: &[Rule], cells: Cells, used: &mut [u16], found: &mut Vec<Cells>) {
    let (order, row) = (squares[0].q() as u8, cells.count_ones() as u8);
    if row == order {
        return found.push(cells);
    }
    for column in 0..order {
        let bit = |i: usize| 1 << squares.get(i).map_or(column, |rule| rule.apply(&[row, column]));
        if (0..used.len()).rev().all(|i| used[i] & bit(i) == 0) {
            let toggle = |used: &mut [u16]| (0..used.len()).for_each(|i| used[i] ^= bit(i));
            toggle(used);
            extend(squares, cells | 1 << (row * order + column), used, found);
            toggle(used);
        }
    }
}
