//! The naming of a mate's symbols that gives the longest cycle.
//!
//! Renaming keeps a mate orthogonal, but changes the cycles, because a symbol names a row or a
//! column. About one permutation in N² is a single cycle, so a few hundred namings usually reach
//! the most that is possible, and that proves them best.

use super::transversals::LARGEST_ORDER;

/// Up to this many, which is order 7, every naming is tried.
const ALL_TRIED: u64 = 5040;
/// Otherwise so many are. They miss a cycle that one naming in N² has about once in 20,000 mates.
const SOME_TRIED: u64 = 1000;
/// Namings are tried this far apart. It is a prime above every order, so all q! come in turn.
const STRIDE: u64 = 1_000_003;

type Names = [u8; LARGEST_ORDER as usize];

/// A square and a mate, both row by row.
pub struct Namings<'a> {
    order: usize,
    square: &'a [u8],
    mate: &'a [u8],
    /// The mate's place in the pair: 0 for f and 1 for g.
    side: usize,
}

pub struct Named {
    pub entries: Vec<u8>,
    pub longest: u32,
    /// No other naming does better.
    pub is_proved: bool,
}

impl<'a> Namings<'a> {
    pub fn new(square: &'a [u8], mate: &'a [u8], side: usize) -> Self {
        Self { order: square.len().isqrt(), square, mate, side }
    }

    /// No mate of the square has a longer cycle. A group's table has a column that keeps every row
    /// where it is. Some cell there has that column's name in any mate, and so is a fixed point.
    pub fn square_bound(square: &[u8], side: usize) -> u32 {
        let lines = half_fixed(square, side).map(|(_, line)| line);
        square.len() as u32 - u32::from(all_equal(lines))
    }

    /// No naming has a longer cycle.
    pub fn bound(&self) -> u32 {
        let cells = self.square.len() as u32;
        // Then every naming has exactly one fixed point.
        let symbols = half_fixed(self.square, self.side).map(|(cell, _)| self.mate[cell]);
        let has_fixed_point =
            all_equal(symbols) || Self::square_bound(self.square, self.side) < cells;
        // Swapping two names swaps q pairs of labels, so at even order the number of cycles stays
        // odd or even.
        let is_even = self
            .order
            .is_multiple_of(2)
            .then(|| self.cycles(&self.names(0)).count().is_multiple_of(2));
        match (has_fixed_point, is_even) {
            (false, None | Some(false)) => cells,
            (true, Some(false)) => cells - 3,
            _ => cells - 1,
        }
    }

    pub fn best(&self) -> Named {
        let (bound, count) = (self.bound(), (1..=self.order as u64).product::<u64>());
        let (mut longest, mut best) = (0, self.names(0));
        let tries = if count <= ALL_TRIED { count } else { SOME_TRIED };
        for names in (0..tries).map(|step| self.names(step * STRIDE % count)) {
            let length = self.cycles(&names).max().unwrap_or(0);
            if length > longest {
                (longest, best) = (length, names);
            }
            if longest == bound {
                break;
            }
        }
        let entries = self.mate.iter().map(|&symbol| best[usize::from(symbol)]).collect();
        Named { entries, longest, is_proved: longest == bound || tries == count }
    }

    /// The permutation with this number, whose mixed-radix digits are the choices of a shuffle.
    fn names(&self, number: u64) -> Names {
        let (mut names, mut rest): (Names, u32) = (std::array::from_fn(|i| i as u8), number as u32);
        for last in 1..self.order as u32 {
            names.swap(last as usize, (last - rest % (last + 1)) as usize);
            rest /= last + 1;
        }
        names
    }

    /// The length of each cycle.
    fn cycles(&self, names: &Names) -> impl Iterator<Item = u32> {
        let weights = if self.side == 0 { [1, self.order] } else { [self.order, 1] };
        let mut unseen: u128 = (1 << self.square.len()) - 1;
        std::iter::from_fn(move || {
            let start = (unseen != 0).then(|| unseen.trailing_zeros() as usize)?;
            let (mut cell, mut length) = (start, 0);
            while length == 0 || cell != start {
                unseen &= !(1 << cell);
                let name = names[usize::from(self.mate[cell])];
                cell = weights[0] * usize::from(self.square[cell]) + weights[1] * usize::from(name);
                length += 1;
            }
            Some(length)
        })
    }
}

/// The cells that the square's half of the jump leaves in place, each with its other coordinate.
fn half_fixed(square: &[u8], side: usize) -> impl Iterator<Item = (usize, usize)> {
    let order = square.len().isqrt();
    (0..order).filter_map(move |own| {
        let cell = |other| if side == 0 { other * order + own } else { own * order + other };
        (0..order)
            .map(|other| (cell(other), other))
            .find(|&(cell, _)| usize::from(square[cell]) == own)
    })
}

fn all_equal<T: PartialEq>(mut items: impl Iterator<Item = T>) -> bool {
    let first = items.next();
    items.all(|item| Some(item) == first)
}
