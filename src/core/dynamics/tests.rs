//! The dynamics against reference vectors, and against a literal walk of the definition.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::*;
use crate::core::Random;
use crate::core::algebra::{Field, Poly, Quotient};
use crate::core::parse::PairText;
use crate::core::random::seeded;
use crate::core::rule::{Kind, Rule};

fn pair(q: u32, f: &str, g: &str) -> Pair {
    PairText::new(q, f, g).pair().unwrap()
}

fn cells(pair: &Pair) -> impl Iterator<Item = Cell> + '_ {
    (0..=pair.last_state()).map(|index| pair.cell_at(index))
}

fn path(pair: &Pair, start: Cell) -> impl Iterator<Item = Cell> + '_ {
    std::iter::successors(Some(start), |&cell| Some(pair.jump(cell)))
}

fn is_latin(pair: &Pair, symbol: fn(Cell) -> u64) -> bool {
    let distinct = |line: fn(Cell) -> u64| {
        let entries: BTreeSet<_> =
            cells(pair).map(|cell| (line(cell), symbol(pair.jump(cell)))).collect();
        entries.len() as u128 > pair.last_state()
    };
    distinct(|cell| cell.row) && distinct(|cell| cell.column)
}

/// Each cell's period, when the jump is a permutation.
fn literal_periods(pair: &Pair) -> Option<BTreeMap<Cell, u128>> {
    let labels: BTreeSet<Cell> = cells(pair).map(|cell| pair.jump(cell)).collect();
    (labels.len() as u128 > pair.last_state()).then(|| {
        let mut periods = BTreeMap::new();
        for start in cells(pair) {
            if !periods.contains_key(&start) {
                let length =
                    1 + path(pair, start).skip(1).take_while(|&cell| cell != start).count();
                periods.extend(path(pair, start).take(length).map(|cell| (cell, length as u128)));
            }
        }
        periods
    })
}

/// Small pairs of every sort: affine and non-monic, nonlinear, and not even Latin.
fn small_pair() -> impl Strategy<Value = Pair> {
    let sizes = vec![
        (2, 3),
        (2, 4),
        (2, 5),
        (2, 6),
        (3, 2),
        (3, 3),
        (3, 4),
        (4, 2),
        (4, 3),
        (5, 3),
        (8, 2),
        (9, 2),
        (27, 2),
    ];
    (prop::sample::select(sizes), any::<u64>(), 0..8).prop_map(
        |((q, d), seed, sort): ((u32, usize), _, _)| {
            let (field, mut random) = (Field::new(q).unwrap(), Random::new(seed));
            let family = if sort == 0 { Family::Any } else { Family::Nonlinear };
            if sort < 2 && d > 3 {
                return random_pair(family, &field, d, &mut random).unwrap();
            }
            let mut rule = || {
                let mut element = |least| (least + random.below(q as usize - least)) as u8;
                if sort == 2 {
                    return Rule::from_table(
                        &field,
                        d,
                        (0..q.pow(d as u32)).map(|_| element(0)).collect(),
                    );
                }
                let slopes =
                    (0..d).map(|i| element(usize::from(sort > 3 && i % (d - 1) == 0))).collect();
                Rule::affine(&field, slopes, if sort % 2 == 0 { element(0) } else { 0 })
            };
            Pair::new(rule(), rule()).unwrap()
        },
    )
}

#[test]
fn the_papers_square() {
    let pair = pair(2, "150", "90");
    let jumper = Jumper::new(&pair).unwrap();
    let labels: Vec<String> = jumper.cells().map(|cell| jumper.label(cell).to_string()).collect();
    assert_eq!(labels.join(" "), "1,1 4,2 3,3 2,4 2,2 3,1 4,4 1,3 4,3 1,4 2,1 3,2 3,4 2,3 1,2 4,1");
}

#[test]
fn reference_pairs() {
    for line in include_str!("../../../tests/data/pairs.csv").lines().skip(1) {
        let [q, d, kind, f, g, sum] = line.splitn(6, ',').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let report = Report::of(&pair(q.parse().unwrap(), f, g));
        let found = report.cycles().map_or("not orthogonal".into(), CycleSum::to_string);
        assert_eq!(found, sum.trim_matches('"'), "{line}");
        assert_eq!(
            (report.pair.diameter().to_string().as_str(), report.pair.kind().name()),
            (d, kind)
        );
        assert_eq!(report.pair.rules()[0].code().unwrap().to_string(), f);
    }
}

