//! The census of all ordered OCA pairs of one field and diameter: its limits, and its method.

use serde::{Deserialize, Serialize};

use super::binary::census::{Counter, CycleFinder};
use super::binary::maximal::MaximalFinder;
use super::lanes::Backend;
use super::{Class, CycleTally, FoundPair, Runner, Search, binary, latin};
use crate::core::Error;
use crate::core::algebra::Field;

/// What a census finds out about its pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    /// Every pair's longest cycle.
    Cycles,
    /// Which pairs are maximal.
    MaximalOnly,
    /// Only how many pairs there are.
    CountOnly,
}

impl Scope {
    /// From the two options of a command or a link.
    pub fn of(maximal_only: bool, count_only: bool) -> Result<Self, Error> {
        match (maximal_only, count_only) {
            (false, false) => Ok(Self::Cycles),
            (true, false) => Ok(Self::MaximalOnly),
            (false, true) => Ok(Self::CountOnly),
            (true, true) => Err(Error::new(
                "maximal-only cannot be used with count-only. Keep maximal-only, which counts all \
                 the pairs too.",
            )),
        }
    }

    /// Whether a list holds the pairs of this class.
    pub(super) fn lists(self, class: Class) -> bool {
        self == Self::Cycles || self == Self::MaximalOnly && class.is_maximal()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Census {
    field: Field,
    d: usize,
    scope: Scope,
}

impl Census {
    pub fn new(field: Field, d: usize, scope: Scope) -> Result<Self, Error> {
        let message = match Self::max_diameter(field.order(), scope) {
            None => format!(
                "{field} is past the limit: the census goes up to GF(5). Draw a sample instead."
            ),
            Some(limit) if d < 2 => format!(
                "d = {d} is too small: a rule reads at least 2 cells. Choose d from 2 to {limit}."
            ),
            Some(limit) if d <= limit => return Ok(Self { field, d, scope }),
            Some(_) if field.order() == 2 && d == 7 => {
                "d = 7 is past the limit: the census measures every pair's cycles up to d = 6. \
                 Find only the maximal pairs (--maximal-only), only count the pairs \
                 (--count-only), or draw a sample."
                    .into()
            }
            Some(limit) => format!(
                "d = {d} is past the limit: over {field} this census goes up to d = {limit}. Draw \
                 a sample instead."
            ),
        };
        Err(Error::new(message))
    }

    /// `None` for a field that has too many Latin squares even at d = 2.
    pub fn max_diameter(q: u32, scope: Scope) -> Option<usize> {
        match q {
            2 if scope == Scope::Cycles => Some(6),
            2 => Some(7),
            3 => Some(3),
            4 | 5 => Some(2),
            _ => None,
        }
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn diameter(&self) -> usize {
        self.d
    }

    pub fn scope(&self) -> Scope {
        self.scope
    }

    /// N².
    pub fn states(&self) -> u32 {
        self.field.order().pow(2 * self.d as u32 - 2)
    }

    pub fn runner_on(&self, backend: Backend) -> Box<dyn Runner<Self>> {
        let d = self.d;
        match self.scope {
            _ if self.field.order() > 2 => Box::new(latin::census::Finder::new(self)),
            Scope::Cycles => Box::new(CycleFinder::new(d)),
            Scope::MaximalOnly => Box::new(MaximalFinder::new(d, backend)),
            Scope::CountOnly => Box::new(Counter { d }),
        }
    }
}

impl Search for Census {
    type Tally = CycleTally;
    type Found = FoundPair;

    fn units(&self) -> u64 {
        match self.field.order() {
            2 => binary::census::units(self.d, self.scope),
            q => latin::census::units(q, self.d),
        }
    }

    fn work(&self) -> u64 {
        self.units()
    }

    fn runner(&self) -> Box<dyn Runner<Self>> {
        self.runner_on(Backend::fastest())
    }
}
