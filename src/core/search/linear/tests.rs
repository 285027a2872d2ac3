//! Every back end against the paper's method on the Sylvester matrix itself. These tests also run
//! on wasm32, so they draw from [`Random`] rather than from proptest.

#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::code::Coding;
use super::order::order_test;
use super::*;
use crate::core::Random;
use crate::core::algebra::{Matrix, Poly, Quotient};

/// Whether the minimal polynomial of the Sylvester matrix is primitive, of degree 2n.
fn is_maximal(pair: &LinearPair, search: &LinearSearch) -> bool {
    let (field, size) = (search.field(), 2 * search.n());
    let start: Vec<u8> = (0..size).map(|at| u8::from(at == 0)).collect();
    let minimal = Matrix::sylvester(&pair.f, &pair.g).annihilator(&start, field);
    minimal.degree() == size
        && minimal.is_irreducible(field)
        && Quotient::new(&minimal, field).order(&Poly::x()) == u128::from(search.states() - 1)
}

fn search(q: u32, d: usize) -> LinearSearch {
    LinearSearch::new(Field::new(q).unwrap(), d, false).unwrap()
}

/// The monic pair with these constant terms, and inner coefficients of these indices.
fn pair(search: &LinearSearch, constants: [u8; 2], inner: [usize; 2]) -> LinearPair {
    let q = search.field.order() as usize;
    let [f, g] = [0, 1].map(|rule| {
        let digits = (0..search.d as u32 - 2).map(|place| (inner[rule] / q.pow(place) % q) as u8);
        [constants[rule]].into_iter().chain(digits).chain([1]).collect()
    });
    LinearPair { f, g }
}

fn side(search: &LinearSearch) -> usize {
    (search.field.order() as usize).pow(search.d as u32 - 2)
}

/// The order test alone, on pairs that no sieve has seen.
fn check_random_pairs(search: &LinearSearch, random: &mut Random) {
    let (q, d) = (search.field.order() as usize, search.d);
    let coding = Coding::new(&search.field, d - 2);
    let encode = |pair: &LinearPair| coding.encode(&pair.f[1..d - 1], &pair.g[1..d - 1]);
    let mut tests: Vec<_> =
        Backend::available().map(|backend| (backend, order_test(search, backend, false))).collect();
    // Some constant terms allow no maximal pair, so go on until both answers have been seen.
    for _ in 0..40 {
        let constants = [(); 2].map(|()| 1 + random.below(q - 1) as u8);
        // More than the widest batch, and a multiple of none.
        let draws = [(); 531].map(|()| [(); 2].map(|()| random.below(side(search))));
        let pairs = draws.map(|inner| pair(search, constants, inner));
        let expected: Vec<_> = pairs.iter().filter(|pair| is_maximal(pair, search)).collect();
        for (backend, test) in &mut tests {
            let mut codes = pairs.iter().map(encode).collect();
            test.keep_maximal(constants, &mut codes);
            let found: Vec<_> = codes.iter().map(|&code| coding.decode(constants, code)).collect();
            assert!(found.iter().eq(expected.iter().copied()), "{backend:?}, q = {q}, d = {d}");
        }
        if !expected.is_empty() {
            return;
        }
    }
    assert_eq!(d, 2, "q = {q} met no maximal pair");
}

/// Sieve and order test together, on stretches of rows drawn from the whole search.
fn check_random_units(search: &LinearSearch, random: &mut Random) {
    let (layout, mut runner) = (Layout::new(search), search.runner());
    let mut maximal = 0;
    while maximal < 8 {
        let number = random.bits() % search.units();
        let (unit, mut list) = (layout.unit(number), Vec::new());
        runner.run(number, &mut LinearTally::default(), Some(&mut list));
        let row = unit.rows.start + random.below(unit.rows.len());
        let first = unit.first_column + random.below(layout.columns.saturating_sub(256));
        let columns = first..first + layout.columns.min(256);
        for column in columns.filter(|&column| column <= row || !unit.is_folded()) {
            let mut pair = pair(search, unit.constants, [row, column]);
            pair.f[1..search.d - 1].reverse();
            let expected = is_maximal(&pair, search);
            assert_eq!(list.contains(&pair), expected, "{}: {pair:?}", search.field);
            maximal += usize::from(expected);
        }
    }
}

