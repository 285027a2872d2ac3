//! Seeded boards for "Choose your start", picked so that scouting pays.

use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair, Report, random_pair};
use crate::core::{Error, Random};

/// At least one pair in about a hundred will do, at every size.
const ATTEMPTS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Small,
    Medium,
    Large,
}

impl Size {
    /// The field's order and the diameter.
    fn shape(self) -> (u32, u32) {
        [(5, 2), (3, 3), (4, 3)][self as usize]
    }
}

/// The first random pair on which scouting pays. Taking the best of many would keep giving the
/// same few boards.
pub fn endless(size: Size, seed: u64) -> Result<Pair, Error> {
    let (q, diameter) = size.shape();
    let (field, mut random) = (Field::new(q)?, Random::new(seed));
    for _ in 0..ATTEMPTS {
        let pair = random_pair(Family::Any, &field, diameter as usize, &mut random)?;
        if scouting_pays(&pair) {
            return Ok(pair);
        }
    }
    Err(Error::new("This seed gives no board. Choose another."))
}

/// Cycles that scouting can close hold a tenth of the cells, and the longest holds two fifths.
fn scouting_pays(pair: &Pair) -> bool {
    let (side, cycles) = (pair.side(), Report::of(pair).outcome.unwrap_or_default());
    let short = cycles.terms().iter().filter(|term| term.0 <= side).map(|term| term.0 * term.1);
    10 * short.sum::<u128>() >= side * side && 5 * cycles.longest() >= 2 * side * side
}
