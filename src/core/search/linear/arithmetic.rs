//! Coefficient arithmetic for a batch of pairs at once: bit-sliced for GF(2) and GF(3), and one
//! pair at a time by table for every other field.

use std::marker::PhantomData;

use super::plan::Costs;
use crate::core::algebra::Field;
use crate::core::search::lanes::{Lanes, Mask};

/// The inner coefficients of f and of g, each packed as in [`super::packing`].
pub type Packed = [u32; 2];

pub trait Arithmetic: Send + 'static {
    /// One coefficient of every pair in the batch.
    type Digit: Copy + Send;

    const LANES: usize;
    /// How many running sums fit in registers: at most 8.
    const BLOCK: usize;
    /// The power that one raising step takes.
    const RADIX: usize;
    /// Whether that power is the Frobenius map, and so linear.
    const FROBENIUS: bool;
    const COSTS: Costs;

    fn constant(&self, value: u8) -> Self::Digit;
    fn neg(&self, a: Self::Digit) -> Self::Digit;
    /// `sum + a · b`.
    fn mul_add(&self, sum: Self::Digit, a: Self::Digit, b: Self::Digit) -> Self::Digit;
    /// The lanes in which two polynomials differ.
    fn differ(&self, a: &[Self::Digit], b: &[Self::Digit]) -> Mask;
    /// Spreads a batch over the lanes.
    fn load(&self, batch: &[Packed], f: &mut [Self::Digit], g: &mut [Self::Digit]);
    /// See [`Lanes::enter`].
    fn enter<R>(work: impl FnOnce() -> R) -> R;
}

/// GF(2): a digit is one register.
pub struct BitSliced<V>(pub PhantomData<V>);

impl<V: Lanes> Arithmetic for BitSliced<V> {
    type Digit = V;

    const LANES: usize = 64 * V::WORDS;
    const BLOCK: usize = 8;
    const RADIX: usize = 2;
    const FROBENIUS: bool = true;
    const COSTS: Costs = Costs { raise: 2, times_f: 3, times: 9 };

    #[inline(always)]
    fn constant(&self, value: u8) -> V {
        splat(value == 1)
    }

    #[inline(always)]
    fn neg(&self, a: V) -> V {
        a
    }

    #[inline(always)]
    fn mul_add(&self, sum: V, a: V, b: V) -> V {
        sum.xor(a.and(b))
    }

    #[inline(always)]
    fn differ(&self, a: &[V], b: &[V]) -> Mask {
        let mut any: V = splat(false);
        for (&a, &b) in a.iter().zip(b) {
            any = any.or(a.xor(b));
        }
        any.to_mask()
    }

    #[inline(always)]
    fn load(&self, batch: &[Packed], f: &mut [V], g: &mut [V]) {
        let planes = planes(batch);
        for (place, (f, g)) in f.iter_mut().zip(g).enumerate() {
            *f = V::from_mask(&planes[place]);
            *g = V::from_mask(&planes[32 + place]);
        }
    }

    #[inline(always)]
    fn enter<R>(work: impl FnOnce() -> R) -> R {
        V::enter(work)
    }
}

/// GF(3): a digit is two registers.
pub struct TritSliced<V>(pub PhantomData<V>);

/// 0, 1 or −1. Zero may carry either sign, which makes a product two instructions.
#[derive(Clone, Copy)]
pub struct Trit<V> {
    nonzero: V,
    negative: V,
}

impl<V: Lanes> Arithmetic for TritSliced<V> {
    type Digit = Trit<V>;

    const LANES: usize = 64 * V::WORDS;
    const BLOCK: usize = 4;
    const RADIX: usize = 3;
    const FROBENIUS: bool = true;
    const COSTS: Costs = Costs { raise: 3, times_f: 3, times: 10 };

    #[inline(always)]
    fn constant(&self, value: u8) -> Trit<V> {
        Trit { nonzero: splat(value != 0), negative: splat(value == 2) }
    }

    #[inline(always)]
    fn neg(&self, a: Trit<V>) -> Trit<V> {
        Trit { negative: a.negative.xor(splat(true)), ..a }
    }

    #[inline(always)]
    fn mul_add(&self, sum: Trit<V>, a: Trit<V>, b: Trit<V>) -> Trit<V> {
        let (nonzero, negative) = (a.nonzero.and(b.nonzero), a.negative.xor(b.negative));
        // A nonzero term gives a zero sum its own sign, and flips a sum of the same sign.
        let flip = nonzero.and(negative.xor(sum.negative).xor(sum.nonzero));
        Trit { nonzero: sum.nonzero.xor(nonzero).or(flip), negative: sum.negative.xor(flip) }
    }

