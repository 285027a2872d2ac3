//! CSV that comes through a spreadsheet unharmed.

use std::borrow::Cow;

use crate::core::dynamics::{CycleSum, Orbit, Pair};
use crate::text::words::{group_digits, provenance};

/// A spreadsheet shows longer numbers as 1.2E+11, and saves what it shows.
const SAFE_DIGITS: usize = 11;

/// The most jumps in an exported trajectory.
pub const TRAJECTORY_LIMIT: u128 = 1 << 16;

/// The largest N whose squares are exported.
pub const SQUARES_LIMIT: usize = 1024;

/// One line, with its line ending.
pub fn line<T: AsRef<str>>(cells: &[T]) -> String {
    let cells: Vec<Cow<str>> = cells.iter().map(|text| cell(text.as_ref())).collect();
    cells.join(",") + "\n"
}

/// Long numbers get underscores, which keep them text and which Python's `int` and our own
/// grammar read. Text that could start a formula gets an apostrophe.
fn cell(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|b| b.is_ascii_digit()) {
        return if text.len() > SAFE_DIGITS { group_digits(text, '_').into() } else { text.into() };
    }
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    // Readers that are told of `#` comments leave one alone only inside quotes.
    if text.contains([',', ';', '"', '#', '\t', '\r', '\n']) {
        return format!("\"{guard}{}\"", text.replace('"', "\"\"")).into();
    }
    format!("{guard}{text}").into()
}

/// From the start until it repeats a cell, or until `TRAJECTORY_LIMIT`.
pub fn trajectory(pair: &Pair, orbit: &Orbit) -> String {
    let mut sheet = Sheet::new(["step", "row", "column"].map(String::from).into(), pair);
    if orbit.length() > TRAJECTORY_LIMIT {
        sheet.source += &format!(" The first {TRAJECTORY_LIMIT} of {} jumps.", orbit.length());
    }
    let mut cell = orbit.start;
    for step in 0..=orbit.length().min(TRAJECTORY_LIMIT) {
        let (row, column) = cell.numbers();
        sheet.add([step, row, column].map(|number| number.to_string()).into());
        cell = pair.jump(cell);
    }
    sheet.text
}

pub fn cycle_sum(pair: &Pair, cycles: &CycleSum) -> String {
    let mut sheet = Sheet::new(["length", "cycles", "cells"].map(String::from).into(), pair);
    for &(length, count) in cycles.terms() {
        sheet.add(vec![
            length.to_string(),
            count.to_string(),
            CycleSum::cells(length, count).to_string(),
        ]);
    }
    sheet.text
}

/// A table about one pair. Its first row names the pair in a last column, `source`, because plain
/// CSV has no comments and a rule is too long to repeat in every row.
struct Sheet {
    text: String,
    source: String,
}

impl Sheet {
    fn new(mut header: Vec<String>, pair: &Pair) -> Self {
        header.push("source".into());
        Self { text: line(&header), source: provenance(pair).join(" | ") }
    }

    fn add(&mut self, mut cells: Vec<String>) {
        cells.push(std::mem::take(&mut self.source));
        self.text += &line(&cells);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::Cell;
    use crate::core::parse::PairText;
    use crate::export::squares;

    #[test]
    fn cells_stay_text() {
        let cells = ["150", "10850976253656798870", "=1+1", " @x", "a,\"b\"", "x;=2"];
        assert_eq!(
            line(&cells),
            "150,10_850_976_253_656_798_870,'=1+1,' @x,\"a,\"\"b\"\"\",\"x;=2\"\n"
        );
    }

    #[test]
    fn exports_hold_the_papers_square() {
        let pair = PairText::new(2, "150", "90").pair().unwrap();
        let text = squares::text(pair.rules(), squares::Format::Csv).unwrap();
        let first_row =
            "f,1,1,4,3,2,\"The Square Game: f = 150 and g = 90 over GF(2) with d = 3 | ";
        assert!(text.starts_with(&format!("square,row,1,2,3,4,source\n{first_row}")));
        assert!(text.ends_with("\ng,4,4,3,2,1,\n") && text.contains(env!("CARGO_PKG_VERSION")));
        let path = trajectory(&pair, &Orbit::of(&pair, Cell { row: 0, column: 1 }));
        assert!(path.starts_with("step,row,column,source\n0,1,2,"));
        assert!(path.contains("\n1,4,2,\n2,2,3,\n3,4,4,\n") && path.ends_with("\n15,1,2,\n"));
    }
}
