//! Every pair of a set of rules, f down and g across, filled in a row at a time.

use serde::{Deserialize, Serialize};

use super::{RuleSet, Rules};
use crate::core::Error;
use crate::core::algebra::Field;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Atlas {
    pub set: RuleSet,
    /// For each f, the longest cycle with each g, or 0 where they are not orthogonal. A row is
    /// empty until it has been worked out.
    rows: Vec<Box<[u32]>>,
    pub rows_done: usize,
    pub orthogonal: u32,
    pub maximal: u32,
}

impl Atlas {
    /// The most rules along one side.
    pub const LIMIT: u128 = 1024;

    /// The rules, if they fit an atlas.
    pub fn rule_set(rules: Rules, q: u32, diameter: usize) -> Result<RuleSet, Error> {
        let field = Field::new(q)?;
        let set = RuleSet::new(rules, &field, diameter)?;
        if set.has_at_most(Self::LIMIT) {
            return Ok(set);
        }
        let fix = match RuleSet::largest_diameter(rules, &field, Self::LIMIT) {
            Some(largest) => format!("Use a diameter up to {largest}"),
            None => "Use a smaller field".into(),
        };
        Err(Error::new(format!(
            "An atlas holds up to {} rules a side, and {field} has more of these at diameter \
             {diameter}. {fix}.",
            Self::LIMIT
        )))
    }

    pub fn new(set: RuleSet) -> Self {
        let rows = vec![Box::default(); set.size().unwrap_or(0) as usize];
        Self { set, rows, rows_done: 0, orthogonal: 0, maximal: 0 }
    }

    pub fn side(&self) -> usize {
        self.rows.len()
    }

    /// N² − 1, the length from which a cycle is maximal.
    pub fn maximal_length(&self) -> u32 {
        self.set.field.order().pow(2 * self.set.diameter as u32 - 2) - 1
    }

    pub fn row(&self, f: usize) -> &[u32] {
        &self.rows[f]
    }

    pub fn is_complete(&self) -> bool {
        self.rows_done == self.side()
    }

    pub fn set_row(&mut self, f: usize, row: Box<[u32]>) {
        let least = self.maximal_length();
        for &longest in &row {
            self.orthogonal += u32::from(longest > 0);
            self.maximal += u32::from(longest >= least);
        }
        self.rows[f] = row;
        self.rows_done += 1;
    }
}
