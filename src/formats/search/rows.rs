//! The pairs that searches find, as table rows and as lines of CSV or JSON.

use crate::core::dynamics::{Pair, Report};
use crate::core::rule::Rule;
use crate::core::search::Search;
use crate::core::search::binary::{BinaryPair, Census, Family, Sampler};
use crate::core::search::linear::{LinearPair, LinearSearch};
use crate::formats::report;
use crate::formats::table::Row;

/// A search whose pairs can be listed.
pub trait Listed: Search {
    /// The row's `line` is left at 0 for the caller, who knows the order.
    fn row(&self, found: &Self::Found) -> Row;
}

impl Listed for LinearSearch {
    fn row(&self, found: &LinearPair) -> Row {
        let rules = [&found.f, &found.g].map(|rule| Rule::affine(self.field(), rule.clone(), 0));
        Row::new(0, &pair(rules), Some(u128::from(self.states() - 1)))
    }
}

impl Listed for Census {
    fn row(&self, found: &BinaryPair) -> Row {
        binary_row(found)
    }
}

impl Listed for Sampler {
    fn row(&self, found: &BinaryPair) -> Row {
        binary_row(found)
    }
}

/// The full report of a sampled pair, with one more key that names its family.
pub fn sample_json(found: &BinaryPair) -> String {
    let mut document = report::json(&Report::of(&pair(found.rules())));
    document.pop();
    format!(r#"{document},"family":"{}"}}"#, Family::of(found).name())
}

fn binary_row(found: &BinaryPair) -> Row {
    Row::new(0, &pair(found.rules()), Some(found.longest.into()))
}

fn pair([f, g]: [Rule; 2]) -> Pair {
    Pair::new(f, g).expect("every search stays within the limits of a pair")
}
