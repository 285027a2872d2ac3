//! Counts from the literature, and each shortcut against `Report`.

use proptest::prelude::*;

use super::naming::Namings;
use super::*;
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Family, Pair, Report, random_pair};
use crate::core::random::seeded;
use crate::core::rule::Rule;

fn rules(rules: Rules, q: u32, diameter: usize) -> Vec<Rule> {
    RuleSet::new(rules, &Field::new(q).unwrap(), diameter).unwrap().iter().collect()
}

fn ranked(given: &[Rule], side: usize, candidates: &Candidates, room: usize) -> Ranking {
    let (search, mut ranking) = (MateSearch::new(given, side, candidates), Ranking::new(room));
    (0..search.units()).for_each(|unit| search.run(unit, &mut ranking));
    ranking
}

fn mates(given: &[Rule], rules: Rules) -> u128 {
    let candidates = Candidates::new(rules, &given[0]).unwrap();
    ranked(given, 1, &candidates, 0).count * candidates.weight()
}

fn cyclic(order: u8) -> Rule {
    Rule::from_square(&(0..order * order).map(|i| (i / order + i) % order).collect::<Vec<_>>())
        .unwrap()
}

#[test]
fn a_set_holds_each_bipermutive_rule_once_in_order() {
    let sets = [(Rules::All, 2, 5, 256), (Rules::All, 3, 2, 12), (Rules::All, 4, 2, 576)];
    for (kind, q, d, size) in sets {
        let all = rules(kind, q, d);
        assert!(all.len() == size && all.iter().all(Rule::is_bipermutive), "{q} {d}");
        assert!(all.is_sorted_by(|a, b| a.code() < b.code()), "{q} {d}");
    }
    let linear = rules(Rules::Linear, 3, 4);
    assert!(linear.len() == 36 && linear.iter().all(Rule::is_bipermutive));
    assert!(linear.is_sorted_by(|a, b| a.polynomial() < b.polynomial()));
    assert_eq!(rules(Rules::All, 5, 2).last().map(Rule::is_bipermutive), Some(true));
}

/// OEIS A002450.
#[test]
fn linear_mates_add_up_to_the_coprime_pairs() {
    for (d, unordered) in (3..).zip([1, 5, 21, 85, 341, 1365]) {
        let all = rules(Rules::Linear, 2, d).into_iter();
        assert_eq!(all.map(|f| mates(&[f], Rules::Linear)).sum::<u128>(), 2 * unordered, "{d}");
    }
}

#[test]
fn third_rules_add_up_to_the_mutually_orthogonal_triples() {
    for (d, triples) in [(3, 0), (4, 16), (5, 264)] {
        let mut ordered = 0;
        for f in rules(Rules::All, 2, d) {
            let candidates = Candidates::new(Rules::All, &f).unwrap();
            for (_, g) in ranked(std::slice::from_ref(&f), 1, &candidates, 256).best {
                ordered += mates(&[f.clone(), g], Rules::All);
            }
        }
        assert_eq!(ordered, 6 * triples, "{d}");
    }
}

#[test]
fn whole_sets_have_the_known_orthogonal_and_maximal_pairs() {
    let known = [
        (Rules::All, 2, 4, [72, 8]),
        (Rules::All, 3, 2, [72, 36]),
        (Rules::Linear, 2, 8, [2730, 372]),
    ];
    for (kind, q, d, counts) in known {
        let (all, judge) = (rules(kind, q, d), Judge::new(d));
        let row = |f| all.iter().filter_map(|g| judge.longest_cycle(f, g)).collect::<Vec<_>>();
        let longest: Vec<u128> = all.iter().flat_map(row).collect();
        let most = u128::from(q).pow(2 * d as u32 - 2) - 1;
        assert_eq!([longest.len(), longest.iter().filter(|&&l| l >= most).count()], counts);
    }
}

/// A cyclic square of even order has no transversal, as Euler showed. Those of order 5 and 7 split
/// into transversals in 3 and 635 ways.
#[test]
fn transversals_give_the_mates_of_cyclic_squares() {
    let counts = [6, 7, 8, 10].map(|order| mates(&[cyclic(order)], Rules::All));
    assert_eq!(counts, [0, 635 * 5040, 0, 0]);
    let square = [cyclic(5)];
    let found = ranked(&square, 1, &Candidates::Squares(5), 10).best;
    assert!(found.iter().all(|(_, mate)| Judge::are_orthogonal(&square[0], mate)));
    assert_eq!((found.len(), mates(&square, Rules::All)), (3, 3 * 120));
}

