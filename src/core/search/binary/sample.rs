//! Seeded samples of nonlinear orthogonal pairs, for diameters past the census.

use serde::{Deserialize, Serialize};

use super::census::CycleTally;
use super::clauses::solve_one;
use super::pair::{BinaryPair, Central};
use super::walk::Walker;
use crate::core::search::{Runner, Search};
use crate::core::{Error, Random};

/// How many solver steps one attempt outside the single-cell family may take.
const BUDGET: usize = 80_000;

/// Where a sample is drawn from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    /// f + g is one central cell or its complement. Drawn uniformly.
    SingleCell,
    /// Any other f + g. Found by random backtracking, so not uniform.
    Outside,
}

impl Family {
    pub const ALL: [Self; 2] = [Self::SingleCell, Self::Outside];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|family| family.name() == name)
    }

    /// The name in links, options and documents.
    pub fn name(self) -> &'static str {
        match self {
            Self::SingleCell => "single-cell",
            Self::Outside => "outside",
        }
    }

    pub fn max_diameter(self) -> usize {
        match self {
            Self::SingleCell => 10,
            Self::Outside => 8,
        }
    }
}

/// An endless list of draws, with replacement. Each unit gives one pair or none, and a sample of K
/// pairs is the first K in the order of the units.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sampler {
    d: usize,
    family: Family,
    seed: u64,
}

impl Sampler {
    pub fn new(d: usize, family: Family, seed: u64) -> Result<Self, Error> {
        let problem = match family {
            _ if d > Family::SingleCell.max_diameter() => {
                "is past the limit: samples go up to d = 10. Choose a smaller d."
            }
            Family::Outside if d > family.max_diameter() => {
                "is past the limit: pairs outside the single-cell family are found up to d = 8. \
                 Choose a smaller d, or the single-cell family."
            }
            Family::Outside if d < 6 => {
                "is too small to sample outside the single-cell family. Choose d from 6 to 8, or \
                 take the census, which lists every pair."
            }
            _ if d < 5 => {
                "is too small to sample. Choose d from 5 to 10, or take the census, which lists \
                 every pair."
            }
            _ => return Ok(Self { d, family, seed }),
        };
        Err(Error::new(format!("d = {d} {problem}")))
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

    /// The functions a and b of one draw.
    fn draw(&self, unit: u64) -> Option<(Central, Central)> {
        // The seed is hashed first, so that neighbouring seeds do not give shifted samples.
        let random = &mut Random::new(Random::new(self.seed).bits().wrapping_add(unit));
        let k = self.d - 2;
        match self.family {
            Family::SingleCell => {
                let (cell, constant) = (random.below(k), random.below(2));
                let b = Central::from_fn(k, &mut |window| window >> cell & 1 != constant);
                Some((Central::from_fn(k, &mut |_| random.below(2) == 1), b))
            }
            Family::Outside => {
                let b = permutive(k, random);
                let a = solve_one(b.0[0], k, BUDGET, random).filter(|_| !b.is_single_cell(k))?;
                Some((Central::from_word(a), b))
            }
        }
    }
}

impl Search for Sampler {
    type Tally = CycleTally;
    type Found = BinaryPair;

    fn units(&self) -> u64 {
        u64::MAX
    }

    fn work(&self) -> u64 {
        self.units()
    }

    fn runner(&self) -> Box<dyn Runner<Self>> {
        Box::new((self.clone(), Walker::new(self.d)))
    }
}

impl Runner<Sampler> for (Sampler, Walker) {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, list: Option<&mut Vec<BinaryPair>>) {
        let (sampler, walker) = self;
        tally.covered += 1;
        let pair = sampler.draw(unit).map(|(a, b)| walker.pair(a, b));
        if let Some(pair) = pair.filter(|pair| !pair.is_affine()) {
            tally.insert(&pair, 1);
            if let Some(list) = list {
                list.push(pair);
            }
        }
    }
}

/// A random function of a run of cells that is permutive in the run's first or last cell, and so
/// balanced. Shorter runs leave more solutions.
fn permutive(k: usize, random: &mut Random) -> Central {
    let length = 2 + random.below(k - 1);
    let (start, last, rest) = (random.below(k - length + 1), random.below(2) == 1, random.bits());
    Central::from_fn(k, &mut |window| {
        let run = window >> start & ((1 << length) - 1);
        let half = 1 << (length - 1);
        let (cell, others) = if last { (run / half, run % half) } else { (run % 2, run / 2) };
        (rest >> others ^ cell as u64) & 1 == 1
    })
}
