//! Build a pair: switch terms in and out of two binary rules until the board does what is asked.

use super::round::{Answer, Board, Move, Outcome, Round, Sign, Switch, View, reads};
use crate::core::dynamics::{Cell, Pair, Report};
use crate::core::rule::{Rule, Term};
use crate::text::words::typeset;

#[derive(Clone)]
pub struct Build {
    board: Board,
    /// The terms that each rule may have, besides its first and last cells.
    terms: Vec<Term>,
    /// Bit i is switch i: f's terms, then g's.
    switches: u32,
    wants_maximal: bool,
    moves: usize,
    /// The cell whose twins are being shown.
    tapped: Option<Cell>,
    /// The fewest moves that win.
    par: usize,
}

impl Build {
    /// From a binary pair of diameter 3 to 5. Terms without a switch are dropped.
    pub fn new(board: Board, wants_maximal: bool) -> Self {
        let d = board.pair.diameter();
        let mut terms: Vec<Term> = (1..d - 1).map(|position| Term::cell(position, 1)).collect();
        terms.extend((d == 4).then(|| Term { exponents: vec![0, 1, 1], coefficient: 1 }));
        terms.extend((d == 3).then(|| Term::constant(1)));
        let present = board
            .pair
            .rules()
            .iter()
            .flat_map(|rule| terms.iter().map(|term| rule.terms().contains(term)));
        let switches = present.enumerate().map(|(i, on)| u32::from(on) << i).sum();
        let mut build =
            Self { board, terms, switches, wants_maximal, moves: 0, tapped: None, par: 0 };
        build.set(switches);
        build.par = (build.nearest_win() ^ switches).count_ones() as usize;
        build
    }

    fn pair(&self, switches: u32) -> Option<Pair> {
        let (field, d) = (self.board.pair.field(), self.board.pair.diameter());
        let rule = |bits: u32| {
            let chosen = self
                .terms
                .iter()
                .enumerate()
                .filter(|(i, _)| bits >> i & 1 == 1)
                .map(|(_, term)| term.clone());
            let terms: Vec<Term> = chosen.chain([Term::cell(0, 1), Term::cell(d - 1, 1)]).collect();
            Rule::from_terms(field, d, &terms).ok()
        };
        Pair::new(rule(switches)?, rule(switches >> self.terms.len())?).ok()
    }

    fn set(&mut self, switches: u32) {
        if let Some(board) = self.pair(switches).as_ref().and_then(Board::new) {
            (self.board, self.switches) = (board, switches);
        }
    }

    fn wins(&self, pair: &Pair) -> bool {
        let report = Report::of(pair);
        if self.wants_maximal { report.is_maximal() } else { report.is_orthogonal() }
    }

    fn nearest_win(&self) -> u32 {
        let wins = (0..1 << (2 * self.terms.len()))
            .filter(|&switches| self.pair(switches).is_some_and(|pair| self.wins(&pair)));
        wins.min_by_key(|switches| (switches ^ self.switches).count_ones()).unwrap_or(self.switches)
    }

    fn switch(&self, index: usize) -> Switch {
        let term = typeset(&self.terms[index % self.terms.len()].spelled());
        Switch { rule: index / self.terms.len(), term, on: self.switches >> index & 1 == 1 }
    }

    fn longest(&self) -> usize {
        self.board.cycles().map_or(0, |cycles| cycles.longest() as usize)
    }
}

impl Round for Build {
    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        match action {
            Move::Toggle(index) if index < 2 * self.terms.len() => {
                self.set(self.switches ^ 1 << index);
                (self.moves, self.tapped) = (self.moves + 1, None);
            }
            Move::Tap(cell) if self.tapped != Some(cell) => self.tapped = Some(cell),
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let (clashes, target) = (self.board.jumper.repeats(), self.board.jumper.states() - 1);
        let label = self.tapped.map(|cell| self.board.label(cell));
        let twins: Vec<Cell> = self
            .board
            .jumper
            .cells()
            .filter(|&cell| Some(self.board.label(cell)) == label)
            .collect();
        let prompt = match (label, clashes.len()) {
            (Some(label), _) if twins.len() > 1 => format!("These {} cells all read {}. That is a clash. Flip a *switch* below to rewrite the labels.", twins.len(), reads(label)),
            (_, 0) => format!("No clashes. Each letter marks one cycle, and the longest has *{}* cells. Flip *switches* to reach *{target}*.", self.longest()),
            _ if self.wants_maximal => format!("Flip the *switches* until no label repeats (marked *!*) and one cycle visits *{target}* cells."),
            _ => "Two recipes write the top and bottom numbers. Flip their *switches* until no label repeats (marked *!*).".into(),
        };
        let has_cycles = self.wants_maximal && clashes.is_empty();
        let meter =
            if has_cycles { ("Longest cycle", self.longest()) } else { ("Clashes", clashes.len()) };
        let signs = if twins.len() > 1 { (twins, Sign::Twin) } else { (clashes, Sign::Clash) };
        View {
            prompt,
            goal: "A recipe, or rule, spells a cell's row and column in 0s and 1s, called x₁, x₂, …, and adds up the ones that are switched on.".into(),
            meter,
            reveals_cycles: has_cycles,
            signs: signs.0.into_iter().map(|cell| (cell, signs.1)).collect(),
            switches: (0..2 * self.terms.len()).map(|index| self.switch(index)).collect(),
            ..View::default()
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        self.wins(&self.board.pair).then(|| {
            let score = self.longest() as u32;
            let lesson = if self.wants_maximal {
                format!("One cycle visits *{score}* cells, all but one. A pair of recipes like this is called *maximal*.")
            } else {
                "The recipes now differ just enough for every label to appear once. Such a pair is called *orthogonal*.".into()
            };
            let stars = 1 + u8::from(self.moves <= 4 * self.par + 16) + u8::from(self.moves <= 2 * self.par + 6);
            Outcome { score, best: score, stars, lesson }
        })
    }

    fn hint(&self, already_given: usize) -> (String, Option<Cell>) {
        let words = match already_given {
            0 if self.longest() == 0 => "Recipes that are too alike write the same numbers. Make the two rows of switches differ in *x₂ alone*.".into(),
            0 => "Small changes reshuffle every cycle, and order matters: try giving each recipe the *other's* switches.".into(),
            _ => {
                let index = (self.nearest_win() ^ self.switches).trailing_zeros() as usize % (2 * self.terms.len());
                let Switch { rule, term, on } = self.switch(index);
                format!("Switch *{term}* {} for the *{} numbers*.", if on { "off" } else { "on" }, ["top", "bottom"][rule])
            }
        };
        (words, None)
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
