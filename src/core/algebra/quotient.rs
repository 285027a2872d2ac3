//! Arithmetic modulo one polynomial: powers and multiplicative orders.

use super::{Field, Poly, factor_power_minus_one};

/// The ring GF(q)\[X\] / (modulus).
pub struct Quotient<'a> {
    field: &'a Field,
    modulus: &'a Poly,
}

impl<'a> Quotient<'a> {
    pub fn new(modulus: &'a Poly, field: &'a Field) -> Self {
        Self { field, modulus }
    }

    pub fn mul(&self, a: &Poly, b: &Poly) -> Poly {
        a.mul(b, self.field).rem(self.modulus, self.field)
    }

    pub fn pow(&self, base: &Poly, exponent: u128) -> Poly {
        let base = base.clone().rem(self.modulus, self.field);
        match Packed::new(self.modulus, self.field) {
            Some(ring) => {
                let product = |a: &u128, b: &u128| ring.mul(*a, *b);
                ring.unpack(power(&ring.pack(&base), exponent, ring.one(), product))
            }
            None => self.plain_pow(&base, exponent),
        }
    }

    /// The order of a nonzero element, for an irreducible modulus with at most 2¹²⁸ residues.
    pub fn order(&self, element: &Poly) -> u128 {
        self.order_dividing(element, &factor_power_minus_one(self.field, self.modulus.degree()))
    }

    /// Halving the list of primes shares the work between them: log(k) full powers, not k.
    fn order_dividing(&self, element: &Poly, factors: &[(u128, u32)]) -> u128 {
        match factors {
            _ if element.is_one() => 1,
            [] => 1,
            [(prime, 1)] => *prime,
            [(prime, e)] => {
                prime * self.order_dividing(&self.pow(element, *prime), &[(*prime, e - 1)])
            }
            _ => {
                let (low, high) = factors.split_at(factors.len() * 2 / 3);
                let part = |kept, removed: &[(u128, u32)]| {
                    let cofactor = removed.iter().map(|&(r, e)| r.pow(e)).product();
                    self.order_dividing(&self.pow(element, cofactor), kept)
                };
                part(low, high) * part(high, low)
            }
        }
    }

    fn plain_pow(&self, base: &Poly, exponent: u128) -> Poly {
        let one = Poly::one().rem(self.modulus, self.field);
        power(base, exponent, one, |a, b| self.mul(a, b))
    }
}

fn power<T: Clone>(base: &T, exponent: u128, one: T, mul: impl Fn(&T, &T) -> T) -> T {
    let Some(top) = exponent.checked_ilog2() else { return one };
    (0..top).rev().fold(base.clone(), |so_far, bit| {
        let square = mul(&so_far, &so_far);
        if exponent >> bit & 1 == 1 { mul(base, &square) } else { square }
    })
}

/// Binary residues in one integer, left-aligned so that the carry is always the top bit.
struct Packed {
    degree: usize,
    carry: u128,
}

impl Packed {
    fn new(modulus: &Poly, field: &Field) -> Option<Self> {
        let degree = modulus.degree();
        (field.order() == 2 && (1..=128).contains(&degree)).then(|| {
            let carry = Self { degree, carry: 0 }.pack(modulus);
            Self { degree, carry }
        })
    }

    fn one(&self) -> u128 {
        1 << (128 - self.degree)
    }

    fn pack(&self, poly: &Poly) -> u128 {
        let low = poly.coefficients().iter().take(self.degree).rev();
        low.fold(0, |bits, &c| bits << 1 | u128::from(c)) << (128 - self.degree)
    }

    fn unpack(&self, bits: u128) -> Poly {
        Poly::new((128 - self.degree..128).map(|i| (bits >> i & 1) as u8).collect())
    }

    fn mul(&self, a: u128, mut b: u128) -> u128 {
        let top = |bits: u128| (bits as i128 >> 127) as u128;
        let mut product = 0;
        for _ in 0..self.degree {
            product = product << 1 ^ top(product) & self.carry ^ top(b) & a;
            b <<= 1;
        }
        product
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::core::random::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn packed_powers_match_plain_ones(low in vec(0..2u8, 1..=128), base in vec(0..2u8, 0..130), exponent: u64) {
            let field = Field::binary();
            let modulus = Poly::new([low, vec![1]].concat());
            let base = Poly::new(base).rem(&modulus, &field);
            let ring = Quotient::new(&modulus, &field);
            prop_assert_eq!(ring.pow(&base, exponent.into()), ring.plain_pow(&base, exponent.into()));
        }

        #[test]
        fn orders_match_repeated_multiplication(q in prop::sample::select(vec![2u32, 3, 4, 5, 9]), low in vec(0..9u8, 1..5)) {
            let field = Field::new(q).unwrap();
            let poly = Poly::new(low.iter().map(|c| c % q as u8).chain([1]).collect());
            for (modulus, _) in poly.factor(&field).iter().filter(|(p, _)| *p != Poly::x()) {
                let ring = Quotient::new(modulus, &field);
                let x = Poly::x().rem(modulus, &field);
                let powers = std::iter::successors(Some(x.clone()), |p| (!p.is_one()).then(|| ring.mul(p, &x)));
                prop_assert_eq!(ring.order(&x), powers.count() as u128);
            }
        }
    }
}
