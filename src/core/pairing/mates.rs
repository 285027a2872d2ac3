//! The rules that are orthogonal to all of some given ones, ranked by their longest cycles.

use std::cmp::Reverse;

use super::naming::Namings;
use super::transversals::{self, LARGEST_ORDER, Splittings};
use super::{Judge, RuleSet, Rules};
use crate::core::Error;
use crate::core::rule::{Kind, Rule};

/// A unit tries about as many candidates as have this many states, or matrix entries, among them.
const UNIT_WORK: u128 = 1 << 16;
/// After so many mates of a unit have fallen short of their bounds, it is taken to be out of reach.
/// Otherwise a square with a hidden obstacle would have millions of mates named in vain.
const MISS_LIMIT: u32 = 8;

/// Where mates are looked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Candidates {
    /// So many rules from the start of a set.
    Set(RuleSet, u128),
    /// Every Latin square of this order. Of the q! that differ only in the names of their symbols,
    /// the one with the longest cycle stands for all.
    Squares(u32),
}

/// A search in units, which may run in any order and on any thread.
pub struct MateSearch {
    given: Vec<Rule>,
    /// The mate's place in its pair with the first given rule: 0 for f and 1 for g.
    side: usize,
    source: Source,
}

enum Source {
    Nothing,
    Set {
        rule: Box<dyn Fn(u64) -> Rule + Sync>,
        size: u64,
        per_unit: u64,
        judge: Judge,
        bound: u128,
    },
    Splittings(Splittings),
}

/// What some units have found.
#[derive(Clone)]
pub struct Ranking {
    /// How many mates, apart from namings.
    pub count: u128,
    /// Longest cycle first, and then in the order found.
    pub best: Vec<(u128, Rule)>,
    /// The longest cycle that a naming which was not tried might have.
    untried: u128,
    room: usize,
}

impl Candidates {
    /// The most rules that are tried one by one.
    pub const LIMIT: u128 = 1 << 20;

    /// All such rules that could pair with `rule`, unless they are too many.
    pub fn new(rules: Rules, rule: &Rule) -> Result<Self, Error> {
        let (q, diameter) = (rule.q(), rule.diameter());
        let set = rule.field().map(|field| RuleSet::new(rules, field, diameter)).transpose()?;
        match set {
            Some(set) if set.has_at_most(Self::LIMIT) => {
                let size = set.size().unwrap_or(0);
                Ok(Self::Set(set, size))
            }
            _ if rules == Rules::All && diameter == 2 && q <= LARGEST_ORDER => Ok(Self::Squares(q)),
            None if rules == Rules::Linear => Err(Error::new(format!(
                "No field has {q} elements, so there are no linear rules. Look among all rules."
            ))),
            _ if diameter == 2 => Err(Error::new(format!(
                "The mates of a square are found up to order {}, and this one has order {q}.",
                LARGEST_ORDER
            ))),
            set => {
                let widest =
                    set.and_then(|set| RuleSet::largest_diameter(rules, &set.field, Self::LIMIT));
                Err(Error::new(format!(
                    "Diameter {diameter} is past the limit of 2^20 rules to try.{}",
                    widest.map(|d| format!(" Use a diameter up to {d}.")).unwrap_or_default()
                )))
            }
        }
    }

    /// How many mates each one that is named stands for.
    pub fn weight(&self) -> u128 {
        match self {
            Self::Set(..) => 1,
            Self::Squares(order) => (1..=u128::from(*order)).product(),
        }
    }
}

impl MateSearch {
    /// The given rules, of which there is at least one, share the candidates' q and d.
    pub fn new(given: &[Rule], side: usize, candidates: &Candidates) -> Self {
        let source = match candidates {
            // A square that is not Latin is orthogonal to none.
            _ if !given.iter().all(Rule::is_bipermutive) => Source::Nothing,
            Candidates::Set(set, size) => {
                let (block, q) = (set.diameter as u32 - 1, u128::from(set.field.order()));
                let states = q.saturating_pow(2 * block);
                let is_walked = given.iter().any(|rule| rule.kind() == Kind::Nonlinear);
                let work = if is_walked { states } else { u128::from(4 * block * block) };
                // A linear pair leaves its zero state where it is.
                let is_linear = set.rules == Rules::Linear && given[0].kind() == Kind::Linear;
                Source::Set {
                    rule: Box::new(set.indexed()),
                    size: *size as u64,
                    per_unit: (UNIT_WORK / work.max(64)).max(1) as u64,
                    judge: Judge::new(set.diameter),
                    bound: if states == u128::MAX {
                        states
                    } else {
                        states - u128::from(is_linear)
                    },
                }
            }
            Candidates::Squares(_) => Source::Splittings(Splittings::new(given)),
        };
        Self { given: given.to_vec(), side, source }
    }

