//! Runs a work unit: the sieve feeds the order test, and what passes is counted.

use super::code::{Code, Coding};
use super::layout::{Layout, Unit, write_digits};
use super::order::{OrderTest, order_test};
use super::packing::{Bits, Fields, Packing, Trits};
use super::primes::Shape;
use super::sieve::Sieve;
use super::{LinearPair, LinearSearch, LinearTally};
use crate::core::algebra::Field;
use crate::core::search::Runner;
use crate::core::search::lanes::Backend;

pub fn runner(search: &LinearSearch, backend: Backend) -> Box<dyn Runner<LinearSearch>> {
    // The longest vector in the sieve is a prime.
    let digits = (Layout::new(search).depth + 1) * search.field.degree() as usize;
    match search.field.characteristic() {
        2 => Box::new(Engine::new(search, Bits, backend)),
        3 => Box::new(Engine::new(search, Trits::new(), backend)),
        p => Box::new(Engine::new(search, Fields::new(p, digits), backend)),
    }
}

struct Engine<P: Packing> {
    field: Field,
    n: usize,
    layout: Layout,
    coding: Coding,
    sieve: Sieve<P>,
    test: Box<dyn OrderTest>,
    /// The code of each column of a block.
    columns: Vec<u32>,
    pairs: Vec<Code>,
}

impl<P: Packing> Runner<LinearSearch> for Engine<P> {
    fn run(&mut self, unit: u64, tally: &mut LinearTally, list: Option<&mut Vec<LinearPair>>) {
        let unit = self.layout.unit(unit);
        tally.covered += self.sift(&unit);
        self.test.keep_maximal(unit.constants, &mut self.pairs);
        let found = self.pairs.len() as u64;
        if unit.is_folded() {
            // No maximal pair is its own transpose: then f(1) = g(1), and X − 1 divides h.
            let ascending =
                self.pairs.iter().map(|&code| self.coding.ascending_with_transpose(code));
            let ascending: u64 = ascending.sum();
            tally.ordered += 2 * found;
            tally.half_ascending += ascending;
            tally.half_descending += 2 * found - ascending;
        } else {
            tally.ordered += found;
        }
        if let Some(list) = list {
            for &code in &self.pairs {
                let pair = self.coding.decode(unit.constants, code);
                let mirrored = |rule: &[u8]| rule.iter().rev().copied().collect();
                let transpose = || LinearPair { f: mirrored(&pair.g), g: mirrored(&pair.f) };
                let transpose = unit.is_folded().then(transpose);
                list.push(pair);
                list.extend(transpose);
            }
        }
    }
}

impl<P: Packing> Engine<P> {
    fn new(search: &LinearSearch, packing: P, backend: Backend) -> Self {
        let (field, n, layout) = (search.field.clone(), search.n(), Layout::new(search));
        let shape =
            Shape { packing, field: field.clone(), terms: 2 * n + 1, columns: layout.columns };
        let coding = Coding::new(&field, n - 1);
        Self {
            sieve: Sieve::new(shape, layout.depth),
            // A reducible h has a factor of at most half its degree.
            test: order_test(search, backend, layout.depth == n),
            columns: coding.columns(layout.columns),
            pairs: Vec::new(),
            field,
            n,
            layout,
            coding,
        }
    }

    /// Collects the unit's pairs that pass the sieve, and returns how many pairs it stands for.
    fn sift(&mut self, unit: &Unit) -> u64 {
        let (n, q) = (self.n, self.field.order() as usize);
        // The inner coefficients of the unit's first g.
        let mut g = vec![0; n - 1];
        write_digits(unit.first_column, q, &mut g);
        // Xⁿf − g, with the inner coefficients of f yet to come.
        let mut base = vec![0; 2 * n + 1];
        for (term, &coefficient) in base.iter_mut().zip([unit.constants[1]].iter().chain(&g)) {
            *term = self.field.neg(coefficient);
        }
        (base[n], base[2 * n]) = (self.field.sub(unit.constants[0], 1), 1);
        let mut covered = 0;
        self.pairs.clear();
        for row in unit.rows.clone() {
            let mut count = self.layout.columns;
            if unit.is_folded() {
                // Only the columns up to the diagonal; those before it count twice.
                let Some(before) = row.checked_sub(unit.first_column) else { continue };
                covered += before.min(count);
                count = count.min(before + 1);
            }
            covered += count;
            let f = &mut base[n + 1..2 * n];
            write_digits(row, q, f);
            f.reverse();
            let first = self.coding.encode(f, &g);
            let (pairs, columns) = (&mut self.pairs, &self.columns[..]);
            self.sieve.sift(&base, count, |column| pairs.push(first | Code::from(columns[column])));
        }
        covered as u64
    }
}
