//! The rings GF(q)[X]/(h), h = Xⁿf − g, of a batch of pairs: one to a lane.
//!
//! Arithmetic must be compiled inside [`Lanes::enter`], which reaches only what is inlined into it.
//! So each method here either calls that itself, or is `inline(always)` and relies on its caller.

use std::mem::take;

use super::arithmetic::Arithmetic;
use super::code::Code;
use super::coefficients::Coefficients;
use super::kernel::{add_scaled, add_spread, cells, combine};
use super::modulus::{Modulus, Table};
use crate::core::algebra::Field;
use crate::core::search::lanes::Lanes;

/// What a first-level cache of 32 kB holds of a table, beside the elements in use.
const CACHED_BYTES: usize = 24 << 10;

pub struct Ring<A: Arithmetic> {
    modulus: Modulus<A>,
    /// The inner digits of g and f, as a code has them.
    digits: Vec<A::Digit>,
    f: Vec<A::Digit>,
    g: Vec<A::Digit>,
    /// The powers of Xᵖ.
    frobenius: Table<A::Digit>,
    /// The powers of X, which reduce a product. Up to p = 3 the Frobenius table does that nearly
    /// as fast, and a second table would not fit in the first-level cache.
    reduction: Option<Table<A::Digit>>,
    /// The direction in which the Frobenius table was last read.
    backwards: bool,
    /// Scratch.
    product: Vec<A::Digit>,
    strand: Vec<A::Digit>,
}

impl<A: Arithmetic> Ring<A> {
    pub fn new(arithmetic: A, field: &Field, n: usize) -> Self {
        let (field, degree) = (Coefficients::new(arithmetic, field), 2 * n);
        let zeros = |length| vec![field.zero; field.planes * length];
        let table = |stride, terms: usize| {
            let first = degree.div_ceil(stride);
            Table { stride, first, rows: zeros((terms - first) * degree) }
        };
        Self {
            digits: zeros(2 * (n - 1)),
            f: zeros(n + 1),
            g: zeros(n + 1),
            frobenius: table(field.p, degree),
            reduction: (field.p > 3).then(|| table(1, 2 * degree - 1)),
            backwards: false,
            product: field.polynomial(2 * degree),
            strand: zeros(2 * degree),
            modulus: Modulus { tails: vec![field.polynomial(degree); field.planes], field, degree },
        }
    }

    /// A new element, equal to `constant` in GF(p).
    pub fn element(&self, constant: u8) -> Box<[A::Digit]> {
        let mut element = self.modulus.field.polynomial(self.modulus.degree);
        element[0] = self.modulus.field.arithmetic.constant(constant);
        element.into()
    }

    /// The digits that make up an element.
    pub fn width(&self) -> usize {
        self.modulus.field.planes * self.modulus.degree
    }

    /// Sets the constant terms of f and g, for the batches to come.
    pub fn set_constants(&mut self, constants: [u8; 2]) {
        let (field, n) = (&self.modulus.field, self.modulus.degree / 2);
        for (rule, constant) in [&mut self.f, &mut self.g].into_iter().zip(constants) {
            for plane in 0..field.planes {
                rule[plane * (n + 1)] = field.arithmetic.constant(field.digit(constant, plane));
            }
            rule[n] = field.arithmetic.constant(1);
        }
    }

    /// Moves to the rings of a batch, and writes f to `f`. `next` is scratch.
    pub fn load(&mut self, batch: &[Code], f: &mut [A::Digit], next: &mut [A::Digit]) {
        // A product costs as much as 4n steps by X. For a larger p, only the first row of the
        // Frobenius table is reached by steps, and the others are its powers.
        let by_products = self.modulus.field.p > 2 * self.modulus.degree;
        A::Register::enter(
            #[inline(always)]
            || {
                self.load_rules(batch, f);
                let rows = if by_products { 1 } else { usize::MAX };
                self.modulus.tabulate(&mut self.frobenius, rows);
                if let Some(table) = &mut self.reduction {
                    self.modulus.tabulate(table, usize::MAX);
                }
            },
        );
        if by_products {
            let (mut rows, width) = (take(&mut self.frobenius.rows), self.width());
            for start in (width..rows.len()).step_by(width) {
                self.multiply(next, &rows[start - width..], &rows);
                rows[start..][..width].copy_from_slice(&next[..width]);
            }
            self.frobenius.rows = rows;
        }
    }

