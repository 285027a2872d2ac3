//! The cheapest sequence of multiplications that decides whether f has order Q = N² − 1.
//!
//! f^(Q/r) must differ from 1 for each prime r dividing Q. Those powers share work in a tree: from
//! y = f^(Q/rs), y^s tests r and y^r tests s. Dynamic programming over sets of primes picks the
//! tree. A leaf saves more by writing y^(e·(bᵏ − 1)) ≠ 1 as (yᵉ)^(bᵏ) ≠ yᵉ, with b the radix.

use num_integer::gcd;

/// The register that holds f.
pub const F: usize = 0;
/// The register that holds 1.
pub const ONE: usize = 1;

/// An instruction for a machine with one accumulator.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Load(usize),
    Store(usize),
    /// Raises to the power of the radix.
    Raise,
    Times(usize),
    RequireEqual(usize),
    RequireDifferent(usize),
}

/// The relative time of each step. Multiplying by f is cheap, as it needs no reduction.
#[derive(Clone, Copy)]
pub struct Costs {
    pub raise: u32,
    pub times_f: u32,
    pub times: u32,
}

pub struct Plan {
    pub steps: Vec<Step>,
    pub registers: usize,
}

impl Plan {
    /// `primes` are the distinct prime factors of `order`. Unless the modulus is known to be
    /// `irreducible`, the plan also requires f^Q = 1; a unit of order Q exists only in a field.
    pub fn new(order: u64, primes: &[u64], radix: u64, costs: Costs, irreducible: bool) -> Self {
        let mut products = vec![1];
        for prime in primes {
            (0..products.len()).for_each(|set| products.push(products[set] * prime));
        }
        let all = products.len() - 1;
        let mut planner = Planner {
            order,
            radix,
            costs,
            products,
            splits: vec![(0, 0); all + 1],
            stored: vec![],
        };
        for set in (1..=all).filter(|set| !set.is_power_of_two()) {
            planner.splits[set] = planner.best_split(set);
        }
        let mut steps = Vec::new();
        for group in planner.groups(all) {
            planner.emit(F, order, group, &mut steps);
        }
        if !irreducible {
            planner.require_unit(&mut steps);
        }
        Self { steps, registers: ONE + 1 + planner.stored.len() }
    }
}

/// Sets of primes are bit masks. An element's *period* is the power that should take it to 1.
struct Planner {
    order: u64,
    radix: u64,
    costs: Costs,
    products: Vec<u64>,
    /// For each set: the cost of testing it from an element whose period is its product, and one
    /// side of the best split.
    splits: Vec<(u32, usize)>,
    /// For each register after `ONE`: its period, and the number of steps that fill it.
    stored: Vec<(u64, usize)>,
}

impl Planner {
    fn best_split(&self, set: usize) -> (u32, usize) {
        let side = |part| self.branch_cost(self.costs.times, self.products[set], part);
        let parts = subsets_with_lowest(set).filter(|&part| part != set);
        parts.map(|part| (side(part) + side(set ^ part), part)).min().unwrap_or_default()
    }

    /// The partition of the primes into groups that each start afresh from f.
    fn groups(&self, all: usize) -> Vec<usize> {
        let mut alone = vec![0];
        let mut best = vec![(0, 0)];
        for set in 1..=all {
            alone.push(self.branch_cost(self.costs.times_f, self.order, set));
            let choices =
                subsets_with_lowest(set).map(|part| (alone[part] + best[set ^ part].0, part));
            best.push(choices.min().unwrap_or_default());
        }
        let (mut groups, mut rest) = (Vec::new(), all);
        while rest != 0 {
            groups.push(best[rest].1);
            rest ^= best[rest].1;
        }
        groups
    }

    fn branch_cost(&self, times: u32, period: u64, set: usize) -> u32 {
        if set.is_power_of_two() {
            return self.leaf(times, period, self.products[set]).0;
        }
        self.power_cost(times, period / self.products[set]) + self.splits[set].0
    }

    /// The cost, exponent e and number of raisings k with which to test one prime.
    fn leaf(&self, times: u32, period: u64, prime: u64) -> (u32, u64, u32) {
        let exponent = period / prime;
        let mut best = (self.power_cost(times, exponent), exponent, 0);
        for k in 1..=exponent.ilog(self.radix) + 1 {
            let factor = self.radix.pow(k) - 1;
            if !factor.is_multiple_of(prime) {
                let rest = exponent / gcd(exponent, factor);
                best = best.min((self.power_cost(times, rest) + k * self.costs.raise, rest, k));
            }
        }
        best
    }

