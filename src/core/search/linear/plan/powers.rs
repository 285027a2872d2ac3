//! Cheap ways to raise an element of GF(pᵐ) to a power that divides Q = pᵐ − 1.
//!
//! A *ladder* reads the exponent digit by digit. In base p, moving up a digit is the Frobenius map,
//! which is much cheaper than a product. An exponent is often better split into factors, with a
//! ladder for each: Q has many divisors like 1 + p⁵ + p¹⁰, whose digits are nearly all zero.

use crate::core::search::linear::program::{Draft, F, Instruction, Operation, Program};

/// The relative time of each operation.
#[derive(Clone, Copy)]
pub struct Costs {
    pub frobenius: u32,
    /// Multiplying by f is cheap, as it needs no reduction.
    pub times_f: u32,
    pub times: u32,
    /// Loading a batch and building its tables.
    pub stage: u32,
}

impl Costs {
    pub fn of(self, program: &Program) -> u32 {
        let cost = |&Instruction { operation, inputs, .. }| match operation {
            Operation::Frobenius => self.frobenius,
            Operation::Multiply if inputs[1] == F => self.times_f,
            Operation::Multiply => self.times,
            Operation::Require { .. } => 0,
        };
        self.stage + program.instructions.iter().map(cost).sum::<u32>()
    }
}

/// What is being raised.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Base {
    F,
    Other,
}

impl Base {
    pub fn of(value: usize) -> Self {
        if value == F { Self::F } else { Self::Other }
    }
}

pub struct Powers {
    p: u64,
    costs: Costs,
    /// The divisors of Q, rising.
    divisors: Vec<u64>,
    /// For each divisor and base: the cost, and the factor to raise to last; 1 for a single ladder.
    best: Vec<[(u32, u64); 2]>,
}

impl Powers {
    /// `factors` are the primes of Q, with their exponents.
    pub fn new(p: u64, factors: &[(u128, u32)], costs: Costs) -> Self {
        let mut divisors = vec![1];
        for &(prime, exponent) in factors {
            for lower in 0..divisors.len() * exponent as usize {
                divisors.push(divisors[lower] * prime as u64);
            }
        }
        divisors.sort_unstable();
        let mut powers = Self { p, costs, divisors, best: Vec::new() };
        let mut splits: Vec<u64> = factors.iter().map(|&(prime, _)| prime as u64).collect();
        for (k, subfield) in powers.subfields() {
            // The norm from one subfield to a smaller one is this power.
            let smaller = powers.subfields().filter(|&(j, _)| j < k && k.is_multiple_of(j));
            splits.extend(smaller.map(|(_, smaller)| subfield / smaller));
        }
        let splits: Vec<_> = splits
            .into_iter()
            .map(|factor| (factor, powers.ladder(Base::Other, factor).0))
            .collect();
        for index in 0..powers.divisors.len() {
            let exponent = powers.divisors[index];
            let mut best = [Base::F, Base::Other].map(|base| (powers.ladder(base, exponent).0, 1));
            for &(factor, cost) in &splits {
                if 1 < factor && factor < exponent && exponent.is_multiple_of(factor) {
                    for (best, rest) in best.iter_mut().zip(powers.lookup(exponent / factor)) {
                        *best = (rest.0 + cost, factor).min(*best);
                    }
                }
            }
            powers.best.push(best);
        }
        powers
    }

    /// Q.
    pub fn order(&self) -> u64 {
        self.divisors[self.divisors.len() - 1]
    }

    /// Each k that divides m, with pᵏ − 1: the order of the group of that subfield.
    pub fn subfields(&self) -> impl Iterator<Item = (u32, u64)> + use<> {
        let (p, m) = (self.p, (self.order() + 1).ilog(self.p));
        (1..=m).filter(move |&k| m.is_multiple_of(k)).map(move |k| (k, p.pow(k) - 1))
    }

    pub fn cost(&self, base: Base, exponent: u64) -> u32 {
        self.lookup(exponent)[base as usize].0
    }

    /// Writes the instructions that raise a value to a divisor of Q, and returns the result.
    pub fn write(&self, draft: &mut Draft, value: usize, exponent: u64) -> usize {
        let (value, exponent) = match self.lookup(exponent)[Base::of(value) as usize].1 {
            1 => (value, exponent),
            factor => (self.write(draft, value, exponent / factor), factor),
        };
        self.write_ladder(draft, value, exponent, self.ladder(Base::of(value), exponent).1)
    }

    fn lookup(&self, exponent: u64) -> [(u32, u64); 2] {
        self.best[self.divisors.binary_search(&exponent).expect("the exponent divides Q")]
    }

    /// The cost and radix of the better ladder. Each unit of a digit costs a product, so for a
    /// large p plain squaring wins.
    fn ladder(&self, base: Base, exponent: u64) -> (u32, u64) {
        let times = if base == Base::F { self.costs.times_f } else { self.costs.times };
        let binary = exponent.ilog2() * self.costs.times + (exponent.count_ones() - 1) * times;
        let (mut cost, mut rest) = (0, exponent);
        while rest >= self.p {
            cost += self.costs.frobenius + (rest % self.p) as u32 * times;
            rest /= self.p;
        }
        (cost + (rest as u32 - 1) * times, self.p).min((binary, 2))
    }

    fn write_ladder(&self, draft: &mut Draft, base: usize, exponent: u64, radix: u64) -> usize {
        let (mut value, mut products) = (base, exponent - 1);
        if exponent >= radix {
            let upper = self.write_ladder(draft, base, exponent / radix, radix);
            let shift = if radix == self.p { Operation::Frobenius } else { Operation::Multiply };
            (value, products) = (draft.push(shift, [upper; 2]), exponent % radix);
        }
        for _ in 0..products {
            value = draft.push(Operation::Multiply, [value, base]);
        }
        value
    }
}
