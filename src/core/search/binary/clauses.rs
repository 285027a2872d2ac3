//! The second condition for orthogonality, and its solver.
//!
//! ```text
//! for each table a:
//!     a is a solution unless two central words have the same outputs under b, and
//!     the same central outputs under f = x₁ + a + x_d
//! ```
//!
//! Two central words on which b has the same outputs must differ in one of the k − 1 outputs of f
//! that read central cells only. That is a clause over the entries of a's table. The solver fills
//! the table by backtracking, and checks each clause as soon as its last entry is set, 64 at once.
//!
//! An output of f is x₁ + x_d plus one entry of a. So whether it differs between two words is a
//! constant plus two entries: setting an entry to 1 flips it in a known set of clauses. With one bit
//! for each clause, that is an exclusive or with a stored word.

use std::ops::ControlFlow;

use super::balanced;
use super::table::{Table, all_ones, set_bits, subsets};
use crate::core::Random;

/// The most outputs that a clause compares.
const OUTPUTS: usize = 5;

/// The solutions that agree with `fixed` outside the entries marked in `free`.
#[derive(Clone, Copy)]
pub struct Cube {
    fixed: Table,
    free: Table,
}

impl Cube {
    pub fn size(self) -> u64 {
        1 << self.free.count_ones()
    }

    pub fn members(self) -> impl Iterator<Item = Table> {
        subsets(self.free).map(move |part| self.fixed | part)
    }
}

/// Calls `visit` on disjoint cubes that together hold every a which is orthogonal with b.
pub fn solve_all(b: Table, k: usize, visit: &mut dyn FnMut(Cube)) {
    let Some(clauses) = Clauses::new(b, k, 0) else { return };
    let visit = &mut |cube: Cube| {
        // Clauses read a only through sums of two entries, so its complement solves them too.
        // Hence the search starts at level 1, with the first entry 0. Free entries stay 0 in `fixed`.
        visit(cube);
        visit(Cube { fixed: cube.fixed ^ all_ones(k) ^ cube.free, ..cube });
        ControlFlow::Continue(())
    };
    let _ = Solver { clauses: &clauses, budget: usize::MAX, first_try: 0, visit }.extend(1, 0);
}

/// One a that is orthogonal with b, found by random choices within about `budget` steps.
pub fn solve_one(b: Table, k: usize, budget: usize, random: &mut Random) -> Option<Table> {
    // The centre is the window of all 0s or of all 1s.
    let clauses = Clauses::new(b, k, random.below(2) * ((1 << k) - 1))?;
    let (first_try, mut found) = (random.bits(), None);
    let visit = &mut |cube: Cube| {
        // The free entries take random values too.
        found = Some(cube.fixed | cube.free & first_try);
        ControlFlow::Break(())
    };
    let _ = Solver { clauses: &clauses, budget, first_try, visit }.extend(0, 0);
    found
}

struct Clauses {
    /// The entries of a in the order in which they are set.
    order: Vec<usize>,
    /// The clauses whose last entry is each of those.
    levels: Vec<Vec<Block>>,
    /// No clause reads an entry from this level on.
    depth: usize,
}

/// Up to 64 clauses, one to a bit.
#[derive(Clone)]
struct Block {
    clauses: u32,
    /// Which outputs differ between the clause's two words when a is zero.
    differ: [u64; OUTPUTS],
    /// For each level, the outputs for which setting its entry changes that.
    flips: Vec<[u64; OUTPUTS]>,
}

impl Clauses {
    /// `None` if b is not balanced. Entries are set by rising distance from the window `centre`:
    /// windows close together overlap in many words, so clauses are complete early.
    fn new(b: Table, k: usize, centre: usize) -> Option<Self> {
        let outputs = balanced::outputs(b, k)?;
        let at_distance = |ones| (0..1_usize << k).filter(move |w| w.count_ones() as usize == ones);
        // Adding `centre` turns a window with so many 1s into one that far from it.
        let order: Vec<usize> = (0..=k).flat_map(at_distance).map(|w| w ^ centre).collect();
        let mut level_of = [0; 64];
        order.iter().enumerate().for_each(|(level, &window)| level_of[window] = level as u8);
        let mut clauses = Self { levels: vec![Vec::new(); order.len()], order, depth: 0 };
        let mut classes = vec![Vec::new(); 2 << k];
        for (word, &output) in outputs.iter().enumerate() {
            let mut reading = Reading { levels: [0; OUTPUTS], ends: 0 };
            for at in 1..k {
                // This output reads a at the k cells from `at`, and adds the cell on either side.
                let window = (word >> at) % (1 << k);
                let (before, after) = (word >> (at - 1) & 1, word >> (at + k) & 1);
                reading.levels[at - 1] = level_of[window];
                reading.ends |= ((before ^ after) as u8) << (at - 1);
            }
            let class = &mut classes[usize::from(output)];
            class.iter().for_each(|other| clauses.keep_apart(&reading, other));
            class.push(reading);
        }
        Some(clauses)
    }

