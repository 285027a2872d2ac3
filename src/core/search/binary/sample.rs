//! Random orthogonal binary pairs, for diameters past the census.

use super::clauses::solve_one;
use super::pair::{BinaryPair, Central};
use super::table::is_single_cell;
use super::walk::Walker;
use crate::core::Random;
use crate::core::search::{Family, FoundPair};

/// How many solver steps one attempt outside the single-cell family may take.
const BUDGET: usize = 80_000;

/// Makes one attempt at a pair of the family with each call.
pub fn draw(d: usize, family: Family) -> impl FnMut(&mut Random) -> Option<FoundPair> + Send {
    let (k, mut walker) = (d - 2, Walker::new(d));
    move |random| {
        let (a, b) = if family == Family::Outside {
            let b = permutive(k, random);
            let a = solve_one(b.0[0], k, BUDGET, random).filter(|_| !is_single_cell(b.0[0], k))?;
            (Central::from_word(a), b)
        } else {
            let (cell, constant) = (random.below(k), random.below(2));
            let b = Central::from_fn(k, &mut |window| window >> cell & 1 != constant);
            (Central::from_fn(k, &mut |_| random.below(2) == 1), b)
        };
        let pair = BinaryPair::new(d, a, b);
        Some(FoundPair::binary(pair, walker.class(&pair)))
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
