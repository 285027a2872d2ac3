//! A board on which numbers may be missing.

use std::ops::{Index, IndexMut};

use super::cell::{CODES, Cell, CellSet, Label, Side};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    pub size: u8,
    /// The length of the longest loop, where that is a clue: every cell, or all but one.
    pub tour: Option<usize>,
    labels: [Label; CODES],
}

impl Grid {
    pub fn blank(size: u8) -> Self {
        Self { size, tour: None, labels: [Label::BLANK; CODES] }
    }

    pub fn cells(&self) -> CellSet {
        CellSet::board(self.size)
    }

    /// The cells that have both of their numbers.
    pub fn whole_cells(&self) -> CellSet {
        let (mut cells, mut whole) = (self.cells(), CellSet::EMPTY);
        while let Some(cell) = cells.pop() {
            if self[cell].is_whole() {
                whole.add(cell);
            }
        }
        whole
    }

    pub fn is_full(&self) -> bool {
        self.whole_cells() == self.cells()
    }

    pub fn missing_numbers(&self) -> usize {
        self.gaps(self.cells(), Side::Top) + self.gaps(self.cells(), Side::Bottom)
    }

    /// How many of these cells lack their number on one side.
    pub fn gaps(&self, cells: CellSet, side: Side) -> usize {
        (cells & self.cells()).iter().filter(|&cell| self[cell].number(side) == 0).count()
    }

    /// The cells whose labels include `part`.
    pub fn holders(&self, part: Label) -> CellSet {
        let mut holders = CellSet::EMPTY;
        for cell in self.cells().iter() {
            if self[cell].includes(part) {
                holders.add(cell);
            }
        }
        holders
    }

    /// Fills in those numbers of `label` that the cell lacks.
    #[inline(always)]
    pub fn fill(&mut self, cell: Cell, label: Label) {
        self[cell] = self[cell].or(label);
    }

    pub fn erase(&mut self, cell: Cell, side: Side) {
        self[cell] = self[cell].only(side.other());
    }

    /// The cells met by following labels from `start`, until one lacks a number or comes again.
    pub fn path(&self, start: Cell) -> CellSet {
        let (mut path, mut cell) = (CellSet::EMPTY, start);
        while cell.is_whole() && !path.has(cell) {
            path.add(cell);
            cell = self[cell];
        }
        path
    }

    /// The cells that labels join to this one so far, from the first to the last.
    pub fn chain(&self, cell: Cell) -> Vec<Cell> {
        let (mut first, mut behind) = (cell, CellSet::of(cell));
        while let Some(earlier) = (self.holders(first) - behind).pop() {
            first = earlier;
            behind.add(earlier);
        }
        self.walk(first, self.path(first).len())
    }

    fn walk(&self, mut cell: Cell, length: usize) -> Vec<Cell> {
        let mut cells = Vec::new();
        while cells.len() < length {
            cells.push(cell);
            cell = self[cell];
        }
        cells
    }

    /// The cells of a solved board's longest loop, in the order that it visits them.
    pub fn longest_loop(&self) -> Vec<Cell> {
        let (mut unvisited, mut cell, mut length) = (self.cells(), Cell::BLANK, 0);
        while let Some(start) = unvisited.pop() {
            let path = self.path(start);
            if path.len() > length {
                (cell, length) = (start, path.len());
            }
            unvisited = unvisited - path;
        }
        self.walk(cell, length)
    }

    /// Whether the tour clue lets a loop of this length close at `cell`. A tour of all cells but
    /// one leaves room for one cell that names itself.
    pub fn allows_loop(&self, cell: Cell, length: usize) -> bool {
        let Some(tour) = self.tour else { return true };
        let is_spare_cell = length == 1 && tour < self.cells().len();
        length == tour || is_spare_cell && (self.fixed_points() - CellSet::of(cell)).is_empty()
    }

    /// The cells that name themselves.
    pub fn fixed_points(&self) -> CellSet {
        let (mut cells, mut fixed) = (self.cells(), CellSet::EMPTY);
        while let Some(cell) = cells.pop() {
            if self[cell].code() == cell.code() {
                fixed.add(cell);
            }
        }
        fixed
    }
}

impl Index<Cell> for Grid {
    type Output = Label;

    #[inline(always)]
    fn index(&self, cell: Cell) -> &Label {
        &self.labels[cell.code()]
    }
}

impl IndexMut<Cell> for Grid {
    #[inline(always)]
    fn index_mut(&mut self, cell: Cell) -> &mut Label {
        &mut self.labels[cell.code()]
    }
}
