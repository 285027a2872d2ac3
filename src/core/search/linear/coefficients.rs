//! Polynomials over GF(pᵏ), as k polynomials over GF(p).
//!
//! *Plane* j holds the digit of αʲ in every coefficient, and the planes lie one after another. So
//! an extension field needs no arithmetic of its own: plane i times plane j adds to plane i + j,
//! and the planes from k upwards are then folded back. For a prime field all of this is one plane.

use super::arithmetic::Arithmetic;
use super::kernel::{add_scaled, convolve};
use crate::core::algebra::Field;

pub struct Coefficients<A: Arithmetic> {
    pub arithmetic: A,
    pub p: usize,
    /// The k of GF(pᵏ).
    pub planes: usize,
    /// The nonzero digits of αᵏ, each with its plane.
    overflow: Vec<(usize, A::Digit)>,
    /// A zero that the compiler cannot see. It would turn a loop that stores a known zero into
    /// `memory.fill`, which in a browser is a call out of the module and slower than a product.
    pub zero: A::Digit,
}

impl<A: Arithmetic> Coefficients<A> {
    pub fn new(arithmetic: A, field: &Field) -> Self {
        let (p, planes) = (field.characteristic() as usize, field.degree() as usize);
        let zero = arithmetic.constant(0);
        let mut coefficients = Self { arithmetic, p, planes, overflow: Vec::new(), zero };
        let power = field.pow(field.generator(), field.degree());
        for plane in 0..planes {
            let digit = coefficients.digit(power, plane);
            if digit != 0 {
                coefficients.overflow.push((plane, arithmetic.constant(digit)));
            }
        }
        coefficients
    }

    pub fn digit(&self, element: u8, plane: usize) -> u8 {
        (usize::from(element) / self.p.pow(plane as u32) % self.p) as u8
    }

    /// A polynomial with room to be folded. The planes from k upwards are zero between operations.
    pub fn polynomial(&self, length: usize) -> Vec<A::Digit> {
        // The Frobenius map reaches furthest, as it takes plane j to plane pj.
        vec![self.zero; (self.p * (self.planes - 1) + self.planes) * length]
    }

    #[inline(always)]
    pub fn clear(&self, polynomial: &mut [A::Digit], length: usize) {
        polynomial[..self.planes * length].fill(self.zero);
    }

    /// Adds a product to `sums`, and leaves it to be folded. Each polynomial comes with the length
    /// of its planes, and only the coefficients `part` of `a` count.
    #[inline(always)]
    pub fn add_product(
        &self,
        (sums, sums_length): (&mut [A::Digit], usize),
        (a, a_length): (&[A::Digit], usize),
        part: std::ops::Range<usize>,
        (b, b_length): (&[A::Digit], usize),
    ) {
        for i in 0..self.planes {
            let a = &a[i * a_length..][part.clone()];
            for j in 0..self.planes {
                let b = &b[j * b_length..][..b_length];
                convolve(self.arithmetic, &mut sums[(i + j) * sums_length..], a, b);
            }
        }
    }

    /// Rewrites each plane from `highest` down to k in terms of the k planes below it.
    #[inline(always)]
    pub fn fold(&self, polynomial: &mut [A::Digit], length: usize, highest: usize) {
        for plane in (self.planes..=highest).rev() {
            let (lower, upper) = polynomial.split_at_mut(plane * length);
            let upper = &mut upper[..length];
            for &(offset, digit) in &self.overflow {
                let sums = &mut lower[(plane - self.planes + offset) * length..];
                add_scaled(self.arithmetic, sums, digit, upper);
            }
            upper.fill(self.zero);
        }
    }
}
