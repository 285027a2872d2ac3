//! A grid as text, for links and saved rounds: `1200-…-t15`.
//!
//! Rows are joined by `-`. A cell is two digits, top then bottom, with 0 for a missing number.
//! A last part such as `t15` is the tour clue.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::cell::{Cell, Label};
use super::clash::Clash;
use super::grid::Grid;

/// Order 6 has no orthogonal pair, and a cell's code has no room for an eighth row.
pub const SIZES: [u8; 4] = [3, 4, 5, 7];

/// Why some clues are not a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fault {
    /// There are this many rows, which is none of the sizes.
    RowCount(usize),
    RowLength {
        row: u8,
        size: u8,
    },
    /// The character is not a digit from 0 to the size.
    Character {
        row: u8,
        size: u8,
        found: char,
    },
    /// The tour is neither this many cells nor one fewer.
    Tour {
        cells: usize,
    },
    Clash(Cell, Clash),
    NothingMissing,
    NoSolution,
    /// Two solutions differ in this cell.
    SeveralSolutions(Cell),
    NeedsGuessing,
    /// Deduction does not finish the board, and no search has settled why.
    Undecided,
}

impl FromStr for Grid {
    type Err = Fault;

    fn from_str(text: &str) -> Result<Self, Fault> {
        let mut rows: Vec<&str> = text.trim().split_terminator('-').collect();
        let tour = rows.pop_if(|last| last.starts_with('t'));
        let size = rows.len() as u8;
        if rows.len() > usize::from(u8::MAX) || !SIZES.contains(&size) {
            return Err(Fault::RowCount(rows.len()));
        }
        let mut grid = Self::blank(size);
        for (digits, row) in rows.into_iter().zip(1..) {
            for found in digits.chars() {
                if !found.is_digit(u32::from(size) + 1) {
                    return Err(Fault::Character { row, size, found });
                }
            }
            if digits.len() != 2 * usize::from(size) {
                return Err(Fault::RowLength { row, size });
            }
            for (pair, column) in digits.as_bytes().chunks(2).zip(1..) {
                grid[Cell::new(row, column)] = Label::new(pair[0] - b'0', pair[1] - b'0');
            }
        }
        if let Some(tour) = tour {
            let cells = grid.cells().len();
            let length =
                tour[1..].parse().ok().filter(|length| (cells - 1..=cells).contains(length));
            grid.tour = Some(length.ok_or(Fault::Tour { cells })?);
        }
        Ok(grid)
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for cell in self.cells().iter() {
            let joint = if cell.column() == 1 && cell.row() > 1 { "-" } else { "" };
            write!(out, "{joint}{}{}", self[cell].row(), self[cell].column())?;
        }
        self.tour.map_or(Ok(()), |tour| write!(out, "-t{tour}"))
    }
}
