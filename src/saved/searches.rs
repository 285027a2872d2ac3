//! How far each long census has come, under the command that names it.
//!
//! `covered` counts work units, so cutting a census into other units needs a new format.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Stored;
use crate::core::search::CycleTally;

/// No count is larger, which keeps every sum far from overflow.
const MAX_COUNT: u64 = 1 << 48;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Searches {
    searches: BTreeMap<String, Checkpoint>,
}

/// The tally of a census's first units, which has no histogram, and the time that they took.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Checkpoint {
    covered: u64,
    pairs: u64,
    maximal_nonlinear: u64,
    maximal_affine: u64,
    milliseconds: u64,
}

impl Stored for Searches {
    const KEY: &str = "square-game.searches";
}

impl Searches {
    pub fn checkpoint(&self, command: &str) -> Option<Checkpoint> {
        self.searches.get(command).copied().filter(|it| {
            [it.covered, it.pairs, it.maximal_nonlinear, it.maximal_affine]
                .iter()
                .all(|&n| n <= MAX_COUNT)
        })
    }

    /// Keeps what is stored if it has come further, as it may have in another tab or before the
    /// census was started over.
    pub fn advance(&mut self, command: &str, checkpoint: Checkpoint) {
        if self.checkpoint(command).is_none_or(|stored| stored.covered <= checkpoint.covered) {
            self.searches.insert(command.into(), checkpoint);
        }
    }
}

impl Checkpoint {
    pub fn new(tally: &CycleTally, seconds: f64) -> Self {
        let &CycleTally { covered, pairs, maximal_nonlinear, maximal_affine, .. } = tally;
        let milliseconds = (seconds * 1000.0) as u64;
        Self { covered, pairs, maximal_nonlinear, maximal_affine, milliseconds }
    }

    pub fn tally(self) -> CycleTally {
        let Self { covered, pairs, maximal_nonlinear, maximal_affine, .. } = self;
        CycleTally { covered, pairs, maximal_nonlinear, maximal_affine, ..CycleTally::default() }
    }

    pub fn seconds(self) -> f64 {
        self.milliseconds as f64 / 1000.0
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn format_1_opens_whole_and_only_moves_forwards() {
        let text = r#"{"format": 1, "searches": {"census": {"covered": 8, "pairs": 5242880,
            "maximal_nonlinear": 3600, "maximal_affine": 4, "milliseconds": 250}}}"#;
        let mut all = Searches::from_text(text).unwrap();
        let stored = all.checkpoint("census").unwrap();
        assert_eq!((stored.tally().pairs, stored.tally().maximal()), (5242880, 3604));
        assert_eq!(Checkpoint::new(&stored.tally(), 0.25), stored);

        let at = |covered| Checkpoint { covered, ..stored };
        all.advance("census", at(7));
        assert_eq!(all.checkpoint("census"), Some(at(8)));
        all.advance("census", at(16));
        assert_eq!(all.checkpoint("census"), Some(at(16)));
        assert!(Searches::from_text(&text.replace("pairs", "other")).is_none());
    }
}
