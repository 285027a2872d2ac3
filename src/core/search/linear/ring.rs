//! The order test: runs a [`Plan`] in GF(q)[X]/(Xⁿf − g) for a batch of pairs, one to a lane.
//!
//! Everything is `inline(always)` so that it is compiled inside [`Arithmetic::enter`], and all of
//! the time goes to one loop, [`accumulate`].

use std::mem::swap;

use super::arithmetic::{Arithmetic, Packed};
use super::plan::{F, ONE, Plan, Step};
use crate::core::search::lanes::Mask;

/// The zeros kept on both sides of a [`Padded`]: no less than any `BLOCK`.
const PAD: usize = 8;

pub trait OrderTest: Send {
    /// The most pairs that a batch may hold.
    fn lanes(&self) -> usize;
    /// The lanes in which f has order N² − 1. `constants` are the constant terms of f and g.
    fn maximal(&mut self, constants: [u8; 2], batch: &[Packed]) -> Mask;
}

pub struct Ring<A: Arithmetic> {
    arithmetic: A,
    plan: Plan,
    /// The degree of the modulus h: 2n.
    degree: usize,
    f: Padded<A::Digit>,
    g: Padded<A::Digit>,
    /// X²ⁿ mod h.
    tail: Padded<A::Digit>,
    /// ⌊X⁴ⁿ⁻² / h⌋, for Barrett's reduction.
    reciprocal: Padded<A::Digit>,
    /// The rows X^(RADIX·i) mod h whose exponent reaches 2n; the others need no table.
    frobenius: Vec<A::Digit>,
    registers: Vec<Vec<A::Digit>>,
    value: Vec<A::Digit>,
    next: Vec<A::Digit>,
    factor: Padded<A::Digit>,
    product: Vec<A::Digit>,
}

impl<A: Arithmetic> OrderTest for Ring<A> {
    fn lanes(&self) -> usize {
        A::LANES
    }

    fn maximal(&mut self, constants: [u8; 2], batch: &[Packed]) -> Mask {
        A::enter(
            #[inline(always)]
            || {
                self.load(constants, batch);
                self.tabulate();
                self.run(batch.len())
            },
        )
    }
}

impl<A: Arithmetic> Ring<A> {
    pub fn new(arithmetic: A, n: usize, plan: Plan) -> Self {
        let (degree, zero) = (2 * n, arithmetic.constant(0));
        let width = degree.next_multiple_of(A::BLOCK);
        let zeros = |length| vec![zero; length];
        let padded = |length| Padded(zeros(length + 2 * PAD));
        let mut registers: Vec<_> = (0..plan.registers).map(|_| zeros(width)).collect();
        registers[ONE][0] = arithmetic.constant(1);
        Self {
            f: padded(n + 1),
            g: padded(n + 1),
            tail: padded(degree),
            reciprocal: padded(degree - 1),
            frobenius: zeros((degree - degree.div_ceil(A::RADIX)) * width),
            value: zeros(width),
            next: zeros(width),
            factor: padded(degree),
            product: zeros((2 * degree).next_multiple_of(A::BLOCK)),
            arithmetic,
            plan,
            degree,
            registers,
        }
    }

    #[inline(always)]
    fn load(&mut self, constants: [u8; 2], batch: &[Packed]) {
        let (arithmetic, n) = (&self.arithmetic, self.degree / 2);
        let (f, g, tail) = (self.f.digits(), self.g.digits(), self.tail.digits());
        let one = arithmetic.constant(1);
        arithmetic.load(batch, &mut f[1..n], &mut g[1..n]);
        (f[0], f[n]) = (arithmetic.constant(constants[0]), one);
        (g[0], g[n]) = (arithmetic.constant(constants[1]), one);
        self.registers[F][..=n].copy_from_slice(f);
        for place in 0..n {
            (tail[place], tail[n + place]) = (g[place], arithmetic.neg(f[place]));
        }
        tail[n] = arithmetic.mul_add(tail[n], one, one);
    }

    /// Steps through X²ⁿ, X²ⁿ⁺¹, … mod h. The digits that fall off the top are the reciprocal.
    #[inline(always)]
    fn tabulate(&mut self) {
        let (arithmetic, degree, width) = (&self.arithmetic, self.degree, self.value.len());
        let (tail, reciprocal) = (self.tail.digits(), self.reciprocal.digits());
        let power = &mut self.value[..degree];
        power.fill(arithmetic.constant(0));
        power[degree - 1] = arithmetic.constant(1);
        let mut row = 0;
        for exponent in degree..=A::RADIX * (degree - 1) {
            let top = power[degree - 1];
            let mut below = arithmetic.constant(0);
            for (digit, &tail) in power.iter_mut().zip(&*tail) {
                (*digit, below) = (arithmetic.mul_add(below, top, tail), *digit);
            }
            if let Some(place) = (2 * degree - 2).checked_sub(exponent) {
                reciprocal[place] = top;
            }
            if A::FROBENIUS && exponent.is_multiple_of(A::RADIX) {
                self.frobenius[row..][..degree].copy_from_slice(power);
                row += width;
            }
        }
    }

