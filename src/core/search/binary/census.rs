//! The census of all ordered binary OCA pairs of one diameter.

use serde::{Deserialize, Serialize};

use super::balanced::{self, Table, all_ones, mirrored, of_complement};
use super::clauses::solve_all;
use super::lengths::Lengths;
use super::pair::{BinaryPair, Central};
use super::walk::Walker;
use crate::core::Error;
use crate::core::search::{Runner, Search, Tally};

/// How many functions a one unit tries with a single-cell b.
const SLICE: u64 = 1024;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Census {
    d: usize,
    count_only: bool,
}

/// What a census or a sample has found. With a count-only census, only `pairs` is filled in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleTally {
    /// The units done.
    pub covered: u64,
    pub pairs: u64,
    pub maximal_nonlinear: u64,
    pub maximal_affine: u64,
    pub longest: Lengths,
}

impl Census {
    /// The largest diameter whose cycles are walked. One more can be counted.
    pub const MAX_DIAMETER: usize = 6;

    pub fn new(d: usize, count_only: bool) -> Result<Self, Error> {
        let problem = match d {
            0 | 1 => "is too small: a rule reads at least 2 cells. Choose d from 2 to 6.",
            7 if !count_only => {
                "is past the limit: the census walks every pair up to d = 6. Count the pairs with \
                 `oca census --d 7 --count-only`, or draw a sample."
            }
            2..=7 => return Ok(Self { d, count_only }),
            _ => {
                "is past the limit: the census goes up to d = 6, and to d = 7 when it only counts. \
                 Draw a sample instead, up to d = 10."
            }
        };
        Err(Error::new(format!("d = {d} {problem}")))
    }

    pub fn diameter(&self) -> usize {
        self.d
    }

    pub fn count_only(&self) -> bool {
        self.count_only
    }

    /// The number of central cells.
    fn k(&self) -> usize {
        self.d - 2
    }

    /// A unit that scans for balanced b fixes the upper half of b's table and runs the lower.
    fn half(&self) -> usize {
        (1 << self.k()) / 2
    }

    fn scans(&self) -> u64 {
        1 << self.half()
    }

    /// The units for each single-cell b, where every a is a solution and has to be walked.
    fn slices(&self) -> u64 {
        if self.count_only { 0 } else { (all_ones(self.k()) + 1).div_ceil(SLICE) }
    }

    /// The functions b of a scan that may be balanced.
    fn candidates(&self, scan: u64) -> impl Iterator<Item = Table> + use<> {
        // An odd multiplier permutes the scans, which spreads the slow ones evenly.
        let (k, upper) = (self.k(), (scan * 40503 % self.scans()) << self.half());
        (upper..upper + self.scans()).filter(move |&b| balanced::may_be_balanced(b, k))
    }
}

impl Search for Census {
    type Tally = CycleTally;
    type Found = BinaryPair;

    fn units(&self) -> u64 {
        self.scans() + 2 * self.k() as u64 * self.slices()
    }

    fn work(&self) -> u64 {
        self.units()
    }

    fn runner(&self) -> Box<dyn Runner<Self>> {
        Box::new(CensusRunner { census: self.clone(), walker: Walker::new(self.d) })
    }
}

impl CycleTally {
    pub fn maximal(&self) -> u64 {
        self.maximal_nonlinear + self.maximal_affine
    }

    /// Counts `times` pairs with the same cycles and kind as `pair`.
    pub fn insert(&mut self, pair: &BinaryPair, times: u64) {
        self.pairs += times;
        self.longest.insert(pair.longest, times);
        match pair.is_maximal() {
            true if pair.is_affine() => self.maximal_affine += times,
            true => self.maximal_nonlinear += times,
            false => {}
        }
    }
}

impl Tally for CycleTally {
    fn add(&mut self, other: &Self) {
        self.covered += other.covered;
        self.pairs += other.pairs;
        self.maximal_nonlinear += other.maximal_nonlinear;
        self.maximal_affine += other.maximal_affine;
        for &(length, pairs) in other.longest.entries() {
            self.longest.insert(length, pairs);
        }
    }

    #[cfg(any(test, not(target_arch = "wasm32")))]
    fn covered(&self) -> u64 {
        self.covered
    }
}

struct CensusRunner {
    census: Census,
    walker: Walker,
}

impl Runner<Census> for CensusRunner {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, mut list: Option<&mut Vec<BinaryPair>>) {
        let (census, k) = (self.census.clone(), self.census.k());
        tally.covered += 1;
        if census.count_only {
            tally.pairs += census.candidates(unit).map(|b| count_orbit(b, k)).sum::<u64>();
        } else if let Some(slice) = unit.checked_sub(census.scans()) {
            let (first, which) = (slice / (2 * k as u64) * SLICE, slice as usize % (2 * k));
            let b =
                Central::from_fn(k, &mut |window| (window >> (which / 2) ^ which) & 1 == 1).0[0];
            for a in first..(first + SLICE).min(all_ones(k) + 1) {
                self.walk_orbit(a, b, tally, &mut list);
            }
        } else {
            for b in census.candidates(unit).filter(|&b| !Central::from_word(b).is_single_cell(k)) {
                solve_all(b, k, &mut |cube| {
                    cube.members().for_each(|a| self.walk_orbit(a, b, tally, &mut list));
                });
            }
        }
    }
}

impl CensusRunner {
    /// Complementing inputs and outputs keeps the cycles, and so does mirroring and swapping the
    /// rules. One pair of each orbit is walked, for all of it.
    fn walk_orbit(
        &mut self,
        a: Table,
        b: Table,
        tally: &mut CycleTally,
        list: &mut Option<&mut Vec<BinaryPair>>,
    ) {
        let k = self.census.k();
        let complement = |(a, b)| (of_complement(a, k) ^ all_ones(k), of_complement(b, k));
        let swapped = (mirrored(a ^ b, k), mirrored(b, k));
        let orbit = [(a, b), complement((a, b)), swapped, complement(swapped)];
        // Any order would do. A scrambled one gives every unit about the same share of the walks.
        let rank = |(a, b): (Table, Table)| (a << 32 | b).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        if orbit.iter().any(|&other| rank(other) < rank((a, b))) {
            return;
        }
        let distinct = (0..4).filter(|&i| !orbit[..i].contains(&orbit[i])).map(|i| orbit[i]);
        let pair = self.walker.pair(Central::from_word(a), Central::from_word(b));
        tally.insert(&pair, distinct.clone().count() as u64);
        if let Some(list) = list {
            let centrals = |(a, b)| [a, a ^ b].map(Central::from_word);
            list.extend(distinct.map(|member| BinaryPair { centrals: centrals(member), ..pair }));
        }
    }
}

/// The pairs of b's whole orbit if b is its least member, and otherwise none. Mirroring b and
/// complementing its inputs or its output all keep the number of solutions.
fn count_orbit(b: Table, k: usize) -> u64 {
    let mut orbit = [b, mirrored(b, k), 0, 0, 0, 0, 0, 0];
    (0..2).for_each(|i| orbit[2 + i] = of_complement(orbit[i], k));
    (0..4).for_each(|i| orbit[4 + i] = orbit[i] ^ all_ones(k));
    if orbit.iter().any(|&other| other < b) {
        return 0;
    }
    let mut solutions = 0;
    solve_all(b, k, &mut |cube| solutions += cube.size());
    solutions * 8 / orbit.iter().filter(|&&other| other == b).count() as u64
}
