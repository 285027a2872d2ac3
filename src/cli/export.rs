//! `oca squares` and `oca sbox`: a pair's tables, for other programs.

use std::io::Write;

use super::reading::{PairArguments, RuleArguments};
use super::{Failure, note};
use crate::core::pairing::Judge;
use crate::export::{sbox, squares};
use crate::text::mates::clash;

#[derive(clap::Args)]
pub struct Squares {
    #[command(flatten)]
    rules: RuleArguments,
    /// How to write them
    #[arg(long, value_enum, default_value_t = Format::Grid)]
    format: Format,
    /// Write JSON
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Aligned columns, and a blank line between squares
    Grid,
    /// A line for each row of each square
    Csv,
    /// A tabular for each square
    Latex,
    /// The orthogonal array, as CSV: row, column, and each square's entry
    Array,
}

#[derive(clap::Args)]
pub struct Sbox {
    #[command(flatten)]
    pair: PairArguments,
    /// Write JSON, with the S-box's figures
    #[arg(long)]
    json: bool,
}

impl Squares {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let rules = self.rules.read()?;
        let squares = squares::Squares::new(&rules)?;
        let format = match self.format {
            _ if self.json => squares::Format::Json,
            Format::Grid => squares::Format::Grid,
            Format::Csv => squares::Format::Csv,
            Format::Latex => squares::Format::Latex,
            Format::Array => squares::Format::Array,
        };
        if let Some(clash) = (!self.json).then(|| clash(&rules)).flatten() {
            note(&format!("note: {clash}"));
        }
        Ok(squares.write(format, out)?)
    }
}

impl Sbox {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let pair = self.pair.read()?;
        let text = if self.json { sbox::json(&pair) } else { sbox::text(&pair) }?;
        if Judge::first_clash(pair.rules()).is_some() {
            note("note: This pair is not orthogonal, so the table need not be a permutation.");
        }
        Ok(out.write_all(text.as_bytes())?)
    }
}
