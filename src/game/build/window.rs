//! Work out a label by sliding each rule's window over its cell's bits.

use crate::core::dynamics::{Cell, Pair};
use crate::core::rule::Term;
use crate::game::shell::*;
use crate::game::{Board, Mark, Picture};

#[derive(Clone)]
pub struct Window {
    board: Board,
    pair: Pair,
    /// The numbers to work out: a cell, and 0 for its top number or 1 for its bottom one.
    numbers: Vec<(Cell, usize)>,
    /// The bits that the player has written, over all the numbers.
    written: usize,
}

/// One number being worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strip {
    pub cell: Cell,
    /// 0 for the top rule, and 1 for the bottom one.
    pub rule: usize,
    /// The rule is their sum. Each is the product of the window's bits at these places.
    pub terms: Vec<Vec<usize>>,
    /// The row's bits, then the column's.
    pub bits: Vec<u8>,
    /// The window starts at the bit with this many before it.
    pub written: Vec<u8>,
}

impl Window {
    /// For a binary pair.
    pub fn new(pair: &Pair, cells: &[Cell]) -> Option<Self> {
        let numbers = cells.iter().flat_map(|&cell| [(cell, 0), (cell, 1)]).collect();
        Some(Self { board: Board::new(pair)?, pair: pair.clone(), numbers, written: 0 })
    }

    fn bits_left(&self) -> usize {
        self.numbers.len() * self.pair.block() - self.written
    }

    fn strip(&self) -> Strip {
        let block = self.pair.block();
        let current = (self.written / block).min(self.numbers.len() - 1);
        let (cell, rule) = self.numbers[current];
        let places = |term: &Term| {
            (0..term.exponents.len()).filter(|&place| term.exponents[place] > 0).collect()
        };
        // In the order of their first bits, as they stand in the window.
        let mut terms: Vec<Vec<usize>> =
            self.pair.rules()[rule].terms().iter().map(places).collect();
        terms.sort();
        let bits = self.pair.state(cell);
        let written =
            self.pair.rules()[rule].slide(&bits).take(self.written - current * block).collect();
        Strip { cell, rule, terms, bits, written }
    }

    /// The next bit, and the sum that gives it.
    fn answer(&self) -> Step {
        let Strip { terms, bits, written, .. } = self.strip();
        let value =
            |term: &Vec<usize>| term.iter().map(|&place| bits[written.len() + place]).product();
        let values: Vec<u8> = terms.iter().map(value).collect();
        let (total, spelled): (u8, Vec<_>) =
            (values.iter().sum(), values.iter().map(u8::to_string).collect());
        let sum = format!("{} = {total}", spelled.join(" + "));
        let sentence = say!("play-window-sum", sum = sum, bit = total % 2);
        Remark::new(sentence).then([Move::Pick(usize::from(total % 2))])
    }
}

impl Mode for Window {
    fn rules(&self) -> Rules {
        let rules = Rules::new(Kind::Build, self.board.side(), vec![say!("play-window-rule")]);
        Rules { allows_undo: false, ..rules }
    }

    fn play(&mut self, action: Move) -> Answer {
        match (action, self.answer()) {
            (_, step) if step.moves == [action] => self.written += 1,
            (Move::Pick(0..=1), step) => return Answer::Wrong(step.remark),
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let (strip, done) = (self.strip(), self.written / self.pair.block());
        let sentence = match done.checked_sub(1).map(|last| self.numbers[last]) {
            _ if !strip.written.is_empty() => say!("play-window-next"),
            None if strip.terms.iter().any(|term| term.len() > 1) => say!("play-window-product"),
            None => say!("play-window-first"),
            Some((cell, rule)) => {
                let Cell { row, column } = self.board.label(cell);
                let value = [row, column][rule] as usize;
                say!("play-window-spelled", value = value, number = value + 1)
            }
        };
        let is_known = |cell: &Cell| self.numbers[done..].iter().all(|number| number.0 != *cell);
        let face_up = Some(self.board.jumper.cells().filter(is_known).collect());
        let picture = Picture { face_up, token: Some(strip.cell), ..Picture::of(&self.board) };
        let mut view = View { panel: Panel::Window(strip), ..View::new(sentence, picture) };
        view.meter = Some(say!("play-window-left", count = self.bits_left()));
        for bit in 0..2usize {
            view.offer(say!("play-window-write", bit = bit), Weight::Soft, Some(Move::Pick(bit)));
        }
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let cell = self.numbers.last().filter(|_| self.bits_left() == 0)?.0;
        let picture = Picture { path: self.board.path(cell, 1), ..Picture::of(&self.board) };
        let title = say!("play-window-title").reading(self.board.label(cell));
        let picture = picture.marked([cell], Mark::Picked);
        Some(Outcome::solved(self.written, title, say!("play-window-moral"), picture))
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        Hint { ask: Remark::new(say!("play-window-ask")), show: self.answer() }
    }

    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        (self.written == 0).then(|| self.answer().saying(say!("play-window-first")))
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