    #[inline(always)]
    fn run(&mut self, lanes: usize) -> Mask {
        let mut alive = Mask::default();
        for (index, word) in alive.iter_mut().enumerate().take(lanes.div_ceil(64)) {
            *word = u64::MAX >> (64 * index + 64).saturating_sub(lanes);
        }
        for index in 0..self.plan.steps.len() {
            match self.plan.steps[index] {
                Step::Load(register) => self.value.copy_from_slice(&self.registers[register]),
                Step::Store(register) => self.registers[register].copy_from_slice(&self.value),
                Step::Raise if A::FROBENIUS => self.apply_frobenius(),
                Step::Raise => self.multiply(None),
                Step::Times(F) => self.multiply_by_f(),
                Step::Times(register) => self.multiply(Some(register)),
                step @ (Step::RequireEqual(register) | Step::RequireDifferent(register)) => {
                    let other = &self.registers[register][..self.degree];
                    let differ = self.arithmetic.differ(&self.value[..self.degree], other);
                    let flip = if matches!(step, Step::RequireEqual(_)) { u64::MAX } else { 0 };
                    alive.iter_mut().zip(differ).for_each(|(word, differ)| *word &= differ ^ flip);
                    if alive == Mask::default() {
                        break;
                    }
                }
            }
        }
        alive
    }

    #[inline(always)]
    fn apply_frobenius(&mut self) {
        let (arithmetic, width) = (&self.arithmetic, self.value.len());
        let (low, high) = self.value[..self.degree].split_at(self.degree.div_ceil(A::RADIX));
        self.next.fill(arithmetic.constant(0));
        for (place, &digit) in low.iter().enumerate() {
            self.next[A::RADIX * place] = digit;
        }
        for (block, sums) in self.next.chunks_exact_mut(A::BLOCK).enumerate() {
            accumulate(arithmetic, sums, high, &self.frobenius, block * A::BLOCK, width as isize);
        }
        swap(&mut self.value, &mut self.next);
    }

    /// The Sylvester matrix itself: (x + Xⁿy)·f = x·f + y·g, with nothing to reduce.
    #[inline(always)]
    fn multiply_by_f(&mut self) {
        let (low, high) = self.value[..self.degree].split_at(self.degree / 2);
        self.next.fill(self.arithmetic.constant(0));
        convolve(&self.arithmetic, &mut self.next, 0, low, &self.f);
        convolve(&self.arithmetic, &mut self.next, 0, high, &self.g);
        swap(&mut self.value, &mut self.next);
    }

    /// Multiplies by a register, or squares.
    #[inline(always)]
    fn multiply(&mut self, register: Option<usize>) {
        let (arithmetic, degree, width) = (&self.arithmetic, self.degree, self.value.len());
        let factor = register.map_or(&self.value, |register| &self.registers[register]);
        self.factor.digits().copy_from_slice(&factor[..degree]);
        self.product.fill(arithmetic.constant(0));
        convolve(arithmetic, &mut self.product, 0, &self.value[..degree], &self.factor);
        let overflow = &self.product[degree..2 * degree - 1];
        let quotient = &mut self.next;
        quotient.fill(arithmetic.constant(0));
        convolve(arithmetic, quotient, degree - 2, overflow, &self.reciprocal);
        self.value.copy_from_slice(&self.product[..width]);
        convolve(arithmetic, &mut self.value, 0, &quotient[..degree - 1], &self.tail);
    }
}

/// A polynomial between zeros, so that a block of products may overhang either end.
struct Padded<D>(Vec<D>);

impl<D> Padded<D> {
    #[inline(always)]
    fn digits(&mut self) -> &mut [D] {
        let end = self.0.len() - PAD;
        &mut self.0[PAD..end]
    }
}

/// Adds to `sums` the coefficients of a·b from the power `first` upwards.
#[inline(always)]
fn convolve<A: Arithmetic>(
    arithmetic: &A,
    sums: &mut [A::Digit],
    first: usize,
    a: &[A::Digit],
    b: &Padded<A::Digit>,
) {
    for (block, sums) in sums.chunks_exact_mut(A::BLOCK).enumerate() {
        let power = first + block * A::BLOCK;
        let start = (power + 1).saturating_sub(b.0.len() - 2 * PAD);
        if let Some(scales) = a.get(start..a.len().min(power + A::BLOCK)) {
            accumulate(arithmetic, sums, scales, &b.0, PAD + power - start, -1);
        }
    }
}

/// `sums[j] += Σᵢ scales[i] · rows[start + i·stride + j]` for one block, held in registers.
#[inline(always)]
fn accumulate<A: Arithmetic>(
    arithmetic: &A,
    sums: &mut [A::Digit],
    scales: &[A::Digit],
    rows: &[A::Digit],
    mut start: usize,
    stride: isize,
) {
    // Unrolled by hand, so that the sums stay in registers at any optimisation level.
    macro_rules! each {
        ($j:ident => $body:expr) => { each!($j => $body; 0 1 2 3 4 5 6 7) };
        ($j:ident => $body:expr; $($index:literal)*) => {
            $({ let $j = $index; if $j < A::BLOCK { $body; } })*
        };
    }
    let mut held = [sums[0]; 8];
    each!(j => held[j] = sums[j]);
    let last = rows.len().checked_sub(A::BLOCK).expect("a row is at least one block wide");
    for &scale in scales {
        assert!(start <= last);
        let row = &rows[start..][..A::BLOCK];
        each!(j => held[j] = arithmetic.mul_add(held[j], scale, row[j]));
        start = start.wrapping_add_signed(stride);
    }
    each!(j => sums[j] = held[j]);
}
