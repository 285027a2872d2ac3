//! The best mates of one rule or of a pair, for Explore.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once};
use crate::core::Error;
use crate::core::dynamics::Pair;
use crate::core::pairing::{Candidates, Judge, MateSearch, RuleSet, Rules};
use crate::core::parse::{PairText, ParseError};
use crate::core::rule::{Kind, Rule};
use crate::text::mates as words;

/// How many mates are listed.
const LISTED: usize = 100;
/// How many linear rules are tried where there are too many to try them all.
const FIRST_FEW: u128 = 256;
/// A slice tries about as many candidates as have this many states, or matrix entries, among them.
const SLICE_WORK: u128 = 1 << 16;
/// The list so far is sent after this many slices.
const SLICES_PER_OUTPUT: u32 = 64;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mates {
    /// How many there are; empty until the search has ended.
    pub count: String,
    /// Whether each given square is orthogonal to its transpose.
    pub transposes: Vec<String>,
    /// Longest cycle first.
    pub best: Vec<Mate>,
    pub is_cut: bool,
    /// The q and d at which a mate's text reads as meant.
    pub q: u32,
    pub diameter: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mate {
    pub text: String,
    pub longest: u128,
    pub maximal: bool,
}

/// A mate takes the place of the rule whose text is blank, and otherwise that of g.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindMates(pub PairText);

impl Job for FindMates {
    type Output = Result<Rc<Mates>, ParseError>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(search(&self.0))
    }
}

/// Gives the best so far, and at the end the count.
fn search(text: &PairText) -> Task<Result<Rc<Mates>, ParseError>> {
    let blank = text.rules.iter().position(|rule| rule.trim().is_empty());
    let mut whole = text.clone();
    if let Some(blank) = blank {
        whole.rules[blank] = text.rules[1 - blank].clone();
    }
    let pair = match whole.pair() {
        Ok(pair) => pair,
        Err(error) => {
            let rule = blank.map_or(error.rule, |blank| error.rule.map(|_| 1 - blank));
            return at_once(Err(ParseError { rule, ..error }));
        }
    };
    let places: Vec<usize> = (0..2).filter(|&place| Some(place) != blank).collect();
    let given: Vec<Rule> = places.iter().map(|&place| pair.rules()[place].clone()).collect();
    let names: Vec<&str> = places.iter().map(|&place| ["f", "g"][place]).collect();
    let whom = if blank.is_some() { names[0] } else { "both f and g" };
    let mut mates = Mates {
        transposes: names.iter().zip(&given).map(|(n, rule)| words::transpose(n, rule)).collect(),
        q: pair.q(),
        diameter: pair.diameter(),
        ..Mates::default()
    };
    let candidates = match widest_candidates(&given[0]) {
        Ok(candidates) => candidates,
        Err(error) => {
            return at_once(Ok(Mates { count: error.to_string(), ..mates }.into()));
        }
    };
    let (mut search, judge) = (MateSearch::new(&given, &candidates), Judge::new(pair.diameter()));
    let (steps, mut slices, mut found) = (steps_per_slice(&pair), 0, 0);
    Box::new(move || {
        for _ in 0..steps {
            if search.is_finished() {
                break;
            }
            let Some(mate) = search.step() else { continue };
            let [f, g] = if blank == Some(0) { [&mate, &given[0]] } else { [&given[0], &mate] };
            let longest = judge.longest_cycle(f, g).unwrap_or(0);
            mates.offer(&mate, longest, longest >= pair.last_state(), whole.mirrored);
            found += 1;
        }
        let done = search.is_finished();
        if done {
            mates.count = words::count(found, &candidates, whom);
        }
        slices += 1;
        let is_due = done || slices % SLICES_PER_OUTPUT == 0;
        let output = is_due.then(|| Ok(mates.clone().into()));
        Slice { progress: search.progress(), output, done }
    })
}

impl Mates {
    /// Lists the rule, if it is among the best so far.
    fn offer(&mut self, rule: &Rule, longest: u128, maximal: bool, mirrored: bool) {
        let place = self.best.partition_point(|better| better.longest >= longest);
        self.is_cut |= self.best.len() == LISTED;
        if place == LISTED {
            return;
        }
        let text = match rule.square() {
            Some(square) if rule.kind() == Kind::Nonlinear => {
                square.replace('/', "\n").replace(',', " ")
            }
            // The switch would mirror a code, and leaves a formula as it is.
            _ if mirrored => rule.anf(),
            _ => rule.spelling(),
        };
        self.best.insert(place, Mate { text, longest, maximal });
        self.best.truncate(LISTED);
    }
}

/// Every rule, or else every linear one, or else the first few of those.
fn widest_candidates(rule: &Rule) -> Result<Candidates, Error> {
    Candidates::new(Rules::All, rule).or_else(|error| {
        let set = RuleSet::new(Rules::Linear, rule.field().ok_or(error)?, rule.diameter())?;
        Ok(Candidates::new(Rules::Linear, rule).unwrap_or(Candidates::Set(set, FIRST_FEW)))
    })
}

fn steps_per_slice(pair: &Pair) -> u128 {
    let entries = 4 * (pair.block() as u128).pow(2);
    let work = if pair.kind() == Kind::Nonlinear { pair.last_state() } else { entries.max(64) };
    (SLICE_WORK / work).max(1)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::Report;

    fn finished(text: &PairText) -> Rc<Mates> {
        FindMates(text.clone()).finish().unwrap().unwrap()
    }

    #[test]
    fn a_listed_mate_gives_the_cycle_that_it_is_listed_with() {
        let mirrored = PairText { mirrored: true, ..PairText::new(2, "39270", "") };
        let square = PairText::new(2, "", "1 2 3 4/2 1 4 3/3 4 1 2/4 3 2 1");
        for text in
            [PairText::new(2, "", "42330"), PairText::new(2, "X^9 + X + 1", " "), mirrored, square]
        {
            let mates = finished(&text);
            assert!(
                !mates.best.is_empty() && mates.best.is_sorted_by(|a, b| a.longest >= b.longest)
            );
            for mate in &mates.best {
                let mut chosen =
                    PairText { q: mates.q, diameter: Some(mates.diameter), ..text.clone() };
                chosen.rules[usize::from(!text.rules[0].is_empty())] = mate.text.clone();
                let report = Report::of(&chosen.pair().unwrap());
                assert_eq!(
                    (report.longest(), report.is_maximal()),
                    (Some(mate.longest), mate.maximal)
                );
            }
        }
    }

    #[test]
    fn the_count_says_where_it_looked() {
        let count = |f, g| finished(&PairText::new(2, f, g)).count.clone();
        assert_eq!(count("150", ""), "2 of the 4 bipermutive rules are orthogonal to f.");
        assert_eq!(
            count("150", "90"),
            "None of the 4 bipermutive rules is orthogonal to both f and g."
        );
        assert!(count("X^23 + 1", "").contains("of the first 256 linear rules"));
    }
}
