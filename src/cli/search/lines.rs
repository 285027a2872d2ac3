//! The lines of `--list` and of a sample. `oca batch` and the page read all of them back.

use serde::Serialize;

use crate::formats::csv;
use crate::formats::table::{COLUMNS, Row};

/// The table's columns without the line number, which a shard could not know, then `extra`.
pub fn csv_header(extra: Option<&str>) -> String {
    csv::line(&[&COLUMNS[1..], extra.as_slice()].concat())
}

pub fn csv(row: &Row, extra: Option<&str>) -> String {
    let cells = row.cells();
    csv::line(&cells[1..].iter().map(String::as_str).chain(extra).collect::<Vec<_>>())
}

/// A row is far cheaper than a whole report, and `oca batch --json` turns one into the other.
pub fn json(row: &Row) -> String {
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
    };
    serde_json::to_string(&line).expect("a line has only strings and numbers") + "\n"
}
