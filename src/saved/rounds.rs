//! Rounds in progress. Each is kept as its moves, which also say what its player has seen.

use serde_json::{Value, json};

use super::Document;
use crate::core::dynamics::Pair;

/// The oldest rounds are dropped beyond this many.
const MOST_ROUNDS: usize = 300;

/// A list of `{"key": "level-4", "board": 2, "moves": "t1,1 s1"}`, with the latest last.
pub const ROUNDS: Document = Document {
    key: "square-game.rounds",
    field: "rounds",
    is_valid: |rounds| rounds.as_array().is_some_and(|rounds| rounds.iter().all(Value::is_object)),
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StoredRound {
    /// Which of a level's boards is being played.
    pub board: u32,
    pub moves: String,
    /// Whether Explore has shown the board since the round began.
    pub is_explored: bool,
}

pub fn round(all: &Value, key: &str) -> Option<StoredRound> {
    let round = all.as_array()?.iter().find(|round| round["key"] == key)?;
    Some(StoredRound {
        board: round["board"].as_u64()? as u32,
        moves: round["moves"].as_str()?.into(),
        is_explored: round["explored"] == true,
    })
}

pub fn keep_round(all: &mut Value, key: &str, board: u32, moves: &str) {
    let mut kept = json!({ "key": key, "board": board, "moves": moves });
    if round(all, key).is_some_and(|round| round.is_explored) {
        kept["explored"] = true.into();
    }
    let mut rounds = all.as_array_mut().map(std::mem::take).unwrap_or_default();
    rounds.retain(|round| round["key"] != key);
    if rounds.len() >= MOST_ROUNDS {
        rounds.remove(0);
    }
    rounds.push(kept);
    *all = rounds.into();
}

pub fn mark_explored(all: &mut Value, key: &str) {
    for round in all.as_array_mut().into_iter().flatten().filter(|round| round["key"] == key) {
        round["explored"] = true.into();
    }
}

/// The key of "Choose your start" on a pair that has a board, however its rules were spelled.
/// Other rounds on the pair add to it.
pub fn pair_key(pair: &Pair) -> String {
    // The 64-bit FNV-1a hash of both tables.
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for rule in pair.rules() {
        for &value in rule.table().iter() {
            hash = (hash ^ u64::from(value)).wrapping_mul(0x100_0000_01b3);
        }
    }
    format!("pair-{hash}")
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::parse::PairText;

    #[test]
    fn a_round_stays_explored_and_the_oldest_rounds_make_room() {
        let mut all = Value::Null;
        mark_explored(&mut all, "a");
        keep_round(&mut all, "a", 0, "");
        assert_eq!(round(&all, "a"), Some(StoredRound::default()));
        mark_explored(&mut all, "a");
        keep_round(&mut all, "b", 0, "");
        keep_round(&mut all, "a", 2, "g");
        for other in 0..MOST_ROUNDS - 1 {
            keep_round(&mut all, &other.to_string(), 0, "");
        }
        assert_eq!(
            round(&all, "a"),
            Some(StoredRound { board: 2, moves: "g".into(), is_explored: true })
        );
        assert_eq!(round(&all, "b"), None);
    }

    #[test]
    fn a_key_follows_the_board_and_not_the_spelling() {
        let key = |f, g| pair_key(&PairText::new(2, f, g).pair().unwrap());
        assert_eq!(key("150", "90"), key("x1 + x2 + x3", "x1 + x3"));
        assert_ne!(key("150", "90"), key("90", "150"));
    }
}
