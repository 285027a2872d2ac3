//! Deduction, as a person does it.
//!
//! Every deduction writes a number, and follows from the numbers on the board alone: nothing is
//! remembered from one to the next. So each fits in a sentence, whatever the player has pencilled.

use super::cell::{CODES, Cell, CellSet, Label, Side};
use super::grid::Grid;

/// From the easiest. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Technique {
    /// A number appears once in each row and column, top and bottom alike.
    Lines,
    /// No label appears twice, in a cell that has one number already.
    Taken,
    /// The same in an empty cell: a number is out if every label that it could start is taken.
    TakenAhead,
    /// Every label appears somewhere.
    EveryLabel,
    /// No loop closes early, given the tour clue.
    Tour,
}

/// Why a number or a label goes in its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// No other number fits this half.
    LastNumber,
    OnlyPlaceInRow,
    OnlyPlaceInColumn,
    /// The whole label fits no other cell.
    OnlyPlaceOnBoard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deduction {
    pub cell: Cell,
    pub label: Label,
    pub argument: Argument,
}

/// The labels that each cell may still have, by the cell's code.
pub type Options = [CellSet; CODES];

impl Technique {
    pub const ALL: [Self; 5] =
        [Self::Lines, Self::Taken, Self::TakenAhead, Self::EveryLabel, Self::Tour];
}

pub fn options(grid: &Grid, technique: Technique) -> Options {
    let board = grid.cells();
    // The labels that a line's top numbers rule out, and those that its bottom numbers do.
    let mut rows = [(CellSet::EMPTY, CellSet::EMPTY); 8];
    let mut columns = rows;
    let mut taken = CellSet::EMPTY;
    let mut cells = board;
    while let Some(cell) = cells.pop() {
        // A missing number strikes row 0 or column 0, which are off the board.
        let (top, bottom) = (CellSet::row(grid[cell].row()), CellSet::column(grid[cell].column()));
        let (row, column) = (&mut rows[cell.row() as usize], &mut columns[cell.column() as usize]);
        (*row, *column) = ((row.0 | top, row.1 | bottom), (column.0 | top, column.1 | bottom));
        taken.add(grid[cell]);
    }

    let (sees_taken, sees_ahead) =
        (technique >= Technique::Taken, technique >= Technique::TakenAhead);
    let mut options = [CellSet::EMPTY; CODES];
    let mut cells = board;
    while let Some(cell) = cells.pop() {
        let (row, column) = (rows[cell.row() as usize], columns[cell.column() as usize]);
        let label = grid[cell];
        let mut open = board & CellSet::including(label);
        if label.row() == 0 {
            open = open - row.0 - column.0;
        }
        if label.column() == 0 {
            open = open - row.1 - column.1;
        }
        let is_empty = label.row() == 0 && label.column() == 0;
        if !label.is_whole() && if is_empty { sees_ahead } else { sees_taken } {
            open = open - taken;
        }
        options[cell.code()] = open;
    }
    if technique == Technique::Tour && grid.tour.is_some() {
        strike_early_loops(grid, board - taken, &mut options);
    }
    options
}

/// No label names the first cell of a chain, so each unused label starts one. The chain ends on
/// a cell that lacks a number, where that very label would close it.
fn strike_early_loops(grid: &Grid, mut unused: CellSet, options: &mut Options) {
    while let Some(first) = unused.pop() {
        let (mut last, mut length) = (first, 1);
        // The bound matters only on a board that repeats a label.
        while grid[last].is_whole() && length < CODES {
            (last, length) = (grid[last], length + 1);
        }
        if !grid.allows_loop(last, length) {
            options[last.code()] = options[last.code()] - CellSet::of(first);
        }
    }
}

/// Calls `found` with all that follows from the board in one step.
pub fn deduce(grid: &Grid, technique: Technique, found: &mut dyn FnMut(Deduction)) {
    let options = options(grid, technique);
    let mut halves = [CellSet::EMPTY; CODES];
    let mut cells = grid.cells();
    while let Some(cell) = cells.pop() {
        let open = options[cell.code()];
        let (mut tops, mut bottoms) = (open.halves(Side::Top), open.halves(Side::Bottom));
        halves[cell.code()] = tops | bottoms;
        let mut only_number = |numbers: &mut CellSet| {
            if let Some(label) = numbers.pop().filter(|_| numbers.is_empty()) {
                found(Deduction { cell, label, argument: Argument::LastNumber });
            }
        };
        if grid[cell].row() == 0 {
            only_number(&mut tops);
        }
        if grid[cell].column() == 0 {
            only_number(&mut bottoms);
        }
    }
    for line in 1..grid.size + 1 {
        only_places(grid, CellSet::row(line), &halves, Argument::OnlyPlaceInRow, found);
        only_places(grid, CellSet::column(line), &halves, Argument::OnlyPlaceInColumn, found);
    }
    if technique >= Technique::EveryLabel {
        only_places(grid, grid.cells(), &options, Argument::OnlyPlaceOnBoard, found);
    }
}

/// Finds what just one cell of the group can take.
fn only_places(
    grid: &Grid,
    group: CellSet,
    options: &Options,
    argument: Argument,
    found: &mut dyn FnMut(Deduction),
) {
    let group = group & grid.cells();
    let (mut cells, mut once, mut twice) = (group, CellSet::EMPTY, CellSet::EMPTY);
    while let Some(cell) = cells.pop() {
        twice = twice | (once & options[cell.code()]);
        once = once | options[cell.code()];
    }
    let mut cells = group;
    while let Some(cell) = cells.pop() {
        let mut labels = options[cell.code()] - twice;
        while let Some(label) = labels.pop() {
            if !grid[cell].includes(label) {
                found(Deduction { cell, label, argument });
            }
        }
    }
}

/// Writes all that follows in one step, and says whether that was anything.
pub fn advance(grid: &mut Grid, technique: Technique) -> bool {
    let mut has_written = false;
    deduce(&grid.clone(), technique, &mut |deduction| {
        grid.fill(deduction.cell, deduction.label);
        has_written = true;
    });
    has_written
}

/// Fills in as much as `limit` allows. If that is the whole board, gives the hardest technique
/// that was needed.
pub fn solve(grid: &mut Grid, limit: Technique) -> Option<Technique> {
    for &technique in &Technique::ALL[..=limit as usize] {
        while advance(grid, technique) {}
        if grid.is_full() {
            return Some(technique);
        }
    }
    None
}
