//! The ways in which a rule can be written.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Spelling {
    Code,
    MirroredCode,
    Table,
    MirroredTable,
    /// A truth table that starts with the last input, as Wolfram prints them.
    ReversedTable,
    Formula,
    Polynomial,
    /// A polynomial whose coefficients are the base-q digits of one number.
    IntegerPolynomial,
    Ascending,
    Descending,
    SquareFrom0,
    SquareFrom1,
    SquareOfLetters,
    SquareOfElements,
    /// A multiplication table, whose headings put its symbols in order.
    SquareWithHeadings,
    /// The code of a square whose order has no field.
    CodedSquare,
}

impl Spelling {
    /// The words that force this reading, when they and a colon stand before the text.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Code | Self::CodedSquare => "code",
            Self::MirroredCode => "mirrored code",
            Self::Table => "table",
            Self::MirroredTable => "mirrored table",
            Self::ReversedTable => "reversed table",
            Self::Formula => "anf",
            Self::Polynomial | Self::IntegerPolynomial => "polynomial",
            Self::Ascending => "ascending",
            Self::Descending => "descending",
            Self::SquareFrom0
            | Self::SquareFrom1
            | Self::SquareOfLetters
            | Self::SquareOfElements
            | Self::SquareWithHeadings => "square",
        }
    }
}

impl fmt::Display for Spelling {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Code => "Wolfram code",
            Self::MirroredCode => "mirrored code",
            Self::Table => "truth table",
            Self::MirroredTable => "mirrored truth table",
            Self::ReversedTable => "truth table, last input first",
            Self::Formula => "formula",
            Self::Polynomial => "polynomial",
            Self::IntegerPolynomial => "polynomial written as an integer",
            Self::Ascending => "coefficient list, ascending",
            Self::Descending => "coefficient list, descending",
            Self::SquareFrom0 => "square counted from 0",
            Self::SquareFrom1 => "square counted from 1",
            Self::SquareOfLetters => "square of letters",
            Self::SquareOfElements => "square of field elements",
            Self::SquareWithHeadings => "square with headings",
            Self::CodedSquare => "square in a Wolfram code",
        })
    }
}
