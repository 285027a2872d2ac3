//! What a mode gives the shell: its moves, its picture, its hint and its outcome.

use std::rc::Rc;

use super::{Move, Say, View};
use crate::core::dynamics::Cell;
use crate::game::fill::Side;
use crate::game::{Line, Mark, Picture};

pub trait Mode {
    fn rules(&self) -> Rules;
    /// Any cell in the move is on the board.
    fn play(&mut self, action: Move) -> Answer;
    fn view(&self) -> View;
    /// `Some` once the round is over. Slips and hints are the shell's to count.
    fn outcome(&self) -> Option<Outcome>;
    /// Asked only while the round lasts. `pencilled` has the cells that the player has marked.
    fn hint(&self, pencilled: &[Cell]) -> Hint;
    /// The move that teaches the mode on its first board, while that is still to be made.
    fn lesson(&self, _pencilled: &[Cell]) -> Option<Step> {
        None
    }
    /// The round as Undo should restore it.
    fn copy(&self) -> Box<dyn Mode>;
}

/// A round before its first move.
#[derive(Clone)]
pub struct Level {
    pub(in crate::game) mode: Rc<dyn Mode>,
    pub(in crate::game) is_taught: bool,
}

/// The kinds of level, as their titles tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Follow,
    Back,
    Fill,
    Trap,
    Join,
    Choose,
    Build,
}

/// What holds for a whole round.
#[derive(Clone, Debug, PartialEq)]
pub struct Rules {
    pub kind: Kind,
    pub side: usize,
    /// A paragraph each.
    pub text: Vec<Say>,
    /// Wrong answers that cost nothing. There are none where a second guess would often be lucky.
    pub spare_slips: usize,
    /// Moves that spend something to learn something cannot be taken back.
    pub allows_undo: bool,
    pub pencil: Option<Pencil>,
}

/// What a tap or a key does while the pencil is in hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pencil {
    Notes,
    Crosses { is_in_hand: bool },
    Dots,
}

/// How a move went.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Moved,
    /// Half a move was made, which Undo passes over.
    Begun,
    /// Only the selection moved, which is not worth storing.
    Pointed,
    /// A wrong answer, which may cost a star.
    Wrong(Remark),
    /// The rules forbid this move. It costs nothing.
    Refused(Remark),
    /// The move means nothing here.
    Ignored,
}

/// A sentence, and what it points at on the board.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub sentence: Say,
    pub marks: Vec<(Cell, Mark)>,
    pub lines: Vec<Line>,
    pub beams: Option<Cell>,
    pub path: Vec<Cell>,
    /// The half to select.
    pub half: Option<(Cell, Side)>,
}

/// A good move, and why it is one.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub remark: Remark,
    pub moves: Vec<Move>,
}

/// A hint first asks, which is free, and then shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub ask: Remark,
    pub show: Step,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub score: usize,
    pub best: usize,
    /// From 1 to 3.
    pub stars: u8,
    pub title: Say,
    /// What the round was there to show.
    pub moral: Say,
    /// The finished board. Its path is the tour to draw.
    pub picture: Picture,
}

impl Level {
    pub(in crate::game) fn of(mode: impl Mode + 'static) -> Self {
        Self { mode: Rc::new(mode), is_taught: false }
    }
}

impl Rules {
    pub(in crate::game) fn new(kind: Kind, side: usize, text: Vec<Say>) -> Self {
        Self { kind, side, text, spare_slips: 0, allows_undo: true, pencil: None }
    }
}

impl Remark {
    pub fn new(sentence: Say) -> Self {
        let (marks, lines, path) = Default::default();
        Self { sentence, marks, lines, path, beams: None, half: None }
    }

    pub fn marking(mut self, cells: impl IntoIterator<Item = Cell>, mark: Mark) -> Self {
        self.marks.extend(cells.into_iter().map(|cell| (cell, mark)));
        self
    }

    pub fn along(mut self, line: Line) -> Self {
        self.lines.push(line);
        self
    }

    pub fn then(self, moves: impl IntoIterator<Item = Move>) -> Step {
        Step { remark: self, moves: moves.into_iter().collect() }
    }
}

impl Step {
    pub fn tap(sentence: Say, cell: Cell) -> Self {
        Remark::new(sentence).marking([cell], Mark::Target).then([Move::Tap(cell)])
    }

    /// The same move, in other words.
    pub fn saying(mut self, sentence: Say) -> Self {
        self.remark.sentence = sentence;
        self
    }
}

impl Outcome {
    /// For a round that ends only with the best score.
    pub(in crate::game) fn solved(score: usize, title: Say, moral: Say, picture: Picture) -> Self {
        Self { score, best: score, stars: 3, title, moral, picture }
    }
}
