//! Seeded samples of nonlinear orthogonal pairs, for the sizes past the census.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{Class, CycleTally, FoundPair, Runner, Scope, Search, binary, latin};
use crate::core::algebra::Field;
use crate::core::{Error, Random};

/// The largest N² that is sampled beyond GF(2). Walking one pair is then a unit of tens of
/// milliseconds.
const MAX_STATES: u32 = 1 << 20;

/// Where a sample is drawn from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    /// g − f is a nonzero multiple of one central cell, plus a constant.
    SingleCell,
    /// Any other g − f, over GF(2). Found by random backtracking, so not uniform.
    Outside,
    /// For d = 2, which has no central cell: a linear pair of squares, with its rows, its columns
    /// and each square's symbols permuted.
    Isotopic,
}

impl Family {
    pub const ALL: [Self; 3] = [Self::SingleCell, Self::Outside, Self::Isotopic];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|family| family.name() == name)
    }

    /// The name in links, options and documents.
    pub fn name(self) -> &'static str {
        match self {
            Self::SingleCell => "single-cell",
            Self::Outside => "outside",
            Self::Isotopic => "isotopic",
        }
    }

    /// The family that is drawn when none is named.
    pub fn usual(q: u32, d: usize) -> Self {
        if Self::Isotopic.covers(q, d) { Self::Isotopic } else { Self::SingleCell }
    }

    /// The diameters that can be sampled over GF(q), if any.
    pub fn diameters(self, q: u32) -> Option<RangeInclusive<usize>> {
        let largest = MAX_STATES.ilog(q) as usize / 2 + 1;
        match (self, q) {
            (Self::SingleCell, 2) => Some(5..=10),
            (Self::SingleCell, _) if largest >= 3 => Some(3..=largest),
            (Self::Outside, 2) => Some(6..=8),
            // Over smaller fields every Latin square is affine.
            (Self::Isotopic, 4..) => Some(2..=2),
            _ => None,
        }
    }

    pub fn covers(self, q: u32, d: usize) -> bool {
        self.diameters(q).is_some_and(|diameters| diameters.contains(&d))
    }
}

/// The pairs that a sample can keep drawing for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Hunt {
    Maximal,
    Perfect,
}

impl Hunt {
    pub fn name(self) -> &'static str {
        match self {
            Self::Maximal => "maximal",
            Self::Perfect => "perfect",
        }
    }

    pub fn wants(self, class: Class) -> bool {
        match self {
            Self::Maximal => class.is_maximal(),
            Self::Perfect => class.is_perfect(),
        }
    }

    /// From the two options of a command or a link. A perfect pair is maximal, so both may be set.
    ///
    /// A hunt that could never end is refused. For even q the jump of every sampled pair is an even
    /// permutation, and one cycle through an even number of states is odd.
    pub fn of(maximal: bool, perfect: bool, field: &Field) -> Result<Option<Self>, Error> {
        if !perfect {
            return Ok(maximal.then_some(Self::Maximal));
        }
        if field.order() % 2 == 1 {
            return Ok(Some(Self::Perfect));
        }
        Err(Error::new(format!(
            "No pair that is drawn over {field} is perfect: with an even number of symbols, its \
             jump has an even number of cycles. Look for a maximal pair, or choose an odd q."
        )))
    }
}

/// An endless list of draws, with replacement. Each unit gives one pair or none, and a sample of K
/// pairs is the first K in the order of the units.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sampler {
    field: Field,
    d: usize,
    family: Family,
    seed: u64,
}

impl Sampler {
    pub fn new(field: Field, d: usize, family: Option<Family>, seed: u64) -> Result<Self, Error> {
        let q = field.order();
        let family = family.unwrap_or(Family::usual(q, d));
        if family.covers(q, d) {
            return Ok(Self { field, d, family, seed });
        }
        let mut choices = Vec::new();
        for other in Family::ALL {
            if let Some((least, most)) = other.diameters(q).map(RangeInclusive::into_inner) {
                let from = if least < most { format!("d = {least} to ") } else { String::new() };
                choices.push(format!("{} with {from}d = {most}", other.name()));
            }
        }
        let is_counted = super::Census::max_diameter(q, Scope::Cycles) >= Some(d.max(2));
        Err(Error::new(format!(
            "d = {d} over {field} cannot be sampled as \"{}\". Choose the family {}{}.",
            family.name(),
            choices.join(", or "),
            if is_counted { "; or take the census, which has every pair" } else { "" }
        )))
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn diameter(&self) -> usize {
        self.d
    }

    pub fn family(&self) -> Family {
        self.family
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// N².
    pub fn states(&self) -> u32 {
        self.field.order().pow(2 * self.d as u32 - 2)
    }
}

impl Search for Sampler {
    type Tally = CycleTally;
    type Found = FoundPair;

    fn units(&self) -> u64 {
        u64::MAX
    }

    fn work(&self) -> u64 {
        self.units()
    }

    fn runner(&self) -> Box<dyn Runner<Self>> {
        let Self { field, d, family, seed } = self.clone();
        // The seed is hashed first, so that neighbouring seeds do not give shifted samples.
        let first = Random::new(seed).bits();
        if field.order() == 2 {
            return Box::new(Draws { first, draw: binary::sample::draw(d, family) });
        }
        let draw = move |random: &mut Random| latin::sample::draw(&field, d, random);
        Box::new(Draws { first, draw })
    }
}

struct Draws<D> {
    /// The seed of unit 0.
    first: u64,
    draw: D,
}

impl<D: FnMut(&mut Random) -> Option<FoundPair> + Send> Runner<Sampler> for Draws<D> {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, list: Option<&mut Vec<FoundPair>>) {
        tally.covered += 1;
        let pair = (self.draw)(&mut Random::new(self.first.wrapping_add(unit)));
        if let Some(pair) = pair.filter(|pair| !pair.class.is_affine) {
            tally.insert(Scope::Cycles, pair.class, 1);
            if let Some(list) = list {
                list.push(pair);
            }
        }
    }
}
