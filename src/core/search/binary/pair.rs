//! A pair of bipermutive binary rules up to d = 10, small enough to list by the million.

use super::table::{Table, is_single_cell};
use crate::core::algebra::Field;
use crate::core::rule::Rule;
use crate::core::search::Class;

/// A function of up to 8 cells: bit w is its value at w, the first cell least significant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Central(pub [u64; 4]);

impl Central {
    pub fn from_word(word: u64) -> Self {
        Self([word, 0, 0, 0])
    }

    pub fn from_fn(cells: usize, value: &mut dyn FnMut(usize) -> bool) -> Self {
        let mut words = [0; 4];
        for window in 0..1 << cells {
            words[window / 64] |= u64::from(value(window)) << (window % 64);
        }
        Self(words)
    }

    #[inline(always)]
    pub fn at(&self, window: usize) -> bool {
        self.0[window / 64 % 4] >> (window % 64) & 1 == 1
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.0.iter_mut().zip(other.0).for_each(|(word, other)| *word ^= other);
        self
    }

    pub fn is_affine(&self, cells: usize) -> bool {
        (1..1_usize << cells).all(|window| {
            // Clearing the lowest 1 splits the window in two, and an affine function adds over them.
            let rest = window & (window - 1);
            self.at(window) == self.at(rest) ^ self.at(window ^ rest) ^ self.at(0)
        })
    }
}

/// Two bipermutive rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BinaryPair {
    pub(super) d: usize,
    /// The central parts of f and g.
    pub(super) centrals: [Central; 2],
}

impl BinaryPair {
    /// x₁ + a + x_d and x₁ + a + b + x_d.
    pub(super) fn new(d: usize, a: Central, b: Central) -> Self {
        Self { d, centrals: [a, a.plus(b)] }
    }

    pub(super) fn of_tables(k: usize, (a, b): (Table, Table)) -> Self {
        Self::new(k + 2, Central::from_word(a), Central::from_word(b))
    }

    pub(super) fn class(&self, longest: u32) -> Class {
        let is_affine = self.centrals.iter().all(|central| central.is_affine(self.d - 2));
        Class { longest, states: 1 << (2 * self.d - 2), is_affine }
    }

    /// Whether f + g is one central cell or its complement, for d ≤ 8.
    pub fn is_single_cell(&self) -> bool {
        is_single_cell(self.centrals[0].0[0] ^ self.centrals[1].0[0], self.d - 2)
    }

    pub fn rules(&self) -> [Rule; 2] {
        self.centrals.map(|central| {
            let table = (0..1 << self.d).map(|cells| u8::from(rule_at(&central, self.d, cells)));
            Rule::from_table(&Field::binary(), self.d, table.collect())
        })
    }
}

/// x₁ + central + x_d on d cells, the first least significant.
#[inline(always)]
pub fn rule_at(central: &Central, d: usize, cells: usize) -> bool {
    central.at(cells >> 1 & ((1 << (d - 2)) - 1)) ^ ((cells ^ cells >> (d - 1)) & 1 == 1)
}
