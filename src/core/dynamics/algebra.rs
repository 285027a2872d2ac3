//! The cycles of a linear or affine pair, from the elementary divisors of its matrix.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{CycleSum, Pair};
use crate::core::algebra::{Field, Matrix, Poly, Quotient};
use crate::core::rule::Kind;

/// The structure of the Sylvester matrix M. For an affine pair, that is its linear part.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Algebra {
    /// gcd(f, g).
    pub common_factor: Poly,
    /// Res(f, g), with both taken to have degree n: (−1)ⁿ det M.
    pub resultant: u8,
    /// Xⁿf − g. M is the matrix of multiplication by f modulo this.
    pub h: Poly,
    pub characteristic: Poly,
    pub minimal: Poly,
    /// By rising polynomial, then rising power.
    pub blocks: Vec<Block>,
    /// `None` when M is singular.
    pub order: Option<u128>,
    /// Whether the minimal polynomial is primitive and has degree 2n.
    pub primitive: bool,
}

/// An elementary divisor: an irreducible polynomial to a power.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    pub polynomial: Poly,
    pub power: usize,
    /// The order of X modulo the polynomial itself; `None` when that is X.
    root_order: Option<u128>,
}

/// The number of states of each period. Totals reach 2¹²⁸ and, in the affine case, pass it.
type Periods = BTreeMap<u128, BigUint>;

impl Algebra {
    /// `None` for a nonlinear pair.
    pub fn of(pair: &Pair) -> Option<Self> {
        let (field, matrix) = (pair.alphabet().field()?, pair.sylvester()?);
        let (f, g) = (pair.rules()[0].polynomial()?, pair.rules()[1].polynomial()?);
        let characteristic = matrix.characteristic(field);
        let mut blocks = Vec::new();
        for (factor, multiplicity) in characteristic.factor(field) {
            blocks.extend(blocks_of(&matrix, &factor, multiplicity, field));
        }
        let order = order_of(&blocks, field);
        let sign = field.pow(field.neg(1), pair.block() as u32);
        Some(Self {
            common_factor: f.gcd(&g, field),
            resultant: field.mul(sign, characteristic.coefficient(0)),
            h: f.shifted(pair.block()).sub(&g, field),
            minimal: invariant_factors(&blocks, field).pop()?,
            primitive: order == Some(pair.last_state()) && blocks.len() == 1,
            characteristic,
            blocks,
            order,
        })
    }

    /// The polynomials of the rational canonical form's blocks, each dividing the next.
    pub fn invariant_factors(&self, field: &Field) -> Vec<Poly> {
        invariant_factors(&self.blocks, field)
    }

    /// The cycles of M itself; `None` when it is singular.
    pub fn linear_cycles(&self, field: &Field) -> Option<CycleSum> {
        Some(cycle_sum(periods(&self.blocks, field)?))
    }

    /// The cycles of the pair; `None` when M is singular.
    pub fn cycles(&self, pair: &Pair) -> Option<CycleSum> {
        let field = pair.alphabet().field()?;
        let x_minus_one = Poly::new(vec![field.neg(1), 1]);
        let (ones, mut blocks): (Vec<Block>, Vec<Block>) =
            self.blocks.iter().cloned().partition(|block| block.polynomial == x_minus_one);
        // Without the eigenvalue 1 an affine map has a fixed point, and is M seen from there.
        if pair.kind() == Kind::Linear || ones.is_empty() {
            return self.linear_cycles(field);
        }
        let multiplicity = ones.iter().map(|block| block.power).sum::<usize>() + 1;
        blocks.extend(blocks_of(&pair.homogeneous()?, &x_minus_one, multiplicity, field));
        // The layer t = 0 moves as M does, and each other layer as the pair does.
        let mut layers = periods(&blocks, field)?;
        for (period, states) in periods(&self.blocks, field)? {
            *layers.get_mut(&period)? -= states;
        }
        layers.values_mut().for_each(|states| *states /= field.order() - 1);
        Some(cycle_sum(layers))
    }
}

impl Block {
    pub(super) fn new(polynomial: Poly, power: usize, field: &Field) -> Self {
        let order = || Quotient::new(&polynomial, field).order(&Poly::x().rem(&polynomial, field));
        Self { root_order: (polynomial != Poly::x()).then(order), polynomial, power }
    }

    pub fn order(&self, field: &Field) -> Option<u128> {
        self.order_at(self.power, field)
    }

    pub fn cycles(&self, field: &Field) -> Option<CycleSum> {
        Some(cycle_sum(periods(std::slice::from_ref(self), field)?))
    }

    /// ord(pⁱ) is ord(p) times the least power of the characteristic that is at least i.
    fn order_at(&self, power: usize, field: &Field) -> Option<u128> {
        let p = u128::from(field.characteristic());
        let factor = std::iter::successors(Some(1), |x| Some(x * p)).find(|&x| x >= power as u128);
        Some(self.root_order? * factor?)
    }
}

pub(super) fn order_of(blocks: &[Block], field: &Field) -> Option<u128> {
    blocks.iter().try_fold(1, |order: u128, block| Some(order.lcm(&block.order(field)?)))
}

/// The blocks of one irreducible factor. The kernel of p(M)ⁱ grows by deg p for each block of
/// power at least i.
fn blocks_of(matrix: &Matrix, factor: &Poly, multiplicity: usize, field: &Field) -> Vec<Block> {
    let first = Block::new(factor.clone(), 1, field);
    if multiplicity == 1 {
        return vec![first];
    }
    let step = matrix.evaluate(factor, field);
    let mut power = step.clone();
    let mut powers = vec![0; step.nullity(field) / factor.degree()];
    let (mut found, mut growing) = (0, powers.len());
    while growing > 1 {
        powers.iter_mut().rev().take(growing).for_each(|power| *power += 1);
        found += growing;
        power = power.mul(&step, field);
        growing = power.nullity(field) / factor.degree() - found;
    }
    // Once a single block is left, all that remains is its own.
    if let Some(power) = powers.last_mut() {
        *power += multiplicity - found;
    }
    powers.into_iter().map(|power| Block { power, ..first.clone() }).collect()
}

fn invariant_factors(blocks: &[Block], field: &Field) -> Vec<Poly> {
    let mut factors: Vec<Poly> = Vec::new();
    for family in blocks.chunk_by(|a, b| a.polynomial == b.polynomial) {
        factors.resize(factors.len().max(family.len()), Poly::one());
        for (factor, block) in factors.iter_mut().zip(family.iter().rev()) {
            *factor = block.polynomial.pow(block.power, field).mul(factor, field);
        }
    }
    factors.reverse();
    factors
}

fn periods(blocks: &[Block], field: &Field) -> Option<Periods> {
    let mut total = Periods::new();
    total.insert(1, 1u8.into());
    for block in blocks {
        let size = BigUint::from(field.order()).pow(block.polynomial.degree() as u32);
        // Combined with this block's zero state, every state keeps its period.
        let before = total.clone();
        for i in 1..=block.power {
            let (period, states) =
                (block.order_at(i, field)?, size.pow(i as u32 - 1) * (&size - 1u8));
            for (other, others) in &before {
                *total.entry(period.lcm(other)).or_default() += &states * others;
            }
        }
    }
    Some(total)
}

fn cycle_sum(periods: Periods) -> CycleSum {
    let mut sum = CycleSum::default();
    for (period, states) in periods.into_iter().filter(|(_, states)| states.bits() > 0) {
        // Only the identity on 2¹²⁸ states would overflow, and its squares are not Latin.
        sum.add(period, u128::try_from(states / period).unwrap_or(u128::MAX));
    }
    sum
}
