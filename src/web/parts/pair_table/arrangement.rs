//! How a table of pairs is sorted and filtered.

use std::cmp::Ordering;

use crate::core::dynamics::{CycleSum, Sbox};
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
    /// One of the [`figures`].
    Sbox(usize),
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
    pub(super) shows_sboxes: bool,
    /// The one S-box nonlinearity to keep.
    pub(super) nonlinearity: Option<u32>,
    /// Whether the histogram shows what random permutations would give.
    pub(super) shows_expected: bool,
    pub(super) page: usize,
}

/// In the order of the table's columns.
pub fn figures(sbox: Sbox) -> [u32; 4] {
    [sbox.nonlinearity, sbox.degree, sbox.differential_uniformity, sbox.linear_components]
}

impl Arrangement {
    pub(super) fn wanted_length(&self) -> Option<u128> {
        self.longest.replace([',', ' ', '_'], "").parse().ok()
    }

    /// A second press turns the order round. Figures start from the largest.
    pub(super) fn sort_by(&mut self, column: Column) {
        let is_figure = matches!(column, Column::Longest | Column::Sbox(_));
        self.descending = if self.column == column { !self.descending } else { is_figure };
        self.column = column;
    }

    /// A hidden column must not go on filtering or sorting.
    pub(super) fn show_sboxes(&mut self, shown: bool) {
        (self.shows_sboxes, self.nonlinearity) = (shown, None);
        if matches!(self.column, Column::Sbox(_)) {
            (self.column, self.descending) = Default::default();
        }
    }

    /// The indices of the rows to show, in order. `sboxes` has those of the first rows.
    pub(super) fn arrange(&self, rows: &[Row], sboxes: &[Option<Sbox>]) -> Vec<u32> {
        let length = self.wanted_length();
        let sbox = |at: u32| sboxes.get(at as usize).copied().flatten();
        let keeps = |&at: &u32| {
            let row = &rows[at as usize];
            let has_length = length.is_some() && row.longest == length;
            self.admits(row, sbox(at)) && (has_length || self.longest.trim().is_empty())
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
                Column::Sbox(which) => {
                    let figure = |at| sbox(at).map(|sbox| figures(sbox)[which]);
                    figure(first).cmp(&figure(second))
                }
            };
            if self.descending { ordering.reverse() } else { ordering }
        });
        order
    }

    /// Which pairs the filters keep, in words. The filter by length only marks a bar.
    pub(super) fn description(&self) -> Option<String> {
        let kinds = [
            self.only_maximal.then(|| "maximal".into()),
            self.nonlinear.map(|it| if it { "nonlinear" } else { "linear or affine" }.into()),
            self.nonlinearity.map(|it| format!("listed, with S-box nonlinearity {it}")),
        ];
        let kinds: Vec<String> = kinds.into_iter().flatten().collect();
        (!kinds.is_empty()).then(|| format!("Only the pairs that are {}.", kinds.join(" and ")))
    }

    /// Those of `all` the pairs that the filters keep, by their longest cycle.
    ///
    /// A list that is cut leaves out only nonlinear pairs, and has some of every length. So the
    /// filters treat the unlisted pairs as they do a listed nonlinear one of the same length.
    pub(super) fn lengths(
        &self,
        all: &CycleSum,
        rows: &[Row],
        sboxes: &[Option<Sbox>],
    ) -> CycleSum {
        if self.description().is_none() {
            return all.clone();
        }
        let mut unlisted: Vec<_> = all.terms().iter().map(|term| (term.1, false)).collect();
        let mut kept = CycleSum::default();
        for (at, row) in rows.iter().enumerate() {
            let bar = |length| all.terms().binary_search_by_key(&length, |term| term.0).ok();
            let Some(bar) = row.longest.and_then(bar) else { continue };
            unlisted[bar].0 = unlisted[bar].0.saturating_sub(1);
            if self.admits(row, sboxes.get(at).copied().flatten()) {
                kept.add(all.terms()[bar].0, 1);
                unlisted[bar].1 |= row.kind == Kind::Nonlinear && self.nonlinearity.is_none();
            }
        }
        for (term, (count, _)) in all.terms().iter().zip(unlisted).filter(|(_, rest)| rest.1) {
            kept.add(term.0, count);
        }
        kept
    }

    /// Whether a pair passes every filter but the one by length.
    fn admits(&self, row: &Row, sbox: Option<Sbox>) -> bool {
        (row.maximal || !self.only_maximal)
            && self.nonlinear.is_none_or(|wanted| wanted == (row.kind == Kind::Nonlinear))
            && (self.nonlinearity.is_none() || self.nonlinearity == sbox.map(|it| it.nonlinearity))
    }
}

/// Shorter first puts decimal codes in numerical order.
fn by_length_then_text(a: &str, b: &str) -> Ordering {
    (a.len(), a).cmp(&(b.len(), b))
}