#[test]
fn transversals_agree_with_trying_every_square() {
    let squares = rules(Rules::All, 4, 2);
    for f in squares.iter().step_by(23) {
        for g in squares.iter().filter(|g| *g == f || Judge::are_orthogonal(f, g)).take(3) {
            let given = [f.clone(), g.clone()];
            let named = ranked(&given, 1, &Candidates::Squares(4), 0).count;
            assert_eq!(24 * named, mates(&given, Rules::All));
        }
    }
}

/// At order 4 parity rules out a single cycle, so there the bound is put to the test too.
#[test]
fn the_best_naming_is_as_good_as_the_best_of_every_square() {
    let squares = rules(Rules::All, 4, 2).into_iter().step_by(5).chain([cyclic(5)]);
    let mut with_mates = 0;
    for (f, side) in squares.zip([0, 1].into_iter().cycle()) {
        let given = [f];
        let named = ranked(&given, side, &Candidates::Squares(given[0].q()), 1);
        let every = ranked(&given, side, &Candidates::new(Rules::All, &given[0]).unwrap(), 1);
        assert_eq!((named.longest(), named.is_proved()), (every.longest(), true), "{given:?}");
        with_mates += usize::from(named.count > 0);
    }
    assert!(with_mates > 10);
}

/// The bound that proves a naming best must hold for every naming, and for either place in the pair.
#[test]
fn no_naming_passes_its_bound() {
    let mut tight = std::collections::BTreeSet::new();
    let squares = rules(Rules::All, 4, 2);
    for f in &squares {
        for g in squares.iter().filter(|g| Judge::are_orthogonal(f, g)) {
            let longest = Judge::new(2).longest_cycle(f, g).unwrap() as u32;
            let [f, g] = [f, g].map(|rule| rule.entries().unwrap());
            for bound in [Namings::new(&f, &g, 1).bound(), Namings::new(&g, &f, 0).bound()] {
                assert!(longest <= bound, "{f:?} {g:?}");
                tight.extend((longest == bound).then_some(bound));
            }
        }
    }
    assert!(tight.contains(&15));
    // A group's table always has a fixed point.
    let ranking = ranked(&[cyclic(7)], 1, &Candidates::Squares(7), 1);
    assert_eq!((ranking.longest(), ranking.is_proved()), (Some(48), true));
}

/// There are none of order 2 or 3, and 48 of order 4.
#[test]
fn self_orthogonal_squares_are_counted() {
    let count = |q| rules(Rules::All, q, 2).into_iter().filter(is_self_orthogonal).count();
    assert_eq!([2, 3, 4].map(count), [0, 0, 48]);
}

#[test]
fn self_orthogonality_follows_the_definition() {
    let sets = [rules(Rules::All, 2, 4), rules(Rules::All, 2, 5), rules(Rules::Linear, 3, 4)];
    let mut found = 0;
    for rule in sets.concat() {
        let pair = Pair::new(rule.clone(), rule.clone()).unwrap();
        let (side, entry) = (pair.side() as u64, |row, column| pair.jump(Cell { row, column }).row);
        let label = |i| (entry(i / side, i % side), entry(i % side, i / side));
        let labels: std::collections::BTreeSet<_> = (0..side * side).map(label).collect();
        assert_eq!(is_self_orthogonal(&rule), labels.len() as u64 == side * side, "{rule:?}");
        found += usize::from(is_self_orthogonal(&rule));
    }
    assert!(found > 0);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_binary_longest_cycle_is_the_reports(d in 3..=34usize, seed: u64) {
        let pair = random_pair(Family::Linear, &Field::binary(), d, &mut Random::new(seed)).unwrap();
        let [f, g] = pair.rules();
        prop_assert_eq!(Judge::new(d).longest_cycle(f, g), Report::of(&pair).longest());
    }

    #[test]
    fn any_pair_is_judged_as_by_its_report(q in 2..=5u32, d in 2..=4usize, seed: u64) {
        let field = Field::new(q).unwrap();
        let pair = random_pair(Family::Any, &field, d, &mut Random::new(seed)).unwrap();
        let [f, g] = pair.rules();
        prop_assert_eq!(Judge::new(d).longest_cycle(f, g), Report::of(&pair).longest());
    }
}
