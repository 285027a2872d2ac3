//! One attempt at a puzzle: numbers, pencil marks, undo, hints and stars.

use super::cell::{CODES, Cell, CellSet, Label, Side};
use super::grid::Grid;
use super::hint::Hint;
use super::puzzle::Puzzle;

/// Up to this many hints cost one star, and more cost two.
pub const FEW_HINTS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Writes the label's numbers, or rubs them out if they are there already.
    Write,
    /// Adds or removes a pencil mark.
    Pencil,
    /// Rubs out the number on the label's side or, if there is none, the pencil marks.
    Erase,
    /// Goes back to the clues. It can be undone like any other move.
    Restart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub action: Action,
    pub cell: Cell,
    pub label: Label,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub puzzle: Puzzle,
    pub grid: Grid,
    /// The half-labels pencilled in each cell.
    marks: [CellSet; CODES],
    /// The board follows from these, so they are all that undo and a reload need.
    pub moves: Vec<Move>,
    /// What each hint advised. They outlast undo and restart, or those would buy stars back.
    pub hints: Vec<Move>,
}

impl Round {
    /// Moves that the puzzle does not allow are left out.
    pub fn resume(puzzle: Puzzle, moves: &[Move], hints: Vec<Move>) -> Self {
        let (grid, marks) = (puzzle.clues.clone(), [CellSet::EMPTY; CODES]);
        let mut round = Self { puzzle, grid, marks, moves: Vec::new(), hints };
        for &next in moves {
            round.play(next);
        }
        round
    }

    /// A move that changes nothing is not recorded, and a solved board takes no more.
    pub fn play(&mut self, next: Move) {
        let Move { action, cell, label } = next;
        if self.is_solved() {
            return;
        }
        let before = (self.grid.clone(), self.marks);
        if action == Action::Restart {
            (self.grid, self.marks) = (self.puzzle.clues.clone(), [CellSet::EMPTY; CODES]);
        }
        let is_there = self.grid[cell].includes(label);
        for side in Side::BOTH {
            let half = label.only(side);
            let is_in_range = (1..=self.grid.size).contains(&label.number(side));
            if !is_in_range || !self.grid.cells().has(cell) || self.is_clue(cell, side) {
                continue;
            }
            let (is_blank, marks) = (self.grid[cell].number(side) == 0, self.marks(cell, side));
            match action {
                Action::Write if !is_there => self.grid[cell] = half.or(self.grid[cell]),
                Action::Pencil if is_blank => self.marks[cell.code()].toggle(half),
                Action::Erase if is_blank => {
                    self.marks[cell.code()] = self.marks[cell.code()] - marks
                }
                Action::Write | Action::Erase => self.grid.erase(cell, side),
                Action::Pencil | Action::Restart => {}
            }
        }
        if self.grid != before.0 || self.marks != before.1 {
            self.moves.push(next);
        }
    }

    pub fn undo(&mut self) {
        if let Some((_, earlier)) = self.moves.split_last().filter(|_| !self.is_solved()) {
            *self = Self::resume(self.puzzle.clone(), earlier, self.hints.clone());
        }
    }

    /// The same hint is paid for only once.
    pub fn hint(&mut self) -> Option<Hint> {
        let hint = Hint::next(&self.grid, &self.puzzle.solution)?;
        if !self.hints.contains(&hint.advice()) {
            self.hints.push(hint.advice());
        }
        Some(hint)
    }

    pub fn is_clue(&self, cell: Cell, side: Side) -> bool {
        self.puzzle.clues[cell].number(side) != 0
    }

    /// The half-labels pencilled on one side of a cell. A number hides them while it is there.
    pub fn marks(&self, cell: Cell, side: Side) -> CellSet {
        let line = if side == Side::Top { CellSet::column(0) } else { CellSet::row(0) };
        if self.grid[cell].number(side) == 0 {
            self.marks[cell.code()] & line
        } else {
            CellSet::EMPTY
        }
    }

    pub fn is_solved(&self) -> bool {
        self.grid == self.puzzle.solution
    }

    /// What solving the puzzle earns. That is nothing once hints have given most of its numbers.
    pub fn stars(&self) -> u8 {
        let mut given = 0;
        for hint in &self.hints {
            given += 1 + usize::from(hint.label.is_whole());
        }
        match self.hints.len() {
            0 => 3,
            _ if 2 * given > self.puzzle.clues.missing_numbers() => 0,
            1..=FEW_HINTS => 2,
            _ => 1,
        }
    }
}

impl Hint {
    /// The move that does as the hint says.
    pub fn advice(&self) -> Move {
        let action = if self.argument.is_some() { Action::Write } else { Action::Erase };
        Move { action, cell: self.cell, label: self.label }
    }
}
