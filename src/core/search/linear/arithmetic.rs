//! Arithmetic in a prime field for a batch of pairs at once: bit-sliced for GF(2) and GF(3), and
//! in 16-bit lanes for the others.
//!
//! ```text
//! for each lane:
//!     mul_add:  sum + a · b
//!     reduce:   sum mod p
//!     differ:   whether a[i] ≠ b[i] for any i
//! ```

use std::marker::PhantomData;

use super::code::{Code, digit_bits};
use super::plan::Costs;
use crate::core::search::lanes::{Lanes, Mask, Numbers, Row};

pub trait Arithmetic: Copy + Send + 'static {
    /// The register, whose `enter` must enclose all arithmetic.
    type Register: Lanes;
    /// One element of GF(p) for every pair in the batch.
    type Digit: Copy + Send;

    const LANES: usize;
    /// How many running sums fit in the processor's 16 registers: beside one operand, and beside
    /// as many operands as sums.
    const SUMS: usize;
    const TAPS: usize;
    const COSTS: Costs;

    fn constant(self, value: u8) -> Self::Digit;
    /// `sum + a · b`. The result may serve only as the next `sum` until it has been reduced.
    fn mul_add(self, sum: Self::Digit, a: Self::Digit, b: Self::Digit) -> Self::Digit;
    /// The lanes in which two polynomials differ.
    fn differ(self, a: &[Self::Digit], b: &[Self::Digit]) -> Mask;
    /// Spreads the lowest digits of a batch's codes over the lanes.
    fn load(self, batch: &[Code], digits: &mut [Self::Digit]);

    #[inline(always)]
    fn reduce(self, sum: Self::Digit) -> Self::Digit {
        sum
    }

    /// How many products a sum can take before it must be reduced.
    #[inline(always)]
    fn room(self) -> usize {
        usize::MAX
    }
}

/// GF(2): a digit is one register.
#[derive(Clone, Copy)]
pub struct BitSliced<V>(pub PhantomData<V>);

impl<V: Lanes> Arithmetic for BitSliced<V> {
    type Register = V;
    type Digit = V;

    const LANES: usize = 64 * V::WORDS;
    const SUMS: usize = 10;
    const TAPS: usize = 5;
    const COSTS: Costs = Costs { frobenius: 10, times_f: 12, times: 45, stage: 80 };

    #[inline(always)]
    fn constant(self, value: u8) -> V {
        splat(value == 1)
    }

    #[inline(always)]
    fn mul_add(self, sum: V, a: V, b: V) -> V {
        sum.xor(a.and(b))
    }

    #[inline(always)]
    fn differ(self, a: &[V], b: &[V]) -> Mask {
        let mut any: V = splat(false);
        for (&a, &b) in a.iter().zip(b) {
            any = any.or(a.xor(b));
        }
        any.to_mask()
    }

    #[inline(always)]
    fn load(self, batch: &[Code], digits: &mut [V]) {
        let mut slices = [Mask::default(); 64];
        slice::<V>(batch, digits.len(), &mut slices);
        for (digit, slice) in digits.iter_mut().zip(&slices) {
            *digit = V::from_mask(slice);
        }
    }
}

/// GF(3): a digit is two registers.
#[derive(Clone, Copy)]
pub struct TritSliced<V>(pub PhantomData<V>);

/// 0, 1 or −1. Zero may carry either sign, which makes a product two instructions.
#[derive(Clone, Copy)]
pub struct Trit<V> {
    nonzero: V,
    negative: V,
}

impl<V: Lanes> Arithmetic for TritSliced<V> {
    type Register = V;
    type Digit = Trit<V>;

    const LANES: usize = 64 * V::WORDS;
    const SUMS: usize = 4;
    const TAPS: usize = 3;
    const COSTS: Costs = Costs { frobenius: 14, times_f: 11, times: 44, stage: 55 };

    #[inline(always)]
    fn constant(self, value: u8) -> Trit<V> {
        Trit { nonzero: splat(value != 0), negative: splat(value == 2) }
    }

    #[inline(always)]
    fn mul_add(self, sum: Trit<V>, a: Trit<V>, b: Trit<V>) -> Trit<V> {
        let (nonzero, negative) = (a.nonzero.and(b.nonzero), a.negative.xor(b.negative));
        // A nonzero term gives a zero sum its own sign, and flips a sum of the same sign, since
        // 1 + 1 = −1. In each other case it toggles the sum between zero and nonzero.
        let flip = nonzero.and(negative.xor(sum.negative).xor(sum.nonzero));
        Trit { nonzero: sum.nonzero.xor(nonzero).or(flip), negative: sum.negative.xor(flip) }
    }

    #[inline(always)]
    fn differ(self, a: &[Trit<V>], b: &[Trit<V>]) -> Mask {
        let mut any: V = splat(false);
        for (a, b) in a.iter().zip(b) {
            // Signs count only where the digit is not zero.
            any = any.or(a.nonzero.xor(b.nonzero)).or(a.nonzero.and(a.negative.xor(b.negative)));
        }
        any.to_mask()
    }

