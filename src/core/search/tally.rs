//! The counts of a census or a sample.

use serde::{Deserialize, Serialize};

use super::{Class, Scope, Tally};
use crate::core::dynamics::CycleSum;

/// Counts that are outside the search's [`Scope`] stay at 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleTally {
    /// The units done.
    pub covered: u64,
    pub pairs: u64,
    pub maximal_nonlinear: u64,
    pub maximal_affine: u64,
    /// These are among the maximal pairs too.
    pub perfect: u64,
    /// Each pair's longest cycle.
    pub longest: CycleSum,
}

impl CycleTally {
    pub fn maximal(&self) -> u64 {
        self.maximal_nonlinear + self.maximal_affine
    }

    pub fn insert(&mut self, scope: Scope, class: Class, pairs: u64) {
        self.pairs += pairs;
        if scope == Scope::Cycles {
            self.longest.add(class.longest.into(), pairs.into());
        }
        if scope == Scope::CountOnly || !class.is_maximal() {
            return;
        }
        if class.is_affine {
            self.maximal_affine += pairs;
        } else {
            self.maximal_nonlinear += pairs;
        }
        if class.is_perfect() {
            self.perfect += pairs;
        }
    }
}

impl Tally for CycleTally {
    fn add(&mut self, other: &Self) {
        self.covered += other.covered;
        self.pairs += other.pairs;
        self.maximal_nonlinear += other.maximal_nonlinear;
        self.maximal_affine += other.maximal_affine;
        self.perfect += other.perfect;
        for &(length, pairs) in other.longest.terms() {
            self.longest.add(length, pairs);
        }
    }

    #[cfg(any(test, not(target_arch = "wasm32")))]
    fn covered(&self) -> u64 {
        self.covered
    }
}

/// The least length, the three quartiles and the greatest. Quartile k is the sorted value at
/// 0-based index ⌊k·count/4⌋.
pub fn five_numbers(cycles: &CycleSum) -> Option<[u32; 5]> {
    let last = cycles.cycle_count().checked_sub(1)?;
    let mut numbers = [0; 5];
    for (k, number) in (0..).zip(&mut numbers) {
        let (index, mut passed) = ((k * (last + 1) / 4).min(last), 0);
        for &(length, count) in cycles.terms() {
            if passed <= index {
                *number = length as u32;
            }
            passed += count;
        }
    }
    Some(numbers)
}
