//! Seeded boards for "Choose your start", picked so that scouting pays.

use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair, Report, random_pair};
use crate::core::{Error, Random};

const CANDIDATES: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Small,
    Medium,
    Large,
}

impl Size {
    pub const ALL: [Self; 3] = [Self::Small, Self::Medium, Self::Large];

    pub fn name(self) -> &'static str {
        ["small", "medium", "large"][self as usize]
    }

    pub fn side(self) -> u32 {
        let (q, diameter) = self.shape();
        q.pow(diameter - 1)
    }

    /// The field's order and the diameter.
    fn shape(self) -> (u32, u32) {
        [(5, 2), (3, 3), (4, 3)][self as usize]
    }
}

/// Of many random pairs, the one with the most cells on cycles that scouting can close, among
/// those that also have a long cycle to find.
pub fn endless(size: Size, seed: u64) -> Result<Pair, Error> {
    let (q, diameter) = size.shape();
    let (field, side, mut random) = (Field::new(q)?, u128::from(size.side()), Random::new(seed));
    let mut draw = || random_pair(Family::Nonlinear, &field, diameter as usize, &mut random);
    let merit = |pair: &Pair| {
        let cycles = Report::of(pair).outcome.unwrap_or_default();
        let short = cycles.terms().iter().filter(|term| term.0 <= side).map(|term| term.0 * term.1);
        if 5 * cycles.longest() >= 2 * side * side { short.sum() } else { 0 }
    };
    let mut best = draw().map(|pair| (merit(&pair), pair))?;
    for _ in 1..CANDIDATES {
        let next = draw().map(|pair| (merit(&pair), pair))?;
        best = if next.0 > best.0 { next } else { best };
    }
    Ok(best.1)
}
