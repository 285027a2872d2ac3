//! Figures that are grids of cells: a matrix, and the spread of a change.

use super::figure::{Axis, Figure, Shape, Tone};
use super::palette::Colour;
use crate::core::algebra::{Field, Matrix};
use crate::core::dynamics::Spread;

pub fn matrix(matrix: &Matrix, field: &Field) -> Figure {
    let (size, q) = (matrix.size(), field.order() as usize);
    let tone = |row: usize, column: usize| match usize::from(matrix.row(row)[column]) {
        0 => None,
        _ if q == 2 => Some(if 2 * row < size { Tone::Accent } else { Tone::Ink }),
        entry => Some(Tone::Fixed(Colour::symbol(entry - 1, q - 1))),
    };
    let entries =
        |row: usize| matrix.row(row).iter().map(u8::to_string).collect::<Vec<_>>().join(" ");
    let rows = (0..size).map(|row| vec![(row + 1).to_string(), entries(row)]);
    grid((size, size), 1, ["column", "row"], &tone, table(&["Row", "Entries"], rows), 340.0)
}

pub fn spread(spread: &Spread, title: &str) -> Figure {
    let size = (spread.0.first().map_or(1, Vec::len), spread.0.len());
    let rows =
        spread.counts().enumerate().map(|(step, count)| vec![step.to_string(), count.to_string()]);
    let tone = |row: usize, column: usize| spread.0[row][column].then_some(Tone::Accent);
    grid(size, 0, ["cell", title], &tone, table(&["Step", "Cells changed"], rows), 170.0)
}

fn table(header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> Vec<Vec<String>> {
    std::iter::once(header.iter().map(|&name| name.into()).collect()).chain(rows).collect()
}

/// Columns are numbered from 1 and rows, downwards, from `first_row`.
fn grid(
    (columns, rows): (usize, usize),
    first_row: usize,
    [across, down]: [&str; 2],
    tone: &dyn Fn(usize, usize) -> Option<Tone>,
    table: Vec<Vec<String>>,
    height: f64,
) -> Figure {
    let ticks = |count: usize, first: usize, sign: f64| {
        let shown = (0..count)
            .filter(move |i| (i + first).is_multiple_of(count.next_power_of_two().div_ceil(8)));
        shown.map(move |i| (sign * (i as f64 + 0.5), (i + first).to_string())).collect()
    };
    let mut shapes =
        vec![Shape { from: (0.0, 0.0), to: (columns as f64, -(rows as f64)), tone: Tone::Faint }];
    for (row, column) in (0..rows * columns).map(|i| (i / columns, i % columns)) {
        let (x, y) = (column as f64, -(row as f64));
        shapes.extend(tone(row, column).map(|tone| Shape {
            from: (x, y),
            to: (x + 1.0, y - 1.0),
            tone,
        }));
    }
    let x = Axis {
        range: (0.0, columns as f64),
        ticks: ticks(columns, 1, 1.0),
        title: across.into(),
        ruled: false,
    };
    let y = Axis {
        range: (-(rows as f64), 0.0),
        ticks: ticks(rows, first_row, -1.0),
        title: down.into(),
        ruled: false,
    };
    Figure { height, x, y, shapes, stops: Vec::new(), table }
}
