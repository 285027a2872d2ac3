//! Go backwards: find the one cell that leads here.

use super::board::Board;
use super::facts::{Aim, Hint, Lesson, Meter, Prompt, Slip};
use super::round::{Answer, Move, Outcome, Round, View};
use crate::core::dynamics::Cell;

pub const JUMPS: usize = 3;

#[derive(Clone)]
pub struct Back {
    board: Board,
    /// In the order of the jumps, so the player stands on the first cell.
    path: Vec<Cell>,
}

impl Back {
    pub fn new(board: Board, start: Cell) -> Self {
        Self { board, path: vec![start] }
    }
}

impl Round for Back {
    fn aim(&self) -> Aim {
        Aim::Retrace { jumps: JUMPS }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        let (here, label) = (self.path[0], self.board.label(cell));
        if label == here {
            self.path.insert(0, cell);
            return Answer::Moved;
        }
        let slip = if cell == self.board.label(here) {
            Slip::WentForwards { here }
        } else {
            Slip::LeadsElsewhere { label, here }
        };
        Answer::Wrong { slip, path: Vec::new() }
    }

    fn view(&self) -> View {
        let prompt = Prompt::StepBack { here: self.path[0], is_first: self.path.len() == 1 };
        View {
            start: self.path.last().copied(),
            path: self.path.clone(),
            position: Some(self.path[0]),
            ..View::new(prompt, Meter::CellsVisited, self.path.len())
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let lesson = Lesson::OneWayBack { cells: self.board.jumper.states() };
        (self.path.len() > JUMPS).then(|| Outcome::solved(self.path.len(), 3, lesson))
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        let lap = self.board.lap(self.path[0]);
        let source = lap[lap.len() - 2];
        match already_given {
            0 => Hint::TopNumberOncePerRow { label: self.path[0] },
            1 => Hint::InRow(source),
            _ => Hint::TryCell(source),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
