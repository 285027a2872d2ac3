//! The words of an assignment and of its results card.

use super::words::PRODUCT;
use crate::game::LEVELS;
use crate::game::marks::{MOST_STARS, Marks};
use crate::link::assignment::Item;

pub const HEADING: &str = "Assignment";
pub const NEXT: &str = "Next";
pub const SKIP: &str = "Skip";
pub const TO_RESULTS: &str = "Results";
pub const RESULTS: &str = "Your results";
pub const UNFINISHED: &str = "not finished";
pub const YOUR_NAME: &str = "Your name";
pub const COPY: &str = "Copy results";
pub const SAVE: &str = "Save as a file";
pub const FORGEABLE: &str =
    "A result made in a browser can be forged, so it is no proof of the work.";
pub const NOT_SAVED: &str =
    "This browser will not save your progress, so copy your results before you close the tab.";
pub const NOTHING_CHOSEN: &str = "Add levels, puzzles and steps of Learn. Students get them in order, and end on a results card.";

pub fn title(item: &Item) -> String {
    match item {
        Item::Level(number) => {
            format!("Level {number}: {}", super::play::title(LEVELS[number - 1].kind()))
        }
        Item::Puzzle { size, grade, .. } => {
            format!(
                "{}, {size} × {size}, {}",
                super::fill::TITLE,
                super::fill::grade(*grade).to_lowercase()
            )
        }
        Item::Question(topic) => format!("Learn: {}", super::learn::title(*topic)),
    }
}

/// `place` counts from 0.
pub fn line(place: usize, item: &Item, stars: Option<u8>) -> String {
    let result = stars.map_or(UNFINISHED.into(), |stars| format!("{stars} of {MOST_STARS} stars"));
    format!("{}. {}: {result}", place + 1, title(item))
}

pub fn progress(marks: &Marks) -> String {
    format!("{} of {} done", marks.stars().iter().flatten().count(), marks.stars().len())
}

pub fn total(marks: &Marks) -> String {
    format!("{} of {} stars", marks.score(), marks.best())
}

/// The card as plain text.
pub fn card(name: &str, date: &str, items: &[Item], marks: &Marks, address: &str) -> String {
    let mut lines = vec![format!("{PRODUCT}: results, {date}")];
    lines.extend((!name.trim().is_empty()).then(|| format!("Name: {}", name.trim())));
    lines.extend(items.iter().enumerate().map(|(i, item)| line(i, item, marks.stars()[i])));
    lines.extend([format!("Total: {}", total(marks)), address.into(), FORGEABLE.into()]);
    lines.join("\n") + "\n"
}
