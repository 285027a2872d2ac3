//! A test for each claim that docs/open-questions.md makes.

use proptest::prelude::*;

use super::tests::{census, differ_by_one_cell, report};
use super::{FoundPair, Scope, five_numbers, longest_cycle_odds, random_quartiles, run_all};
use crate::core::Random;
use crate::core::algebra::{Field, Poly};
use crate::core::dynamics::{Pair, Sbox};
use crate::core::random::seeded;
use crate::core::rule::Rule;

/// Res(f, g) by Euclid's algorithm, with g taken to have degree `formal`. No matrix is involved.
fn resultant(f: &Poly, g: &Poly, formal: usize, field: &Field) -> u8 {
    // Res(f, g) is f's leading coefficient to the power `formal`, times g at each root of f.
    let rest = g.clone().rem(f, field);
    if f.degree() == 0 {
        return field.pow(f.leading(), formal as u32);
    }
    if rest.is_zero() {
        return 0;
    }
    let sign = field.pow(field.neg(1), (f.degree() * rest.degree()) as u32);
    let scale = field.pow(f.leading(), (formal - rest.degree()) as u32);
    field.mul(field.mul(sign, scale), resultant(&rest, f, f.degree(), field))
}

fn pair(found: &FoundPair) -> Pair {
    let [f, g] = found.rules();
    Pair::new(f, g).unwrap()
}

fn binary_pairs(d: usize, scope: Scope) -> Vec<FoundPair> {
    run_all(&census(2, d, scope)).1
}

proptest! {
    #![proptest_config(seeded(8))]

    /// Both sides have degree 2n in T, and agree at more than 2n points. Smaller fields lie inside
    /// the first two.
    #[test]
    fn the_characteristic_polynomial_is_a_resultant(seed: u64, n in 1..=7_usize) {
        let mut random = Random::new(seed);
        for field in [256, 243, 251].map(|q| Field::new(q).unwrap()) {
            let mut nonzero = || 1 + random.below(field.order() as usize - 1) as u8;
            let rules = [(); 2].map(|()| (0..=n).map(|_| nonzero()).collect::<Vec<_>>());
            let algebra = report(rules.clone().map(|rule| Rule::affine(&field, rule, 0))).algebra;
            let characteristic = algebra.unwrap().characteristic;
            for t in field.elements() {
                let [mut f, mut g] = rules.clone();
                (f[0], g[n]) = (field.sub(f[0], t), field.sub(g[n], t));
                let resultant = resultant(&Poly::new(f), &Poly::new(g), n, &field);
                let terms = characteristic.coefficients().iter().rev();
                let value = terms.fold(0, |sum, &term| field.add(field.mul(sum, t), term));
                prop_assert_eq!(value, field.mul(field.pow(field.neg(1), n as u32), resultant));
            }
        }
    }
}

#[test]
fn up_to_diameter_five_every_s_box_has_the_worst_uniformity_and_nonlinearity() {
    for found in (3..=5).flat_map(|d| binary_pairs(d, Scope::Cycles)) {
        let sbox = Sbox::of(&pair(&found)).unwrap();
        assert_eq!((sbox.differential_uniformity, sbox.nonlinearity), (found.class.states, 0));
    }
}

#[test]
fn sixteen_maximal_pairs_of_diameter_six_have_a_nonlinear_s_box() {
    let mut nonlinearities = Vec::new();
    for found in binary_pairs(6, Scope::MaximalOnly) {
        let sbox = Sbox::of(&pair(&found)).unwrap();
        assert_eq!(sbox.differential_uniformity, 1024);
        if sbox.nonlinearity > 0 {
            assert!(!differ_by_one_cell(&found, &Field::binary()));
            nonlinearities.push(sbox.nonlinearity);
        }
    }
    assert_eq!(nonlinearities, [128; 16]);
}

#[test]
#[ignore = "takes a minute: scripts/test-slow"]
fn the_s_boxes_of_diameter_six_have_nonlinearity_0_64_or_128() {
    let mut counts = std::collections::BTreeMap::new();
    for found in binary_pairs(6, Scope::Cycles) {
        *counts.entry(Sbox::nonlinearity_of(&pair(&found)).unwrap()).or_insert(0) += 1;
    }
    assert_eq!(counts, [(0, 533480 - 64 - 4448), (64, 64), (128, 4448)].into());
}

#[test]
fn the_longest_cycles_of_diameter_six_spread_as_a_random_permutation_s_do() {
    let tally = run_all(&census(2, 6, Scope::Cycles)).0;
    assert_eq!(five_numbers(&tally.longest).unwrap()[1..4], [481, 620, 796]);
    assert_eq!(random_quartiles(1024), [482, 621, 798]);
    let odds = longest_cycle_odds(1024);
    let mut pairs = 0;
    for &(length, count) in tally.longest.terms() {
        pairs += count;
        let expected: f64 = odds[..=length as usize].iter().sum();
        assert!((pairs as f64 / tally.pairs as f64 - expected).abs() < 0.01, "{length}");
    }
}
