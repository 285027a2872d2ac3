//! The pairs that searches find, as table rows and as reports.

use crate::core::dynamics::{Pair, Report};
use crate::core::rule::Rule;
use crate::core::search::linear::{LinearPair, LinearSearch};
use crate::core::search::{Family, FoundPair};
use crate::export::report;
use crate::export::table::Row;

/// The row's `line` is left at 0 for the caller, who knows the order.
pub fn linear_row(search: &LinearSearch, found: &LinearPair) -> Row {
    let rules = [&found.f, &found.g].map(|rule| Rule::affine(search.field(), rule.clone(), 0));
    Row::new(0, &pair(rules), Some(u128::from(search.states() - 1)))
}

/// See [`linear_row`].
pub fn found_row(found: &FoundPair) -> Row {
    Row::new(0, &pair(found.rules()), Some(found.class.longest.into()))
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
