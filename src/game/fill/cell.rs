//! Cells, labels, and sets of them in one machine word.

use std::ops::{BitAnd, BitOr, Sub};

use serde::{Deserialize, Serialize};

use crate::core::dynamics;

/// Rows and columns count from 1 and stop at 7, so a cell's code, 8 · row + column, is below this.
pub const CODES: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell(u8);

/// A label names a cell: its top number is the row, and its bottom number the column.
/// A number that is missing is 0, which makes it a half-label.
pub type Label = Cell;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    #[default]
    Top,
    Bottom,
}

/// One bit for each code, so a byte is a row. Row 0 and column 0 hold the half-labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellSet(u64);

const ROW_0: u64 = 0xff;
const COLUMN_0: u64 = 0x0101_0101_0101_0101;

impl Side {
    pub const BOTH: [Self; 2] = [Self::Top, Self::Bottom];

    pub fn name(self) -> &'static str {
        if self == Self::Top { "top" } else { "bottom" }
    }

    pub fn other(self) -> Self {
        if self == Self::Top { Self::Bottom } else { Self::Top }
    }
}

impl Cell {
    pub const BLANK: Label = Self(0);

    /// Both numbers are at most 7.
    #[inline(always)]
    pub fn new(row: u8, column: u8) -> Self {
        Self(row << 3 | column)
    }

    /// From the cell as boards count it, which is from 0.
    pub fn at(cell: dynamics::Cell) -> Self {
        Self::new(cell.row as u8 + 1, cell.column as u8 + 1)
    }

    /// The cell as boards count it.
    pub fn on_board(self) -> dynamics::Cell {
        dynamics::Cell { row: u64::from(self.row() - 1), column: u64::from(self.column() - 1) }
    }

    /// The half-label with this number on this side.
    pub fn half(side: Side, number: u8) -> Label {
        if side == Side::Top { Self::new(number, 0) } else { Self::new(0, number) }
    }

    #[inline(always)]
    pub fn code(self) -> usize {
        self.0 as usize % CODES
    }

    #[inline(always)]
    pub fn row(self) -> u8 {
        self.0 >> 3 & 7
    }

    #[inline(always)]
    pub fn column(self) -> u8 {
        self.0 & 7
    }

    #[inline(always)]
    pub fn number(self, side: Side) -> u8 {
        match side {
            Side::Top => self.row(),
            Side::Bottom => self.column(),
        }
    }

    /// The side of a half-label's number. For a whole label it is the top.
    pub fn side(self) -> Side {
        if self.row() == 0 { Side::Bottom } else { Side::Top }
    }

    /// This label with the other side's number left out.
    pub fn only(self, side: Side) -> Label {
        Self::half(side, self.number(side))
    }

    #[inline(always)]
    pub fn is_whole(self) -> bool {
        self.row() != 0 && self.column() != 0
    }

    /// This label, with its missing numbers taken from `other`.
    #[inline(always)]
    pub fn or(self, other: Label) -> Label {
        let row = if self.row() == 0 { other.row() } else { self.row() };
        Self::new(row, if self.column() == 0 { other.column() } else { self.column() })
    }

    /// Whether this label has every number that `part` has.
    #[inline(always)]
    pub fn includes(self, part: Label) -> bool {
        part.or(self).0 == self.0
    }
}

impl CellSet {
    pub const EMPTY: Self = Self(0);

    /// Every cell of a board, and so every label too.
    pub fn board(size: u8) -> Self {
        // Columns 1 to `size` of one row, copied into rows 1 to `size` by the multiplication.
        let row = (2 << size) - 2;
        Self(row * (COLUMN_0 >> (8 * (8 - size)) << 8))
    }

    #[inline(always)]
    pub fn of(cell: Cell) -> Self {
        Self(1 << cell.code())
    }

    /// The cells of a row, or the labels with this top number.
    #[inline(always)]
    pub fn row(number: u8) -> Self {
        Self(ROW_0 << (8 * number))
    }

    /// The cells of a column, or the labels with this bottom number.
    #[inline(always)]
    pub fn column(number: u8) -> Self {
        Self(COLUMN_0 << number)
    }

    /// The row and the column of a cell.
    pub fn cross(cell: Cell) -> Self {
        Self::row(cell.row()) | Self::column(cell.column())
    }

    /// The labels that include `part`.
    #[inline(always)]
    pub fn including(part: Label) -> Self {
        let all = Self(u64::MAX);
        (if part.row() == 0 { all } else { Self::row(part.row()) })
            & (if part.column() == 0 { all } else { Self::column(part.column()) })
    }

    /// The half-labels that these labels have on one side.
    #[inline(always)]
    pub fn halves(self, side: Side) -> Self {
        // Folding in two, three times over, gathers each row in its column 0, or each column in row 0.
        let (step, line) = match side {
            Side::Top => (1, COLUMN_0),
            Side::Bottom => (8, ROW_0),
        };
        let bits = self.0 | self.0 >> (4 * step);
        let bits = bits | bits >> (2 * step);
        Self((bits | bits >> step) & line)
    }

    #[inline(always)]
    pub fn has(self, cell: Cell) -> bool {
        self.0 >> cell.code() & 1 == 1
    }

    #[inline(always)]
    pub fn add(&mut self, cell: Cell) {
        self.0 |= 1 << cell.code();
    }

    pub fn toggle(&mut self, cell: Cell) {
        self.0 ^= 1 << cell.code();
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Removes the first member in reading order. Hot loops call this, as an iterator stays a
    /// call in the page's build.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Cell> {
        if self.0 == 0 {
            return None;
        }
        let first = Cell(self.0.trailing_zeros() as u8);
        // Subtracting 1 flips the lowest set bit and those below it, so this clears just that bit.
        self.0 &= self.0 - 1;
        Some(first)
    }

    pub fn iter(mut self) -> impl Iterator<Item = Cell> {
        std::iter::from_fn(move || self.pop())
    }
}

impl BitOr for CellSet {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for CellSet {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for CellSet {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
