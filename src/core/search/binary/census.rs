//! All ordered binary OCA pairs of one diameter: counted, or each with its longest cycle.
//!
//! Shards name their units by number, so the order of the units here must not change.

use super::balanced::candidates;
use super::clauses::solve_all;
use super::symmetry::{Orbit, weight_if_least};
use super::table::{Slice, Table, all_ones, is_single_cell, single_cell};
use super::walk::Walker;
use crate::core::search::{Census, CycleTally, FoundPair, Runner, Scope};

/// How many functions a one unit tries with a single-cell b.
const RUN: u64 = 1024;

/// Each of the first units scans a slice for balanced b. With a single-cell b every a is a
/// solution, so walking those has further units of its own.
pub fn units(d: usize, scope: Scope) -> u64 {
    let k = d - 2;
    let runs = if scope == Scope::Cycles { (all_ones(k) + 1).div_ceil(RUN) } else { 0 };
    Slice::count(k) + 2 * k as u64 * runs
}

pub struct Counter {
    pub d: usize,
}

impl Runner<Census> for Counter {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, _: Option<&mut Vec<FoundPair>>) {
        let k = self.d - 2;
        tally.covered += 1;
        for b in candidates(Slice::scattered(k, unit)) {
            if let Some(weight) = weight_if_least(b, k) {
                solve_all(b, k, &mut |cube| tally.pairs += weight * cube.size());
            }
        }
    }
}

pub struct CycleFinder {
    k: usize,
    walker: Walker,
}

impl CycleFinder {
    pub fn new(d: usize) -> Self {
        Self { k: d - 2, walker: Walker::new(d) }
    }
}

impl Runner<Census> for CycleFinder {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, mut list: Option<&mut Vec<FoundPair>>) {
        let k = self.k;
        tally.covered += 1;
        let mut visit = |a, b| {
            let orbit = Orbit::of(a, b, k);
            if orbit.is_least_by(scrambled) {
                orbit.record(Scope::Cycles, self.walker.class(&orbit.pair()), tally, &mut list);
            }
        };
        if let Some(run) = unit.checked_sub(Slice::count(k)) {
            let (first, which) = (run / (2 * k as u64) * RUN, run as usize % (2 * k));
            let b = single_cell(which / 2, k) ^ if which % 2 == 1 { all_ones(k) } else { 0 };
            for a in first..(first + RUN).min(all_ones(k) + 1) {
                visit(a, b);
            }
        } else {
            for b in candidates(Slice::scattered(k, unit)).filter(|&b| !is_single_cell(b, k)) {
                solve_all(b, k, &mut |cube| cube.members().for_each(|a| visit(a, b)));
            }
        }
    }
}

/// Any order of the pairs would do. This one gives every unit about the same share of the walks,
/// and has no ties because its multiplier is odd.
fn scrambled((a, b): (Table, Table)) -> u64 {
    (a << 32 | b).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
