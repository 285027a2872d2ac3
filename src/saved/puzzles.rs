//! Where "Fill the board" once kept its rounds. This is only read: a round moves to `rounds` when
//! it is next opened, since it takes a level's puzzle to tell which round was that level's.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Stored;
use super::rounds::Round;

/// A move was a letter, then its row, column, top number and bottom number.
const MOVE_LENGTH: usize = 5;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct EarlierPuzzles {
    puzzles: Puzzles,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
struct Puzzles {
    /// How many new boards each level was asked for.
    retries: BTreeMap<String, u32>,
    rounds: Vec<Record>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Record {
    clues: String,
    moves: String,
    /// The move that each hint advised.
    hints: String,
    seconds: u32,
    stars: Option<u8>,
}

impl Stored for EarlierPuzzles {
    const KEY: &str = "square-game.puzzles";
}

impl EarlierPuzzles {
    /// The board that a level had come to.
    pub fn board(&self, key: &str) -> u32 {
        self.puzzles.retries.get(key).copied().unwrap_or(0)
    }

    /// `fresh`, with all that was stored for these clues.
    pub fn resume(&self, clues: &str, fresh: Round) -> Round {
        let Some(record) = self.puzzles.rounds.iter().find(|record| record.clues == clues) else {
            return fresh;
        };
        let moves = record.moves.as_bytes().chunks(MOVE_LENGTH).map(|code| match code[0] {
            b'r' => "r".into(),
            _ => String::from_utf8_lossy(code).replace('p', "n"),
        });
        let hints = record.hints.as_bytes().chunks(MOVE_LENGTH).map(|_| "k".into());
        let moves = hints.chain(moves).collect::<Vec<String>>().join(" ");
        Round {
            moves,
            seconds: record.seconds,
            stars: record.stars.map(|stars| stars.min(3)),
            ..fresh
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::game::fill::Puzzle;
    use crate::game::{Game, Level, Move};

    #[test]
    fn a_half_finished_puzzle_keeps_its_numbers_notes_hints_time_and_undo() {
        let text = include_str!("../../tests/released/7819b38/stores/square-game.puzzles.json");
        let (all, clues) =
            (EarlierPuzzles::from_text(text).unwrap(), "00100000-00000000-00022003-00000420-t15");
        let round = all.resume(clues, Round::default());
        let level = Level::puzzle(Puzzle::new(clues.parse().unwrap()).unwrap());
        let mut game = Game::resume(&level, &round.moves);
        let picture = game.view().picture;
        assert_eq!(picture.puzzle.as_deref(), Some("23113040-00000000-00022003-00000420-t15"));
        assert_eq!(picture.halves("4,1".parse().unwrap())[1].notes, [2, 4]);
        assert_eq!((game.hints(), round.seconds, all.board("level-17")), (1, 33, 1));
        game.play(Move::Undo);
        assert!(game.view().picture.puzzle.unwrap().starts_with("23113000"));
    }
}
