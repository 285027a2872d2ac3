//! The naming of a mate's symbols that gives the longest cycle.
//!
//! Renaming keeps a mate orthogonal, but changes the cycles, because a symbol names a row or a
//! column. About one permutation in N² is a single cycle, so a few hundred namings usually reach
//! the most that is possible, and that proves them best.

use super::transversals::LARGEST_ORDER;

/// The most namings that are tried for one mate: all of them, up to order 8.
const TRIES: u64 = 40_320;
/// Namings are tried this far apart. It is a prime above every order, so all q! come in turn.
const STRIDE: u64 = 1_000_003;

type Names = [u8; LARGEST_ORDER as usize];

/// A square and a mate, both row by row.
pub struct Namings<'a> {
    order: usize,
    square: &'a [u8],
    mate: &'a [u8],
    /// What a symbol of each is multiplied by in the next cell's number: the order for f, 1 for g.
    weights: [usize; 2],
}

pub struct Named {
    pub entries: Vec<u8>,
    pub longest: u32,
    /// No other naming does better.
    pub is_proved: bool,
}

impl<'a> Namings<'a> {
    /// `side` is the mate's place in the pair: 0 for f and 1 for g.
    pub fn new(square: &'a [u8], mate: &'a [u8], side: usize) -> Self {
        let order = square.len().isqrt();
        Self { order, square, mate, weights: if side == 0 { [1, order] } else { [order, 1] } }
    }

    /// No naming has a longer cycle. Swapping two names swaps q pairs of labels, so at even order
    /// it keeps the number of cycles odd or even, and an even number is never one.
    pub fn bound(&self) -> u32 {
        let has_even_count = || self.cycles(&self.names(0)).count().is_multiple_of(2);
        self.square.len() as u32 - u32::from(self.order.is_multiple_of(2) && has_even_count())
    }

    pub fn best(&self) -> Named {
        let (bound, count) = (self.bound(), (1..=self.order as u64).product::<u64>());
        let (mut longest, mut best) = (0, self.names(0));
        for names in (0..count.min(TRIES)).map(|step| self.names(step * STRIDE % count)) {
            let length = self.cycles(&names).max().unwrap_or(0);
            if length > longest {
                (longest, best) = (length, names);
            }
            if longest == bound {
                break;
            }
        }
        let entries = self.mate.iter().map(|&symbol| best[usize::from(symbol)]).collect();
        Named { entries, longest, is_proved: longest == bound || count <= TRIES }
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
        let mut unseen: u128 = (1 << self.square.len()) - 1;
        std::iter::from_fn(move || {
            let start = (unseen != 0).then(|| unseen.trailing_zeros() as usize)?;
            let (mut cell, mut length) = (start, 0);
            while length == 0 || cell != start {
                unseen &= !(1 << cell);
                let name = names[usize::from(self.mate[cell])];
                cell = self.weights[0] * usize::from(self.square[cell])
                    + self.weights[1] * usize::from(name);
                length += 1;
            }
            Some(length)
        })
    }
}
