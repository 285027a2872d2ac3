//! The jump of a binary pair, judged as an S-box on 2n bits.

use serde::{Deserialize, Serialize};

use super::{Jumper, Pair};
use crate::core::rule::Rule;

/// How many combinations of the outputs are transformed at once.
const SIDE_BY_SIDE: usize = 64;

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
    pub const LARGEST_DIAMETER: usize = 8;

    pub fn applies_to(pair: &Pair) -> bool {
        pair.q() == 2 && pair.diameter() <= Self::LARGEST_DIAMETER
    }

    pub fn of(pair: &Pair) -> Option<Self> {
        let table = table(pair)?;
        let monomials = monomials(&table);
        let linear_components = linear_components(&monomials, table.len());
        Some(Self {
            degree: monomials.iter().map(|&(degree, _)| degree).max().unwrap_or(0),
            nonlinearity: if linear_components > 0 { 0 } else { nonlinearity(pair, &table) },
            differential_uniformity: uniformity(&table),
            linear_components,
        })
    }

    /// That figure alone, which is quick enough for a whole table of pairs.
    pub fn nonlinearity_of(pair: &Pair) -> Option<u32> {
        let table = table(pair)?;
        let has_affine_part = linear_components(&monomials(&table), table.len()) > 0;
        Some(if has_affine_part { 0 } else { nonlinearity(pair, &table) })
    }
}

fn table(pair: &Pair) -> Option<Vec<u32>> {
    let jumper = Sbox::applies_to(pair).then(|| Jumper::new(pair))??;
    Some((0..jumper.states() as u32).map(|state| jumper.jump(state)).collect())
}

/// The degree of each monomial in the outputs' normal forms, with the outputs that have it.
fn monomials(table: &[u32]) -> Vec<(u32, u32)> {
    let mut anf = table.to_vec();
    butterflies(&mut anf, 1, |low, high| (low, low ^ high));
    let present = anf.into_iter().enumerate().filter(|&(_, outputs)| outputs != 0);
    present.map(|(inputs, outputs)| (inputs.count_ones(), outputs)).collect()
}

/// A combination is affine when it cancels every monomial of higher degree.
fn linear_components(monomials: &[(u32, u32)], size: usize) -> u32 {
    let higher = monomials.iter().filter(|(degree, _)| *degree > 1).map(|&(_, outputs)| outputs);
    (size as u32 >> rank(higher)) - 1
}

/// The shape shared by the Möbius and Walsh transforms, down each column of rows `width` wide.
fn butterflies<T: Copy>(values: &mut [T], width: usize, combine: impl Fn(T, T) -> (T, T)) {
    for half in (width.ilog2()..values.len().ilog2()).map(|level| 1 << level) {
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

/// From the largest Walsh coefficient of any nonzero combination of the outputs.
fn nonlinearity(pair: &Pair, table: &[u32]) -> u32 {
    let size = table.len();
    // Bipermutive rules are linear in the state's first and last cells. Those then only repeat each
    // coefficient's sum four times, so they are held at 0.
    let is_latin = pair.rules().iter().all(Rule::is_bipermutive);
    let outputs: Vec<u32> = if is_latin {
        table[..size / 2].iter().step_by(2).copied().collect()
    } else {
        table.into()
    };
    // The combinations are transformed side by side, so that the additions fill vector registers.
    let width = size.min(SIDE_BY_SIDE);
    let sign = |bits: usize| 1 - 2 * (bits.count_ones() % 2) as i16;
    let signs: Vec<i16> = (0..width * width).map(|at| sign((at / width) & (at % width))).collect();
    let (mut spectra, mut peak) = (Vec::new(), 0);
    for first in (0..size).step_by(width) {
        spectra.clear();
        for &output in &outputs {
            let (output, high) = (output as usize, sign(output as usize & first));
            spectra.extend(signs[output % width * width..][..width].iter().map(|low| low * high));
        }
        butterflies(&mut spectra, width, |low, high| (low + high, low - high));
        if first == 0 {
            // The zero combination is constant, and this is its only nonzero coefficient.
            spectra[0] = 0;
        }
        peak = spectra.iter().fold(peak, |peak, value| value.abs().max(peak));
    }
    ((size - peak as usize * size / outputs.len()) / 2) as u32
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

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::core::Random;
    use crate::core::algebra::Field;
    use crate::core::dynamics::{Family, random_pair};
    use crate::core::random::seeded;

    /// The least distance from a nonzero combination to an affine function, by trying them all.
    fn by_definition(table: &[u32]) -> u32 {
        let size = table.len() as u32;
        let distance = |(outputs, inputs): (u32, u32)| {
            let differs =
                |&x: &u32| ((table[x as usize] & outputs) ^ (x & inputs)).count_ones() % 2 == 1;
            let distance = (0..size).filter(differs).count() as u32;
            distance.min(size - distance)
        };
        (size..size * size).map(|at| (at / size, at % size)).map(distance).min().unwrap()
    }

    proptest! {
        #![proptest_config(seeded(2))]

        #[test]
        fn nonlinearity_is_the_distance_to_the_affine_functions(seed: u64) {
            let (field, random) = (Field::binary(), &mut Random::new(seed));
            for d in 2..=5 {
                let mut any = || Rule::from_code(&field, d, (random.bits() >> (64 - (1 << d))).into());
                let any = Pair::new(any(), any()).unwrap();
                for pair in [any, random_pair(Family::Any, &field, d, random).unwrap()] {
                    let table = table(&pair).unwrap();
                    let expected = by_definition(&table);
                    prop_assert_eq!(nonlinearity(&pair, &table), expected);
                    prop_assert_eq!(Sbox::nonlinearity_of(&pair), Some(expected));
                }
            }
        }
    }
}
