//! The words around a round: headings, buttons, the menu, and why a link cannot be played.

use crate::core::dynamics::Cell;
use crate::game::{Chapter, Kind, Unplayable};
use crate::link::Date;
use crate::text::words::counted;

pub const UNDO: &str = "Undo";
pub const RESTART: &str = "Restart";
pub const HINT: &str = "Hint";
pub const HINT_COSTS: &str = "The first hint was free. Another costs a star.";
pub const FREE_HINT: &str = "The first hint on each move is free.";
pub const NEW_BOARD: &str = "New board";
pub const PLAY_AGAIN: &str = "Play again";
pub const NEXT_LEVEL: &str = "Next level";
pub const ANOTHER_BOARD: &str = "Another board";
pub const TO_LEARN: &str = "Learn why it works";
pub const TO_RULES: &str = "How rules write a board";
pub const TO_FACTORS: &str = "How tiles work";
pub const TO_EXPLORE: &str = "Open this board in Explore";
pub const EXPLORE_COSTS: &str = "That shows the labels, and leaves one star.";
pub const JUMPING: &str = "Jumping…";
pub const ALL_LOOPS: &str = "All the loops on this board";
pub const LOOP_LENGTHS: &str = "Loop lengths";

pub const LEVELS: &str = "Levels";
pub const DAILY: &str = "Daily puzzle";
pub const MORE_PUZZLES: &str = "More puzzles";
pub const SAVE: &str = "Save to a file";
pub const LOAD: &str = "Load a file";
pub const NOT_PROGRESS: &str = "That file holds no progress. Pick one that “Save to a file” made.";
pub const FROM_NEWER_RELEASE: &str =
    "That file is from a newer release. Reload the page, and try again.";

pub const UNPLAYABLE: &str = "This level cannot be played";
pub const TO_LEVELS: &str = "Go to the levels";
pub const OPEN_IN_EXPLORE: &str = "Open in Explore";
pub const NO_BOARD: &str = "This level has no such board. Open it again.";

/// `place` counts from 1, among the chapter's `levels`.
pub fn level_heading(chapter: Chapter, place: usize, levels: usize) -> String {
    format!("{}, {place} of {levels}", super::chapter(chapter))
}

/// Teachers and links go by the number, which is not the order of play.
pub fn level_footing(number: usize) -> String {
    format!("{} · Level {number}", super::NAMES[number - 1])
}

pub fn daily_heading(day: Date) -> String {
    format!("Daily board, {day}")
}

pub fn endless_heading(side: u128) -> String {
    format!("Endless, {side} × {side}")
}

pub fn own_heading(side: u128) -> String {
    format!("Your board, {side} × {side}")
}

pub fn level_name(number: usize, kind: Kind) -> String {
    format!("Level {number}, {}: ", super::title(kind))
}

pub fn stars(earned: u8) -> String {
    format!("{earned} of 3 stars")
}

pub fn total(earned: usize, possible: usize, is_at_risk: bool) -> String {
    let risk = " This browser will not save them, so they last until you close the tab.";
    format!("{earned} of {possible} stars.{}", if is_at_risk { risk } else { "" })
}

pub fn whereabouts(cell: Cell) -> String {
    let (row, column) = cell.numbers();
    format!("You are at row {row}, column {column}.")
}

pub fn yours_and_best(score: u32, best: u32) -> String {
    format!("Yours: {score}. Best: {best}. Each letter on the board is one loop.")
}

pub fn loaded(stars_gained: usize) -> String {
    match stars_gained {
        0 => "Loaded. You already had every star in that file.".into(),
        _ => format!("Loaded, with {} more.", counted(stars_gained, "star")),
    }
}

pub fn no_such_level(levels: usize) -> String {
    format!("There is no such level. Choose one from 1 to {levels}.")
}

pub fn unplayable(why: Unplayable) -> String {
    match why {
        Unplayable::TooLargeToDraw => "This board is past the limit of 4,096 cells on a side, so it cannot be drawn to play on. Open it in Explore, where it still steps.".into(),
        Unplayable::StartOffTheBoard(error) => error.to_string(),
    }
}