    /// Adds the clause that the two words differ in some output, at the level of its last entry.
    fn keep_apart(&mut self, one: &Reading, other: &Reading) {
        let (differ, mut level) = (one.ends ^ other.ends, 0);
        for (output, (&u, &v)) in one.levels.iter().zip(&other.levels).enumerate() {
            if u != v {
                level = level.max(usize::from(u.max(v)));
            } else if differ >> output & 1 == 1 {
                // Both read one entry, which cancels, and their ends differ: the clause always holds.
                return;
            }
        }
        self.depth = self.depth.max(level + 1);
        let blocks = &mut self.levels[level];
        if blocks.last().is_none_or(|block| block.clauses == 64) {
            let flips = vec![[0; OUTPUTS]; level + 1];
            blocks.push(Block { clauses: 0, differ: [0; OUTPUTS], flips });
        }
        let Some(block) = blocks.last_mut() else { return };
        // The new clause takes the block's next bit, in every one of its words.
        for (output, (&u, &v)) in one.levels.iter().zip(&other.levels).enumerate() {
            block.differ[output] |= u64::from(differ >> output & 1) << block.clauses;
            if u != v {
                block.flips[usize::from(u)][output] |= 1 << block.clauses;
                block.flips[usize::from(v)][output] |= 1 << block.clauses;
            }
        }
        block.clauses += 1;
    }

    /// The cube in which the levels marked in `ones` are 1, and those from `level` on are free.
    fn cube(&self, ones: u64, level: usize) -> Cube {
        let mut cube = Cube { fixed: 0, free: 0 };
        // The solver's bit for a level moves to the table's bit for that level's window.
        for (at, &window) in self.order.iter().enumerate() {
            cube.fixed |= (ones >> at & 1) << window;
            cube.free |= u64::from(at >= level) << window;
        }
        cube
    }
}

/// What the central outputs of f read in one word.
#[derive(Clone)]
struct Reading {
    /// The level of each output's entry of a.
    levels: [u8; OUTPUTS],
    /// Each output's x₁ + x_d.
    ends: u8,
}

struct Solver<'a> {
    clauses: &'a Clauses,
    budget: usize,
    /// For each level, the value to try first.
    first_try: u64,
    visit: &'a mut dyn FnMut(Cube) -> ControlFlow<()>,
}

impl Solver<'_> {
    /// Goes through the solutions whose earlier levels are the bits of `ones`.
    fn extend(&mut self, level: usize, ones: u64) -> ControlFlow<()> {
        if level >= self.clauses.depth {
            return (self.visit)(self.clauses.cube(ones, level));
        }
        let allowed = self.allowed(level, ones)?;
        // A word holds one value for each level, in `first_try` as in `ones`.
        let first = self.first_try >> level & 1;
        for value in [first, first ^ 1] {
            if allowed[value as usize] {
                self.extend(level + 1, ones | value << level)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Whether the level's clauses allow its entry to be 0, and to be 1.
    fn allowed(&mut self, level: usize, ones: u64) -> ControlFlow<(), [bool; 2]> {
        let flip = |[a, b, c, d, e]: [u64; OUTPUTS], by: &[u64; OUTPUTS]| {
            [a ^ by[0], b ^ by[1], c ^ by[2], d ^ by[3], e ^ by[4]]
        };
        let mut allowed = [true; 2];
        for block in &self.clauses.levels[level] {
            let Some(budget) = self.budget.checked_sub(1) else { return ControlFlow::Break(()) };
            self.budget = budget;
            let mut differ = block.differ;
            for earlier in set_bits(ones) {
                differ = flip(differ, &block.flips[earlier]);
            }
            // A clause holds when any of its outputs differs, so the union must have a 1 for each.
            let all = u64::MAX >> (64 - block.clauses);
            let holds = |[a, b, c, d, e]: [u64; OUTPUTS]| a | b | c | d | e == all;
            allowed[0] &= holds(differ);
            allowed[1] &= holds(flip(differ, &block.flips[level]));
            if allowed == [false; 2] {
                break;
            }
        }
        ControlFlow::Continue(allowed)
    }
}
