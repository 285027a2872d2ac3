//! A pair as one integer, which is how it travels from the sieve through the order test.
//!
//! A coefficient in GF(pᵏ) is k *digits* in GF(p). A code holds the digits of g's inner
//! coefficients, lowest first, and then those of f, each in a bit field just wide enough.

use super::LinearPair;
use crate::core::algebra::Field;

/// At most 56 bits, as N² ≤ 2⁴⁸.
pub type Code = u64;

pub struct Coding {
    /// The bits of one coefficient, and of one rule.
    coefficient_bits: usize,
    rule_bits: usize,
    /// The code of each element of the field, rising.
    elements: Vec<Code>,
    /// For each bit of a rule: the bits of its coefficient and of the lower ones.
    up_to: [Code; 64],
}

/// The width of a digit's bit field.
pub fn digit_bits(p: u32) -> usize {
    (p - 1).ilog2() as usize + 1
}

impl Coding {
    /// For rules with `inner` coefficients between the first and the last.
    pub fn new(field: &Field, inner: usize) -> Self {
        let (p, bits) = (field.characteristic() as usize, digit_bits(field.characteristic()));
        let mut elements = vec![0];
        for element in 1..field.order() as usize {
            elements.push(elements[element / p] << bits | (element % p) as Code);
        }
        let coefficient_bits = bits * field.degree() as usize;
        let rule_bits = inner * coefficient_bits;
        let mut up_to = [0; 64];
        for (bit, mask) in up_to[..rule_bits].iter_mut().enumerate() {
            *mask = (1 << (bit + 1).next_multiple_of(coefficient_bits)) - 1;
        }
        Self { coefficient_bits, rule_bits, elements, up_to }
    }

    /// The code of a pair with these inner coefficients. Codes that share no nonzero coefficient
    /// add up by `|`.
    pub fn encode(&self, f: &[u8], g: &[u8]) -> Code {
        let append =
            |code, &element| code << self.coefficient_bits | self.elements[usize::from(element)];
        g.iter().chain(f).rev().fold(0, append)
    }

    /// The codes of the first `count` polynomials g, in their order as base-q integers.
    pub fn columns(&self, count: usize) -> Vec<u32> {
        let (q, mut codes) = (self.elements.len(), vec![0]);
        for g in 1..count {
            codes.push(codes[g / q] << self.coefficient_bits | self.elements[g % q] as u32);
        }
        codes
    }

    pub fn decode(&self, constants: [u8; 2], code: Code) -> LinearPair {
        let rule = |constant, code: Code| {
            let inner = (0..self.rule_bits).step_by(self.coefficient_bits).map(|bit| {
                let field = code >> bit & self.up_to[0];
                self.elements.partition_point(|&element| element < field) as u8
            });
            [constant].into_iter().chain(inner).chain([1]).collect()
        };
        let [f, g] = self.rules(code);
        LinearPair { f: rule(constants[0], f), g: rule(constants[1], g) }
    }

    /// How many of the pair and its transpose, (mirrored g, mirrored f), have f < g as base-q
    /// integers. The rules must differ.
    pub fn ascending_with_transpose(&self, code: Code) -> u64 {
        let [f, g] = self.rules(code);
        // Mirrored rules are ordered by the lowest coefficient in which the rules differ. The mask
        // keeps that coefficient, and the equal ones below it.
        let low = self.up_to[(f ^ g).trailing_zeros() as usize % 64];
        u64::from(f < g) + u64::from(g & low < f & low)
    }

    fn rules(&self, code: Code) -> [Code; 2] {
        [code >> self.rule_bits, code & ((1 << self.rule_bits) - 1)]
    }
}
