//! A distribution of longest cycles.

use serde::{Deserialize, Serialize};

/// How many pairs have each longest cycle, by rising length.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lengths(Vec<(u32, u64)>);

impl Lengths {
    pub fn insert(&mut self, length: u32, pairs: u64) {
        match self.0.binary_search_by_key(&length, |entry| entry.0) {
            Ok(at) => self.0[at].1 += pairs,
            Err(at) => self.0.insert(at, (length, pairs)),
        }
    }

    /// (length, pairs), by rising length.
    pub fn entries(&self) -> &[(u32, u64)] {
        &self.0
    }

    pub fn total(&self) -> u64 {
        self.0.iter().map(|entry| entry.1).sum()
    }

    /// The least length, the three quartiles and the greatest. Quartile k is the sorted value at
    /// 0-based index ⌊k·count/4⌋.
    pub fn five_numbers(&self) -> Option<[u32; 5]> {
        let last = self.total().checked_sub(1)?;
        let mut numbers = [0; 5];
        for (k, number) in (0..).zip(&mut numbers) {
            let (index, mut passed) = ((k * (last + 1) / 4).min(last), 0);
            let reaches = |entry: &&(u32, u64)| {
                passed += entry.1;
                passed > index
            };
            *number = self.0.iter().find(reaches)?.0;
        }
        Some(numbers)
    }
}
