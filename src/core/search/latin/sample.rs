//! Random orthogonal pairs beyond GF(2).
//!
//! Their Latin squares are the field's addition table with its rows, columns and symbols permuted.
//! Over GF(3) those are all the squares. Larger fields have others, which are never drawn.

use std::sync::Arc;

use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::dynamics::{Pair, Report};
use crate::core::rule::{Kind, Rule};
use crate::core::search::{Class, FoundPair};

/// A pair of the single-cell family, or of the isotopic one at d = 2.
pub fn draw(field: &Field, d: usize, random: &mut Random) -> Option<FoundPair> {
    let tables = if d == 2 { isotopic(field, random) } else { single_cell(field, d, random) };
    let [f, g] = tables.map(|table| Rule::from_table(field, d, table));
    let pair = Pair::new(f, g).ok()?;
    let class = Class {
        longest: Report::of(&pair).longest()? as u32,
        states: pair.last_state() as u32 + 1,
        is_affine: pair.kind() != Kind::Nonlinear,
    };
    Some(FoundPair::shared(pair.rules().clone().map(Arc::new), class))
}

/// x₁ + x₂ and x₁ + c·x₂ are orthogonal for every c but 0 and 1.
fn isotopic(field: &Field, random: &mut Random) -> [Vec<u8>; 2] {
    let [rows, columns] = [(); 2].map(|()| permutation(field, random));
    let slope = 2 + random.below(field.order() as usize - 2) as u8;
    [1, slope].map(|slope| square(field, &rows, &columns, slope, random))
}

/// g − f reveals n neighbouring cells of the state. f then gives the others, one by one outwards.
fn single_cell(field: &Field, d: usize, random: &mut Random) -> [Vec<u8>; 2] {
    let q = field.order() as usize;
    let centrals = q.pow(d as u32 - 2);
    let place = q.pow(random.below(d - 2) as u32);
    let (slope, constant) = (1 + random.below(q - 1) as u8, random.below(q) as u8);
    let [mut f, mut g] = [(); 2].map(|()| vec![0; centrals * q * q]);
    for central in 0..centrals {
        let [rows, columns] = [(); 2].map(|()| permutation(field, random));
        let difference = field.add(field.mul(slope, (central / place % q) as u8), constant);
        for (at, value) in square(field, &rows, &columns, 1, random).into_iter().enumerate() {
            let (first, last) = (at % q, at / q);
            let index = first + q * (central + centrals * last);
            (f[index], g[index]) = (value, field.add(value, difference));
        }
    }
    [f, g]
}

/// rows(x₁) + slope · columns(x₂), with its symbols permuted at random and x₁ least significant.
fn square(field: &Field, rows: &[u8], columns: &[u8], slope: u8, random: &mut Random) -> Vec<u8> {
    let (symbols, mut table) = (permutation(field, random), Vec::new());
    for &column in columns {
        let offset = field.mul(slope, column);
        table.extend(rows.iter().map(|&row| symbols[usize::from(field.add(row, offset))]));
    }
    table
}

fn permutation(field: &Field, random: &mut Random) -> Vec<u8> {
    let mut elements: Vec<u8> = field.elements().collect();
    random.shuffle(&mut elements);
    elements
}
