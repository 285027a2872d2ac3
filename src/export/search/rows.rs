//! The pairs that searches find, as table rows and as reports.

use crate::core::dynamics::{Pair, Report, Sbox};
use crate::core::rule::{Kind, Rule};
use crate::core::search::linear::{LinearPair, LinearSearch};
use crate::core::search::{Family, FoundPair};
use crate::export::report;
use crate::export::table::Row;
use crate::link::search::Subset;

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

/// Which of the two published halves holds a linear pair, if either does.
pub fn half(LinearPair { f, g }: &LinearPair) -> Option<Subset> {
    let is_descending = f.iter().rev().gt(g.iter().rev());
    let half = if is_descending { Subset::Descending } else { Subset::Ascending };
    (f[0] == 1 && g[0] == 1).then_some(half)
}

/// Whether a row is among those of a census's count.
pub fn is_in(subset: Subset, row: &Row) -> bool {
    match subset {
        Subset::Maximal => row.maximal,
        Subset::MaximalNonlinear => row.maximal && row.kind == Kind::Nonlinear,
        Subset::MaximalAffine => row.maximal && row.kind != Kind::Nonlinear,
        Subset::Perfect => is_perfect(row),
        _ => false,
    }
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