    #[inline(always)]
    fn load(self, batch: &[Code], digits: &mut [Trit<V>]) {
        let mut slices = [Mask::default(); 64];
        slice::<V>(batch, 2 * digits.len(), &mut slices);
        // In a code, the lower of a digit's two bits marks 1, and the upper −1.
        for (digit, [ones, negative]) in digits.iter_mut().zip(slices.as_chunks().0) {
            let negative = V::from_mask(negative);
            *digit = Trit { nonzero: V::from_mask(ones).or(negative), negative };
        }
    }
}

/// GF(p) for any p below 256: a digit is one register of residues.
#[derive(Clone, Copy)]
pub struct Residues<V> {
    p: u16,
    /// ⌊2¹⁶ / p⌋.
    reciprocal: u16,
    room: u16,
    register: PhantomData<V>,
}

impl<V> Residues<V> {
    pub fn new(p: u32) -> Self {
        let (reciprocal, p) = (((1 << 16) / p) as u16, p as u16);
        let room = (u16::MAX - (p - 1)) / (p - 1).pow(2);
        Self { p, reciprocal, room, register: PhantomData }
    }
}

impl<V: Lanes> Arithmetic for Residues<V> {
    type Register = V;
    type Digit = V::Numbers;

    const LANES: usize = V::Numbers::LANES;
    const SUMS: usize = 10;
    const TAPS: usize = 5;
    const COSTS: Costs = Costs { frobenius: 10, times_f: 10, times: 30, stage: 150 };

    #[inline(always)]
    fn constant(self, value: u8) -> V::Numbers {
        Numbers::from_row(&[value.into(); _])
    }

    #[inline(always)]
    fn mul_add(self, sum: V::Numbers, a: V::Numbers, b: V::Numbers) -> V::Numbers {
        sum.add(a.mul(b))
    }

    #[inline(always)]
    fn reduce(self, sum: V::Numbers) -> V::Numbers {
        let p = Numbers::from_row(&[self.p; _]);
        // Barrett's reduction: the quotient is at most one too small, so `rest` is below 2p.
        let quotient = sum.mul_high(Numbers::from_row(&[self.reciprocal; _]));
        let rest = sum.sub(quotient.mul(p));
        // Below p, the subtraction wraps round to a large number and loses.
        rest.min(rest.sub(p))
    }

    #[inline(always)]
    fn room(self) -> usize {
        self.room.into()
    }

    #[inline(always)]
    fn differ(self, a: &[V::Numbers], b: &[V::Numbers]) -> Mask {
        let (mut differences, one) = (self.constant(0), self.constant(1));
        for (&a, &b) in a.iter().zip(b) {
            differences = differences.add(a.sub(b).min(one));
        }
        let mut mask = Mask::default();
        for (lane, &count) in differences.to_row()[..Self::LANES].iter().enumerate() {
            mask[0] |= u64::from(count != 0) << lane;
        }
        mask
    }

    #[inline(always)]
    fn load(self, batch: &[Code], digits: &mut [V::Numbers]) {
        let bits = digit_bits(self.p.into());
        for (place, digit) in digits.iter_mut().enumerate() {
            let mut row = Row::default();
            for (number, code) in row.iter_mut().zip(batch) {
                *number = (code >> (place * bits)) as u16 & ((1 << bits) - 1);
            }
            *digit = Numbers::from_row(&row);
        }
    }
}

#[inline(always)]
fn splat<V: Lanes>(bit: bool) -> V {
    V::from_mask(&[if bit { u64::MAX } else { 0 }; _])
}

/// Turns a batch on its side, so that slice i holds bit i of every code, for i below `bits`.
///
/// ```text
/// for each lane, and each i below bits:
///     bit `lane` of slices[i] = bit i of batch[lane]
/// ```
///
/// Each word of the register is a 64 × 64 bit matrix, and all of them are transposed in step.
#[inline(always)]
fn slice<V: Lanes>(batch: &[Code], bits: usize, slices: &mut [Mask; 64]) {
    for (word, codes) in batch.chunks(64).enumerate() {
        for (row, &code) in slices.iter_mut().zip(codes) {
            row[word] = code;
        }
    }
    // A matrix is transposed by swapping its two off-diagonal quarters, and then doing the same
    // within all four. `left` marks the left half of every square of the current size.
    let mut left = u64::MAX;
    for half in [32, 16, 8, 4, 2, 1] {
        left ^= left << half;
        let lefts = V::from_mask(&[left; _]);
        for square in slices.chunks_exact_mut(2 * half).take(bits.div_ceil(2 * half)) {
            let (upper, lower) = square.split_at_mut(half);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                // Two bits are swapped by adding their difference to both. Written word by word,
                // this would be compiled to gathers across the rows, which are slow.
                let shifted = V::from_mask(&upper.map(|word| word >> half));
                let difference = shifted.xor(V::from_mask(lower)).and(lefts);
                let returned = V::from_mask(&difference.to_mask().map(|word| word << half));
                *upper = V::from_mask(upper).xor(returned).to_mask();
                *lower = V::from_mask(lower).xor(difference).to_mask();
            }
        }
    }
}
