//! Counts the maximal linear pairs of one field and diameter.
//!
//! The Sylvester matrix of (f, g) is multiplication by f modulo h = Xⁿf − g, so the pair is maximal
//! exactly when h is irreducible and f generates its multiplicative group. A sieve removes the h
//! with a small factor, and an order test decides the rest, one pair to a vector lane.

mod arithmetic;
mod code;
mod coefficients;
mod engine;
mod kernel;
mod layout;
mod modulus;
mod order;
mod packing;
mod plan;
mod primes;
mod program;
mod ring;
mod sieve;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use self::layout::Layout;
pub use super::lanes::Backend;
use super::{Runner, Search, Tally};
use crate::core::Error;
use crate::core::algebra::Field;

/// The largest N² that may be enumerated.
const MAX_STATES: u64 = 1 << 48;

/// All ordered pairs of monic polynomials of degree d − 1 with nonzero constant terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LinearSearch {
    field: Field,
    d: usize,
    unit_constants: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LinearTally {
    /// The pairs decided so far, maximal or not.
    pub covered: u64,
    pub ordered: u64,
    /// The maximal pairs with constant terms 1 and f > g as base-q integers. Mirroring and swapping
    /// turns them into the pairs (P*, Q*) with P < Q, which the paper's Table 2 counts.
    pub half_descending: u64,
    /// The maximal pairs with constant terms 1 and f < g.
    pub half_ascending: u64,
}

/// A maximal pair, as ascending coefficients.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct LinearPair {
    pub f: Vec<u8>,
    pub g: Vec<u8>,
}

impl LinearSearch {
    /// With `unit_constants`, only constant terms 1 are tried, which is all there is over GF(2).
    pub fn new(field: Field, d: usize, unit_constants: bool) -> Result<Self, Error> {
        let limit = Self::max_diameter(&field);
        if d < 2 {
            return Err(Error::new(format!(
                "d = {d} is too small: a rule reads at least 2 cells. Choose d from 2 to {limit}."
            )));
        }
        if d > limit {
            return Err(Error::new(format!(
                "d = {d} is past the limit: linear pairs are enumerated up to N² = 2^48, which is \
                 d = {limit} over {field}. Choose a smaller d, or inspect larger pairs one by one."
            )));
        }
        Ok(Self { unit_constants: unit_constants && field.order() > 2, field, d })
    }

    pub fn max_diameter(field: &Field) -> usize {
        MAX_STATES.ilog(field.order().into()) as usize / 2 + 1
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn diameter(&self) -> usize {
        self.d
    }

    pub fn unit_constants(&self) -> bool {
        self.unit_constants
    }

    /// N².
    pub fn states(&self) -> u64 {
        u64::from(self.field.order()).pow(2 * self.n() as u32)
    }

    pub fn runner_on(&self, backend: Backend) -> Box<dyn Runner<Self>> {
        engine::runner(self, backend)
    }

    fn n(&self) -> usize {
        self.d - 1
    }
}

impl Search for LinearSearch {
    type Tally = LinearTally;
    type Found = LinearPair;

    fn units(&self) -> u64 {
        Layout::new(self).units()
    }

    fn work(&self) -> u64 {
        Layout::new(self).pairs()
    }

    fn runner(&self) -> Box<dyn Runner<Self>> {
        self.runner_on(Backend::fastest())
    }
}

impl Tally for LinearTally {
    fn add(&mut self, other: &Self) {
        self.covered += other.covered;
        self.ordered += other.ordered;
        self.half_descending += other.half_descending;
        self.half_ascending += other.half_ascending;
    }

    #[cfg(any(test, not(target_arch = "wasm32")))]
    fn covered(&self) -> u64 {
        self.covered
    }
}
