//! The census and the samples of every field against the definition: whole reports of whole rules.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::core::algebra::Field;
use crate::core::dynamics::{CycleSum, Pair, Report};
use crate::core::random::seeded;
use crate::core::rule::{Kind, Rule};

pub fn census(q: u32, d: usize, scope: Scope) -> Census {
    Census::new(Field::new(q).unwrap(), d, scope).unwrap()
}

pub fn report([f, g]: [Rule; 2]) -> Report {
    Report::of(&Pair::new(f, g).unwrap())
}

pub fn check(pair: &FoundPair) {
    let report = report(pair.rules());
    let expected = Class {
        longest: report.longest().expect("it is orthogonal") as u32,
        states: report.pair.last_state() as u32 + 1,
        is_affine: report.pair.kind() != Kind::Nonlinear,
    };
    assert_eq!((pair.class, pair.class.is_maximal()), (expected, report.is_maximal()), "{pair:?}");
}

/// The pairs' tables, once it is checked that none is listed twice.
pub fn tables(list: &[FoundPair]) -> BTreeSet<[Vec<u8>; 2]> {
    let tables = |pair: &FoundPair| pair.rules().map(|rule| rule.table().to_vec());
    let distinct: BTreeSet<_> = list.iter().map(tables).collect();
    assert_eq!(distinct.len(), list.len());
    distinct
}

/// Whether g − f is a nonzero multiple of one cell, plus a constant.
pub fn differ_by_one_cell(pair: &FoundPair, field: &Field) -> bool {
    let [f, g] = pair.rules();
    let mut difference = g.table().to_vec();
    field.add_scaled(&mut difference, field.neg(1), &f.table());
    let difference = Rule::from_table(field, f.diameter(), difference);
    let cells = |(slopes, _): (&[u8], u8)| slopes.iter().filter(|&&slope| slope != 0).count();
    difference.affine_parts().map(cells) == Some(1)
}

/// Distinct pairs, each orthogonal by its report, and as many as a separate program counts.
#[test]
fn the_census_beyond_gf2_lists_every_pair_with_its_cycles() {
    for (q, d, counts) in [(3, 2, [72, 36, 0]), (3, 3, [38304, 576, 660]), (4, 2, [6912, 3072, 0])]
    {
        let (tally, list) = run_all(&census(q, d, Scope::Cycles));
        assert_eq!([tally.pairs, tally.maximal() - tally.perfect, tally.perfect], counts);
        assert_eq!(tables(&list).len() as u64, tally.pairs);
        let mut recount = CycleTally { covered: tally.covered, ..CycleTally::default() };
        for pair in &list {
            check(pair);
            recount.insert(Scope::Cycles, pair.class, 1);
        }
        assert_eq!(recount, tally);
    }
}

#[test]
fn pairs_of_order_five_have_the_cycles_that_they_claim() {
    let census = census(5, 2, Scope::Cycles);
    let (mut runner, mut tally, mut list) = (census.runner(), CycleTally::default(), Vec::new());
    for unit in (0..census.units()).step_by(61) {
        runner.run(unit, &mut tally, Some(&mut list));
    }
    assert!(tally.perfect > 0);
    list.iter().step_by(37).for_each(check);
}

#[test]
fn the_method_for_any_field_agrees_with_the_binary_one() {
    for d in 2..=4 {
        let census = census(2, d, Scope::Cycles);
        let (mut finder, mut tally) = (latin::census::Finder::new(&census), CycleTally::default());
        (0..latin::census::units(2, d)).for_each(|unit| finder.run(unit, &mut tally, None));
        let binary = run_all(&census).0;
        assert_eq!(CycleTally { covered: binary.covered, ..tally }, binary);
    }
}

#[test]
fn a_narrower_scope_keeps_its_part_of_the_whole_census() {
    for (q, d) in [(2, 2), (2, 3), (2, 4), (2, 5), (2, 6), (3, 2), (3, 3), (4, 2)] {
        let (whole, mut list) = run_all(&census(q, d, Scope::Cycles));
        list.retain(|pair| pair.class.is_maximal());
        let (tally, maximal) = run_all(&census(q, d, Scope::MaximalOnly));
        assert_eq!(tables(&maximal), tables(&list), "q = {q}, d = {d}");
        assert_eq!(
            tally,
            CycleTally { covered: tally.covered, longest: CycleSum::default(), ..whole }
        );
        let (count, none) = run_all(&census(q, d, Scope::CountOnly));
        assert_eq!((count.pairs, count.maximal(), none.len()), (whole.pairs, 0, 0));
    }
}

#[test]
fn quartiles_are_values_at_floored_indices() {
    let mut lengths = CycleSum::default();
    assert_eq!(five_numbers(&lengths), None);
    // Sorted: 1 3 3 7 8 9, so the indices are 0, 1, 3, 4 and 5.
    [9, 3, 1, 8, 3, 7].into_iter().for_each(|length| lengths.add(length, 1));
    assert_eq!(five_numbers(&lengths), Some([1, 3, 7, 8, 9]));
}

fn sample(q: u32, d: usize, family: Family, seed: u64, count: usize) -> Vec<FoundPair> {
    let sampler = Sampler::new(Field::new(q).unwrap(), d, Some(family), seed).unwrap();
    let (mut runner, mut tally, mut list) = (sampler.runner(), CycleTally::default(), Vec::new());
    while list.len() < count {
        runner.run(tally.covered, &mut tally, Some(&mut list));
    }
    // Only a search outside the family may fail. Elsewhere a draw is dropped only if it is affine.
    assert!(family == Family::Outside || tally.covered <= count as u64 * 11 / 10 + 3);
    list
}

/// This is why a hunt for a perfect pair is refused there, and ends elsewhere.
#[test]
fn sampled_jumps_have_an_even_number_of_cycles_just_when_q_is_even() {
    for (q, d) in [(2, 5), (3, 3), (3, 4), (4, 2), (4, 3), (5, 2), (5, 3), (8, 2), (9, 2)] {
        let cycles = |pair: &FoundPair| report(pair.rules()).cycles().unwrap().cycle_count();
        let all_even =
            sample(q, d, Family::usual(q, d), 1, 40).iter().all(|pair| cycles(pair) % 2 == 0);
        assert_eq!(all_even, Hunt::of(false, true, &Field::new(q).unwrap()).is_err(), "q = {q}");
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn samples_are_nonlinear_orthogonal_and_of_their_family(seed: u64) {
        for q in [2, 3, 4, 5, 7, 9, 16, 27] {
            for family in Family::ALL {
                let diameters = family.diameters(q).into_iter().flatten();
                for d in diameters.filter(|&d| q == 2 || q.pow(2 * d as u32 - 2) < 1 << 16) {
                    for pair in sample(q, d, family, seed, 2) {
                        check(&pair);
                        prop_assert!(!pair.class.is_affine);
                        let is_single_cell = differ_by_one_cell(&pair, &Field::new(q).unwrap());
                        prop_assert!(d == 2 || is_single_cell == (family == Family::SingleCell));
                    }
                }
            }
        }
    }
}
