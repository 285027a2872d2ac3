//! Factoring polynomials: square-free parts, then by degree, then Cantor–Zassenhaus.

use super::{Field, Poly, Quotient};
use crate::core::Random;

impl Poly {
    /// The monic irreducible factors with their multiplicities, by rising degree.
    /// Needs q^degree ≤ 2¹²⁸.
    pub fn factor(&self, field: &Field) -> Vec<(Poly, usize)> {
        let mut factors = Vec::new();
        for (part, multiplicity) in square_free_parts(&self.monic(field), field) {
            for (product, degree) in by_degree(part, field) {
                let split = split_equal_degree(product, degree, field);
                factors.extend(split.into_iter().map(|factor| (factor, multiplicity)));
            }
        }
        factors.sort_unstable();
        factors
    }

    /// Ben-Or's test, which gives up at the first small factor.
    pub fn is_irreducible(&self, field: &Field) -> bool {
        let ring = Quotient::new(self, field);
        let mut power = Poly::x();
        self.degree() > 0
            && (0..self.degree() / 2).all(|_| {
                power = ring.pow(&power, field.order().into());
                power.sub(&Poly::x(), field).gcd(self, field).is_one()
            })
    }
}

fn square_free_parts(poly: &Poly, field: &Field) -> Vec<(Poly, usize)> {
    let mut parts = Vec::new();
    if poly.degree() == 0 {
        return parts;
    }
    let mut repeated = poly.gcd(&poly.derivative(field), field);
    let mut distinct = poly.div_rem(&repeated, field).0;
    let mut multiplicity = 1;
    while distinct.degree() > 0 {
        let again = distinct.gcd(&repeated, field);
        parts.push((distinct.div_rem(&again, field).0, multiplicity));
        repeated = repeated.div_rem(&again, field).0;
        distinct = again;
        multiplicity += 1;
    }
    // What is left is a p-th power, which the derivative cannot see.
    let p = field.characteristic();
    let root = repeated.coefficients().iter().step_by(p as usize);
    let root = Poly::new(root.map(|&c| field.pow(c, field.order() / p)).collect());
    let deeper = square_free_parts(&root, field).into_iter();
    parts.extend(deeper.map(|(part, multiplicity)| (part, multiplicity * p as usize)));
    parts
}

/// Splits a square-free polynomial into products of factors of one degree.
fn by_degree(mut rest: Poly, field: &Field) -> Vec<(Poly, usize)> {
    let mut products = Vec::new();
    let mut power = Poly::x();
    let mut degree = 1;
    while 2 * degree <= rest.degree() {
        power = Quotient::new(&rest, field).pow(&power, field.order().into());
        let product = power.sub(&Poly::x(), field).gcd(&rest, field);
        if !product.is_one() {
            rest = rest.div_rem(&product, field).0;
            products.push((product, degree));
        }
        degree += 1;
    }
    if rest.degree() > 0 {
        let degree = rest.degree();
        products.push((rest, degree));
    }
    products
}

fn split_equal_degree(product: Poly, degree: usize, field: &Field) -> Vec<Poly> {
    let mut random = Random::new(degree as u64);
    let (mut pending, mut factors) = (vec![product], Vec::new());
    while let Some(poly) = pending.pop() {
        if poly.degree() == degree {
            factors.push(poly);
            continue;
        }
        let ring = Quotient::new(&poly, field);
        let digits = (0..poly.degree()).map(|_| random.below(field.order() as usize) as u8);
        let guess = Poly::new(digits.collect());
        // Modulo each factor the splitter is zero about half of the time.
        let splitter = if field.characteristic() == 2 {
            (1..degree * field.degree() as usize)
                .fold(guess.clone(), |trace, _| ring.pow(&trace, 2).add_scaled(1, &guess, field))
        } else {
            let half = u128::from(field.order()).pow(degree as u32) / 2;
            ring.pow(&guess, half).sub(&Poly::one(), field)
        };
        let part = splitter.gcd(&poly, field);
        let parts = [poly.div_rem(&part, field).0, part];
        pending.extend(parts.into_iter().filter(|part| part.degree() > 0));
    }
    factors
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::core::random::seeded;

    fn has_no_divisor(poly: &Poly, field: &Field) -> bool {
        let q = field.order() as usize;
        (1..=poly.degree() as u32 / 2).all(|k| {
            (q.pow(k)..2 * q.pow(k)).all(|i| {
                let divisor = Poly::new((0..=k).map(|at| (i / q.pow(at) % q) as u8).collect());
                !poly.clone().rem(&divisor, field).is_zero()
            })
        })
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn factors_are_irreducible_and_multiply_back(
            q in prop::sample::select(vec![2u32, 3, 4, 5, 8, 9]),
            parts in vec((vec(0..9u8, 1..5), 1..4usize), 1..4),
        ) {
            let field = Field::new(q).unwrap();
            let multiply = |product: Poly, (p, e): &(Poly, usize)| product.mul(&p.pow(*e, &field), &field);
            let monic = |low: &[u8]| Poly::new(low.iter().map(|c| c % q as u8).chain([1]).collect());
            let parts: Vec<_> = parts.iter().map(|(low, e)| (monic(low), *e)).collect();
            let poly = parts.iter().fold(Poly::one(), multiply);
            let factors = poly.factor(&field);
            prop_assert_eq!(factors.iter().fold(Poly::one(), multiply), poly);
            prop_assert!(factors.windows(2).all(|pair| pair[0].0 < pair[1].0));
            prop_assert!(factors.iter().all(|(p, _)| has_no_divisor(p, &field)));
            prop_assert_eq!(parts[0].0.is_irreducible(&field), has_no_divisor(&parts[0].0, &field));
        }
    }
}
