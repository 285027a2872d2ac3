//! Linear maps modulo h, for a batch of moduli: multiplying by X, and putting a power of X for X.

use super::arithmetic::Arithmetic;
use super::coefficients::Coefficients;
use super::kernel::{add_scaled, combine};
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
    #[inline(always)]
    pub fn multiply_by_x(&self, element: &mut [A::Digit]) {
        let (arithmetic, planes, degree) = (self.field.arithmetic, self.field.planes, self.degree);
        // The leading coefficient falls off the top, and returns as that multiple of X²ⁿ.
        let top = element[degree - 1];
        if planes == 1 {
            self.shift(element, top, &self.tails[0]);
            return;
        }
        let mut leading = [top; MAX_PLANES];
        for (plane, digit) in leading[..planes].iter_mut().enumerate() {
            let start = plane * degree;
            *digit = self.shift(&mut element[start..], top, &self.tails[0][start..]);
        }
        for (&digit, tail) in leading.iter().zip(&self.tails).skip(1) {
            add_scaled(arithmetic, &mut element[..planes * degree], digit, tail);
        }
    }

    /// Moves one plane up a place, adds `scale · tail`, and returns the digit that fell off.
    #[inline(always)]
    fn shift(&self, plane: &mut [A::Digit], scale: A::Digit, tail: &[A::Digit]) -> A::Digit {
        let (arithmetic, mut below) = (self.field.arithmetic, self.field.zero);
        for (digit, &tail) in plane[..self.degree].iter_mut().zip(tail) {
            (*digit, below) = (arithmetic.reduce(arithmetic.mul_add(below, scale, tail)), *digit);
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
                let one = arithmetic.constant(1);
                for plane in 0..planes {
                    let sums = &mut sums[twist * plane * degree..][..planes * degree];
                    let (low, high) =
                        a[plane * length..][..length].split_at(table.first.min(length));
                    for (sum, &digit) in sums.iter_mut().step_by(table.stride).zip(low) {
                        *sum = arithmetic.reduce(arithmetic.mul_add(*sum, one, digit));
                    }
                    combine(arithmetic, sums, None, high, &table.rows, false);
                }
                self.field.fold(sums, degree, (twist + 1) * (planes - 1));
            },
        )
    }
}
