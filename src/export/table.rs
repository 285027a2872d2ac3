//! A pair as one row of a result table.

use serde::{Deserialize, Serialize};

use crate::core::dynamics::{Pair, Report, Sbox};
use crate::core::parse::PairText;
use crate::core::rule::Kind;
use crate::export::csv;
use crate::text::words::VERSION;

/// The `codes` column names the convention, so that importing ignores the mirrored switch.
pub const COLUMNS: [&str; 9] = ["line", "q", "d", "f", "g", "codes", "kind", "longest", "maximal"];

/// The last column of an exported table: the version of the program that made it.
pub const VERSION_COLUMN: &str = "version";

/// Optional columns, which follow all others.
pub const SBOX_COLUMNS: [&str; 4] =
    ["degree", "nonlinearity", "differential_uniformity", "linear_components"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// The line of an imported file, or the place in a search's order.
    pub line: u32,
    pub q: u32,
    pub diameter: u32,
    pub rules: [Box<str>; 2],
    pub kind: Kind,
    /// `None` when the pair is not orthogonal.
    pub longest: Option<u128>,
    pub maximal: bool,
}

impl Row {
    pub fn new(line: u32, pair: &Pair, longest: Option<u128>) -> Self {
        Self {
            line,
            q: pair.q(),
            diameter: pair.diameter() as u32,
            rules: pair.rules().each_ref().map(|rule| rule.spelling().into()),
            kind: pair.kind(),
            longest,
            maximal: longest.is_some_and(|longest| longest >= pair.last_state()),
        }
    }

    pub fn of(line: u32, report: &Report) -> Self {
        Self::new(line, &report.pair, report.longest())
    }

    pub fn pair_text(&self) -> PairText {
        let text = PairText::new(self.q, &self.rules[0], &self.rules[1]);
        PairText { diameter: Some(self.diameter as usize), ..text }
    }

    /// The values under `COLUMNS`.
    pub fn cells(&self) -> [String; 9] {
        [
            self.line.to_string(),
            self.q.to_string(),
            self.diameter.to_string(),
            self.rules[0].to_string(),
            self.rules[1].to_string(),
            "standard".into(),
            self.kind.name().into(),
            self.longest.map_or("not orthogonal".into(), |longest| longest.to_string()),
            self.maximal.to_string(),
        ]
    }
}

pub fn to_csv<'a>(rows: impl Iterator<Item = &'a Row>) -> String {
    let mut text = csv::line(&[&COLUMNS[..], &[VERSION_COLUMN]].concat());
    for row in rows {
        text += &csv::line(&[&row.cells()[..], &[VERSION.into()]].concat());
    }
    text
}

/// The values under `SBOX_COLUMNS`, which are empty for a pair that has no S-box figures.
pub fn sbox_cells(sbox: Option<Sbox>) -> [String; 4] {
    let figures =
        |s: Sbox| [s.degree, s.nonlinearity, s.differential_uniformity, s.linear_components];
    sbox.map(|sbox| figures(sbox).map(|figure| figure.to_string())).unwrap_or_default()
}

pub fn to_csv_with_sboxes<'a>(rows: impl Iterator<Item = (&'a Row, Option<Sbox>)>) -> String {
    let mut text = csv::line(&[&COLUMNS[..], &[VERSION_COLUMN], &SBOX_COLUMNS].concat());
    for (row, sbox) in rows {
        text += &csv::line(&[&row.cells()[..], &[VERSION.into()], &sbox_cells(sbox)].concat());
    }
    text
}
