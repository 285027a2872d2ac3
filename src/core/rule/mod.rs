//! A local rule, and how it is written down.

mod alphabet;
mod anf;
mod bipermutive;
mod centre;
mod spelling;
mod square;

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use alphabet::Alphabet;
pub use anf::Term;
pub use bipermutive::{LATIN_SQUARES, bipermutive_tables};

use super::Error;
use super::algebra::{Field, Poly};

/// The most states that are walked one by one.
pub const WALK_LIMIT: u128 = 1 << 24;

/// A function from `diameter` cells to one. Equal functions compare equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rule {
    alphabet: Alphabet,
    diameter: usize,
    body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Body {
    Affine {
        field: Field,
        coefficients: Vec<u8>,
        constant: u8,
    },
    /// Never affine. Indexed with x₁ least significant, like the cells of a state.
    Table(Arc<[u8]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    Linear,
    Affine,
    Nonlinear,
}

/// One end of a rule's window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum End {
    First,
    Last,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Affine => "affine",
            Self::Nonlinear => "nonlinear",
        }
    }
}

impl Rule {
    /// The rule a₁x₁ + … + a_d·x_d + constant.
    pub fn affine(field: &Field, coefficients: Vec<u8>, constant: u8) -> Self {
        let diameter = coefficients.len();
        let body = Body::Affine { field: field.clone(), coefficients, constant };
        Self { alphabet: Alphabet::Field(field.clone()), diameter, body }
    }

    /// From all q^d values, with x₁ the least significant digit of the index: a mirrored code.
    pub fn from_table(field: &Field, diameter: usize, table: Vec<u8>) -> Self {
        let q = field.order() as usize;
        let slopes = (0..diameter).map(|i| field.sub(table[q.pow(i as u32)], table[0]));
        let affine = Self::affine(field, slopes.collect(), table[0]);
        if *affine.table() == *table {
            return affine;
        }
        Self { body: Body::Table(table.into()), ..affine }
    }

    /// From a Wolfram code that is below q^(q^d).
    pub fn from_code(field: &Field, diameter: usize, code: u128) -> Self {
        let q = u128::from(field.order());
        let digits = std::iter::successors(Some(code), |rest| Some(rest / q));
        let table = digits.take(q.pow(diameter as u32) as usize).map(|rest| (rest % q) as u8);
        Self::from_table(field, diameter, table.collect()).mirrored()
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// `None` only for a square whose order is no prime power.
    pub fn field(&self) -> Option<&Field> {
        self.alphabet.field()
    }

    /// How many values a cell can hold.
    pub fn q(&self) -> u32 {
        self.alphabet.size()
    }

    pub fn diameter(&self) -> usize {
        self.diameter
    }

    pub fn kind(&self) -> Kind {
        match self.body {
            Body::Affine { constant: 0, .. } => Kind::Linear,
            Body::Affine { .. } => Kind::Affine,
            Body::Table(_) => Kind::Nonlinear,
        }
    }

    /// The coefficients a₁ … a_d and the constant, for a linear or affine rule.
    pub fn affine_parts(&self) -> Option<(&[u8], u8)> {
        match &self.body {
            Body::Affine { coefficients, constant, .. } => Some((coefficients, *constant)),
            Body::Table(_) => None,
        }
    }

    /// a₁ + a₂X + … + a_d·Xⁿ, for a linear or affine rule.
    pub fn polynomial(&self) -> Option<Poly> {
        self.affine_parts().map(|(coefficients, _)| Poly::new(coefficients.to_vec()))
    }

    pub fn apply(&self, window: &[u8]) -> u8 {
        match &self.body {
            Body::Affine { field, coefficients, constant } => {
                field.add(field.dot(coefficients, window), *constant)
            }
            Body::Table(table) => {
                let q = self.q() as usize;
                table[window.iter().rev().fold(0, |index, &cell| index * q + usize::from(cell))]
            }
        }
    }

    /// The rule's output on each window of `cells`.
    pub fn slide<'a>(&'a self, cells: &'a [u8]) -> impl Iterator<Item = u8> + 'a {
        cells.windows(self.diameter).map(|window| self.apply(window))
    }

    /// All q^d values, x₁ least significant. The caller makes sure that they fit in memory.
    pub fn table(&self) -> Cow<'_, [u8]> {
        match &self.body {
            Body::Table(table) => Cow::Borrowed(table),
            Body::Affine { field, coefficients, constant } => {
                let mut table = vec![*constant];
                for &slope in coefficients {
                    let known = table.len();
                    for cell in field.elements().skip(1) {
                        let offset = field.mul(slope, cell);
                        for i in 0..known {
                            table.push(field.add(table[i], offset));
                        }
                    }
                }
                Cow::Owned(table)
            }
        }
    }

