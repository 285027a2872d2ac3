//! The binary census against the definition, and the sieve and the sliced walk against plain walks.

use proptest::prelude::*;

use super::maximal::MaximalFinder;
use super::pair::BinaryPair;
use super::short_cycles::Sieve;
use super::sliced_walk::sliced_walk;
use super::table::{Slice, Table, single_cell};
use super::walk::Walker;
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::random::seeded;
use crate::core::rule::Rule;
use crate::core::search::lanes::Backend;
use crate::core::search::tests::{census, check, differ_by_one_cell, report, tables};
use crate::core::search::{CycleTally, Runner, Scope, run_all};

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
        let orthogonal = all.filter(|rules| report(rules.clone()).is_orthogonal());
        let expected = orthogonal.map(|rules| rules.map(|rule| rule.table().to_vec())).collect();
        let (tally, list) = run_all(&census(2, d, Scope::Cycles));
        list.iter().for_each(check);
        assert_eq!(tables(&list), expected, "d = {d}");
        assert_eq!(tally.pairs, list.len() as u64);
    }
}

#[test]
fn the_census_of_diameter_six_lists_distinct_orthogonal_pairs() {
    let (_, list) = run_all(&census(2, 6, Scope::Cycles));
    assert_eq!(list.len(), 533480);
    list.iter().step_by(199).for_each(check);
    let outside = |pair: &_| !differ_by_one_cell(pair, &Field::binary());
    let mut rare: Vec<_> = list.into_iter().filter(|pair| pair.is_rare()).collect();
    rare.retain(outside);
    rare.iter().for_each(check);
    assert_eq!(tables(&rare).len(), 533480 - 8 * 65536);
}

fn family_pair(a: Table, cell: usize) -> BinaryPair {
    BinaryPair::of_tables(5, (a, single_cell(cell, 5)))
}

/// Found and rejected tables alike, in a random slice of d = 7 for each b.
#[test]
fn the_sieve_and_the_sliced_walk_agree_with_whole_reports_at_diameter_seven() {
    let mut random = Random::new(7);
    for cell in 0..3 {
        let slice = Slice::scattered(5, random.below(1 << 16) as u64);
        let survivors = Sieve::new(5, cell).survivors(slice);
        let maximal = sliced_walk(Backend::fastest())(5, cell, &survivors);
        assert!(maximal.len() > 10);
        let mut sample = maximal.clone();
        for _ in 0..300 {
            sample.push(slice.first() + random.below(1 << 16) as u64);
            sample.push(survivors[random.below(survivors.len())]);
        }
        for a in sample {
            let report = report(family_pair(a, cell).rules());
            let terms = report.cycles().unwrap().terms();
            let survives = terms[0] == (1, 1) && terms[1].0 > 4;
            assert_eq!(survivors.contains(&a), survives, "a = {a:x}, cell {cell}");
            assert_eq!(maximal.contains(&a), report.is_maximal(), "a = {a:x}, cell {cell}");
        }
    }
}

/// Every table of some slices, and every pair that their units list.
#[test]
#[ignore = "takes a minute: scripts/test-slow"]
fn whole_slices_of_diameter_seven_agree_with_plain_walks() {
    let (mut random, mut walker) = (Random::new(1), Walker::new(7));
    let mut finder = MaximalFinder::new(7, Backend::fastest());
    for _ in 0..12 {
        let unit = random.below(1 << 16) as u64;
        let slice = Slice::scattered(5, unit);
        for cell in 0..3 {
            let is_maximal = |&a: &Table| walker.class(&family_pair(a, cell)).is_maximal();
            let expected: Vec<_> = slice.tables().filter(is_maximal).collect();
            assert_eq!(finder.maximal_tables(slice, cell), expected);
        }
        let (mut tally, mut list) = (CycleTally::default(), Vec::new());
        finder.run(unit, &mut tally, Some(&mut list));
        list.iter().for_each(check);
        assert_eq!(tables(&list).len() as u64, tally.maximal());
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    /// Unsieved, so that walks of every length come up, and in numbers that leave lanes empty.
    #[test]
    fn every_back_end_walks_as_the_plain_walker_does(seed: u64, count in 0..2500_usize) {
        let mut random = Random::new(seed);
        for k in 1..=5 {
            let (cell, mut walker) = (random.below(k), Walker::new(k + 2));
            let tables: Vec<_> = (0..count).map(|_| random.bits() >> (64 - (1 << k))).collect();
            let mut expected = tables.clone();
            expected.retain(|&a| {
                walker.class(&BinaryPair::of_tables(k, (a, single_cell(cell, k)))).is_maximal()
            });
            expected.sort();
            for backend in Backend::available() {
                let mut found = sliced_walk(backend)(k, cell, &tables);
                found.sort();
                prop_assert_eq!(&found, &expected, "{:?}, k = {}", backend, k);
            }
        }
    }
}
