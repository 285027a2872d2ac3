//! The pairs that searches find, as table rows and as reports.

use crate::core::dynamics::{Pair, Report, Sbox};
use crate::core::rule::Rule;
use crate::core::search::linear::{LinearPair, LinearSearch};
use crate::core::search::{Family, FoundPair};
use crate::export::table::{COLUMNS, Row};
use crate::export::{csv, report};

/// The row's `line` is left at 0 for the caller, who knows the order.
pub fn linear_row(search: &LinearSearch, found: &LinearPair) -> Row {
    let rules = [&found.f, &found.g].map(|rule| Rule::affine(search.field(), rule.clone(), 0));
    Row::new(0, &pair(rules), Some(u128::from(search.states() - 1)))
}

/// See [`linear_row`].
pub fn found_row(found: &FoundPair) -> Row {
    Row::new(0, &pair(found.rules()), Some(found.class.longest.into()))
}

/// Whether [`Sbox`] has figures for the row's pair.
pub fn has_sbox(row: &Row) -> bool {
    row.q == 2 && row.diameter as usize <= Sbox::LARGEST_DIAMETER
}

/// Whether one cycle visits every cell.
pub fn is_perfect(row: &Row) -> bool {
    row.maximal && row.longest == u128::from(row.q).checked_pow(2 * row.diameter - 2)
}

/// A table's CSV, with one more column for each row's S-box nonlinearity.
pub fn csv_with_nonlinearity<'a>(rows: impl Iterator<Item = (&'a Row, Option<u32>)>) -> String {
    let mut text = csv::line(&[&COLUMNS[..], &["nonlinearity"]].concat());
    for (row, value) in rows {
        let mut cells = row.cells().to_vec();
        cells.push(value.map(|value| value.to_string()).unwrap_or_default());
        text += &csv::line(&cells);
    }
    text
}

/// One line: the whole report of a sampled pair, with one more key that names its family.
pub fn sample_json(pair: &Pair, family: Family) -> String {
    let mut document = report::json(&Report::of(pair));
    document.pop();
    format!("{document},\"family\":\"{}\"}}\n", family.name())
}

/// The pair of two rules that a search has found.
pub fn pair([f, g]: [Rule; 2]) -> Pair {
    Pair::new(f, g).expect("every search stays within the limits of a pair")
}
