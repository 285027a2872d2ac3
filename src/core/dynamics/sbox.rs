//! The jump of a binary pair, judged as an S-box on 2n bits.

use serde::{Deserialize, Serialize};

use super::{Jumper, Pair};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sbox {
    pub degree: u32,
    /// The least distance from a nonzero combination of the outputs to an affine function.
    pub nonlinearity: u32,
    /// The most inputs that turn one nonzero difference into one output difference.
    pub differential_uniformity: u32,
    /// The nonzero combinations of the outputs that are affine.
    pub linear_components: u32,
}

impl Sbox {
    pub const LARGEST_DIAMETER: usize = 7;

    pub fn applies_to(pair: &Pair) -> bool {
        pair.q() == 2 && pair.diameter() <= Self::LARGEST_DIAMETER
    }

    pub fn of(pair: &Pair) -> Option<Self> {
        let jumper = Self::applies_to(pair).then(|| Jumper::new(pair))??;
        let table: Vec<u32> = (0..jumper.states() as u32).map(|state| jumper.jump(state)).collect();
        let mut anf = table.clone();
        butterflies(&mut anf, |low, high| (low, low ^ high));
        let monomials = anf.iter().enumerate().filter(|(_, outputs)| **outputs != 0);
        let monomials = monomials.map(|(inputs, &outputs)| (inputs.count_ones(), outputs));
        // A combination is affine when it cancels every monomial of higher degree.
        let higher =
            monomials.clone().filter(|(degree, _)| *degree > 1).map(|(_, outputs)| outputs);
        let linear_components = (table.len() as u32 >> rank(higher)) - 1;
        Some(Self {
            degree: monomials.map(|(degree, _)| degree).max().unwrap_or(0),
            nonlinearity: if linear_components > 0 { 0 } else { nonlinearity(&table) },
            differential_uniformity: uniformity(&table),
            linear_components,
        })
    }
}

/// The shape shared by the Möbius and Walsh transforms.
fn butterflies<T: Copy>(values: &mut [T], combine: impl Fn(T, T) -> (T, T)) {
    for half in (0..values.len().ilog2()).map(|level| 1 << level) {
        for block in values.chunks_mut(2 * half) {
            let (lows, highs) = block.split_at_mut(half);
            lows.iter_mut().zip(highs).for_each(|(low, high)| (*low, *high) = combine(*low, *high));
        }
    }
}

fn rank(vectors: impl Iterator<Item = u32>) -> usize {
    let mut basis: Vec<u32> = Vec::new();
    for vector in vectors {
        basis.extend(
            Some(basis.iter().fold(vector, |v, known| v.min(v ^ known))).filter(|&v| v != 0),
        );
    }
    basis.len()
}

fn nonlinearity(table: &[u32]) -> u32 {
    let bias = |mask: u32| {
        let signs = table.iter().map(|output| 1 - 2 * ((output & mask).count_ones() % 2) as i16);
        let mut spectrum: Vec<i16> = signs.collect();
        butterflies(&mut spectrum, |low, high| (low + high, low - high));
        spectrum.into_iter().map(i16::unsigned_abs).max().unwrap_or(0)
    };
    let size = table.len() as u32;
    (size - u32::from((1..size).map(bias).max().unwrap_or(0))) / 2
}

fn uniformity(table: &[u32]) -> u32 {
    let mut most = 0;
    for difference in 1..table.len() {
        let mut counts = vec![0; table.len()];
        for (input, output) in table.iter().enumerate() {
            counts[(output ^ table[input ^ difference]) as usize] += 1;
        }
        most = counts.into_iter().fold(most, u32::max);
        if most as usize == table.len() {
            break;
        }
    }
    most
}
