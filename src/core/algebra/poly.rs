//! Polynomials in one variable over a finite field.

use std::cmp::Ordering;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Field;

/// Coefficients ascending, with no leading zero. The field is passed to each operation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Poly(Vec<u8>);

impl Poly {
    pub fn new(mut coefficients: Vec<u8>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn x() -> Self {
        Self(vec![0, 1])
    }

    pub fn coefficients(&self) -> &[u8] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> u8 {
        self.0.get(power).copied().unwrap_or(0)
    }

    /// The degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.0 == [1]
    }

    pub fn leading(&self) -> u8 {
        self.coefficient(self.degree())
    }

    /// Xᵏ times this polynomial.
    pub fn shifted(&self, k: usize) -> Self {
        Self::new([&vec![0; k], &self.0[..]].concat())
    }

    pub fn add_scaled(&self, scale: u8, other: &Self, field: &Field) -> Self {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), 0);
        field.add_scaled(&mut sum, scale, &other.0);
        Self::new(sum)
    }

    pub fn sub(&self, other: &Self, field: &Field) -> Self {
        self.add_scaled(field.neg(1), other, field)
    }

    pub fn mul(&self, other: &Self, field: &Field) -> Self {
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (power, &coefficient) in self.0.iter().enumerate() {
            field.add_scaled(&mut product[power..], coefficient, &other.0);
        }
        Self::new(product)
    }

    pub fn pow(&self, exponent: usize, field: &Field) -> Self {
        (0..exponent).fold(Self::one(), |power, _| self.mul(&power, field))
    }

    /// Quotient and remainder. The divisor must not be zero.
    pub fn div_rem(&self, divisor: &Self, field: &Field) -> (Self, Self) {
        let mut quotient = vec![0; self.0.len().saturating_sub(divisor.degree())];
        let rest = self.clone().reduce(divisor, field, |power, c| quotient[power] = c);
        (Self::new(quotient), rest)
    }

    pub fn rem(self, divisor: &Self, field: &Field) -> Self {
        self.reduce(divisor, field, |_, _| ())
    }

    pub fn monic(&self, field: &Field) -> Self {
        Self::default().add_scaled(field.inv(self.leading()), self, field)
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self, field: &Field) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            a = a.rem(&b, field);
            std::mem::swap(&mut a, &mut b);
        }
        a.monic(field)
    }

    pub fn derivative(&self, field: &Field) -> Self {
        let p = field.characteristic() as usize;
        let terms = self.0.iter().enumerate().skip(1);
        Self::new(terms.map(|(k, &c)| field.mul((k % p) as u8, c)).collect())
    }

    fn reduce(mut self, divisor: &Self, field: &Field, mut record: impl FnMut(usize, u8)) -> Self {
        let degree = divisor.degree();
        let inverse = field.inv(divisor.leading());
        for top in (degree..self.0.len()).rev() {
            if self.0[top] != 0 {
                let quotient = field.mul(self.0[top], inverse);
                record(top - degree, quotient);
                field.add_scaled(&mut self.0[top - degree..], field.neg(quotient), &divisor.0);
            }
        }
        self.0.truncate(degree);
        Self::new(self.0)
    }
}

/// By degree, then by coefficients from the top.
impl Ord for Poly {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_coefficients = || self.0.iter().rev().cmp(other.0.iter().rev());
        self.0.len().cmp(&other.0.len()).then_with(by_coefficients)
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Descending, in a spelling that the rule grammar reads back: `2*X^3 + X + 1`.
impl fmt::Display for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        for (power, &c) in self.0.iter().enumerate().rev().filter(|(_, c)| **c != 0) {
            if power < self.degree() {
                out.write_str(" + ")?;
            }
            match (c, power) {
                (_, 0) => write!(out, "{c}")?,
                (1, _) => out.write_str("X")?,
                _ => write!(out, "{c}*X")?,
            }
            if power > 1 {
                write!(out, "^{power}")?;
            }
        }
        Ok(())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_over_gf3() {
        let field = Field::new(3).unwrap();
        let (a, b) = (Poly::new(vec![2, 0, 1]), Poly::new(vec![2, 2]));
        assert_eq!(a.mul(&b, &field).to_string(), "2*X^3 + 2*X^2 + X + 1");
        assert_eq!(a.gcd(&b, &field).to_string(), "X + 1");
        assert_eq!(a.div_rem(&b, &field), (Poly::new(vec![1, 2]), Poly::default()));
        assert_eq!(a.derivative(&field).to_string(), "2*X");
    }
}
