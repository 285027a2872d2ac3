//! Linear maps modulo h, for a batch of moduli: multiplying by X, and putting a power of X for X.

use std::cell::Cell;

use super::arithmetic::Arithmetic;
use super::coefficients::Coefficients;
use super::kernel::{add_spread, cells, combine};
use crate::core::search::lanes::Lanes;

/// GF(256) has the most.
const MAX_PLANES: usize = 8;

pub struct Modulus<A: Arithmetic> {
    pub field: Coefficients<A>,
    /// The degree of h: 2n.
    pub degree: usize,
    /// αʲ·X²ⁿ mod h, for each plane j.
    pub tails: Vec<Vec<A::Digit>>,
}

/// X^(stride · i) mod h for i from `first`, the least i for which there is anything to reduce.
pub struct Table<D> {
    pub stride: usize,
    pub first: usize,
    pub rows: Vec<D>,
}

impl<A: Arithmetic> Modulus<A> {
    /// Fills the first `count` rows of a table, each by steps from the one before.
    #[inline(always)]
    pub fn tabulate(&self, table: &mut Table<A::Digit>, count: usize) {
        let width = self.field.planes * self.degree;
        table.rows[..width].copy_from_slice(&self.tails[0][..width]);
        let rows = cells(&mut table.rows);
        let (mut power, mut steps) = (&rows[..width], table.stride * table.first - self.degree);
        for row in rows.chunks_exact(width).take(count) {
            for _ in 0..steps {
                self.multiply_by_x(row, power);
                power = row;
            }
            steps = table.stride;
        }
    }

    /// `result = X · a`. They may be the same element.
    #[inline(always)]
    pub fn multiply_by_x(&self, result: &[Cell<A::Digit>], a: &[Cell<A::Digit>]) {
        let (arithmetic, planes, degree) = (self.field.arithmetic, self.field.planes, self.degree);
        // The leading coefficient falls off the top, and returns as that multiple of X²ⁿ.
        let top = a[degree - 1].get();
        if planes == 1 {
            self.shift(result, a, top, &self.tails[0]);
            return;
        }
        let mut leading = [top; MAX_PLANES];
        for (plane, digit) in leading[..planes].iter_mut().enumerate() {
            let start = plane * degree;
            *digit = self.shift(&result[start..], &a[start..], top, &self.tails[0][start..]);
        }
        for (&scale, tail) in leading.iter().zip(&self.tails).skip(1) {
            for (sum, &digit) in result[..planes * degree].iter().zip(tail) {
                sum.set(arithmetic.reduce(arithmetic.mul_add(sum.get(), scale, digit)));
            }
        }
    }

    /// Moves one plane up a place, adds `scale · tail`, and returns the digit that fell off.
    #[inline(always)]
    fn shift(
        &self,
        result: &[Cell<A::Digit>],
        plane: &[Cell<A::Digit>],
        scale: A::Digit,
        tail: &[A::Digit],
    ) -> A::Digit {
        let (arithmetic, mut below) = (self.field.arithmetic, self.field.zero);
        for ((result, digit), &tail) in result[..self.degree].iter().zip(plane).zip(tail) {
            let sum = arithmetic.reduce(arithmetic.mul_add(below, scale, tail));
            below = digit.get();
            result.set(sum);
        }
        below
    }

    /// Adds to `sums` the polynomial `a`, of this length, with X^stride for X and α^`twist` for α.
    pub fn substitute(
        &self,
        sums: &mut [A::Digit],
        (a, length): (&[A::Digit], usize),
        table: &Table<A::Digit>,
        twist: usize,
    ) {
        let (arithmetic, planes, degree) = (self.field.arithmetic, self.field.planes, self.degree);
        A::Register::enter(
            #[inline(always)]
            || {
                for plane in 0..planes {
                    let sums = &mut sums[twist * plane * degree..][..planes * degree];
                    let (low, high) =
                        a[plane * length..][..length].split_at(table.first.min(length));
                    add_spread(arithmetic, sums, table.stride, low);
                    combine(arithmetic, sums, false, high, &table.rows, false);
                }
                self.field.fold(sums, degree, (twist + 1) * (planes - 1));
            },
        )
    }
}
