//! Which pairs the page lists, when a search finds more than a table can hold.

use serde::{Deserialize, Serialize};

use super::query::{Goal, Query};

/// The room that is left in a list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Room {
    rows: usize,
    /// If not empty, the room for ordinary pairs of each longest cycle. Rare ones are exempt.
    by_length: Vec<u16>,
}

impl Room {
    /// How many linear pairs are listed.
    pub const LINEAR_ROWS: usize = 5000;
    /// How many ordinary pairs of each longest cycle a large census lists, and of a maximal one.
    pub const ROWS_PER_LENGTH: u16 = 10;
    pub const ROWS_PER_MAXIMAL_LENGTH: u16 = 2000;

    pub(super) const UNLIMITED: Self = Self { rows: usize::MAX, by_length: Vec::new() };

    /// A run that is not `listed` only counts. A sample is always listed.
    pub(super) fn new(query: &Query, listed: bool) -> Self {
        let rows = match query {
            Query::Sample(_, Goal::Count(count)) => *count as usize,
            Query::Sample(_, Goal::Until(_)) => 1,
            _ if !listed || query.is_long_census() => 0,
            Query::Linear(_) => Self::LINEAR_ROWS,
            // These have over 10,000 pairs.
            Query::Census(census)
                if matches!(
                    (census.field().order(), census.diameter()),
                    (2, 6) | (3, 3) | (5, 2)
                ) =>
            {
                let mut by_length = vec![Self::ROWS_PER_LENGTH; census.states() as usize - 1];
                by_length.extend([Self::ROWS_PER_MAXIMAL_LENGTH; 2]);
                return Self { by_length, ..Self::UNLIMITED };
            }
            Query::Census(_) => return Self::UNLIMITED,
        };
        Self { rows, by_length: Vec::new() }
    }

    pub(super) fn is_full(&self) -> bool {
        self.rows == 0
    }

    /// Whether there was room for a pair.
    pub(super) fn take(&mut self, longest: usize, is_rare: bool) -> bool {
        match self.by_length.get_mut(longest).filter(|_| !is_rare) {
            _ if self.rows == 0 => return false,
            Some(0) => return false,
            Some(left) => *left -= 1,
            None => {}
        }
        self.rows -= 1;
        true
    }
}
