//! Find the trap: a cell on the board's shortest cycle.

use super::round::{Answer, Board, Move, Outcome, Round, Sign, View, place, reads};
use crate::core::dynamics::Cell;
use crate::text::words::counted;

#[derive(Clone)]
pub struct Trap {
    board: Board,
    length: usize,
    found: Option<Cell>,
}

impl Trap {
    pub fn new(board: Board) -> Self {
        let length = board.cycles().map_or(1, |cycles| cycles.terms()[0].0 as usize);
        Self { board, length, found: None }
    }

    fn trial(&self, cell: Cell) -> Vec<Cell> {
        self.board.path(cell).take(self.length + 1).collect()
    }

    fn is_trap(&self, cell: Cell) -> bool {
        self.board.path(cell).nth(self.length) == Some(cell)
    }
}

impl Round for Trap {
    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        if self.is_trap(cell) {
            self.found = Some(cell);
            return Answer::Moved;
        }
        let path = self.trial(cell);
        let words = match self.length {
            1 => format!(
                "That cell is at {} but reads {}, so it lets you leave. Try another.",
                place(cell),
                reads(path[1])
            ),
            jumps => format!(
                "From there, {jumps} jumps end at {}, not back where they began. Try another.",
                place(path[jumps])
            ),
        };
        Answer::Wrong { words, path }
    }

    fn view(&self) -> View {
        let prompt = match self.length {
            1 => "A trap is a cell that sends you straight back to itself. *Find it and tap it.*"
                .into(),
            jumps => format!(
                "This time the trap is a tiny cycle. *Tap a cell* that brings you home in *{jumps} jumps*."
            ),
        };
        let path = self.found.map(|cell| self.trial(cell)).unwrap_or_default();
        View {
            prompt,
            goal: "A trap is the worst place to start: you are home almost at once.".into(),
            meter: ("Traps found", usize::from(self.found.is_some())),
            signs: path.iter().map(|&cell| (cell, Sign::Right)).collect(),
            path,
            ..View::default()
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let cell = self.found?;
        let lesson = match self.length {
            1 => format!(
                "Found it: {} reads {}. A cell like this is called a *fixed point*.",
                place(cell),
                reads(cell)
            ),
            cells => format!(
                "Found it: these {} only ever send you to each other.",
                counted(cells, "cell")
            ),
        };
        Some(Outcome { score: self.length as u32, best: self.length as u32, stars: 3, lesson })
    }

    fn hint(&self, already_given: usize) -> (String, Option<Cell>) {
        let [trap, _] = self.board.extremes();
        match (already_given, self.length) {
            (0, 1) => ("In each row, just one cell has that row's number top left. Does its other number match its column?".into(), None),
            (0, _) => ("Pick a cell and follow its labels with your eyes. If you are not home in time, every cell you passed is ruled out too.".into(), None),
            (1, _) => (format!("Look along *row {}*.", trap.numbers().0), None),
            _ => (format!("Try {}.", place(trap)), Some(trap)),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
