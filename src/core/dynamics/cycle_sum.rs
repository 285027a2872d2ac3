//! How many cycles there are of each length.

use std::fmt;
use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::core::rule::WALK_LIMIT;

/// (length, count) by rising length. It prints as (count, length): `(1, 1) + (4, 14)`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleSum(Vec<(u128, u128)>);

impl CycleSum {
    pub(crate) const MOST_TOLD_APART: u128 = 120;

    pub fn add(&mut self, length: u128, count: u128) {
        match self.0.binary_search_by_key(&length, |term| term.0) {
            Ok(at) => self.0[at].1 += count,
            Err(at) => self.0.insert(at, (length, count)),
        }
    }

    /// (length, count) by rising length.
    pub fn terms(&self) -> &[(u128, u128)] {
        &self.0
    }

    pub fn longest(&self) -> u128 {
        self.0.last().map_or(0, |term| term.0)
    }

    pub fn cycle_count(&self) -> u128 {
        self.0.iter().map(|term| term.1).sum()
    }

    /// Whether each cycle has a number of its own: there are few, on a board that can be walked.
    pub(crate) fn tells_cycles_apart(&self) -> bool {
        self.cycle_count() <= Self::MOST_TOLD_APART
            && self.longest() <= WALK_LIMIT
            && self.0.iter().map(|term| term.0 * term.1).sum::<u128>() <= WALK_LIMIT
    }

    /// The numbers of the cycles of one length, which give them their colours. They count from the
    /// longest down. Where cycles are not told apart, those of one length share a number.
    pub(crate) fn numbers(&self, length: u128) -> Range<usize> {
        let is_each = self.tells_cycles_apart();
        let taken = |from: usize| -> usize {
            let longer = &self.0[from..];
            if is_each { longer.iter().map(|term| term.1 as usize).sum() } else { longer.len() }
        };
        taken(self.0.partition_point(|term| term.0 <= length))
            ..taken(self.0.partition_point(|term| term.0 < length))
    }

    /// The cells on `count` cycles of one length. This can be 2¹²⁸, one more than a `u128` holds.
    pub fn cells(length: u128, count: u128) -> BigUint {
        BigUint::from(length) * count
    }
}

impl fmt::Display for CycleSum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (length, count)) in self.0.iter().enumerate() {
            write!(out, "{}({count}, {length})", if i == 0 { "" } else { " + " })?;
        }
        Ok(())
    }
}
