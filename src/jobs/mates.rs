//! The best mates of one rule or of a pair, for Explore.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once};
use crate::core::Error;
use crate::core::pairing::{Candidates, MateSearch, Ranking, RuleSet, Rules};
use crate::core::parse::{PairText, ParseError};
use crate::core::rule::{Kind, Rule};
use crate::text::mates as words;

/// How many mates are listed.
const LISTED: usize = 100;
/// How many linear rules are tried where there are too many to try them all.
const FIRST_FEW: u128 = 256;
/// The list so far is sent after the first unit, and then after every so many.
const UNITS_PER_OUTPUT: usize = 32;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mates {
    /// How many there are; empty until the search has ended.
    pub count: String,
    /// The longest cycle, and whether it is proved best; empty until then, or if there is no mate.
    pub ranking: String,
    pub is_proved: bool,
    /// Says so if f and g are not orthogonal to each other.
    pub clash: Option<String>,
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
    /// At d = 2, its entries row by row, counted from 0.
    pub square: Option<Vec<u8>>,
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
    // The one text may hold both squares.
    let (both, alone) = (text.read(), || whole.read());
    let blank = blank.filter(|_| both.is_err());
    let (pair, readings) = match both.or_else(|_| alone()) {
        Ok(read) => read,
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
        clash: words::clash(&given),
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
    let search = MateSearch::new(&given, blank.unwrap_or(1), &candidates);
    let (mut ranking, mut unit, name) = (Ranking::new(LISTED), 0, names[0]);
    let is_square = readings.iter().any(|reading| reading.is_square);
    Box::new(move || {
        if unit < search.units() {
            search.run(unit, &mut ranking);
        }
        unit += 1;
        let done = unit >= search.units();
        if done {
            mates.count = words::count(ranking.count, &candidates, whom);
            mates.ranking = words::ranking(&ranking, &candidates, name).unwrap_or_default();
            mates.is_proved = words::is_proved(&ranking, &candidates);
        }
        let mate = |(longest, rule): &(u128, Rule)| Mate {
            text: spelled(rule, is_square, whole.mirrored),
            square: rule.entries(),
            longest: *longest,
            maximal: *longest >= pair.last_state(),
        };
        let output = (done || unit % UNITS_PER_OUTPUT == 1).then(|| {
            let (best, is_cut) =
                (ranking.best.iter().map(mate).collect(), ranking.count > LISTED as u128);
            Ok(Mates { best, is_cut, ..mates.clone() }.into())
        });
        Slice { progress: unit as f64 / search.units().max(1) as f64, output, done }
    })
}

/// A text for the mate that reads as meant beside the given rule.
fn spelled(rule: &Rule, is_beside_square: bool, mirrored: bool) -> String {
    match rule.square() {
        Some(square) if is_beside_square || rule.kind() == Kind::Nonlinear => {
            square.replace('/', "\n").replace(',', " ")
        }
        // The switch would mirror a code, and leaves a formula as it is.
        _ if mirrored => rule.anf(),
        _ => rule.spelling(),
    }
}

/// Every rule, or else every linear one, or else the first few of those.
fn widest_candidates(rule: &Rule) -> Result<Candidates, Error> {
    Candidates::new(Rules::All, rule).or_else(|error| {
        let set = RuleSet::new(Rules::Linear, rule.field().ok_or(error)?, rule.diameter())?;
        Ok(Candidates::new(Rules::Linear, rule).unwrap_or(Candidates::Set(set, FIRST_FEW)))
    })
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
        let seven = "0123456/3016245/6530124/4265301/5401632/1342560/2654013";
        let sevens = [PairText::new(2, seven, ""), PairText::new(2, "", seven)];
        let rules =
            [PairText::new(2, "", "42330"), PairText::new(2, "X^9 + X + 1", " "), mirrored, square];
        for text in rules.into_iter().chain(sevens) {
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

    #[test]
    fn the_best_is_proved_only_when_every_candidate_was_tried() {
        let ranking = |f| finished(&PairText::new(2, f, "")).ranking.clone();
        assert!(ranking("150").ends_with("is 15. It is proved that no mate does better."));
        assert!(ranking("X^23 + 1").ends_with("only the best found."));
        assert!(finished(&PairText::new(2, "150", "105")).clash.is_some());
        assert_eq!(finished(&PairText::new(2, "150", "90")).clash, None);
    }
}
