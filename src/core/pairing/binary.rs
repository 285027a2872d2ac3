//! Linear pairs over GF(2), with each polynomial in one word: bit k is the coefficient of Xᵏ.
//!
//! A jump multiplies by f modulo h = Xⁿf + g. So the longest cycle is the order of f modulo h, and
//! no matrix is needed. `Report` is the plain reference.

use num_integer::Integer;

use crate::core::algebra::{Field, factor_power_minus_one};
use crate::core::rule::Rule;

/// h has degree 2(d − 1), which must fit a word.
const LARGEST_DIAMETER: usize = 32;

const X: u64 = 0b10;

pub struct BinaryOrders {
    block: u32,
    /// At index k − 1, the primes of 2ᵏ − 1.
    primes: Vec<Vec<u64>>,
}

/// The polynomial of a rule that is affine over GF(2) and narrow enough.
pub fn packed(rule: &Rule) -> Option<u64> {
    let (coefficients, _) = rule.affine_parts()?;
    let fits = rule.q() == 2 && rule.diameter() <= LARGEST_DIAMETER;
    fits.then(|| coefficients.iter().rev().fold(0, |word, &c| word << 1 | u64::from(c)))
}

impl BinaryOrders {
    pub fn new(diameter: usize) -> Self {
        let block = diameter.min(LARGEST_DIAMETER) - 1;
        let primes = |k| {
            let factors = factor_power_minus_one(&Field::binary(), k);
            factors.into_iter().map(|(prime, _)| prime as u64).collect()
        };
        Self { block: block as u32, primes: (1..=2 * block).map(primes).collect() }
    }

    /// For two coprime polynomials of degree n, with constant terms 1.
    pub fn longest_cycle(&self, f: u64, g: u64) -> u64 {
        let h = f << self.block ^ g;
        let (mut rest, mut frobenius, mut degree, mut order) = (h, X, 0, 1u64);
        // X^(2ᵏ) + X is the product of the irreducible polynomials whose degrees divide k. Those
        // of lower degree have left `rest`, so the common factor is those of degree k, once each.
        while rest != 1 {
            degree += 1;
            let part = if 2 * degree > rest.ilog2() {
                degree = rest.ilog2();
                rest
            } else {
                frobenius = multiply(frobenius, frobenius, rest);
                gcd(rest, frobenius ^ X)
            };
            if part != 1 {
                order = order.lcm(&self.order_modulo(f, part, degree));
                while let common @ 2.. = gcd(rest, part) {
                    rest = divide(rest, common).0;
                }
                frobenius = divide(frobenius, rest).1;
            }
        }
        // A repeated factor of h only multiplies the order by a power of two.
        let mut residue = power(f, order, h);
        while residue != 1 {
            residue = multiply(residue, residue, h);
            order *= 2;
        }
        order
    }

    /// `modulus` is a product of distinct irreducible polynomials of one degree k, so the order
    /// divides 2ᵏ − 1.
    fn order_modulo(&self, element: u64, modulus: u64, degree: u32) -> u64 {
        let mut order = (1u64 << degree) - 1;
        for &prime in &self.primes[degree as usize - 1] {
            while order.is_multiple_of(prime) && power(element, order / prime, modulus) == 1 {
                order /= prime;
            }
        }
        order
    }
}

pub fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, divide(a, b).1);
    }
    a
}

/// Quotient and remainder.
fn divide(mut rest: u64, divisor: u64) -> (u64, u64) {
    let mut quotient = 0;
    while let Some(shift) = divisor.leading_zeros().checked_sub(rest.leading_zeros()) {
        quotient |= 1 << shift;
        rest ^= divisor << shift;
    }
    (quotient, rest)
}

/// Horner's rule on the bits of `b`. Both factors are already reduced.
fn multiply(a: u64, b: u64, modulus: u64) -> u64 {
    let (degree, mut product) = (modulus.ilog2(), 0u64);
    // Negating a bit gives a mask of all ones or all zeros, which saves a branch that cannot be foreseen.
    let mask = |word: u64, bit: u32| (word >> bit & 1).wrapping_neg();
    for bit in (0..degree).rev() {
        product = product << 1 ^ modulus & mask(product, degree - 1) ^ a & mask(b, bit);
    }
    product
}

/// For an exponent of at least 1.
fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    let base = divide(base, modulus).1;
    let mut result = base;
    for bit in (0..exponent.ilog2()).rev() {
        result = multiply(result, result, modulus);
        if exponent >> bit & 1 == 1 {
            result = multiply(result, base, modulus);
        }
    }
    result
}
