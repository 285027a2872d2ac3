//! Follow the labels: tap the cell that your label names.

use std::rc::Rc;

use super::round::{Answer, Board, Move, Outcome, Round, View, place, reads};
use crate::core::dynamics::Cell;
use crate::text::words::counted;

/// Jumps to make by hand, for all three stars, before "Jump for me".
const OWN_JUMPS: usize = 3;

#[derive(Clone)]
pub struct Follow {
    board: Board,
    route: Rc<[Cell]>,
    guide: bool,
    jumps: usize,
    by_hand: usize,
}

impl Follow {
    /// To the first cell that comes again or, on a board too large for that, for `limit` jumps.
    pub fn new(board: Board, start: Cell, guide: bool, limit: Option<usize>) -> Self {
        let route = limit
            .map_or_else(|| board.lap(start), |jumps| board.path(start).take(jumps + 1).collect());
        Self { board, route: route.into(), guide, jumps: 0, by_hand: 0 }
    }

    fn last(&self) -> usize {
        self.route.len() - 1
    }

    fn is_closed(&self) -> bool {
        self.route[..self.last()].contains(&self.route[self.last()])
    }

    fn visited(&self) -> usize {
        self.jumps + usize::from(self.jumps < self.last() || !self.is_closed())
    }

    fn next(&self) -> Cell {
        self.board.label(self.route[self.jumps])
    }
}

impl Round for Follow {
    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let next = self.next();
        match action {
            Move::Go => self.jumps = self.last(),
            Move::Tap(cell) if cell == next => {
                (self.jumps, self.by_hand) = (self.jumps + 1, self.by_hand + 1)
            }
            Move::Tap(cell) if cell == self.route[self.jumps] => return Answer::Ignored,
            Move::Tap(cell) => {
                let words = if (cell.row, cell.column) == (next.column, next.row) {
                    format!(
                        "Nearly! The row comes first, then the column: {} means {}.",
                        reads(next),
                        place(next)
                    )
                } else if self.board.label(cell) == next
                    || self.board.label(cell) == self.route[self.jumps]
                {
                    format!(
                        "Go by the numbers round the edge, not those in the cells. Find {}.",
                        place(next)
                    )
                } else {
                    format!(
                        "That is {}. Your cell reads {}, so tap {}.",
                        place(cell).replace('*', ""),
                        reads(next),
                        place(next)
                    )
                };
                return Answer::Wrong { words, path: Vec::new() };
            }
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let next = self.next();
        let prompt = match (self.jumps, self.guide) {
            (0, true) => format!(
                "You are on the ringed cell. It reads {}, so tap {}.",
                reads(next),
                place(next)
            ),
            (_, true) => format!("Your cell reads {}. Tap {}.", reads(next), place(next)),
            (_, false) => format!("Your cell reads {}. Where does it send you?", reads(next)),
        };
        let goal = if self.route[self.last()] == self.route[0] {
            "Each cell names the next. Keep jumping until you land back on the dashed cell.".into()
        } else if self.is_closed() {
            "Each cell names the next. Keep jumping until you land on a cell for the second time."
                .into()
        } else {
            format!(
                "A full lap of this board would take too long. Make {}.",
                counted(self.last(), "jump")
            )
        };
        View {
            prompt,
            goal,
            meter: ("Cells visited", self.visited()),
            start: Some(self.route[0]),
            path: self.route[..=self.jumps].to_vec(),
            is_walk: true,
            guide: self.guide && self.jumps < self.last(),
            buttons: vec![("Jump for me", Some(Move::Go))],
            mutes_button: self.by_hand < OWN_JUMPS,
            ..View::default()
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        (self.jumps == self.last()).then(|| {
            let (score, cells) = (self.visited(), self.board.jumper.states());
            let mut lesson = if !self.is_closed() {
                "Every jump works the same way, however large the board.".into()
            } else if self.route[self.last()] != self.route[0] {
                "You are caught in a loop that misses the start. That can only happen when two cells share a label.".into()
            } else {
                format!("Home! This loop, or *cycle*, visits *{score}* of the {cells} cells.")
            };
            let did_enough = self.by_hand >= OWN_JUMPS.min(self.last());
            lesson += if did_enough { "" } else { " Make three jumps yourself for three stars." };
            let stars = if did_enough { 3 } else { 1 + u8::from(self.by_hand > 0) };
            Outcome { score: score as u32, best: score as u32, stars, lesson }
        })
    }

    fn hint(&self, already_given: usize) -> (String, Option<Cell>) {
        let (row, column) = self.next().numbers();
        match already_given {
            0 => (
                format!(
                    "The first number counts rows: go *down* to {row}. The second counts columns: go *across* to {column}."
                ),
                None,
            ),
            _ => (
                format!("Tap the cell with the question mark, at {}.", place(self.next())),
                Some(self.next()),
            ),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