    /// A permutation in its first cell and in its last: exactly the rules whose square is Latin.
    pub fn is_bipermutive(&self) -> bool {
        self.collision(End::First).is_none() && self.collision(End::Last).is_none()
    }

    /// Two windows that differ only at `end` and yet give one output.
    pub fn collision(&self, end: End) -> Option<[Vec<u8>; 2]> {
        let cell = if end == End::First { 0 } else { self.diameter - 1 };
        let q = self.q() as usize;
        match &self.body {
            Body::Affine { coefficients, .. } => (coefficients[cell] == 0).then(|| {
                [0, 1].map(|x| (0..self.diameter).map(|i| x * u8::from(i == cell)).collect())
            }),
            Body::Table(table) => {
                let stride = q.pow(cell as u32);
                let mut seen_at = vec![(usize::MAX, 0); q];
                let bases = (0..table.len() / q).map(|i| if cell == 0 { i * q } else { i });
                for base in bases {
                    for index in (0..q).map(|x| base + x * stride) {
                        let seen = &mut seen_at[usize::from(table[index])];
                        if seen.0 == base {
                            return Some([seen.1, index].map(|i| self.window(i)));
                        }
                        *seen = (base, index);
                    }
                }
                None
            }
        }
    }

    /// The same rule with its window read right to left.
    pub fn mirrored(&self) -> Self {
        let body = match &self.body {
            Body::Affine { field, coefficients, constant } => Body::Affine {
                field: field.clone(),
                coefficients: coefficients.iter().rev().copied().collect(),
                constant: *constant,
            },
            Body::Table(table) => {
                let q = self.q() as usize;
                let mut reversed = vec![0];
                for _ in 0..self.diameter {
                    let longer = (0..q).flat_map(|x| reversed.iter().map(move |i| i * q + x));
                    reversed = longer.collect();
                }
                Body::Table(reversed.into_iter().map(|i| table[i]).collect())
            }
        };
        Self { body, ..self.clone() }
    }

    /// The rule plus 1, which over GF(2) complements its output.
    pub fn complemented(&self) -> Self {
        let next = |value: &u8| self.alphabet.next(*value);
        let body = match &self.body {
            Body::Affine { field, coefficients, constant } => Body::Affine {
                field: field.clone(),
                coefficients: coefficients.clone(),
                constant: next(constant),
            },
            Body::Table(table) => Body::Table(table.iter().map(next).collect()),
        };
        Self { body, ..self.clone() }
    }

    /// The window at an index of the table.
    fn window(&self, index: usize) -> Vec<u8> {
        let q = self.q() as usize;
        (0..self.diameter).map(|i| (index / q.pow(i as u32) % q) as u8).collect()
    }
}

/// The largest diameter with N² ≤ 2¹²⁸, the limit of the algebra.
pub fn largest_diameter(field: &Field) -> usize {
    (1u128 << 64).ilog(field.order().into()) as usize + 1
}

/// The largest diameter whose states can be walked, the limit for nonlinear rules.
pub fn largest_walkable_diameter(field: &Field) -> usize {
    WALK_LIMIT.ilog(field.order().into()) as usize / 2 + 1
}

pub fn check_diameter(field: &Field, diameter: usize) -> Result<(), Error> {
    if diameter < 2 {
        return Err(Error::new("A rule reads at least 2 cells. Use a diameter of 2 or more."));
    }
    if diameter <= largest_diameter(field) {
        return Ok(());
    }
    Err(Error::new(format!(
        "Diameter {diameter} is past the limit of 2^128 states. Over {field}, use a diameter up to {}.",
        largest_diameter(field)
    )))
}

pub fn check_walkable(field: &Field, diameter: usize) -> Result<(), Error> {
    if diameter <= largest_walkable_diameter(field) {
        return Ok(());
    }
    Err(Error::new(format!(
        "A nonlinear pair's cycles are found by walking, and the limit is 2^24 states. Over {field}, \
         use a diameter up to {}, or linear or affine rules, which go up to diameter {}.",
        largest_walkable_diameter(field),
        largest_diameter(field)
    )))
}