    fn power_cost(&self, times: u32, mut exponent: u64) -> u32 {
        let mut cost = 0;
        while exponent >= self.radix {
            cost += self.costs.raise + (exponent % self.radix) as u32 * times;
            exponent /= self.radix;
        }
        cost + (exponent as u32 - 1) * times
    }

    fn emit(&mut self, base: usize, period: u64, set: usize, steps: &mut Vec<Step>) {
        let times = if base == F { self.costs.times_f } else { self.costs.times };
        let product = self.products[set];
        let (_, exponent, raisings) = match set.is_power_of_two() {
            true => self.leaf(times, period, product),
            false => (0, period / product, 0),
        };
        self.emit_power(base, exponent, steps);
        let register = ONE + 1 + self.stored.len();
        steps.push(Step::Store(register));
        self.stored.push((period / exponent, steps.len()));
        if set.is_power_of_two() {
            (0..raisings).for_each(|_| steps.push(Step::Raise));
            steps.push(Step::RequireDifferent(if raisings == 0 { ONE } else { register }));
        } else {
            let part = self.splits[set].1;
            self.emit(register, product, part, steps);
            self.emit(register, product, set ^ part, steps);
        }
    }

    fn emit_power(&self, base: usize, exponent: u64, steps: &mut Vec<Step>) {
        let mut digit = exponent % self.radix;
        if exponent < self.radix {
            steps.push(Step::Load(base));
            digit -= 1;
        } else {
            self.emit_power(base, exponent / self.radix, steps);
            steps.push(Step::Raise);
        }
        (0..digit).for_each(|_| steps.push(Step::Times(base)));
    }

    /// Checks f^Q = 1 from whichever stored power is nearest to it.
    fn require_unit(&self, steps: &mut Vec<Step>) {
        let cost = |&index: &usize| self.power_cost(self.costs.times, self.stored[index].0);
        let nearest = (0..self.stored.len()).min_by_key(cost).unwrap_or_default();
        let ((period, filled), register) = (self.stored[nearest], ONE + 1 + nearest);
        let later = steps.split_off(filled);
        self.emit_power(register, period, steps);
        steps.extend([Step::RequireEqual(ONE), Step::Load(register)]);
        steps.extend(later);
    }
}

/// The subsets that contain the set's lowest member, so that no split is met twice.
fn subsets_with_lowest(set: usize) -> impl Iterator<Item = usize> {
    let rest = set & (set - 1);
    let subsets = std::iter::successors(Some(rest), move |&part| Some(part.checked_sub(1)? & rest));
    subsets.map(move |part| part | (set ^ rest))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    /// Runs a plan on logarithms: f is `log` in the cyclic group with `size` elements.
    fn accepts(plan: &Plan, radix: u64, log: u64, size: u64) -> bool {
        let mut registers = vec![0; plan.registers];
        registers[F] = log;
        let mut value = 0;
        plan.steps.iter().all(|&step| {
            match step {
                Step::Load(register) => value = registers[register],
                Step::Store(register) => registers[register] = value,
                Step::Raise => value = value * radix % size,
                Step::Times(register) => value = (value + registers[register]) % size,
                Step::RequireEqual(register) => return value == registers[register],
                Step::RequireDifferent(register) => return value != registers[register],
            }
            true
        })
    }

    #[test]
    fn a_plan_accepts_exactly_the_elements_of_full_order() {
        let costs = Costs { raise: 2, times_f: 3, times: 9 };
        let cases: [(u64, u64, &[u64]); 4] = [
            (2, 3, &[3]),
            (2, 4095, &[3, 5, 7, 13]),
            (3, 6560, &[2, 5, 41]),
            (2, 15624, &[2, 3, 7, 31]),
        ];
        for (radix, order, primes) in cases {
            let plan = Plan::new(order, primes, radix, costs, false);
            // The larger group also has elements whose order does not divide Q.
            let size = 6 * order;
            for log in 0..size {
                let expected = size / gcd(log, size) == order;
                assert_eq!(accepts(&plan, radix, log, size), expected, "{order}: {log}");
            }
        }
    }
}
