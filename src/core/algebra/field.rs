//! The fields GF(q), q ≤ 256.

use std::fmt;
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use crate::core::Error;

/// GF(q). An element is the integer whose base-p digits are its coefficients modulo the Conway
/// polynomial: in GF(4), 2 is α and 3 is α + 1. Cloning is cheap.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct Field(Arc<Tables>);

struct Tables {
    q: usize,
    p: usize,
    degree: u32,
    generator: u8,
    sum: Vec<u8>,
    product: Vec<u8>,
    inverse: Vec<u8>,
}

/// The Conway polynomial of each extension field, ascending, without its leading 1.
const CONWAY: [(usize, &[usize]); 16] = [
    (4, &[1, 1]),
    (8, &[1, 1, 0]),
    (16, &[1, 1, 0, 0]),
    (32, &[1, 0, 1, 0, 0]),
    (64, &[1, 1, 0, 1, 1, 0]),
    (128, &[1, 1, 0, 0, 0, 0, 0]),
    (256, &[1, 0, 1, 1, 1, 0, 0, 0]),
    (9, &[2, 2]),
    (27, &[1, 2, 0]),
    (81, &[2, 0, 0, 2]),
    (243, &[1, 2, 0, 0, 0]),
    (25, &[2, 4]),
    (125, &[3, 3, 0]),
    (49, &[3, 6]),
    (121, &[2, 7]),
    (169, &[2, 12]),
];

static FIELDS: [OnceLock<Field>; 257] = [const { OnceLock::new() }; 257];

impl Field {
    pub fn new(q: u32) -> Result<Self, Error> {
        if q > 256 {
            return Err(Error::new(format!(
                "q = {q} is past the limit: fields go up to GF(256). Choose a prime power up to 256."
            )));
        }
        let (p, degree) = prime_power(q as usize).ok_or_else(|| {
            Error::new(format!(
                "There is no field with {q} elements. Choose a prime power: 2, 3, 4, 5, 7, 8, 9, 11, …"
            ))
        })?;
        Ok(Self::cached(p, degree))
    }

    pub fn binary() -> Self {
        Self::cached(2, 1)
    }

    /// Every q that has a field, rising.
    pub fn orders() -> impl Iterator<Item = u32> {
        (2..=256).filter(|&q| prime_power(q as usize).is_some())
    }

    pub fn order(&self) -> u32 {
        self.0.q as u32
    }

    pub fn characteristic(&self) -> u32 {
        self.0.p as u32
    }

    /// The k of GF(pᵏ).
    pub fn degree(&self) -> u32 {
        self.0.degree
    }

    /// The root of the Conway polynomial: α, or the least primitive root of a prime field.
    pub fn generator(&self) -> u8 {
        self.0.generator
    }

    pub fn elements(&self) -> std::ops::RangeInclusive<u8> {
        0..=(self.0.q - 1) as u8
    }

    pub fn add(&self, a: u8, b: u8) -> u8 {
        self.0.sum[usize::from(a) * self.0.q + usize::from(b)]
    }

    pub fn neg(&self, a: u8) -> u8 {
        self.mul(a, (self.0.p - 1) as u8)
    }

    pub fn sub(&self, a: u8, b: u8) -> u8 {
        self.add(a, self.neg(b))
    }

    pub fn mul(&self, a: u8, b: u8) -> u8 {
        self.0.product[usize::from(a) * self.0.q + usize::from(b)]
    }

    /// The inverse of a nonzero element; zero gives zero.
    pub fn inv(&self, a: u8) -> u8 {
        self.0.inverse[usize::from(a)]
    }

    pub fn pow(&self, a: u8, exponent: u32) -> u8 {
        (0..exponent).fold(1, |power, _| self.mul(power, a))
    }

    pub fn dot(&self, a: &[u8], b: &[u8]) -> u8 {
        let terms = a.iter().zip(b);
        if self.0.degree == 1 {
            let total: u32 = terms.map(|(&x, &y)| u32::from(x) * u32::from(y)).sum();
            return (total % self.order()) as u8;
        }
        terms.fold(0, |total, (&x, &y)| self.add(total, self.mul(x, y)))
    }

    /// `target += scale · source`, the inner loop of all polynomial and matrix arithmetic.
    pub fn add_scaled(&self, target: &mut [u8], scale: u8, source: &[u8]) {
        let Tables { q, p, degree, .. } = *self.0;
        let cells = target.iter_mut().zip(source);
        if scale == 0 {
        } else if p == 2 && scale == 1 {
            cells.for_each(|(t, &s)| *t ^= s);
        } else if degree == 1 {
            // Barrett reduction in 16 bits, which vectorises where `%` does not.
            let (p, reciprocal) = (p as u16, (65536 / p) as u16);
            cells.for_each(|(t, &s)| {
                let x = u16::from(*t) + u16::from(scale) * u16::from(s);
                let rest = x - ((u32::from(x) * u32::from(reciprocal)) >> 16) as u16 * p;
                *t = rest.min(rest.wrapping_sub(p)) as u8;
            });
        } else {
            let scaled = &self.0.product[usize::from(scale) * q..][..q];
            if p == 2 {
                cells.for_each(|(t, &s)| *t ^= scaled[usize::from(s)]);
            } else {
                cells.for_each(|(t, &s)| *t = self.add(*t, scaled[usize::from(s)]));
            }
        }
    }

