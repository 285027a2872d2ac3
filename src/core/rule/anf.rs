//! The algebraic normal form: a rule as a polynomial in its cells.

use super::{Body, Rule, check_walkable};
use crate::core::Error;
use crate::core::algebra::Field;

/// coefficient · x₁^e₁ · x₂^e₂ ⋯, with no trailing zero among the exponents.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    pub exponents: Vec<u8>,
    pub coefficient: u8,
}

impl Term {
    pub fn constant(coefficient: u8) -> Self {
        Self { exponents: Vec::new(), coefficient }
    }

    /// coefficient · the cell at a 0-based position.
    pub fn cell(position: usize, coefficient: u8) -> Self {
        Self { exponents: (0..=position).map(|i| u8::from(i == position)).collect(), coefficient }
    }

    pub fn degree(&self) -> usize {
        self.exponents.iter().map(|&e| usize::from(e)).sum()
    }
}

impl Rule {
    /// From distinct terms in the first `diameter` cells, with exponents below q.
    pub fn from_terms(field: &Field, diameter: usize, terms: &[Term]) -> Result<Self, Error> {
        if terms.iter().all(|term| term.degree() <= 1) {
            let mut slots = vec![0; diameter + 1];
            terms.iter().for_each(|term| slots[term.exponents.len()] = term.coefficient);
            return Ok(Self::affine(field, slots.split_off(1), slots[0]));
        }
        check_walkable(field, diameter)?;
        let q = field.order() as usize;
        let mut table = vec![0; q.pow(diameter as u32)];
        for term in terms {
            let index = term.exponents.iter().rev().fold(0, |sum, &e| sum * q + usize::from(e));
            table[index] = term.coefficient;
        }
        let powers = powers(field);
        let values = transform(field, diameter, table, &|x, exponent| powers[x * q + exponent]);
        Ok(Self::from_table(field, diameter, values))
    }

    /// The nonzero terms: the constant first, then by their last cell. Without a field there are none.
    pub fn terms(&self) -> Vec<Term> {
        let Some(field) = self.field() else { return Vec::new() };
        let mut terms: Vec<Term> = match &self.body {
            Body::Affine { coefficients, constant, .. } => {
                let cells = coefficients.iter().enumerate().map(|(i, &c)| Term::cell(i, c));
                std::iter::once(Term::constant(*constant)).chain(cells).collect()
            }
            Body::Table(table) => {
                let q = field.order() as usize;
                let powers = powers(field);
                // Lagrange's formula: the value at x is picked out by 1 − (X − x)^(q−1).
                let weight = |exponent: usize, x: usize| match exponent {
                    0 => u8::from(x == 0),
                    _ => field.neg(powers[x * q + q - 1 - exponent]),
                };
                let coefficients = transform(field, self.diameter, table.to_vec(), &weight);
                let nonzero = coefficients.into_iter().enumerate().filter(|(_, c)| *c != 0);
                let term = |(index, coefficient)| {
                    let mut exponents = self.window(index);
                    exponents.truncate(index.checked_ilog(q).map_or(0, |top| top as usize + 1));
                    Term { exponents, coefficient }
                };
                nonzero.map(term).collect()
            }
        };
        terms.retain(|term| term.coefficient != 0);
        terms
    }

    /// The algebraic degree.
    pub fn degree(&self) -> usize {
        self.terms().iter().map(Term::degree).max().unwrap_or(0)
    }
}

/// xᵉ at index x·q + e, with 0⁰ = 1.
fn powers(field: &Field) -> Vec<u8> {
    let row = |x| std::iter::successors(Some(1), move |&power| Some(field.mul(power, x)));
    field.elements().flat_map(|x| row(x).take(field.order() as usize)).collect()
}

/// Applies one q × q matrix along every axis of a table. Each round works on the most significant
/// axis, whose slices are contiguous, and then rotates it to the least significant place.
fn transform(
    field: &Field,
    diameter: usize,
    mut table: Vec<u8>,
    weight: &dyn Fn(usize, usize) -> u8,
) -> Vec<u8> {
    let q = field.order() as usize;
    for _ in 0..diameter {
        let mut rotated = vec![0; table.len()];
        for to in 0..q {
            let mut sum = vec![0; table.len() / q];
            for (from, slice) in table.chunks(sum.len()).enumerate() {
                field.add_scaled(&mut sum, weight(to, from), slice);
            }
            sum.into_iter().enumerate().for_each(|(i, value)| rotated[i * q + to] = value);
        }
        table = rotated;
    }
    table
}
