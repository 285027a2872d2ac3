//! Rounds of "Fill the board", each under its clues, so that it is the same round by any link.

use serde_json::Value;

use super::Document;
use crate::game::fill::{Action, Cell, Move};

pub const PUZZLES: Document = Document {
    key: "square-game.puzzles",
    field: "puzzles",
    is_valid: |all| {
        let is_round = |round: &Value| round["clues"].is_string() && Record::of(round).is_some();
        all.is_object()
            && all["rounds"]
                .as_array()
                .map_or(all["rounds"].is_null(), |all| all.iter().all(is_round))
            && (all["retries"].is_object() || all["retries"].is_null())
    },
};

/// Beyond this many, the oldest solved round is forgotten. One in progress never is.
const MOST_ROUNDS: usize = 100;

/// A move is its action's letter, then its row, column, top number and bottom number.
const ACTIONS: [(Action, u8); 4] =
    [(Action::Write, b'w'), (Action::Pencil, b'p'), (Action::Erase, b'e'), (Action::Restart, b'r')];
const MOVE_LENGTH: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub moves: Vec<Move>,
    pub hints: Vec<Move>,
    pub seconds: u32,
    /// What the first solving earned.
    pub stars: Option<u8>,
    /// Whether the board has been cleared since then.
    pub is_replay: bool,
}

impl Record {
    pub fn read(all: &Value, clues: &str) -> Self {
        position(all, clues).and_then(|at| Self::of(&all["rounds"][at])).unwrap_or_default()
    }

    pub fn write(&self, all: &mut Value, clues: &str) {
        let mut round = Value::Null;
        round["clues"] = clues.into();
        round["moves"] = print(&self.moves).into();
        round["hints"] = print(&self.hints).into();
        round["seconds"] = u64::from(self.seconds).into();
        round["stars"] = self.stars.map(u64::from).into();
        round["replay"] = self.is_replay.into();

        let earlier = position(all, clues);
        let mut rounds =
            if let Value::Array(rounds) = all["rounds"].take() { rounds } else { Vec::new() };
        let oldest_solved = rounds.iter().position(|round| round["stars"].is_u64());
        if let Some(at) = earlier.or(oldest_solved.filter(|_| rounds.len() >= MOST_ROUNDS)) {
            rounds.remove(at);
        }
        rounds.push(round);
        all["rounds"] = Value::Array(rounds);
    }

    fn of(round: &Value) -> Option<Self> {
        Some(Self {
            moves: parse(round["moves"].as_str()?)?,
            hints: parse(round["hints"].as_str()?)?,
            seconds: round["seconds"].as_u64()?.try_into().ok()?,
            stars: round["stars"].as_u64().map(|stars| stars.min(3) as u8),
            is_replay: round["replay"].as_bool()?,
        })
    }
}

/// How many new boards a numbered level has been asked for.
pub fn retries(all: &Value, level: &str) -> u64 {
    all["retries"][level].as_u64().unwrap_or(0)
}

pub fn retry(all: &mut Value, level: &str) {
    all["retries"][level] = retries(all, level).wrapping_add(1).into();
}

fn position(all: &Value, clues: &str) -> Option<usize> {
    all["rounds"].as_array()?.iter().position(|round| round["clues"] == clues)
}

fn print(moves: &[Move]) -> String {
    let mut text = String::new();
    for Move { action, cell, label } in moves {
        text.push(ACTIONS[*action as usize].1.into());
        for number in [cell.row(), cell.column(), label.row(), label.column()] {
            text.push((b'0' + number).into());
        }
    }
    text
}

fn parse(text: &str) -> Option<Vec<Move>> {
    let mut moves = Vec::new();
    for code in text.as_bytes().chunks(MOVE_LENGTH) {
        let &[
            letter,
            row @ b'0'..=b'7',
            column @ b'0'..=b'7',
            top @ b'0'..=b'7',
            bottom @ b'0'..=b'7',
        ] = code
        else {
            return None;
        };
        moves.push(Move {
            action: ACTIONS.iter().find(|action| action.1 == letter)?.0,
            cell: Cell::new(row - b'0', column - b'0'),
            label: Cell::new(top - b'0', bottom - b'0'),
        });
    }
    Some(moves)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use serde_json::json;

    use super::*;

    fn stored(moves: &str) -> Value {
        let round = json!({ "clues": "a", "moves": moves, "hints": "e2102", "seconds": 61, "stars": null, "replay": false });
        json!({ "rounds": [round], "retries": { "level-17": 2 } })
    }

    #[test]
    fn format_1_opens_whole() {
        let all = stored("w2102p3470r0000");
        assert!((PUZZLES.is_valid)(&all));
        let record = Record::read(&all, "a");
        let pencil = Move { action: Action::Pencil, cell: Cell::new(3, 4), label: Cell::new(7, 0) };
        assert_eq!((record.moves[1], record.hints[0].action), (pencil, Action::Erase));
        assert_eq!((record.seconds, retries(&all, "level-17")), (61, 2));
        let mut again = all.clone();
        record.write(&mut again, "a");
        assert_eq!(again, all);
    }

    #[test]
    fn damaged_rounds_are_not_read() {
        let others =
            [json!([]), json!({ "rounds": 1 }), json!({ "rounds": [1] }), json!({ "retries": [] })];
        for all in ["w210", "x2102", "w2902", "w21é"].map(stored).into_iter().chain(others) {
            assert!(!(PUZZLES.is_valid)(&all), "{all}");
        }
    }

    #[test]
    fn only_solved_rounds_are_forgotten() {
        let (mut all, solved) = (stored("w2102"), Record { stars: Some(3), ..Record::default() });
        for clues in 0..2 * MOST_ROUNDS {
            solved.write(&mut all, &clues.to_string());
        }
        assert_eq!(all["rounds"].as_array().unwrap().len(), MOST_ROUNDS);
        assert_eq!(Record::read(&all, "a").moves.len(), 1);
        assert_eq!(["0", "199"].map(|clues| Record::read(&all, clues).stars), [None, Some(3)]);
    }
}
