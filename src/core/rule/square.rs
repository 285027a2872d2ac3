//! A rule of diameter 2 is a square: its entry in row r and column c is f(r, c).

use std::fmt::Write;

use super::{Alphabet, Body, Rule};
use crate::core::Error;

impl Rule {
    /// From a square's entries, row by row and counted from 0. Its order becomes q, field or no field.
    pub fn from_square(entries: &[u8]) -> Result<Self, Error> {
        let order = entries.len().isqrt();
        if order * order != entries.len() || entries.iter().any(|&e| usize::from(e) >= order) {
            return Err(Error::new("A square of order q has q rows of q entries, each below q."));
        }
        let by_columns = match Alphabet::new(order as u32)? {
            Alphabet::Field(field) => Self::from_table(&field, 2, entries.to_vec()),
            alphabet => Self { alphabet, diameter: 2, body: Body::Table(entries.into()) },
        };
        // A table has x₁, the row, in the least significant place.
        Ok(by_columns.mirrored())
    }

    /// What `from_square` takes, for a rule of diameter 2.
    pub fn entries(&self) -> Option<Vec<u8>> {
        (self.diameter == 2).then(|| self.mirrored().table().into())
    }

    /// The square of a rule of diameter 2, counted from 1 as on the board: `1,2,3/2,3,1/3,1,2`.
    /// Commas are the one separator that a link leaves as it is.
    pub fn square(&self) -> Option<String> {
        let mut text = String::new();
        for row in self.entries()?.chunks(self.q() as usize) {
            for &entry in row {
                let _ = write!(text, "{},", u16::from(entry) + 1);
            }
            text.pop();
            text.push('/');
        }
        text.pop();
        Some(text)
    }
}