    #[inline(always)]
    fn differ(&self, a: &[Trit<V>], b: &[Trit<V>]) -> Mask {
        let mut any: V = splat(false);
        for (a, b) in a.iter().zip(b) {
            any = any.or(a.nonzero.xor(b.nonzero)).or(a.nonzero.and(a.negative.xor(b.negative)));
        }
        any.to_mask()
    }

    #[inline(always)]
    fn load(&self, batch: &[Packed], f: &mut [Trit<V>], g: &mut [Trit<V>]) {
        let planes = planes(batch);
        for (rule, planes) in [(f, &planes[..32]), (g, &planes[32..])] {
            for (place, digit) in rule.iter_mut().enumerate() {
                let negative = V::from_mask(&planes[16 + place]);
                *digit = Trit { nonzero: V::from_mask(&planes[place]).or(negative), negative };
            }
        }
    }

    #[inline(always)]
    fn enter<R>(work: impl FnOnce() -> R) -> R {
        V::enter(work)
    }
}

/// Any field. The tables are padded to 256 × 256 so that a lookup needs no bounds check.
pub struct Tabled {
    field: Field,
    sums: Box<[u8; 1 << 16]>,
    products: Box<[u8; 1 << 16]>,
}

impl Tabled {
    pub fn new(field: &Field) -> Self {
        let table = |operation: fn(&Field, u8, u8) -> u8| {
            let mut table = Box::new([0; 1 << 16]);
            for a in field.elements() {
                field.elements().for_each(|b| table[cell(a, b)] = operation(field, a, b));
            }
            table
        };
        Self { field: field.clone(), sums: table(Field::add), products: table(Field::mul) }
    }
}

impl Arithmetic for Tabled {
    type Digit = u8;

    const LANES: usize = 1;
    const BLOCK: usize = 4;
    const RADIX: usize = 2;
    const FROBENIUS: bool = false;
    const COSTS: Costs = Costs { raise: 3, times_f: 1, times: 3 };

    fn constant(&self, value: u8) -> u8 {
        value
    }

    fn neg(&self, a: u8) -> u8 {
        self.field.neg(a)
    }

    #[inline(always)]
    fn mul_add(&self, sum: u8, a: u8, b: u8) -> u8 {
        self.sums[cell(self.products[cell(a, b)], sum)]
    }

    fn differ(&self, a: &[u8], b: &[u8]) -> Mask {
        [u64::from(a != b), 0, 0, 0, 0, 0, 0, 0]
    }

    fn load(&self, batch: &[Packed], f: &mut [u8], g: &mut [u8]) {
        let q = self.field.order();
        for (rule, mut packed) in [f, g].into_iter().zip(batch[0]) {
            for digit in rule {
                (*digit, packed) = ((packed % q) as u8, packed / q);
            }
        }
    }

    fn enter<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
}

#[inline(always)]
fn cell(row: u8, column: u8) -> usize {
    usize::from(row) << 8 | usize::from(column)
}

#[inline(always)]
fn splat<V: Lanes>(bit: bool) -> V {
    V::from_mask(&[if bit { u64::MAX } else { 0 }; 8])
}

/// Plane i holds bit i of every pair in the batch, with f in bits 0 to 31 and g above.
#[inline(always)]
fn planes(batch: &[Packed]) -> [Mask; 64] {
    let mut planes = [Mask::default(); 64];
    for (word, pairs) in batch.chunks(64).enumerate() {
        let mut rows = [0; 64];
        for (row, &[f, g]) in rows.iter_mut().zip(pairs) {
            *row = u64::from(f) | u64::from(g) << 32;
        }
        transpose(&mut rows);
        for (plane, row) in planes.iter_mut().zip(rows) {
            plane[word] = row;
        }
    }
    planes
}

/// Transposes a 64 × 64 bit matrix by swapping ever smaller off-diagonal blocks.
#[inline(always)]
fn transpose(rows: &mut [u64; 64]) {
    let mut mask = u64::MAX;
    for width in [32, 16, 8, 4, 2, 1] {
        mask ^= mask << width;
        for pair in 0..32 {
            let upper = (pair + (pair & !(width - 1))) % 64;
            let lower = (upper + width) % 64;
            let swapped = (rows[upper] >> width ^ rows[lower]) & mask;
            rows[upper] ^= swapped << width;
            rows[lower] ^= swapped;
        }
    }
}
