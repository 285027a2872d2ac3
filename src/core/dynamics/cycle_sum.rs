//! How many cycles there are of each length.

use std::fmt;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

/// (length, count) by rising length. It prints as (count, length): `(1, 1) + (4, 14)`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleSum(Vec<(u128, u128)>);

impl CycleSum {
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
