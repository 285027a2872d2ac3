//! How a table of pairs is sorted and filtered.

use std::cmp::Ordering;

use crate::core::rule::Kind;
use crate::export::table::Row;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Column {
    #[default]
    Number,
    /// f is 0, and g is 1.
    Rule(usize),
    Size,
    Kind,
    Longest,
    Nonlinearity,
}

/// The user's sorting, filters and page. The parent keeps it, so that it outlasts a visit elsewhere.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrangement {
    pub(super) column: Column,
    pub(super) descending: bool,
    pub(super) only_maximal: bool,
    /// Whether to keep only nonlinear pairs, or only the others.
    pub(super) nonlinear: Option<bool>,
    /// The longest cycle, as typed.
    pub(super) longest: String,
    pub(super) shows_nonlinearity: bool,
    /// The one S-box nonlinearity to keep.
    pub(super) nonlinearity: Option<u32>,
    /// Whether the histogram shows what random permutations would give.
    pub(super) shows_expected: bool,
    pub(super) page: usize,
}

impl Arrangement {
    pub(super) fn wanted_length(&self) -> Option<u128> {
        self.longest.replace([',', ' ', '_'], "").parse().ok()
    }

    /// A second press turns the order round. Figures start from the largest.
    pub(super) fn sort_by(&mut self, column: Column) {
        let is_figure = matches!(column, Column::Longest | Column::Nonlinearity);
        self.descending = if self.column == column { !self.descending } else { is_figure };
        self.column = column;
    }

    /// A hidden column must not go on filtering or sorting.
    pub(super) fn show_nonlinearity(&mut self, shown: bool) {
        (self.shows_nonlinearity, self.nonlinearity) = (shown, None);
        if self.column == Column::Nonlinearity {
            (self.column, self.descending) = Default::default();
        }
    }

    /// The indices of the rows to show, in order. `nonlinearities` has those of the first rows.
    pub(super) fn arrange(&self, rows: &[Row], nonlinearities: &[Option<u32>]) -> Vec<u32> {
        let length = self.wanted_length();
        let nonlinearity = |at: u32| nonlinearities.get(at as usize).copied().flatten();
        let keeps = |&at: &u32| {
            let row = &rows[at as usize];
            (row.maximal || !self.only_maximal)
                && self.nonlinear.is_none_or(|wanted| wanted == (row.kind == Kind::Nonlinear))
                && (self.longest.trim().is_empty() || (length.is_some() && row.longest == length))
                && (self.nonlinearity.is_none() || self.nonlinearity == nonlinearity(at))
        };
        let mut order: Vec<u32> = (0..rows.len() as u32).filter(keeps).collect();
        order.sort_by(|&first, &second| {
            let (a, b) = (&rows[first as usize], &rows[second as usize]);
            let ordering = match self.column {
                Column::Number => a.line.cmp(&b.line),
                Column::Rule(rule) => by_length_then_text(&a.rules[rule], &b.rules[rule]),
                Column::Size => (a.q, a.diameter).cmp(&(b.q, b.diameter)),
                Column::Kind => a.kind.cmp(&b.kind),
                Column::Longest => a.longest.cmp(&b.longest),
                Column::Nonlinearity => nonlinearity(first).cmp(&nonlinearity(second)),
            };
            if self.descending { ordering.reverse() } else { ordering }
        });
        order
    }
}

/// Shorter first puts decimal codes in numerical order.
fn by_length_then_text(a: &str, b: &str) -> Ordering {
    (a.len(), a).cmp(&(b.len(), b))
}
