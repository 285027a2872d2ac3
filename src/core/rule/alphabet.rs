//! The values that a cell can hold.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::algebra::Field;

/// The symbols 0 to q − 1. They form a field when q is a prime power, and only algebra needs that.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Alphabet {
    Field(Field),
    /// This many symbols, which no field has.
    Symbols(u32),
}

impl Alphabet {
    /// A cell is one byte.
    pub const LARGEST: u32 = 256;

    pub fn new(q: u32) -> Result<Self, Error> {
        match Field::new(q) {
            Ok(field) => Ok(Self::Field(field)),
            Err(_) if (2..=Self::LARGEST).contains(&q) => Ok(Self::Symbols(q)),
            Err(error) => Err(error),
        }
    }

    /// q.
    pub fn size(&self) -> u32 {
        match self {
            Self::Field(field) => field.order(),
            Self::Symbols(q) => *q,
        }
    }

    pub fn field(&self) -> Option<&Field> {
        match self {
            Self::Field(field) => Some(field),
            Self::Symbols(_) => None,
        }
    }

    pub fn symbols(&self) -> std::ops::RangeInclusive<u8> {
        0..=(self.size() - 1) as u8
    }

    /// The symbol plus 1: in the field, or else modulo q.
    pub fn next(&self, symbol: u8) -> u8 {
        match self {
            Self::Field(field) => field.add(symbol, 1),
            Self::Symbols(q) => ((u32::from(symbol) + 1) % q) as u8,
        }
    }

    /// As an alphabet of q symbols prints, for where only q is at hand.
    pub fn name(q: u32) -> String {
        Self::new(q).unwrap_or(Self::Symbols(q)).to_string()
    }
}

/// As in `GF(4)` and `10 symbols`.
impl fmt::Display for Alphabet {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(field) => field.fmt(out),
            Self::Symbols(q) => write!(out, "{q} symbols"),
        }
    }
}
