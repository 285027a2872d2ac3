//! Runs a work unit: the sieve feeds the order test, and what passes is counted.

use std::marker::PhantomData;

use super::arithmetic::{Arithmetic, BitSliced, Packed, Tabled, TritSliced};
use super::layout::{Layout, Unit};
use super::packing::{Bits, Digits, Packing, Trits};
use super::plan::Plan;
use super::ring::{OrderTest, Ring};
use super::sieve::Sieve;
use super::{LinearPair, LinearSearch, LinearTally};
use crate::core::algebra::{Field, factor_power_minus_one};
use crate::core::search::Runner;
use crate::core::search::lanes::{Backend, Lanes, WithLanes};

pub fn runner(search: &LinearSearch, backend: Backend) -> Box<dyn Runner<LinearSearch>> {
    let irreducible = Layout::new(search).depth == search.n();
    let test = order_test(search, backend, irreducible);
    match search.field.order() {
        2 => Box::new(Engine::new(search, Bits, test)),
        3 => Box::new(Engine::new(search, Trits::new(), test)),
        _ => Box::new(Engine::new(search, Digits(search.field.clone()), test)),
    }
}

/// The order test for a search. `irreducible` promises that it is given no other modulus.
pub fn order_test(
    search: &LinearSearch,
    backend: Backend,
    irreducible: bool,
) -> Box<dyn OrderTest> {
    backend.build(TestBuilder { search, irreducible })
}

struct TestBuilder<'a> {
    search: &'a LinearSearch,
    irreducible: bool,
}

impl WithLanes for TestBuilder<'_> {
    type Output = Box<dyn OrderTest>;

    fn build<V: Lanes>(self) -> Self::Output {
        match self.search.field.order() {
            2 => self.ring(BitSliced::<V>(PhantomData)),
            3 => self.ring(TritSliced::<V>(PhantomData)),
            _ => self.ring(Tabled::new(&self.search.field)),
        }
    }
}

impl TestBuilder<'_> {
    fn ring<A: Arithmetic>(&self, arithmetic: A) -> Box<dyn OrderTest> {
        let (n, order) = (self.search.n(), self.search.states() - 1);
        let factors = factor_power_minus_one(&self.search.field, 2 * n);
        let primes: Vec<u64> = factors.iter().map(|&(prime, _)| prime as u64).collect();
        let plan = Plan::new(order, &primes, A::RADIX as u64, A::COSTS, self.irreducible);
        Box::new(Ring::new(arithmetic, n, plan))
    }
}

struct Engine<P> {
    field: Field,
    n: usize,
    layout: Layout,
    sieve: Sieve<P>,
    test: Box<dyn OrderTest>,
    /// Each column of a block, packed.
    columns: Vec<u32>,
    survivors: Vec<u32>,
    candidates: Vec<Packed>,
}

impl<P: Packing> Runner<LinearSearch> for Engine<P> {
    fn run(&mut self, unit: u64, tally: &mut LinearTally, mut list: Option<&mut Vec<LinearPair>>) {
        let unit = self.layout.unit(unit);
        tally.covered += self.sift(&unit);
        let (packing, inner) = (&self.sieve.packing, self.n - 1);
        let mut count = |[f, g]: Packed| {
            tally.ordered += 1;
            if unit.is_folded() {
                let ascending = u64::from(packing.index(f) < packing.index(g));
                tally.half_ascending += ascending;
                tally.half_descending += 1 - ascending;
            }
            if let Some(list) = &mut list {
                list.push(unpack(packing, unit.constants, [f, g], inner));
            }
        };
        for batch in self.candidates.chunks(self.test.lanes()) {
            for (word, mut hits) in self.test.maximal(unit.constants, batch).into_iter().enumerate()
            {
                while hits != 0 {
                    let [f, g] = batch[64 * word + hits.trailing_zeros() as usize];
                    hits &= hits - 1;
                    count([f, g]);
                    let transpose = [packing.mirror(g, inner), packing.mirror(f, inner)];
                    if unit.is_folded() && transpose[0] != f {
                        count(transpose);
                    }
                }
            }
        }
    }
}

impl<P: Packing> Engine<P> {
    fn new(search: &LinearSearch, packing: P, test: Box<dyn OrderTest>) -> Self {
        let (n, layout) = (search.n(), Layout::new(search));
        let sieve = Sieve::new(packing, &search.field, 2 * n + 1, layout.places, layout.depth);
        let columns = sieve.multiples(sieve.packing.pack(1), layout.places);
        let field = search.field.clone();
        Self { field, n, layout, sieve, test, columns, survivors: vec![], candidates: vec![] }
    }

    /// Collects the unit's candidates, and returns how many pairs it stands for.
    fn sift(&mut self, unit: &Unit) -> u64 {
        let (n, layout) = (self.n, self.layout);
        // Xⁿf − g, with the columns of the block left at zero.
        let mut base = vec![0; 2 * n + 1];
        base[0] = unit.constants[1];
        layout.write_digits(unit.first_column, &mut base[1..n]);
        base[..n].iter_mut().for_each(|digit| *digit = self.field.neg(*digit));
        (base[n], base[2 * n]) = (self.field.sub(unit.constants[0], 1), 1);
        let first_column = self.sieve.packing.pack(unit.first_column);
        let mut covered = 0;
        self.candidates.clear();
        for row in unit.rows.clone() {
            let mut count = layout.columns;
            if unit.is_folded() {
                let Some(below) = row.checked_sub(unit.first_column) else { continue };
                covered += below.min(count);
                count = count.min(below + 1);
            }
            covered += count;
            layout.write_digits(row, &mut base[n + 1..2 * n]);
            base[n + 1..2 * n].reverse();
            self.sieve.sift(&base, count, &mut self.survivors);
            let packing = &self.sieve.packing;
            let f = packing.mirror(packing.pack(row), n - 1);
            let pair = |&v: &u32| [f, packing.add(first_column, self.columns[v as usize])];
            self.candidates.extend(self.survivors.iter().map(pair));
        }
        covered as u64
    }
}

fn unpack(packing: &dyn Packing, constants: [u8; 2], pair: Packed, inner: usize) -> LinearPair {
    let [f, g] = [0, 1].map(|rule| {
        let mut coefficients = vec![1; inner + 2];
        coefficients[0] = constants[rule];
        (0..inner).for_each(|place| coefficients[place + 1] = packing.digit(pair[rule], place));
        coefficients
    });
    LinearPair { f, g }
}
