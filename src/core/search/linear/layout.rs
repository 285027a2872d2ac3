//! How the pairs of one search are cut into work units.
//!
//! With its constant terms fixed, a search is a square. A row is an f, numbered by its inner
//! coefficients mirrored, and a column is a g, numbered by its inner coefficients. Mirroring both
//! rules and swapping them keeps the cycles, and with constant terms 1 that is the transpose, so
//! only the lower triangle of that square is visited.
//!
//! The layout is the same on every platform. Shard files depend on it, so a change to `rows` or
//! `columns` needs a new layout number in `export::search::shard`.

use std::ops::Range;

use super::LinearSearch;

/// A prime's coefficients must fit in one word in every packing. Trits hold the fewest: 13 digits.
const PACKED_VALUES: usize = 3_usize.pow(13);
/// No block has more columns than this, and no prime of the sieve more residues.
pub const MAX_RESIDUES: usize = 1 << 18;

#[derive(Clone, Copy)]
pub struct Layout {
    /// How many constant terms each rule may have.
    constants: u64,
    /// The number of rows, and of columns.
    side: usize,
    /// A unit is `rows` rows of `columns` columns: a power of p, and a power of q.
    rows: usize,
    pub columns: usize,
    /// The highest degree that the sieve tries. It changes the speed, and no result.
    pub depth: usize,
}

pub struct Unit {
    pub constants: [u8; 2],
    pub rows: Range<usize>,
    pub first_column: usize,
}

impl Layout {
    pub fn new(search: &LinearSearch) -> Self {
        let (field, n) = (&search.field, search.n());
        let (p, q) = (field.characteristic() as usize, field.order() as usize);
        // The most columns, pairs and sieve residues that keep a unit, and the set-up, to some 30 ms
        // in a browser. Where p = 2, the sieve has room for 2¹⁶ columns and as many residues.
        let (columns, pairs, residues): (usize, usize, usize) = match (p, q) {
            (2, 2) if n < 20 => (1 << 16, 1 << 18, 1 << 16),
            (2, 2) => (1 << 15, 1 << 17, 1 << 16),
            (2, _) => (1 << 15, 1 << 16, 1 << 16),
            (3, 3) if n < 14 => (59049, 177147, 177147),
            (3, 3) => (19683, 19683, 59049),
            (3, _) => (19683, 59049, 59049),
            _ => (1 << 15, 1 << 15, 1 << 17),
        };
        assert!(columns.max(residues) <= MAX_RESIDUES);
        let places = columns.ilog(q).min(n as u32 - 1);
        let (side, columns) = (q.pow(n as u32 - 1), q.pow(places));
        Self {
            constants: if search.unit_constants { 1 } else { q as u64 - 1 },
            side,
            rows: p.pow((pairs / columns).ilog(p)).min(side),
            columns,
            depth: residues.ilog(q).min(places + 1).min(PACKED_VALUES.ilog(q) - 1) as usize,
        }
    }

    pub fn pairs(&self) -> u64 {
        (self.constants * self.side as u64).pow(2)
    }

    pub fn units(&self) -> u64 {
        self.pairs() / (self.rows * self.columns) as u64
    }

    pub fn unit(&self, number: u64) -> Unit {
        let (across, down) = ((self.side / self.columns) as u64, (self.side / self.rows) as u64);
        let square = number / across / down;
        // The long rows of a triangle come first, so that a run's early rate foretells the rest.
        let first_row = (down - 1 - number / across % down) as usize;
        Unit {
            constants: [square / self.constants, square % self.constants].map(|c| c as u8 + 1),
            rows: first_row * self.rows..(first_row + 1) * self.rows,
            first_column: (number % across) as usize * self.columns,
        }
    }
}

impl Unit {
    /// Whether each pair below the diagonal also stands for its transpose.
    pub fn is_folded(&self) -> bool {
        self.constants == [1, 1]
    }
}

/// Writes a number's base-q digits, least significant first.
pub fn write_digits(mut number: usize, q: usize, digits: &mut [u8]) {
    for digit in digits {
        (*digit, number) = ((number % q) as u8, number / q);
    }
}
