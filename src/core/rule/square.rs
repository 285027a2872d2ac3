//! A rule of diameter 2 is a square: its entry in row r and column c is f(r, c).

use super::Rule;
use crate::core::Error;
use crate::core::algebra::Field;

impl Rule {
    /// From a square's entries, row by row and counted from 0. Its order becomes q.
    pub fn from_square(entries: &[u8]) -> Result<Self, Error> {
        let order = entries.len().isqrt();
        if order * order != entries.len() || entries.iter().any(|&e| usize::from(e) >= order) {
            return Err(Error::new("A square of order q has q rows of q entries, each below q."));
        }
        // Row by row, x₁ is the most significant digit of the index, as in a standard code.
        Ok(Self::from_table(&Field::new(order as u32)?, 2, entries.to_vec()).mirrored())
    }
}
