//! The cheapest programs that decide whether f has order Q = N² − 1.
//!
//! f^(Q/r) must differ from 1 for each prime r dividing Q. Those powers share work in a tree: from
//! y = f^(Q/rs), y^s tests r and y^r tests s. A leaf saves more by writing y^(e·(pᵏ − 1)) ≠ 1 as
//! (yᵉ)^(pᵏ) ≠ yᵉ, which takes only Frobenius maps, and several tests can share those maps in a
//! [`Fan`]. One pair in r fails the test of r, so it pays to test the small primes in a first
//! *stage*, and to run the next on what is left. Dynamic programming over sets of primes picks the
//! trees and the stages.

mod fan;
mod powers;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::cmp::min_by_key;
use std::mem::take;

use num_integer::gcd;

use self::fan::{Fan, Set, Spoke};
pub use self::powers::Costs;
use self::powers::{Base, Powers};
use super::program::{Draft, F, ONE, Operation, Program};

/// The stages, in order. `factors` are the primes of Q with their exponents. Unless the modulus is
/// known to be `irreducible`, the plan also requires f^Q = 1; a unit of order Q exists only in a field.
pub fn plan(p: u32, factors: &[(u128, u32)], costs: Costs, irreducible: bool) -> Vec<Program> {
    // The planner does not foresee the instructions that two trees turn out to share, which can
    // make it prefer a fan wrongly. So it plans with and without fans, and the programs decide.
    let plans = [false, true].map(|fans| Planner::new(p, factors, costs, fans).stages(irreducible));
    let cheapest = plans.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
    cheapest.expect("there are two plans").1
}

/// Primes whose tests share a first power of f.
#[derive(Clone, Copy)]
struct Tree {
    primes: Set,
    ends_stage: bool,
}

/// A power of f, and the *period* that should take it to 1.
#[derive(Clone, Copy)]
struct Power {
    value: usize,
    period: u64,
}

/// The test of one prime: raise to `exponent`, and compare with the result of that many Frobenius
/// maps, or with 1 if there are none.
struct Leaf {
    cost: u32,
    exponent: u64,
    frobenius_maps: u32,
}

struct Planner {
    costs: Costs,
    powers: Powers,
    subfields: Vec<(u32, u64)>,
    /// For each set: the product of its primes, and the share of a field's elements that pass them.
    products: Vec<u64>,
    passing: Vec<f32>,
    /// For each set of two or more: the cost of testing it from a power whose period is its
    /// product, and how.
    splits: Vec<(u32, Split)>,
}

enum Split {
    /// Into this part and the rest.
    Part(Set),
    Fan(Fan),
}

impl Planner {
    fn new(p: u32, factors: &[(u128, u32)], costs: Costs, fans: bool) -> Self {
        let (mut products, mut passing) = (vec![1], vec![1.0]);
        for &(prime, _) in factors {
            for set in 0..products.len() {
                products.push(products[set] * prime as u64);
                passing.push(passing[set] * (1.0 - 1.0 / prime as u64 as f32));
            }
        }
        let powers = Powers::new(p.into(), factors, costs);
        let subfields = powers.subfields().collect();
        let mut planner = Self { costs, powers, subfields, products, passing, splits: Vec::new() };
        let primes: Vec<_> = factors.iter().map(|&(prime, _)| prime as u64).collect();
        let spokes = if fans { Spoke::all(&planner.powers, &primes) } else { Vec::new() };
        for set in 0..planner.products.len() {
            let side = |part| planner.branch_cost(Base::Other, planner.products[set], part);
            // Of a part and the rest, only the smaller mask is tried, so no split is met twice.
            let parts = subsets(set).filter(|&part| part < set ^ part);
            let best = parts.map(|part| (side(part) + side(set ^ part), part)).min();
            let (cost, part) = best.unwrap_or_default();
            let fan = Fan::cheapest(&spokes, set, costs, |part| planner.splits[part].0, cost);
            planner.splits.push(match fan {
                Some(fan) => (fan.cost, Split::Fan(fan)),
                None => (cost, Split::Part(part)),
            });
        }
        planner
    }

    /// The programs, after their expected cost for one pair.
    fn stages(&self, irreducible: bool) -> (f32, Vec<Program>) {
        let (mut stages, mut draft, mut unit_known) = (Vec::new(), Draft::default(), irreducible);
        let (mut cost, mut tested, mut entering) = (0.0, 0, 1.0);
        for Tree { primes, ends_stage } in self.trees() {
            let root = Power { value: F, period: self.powers.order() };
            let mut branches = vec![root];
            self.write(&mut draft, root, primes, &mut branches);
            tested |= primes;
            if !unit_known {
                self.require_unit(&mut draft, &branches);
                unit_known = true;
            }
            if ends_stage {
                let program = take(&mut draft).finish();
                cost += entering * self.costs.of(&program) as f32;
                entering = self.passing[tested];
                stages.push(program);
            }
        }
        (cost, stages)
    }

