//! The rules that are orthogonal to all of some given ones.

use super::transversals::Splittings;
use super::{Judge, RuleSet, Rules};
use crate::core::Error;
use crate::core::rule::Rule;

/// Where mates are looked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Candidates {
    /// So many rules from the start of a set.
    Set(RuleSet, u128),
    /// Every Latin square of this order. Only one mate is named of the q! that differ in the names
    /// of their symbols.
    Squares(u32),
}

pub struct MateSearch {
    given: Vec<Rule>,
    source: Source,
}

enum Source {
    Set { rules: Box<dyn Iterator<Item = Rule>>, tried: u128, size: u128 },
    Splittings(Splittings),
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
            _ if rules == Rules::All && diameter == 2 && q <= Splittings::LARGEST_ORDER => {
                Ok(Self::Squares(q))
            }
            None if rules == Rules::Linear => Err(Error::new(format!(
                "No field has {q} elements, so there are no linear rules. Look among all rules."
            ))),
            _ if diameter == 2 => Err(Error::new(format!(
                "The mates of a square are found up to order {}, and this one has order {q}.",
                Splittings::LARGEST_ORDER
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
    pub fn new(given: &[Rule], candidates: &Candidates) -> Self {
        let source = match candidates {
            // A square that is not Latin is orthogonal to none.
            _ if !given.iter().all(Rule::is_bipermutive) => {
                Source::Set { rules: Box::new(std::iter::empty()), tried: 0, size: 0 }
            }
            Candidates::Set(set, size) => {
                Source::Set { rules: Box::new(set.iter()), tried: 0, size: *size }
            }
            Candidates::Squares(_) => Source::Splittings(Splittings::new(given)),
        };
        Self { given: given.to_vec(), source }
    }

    pub fn is_finished(&self) -> bool {
        match &self.source {
            Source::Set { tried, size, .. } => tried == size,
            Source::Splittings(splittings) => splittings.is_finished(),
        }
    }

    /// The share done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        match &self.source {
            Source::Set { tried, size, .. } => *tried as f64 / (*size).max(1) as f64,
            Source::Splittings(splittings) => splittings.progress(),
        }
    }

    /// Tries one more candidate, and gives it if it is a mate.
    pub fn step(&mut self) -> Option<Rule> {
        match &mut self.source {
            Source::Set { rules, tried, .. } => {
                *tried += 1;
                rules.next().filter(|g| self.given.iter().all(|f| Judge::are_orthogonal(f, g)))
            }
            Source::Splittings(splittings) => splittings.step(),
        }
    }
}

/// The mates, as they are found.
impl Iterator for MateSearch {
    type Item = Rule;

    fn next(&mut self) -> Option<Rule> {
        while !self.is_finished() {
            if let Some(mate) = self.step() {
                return Some(mate);
            }
        }
        None
    }
}