#[test]
fn every_back_end_agrees_with_the_matrix_on_random_pairs() {
    let mut random = Random::new(3);
    let binary = (2..=25).map(|d| (2, d));
    let ternary = (2..=16).map(|d| (3, d));
    // A 16-bit sum has room for 18 products at p = 61, 4 at 127, 2 at 181 and 1 at 251.
    let primes = [(5, 11), (7, 6), (13, 7), (61, 5), (127, 4), (181, 3), (251, 4)];
    let extensions =
        [(4, 3), (4, 13), (8, 6), (9, 8), (25, 6), (27, 4), (125, 3), (169, 4), (256, 4)];
    for (q, d) in binary.chain(ternary).chain(primes).chain(extensions) {
        check_random_pairs(&search(q, d), &mut random);
    }
}

#[test]
fn small_searches_list_and_count_what_the_matrix_accepts() {
    for (q, d) in [(2, 2), (2, 3), (2, 8), (3, 2), (3, 5), (4, 4), (5, 3), (8, 3), (9, 3), (47, 2)]
    {
        let search = search(q, d);
        let rules: Vec<_> =
            (1..q as u8).flat_map(|c| (0..side(&search)).map(move |inner| (c, inner))).collect();
        let mut expected = Vec::new();
        let mut counts = LinearTally::default();
        for (&(f0, f), &(g0, g)) in rules.iter().flat_map(|f| rules.iter().map(move |g| (f, g))) {
            let pair = pair(&search, [f0, g0], [f, g]);
            counts.covered += 1;
            if [f0, g0] == [1, 1] && f < g {
                let [f, g] = [&pair.f, &pair.g].map(|rule| rule.iter().rev().copied().collect());
                counts.half_descending += u64::from(is_maximal(&LinearPair { f, g }, &search));
                counts.half_ascending += u64::from(is_maximal(&pair, &search));
            }
            expected.extend(is_maximal(&pair, &search).then_some(pair));
        }
        counts.ordered = expected.len() as u64;
        expected.sort();
        let (tally, mut list) = crate::core::search::run_all(&search);
        list.sort();
        assert_eq!((tally, list), (counts, expected), "q = {q}, d = {d}");
    }
}

/// At these sizes rows are cut into blocks and the sieve is partial, which no whole run in the
/// quick suite reaches.
#[test]
fn units_of_the_largest_searches_agree_with_the_matrix() {
    let mut random = Random::new(4);
    let small = [(2, 19), (2, 25), (3, 13), (3, 16), (4, 13), (5, 11), (7, 9), (9, 8)];
    for (q, d) in small.into_iter().chain([(17, 6), (49, 5), (251, 4), (256, 4)]) {
        check_random_units(&search(q, d), &mut random);
    }
}

#[cfg(not(target_arch = "wasm32"))]
#[test]
#[ignore = "scripts/test-slow"]
fn every_field_and_diameter_agrees_with_the_matrix() {
    let mut random = Random::new(5);
    for q in Field::orders() {
        for d in 3..=LinearSearch::max_diameter(&Field::new(q).unwrap()) {
            check_random_pairs(&search(q, d), &mut random);
            check_random_units(&search(q, d), &mut random);
        }
    }
}

/// Shards that carry one layout number must divide a search alike.
#[test]
fn units_keep_their_shapes() {
    let first_layout = [(2, 20, 4, 65536), (2, 21, 4, 32768), (3, 14, 3, 59049), (3, 15, 1, 19683)];
    let second_layout = [(4, 10, 4, 16384), (5, 9, 1, 15625), (9, 7, 9, 6561), (256, 4, 256, 256)];
    for (q, d, rows, columns) in first_layout.into_iter().chain(second_layout) {
        let layout = Layout::new(&search(q, d));
        assert_eq!((layout.unit(0).rows.len(), layout.columns), (rows, columns), "q = {q}");
    }
}

#[test]
fn the_limit_is_two_to_the_forty_eight_states() {
    for (q, d) in [(2, 25), (3, 16), (4, 13), (256, 4)] {
        let field = Field::new(q).unwrap();
        assert!(LinearSearch::new(field.clone(), d, false).is_ok());
        assert!(LinearSearch::new(field, d + 1, false).is_err());
    }
}
