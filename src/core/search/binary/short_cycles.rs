//! A sieve that strikes the single-cell pairs with a short cycle, many at a time.
//!
//! ```text
//! for each table a of the slice:
//!     keep a if its jump has exactly one fixed point, and no cycle of length 2 to 4
//! ```
//!
//! With b fixed, one jump reads n entries of a's table. A given cycle of length L therefore occurs
//! in exactly the tables that have certain values in at most n·L entries: a subcube of all tables.
//! The sieve lists those subcubes once, and strikes them from each slice of the tables.

use std::ops::Range;

use super::table::{CELLS, Slice, Table, set_bits, subsets};

/// Cycles up to this length are struck, which leaves a fifth of the tables. One more would take as
/// long to list and strike as it saves in walks.
const LONGEST_STRUCK: usize = 4;

/// The tables that are 0 at every entry in `zeros`, and 1 at every entry in `ones`.
#[derive(Clone, Copy, Default)]
struct Subcube {
    zeros: u32,
    ones: u32,
}

impl Subcube {
    fn intersection(self, other: Self) -> Self {
        Self { zeros: self.zeros | other.zeros, ones: self.ones | other.ones }
    }

    fn is_empty(self) -> bool {
        self.zeros & self.ones != 0
    }

    /// Calls `mark` with each word of the slice's bitmap that holds members, and their bits in it.
    #[inline]
    fn mark(self, slice: Slice, mut mark: impl FnMut(usize, u64)) {
        let (first, lower) = (slice.first() as u32, Slice::count(slice.k) as u32 - 1);
        if (self.zeros & first | self.ones & !first) & !lower != 0 {
            return;
        }
        // A table's first six entries are its place in a word, and the next are the word's index.
        // A slice of under 64 tables does not fill its word.
        let mut bits = u64::MAX >> 63_u32.saturating_sub(lower);
        for (entry, places_with_one) in CELLS.iter().enumerate() {
            if (self.zeros & lower) >> entry & 1 == 1 {
                bits &= !places_with_one;
            } else if (self.ones & lower) >> entry & 1 == 1 {
                bits &= places_with_one;
            }
        }
        let ones = (self.ones & lower) >> CELLS.len();
        let open = (lower & !self.zeros & !self.ones) >> CELLS.len();
        for choice in subsets(open.into()) {
            mark(ones as usize | choice as usize, bits);
        }
    }
}

/// Every short cycle that a pair with one b can have.
pub struct Sieve {
    fixed_points: Vec<Subcube>,
    cycles: Vec<Subcube>,
}

impl Sieve {
    /// For b = the central cell `cell`, counted from 0, among `k` ≤ 5.
    pub fn new(k: usize, cell: usize) -> Self {
        let jumps = Jumps::new(k, cell);
        let mut sieve = Self { fixed_points: Vec::new(), cycles: Vec::new() };
        for start in jumps.states() {
            let fixing = jumps.tables(start, start);
            if jumps.target(start, jumps.row(start)) == start && !fixing.is_empty() {
                sieve.fixed_points.push(fixing);
            }
            sieve.close(&jumps, start, start, Subcube::default(), LONGEST_STRUCK);
        }
        sieve
    }

    /// The slice's tables with one fixed point and no other short cycle.
    ///
    /// No binary board has a single cycle, so a maximal pair has exactly one fixed point.
    pub fn survivors(&self, slice: Slice) -> Vec<Table> {
        let words = Slice::count(slice.k).div_ceil(64) as usize;
        let (mut fixing, mut struck) = (vec![0; words], vec![0; words]);
        for subcube in &self.fixed_points {
            subcube.mark(slice, |word, bits| {
                struck[word] |= fixing[word] & bits;
                fixing[word] |= bits;
            });
        }
        for subcube in &self.cycles {
            subcube.mark(slice, |word, bits| struck[word] |= bits);
        }
        let mut survivors = Vec::new();
        for word in 0..words {
            let left = set_bits(fixing[word] & !struck[word]);
            survivors.extend(left.map(|place| slice.first() + (64 * word + place) as u64));
        }
        survivors
    }

    /// Lists the ways home to `start` from `state`, which the tables in `path` have reached, in 2
    /// to `jumps_left` jumps. A cycle is listed only from its least state.
    fn close(&mut self, jumps: &Jumps, start: u32, state: u32, path: Subcube, jumps_left: usize) {
        let last = jumps.between(state, start);
        let cycle =
            path.intersection(jumps.tables(state, last)).intersection(jumps.tables(last, start));
        if !cycle.is_empty() && last > start {
            self.cycles.push(cycle);
        }
        if jumps_left == 2 {
            return;
        }
        // Whether a row can follow is a coin toss, so the rows are gathered without branching.
        let mut rows = 0_u64;
        for row in jumps.rows() {
            let next = jumps.target(state, row);
            let is_open = !path.intersection(jumps.tables(state, next)).is_empty() & (next > start);
            rows |= u64::from(is_open) << row;
        }
        for row in set_bits(rows) {
            let next = jumps.target(state, row as u32);
            let longer = path.intersection(jumps.tables(state, next));
            self.close(jumps, start, next, longer, jumps_left - 1);
        }
    }
}

/// The jumps that are possible with one b. A state is its row, plus N times its column.
///
/// Since g = f + b, the next column is the next row plus b's outputs, which are just n neighbouring
/// cells of the state: its window. So a state has N possible targets, one in each row.
struct Jumps {
    n: usize,
    /// The window's first cell.
    offset: usize,
    /// For the 2n − 2 central cells of a state and n outputs of a, the tables that give them.
    reading: Vec<Subcube>,
}

impl Jumps {
    fn new(k: usize, cell: usize) -> Self {
        let n = k + 1;
        let mut reading = vec![Subcube::default(); 1 << (2 * k + n)];
        for (index, subcube) in reading.iter_mut().enumerate() {
            let (cells, outputs) = (index >> n, index % (1 << n));
            for at in 0..n {
                let entry = 1 << ((cells >> at) % (1 << k));
                match outputs >> at & 1 {
                    0 => subcube.zeros |= entry,
                    _ => subcube.ones |= entry,
                }
            }
        }
        Self { n, offset: cell + 1, reading }
    }

    fn rows(&self) -> Range<u32> {
        0..1 << self.n
    }

    fn states(&self) -> Range<u32> {
        0..1 << (2 * self.n)
    }

    fn row(&self, state: u32) -> u32 {
        state & ((1 << self.n) - 1)
    }

    fn row_plus_column(&self, state: u32) -> u32 {
        self.row(state ^ state >> self.n)
    }

    fn window(&self, state: u32) -> u32 {
        self.row(state >> self.offset)
    }

    fn target(&self, state: u32, row: u32) -> u32 {
        row | (row ^ self.window(state)) << self.n
    }

    /// The tables that send `state` to the row of `next`.
    fn tables(&self, state: u32, next: u32) -> Subcube {
        // f adds each window's two ends to a, and those are the state's row and column.
        let outputs = self.row(next) ^ self.row_plus_column(state);
        let central = state >> 1 & ((1 << (2 * self.n - 2)) - 1);
        self.reading[(central << self.n | outputs) as usize]
    }

    /// The only state that can follow `from` and lead to `to`.
    fn between(&self, from: u32, to: u32) -> u32 {
        // Its window must be the row plus the column of `to`. The window of `target(from, row)`
        // is `row` rotated right by the offset, plus the window of `target(from, 0)`.
        let rotated = self.row_plus_column(to) ^ self.window(self.target(from, 0));
        self.target(from, self.row(rotated << self.offset | rotated >> (self.n - self.offset)))
    }
}
