//! A labelling that is small enough to play on, and its loops.

use std::rc::Rc;

use crate::core::dynamics::{Cell, CycleSum, Jumper, Pair};

#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// The rules that wrote the labels. Labels that were swapped about have none.
    pub pair: Option<Pair>,
    pub jumper: Rc<Jumper>,
}

impl Board {
    pub fn new(pair: &Pair) -> Option<Self> {
        Some(Self { pair: Some(pair.clone()), jumper: Jumper::new(pair)?.into() })
    }

    /// From its labels, row by row.
    pub fn labelled(side: usize, labels: &[Cell]) -> Self {
        Self { pair: None, jumper: Jumper::from_labels(side, labels).into() }
    }

    /// With the labels of two cells exchanged. That joins their loops, or splits the one they share.
    pub fn swapped(&self, a: Cell, b: Cell) -> Self {
        let mut labels: Vec<Cell> = self.jumper.cells().map(|cell| self.label(cell)).collect();
        labels.swap(self.place(a), self.place(b));
        Self::labelled(self.side(), &labels)
    }

    pub fn side(&self) -> usize {
        self.jumper.side()
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> Vec<Cell> {
        self.jumper.cells().collect()
    }

    /// The cell's place in `cells`.
    pub fn place(&self, cell: Cell) -> usize {
        cell.row as usize * self.side() + cell.column as usize
    }

    pub fn label(&self, cell: Cell) -> Cell {
        self.jumper.label(cell)
    }

    /// The cells with the same label as this one, itself included.
    pub fn twins(&self, cell: Cell) -> Vec<Cell> {
        self.jumper.cells().filter(|&other| self.label(other) == self.label(cell)).collect()
    }

    /// `start`, and the cell that each of so many jumps lands on.
    pub fn path(&self, start: Cell, jumps: usize) -> Vec<Cell> {
        let mut path = vec![start];
        for jump in 0..jumps {
            path.push(self.label(path[jump]));
        }
        path
    }

    /// From `start` up to and including the first cell that comes again.
    pub fn lap(&self, start: Cell) -> Vec<Cell> {
        let mut lap = self.walk(start, &mut vec![false; self.jumper.states()]);
        lap.push(self.label(lap[lap.len() - 1]));
        lap
    }

    /// Once round the first of the longest loops.
    pub fn longest_lap(&self) -> Vec<Cell> {
        let longest = self.loops().into_iter().rev().max_by_key(Vec::len).unwrap_or_default();
        longest.iter().chain(longest.first()).copied().collect()
    }

    /// The loops, in the order of their first cells, on a board where no label repeats.
    pub fn loops(&self) -> Vec<Vec<Cell>> {
        let (mut loops, mut seen) = (Vec::new(), vec![false; self.jumper.states()]);
        for cell in self.jumper.cells() {
            if !seen[self.place(cell)] {
                loops.push(self.walk(cell, &mut seen));
            }
        }
        loops
    }

    /// The number of each cell's loop, row by row.
    pub fn loop_numbers(&self) -> Vec<usize> {
        let mut numbers = vec![0; self.jumper.states()];
        for (number, cells) in self.loops().into_iter().enumerate() {
            for cell in cells {
                numbers[self.place(cell)] = number;
            }
        }
        numbers
    }

    pub fn lengths(&self) -> CycleSum {
        let mut lengths = CycleSum::default();
        for cells in self.loops() {
            lengths.add(cells.len() as u128, 1);
        }
        lengths
    }

    /// The first loop of this length.
    pub fn loop_of_length(&self, length: usize) -> Vec<Cell> {
        self.loops().into_iter().find(|cells| cells.len() == length).unwrap_or_default()
    }

    fn walk(&self, mut cell: Cell, seen: &mut [bool]) -> Vec<Cell> {
        let mut cells = Vec::new();
        while !std::mem::replace(&mut seen[self.place(cell)], true) {
            cells.push(cell);
            cell = self.label(cell);
        }
        cells
    }
}