    pub fn units(&self) -> usize {
        match &self.source {
            Source::Nothing => 0,
            Source::Set { size, per_unit, .. } => size.div_ceil(*per_unit) as usize,
            Source::Splittings(splittings) => splittings.branches(),
        }
    }

    /// Adds the mates of one unit. Cycles are worked out only for those that could be ranked.
    pub fn run(&self, unit: usize, ranking: &mut Ranking) {
        let first = &self.given[0];
        match &self.source {
            Source::Nothing => {}
            Source::Set { rule, size, per_unit, judge, bound } => {
                let start = unit as u64 * per_unit;
                let is_mate = |g: &Rule| self.given.iter().all(|f| Judge::are_orthogonal(f, g));
                for mate in (start..(start + per_unit).min(*size)).map(rule).filter(is_mate) {
                    ranking.count += 1;
                    if ranking.admits(*bound) {
                        let [f, g] = if self.side == 0 { [&mate, first] } else { [first, &mate] };
                        ranking.offer(judge.longest_cycle(f, g).unwrap_or(0), mate);
                    }
                }
            }
            Source::Splittings(splittings) => self.run_branch(splittings, unit, ranking),
        }
    }

    fn run_branch(&self, splittings: &Splittings, branch: usize, ranking: &mut Ranking) {
        let square = self.given[0].entries().unwrap_or_default();
        let square_bound = Namings::square_bound(&square, self.side).into();
        let mut misses = 0;
        splittings.visit(branch, &mut |splitting| {
            ranking.count += 1;
            if !ranking.admits(square_bound) {
                return;
            }
            let mate = transversals::mate(splitting);
            let namings = Namings::new(&square, &mate, self.side);
            let bound = namings.bound().into();
            let is_hopeless = misses >= MISS_LIMIT && ranking.is_full() && bound <= ranking.untried;
            if is_hopeless || !ranking.admits(bound) {
                return;
            }
            let named = namings.best();
            if !named.is_proved {
                (misses, ranking.untried) = (misses + 1, ranking.untried.max(bound));
            }
            let rule = Rule::from_square(&named.entries).expect("a mate is a square");
            ranking.offer(named.longest.into(), rule);
        });
    }
}

impl Ranking {
    /// It keeps the best `room` mates.
    pub fn new(room: usize) -> Self {
        Self { count: 0, best: Vec::new(), untried: 0, room }
    }

    /// The rankings of all units, in order, as one.
    pub fn merged(room: usize, parts: Vec<Self>) -> Self {
        let mut whole = Self::new(room);
        for part in parts {
            (whole.count, whole.untried) =
                (whole.count + part.count, whole.untried.max(part.untried));
            whole.best.extend(part.best);
        }
        whole.best.sort_by_key(|(longest, _)| Reverse(*longest));
        whole.best.truncate(room);
        whole
    }

    pub fn longest(&self) -> Option<u128> {
        self.best.first().map(|(longest, _)| *longest)
    }

    /// Whether no candidate of the units so far has a longer cycle, under any naming.
    pub fn is_proved(&self) -> bool {
        self.untried <= self.longest().unwrap_or(0)
    }

    fn is_full(&self) -> bool {
        self.best.len() >= self.room
    }

    fn admits(&self, longest: u128) -> bool {
        !self.is_full() || self.best.last().is_some_and(|(last, _)| *last < longest)
    }

    fn offer(&mut self, longest: u128, rule: Rule) {
        let place = self.best.partition_point(|(better, _)| *better >= longest);
        self.best.insert(place, (longest, rule));
        self.best.truncate(self.room);
    }
}
