//! Build a pair, starting from any given one: switch terms in and out of two binary rules until
//! the board does what is asked.

use super::board::Board;
use super::facts::{Aim, Hint, Lesson, Meter, Prompt, Switch};
use super::panel::Panel;
use super::round::{Answer, Face, Move, Outcome, Round, Sign, View};
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair, Report};
use crate::core::rule::{Rule, Term};

#[derive(Clone)]
pub struct Switches {
    board: Board,
    diameter: usize,
    /// The terms that each rule may have, besides its first and last cells.
    terms: Vec<Term>,
    /// Bit i is switch i: f's terms, then g's.
    switches: u32,
    wants_maximal: bool,
    flips: usize,
    /// The cell whose twins are being shown.
    tapped: Option<Cell>,
    /// The fewest flips that win.
    par: usize,
}

impl Switches {
    /// From a binary pair of diameter 3 to 5. Terms without a switch are dropped.
    pub fn new(pair: &Pair, board: Board, wants_maximal: bool) -> Self {
        let diameter = pair.diameter();
        let mut terms: Vec<Term> = (1..diameter - 1).map(|place| Term::cell(place, 1)).collect();
        terms.extend((diameter == 4).then(|| Term { exponents: vec![0, 1, 1], coefficient: 1 }));
        terms.extend((diameter == 3).then(|| Term::constant(1)));
        let present = pair
            .rules()
            .iter()
            .flat_map(|rule| terms.iter().map(|term| rule.terms().contains(term)));
        let switches = present.enumerate().map(|(i, on)| u32::from(on) << i).sum();
        let mut round = Self {
            board,
            diameter,
            terms,
            switches,
            wants_maximal,
            flips: 0,
            tapped: None,
            par: 0,
        };
        round.set(switches);
        round.par = (round.nearest_win() ^ switches).count_ones() as usize;
        round
    }

    fn pair(&self, switches: u32) -> Option<Pair> {
        let rule = |bits: u32| {
            let mut terms = vec![Term::cell(0, 1), Term::cell(self.diameter - 1, 1)];
            for (i, term) in self.terms.iter().enumerate() {
                terms.extend((bits >> i & 1 == 1).then(|| term.clone()));
            }
            Rule::from_terms(&Field::binary(), self.diameter, &terms).ok()
        };
        Pair::new(rule(switches)?, rule(switches >> self.terms.len())?).ok()
    }

    fn set(&mut self, switches: u32) {
        if let Some(board) = self.pair(switches).as_ref().and_then(Board::new) {
            (self.board, self.switches) = (board, switches);
        }
    }

    /// The longest loop, if the switches make an orthogonal pair.
    fn longest(&self, switches: u32) -> Option<usize> {
        Some(Report::of(&self.pair(switches)?).longest()? as usize)
    }

    fn target(&self) -> usize {
        self.board.jumper.states() - 1
    }

    fn wins(&self, switches: u32) -> bool {
        self.longest(switches).is_some_and(|cells| !self.wants_maximal || cells == self.target())
    }

    fn nearest_win(&self) -> u32 {
        let wins = (0..1 << (2 * self.terms.len())).filter(|&switches| self.wins(switches));
        wins.min_by_key(|switches| (switches ^ self.switches).count_ones()).unwrap_or(self.switches)
    }

    fn switch(&self, index: usize) -> Switch {
        let term = self.terms[index % self.terms.len()].clone();
        Switch { rule: index / self.terms.len(), term, on: self.switches >> index & 1 == 1 }
    }

    /// The most flips that earn two stars, and three.
    fn allowances(&self) -> [usize; 2] {
        [4 * self.par + 16, 2 * self.par + 6]
    }
}

impl Round for Switches {
    fn aim(&self) -> Aim {
        Aim::Switches { flips: self.allowances()[1] }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        match action {
            Move::Pick(index) if index < 2 * self.terms.len() => {
                self.set(self.switches ^ 1 << index);
                (self.flips, self.tapped) = (self.flips + 1, None);
                Answer::Moved
            }
            Move::Tap(cell) if self.tapped != Some(cell) => {
                self.tapped = Some(cell);
                Answer::Selected
            }
            _ => Answer::Ignored,
        }
    }

    fn view(&self) -> View {
        let clashes = self.board.jumper.repeats();
        let label = self.tapped.map(|cell| self.board.label(cell));
        let mut twins = self.board.cells();
        twins.retain(|&cell| Some(self.board.label(cell)) == label);
        let mut view = match (self.longest(self.switches), label) {
            (Some(longest), _) if self.wants_maximal => {
                let prompt = Prompt::NotMaximal { longest, target: self.target() };
                View { face: Face::Loops, ..View::new(prompt, Meter::LongestLoop, longest) }
            }
            (_, Some(label)) if twins.len() > 1 => View::new(
                Prompt::Twins { cells: twins.len(), label },
                Meter::Clashes,
                clashes.len(),
            ),
            _ => {
                let prompt = Prompt::FlipSwitches { maximal: self.wants_maximal };
                View::new(prompt, Meter::Clashes, clashes.len())
            }
        };
        match twins.len() {
            0 | 1 => view.mark(&clashes, Sign::Clash),
            _ => view.mark(&twins, Sign::Twin),
        }
        view.panel = Panel::Switches((0..2 * self.terms.len()).map(|i| self.switch(i)).collect());
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let cells = self.longest(self.switches).filter(|_| self.wins(self.switches))?;
        let stars = 1 + self.allowances().iter().filter(|&&most| self.flips <= most).count() as u8;
        let lesson = match self.wants_maximal {
            true => Lesson::Maximal { cells, is_over_par: stars < 3 },
            false => Lesson::Orthogonal { is_over_par: stars < 3 },
        };
        Some(Outcome::solved(cells, stars, lesson))
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        match already_given {
            0 if self.longest(self.switches).is_none() => Hint::DifferInOneCell,
            0 => Hint::ExchangeRules,
            _ => {
                let first_difference = (self.nearest_win() ^ self.switches).trailing_zeros();
                Hint::Flip(self.switch(first_difference as usize % (2 * self.terms.len())))
            }
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