#[test]
fn reference_large_linear_pairs() {
    for line in include_str!("../../../tests/data/large-linear-pairs.csv").lines().skip(1) {
        let [q, _, f, g, minimal, order, maximal] = line.split(',').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let pair = pair(q.parse().unwrap(), &format!("ascending: {f}"), &format!("ascending: {g}"));
        let report = Report::of(&pair);
        let algebra = report.algebra.as_ref().unwrap();
        assert_eq!(
            algebra.minimal,
            Poly::new(minimal.split(' ').map(|c| c.parse().unwrap()).collect())
        );
        assert_eq!(
            (algebra.order, report.longest()),
            (order.parse().ok(), order.parse().ok()),
            "{line}"
        );
        assert_eq!([report.is_maximal(), algebra.primitive], [maximal == "true"; 2]);
        for &(length, _) in report.cycles().unwrap().terms().iter().rev().step_by(7).take(2) {
            let start = start_with_period(&pair, length).unwrap();
            let orbit = Orbit::of(&pair, start);
            assert_eq!(pair.jump(orbit.position(&pair, length - 1)), start, "{line}");
        }
    }
}

#[test]
fn a_sliced_walk_of_a_million_states_matches_the_algebra() {
    let pair = pair(2, "X^10 + X^3 + 1", "X^10 + X^7 + X^4 + 1");
    let map = Mapping::new(Jumper::new(&pair).unwrap()).finish().unwrap();
    let walked: BTreeSet<u128> = map.starts.iter().map(|start| start.0.into()).collect();
    let report = Report::of(&pair);
    assert_eq!(walked, report.cycles().unwrap().terms().iter().map(|term| term.0).collect());
}

#[test]
fn random_pairs_belong_to_their_family() {
    let mut random = Random::new(7);
    for (q, d) in [(2, 4), (2, 8), (3, 3), (4, 2), (16, 3), (2, 65), (3, 41), (256, 9), (251, 2)] {
        let field = Field::new(q).unwrap();
        let mut report =
            |family| random_pair(family, &field, d, &mut random).map(|pair| Report::of(&pair));
        assert_eq!(report(Family::Any).unwrap().latin, [true; 2]);
        assert!(report(Family::Linear).unwrap().is_orthogonal());
        assert!(report(Family::MaximalLinear).unwrap().is_maximal());
        let nonlinear = report(Family::Nonlinear).map(|r| (r.is_orthogonal(), r.pair.kind()));
        assert_eq!(nonlinear.ok(), (d < 9).then_some((true, Kind::Nonlinear)), "{q} {d}");
    }
    assert!(random_pair(Family::Linear, &Field::binary(), 2, &mut random).is_err());
}

#[test]
fn keystream_packs_labels_least_significant_bit_first() {
    // From (1,2): the labels (4,2), (2,3), (4,4), (4,1) are the states 7, 9, 15, 3.
    let mut bytes = [0; 2];
    Keystream::new(&pair(2, "150", "90"), Cell { row: 0, column: 1 }).fill(&mut bytes);
    assert_eq!(bytes, [0x97, 0x3f]);
}

