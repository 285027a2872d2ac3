//! Squares that are given as their orthogonal array.

use super::entry::Symbol;
use super::layout::{Grid, LEAST_ORDER};
use super::scan::Row;
use super::table::Table;

/// The names that a header may give, in the order that is taken without one.
const ARRAY_COLUMNS: [&str; 5] = ["row", "column", "col", "f", "g"];

/// A line for each cell, in any order: its row, its column, and its entry in each square.
pub fn orthogonal_array<'a>(table: &Table<'a>) -> Option<Vec<Grid<'a>>> {
    let mut rows: Vec<&Row> = table.rows.iter().filter(|row| !table.is_remark(row)).collect();
    let order = rows.len().isqrt();
    if order < LEAST_ORDER
        || table.width < 3
        || table.height() != rows.len()
        || order * order != rows.len()
    {
        return None;
    }
    let lines = rows[0].line..=rows[rows.len() - 1].line;
    // A header may put the columns in another order.
    let rank = |&column: &usize| {
        let name = table.header.get(column).map(|name| String::from_iter(name.text).to_lowercase());
        ARRAY_COLUMNS.iter().position(|known| Some(*known) == name.as_deref()).unwrap_or(usize::MAX)
    };
    let mut columns: Vec<usize> = (0..table.width).collect();
    if table.header.len() == table.width
        && columns.iter().any(|column| (1..=2).contains(&rank(column)))
    {
        columns.sort_by_key(rank);
    }
    let place = |row: &&Row<'a>| [0, 1].map(|at| row.entries[columns[at]].symbol);
    rows.sort_by_key(place);
    let Symbol::Number(first) = place(&rows[0])[0] else { return None };
    let expected = |at: usize| [at / order, at % order].map(|i| Symbol::Number(first + i as u32));
    let grid = |&column: &usize| Grid {
        order,
        cells: rows.iter().map(|row| row.entries[column]).collect(),
        headings: None,
        lines: lines.clone(),
        note: Some("It was read as an orthogonal array: row, column, and each square's entry."),
    };
    let is_array = rows.iter().enumerate().all(|(at, row)| place(row) == expected(at));
    is_array.then(|| columns[2..].iter().map(grid).collect())
}
