//! A second route to the number of pairs, which shares no code with the census.
//!
//! It finds the balanced b by counting paths in the de Bruijn graph, and the a by marking outputs
//! as taken, with no clauses. It uses no symmetry but the complements of a and b.

use rayon::prelude::*;

use crate::core::search::tests::census;
use crate::core::search::{Scope, run_all};

/// The number of balanced b, and of ordered OCA pairs.
fn recount(d: usize) -> (usize, u64) {
    let k = d - 2;
    let mut paths = [0; 16];
    paths[..1 << (k - 1)].fill(1);
    let balanced: Vec<u32> = (0..1_u32 << ((1 << k) - 1))
        .into_par_iter()
        .filter(|&b| b.count_ones() == 1 << (k - 1) && keeps_balance(b, k, &paths, k + 1))
        .collect();
    let pairs: u64 = balanced.par_iter().map(|&b| count_solutions(b, k)).sum();
    (2 * balanced.len(), 2 * pairs)
}

/// Whether every word of `length` more outputs leaves as many paths as there are nodes.
fn keeps_balance(b: u32, k: usize, paths: &[u8; 16], length: usize) -> bool {
    let nodes = 1 << (k - 1);
    let mut next = [[0; 16]; 2];
    for edge in 0..2 * nodes {
        next[(b >> edge & 1) as usize][edge / 2] += paths[edge & (nodes - 1)];
    }
    usize::from(next[0].iter().sum::<u8>()) == nodes
        && (length == 1 || next.iter().all(|paths| keeps_balance(b, k, paths, length - 1)))
}

/// A central word: the outputs that do not depend on a, and the windows that the others read.
#[derive(Clone)]
struct Word {
    outputs: usize,
    windows: Vec<usize>,
}

fn count_solutions(b: u32, k: usize) -> u64 {
    let size = 1 << k;
    // With b a single cell every a works, and there are too many to visit.
    let cell = |at: usize| (0..size).fold(0, |table, w| table | ((w >> at & 1) as u32) << w);
    if (0..k).any(|at| [cell(at), !cell(at) & u32::MAX >> (32 - size)].contains(&b)) {
        return 1 << size;
    }
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by_key(|&window| (window.count_zeros(), window));
    let mut steps: Vec<_> = order.iter().map(|&window| (window, Vec::new())).collect();
    for word in 0..size * size {
        let window = |at: usize| word >> at & (size - 1);
        let sums = (0..=k).map(|at| (b >> window(at) & 1) as usize);
        let ends = (1..k).rev().map(|at| (word >> (at - 1) ^ word >> (at + k)) & 1);
        let outputs = sums.chain(ends).fold(0, |outputs, bit| outputs << 1 | bit);
        let windows: Vec<_> = (1..k).map(window).collect();
        let last = order.iter().rposition(|window| windows.contains(window)).unwrap();
        steps[last].1.push(Word { outputs, windows });
    }
    2 * place(&steps, 0, &mut vec![false; size * size], &mut Vec::new())
}

/// Takes the outputs of the words that the first step completes, then sets the next entry of a.
fn place(steps: &[(usize, Vec<Word>)], a: u32, taken: &mut [bool], trail: &mut Vec<usize>) -> u64 {
    let mark = trail.len();
    let distinct = steps[0].1.iter().all(|word| {
        let bits = word.windows.iter().enumerate().map(|(at, w)| ((a >> w & 1) as usize) << at);
        let outputs = word.outputs ^ bits.sum::<usize>();
        let fresh = !std::mem::replace(&mut taken[outputs], true);
        trail.extend(fresh.then_some(outputs));
        fresh
    });
    let solutions = match steps.get(1) {
        _ if !distinct => 0,
        None => 1,
        Some((window, _)) => {
            (0..2).map(|v| place(&steps[1..], a | v << window, taken, trail)).sum()
        }
    };
    trail.drain(mark..).for_each(|outputs| taken[outputs] = false);
    solutions
}

#[test]
fn the_second_route_gives_the_published_counts() {
    assert_eq!([3, 4, 5, 6].map(recount), [(2, 8), (6, 72), (30, 1704), (582, 533480)]);
}

#[test]
#[ignore = "takes minutes: scripts/test-slow"]
fn both_routes_agree_at_diameter_seven() {
    let (tally, _) = run_all(&census(2, 7, Scope::CountOnly));
    println!("d = 7: {} pairs", tally.pairs);
    assert_eq!(recount(7), (143318, tally.pairs));
}
