//! Families as `oca families` and the page write them.

use serde::{Deserialize, Serialize};

use super::document::FORMAT;
use crate::core::search::{Families, Members};
use crate::export::csv;

/// Which families, or rules, a list holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selection {
    pub size: Option<usize>,
    /// The self-orthogonal rules, in place of families.
    pub self_orthogonal: bool,
    pub only_nonlinear: bool,
}

impl Selection {
    /// By rising size, and then by their codes.
    pub fn of(self, families: &Families) -> impl Iterator<Item = Members<'_>> {
        let sizes = self.sizes(families).filter(move |_| !self.self_orthogonal);
        let rules = families.self_orthogonal().filter(move |_| self.self_orthogonal);
        let all = sizes.flat_map(|size| families.of_size(size)).chain(rules);
        all.filter(move |members| !self.only_nonlinear || members.is_nonlinear())
    }

    pub fn sizes(self, families: &Families) -> impl Iterator<Item = usize> + use<> {
        families.sizes().filter(move |&size| self.size.is_none_or(|wanted| wanted == size))
    }
}

/// How many there are, and how many of those are nonlinear.
pub fn count<'a>(list: impl Iterator<Item = Members<'a>>) -> [usize; 2] {
    list.fold([0, 0], |[all, nonlinear], one| {
        [all + 1, nonlinear + usize::from(one.is_nonlinear())]
    })
}

pub fn title(d: usize) -> String {
    format!("Families of mutually orthogonal binary rules, d = {d}")
}

/// One line: the counts of the sizes that `selection` takes.
pub fn json(families: &Families, selection: Selection) -> String {
    #[derive(Serialize)]
    struct Document {
        format: u32,
        q: u32,
        d: usize,
        self_orthogonal: String,
        families: Vec<Size>,
    }
    #[derive(Serialize)]
    struct Size {
        size: usize,
        count: String,
        nonlinear: String,
    }
    let size = |size| {
        let [count, nonlinear] = count(families.of_size(size)).map(|count| count.to_string());
        Size { size, count, nonlinear }
    };
    let document = Document {
        format: FORMAT,
        q: 2,
        d: families.diameter(),
        self_orthogonal: families.self_orthogonal().len().to_string(),
        families: selection.sizes(families).map(size).collect(),
    };
    serde_json::to_string(&document).expect("a document has only string keys") + "\n"
}

pub fn csv_header() -> String {
    csv::line(&["q", "d", "size", "kind", "rules"])
}

/// The rules share one cell, parted by spaces, so that they can follow `oca squares`.
pub fn csv_line(d: usize, members: Members) -> String {
    let codes: Vec<String> = members.codes().iter().map(u64::to_string).collect();
    let (d, size) = (d.to_string(), codes.len().to_string());
    csv::line(&["2", &d, &size, kind(members), &codes.join(" ")])
}

pub fn kind(members: Members) -> &'static str {
    if members.is_nonlinear() { "nonlinear" } else { "affine" }
}
