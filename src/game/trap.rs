//! Find the trap: a cell on the board's shortest loop. A hidden trap lies face down, and is deduced.

use super::board::Board;
use super::facts::{Aim, Exclusion, Hint, Lesson, Meter, Prompt, Reason, Slip};
use super::round::{Answer, Move, Outcome, Pencil, Round, Sign, View};
use crate::core::dynamics::Cell;

#[derive(Clone)]
pub struct Trap {
    board: Board,
    length: usize,
    /// For a hidden trap, the cells that lie face up.
    clues: Option<Vec<Cell>>,
    is_forgiving: bool,
    found: Option<Cell>,
}

impl Trap {
    pub fn new(board: Board, is_forgiving: bool) -> Self {
        let length = board.lengths().terms()[0].0 as usize;
        Self { board, length, clues: None, is_forgiving, found: None }
    }

    /// On a board with one fixed point, turns up just enough cells to rule out all the others.
    /// Each clue is the one that rules out most, and the earliest in `order` of those.
    pub fn hidden(board: Board, order: &[Cell]) -> Self {
        let mut left = order.to_vec();
        left.retain(|&cell| board.label(cell) != cell);
        let (candidates, mut clues) = (left.clone(), Vec::new());
        let survives = |cell, clue| cell != clue && exclusion(&board, cell, clue).is_none();
        while !left.is_empty() {
            let survivors = |clue| left.iter().filter(|&&cell| survives(cell, clue)).count();
            let clue = candidates.iter().copied().min_by_key(|&clue| survivors(clue));
            let clue = clue.unwrap_or_default();
            left.retain(|&cell| survives(cell, clue));
            clues.push(clue);
        }
        Self { clues: Some(clues), ..Self::new(board, false) }
    }

    /// The first face-down cell that can be ruled out and has no cross yet.
    fn next_exclusion(&self, crossed: &[Cell]) -> Option<Exclusion> {
        let mut open = self.board.jumper.cells().filter(|cell| !crossed.contains(cell));
        open.find_map(|cell| self.ruled_out(cell))
    }

    /// Why a face-down cell is not the trap.
    fn ruled_out(&self, cell: Cell) -> Option<Exclusion> {
        let clues = self.clues.as_ref().filter(|clues| !clues.contains(&cell))?;
        clues.iter().find_map(|&clue| exclusion(&self.board, cell, clue))
    }
}

/// A fixed point reads its own row and column. Whether the label on `clue` forbids that for `cell`.
fn exclusion(board: &Board, cell: Cell, clue: Cell) -> Option<Exclusion> {
    let (label, is_in_line) =
        (board.label(clue), clue.row == cell.row || clue.column == cell.column);
    let reason = match label {
        _ if label == cell => Reason::Label,
        _ if is_in_line && label.row == cell.row => Reason::TopNumber,
        _ if is_in_line && label.column == cell.column => Reason::BottomNumber,
        _ => return None,
    };
    Some(Exclusion { cell, clue, reason })
}

impl Round for Trap {
    fn aim(&self) -> Aim {
        match self.clues {
            Some(_) => Aim::HiddenTrap,
            None => Aim::Trap { is_forgiving: self.is_forgiving },
        }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        let path = self.board.path(cell, self.length);
        let end = path[self.length];
        if end == cell {
            self.found = Some(cell);
            return Answer::Moved;
        }
        match (self.ruled_out(cell), self.length) {
            (Some(exclusion), _) => {
                Answer::Wrong { slip: Slip::RuledOut(exclusion), path: Vec::new() }
            }
            (None, 1) => Answer::Wrong { slip: Slip::LetsYouLeave { cell, label: end }, path },
            (None, jumps) => Answer::Wrong { slip: Slip::NotHome { jumps, end }, path },
        }
    }

    fn view(&self) -> View {
        let (prompt, pencil) = match self.clues {
            Some(_) => (Prompt::FindHiddenTrap, Pencil::InHand),
            None => (Prompt::FindTrap { length: self.length }, Pencil::Offered),
        };
        let mut view = View::new(prompt, Meter::TrapsFound, usize::from(self.found.is_some()));
        match self.found {
            Some(cell) => {
                let path = self.board.path(cell, self.length);
                view.mark(&path[1..], Sign::Right);
                view.path = path;
            }
            None => (view.face_up, view.pencil) = (self.clues.clone(), pencil),
        }
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let lesson = match (self.found?, self.length) {
            (cell, 1) => Lesson::FixedPoint(cell),
            (_, cells) => Lesson::TinyLoop { cells },
        };
        Some(Outcome::solved(self.length, 3, lesson))
    }

    fn hint(&self, already_given: usize, crossed: &[Cell]) -> Hint {
        let trap = self.board.loop_of_length(self.length)[0];
        match (already_given, &self.clues) {
            // The free hint is a worked example, and always the same one.
            (0, Some(_)) => self.next_exclusion(&[]).map_or(Hint::TryCell(trap), Hint::RuledOut),
            (0, None) if self.length == 1 => Hint::OneCandidatePerRow,
            (0, None) => Hint::TraceAndCrossOut,
            (_, Some(_)) => {
                self.next_exclusion(crossed).map_or(Hint::TryCell(trap), Hint::RuledOut)
            }
            (1, None) => Hint::InRow(trap),
            (_, None) => Hint::TryCell(trap),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
