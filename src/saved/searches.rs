//! How far each long census has come, under the command that names it.
//!
//! `covered` counts work units, so cutting a census into other units needs a new format.

use serde_json::{Value, json};

use super::Document;
use crate::core::search::CycleTally;

pub const SEARCHES: Document = Document {
    key: "square-game.searches",
    field: "searches",
    is_valid: |all| all.as_object().is_some_and(|all| all.values().all(|one| read(one).is_some())),
};

/// No count is larger, which keeps every sum far from overflow.
const MAX_COUNT: u64 = 1 << 48;

/// The tally of a census's first units, which has no histogram, and the time that they took.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Checkpoint {
    pub tally: CycleTally,
    pub milliseconds: u64,
}

pub fn checkpoint(all: &Value, command: &str) -> Option<Checkpoint> {
    read(&all[command])
}

/// Keeps what is stored if it has come further, as it may have in another tab.
pub fn advance(all: &mut Value, command: &str, Checkpoint { tally, milliseconds }: &Checkpoint) {
    if checkpoint(all, command).is_none_or(|stored| stored.tally.covered < tally.covered) {
        all[command] = json!({
            "covered": tally.covered,
            "pairs": tally.pairs,
            "maximal_nonlinear": tally.maximal_nonlinear,
            "maximal_affine": tally.maximal_affine,
            "milliseconds": milliseconds,
        });
    }
}

pub fn forget(all: &mut Value, command: &str) {
    let mut searches = all.as_object().cloned().unwrap_or_default();
    searches.remove(command);
    *all = searches.into();
}

fn read(stored: &Value) -> Option<Checkpoint> {
    let count = |key: &str| stored[key].as_u64().filter(|&count| count <= MAX_COUNT);
    let tally = CycleTally {
        covered: count("covered")?,
        pairs: count("pairs")?,
        maximal_nonlinear: count("maximal_nonlinear")?,
        maximal_affine: count("maximal_affine")?,
        ..CycleTally::default()
    };
    Some(Checkpoint { tally, milliseconds: count("milliseconds")? })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn format_1_opens_whole_and_only_moves_forwards() {
        let mut all = json!({"census": {"covered": 8, "pairs": 5242880, "maximal_nonlinear": 3600,
            "maximal_affine": 4, "milliseconds": 130}});
        assert!((SEARCHES.is_valid)(&all));
        let stored = checkpoint(&all, "census").unwrap();
        assert_eq!(
            (stored.tally.covered, stored.tally.maximal(), stored.milliseconds),
            (8, 3604, 130)
        );

        let at = |covered| Checkpoint {
            tally: CycleTally { covered, ..stored.tally.clone() },
            ..stored
        };
        advance(&mut all, "census", &at(7));
        assert_eq!(checkpoint(&all, "census"), Some(at(8)));
        advance(&mut all, "census", &at(16));
        assert_eq!(checkpoint(&all, "census"), Some(at(16)));
        forget(&mut all, "census");
        assert_eq!(all, json!({}));
        assert!(!(SEARCHES.is_valid)(&json!({"census": {"covered": 8}})));
    }
}
