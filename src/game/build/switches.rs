//! Switch terms in and out of two binary rules, and watch the labels, until the board does what is asked.

use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair, Report};
use crate::core::rule::{Rule, Term};
use crate::game::shell::*;
use crate::game::{Board, Mark, Picture};

/// A term that can be switched into or out of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    /// 0 for the top rule, and 1 for the bottom one.
    pub rule: usize,
    pub term: Term,
    pub on: bool,
}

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
    /// How many different winning settings to find, and those found so far.
    wanted: usize,
    found: Vec<u32>,
    is_repeat: bool,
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
            wanted: 1,
            found: Vec::new(),
            is_repeat: false,
        };
        round.par = (round.nearest_win() ^ switches).count_ones() as usize;
        round.set(switches);
        round
    }

    /// The same round, with so many boards to find. Half of them lie beyond a collision, two flips away.
    pub fn collecting(self, wanted: usize) -> Self {
        Self { wanted, par: 2, ..self }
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
        self.is_repeat = self.found.contains(&switches);
        if !self.is_repeat && self.wins(switches) {
            self.found.push(switches);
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
        let wins = (0..1 << (2 * self.terms.len()))
            .filter(|switches| !self.found.contains(switches) && self.wins(*switches));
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

impl Mode for Switches {
    fn rules(&self) -> Rules {
        let stars = say!("play-switches-stars", count = self.allowances()[1]);
        Rules::new(Kind::Build, self.board.side(), vec![say!("play-switches-rule"), stars])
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
                Answer::Begun
            }
            _ => Answer::Ignored,
        }
    }

    fn view(&self) -> View {
        let (clashes, picture) = (self.board.jumper.repeats(), Picture::of(&self.board));
        let label = self.tapped.map(|cell| self.board.label(cell));
        let twins = self.tapped.map(|cell| self.board.twins(cell)).unwrap_or_default();
        let mut view = match (self.longest(self.switches), label) {
            _ if self.is_repeat => View::new(say!("play-switches-old"), picture),
            (Some(_), _) if !self.wants_maximal => {
                View::new(say!("play-switches-more", count = self.wanted), picture)
            }
            (Some(count), _) => {
                let sentence = say!("play-switches-short", count = count, best = self.target());
                View::new(sentence, Picture { path: self.board.longest_lap(), ..picture })
            }
            (_, Some(label)) if twins.len() > 1 => {
                let sentence = say!("play-switches-twins", count = twins.len()).reading(label);
                View::new(sentence, picture.marked(twins, Mark::Wrong))
            }
            _ => View::new(say!("play-switches-prompt"), picture.marked(clashes, Mark::Wrong)),
        };
        let (flips, allowed) = (self.flips, self.allowances()[1]);
        view.meter = Some(match (self.found.len(), self.wanted) {
            (_, 1) => say!("play-switches-flips", flips = flips, allowed = allowed),
            (count, most) => {
                say!(
                    "play-switches-found",
                    count = count,
                    most = most,
                    flips = flips,
                    allowed = allowed
                )
            }
        });
        view.panel = Panel::Switches((0..2 * self.terms.len()).map(|i| self.switch(i)).collect());
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let count = self.longest(self.switches).filter(|_| self.found.len() >= self.wanted)?;
        let stars = 1 + self.allowances().iter().filter(|&&most| self.flips <= most).count() as u8;
        let moral = match stars {
            3 if self.wants_maximal => say!("play-maximal"),
            3 => say!("play-orthogonal"),
            _ => say!("play-switches-stars", count = self.allowances()[1]),
        };
        let title = say!("play-pair-title", count = count);
        let picture = Picture { path: self.board.longest_lap(), ..Picture::of(&self.board) };
        Some(Outcome { stars, ..Outcome::solved(count, title, moral, picture) })
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let ask = match self.longest(self.switches) {
            None => say!("play-switches-ask"),
            Some(_) => say!("play-switches-ask-loop"),
        };
        let first_difference = (self.nearest_win() ^ self.switches).trailing_zeros() as usize;
        let index = first_difference % (2 * self.terms.len());
        let (rule, place) = (index / self.terms.len(), index % self.terms.len());
        let show = say!("play-switches-show", rule = ["top", "bottom"][rule], number = place + 1);
        Hint { ask: Remark::new(ask), show: Remark::new(show).then([Move::Pick(index)]) }
    }

    /// The flip that makes the two rules alike, so that labels collide.
    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        let flip =
            (0..2 * self.terms.len()).find(|i| self.longest(self.switches ^ 1 << i).is_none());
        let step = Remark::new(say!("play-switches-lesson")).then(flip.map(Move::Pick));
        (self.flips == 0).then_some(step)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
