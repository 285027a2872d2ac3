//! The lines of `--list` and of a sample. `oca batch` and the page read all of them back.

use serde::Serialize;

use crate::core::algebra::Poly;
use crate::core::rule::Kind;
use crate::core::search::linear::{LinearPair, LinearSearch};
use crate::export::csv;
use crate::export::table::{COLUMNS, Row};

/// The table's columns without the line number, which a shard could not know, then `extra`.
pub fn csv_header(extra: Option<&str>) -> String {
    csv::line(&[&COLUMNS[1..], extra.as_slice()].concat())
}

pub fn csv(row: &Row, extra: Option<&str>) -> String {
    let cells = row.cells();
    csv::line(&cells[1..].iter().map(String::as_str).chain(extra).collect::<Vec<_>>())
}

/// A row is far cheaper than a whole report, and `oca batch --json` turns one into the other.
pub fn json(row: &Row, nonlinearity: Option<u32>) -> String {
    #[derive(Serialize)]
    struct Line<'a> {
        format: u32,
        q: u32,
        d: u32,
        f: &'a str,
        g: &'a str,
        kind: &'a str,
        longest: Option<String>,
        maximal: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        nonlinearity: Option<u32>,
    }
    let line = Line {
        format: 1,
        q: row.q,
        d: row.diameter,
        f: &row.rules[0],
        g: &row.rules[1],
        kind: row.kind.name(),
        longest: row.longest.map(|longest| longest.to_string()),
        maximal: row.maximal,
        nonlinearity,
    };
    serde_json::to_string(&line).expect("a line has only strings and numbers") + "\n"
}

/// Writes linear pairs from ready-made pieces: going through a `Row` each time would take thirty
/// times as long as finding them.
pub struct LinearLines {
    /// What comes before f, and then before g.
    before: [String; 2],
    end: String,
    /// Each term, by power and coefficient.
    terms: Vec<Vec<String>>,
}

impl LinearLines {
    pub fn new(search: &LinearSearch, line: &dyn Fn(&Row) -> String) -> Self {
        let template = line(&Row {
            line: 0,
            q: search.field().order(),
            diameter: search.diameter() as u32,
            rules: ["?".into(), "?".into()],
            kind: Kind::Linear,
            longest: Some(u128::from(search.states() - 1)),
            maximal: true,
        });
        let mut pieces = template.split('?').map(String::from);
        let [f, g, end] = [(); 3].map(|()| pieces.next().unwrap_or_default());
        let terms = |power| {
            let term = |coefficient| Poly::new(vec![coefficient]).shifted(power).to_string();
            search.field().elements().map(term).collect()
        };
        Self { before: [f, g], end, terms: (0..search.diameter()).map(terms).collect() }
    }

    pub fn write(&self, pair: &LinearPair, lines: &mut String) {
        for (before, rule) in self.before.iter().zip([&pair.f, &pair.g]) {
            let mut separator = before.as_str();
            for (terms, &coefficient) in self.terms.iter().zip(rule).rev() {
                if coefficient != 0 {
                    lines.extend([separator, &terms[usize::from(coefficient)]]);
                    separator = " + ";
                }
            }
        }
        lines.push_str(&self.end);
    }
}