    /// `result = aᵖ`. The map is additive: it raises each coefficient, and puts Xᵖ for X.
    ///
    /// ```text
    /// result = Σ a[i]ᵖ · (X^(p·i) mod h), with the powers of X from a table
    /// ```
    #[inline(always)]
    pub fn frobenius(&mut self, result: &mut [A::Digit], a: &[A::Digit]) {
        let (Modulus { field, degree, .. }, table) = (&self.modulus, &self.frobenius);
        if field.planes == 1 {
            // The same as below, with nothing to clear. This is the largest part of a search's
            // time, and is limited by reading the table.
            let (result, (low, high)) =
                (&mut result[..*degree], a[..*degree].split_at(table.first));
            // Of a table that outgrows the cache, the part that was read last is still there.
            self.backwards ^= size_of_val(&table.rows[..]) > CACHED_BYTES;
            combine(field.arithmetic, result, true, high, &table.rows, self.backwards);
            add_spread(field.arithmetic, result, table.stride, low);
        } else {
            field.clear(result, *degree);
            self.modulus.substitute(result, (a, *degree), table, field.p);
        }
    }

    /// `result = a · f`, by the Sylvester matrix: (x + Xⁿy)·f = x·f + y·g, with nothing to reduce.
    #[inline(always)]
    pub fn multiply_by_f(&self, result: &mut [A::Digit], a: &[A::Digit]) {
        let (field, degree) = (&self.modulus.field, self.modulus.degree);
        let n = degree / 2;
        field.clear(result, degree);
        for (start, rule) in [(0, &self.f), (n, &self.g)] {
            field.add_product((result, degree), (a, degree), start..start + n, (rule, n + 1));
        }
        field.fold(result, degree, 2 * (field.planes - 1));
    }

    /// `result = a · b`.
    ///
    /// ```text
    /// product = a · b, as polynomials
    /// result = Σ product[i] · (Xⁱ mod h)
    /// ```
    pub fn multiply(&mut self, result: &mut [A::Digit], a: &[A::Digit], b: &[A::Digit]) {
        let Self { modulus, product, strand, .. } = self;
        let (field, degree) = (&modulus.field, modulus.degree);
        let table = self.reduction.as_ref().unwrap_or(&self.frobenius);
        A::Register::enter(
            #[inline(always)]
            || {
                field.clear(product, 2 * degree);
                field.add_product((product, 2 * degree), (a, degree), 0..degree, (b, degree));
                field.fold(product, 2 * degree, 2 * (field.planes - 1));
                // With s the stride, the product is Σ Xʳ·Pᵣ(Xˢ), where the *strand* Pᵣ takes every
                // s-th coefficient from the r-th. The table gives each Pᵣ(Xˢ), and Horner the sum.
                field.clear(result, degree);
                for r in (0..table.stride).rev() {
                    let length = (2 * degree - 1 - r).div_ceil(table.stride);
                    for plane in 0..field.planes {
                        let product = &product[plane * 2 * degree + r..];
                        for (i, digit) in strand[plane * length..][..length].iter_mut().enumerate()
                        {
                            *digit = product[table.stride * i];
                        }
                    }
                    modulus.substitute(result, (strand, length), table, 1);
                    if r > 0 {
                        let result = cells(result);
                        modulus.multiply_by_x(result, result);
                    }
                }
            },
        )
    }

    #[inline(always)]
    fn load_rules(&mut self, batch: &[Code], f_element: &mut [A::Digit]) {
        let Modulus { field, degree, tails } = &mut self.modulus;
        let (arithmetic, planes, degree, n) =
            (field.arithmetic, field.planes, *degree, *degree / 2);
        let (one, minus_one) = (arithmetic.constant(1), arithmetic.constant(field.p as u8 - 1));
        arithmetic.load(batch, &mut self.digits);
        let (g_digits, f_digits) = self.digits.split_at(planes * (n - 1));
        let (tail, other_tails) = tails.split_first_mut().expect("a field has a plane");
        for plane in 0..planes {
            let f = &mut self.f[plane * (n + 1)..][..=n];
            let g = &mut self.g[plane * (n + 1)..][..=n];
            for place in 1..n {
                let digit = (place - 1) * planes + plane;
                (f[place], g[place]) = (f_digits[digit], g_digits[digit]);
            }
            f_element[plane * degree..][..=n].copy_from_slice(f);
            // Modulo h, X²ⁿ is g − Xⁿ·(f without its leading term).
            let tail = &mut tail[plane * degree..][..degree];
            tail[..=n].copy_from_slice(g);
            tail[n + 1..].fill(field.zero);
            add_scaled(arithmetic, &mut tail[n..], minus_one, f);
        }
        for (plane, other) in (1..).zip(other_tails) {
            field.clear(other, degree);
            add_scaled(arithmetic, &mut other[plane * degree..], one, &tail[..planes * degree]);
            field.fold(other, degree, plane + planes - 1);
        }
    }
}