#[test]
fn keystreams_match_the_plain_jump() {
    let mut random = Random::new(3);
    for (q, d) in [(2, 4), (2, 14), (2, 65), (4, 9), (256, 9), (3, 3), (3, 41), (251, 5)] {
        let field = Field::new(q).unwrap();
        let pair = random_pair(Family::Linear, &field, d, &mut random).unwrap().complemented();
        let (start, states) = (pair.cell_at(5), num_bigint::BigUint::from(pair.last_state()) + 1u8);
        let bits = path(&pair, start).skip(1).flat_map(|cell| {
            let index = pair.index(cell);
            let kept = (&states ^ num_bigint::BigUint::from(index)).bits() - 1;
            (0..kept).map(move |bit| (index >> bit & 1) as u8)
        });
        let mut bytes = [0; 100];
        Keystream::new(&pair, start).fill(&mut bytes);
        assert!(bits.take(800).eq((0..800).map(|i| bytes[i / 8] >> (i % 8) & 1)), "{q} {d}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn reports_match_the_literal_walk(pair in small_pair()) {
        let report = Report::of(&pair);
        let jumper = Jumper::new(&pair).unwrap();
        prop_assert!(cells(&pair).all(|cell| jumper.label(cell) == pair.jump(cell)));
        prop_assert_eq!(report.latin, [is_latin(&pair, |label| label.row), is_latin(&pair, |label| label.column)]);
        let periods = literal_periods(&pair).filter(|_| report.latin == [true; 2]);
        prop_assert_eq!(report.is_orthogonal(), periods.is_some());
        match &report.outcome {
            Ok(cycles) => {
                let periods = periods.unwrap();
                let states_of = |length| periods.values().filter(|&&period| period == length).count() as u128;
                prop_assert!(cycles.terms().iter().all(|&(length, count)| states_of(length) == length * count));
                prop_assert_eq!(cycles.terms().iter().map(|t| t.0 * t.1).sum::<u128>(), pair.last_state() + 1);
                prop_assert!(pair.q() > 2 || cycles.cycle_count().is_multiple_of(2));
                let map = Mapping::new(jumper.clone()).finish().unwrap();
                for (&cell, &period) in &periods {
                    let state = jumper.index(cell);
                    prop_assert_eq!(map.number(state), map.number(jumper.jump(state)));
                    prop_assert!(cycles.numbers(period).contains(&map.number(state)));
                }
                for &(length, _) in cycles.terms().iter().filter(|_| report.algebra.is_some()) {
                    prop_assert_eq!(start_with_period(&pair, length).map(|cell| periods[&cell]), Some(length));
                }
                let cell = pair.cell_at(pair.last_state() / 3);
                prop_assert_eq!(pair.sources(pair.jump(cell)).collect::<Vec<_>>(), [cell]);
            }
            Err(flaw) => {
                let [a, b] = flaw.cells();
                let [s, t] = [a, b].map(|cell| pair.jump(cell));
                prop_assert_ne!(a, b);
                let in_line = a.row == b.row || a.column == b.column;
                let holds = match flaw {
                    Flaw::SameLabel { .. } => s == t,
                    Flaw::NotLatin { rule: 0, .. } => s.row == t.row && in_line,
                    Flaw::NotLatin { .. } => s.column == t.column && in_line,
                };
                prop_assert!(holds);
            }
        }
    }

    #[test]
    fn orbits_match_the_literal_path(pair in small_pair(), index: u32, step in 0..3000usize) {
        let start = pair.cell_at(u128::from(index) % (pair.last_state() + 1));
        let orbit = Orbit::of(&pair, start);
        let mut seen = BTreeSet::new();
        let length = path(&pair, start).take_while(|&cell| seen.insert(cell)).count();
        prop_assert_eq!(orbit.length(), length as u128);
        prop_assert_eq!(path(&pair, start).nth(length), path(&pair, start).nth(orbit.tail as usize));
        prop_assert_eq!(Some(orbit.position(&pair, step as u128)), path(&pair, start).nth(step));
    }

    #[test]
    fn the_matrix_is_multiplication_by_f_modulo_h(pair in small_pair()) {
        let (field, report) = (pair.alphabet().field().unwrap(), Report::of(&pair));
        if let (Some(algebra), [true, true]) = (&report.algebra, report.latin) {
            let (matrix, f) = (pair.sylvester().unwrap(), pair.rules()[0].polynomial().unwrap());
            for j in 0..matrix.size() {
                prop_assert_eq!(Poly::new(matrix.row(j).to_vec()), Quotient::new(&algebra.h, field).mul(&Poly::one().shifted(j), &f));
            }
            prop_assert_eq!(matrix.evaluate(&algebra.minimal, field).nullity(field), matrix.size());
            for (factor, _) in algebra.minimal.factor(field) {
                let smaller = algebra.minimal.div_rem(&factor, field).0;
                prop_assert!(matrix.evaluate(&smaller, field).nullity(field) < matrix.size());
            }
            let product = algebra.invariant_factors(field).iter().fold(Poly::one(), |p, f| p.mul(f, field));
            prop_assert_eq!(&product, &algebra.characteristic);
            prop_assert_eq!([algebra.resultant != 0, algebra.common_factor.is_one()], [report.is_orthogonal(); 2]);
        }
    }

    #[test]
    fn sbox_figures_match_their_definitions(d in 2..5usize, f: u16, g: u16) {
        let rule = |code: u16| Rule::from_code(&Field::binary(), d, code.into());
        let pair = Pair::new(rule(f), rule(g)).unwrap();
        let h: Vec<usize> = cells(&pair).map(|cell| pair.index(pair.jump(cell)) as usize).collect();
        let size = h.len();
        let distance = |b: usize| {
            let misses = |a: usize| (0..size).filter(|&x| (h[x] & b ^ x & a).count_ones() % 2 == 1).count();
            (0..size).map(misses).map(|m| m.min(size - m) as u32).min().unwrap()
        };
        let hits = |a: usize, b: usize| (0..size).filter(|&x| h[x] ^ h[x ^ a] == b).count() as u32;
        let expected = Sbox {
            degree: rule(f).degree().max(rule(g).degree()) as u32,
            nonlinearity: (1..size).map(distance).min().unwrap(),
            differential_uniformity: (size..size * size).map(|i| hits(i / size, i % size)).max().unwrap(),
            linear_components: (1..size).filter(|&b| distance(b) == 0).count() as u32,
        };
        prop_assert_eq!(Sbox::of(&pair), Some(expected));
    }
}
