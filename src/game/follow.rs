//! Follow the labels: tap the cell that your label names.

use std::rc::Rc;

use super::board::Board;
use super::facts::{Aim, Button, Ending, Hint, Lesson, Meter, Prompt, Slip};
use super::round::{Answer, Move, Outcome, Round, View};
use crate::core::dynamics::Cell;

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
        let route = limit.map_or_else(|| board.lap(start), |jumps| board.path(start, jumps));
        Self { board, route: route.into(), guide, jumps: 0, by_hand: 0 }
    }

    fn last(&self) -> usize {
        self.route.len() - 1
    }

    fn ending(&self) -> Ending {
        match self.route[..self.last()].iter().position(|&cell| cell == self.route[self.last()]) {
            Some(0) => Ending::Home,
            Some(_) => Ending::Caught,
            None => Ending::After(self.last()),
        }
    }

    fn visited(&self) -> usize {
        let is_new = self.jumps < self.last() || matches!(self.ending(), Ending::After(_));
        self.jumps + usize::from(is_new)
    }

    fn next(&self) -> Cell {
        self.board.label(self.route[self.jumps])
    }

    fn own_jumps(&self) -> usize {
        OWN_JUMPS.min(self.last())
    }
}

impl Round for Follow {
    fn aim(&self) -> Aim {
        Aim::Follow { ending: self.ending(), by_hand: self.own_jumps() }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let (here, label) = (self.route[self.jumps], self.next());
        match action {
            Move::Go => self.jumps = self.last(),
            Move::Tap(cell) if cell == label => {
                (self.jumps, self.by_hand) = (self.jumps + 1, self.by_hand + 1)
            }
            Move::Tap(tapped) if tapped != here => {
                let slip = if (tapped.row, tapped.column) == (label.column, label.row) {
                    Slip::RowAndColumnSwapped { label }
                } else if [label, here].contains(&self.board.label(tapped)) {
                    Slip::ReadTheLabels { label }
                } else {
                    Slip::WrongCell { tapped, label }
                };
                return Answer::Wrong { slip, path: Vec::new() };
            }
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let (label, guide) = (self.next(), self.guide);
        let prompt = match self.jumps {
            0 if guide => Prompt::FirstJump { label },
            _ => Prompt::Jump { label, guide },
        };
        View {
            start: Some(self.route[0]),
            path: self.route[..=self.jumps].to_vec(),
            is_walk: true,
            guide: guide && self.jumps < self.last(),
            buttons: vec![(Button::JumpForMe, Some(Move::Go))],
            mutes_button: self.by_hand < OWN_JUMPS,
            ..View::new(prompt, Meter::CellsVisited, self.visited())
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        (self.jumps == self.last()).then(|| {
            let (visited, cells) = (self.visited(), self.board.jumper.states());
            let did_enough = self.by_hand >= self.own_jumps();
            let stars = if did_enough { 3 } else { 1 + u8::from(self.by_hand > 0) };
            let lesson = Lesson::Followed { ending: self.ending(), visited, cells, did_enough };
            Outcome::solved(visited, stars, lesson)
        })
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        match already_given {
            0 => Hint::CountDownAndAcross { label: self.next() },
            _ => Hint::TryCell(self.next()),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
