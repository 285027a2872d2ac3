//! The maximal binary pairs of one diameter, found without measuring the others' cycles.
//!
//! A unit takes one slice of the tables. It tries them as a with each single-cell b, by a sieve
//! (`short_cycles`) and a walk of the survivors (`sliced_walk`). It also tries them as b, for the
//! few pairs outside the family, and walks those one by one.

use super::balanced::candidates;
use super::clauses::solve_all;
use super::short_cycles::Sieve;
use super::sliced_walk::{SlicedWalk, sliced_walk};
use super::symmetry::{Orbit, weight_if_least};
use super::table::{Slice, Table, all_ones, is_single_cell, single_cell};
use super::walk::Walker;
use crate::core::search::lanes::Backend;
use crate::core::search::{Census, CycleTally, FoundPair, Runner, Scope};

/// Every orbit in the single-cell family has four different pairs.
const ORBIT: u64 = 4;

pub struct MaximalFinder {
    k: usize,
    /// For each central cell up to the middle.
    sieves: Vec<Sieve>,
    sliced_walk: SlicedWalk,
    walker: Walker,
}

type List<'a> = Option<&'a mut Vec<FoundPair>>;

impl MaximalFinder {
    pub fn new(d: usize, backend: Backend) -> Self {
        let k = d - 2;
        let sieves = (0..k.div_ceil(2)).map(|cell| Sieve::new(k, cell)).collect();
        Self { k, sieves, sliced_walk: sliced_walk(backend), walker: Walker::new(d) }
    }

    /// The tables of the slice that are maximal with b = `cell`, rising.
    pub(super) fn maximal_tables(&self, slice: Slice, cell: usize) -> Vec<Table> {
        let mut tables = (self.sliced_walk)(self.k, cell, &self.sieves[cell].survivors(slice));
        tables.sort_unstable();
        tables
    }

    /// Each orbit is met once. Complementing turns b into 1 + b, so b is a plain cell. Mirroring
    /// turns it into the opposite cell, so it is not past the middle. Mirroring keeps the middle
    /// cell, but then flips a's last entry, where all cells are 1: so that entry is 0.
    fn search_family(&self, slice: Slice, tally: &mut CycleTally, list: &mut List) {
        let k = self.k;
        let last_entry_is_one = slice.first() > all_ones(k) / 2;
        for cell in 0..self.sieves.len() {
            if 2 * cell + 1 == k && last_entry_is_one {
                continue;
            }
            let maximal = self.maximal_tables(slice, cell);
            tally.pairs += ORBIT * (Slice::count(k) - maximal.len() as u64);
            for a in maximal {
                let orbit = Orbit::of(a, single_cell(cell, k), k);
                let class = orbit.pair().class((1 << (2 * k + 2)) - 1);
                orbit.record(Scope::MaximalOnly, class, tally, list);
            }
        }
    }

    /// b and 1 + b have the same solutions, so the clauses are solved once for both. Ranking pairs
    /// first by the lesser of the two puts each orbit's least member at a b that is solved.
    fn search_outside(&mut self, slice: Slice, tally: &mut CycleTally, list: &mut List) {
        let (k, ones) = (self.k, all_ones(self.k));
        let is_solved = |&b: &Table| weight_if_least(b, k).is_some() && !is_single_cell(b, k);
        let mut visit = |a, b| {
            let orbit = Orbit::of(a, b, k);
            if orbit.is_least_by(|(a, b)| (b.min(b ^ ones), b, a)) {
                orbit.record(Scope::MaximalOnly, self.walker.class(&orbit.pair()), tally, list);
            }
        };
        for b in candidates(slice).filter(is_solved) {
            solve_all(b, k, &mut |cube| {
                for a in cube.members() {
                    visit(a, b);
                    visit(a, b ^ ones);
                }
            });
        }
    }
}

impl Runner<Census> for MaximalFinder {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, mut list: List) {
        let slice = Slice::scattered(self.k, unit);
        tally.covered += 1;
        self.search_family(slice, tally, &mut list);
        self.search_outside(slice, tally, &mut list);
    }
}
