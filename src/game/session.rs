//! One attempt at a level: undo, restart, hints and stars, whatever the kind of round.

use super::level::Level;
use super::round::{Answer, Board, Move, Outcome, Round, Sign, View};
use crate::core::dynamics::Cell;

pub struct Game {
    first: Box<dyn Round>,
    round: Box<dyn Round>,
    history: Vec<Box<dyn Round>>,
    /// These outlast an undo, or undoing would buy stars back.
    slips: usize,
    helped: bool,
    /// Hints since the last move.
    hints: usize,
    remark: Option<Remark>,
}

/// The answer to a wrong move or to a request for a hint. The next move clears it.
struct Remark {
    words: String,
    sign: Option<(Cell, Sign)>,
    path: Vec<Cell>,
}

impl Game {
    pub fn new(level: &Level) -> Self {
        Self::from_round(level.round())
    }

    pub fn play(&mut self, action: Move) {
        match action {
            Move::Restart => *self = Self::from_round(self.first.copy()),
            Move::Undo => {
                let Some(earlier) = self.history.pop() else { return };
                // Where labels are face down, a move that is taken back has still shown something.
                self.helped |= earlier.view().face_up.map(|cells| cells.len())
                    != self.round.view().face_up.map(|cells| cells.len());
                (self.round, self.remark, self.hints) = (earlier, None, 0);
            }
            _ if self.round.outcome().is_some() => {}
            Move::Hint => {
                let (words, cell) = self.round.hint(self.hints);
                self.remark = Some(Remark {
                    words,
                    sign: cell.map(|cell| (cell, Sign::Hint)),
                    path: Vec::new(),
                });
                self.helped |= self.hints > 0;
                self.hints += 1;
            }
            Move::Tap(cell) if self.board().pair.check_cell(cell).is_err() => {}
            _ => {
                let before = self.round.copy();
                match self.round.play(action) {
                    Answer::Ignored => {}
                    Answer::Moved => {
                        self.history.push(before);
                        (self.remark, self.hints) = (None, 0);
                    }
                    Answer::Wrong { words, path } => {
                        let sign = if let Move::Tap(cell) = action {
                            Some((cell, Sign::Wrong))
                        } else {
                            None
                        };
                        self.remark = Some(Remark { words, sign, path });
                        self.slips += 1;
                    }
                }
            }
        }
    }

    pub fn board(&self) -> &Board {
        self.round.board()
    }

    pub fn view(&self) -> View {
        let mut view = self.round.view();
        if let Some(remark) = &self.remark {
            view.prompt = remark.words.clone();
            view.signs.extend(remark.sign);
            if !remark.path.is_empty() {
                (view.path, view.position) = (remark.path.clone(), remark.path.first().copied());
            }
        }
        view
    }

    /// One slip is forgiven, and so is a hint that only teaches.
    pub fn outcome(&self) -> Option<Outcome> {
        let most = match self.slips {
            0..=1 if !self.helped => 3,
            0..=4 => 2,
            _ => 1,
        };
        self.round.outcome().map(|outcome| Outcome { stars: outcome.stars.min(most), ..outcome })
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    fn from_round(round: Box<dyn Round>) -> Self {
        Self {
            first: round.copy(),
            round,
            history: Vec::new(),
            slips: 0,
            helped: false,
            hints: 0,
            remark: None,
        }
    }
}
