//! A way to test several primes from one power y of f, with a single run of Frobenius maps.
//!
//! The run gives the *conjugates* y, yᵖ, y^(p²), …. A *spoke* multiplies a few that are evenly
//! spaced, which raises y to a power like 1 + p¹⁰ + p²⁰. The primes that divide this power drop out
//! of y's period, and those that are left can be tested from the product. A *fan* is a choice of
//! spokes that reaches every prime.

use num_integer::gcd;

use super::powers::{Costs, Powers};
use crate::core::search::linear::program::{Draft, Operation};

/// A set of primes: bit i stands for the i-th.
pub type Set = usize;

/// Longer products are no cheaper than a tree, and would make planning slow.
const MAX_FACTORS: u32 = 3;

#[derive(Clone, Copy)]
pub struct Spoke {
    /// How many conjugates are multiplied, and how many maps lie between them.
    factors: u32,
    spacing: u32,
    /// Unless it is 0, the product is compared with its conjugate this many maps on. That is a
    /// whole test, so it serves only where a single prime is left.
    compared: u32,
    /// The divisor of Q that drops out of y's period, and the primes that stay.
    divisor: u64,
    pub primes: Set,
}

impl Spoke {
    /// Every spoke for these primes of Q.
    pub fn all(powers: &Powers, primes: &[u64]) -> Vec<Self> {
        let mut products = vec![(1, 0, 1)];
        for (k, larger) in powers.subfields() {
            for (j, smaller) in powers.subfields().filter(|&(j, _)| j < k && k.is_multiple_of(j)) {
                products.extend((k / j <= MAX_FACTORS).then_some((k / j, j, larger / smaller)));
            }
        }
        let mut spokes = Vec::new();
        for (factors, spacing, exponent) in products {
            for (compared, subfield) in [(0, 1)].into_iter().chain(powers.subfields()) {
                let divisor = gcd(exponent, powers.order() / subfield) * subfield;
                let stays = |prime| !divisor.is_multiple_of(prime);
                let primes =
                    primes.iter().rev().fold(0, |set, &prime| set << 1 | Set::from(stays(prime)));
                spokes.push(Self { factors, spacing, compared, divisor, primes });
            }
        }
        spokes
    }

    pub fn compares(self) -> bool {
        self.compared > 0
    }

    /// The last conjugate that the product needs.
    fn reach(self) -> u32 {
        (self.factors - 1) * self.spacing
    }

    /// Whether the other side of the comparison is best made as a second product from the run,
    /// which ends at conjugate `run`. Otherwise it is made by maps of the first product.
    fn repeats(self, run: u32, costs: Costs) -> bool {
        self.reach() + self.compared <= run
            && (self.factors - 1) * costs.times < self.compared * costs.frobenius
    }

    fn cost(self, run: u32, costs: Costs) -> u32 {
        let product = (self.factors - 1) * costs.times;
        product + if self.repeats(run, costs) { product } else { self.compared * costs.frobenius }
    }

    /// Writes the product and its comparison, if any, and returns the product.
    pub fn write(self, draft: &mut Draft, y: usize, run: u32, costs: Costs) -> usize {
        let product = self.write_product(draft, y);
        if self.compares() {
            let other = if self.repeats(run, costs) {
                let first = draft.conjugate(y, self.compared);
                self.write_product(draft, first)
            } else {
                draft.conjugate(product, self.compared)
            };
            draft.push(Operation::Require { equal: false }, [product, other]);
        }
        product
    }

    fn write_product(self, draft: &mut Draft, first: usize) -> usize {
        (1..self.factors).fold(first, |product, place| {
            let factor = draft.conjugate(first, place * self.spacing);
            draft.push(Operation::Multiply, [factor, product])
        })
    }
}

pub struct Fan {
    pub cost: u32,
    /// The last conjugate of the run.
    pub run: u32,
    pub spokes: Vec<Spoke>,
}

impl Fan {
    /// What drops out on every spoke. The fan works as well with that factor left in y's period.
    pub fn slack(&self) -> u64 {
        self.spokes.iter().fold(0, |shared, spoke| gcd(shared, spoke.divisor))
    }

    /// The cheapest fan for a power whose period is the product of `set`, if one costs less than
    /// `limit`. `onward` is the cost of testing a smaller set from a spoke's product.
    pub fn cheapest(
        spokes: &[Spoke],
        set: Set,
        costs: Costs,
        onward: impl Fn(Set) -> u32,
        mut limit: u32,
    ) -> Option<Self> {
        let narrowed = spokes.iter().map(|&spoke| Spoke { primes: spoke.primes & set, ..spoke });
        let useful = |spoke: &Spoke| match spoke.compares() {
            true => spoke.primes.is_power_of_two(),
            false => spoke.primes != 0 && spoke.primes != set,
        };
        let spokes: Vec<_> = narrowed.filter(useful).collect();
        let mut runs: Vec<_> = spokes
            .iter()
            .flat_map(|spoke| [spoke.reach(), spoke.reach() + spoke.compared])
            .collect();
        runs.sort_unstable();
        runs.dedup();
        let mut best = None;
        for run in runs {
            // Greedily: each time, the spoke that costs least for each prime that it adds.
            let cost = |spoke: &Spoke| spoke.cost(run, costs) + onward(spoke.primes);
            let (mut fan, mut left) =
                (Self { cost: run * costs.frobenius, run, spokes: vec![] }, set);
            while left != 0 && fan.cost < limit {
                let fitting =
                    spokes.iter().filter(|spoke| spoke.reach() <= run && spoke.primes & !left == 0);
                let each = |spoke: &&Spoke| cost(spoke) / spoke.primes.count_ones();
                let Some(spoke) = fitting.min_by_key(each) else { break };
                fan.cost += cost(spoke);
                fan.spokes.push(*spoke);
                left ^= spoke.primes;
            }
            if left == 0 && fan.cost < limit {
                limit = fan.cost;
                best = Some(fan);
            }
        }
        best
    }
}
