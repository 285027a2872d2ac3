//! The census and the samples against the definition: whole reports of whole rules.

use proptest::prelude::*;

use super::*;
use crate::core::algebra::Field;
use crate::core::dynamics::{Pair, Report};
use crate::core::random::seeded;
use crate::core::rule::{Kind, Rule};
use crate::core::search::{Search, run_all};

fn report([f, g]: [Rule; 2]) -> Report {
    Report::of(&Pair::new(f, g).unwrap())
}

fn check(pair: &BinaryPair) {
    let report = report(pair.rules());
    assert_eq!(report.longest(), Some(pair.longest.into()), "{pair:?}");
    assert_eq!(report.is_maximal(), pair.is_maximal(), "{pair:?}");
    assert_eq!(report.pair.kind() != Kind::Nonlinear, pair.is_affine(), "{pair:?}");
    let [f, g] = pair.rules().map(|rule| rule.table().to_vec());
    let sum = f.iter().zip(g).map(|(f, g)| f ^ g).collect();
    let sum = Rule::from_table(&Field::binary(), pair.d, sum);
    let cells = sum.affine_parts().map(|(slopes, _)| slopes.iter().sum::<u8>());
    assert_eq!(cells == Some(1), pair.is_single_cell(), "{pair:?}");
}

#[test]
fn the_census_lists_exactly_the_orthogonal_pairs() {
    for d in 2..=5 {
        let rule = |central: usize| {
            let value =
                |x: usize| (x ^ x >> (d - 1) ^ central >> ((x >> 1) % (1 << (d - 2)))) as u8 & 1;
            Rule::from_table(&Field::binary(), d, (0..1 << d).map(value).collect())
        };
        let rules: Vec<_> = (0..1 << (1 << (d - 2))).map(rule).collect();
        let all = rules.iter().flat_map(|f| rules.iter().map(move |g| [f.clone(), g.clone()]));
        let expected: Vec<_> = all.filter(|rules| report(rules.clone()).is_orthogonal()).collect();
        let (tally, mut list) = run_all(&Census::new(d, false).unwrap());
        list.sort();
        list.iter().for_each(check);
        assert_eq!(list.iter().map(BinaryPair::rules).collect::<Vec<_>>(), expected, "d = {d}");
        assert_eq!(tally.pairs, expected.len() as u64);
        assert_eq!(run_all(&Census::new(d, true).unwrap()).0.pairs, tally.pairs);
    }
}

#[test]
fn the_census_of_diameter_six_lists_distinct_orthogonal_pairs() {
    let (_, mut list) = run_all(&Census::new(6, false).unwrap());
    list.sort();
    list.dedup_by_key(|pair| pair.centrals);
    assert_eq!(list.len(), 533480);
    assert_eq!(list.iter().filter(|pair| pair.is_single_cell()).count(), 524288);
    list.iter().filter(|pair| !pair.is_single_cell()).for_each(check);
    list.iter().step_by(199).for_each(check);
}

#[test]
fn quartiles_are_values_at_floored_indices() {
    let mut lengths = Lengths::default();
    assert_eq!(lengths.five_numbers(), None);
    // Sorted: 1 3 3 7 8 9, so the indices are 0, 1, 3, 4 and 5.
    [9, 3, 1, 8, 3, 7].into_iter().for_each(|length| lengths.insert(length, 1));
    assert_eq!(lengths.five_numbers(), Some([1, 3, 7, 8, 9]));
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn samples_are_nonlinear_orthogonal_and_of_their_family(seed: u64) {
        let single_cell = (5..=10).map(|d| (d, Family::SingleCell));
        for (d, family) in single_cell.chain((6..=8).map(|d| (d, Family::Outside))) {
            let mut runner = Sampler::new(d, family, seed).unwrap().runner();
            let (mut tally, mut list) = (CycleTally::default(), Vec::new());
            while list.len() < 2 {
                runner.run(tally.covered, &mut tally, Some(&mut list));
            }
            for pair in &list {
                check(pair);
                prop_assert!(!pair.is_affine());
                prop_assert_eq!(pair.is_single_cell(), family == Family::SingleCell);
            }
        }
    }
}
