//! Build a pair, first part: work out a label by sliding a rule's window over its cell's bits.

use super::board::Board;
use super::facts::{Aim, Button, Hint, Lesson, Meter, Prompt, Slip};
use super::panel::{Panel, Strip};
use super::round::{Answer, Face, Move, Outcome, Round, Sign, View};
use crate::core::dynamics::{Cell, Pair};
use crate::core::rule::Term;

#[derive(Clone)]
pub struct Window {
    board: Board,
    pair: Pair,
    /// The numbers to work out: a cell, and 0 for its top number or 1 for its bottom one.
    numbers: Vec<(Cell, usize)>,
    /// The bits that the player has written, over all the numbers.
    written: usize,
}

impl Window {
    /// For a binary pair. With one rule, only the top numbers are shown and asked for.
    pub fn new(pair: &Pair, cells: &[Cell], rules: usize) -> Option<Self> {
        let mut numbers = Vec::new();
        for &cell in cells {
            numbers.extend((0..rules).map(|rule| (cell, rule)));
        }
        Some(Self { board: Board::new(pair)?, pair: pair.clone(), numbers, written: 0 })
    }

    fn is_top_only(&self) -> bool {
        self.numbers.iter().all(|number| number.1 == 0)
    }

    fn bits_left(&self) -> usize {
        self.numbers.len() * self.pair.block() - self.written
    }

    /// The bits that a rule writes for a cell.
    fn answer(&self, (cell, rule): (Cell, usize)) -> Vec<u8> {
        self.pair.rules()[rule].slide(&self.pair.state(cell)).collect()
    }

    fn strip(&self) -> Strip {
        let block = self.pair.block();
        let current = (self.written / block).min(self.numbers.len() - 1);
        let (cell, rule) = self.numbers[current];
        let places = |term: &Term| {
            (0..term.exponents.len()).filter(|&place| term.exponents[place] > 0).collect()
        };
        // In the order of their first bits, as they stand in the window.
        let all: Vec<Vec<usize>> = self.pair.rules()[rule].terms().iter().map(places).collect();
        let mut terms = Vec::new();
        for first in 0..=block {
            terms.extend(all.iter().filter(|term| term.first() == Some(&first)).cloned());
        }
        let written = self.answer((cell, rule))[..self.written - current * block].to_vec();
        let (label, done) = (self.board.label(cell), &self.numbers[..self.written / block]);
        let number =
            |rule: usize| done.contains(&(cell, rule)).then(|| [label.row, label.column][rule] + 1);
        Strip {
            cell,
            rule,
            terms,
            bits: self.pair.state(cell),
            written,
            numbers: [0, 1].map(number),
        }
    }

    fn prompt(&self, strip: &Strip) -> Prompt {
        match self.written / self.pair.block() {
            _ if !strip.written.is_empty() => Prompt::NextWindow,
            0 if strip.terms.iter().any(|term| term.len() > 1) => Prompt::Product,
            0 if self.is_top_only() => Prompt::WarmUp,
            0 => Prompt::FirstWindow,
            done => {
                let (cell, rule) = self.numbers[done - 1];
                let label = self.board.label(cell);
                Prompt::Spelled { number: [label.row, label.column][rule] + 1 }
            }
        }
    }
}

impl Round for Window {
    fn aim(&self) -> Aim {
        Aim::WorkOut
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Pick(bit @ 0..=1) = action else { return Answer::Ignored };
        let strip = self.strip();
        if usize::from(self.answer((strip.cell, strip.rule))[strip.written.len()]) != bit {
            return Answer::Wrong {
                slip: Slip::WrongBit { terms: strip.values() },
                path: Vec::new(),
            };
        }
        self.written += 1;
        Answer::Moved
    }

    fn view(&self) -> View {
        let strip = self.strip();
        let mut view = View::new(self.prompt(&strip), Meter::BitsLeft, self.bits_left());
        let unknown = &self.numbers[self.written / self.pair.block()..];
        let is_known = |cell: &Cell| unknown.iter().all(|number| number.0 != *cell);
        view.face_up = Some(self.board.jumper.cells().filter(is_known).collect());
        for (cell, _) in self.numbers.iter().filter(|number| number.1 == 0 && is_known(&number.0)) {
            view.signs.push((*cell, Sign::Right));
        }
        if self.is_top_only() {
            view.face = Face::TopNumbers;
        }
        let write = |bit: u8| (Button::Write(bit), Some(Move::Pick(bit.into())));
        view.buttons = vec![write(0), write(1)];
        (view.position, view.panel) = (Some(strip.cell), Panel::Window(strip));
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let lesson = Lesson::WorkedOut { label: self.board.label(self.numbers.last()?.0) };
        (self.bits_left() == 0).then(|| Outcome::solved(self.written, 3, lesson))
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        match already_given {
            0 => Hint::AddTheNamedBits,
            _ => Hint::Sum { terms: self.strip().values() },
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