    /// The division of the primes into trees, in the order in which they are tested.
    fn trees(&self) -> Vec<Tree> {
        // For each set: the cost of one tree; and the expected cost at best, with its first tree.
        let mut alone = vec![0.0];
        let mut best = vec![(0.0, Tree { primes: 0, ends_stage: true })];
        for set in 1..self.products.len() {
            alone.push(self.branch_cost(Base::F, self.powers.order(), set) as f32);
            let mut choice = (alone[set], Tree { primes: set, ends_stage: true });
            for primes in subsets(set).skip(1) {
                let going_on = best[set ^ primes].0;
                let afresh = self.passing[primes] * (self.costs.stage as f32 + going_on);
                let cost = alone[primes] + afresh.min(going_on);
                if cost < choice.0 {
                    choice = (cost, Tree { primes, ends_stage: afresh < going_on });
                }
            }
            best.push(choice);
        }
        let (mut trees, mut rest) = (Vec::new(), self.products.len() - 1);
        while rest != 0 {
            trees.push(best[rest].1);
            rest ^= best[rest].1.primes;
        }
        trees
    }

    fn branch_cost(&self, base: Base, period: u64, set: Set) -> u32 {
        if set.is_power_of_two() {
            return self.leaf(base, period, self.products[set]).cost;
        }
        self.powers.cost(base, self.exponent(base, period, set)) + self.splits[set].0
    }

    /// The power at which a set of two or more primes is split.
    fn exponent(&self, base: Base, period: u64, set: Set) -> u64 {
        let whole = period / self.products[set];
        let Split::Fan(fan) = &self.splits[set].1 else { return whole };
        let reduced = whole / gcd(whole, fan.slack());
        min_by_key(whole, reduced, |&exponent| self.powers.cost(base, exponent))
    }

    fn leaf(&self, base: Base, period: u64, prime: u64) -> Leaf {
        let whole = period / prime;
        let mut best =
            Leaf { cost: self.powers.cost(base, whole), exponent: whole, frobenius_maps: 0 };
        for &(frobenius_maps, subfield) in &self.subfields {
            // The comparison tests the power `whole · subfield / shared`. That is as good as
            // `whole`, unless the extra factor is a multiple of the prime.
            let shared = gcd(whole, subfield);
            if !(subfield / shared).is_multiple_of(prime) {
                let exponent = whole / shared;
                let cost = self.powers.cost(base, exponent) + frobenius_maps * self.costs.frobenius;
                if cost < best.cost {
                    best = Leaf { cost, exponent, frobenius_maps };
                }
            }
        }
        best
    }

    /// Writes the tests of a set of primes, and adds to `branches` the powers that they reach.
    fn write(&self, draft: &mut Draft, from: Power, set: Set, branches: &mut Vec<Power>) {
        let base = Base::of(from.value);
        let leaf = set.is_power_of_two().then(|| self.leaf(base, from.period, self.products[set]));
        let exponent = match &leaf {
            Some(leaf) => leaf.exponent,
            None => self.exponent(base, from.period, set),
        };
        let value = self.powers.write(draft, from.value, exponent);
        let power = Power { value, period: from.period / exponent };
        branches.push(power);
        if let Some(Leaf { frobenius_maps, .. }) = leaf {
            let other =
                if frobenius_maps == 0 { ONE } else { draft.conjugate(value, frobenius_maps) };
            draft.push(Operation::Require { equal: false }, [value, other]);
            return;
        }
        match &self.splits[set].1 {
            &Split::Part(part) => {
                self.write(draft, power, part, branches);
                self.write(draft, power, set ^ part, branches);
            }
            Split::Fan(Fan { spokes, run, .. }) => {
                for spoke in spokes {
                    let value = spoke.write(draft, value, *run, self.costs);
                    if !spoke.compares() {
                        // A spoke's exponent need not divide Q, so its powers cannot show f^Q = 1.
                        let power = Power { value, period: self.products[spoke.primes] };
                        self.write(draft, power, spoke.primes, &mut Vec::new());
                    }
                }
            }
        }
    }

    /// Requires f^Q = 1, from whichever power is nearest to it.
    fn require_unit(&self, draft: &mut Draft, branches: &[Power]) {
        let cost = |power: &&Power| self.powers.cost(Base::of(power.value), power.period);
        let nearest = branches.iter().min_by_key(cost).expect("a tree has a root");
        let value = self.powers.write(draft, nearest.value, nearest.period);
        draft.push(Operation::Require { equal: true }, [value, ONE]);
    }
}

/// The subsets that are not empty, from the whole set down. Subtracting 1 borrows through the
/// bits outside the set, and the mask clears those again.
fn subsets(set: Set) -> impl Iterator<Item = Set> {
    let next = move |&part: &Set| Some(part.checked_sub(1)? & set);
    std::iter::successors(Some(set), next).filter(|&part| part != 0)
}
