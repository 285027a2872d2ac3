//! Rounds of every mode. Each is kept as its moves, which also say what its player has seen.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Stored;
use crate::core::dynamics::Pair;
use crate::game::without_warm_up;
use crate::link::fnv;

/// Beyond this many, the oldest is forgotten that is finished or not yet begun.
const MOST_ROUNDS: usize = 300;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rounds {
    /// With the latest last.
    rounds: Vec<Round>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Round {
    /// The attempt at an assignment that owns it. Free play has none.
    pub attempt: Option<String>,
    pub key: String,
    /// Which of a level's boards is being played.
    pub board: u32,
    pub moves: String,
    pub seconds: u32,
    /// What finishing it first earned.
    pub stars: Option<u8>,
    /// Whether Explore has shown the board since the round began.
    pub explored: bool,
    /// Whether a board of the day was open on its own day.
    pub on_time: bool,
}

impl Stored for Rounds {
    const KEY: &str = "square-game.rounds";
    const FORMAT: u64 = 2;

    /// Format 1 had only `key`, `board`, `moves` and `explored`.
    fn migrate(_: u64, old: Value) -> Option<Self> {
        let mut all: Self = serde_json::from_value(old).ok()?;
        for Round { key, board, moves, .. } in &mut all.rounds {
            let level = key.strip_prefix("level-").and_then(|level| level.parse().ok());
            if let Some(later) = level.and_then(|level| without_warm_up(level, *board, moves)) {
                *moves = later;
            }
        }
        Some(all)
    }
}

impl Rounds {
    pub fn get(&self, attempt: Option<&str>, key: &str) -> Option<&Round> {
        self.rounds.iter().find(|round| round.key == key && round.attempt.as_deref() == attempt)
    }

    pub fn keep(&mut self, round: &Round) {
        self.rounds.retain(|other| (&other.attempt, &other.key) != (&round.attempt, &round.key));
        let is_spare = |round: &Round| round.stars.is_some() || round.moves.is_empty();
        if let Some(oldest) = self.rounds.iter().position(is_spare)
            && self.rounds.len() >= MOST_ROUNDS
        {
            self.rounds.remove(oldest);
        }
        self.rounds.push(round.clone());
    }
}

/// The key of "Choose your start" on a pair that has a board, however its rules were spelled.
/// Other rounds on the pair add to it.
pub fn pair_key(pair: &Pair) -> String {
    let [f, g] = pair.rules().each_ref().map(|rule| rule.table());
    format!("pair-{}", fnv(f.iter().chain(g.iter()).copied()))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::parse::PairText;

    fn round(attempt: Option<&str>, key: &str, stars: Option<u8>) -> Round {
        Round {
            attempt: attempt.map(Into::into),
            key: key.into(),
            moves: "g".into(),
            stars,
            ..Round::default()
        }
    }

    #[test]
    fn format_1_opens_whole_under_the_same_keys() {
        let text = include_str!("../../tests/released/7819b38/stores/square-game.rounds.json");
        let all = Rounds::from_text(text).unwrap();
        assert_eq!(all.rounds.len(), 12);
        let back = all.get(None, "level-9").unwrap();
        assert_eq!((back.board, back.moves.as_str()), (1, "h t1,3 t2,2"));
        let key = pair_key(&PairText::new(2, "26010", "22185").pair().unwrap());
        assert!(all.get(None, &key).unwrap().explored);
    }

    #[test]
    fn an_attempt_owns_its_rounds_and_none_in_progress_is_forgotten() {
        let mut all = Rounds::default();
        all.keep(&round(Some("ada"), "level-1", None));
        for other in 0..2 * MOST_ROUNDS {
            all.keep(&round(None, &other.to_string(), Some(3)));
        }
        assert_eq!(all.rounds.len(), MOST_ROUNDS);
        let found =
            [Some("ada"), Some("bob"), None].map(|attempt| all.get(attempt, "level-1").is_some());
        assert_eq!(found, [true, false, false]);
    }
}
