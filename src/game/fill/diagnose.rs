//! Why deduction does not finish some clues: a depth-first search for two solutions.

use super::cell::{Cell, CellSet};
use super::clues::Fault;
use super::grid::Grid;
use super::solver::{Technique, advance, options};
use crate::core::dynamics::Sliced;

/// A few seconds' work. Only a sparse 7 × 7 board needs as many.
const BOARD_LIMIT: usize = 100_000;
const BOARDS_IN_A_SLICE: usize = 200;

pub struct Diagnosis {
    /// Boards still to try, each with one more guess than the board that it came from.
    pending: Vec<Grid>,
    tried: usize,
    solution: Option<Grid>,
}

impl Diagnosis {
    pub fn new(clues: Grid) -> Self {
        Self { pending: vec![clues], tried: 0, solution: None }
    }

    fn try_next_board(&mut self) -> Option<Fault> {
        let Some(mut grid) = self.pending.pop() else {
            return Some(if self.solution.is_some() {
                Fault::NeedsGuessing
            } else {
                Fault::NoSolution
            });
        };
        self.tried += 1;
        while advance(&mut grid, Technique::Tour) {}
        if !grid.is_full() {
            self.guess(&grid);
        } else if grid.first_clash().is_none() {
            if let Some(first) = &self.solution {
                let cell = grid.cells().iter().find(|&cell| grid[cell] != first[cell]);
                return cell.map(Fault::SeveralSolutions);
            }
            self.solution = Some(grid);
        }
        (self.tried == BOARD_LIMIT).then_some(Fault::Undecided)
    }

    /// Tries each label in the cell that has the fewest left, unless some label has no cell left.
    fn guess(&mut self, grid: &Grid) {
        let options = options(grid, Technique::Tour);
        let labels = |cell: Cell| options[cell.code()];
        let placeable = grid.cells().iter().fold(CellSet::EMPTY, |all, cell| all | labels(cell));
        let open = (grid.cells() - grid.whole_cells()).iter();
        if let Some(cell) = open.min_by_key(|&cell| labels(cell).len())
            && placeable == grid.cells()
        {
            for label in labels(cell).iter() {
                let mut guess = grid.clone();
                guess[cell] = label;
                self.pending.push(guess);
            }
        }
    }
}

impl Sliced for Diagnosis {
    type Output = Fault;

    fn advance(&mut self) -> Option<Fault> {
        (0..BOARDS_IN_A_SLICE).find_map(|_| self.try_next_board())
    }

    fn progress(&self) -> f64 {
        self.tried as f64 / BOARD_LIMIT as f64
    }
}