    fn cached(p: usize, degree: u32) -> Self {
        let build = || Self(Arc::new(Tables::new(p, degree)));
        FIELDS[p.pow(degree)].get_or_init(build).clone()
    }
}

impl Tables {
    fn new(p: usize, degree: u32) -> Self {
        let q = p.pow(degree);
        let places = || (0..degree).map(|i| p.pow(i));
        let add = |a: usize, b: usize| places().map(|at| (a / at + b / at) % p * at).sum::<usize>();
        let cycle = |next: &dyn Fn(usize) -> usize| -> Vec<usize> {
            std::iter::successors(Some(1), |&x| Some(next(x)).filter(|&y| y != 1)).collect()
        };
        let powers = match CONWAY.iter().find(|(order, _)| *order == q) {
            Some((_, conway)) => cycle(&|x| {
                let (top, shifted) = (x * p / q, x * p % q);
                let carry = places().zip(*conway).map(|(at, c)| (p - c) * top % p * at);
                add(shifted, carry.sum())
            }),
            None => (1..p)
                .map(|root| cycle(&|x| x * root % p))
                .find(|powers| powers.len() == p - 1)
                .expect("a prime field has a primitive root"),
        };
        let mut product = vec![0; q * q];
        let mut inverse = vec![0; q];
        for (i, &a) in powers.iter().enumerate() {
            inverse[a] = powers[(q - 1 - i) % (q - 1)] as u8;
            for (j, &b) in powers.iter().enumerate() {
                product[a * q + b] = powers[(i + j) % (q - 1)] as u8;
            }
        }
        let sum_at = |i: usize| if p == 2 { (i / q) ^ (i % q) } else { add(i / q, i % q) } as u8;
        let sum = (0..q * q).map(sum_at).collect();
        let generator = powers[1 % (q - 1)] as u8;
        Self { q, p, degree, generator, sum, product, inverse }
    }
}

fn prime_power(q: usize) -> Option<(usize, u32)> {
    let p = (2..=q).find(|&p| q.is_multiple_of(p))?;
    let degree = q.ilog(p);
    (p.pow(degree) == q).then_some((p, degree))
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.0.q == other.0.q
    }
}

impl Eq for Field {}

impl fmt::Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "GF({})", self.0.q)
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl TryFrom<u32> for Field {
    type Error = Error;

    fn try_from(q: u32) -> Result<Self, Error> {
        Self::new(q)
    }
}

impl From<Field> for u32 {
    fn from(field: Field) -> u32 {
        field.order()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::Random;

    fn fields() -> impl Iterator<Item = Field> {
        Field::orders().map(|q| Field::new(q).unwrap())
    }

    #[test]
    fn there_are_seventy_fields() {
        assert_eq!(fields().count(), 70);
        for q in [0, 1, 6, 100, 257] {
            assert!(Field::new(q).is_err(), "{q}");
        }
    }

    #[test]
    fn gf4_follows_the_convention() {
        let field = Field::new(4).unwrap();
        assert_eq!((field.mul(2, 2), field.mul(2, 3), field.add(2, 1)), (3, 1, 3));
    }

    #[test]
    fn field_axioms_hold() {
        let mut random = Random::new(1);
        for field in fields() {
            for a in field.elements() {
                let [b, c] = [(); 2].map(|()| random.below(field.order() as usize) as u8);
                let spread = field.add(field.mul(a, b), field.mul(a, c));
                assert_eq!(field.mul(a, field.add(b, c)), spread, "{field} {a} {b} {c}");
                assert_eq!(field.mul(a, field.inv(a)), u8::from(a != 0));
                assert_eq!(field.add(a, field.neg(a)), 0);
            }
        }
    }

    /// What sets Conway polynomials apart: α's norm to a subfield is that subfield's own α.
    #[test]
    fn generators_are_compatible_with_subfields() {
        for field in fields() {
            let (p, q) = (field.characteristic(), field.order());
            for k in (1..field.degree()).filter(|&k| field.degree().is_multiple_of(k)) {
                let small = p.pow(k);
                let norm = field.pow(field.generator(), (q - 1) / (small - 1));
                match CONWAY.iter().find(|(order, _)| *order == small as usize) {
                    None => assert_eq!(norm, Field::new(p).unwrap().generator(), "{field}"),
                    Some((_, conway)) => {
                        let horner = |sum, &c| field.add(field.mul(sum, norm), c as u8);
                        assert_eq!(conway.iter().rev().fold(1, horner), 0, "{field}");
                    }
                }
            }
        }
    }

    #[test]
    fn row_operations_match_the_tables() {
        for field in fields() {
            let source: Vec<u8> = field.elements().collect();
            for scale in field.elements() {
                let before: Vec<u8> = field.elements().rev().collect();
                let mut after = before.clone();
                field.add_scaled(&mut after, scale, &source);
                let terms = before.iter().zip(&source);
                let plain = terms.map(|(&t, &s)| field.add(t, field.mul(scale, s)));
                assert!(plain.eq(after.iter().copied()), "{field} {scale}");
                let terms = after.iter().zip(&source);
                let dot = terms.fold(0, |sum, (&a, &b)| field.add(sum, field.mul(a, b)));
                assert_eq!(field.dot(&after, &source), dot);
            }
        }
    }
}
