//! Strikes out the h = Xⁿf − g that have a small factor.
//!
//! A *block* is the polynomials `base − X·v` for every v of fewer than `places` coefficients. An
//! irreducible p divides the ones with v ≡ base/X (mod p). That residue is linear in the base, so
//! moving to the next block costs one addition for each p and each coefficient that changed.

use super::packing::Packing;
use crate::core::algebra::Field;

/// A prime with no more residues than this strikes by whole words, from stored patterns.
const PATTERN_RESIDUES: usize = 32;

pub struct Sieve<P> {
    pub packing: P,
    field: Field,
    places: usize,
    /// The irreducibles other than X, by rising degree from 1.
    groups: Vec<Group>,
    /// `weights[j][i]` is Xʲ⁻¹ modulo prime i.
    weights: Vec<Vec<u32>>,
    base: Vec<u8>,
    residues: Vec<u32>,
    /// One bit for each v. It has room for any residue, so that no strike needs a range check.
    struck: Vec<u64>,
}

/// The primes of one degree.
struct Group {
    primes: usize,
    strikes: Strikes,
}

enum Strikes {
    /// The struck bits of a block, for each prime and each residue.
    Patterns(Vec<u64>),
    /// The multiples that fit in a block, for each prime, by rising degree.
    Multiples(Vec<u32>),
}

impl<P: Packing> Sieve<P> {
    /// A sieve by the irreducibles up to degree `depth`, for bases with `terms` coefficients.
    pub fn new(packing: P, field: &Field, terms: usize, places: usize, depth: usize) -> Self {
        let mut sieve = Self {
            packing,
            field: field.clone(),
            places,
            groups: Vec::new(),
            weights: vec![Vec::new(); terms],
            base: vec![0; terms],
            residues: Vec::new(),
            struck: Vec::new(),
        };
        let mut composite = vec![false; 2 * sieve.size(depth)];
        for degree in 1..=depth {
            let monic = sieve.size(degree)..2 * sieve.size(degree);
            let primes: Vec<_> =
                monic.filter(|&index| !composite[index] && index % sieve.size(1) != 0).collect();
            for &prime in &primes {
                sieve.add_weights(prime, degree);
                if 2 * degree <= depth {
                    sieve.mark_multiples(prime, depth - degree, &mut composite);
                }
            }
            let strikes = sieve.strikes(&primes, degree);
            sieve.groups.push(Group { primes: primes.len(), strikes });
        }
        sieve.residues = vec![0; sieve.weights[0].len()];
        sieve.struck = vec![0; sieve.size(places.max(depth)).div_ceil(64).next_power_of_two()];
        sieve
    }

    /// Replaces `survivors` by the indices below `count` of the v that no prime strikes.
    pub fn sift(&mut self, base: &[u8], count: usize, survivors: &mut Vec<u32>) {
        self.move_to(base);
        self.strike(count);
        survivors.clear();
        for (word, &struck) in self.struck[..count.div_ceil(64)].iter().enumerate() {
            let mut left = !struck & u64::MAX >> (64 * word + 64).saturating_sub(count);
            while left != 0 {
                survivors.push(64 * word as u32 + left.trailing_zeros());
                left &= left - 1;
            }
        }
    }

    /// The products of `factor` with every polynomial of fewer than `places` coefficients, in the
    /// order of that polynomial's index.
    pub fn multiples(&self, mut factor: u32, places: usize) -> Vec<u32> {
        let mut multiples = Vec::with_capacity(self.size(places));
        multiples.push(0);
        for _ in 0..places {
            let lower = multiples.len();
            for digit in self.field.elements().skip(1) {
                let term = self.packing.scale(factor, digit);
                (0..lower).for_each(|i| multiples.push(self.packing.add(multiples[i], term)));
            }
            factor = self.packing.shift(factor);
        }
        multiples
    }

    fn size(&self, places: usize) -> usize {
        (self.field.order() as usize).pow(places as u32)
    }

