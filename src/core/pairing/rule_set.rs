//! The bipermutive rules of one field and diameter, in a fixed order.

use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::rule::{LATIN_SQUARES, Rule, bipermutive_tables, check_diameter};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rules {
    /// By rising polynomial, monic or not.
    #[default]
    Linear,
    /// By rising code, where q or d is 2.
    All,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleSet {
    pub rules: Rules,
    pub field: Field,
    pub diameter: usize,
}

impl RuleSet {
    pub fn new(rules: Rules, field: &Field, diameter: usize) -> Result<Self, Error> {
        check_diameter(field, diameter)?;
        Ok(Self { rules, field: field.clone(), diameter })
    }

    /// How many rules there are; `None` when they are past counting.
    pub fn size(&self) -> Option<u128> {
        let q = u128::from(self.field.order());
        let central = q.checked_pow(self.diameter as u32 - 2)?;
        match self.rules {
            Rules::Linear => central.checked_mul((q - 1) * (q - 1)),
            Rules::All => {
                u128::from(*LATIN_SQUARES.get(q as usize)?).checked_pow(central.try_into().ok()?)
            }
        }
    }

    pub fn has_at_most(&self, limit: u128) -> bool {
        self.size().is_some_and(|size| size <= limit)
    }

    /// The largest diameter at which there are at most `limit` such rules, if there is one.
    pub fn largest_diameter(rules: Rules, field: &Field, limit: u128) -> Option<usize> {
        let fits = |&d: &usize| Self::new(rules, field, d).is_ok_and(|set| set.has_at_most(limit));
        (2..).take_while(fits).last()
    }

    /// The rules in order, made as they are asked for. The set must have a size.
    pub fn iter(&self) -> impl Iterator<Item = Rule> + use<> {
        (0..self.size().unwrap_or(0).min(u64::MAX.into()) as u64).map(self.indexed())
    }

    /// Makes the rule at any place in that order.
    pub fn indexed(&self) -> impl Fn(u64) -> Rule + use<> {
        let (set, size) = (self.clone(), self.size().unwrap_or(0));
        let mut squares = Vec::new();
        if self.rules == Rules::All && size > 0 {
            let q = self.field.order() as usize;
            // The last cell is the top digit of a code, so backwards the squares come by rising code.
            for square in bipermutive_tables(Vec::new(), q, q * q) {
                squares.extend(square.iter().rev());
            }
        }
        move |index| match set.rules {
            Rules::Linear => set.linear(index),
            Rules::All => set.any(index, &squares),
        }
    }

    /// The index's digits are the coefficients, of which the first and last are never 0.
    fn linear(&self, mut index: u64) -> Rule {
        let coefficient = |cell: usize| {
            let least = u64::from(cell == 0 || cell == self.diameter - 1);
            let base = u64::from(self.field.order()) - least;
            let digit = index % base;
            index /= base;
            (least + digit) as u8
        };
        Rule::affine(&self.field, (0..self.diameter).map(coefficient).collect(), 0)
    }

    /// The index's digits choose a Latin square in the end cells for each value of the central ones.
    fn any(&self, mut index: u64, squares: &[u8]) -> Rule {
        let q = self.field.order() as usize;
        let (central, count) = (q.pow(self.diameter as u32 - 2), (squares.len() / (q * q)) as u64);
        let mut table = vec![0; central * q * q];
        for middle in 0..central {
            let square = &squares[(index % count) as usize * q * q..][..q * q];
            index /= count;
            for (first, row) in square.chunks(q).enumerate() {
                table[(first * central + middle) * q..][..q].copy_from_slice(row);
            }
        }
        Rule::from_table(&self.field, self.diameter, table).mirrored()
    }
}
