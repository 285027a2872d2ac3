//! Go backwards: find the one cell that leads here.

use super::round::{Answer, Board, Move, Outcome, Round, View, place, reads};
use crate::core::dynamics::Cell;

const STEPS: usize = 3;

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

    fn source(&self) -> Cell {
        self.board.pair.sources(self.path[0]).next().unwrap_or_default()
    }
}

impl Round for Back {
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
        let words = if cell == self.board.label(here) {
            format!(
                "That is where you would go *next*. To go back, find the cell that *reads* {}.",
                reads(here)
            )
        } else {
            format!(
                "That cell reads {}, so it leads elsewhere. Find the one that reads {}.",
                reads(label),
                reads(here)
            )
        };
        Answer::Wrong { words, path: Vec::new() }
    }

    fn view(&self) -> View {
        let (here, done) = (self.path[0], self.path.len() - 1);
        let prompt = match done {
            0 => format!(
                "You are at {}. Which cell sent you here? Tap the one that reads {}.",
                place(here),
                reads(here)
            ),
            _ => format!(
                "Yes, and no other cell has that label. Now you are at {}. Which cell leads here?",
                place(here)
            ),
        };
        View {
            prompt,
            goal: format!("Retrace {STEPS} jumps, by finding the cell whose label names yours."),
            meter: ("Cells visited", self.path.len()),
            start: self.path.last().copied(),
            path: self.path.clone(),
            position: Some(here),
            ..View::default()
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let (score, cells) = (self.path.len() as u32, self.board.jumper.states());
        let lesson = format!(
            "There are {cells} cells and {cells} labels, and *no label repeats*. So exactly one cell leads to each, and every trip must come home."
        );
        (self.path.len() > STEPS).then_some(Outcome { score, best: score, stars: 3, lesson })
    }

    fn hint(&self, already_given: usize) -> (String, Option<Cell>) {
        let ((row, column), source) = (self.path[0].numbers(), self.source());
        match already_given {
            0 => (
                format!(
                    "Each row has just one cell with *{row}* top left, always in the same colour. Which of those has *{column}* bottom right?"
                ),
                None,
            ),
            1 => (format!("Look along *row {}*.", source.numbers().0), None),
            _ => (format!("Try {}.", place(source)), Some(source)),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