    fn move_to(&mut self, base: &[u8]) {
        for ((old, &new), weights) in self.base.iter_mut().zip(base).zip(&self.weights) {
            if *old != new {
                let change = self.field.sub(new, std::mem::replace(old, new));
                for (residue, &weight) in self.residues.iter_mut().zip(weights) {
                    *residue = self.packing.add(*residue, self.packing.scale(weight, change));
                }
            }
        }
    }

    fn strike(&mut self, count: usize) {
        let q = self.size(1);
        // Multiples come by rising degree, so a short block needs only the first of them.
        let places = (0..self.places).find(|&k| self.size(k) >= count).unwrap_or(self.places);
        let (words, stride) = (count.div_ceil(64), self.size(self.places).div_ceil(64));
        let (packing, struck) = (&self.packing, &mut self.struck[..]);
        let wrap = struck.len().checked_sub(1).expect("a block has a word");
        struck[..words].fill(0);
        let mut rest = &self.residues[..];
        for (degree, group) in (1..).zip(&self.groups) {
            let residues;
            (residues, rest) = rest.split_at(group.primes);
            match &group.strikes {
                Strikes::Patterns(patterns) => {
                    for (prime, &residue) in residues.iter().enumerate() {
                        let pattern = prime * q.pow(degree) + packing.index(residue);
                        let pattern = &patterns[pattern * stride..][..words];
                        struck.iter_mut().zip(pattern).for_each(|(word, bits)| *word |= bits);
                    }
                }
                Strikes::Multiples(_) if degree as usize >= places => {
                    for &residue in residues {
                        let index = packing.index(residue);
                        struck[(index / 64) & wrap] |= 1 << (index % 64);
                    }
                }
                Strikes::Multiples(multiples) => {
                    let needed = q.pow(places as u32 - degree);
                    let lists = multiples.chunks_exact(multiples.len() / group.primes);
                    for (&residue, list) in residues.iter().zip(lists) {
                        for &multiple in &list[..needed] {
                            let index = packing.index(packing.add(residue, multiple));
                            struck[(index / 64) & wrap] |= 1 << (index % 64);
                        }
                    }
                }
            }
        }
    }

    fn add_weights(&mut self, index: usize, degree: usize) {
        let (packing, field) = (&self.packing, &self.field);
        let prime = packing.pack(index);
        let minus_prime = packing.scale(prime, field.neg(1));
        // With p = c + X·r, the inverse of X is −r/c.
        let scale = field.neg(field.inv(packing.digit(prime, 0)));
        let mut weight = packing.scale(packing.pack(index / field.order() as usize), scale);
        for weights in &mut self.weights {
            weights.push(weight);
            weight = packing.shift(weight);
            weight = packing.add(weight, packing.scale(minus_prime, packing.digit(weight, degree)));
        }
    }

    /// Marks the monic multiples of a prime by polynomials of degree 1 to `up_to`.
    fn mark_multiples(&self, prime: usize, up_to: usize, composite: &mut [bool]) {
        let mut leading = self.packing.pack(prime);
        let lower = self.multiples(leading, up_to);
        for degree in 1..=up_to {
            leading = self.packing.shift(leading);
            for &lower in &lower[..self.size(degree)] {
                composite[self.packing.index(self.packing.add(leading, lower))] = true;
            }
        }
    }

    fn strikes(&self, primes: &[usize], degree: usize) -> Strikes {
        let (packing, residues) = (&self.packing, self.size(degree));
        let mut multiples = Vec::new();
        if degree < self.places {
            for &prime in primes {
                multiples.extend(self.multiples(packing.pack(prime), self.places - degree));
            }
        }
        if residues > PATTERN_RESIDUES || degree >= self.places {
            return Strikes::Multiples(multiples);
        }
        let stride = self.size(self.places).div_ceil(64);
        let mut patterns = vec![0; primes.len() * residues * stride];
        for (number, pattern) in patterns.chunks_exact_mut(stride).enumerate() {
            let (residue, each) = (packing.pack(number % residues), multiples.len() / primes.len());
            for &multiple in &multiples[number / residues * each..][..each] {
                let index = packing.index(packing.add(residue, multiple));
                pattern[index / 64] |= 1 << (index % 64);
            }
        }
        Strikes::Patterns(patterns)
    }
}
