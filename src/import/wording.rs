//! What is said about how rules and lists were read.

use crate::core::parse::{Choice, Reading, Spelling};
use crate::text::words::{counted, grouped, shortened};

/// The most characters of a rule that advice quotes.
const QUOTE_LIMIT: usize = 80;

/// What was assumed in reading a rule, and how else it could be read. `side` is 0 for f and 1 for g.
/// Each note comes after a key, which is the same for all notes of its kind.
pub fn notes(side: usize, reading: &Reading) -> impl Iterator<Item = (String, String)> {
    let taken = move || format!("{} was read as a {}.", ["f", "g"][side], reading.spelling);
    let others = reading.others.iter().filter_map(move |other| match other {
        Choice::Respell { spelling, text } => Some((
            format!("{} {spelling}", reading.spelling),
            format!("{} {}", taken(), respelling(*spelling, text)),
        )),
        _ => None,
    });
    others
        .chain(reading.notes.iter().map(move |note| (note.clone(), format!("{} {note}", taken()))))
}

pub fn respelling(spelling: Spelling, text: &str) -> String {
    format!("For the {spelling}, write '{}'.", shortened(text, QUOTE_LIMIT))
}

pub const NO_PAIRS: &str = "The list holds no pairs. Write one a line, as in: 150 90";

pub const PAGE_IS_FULL: &str = "The page has no room for more pairs, so it stopped before this one. \
    Split the list here, or give all of it to oca batch.";

pub const LOG_IS_MIRRORED: &str = "The logs published with the paper have mirrored codes, so this one \
    was read as mirrored. The results give standard codes.";

pub fn stated_convention(mirrored: bool) -> String {
    let stated = if mirrored { "mirrored" } else { "standard" };
    format!("The list states {stated} codes here, and that was obeyed, whatever the switch says.")
}

/// The end of a sentence that starts with "Left out" or "…, and left out".
pub fn bad_lines(count: u32, listed: u32, stopped_at: Option<u32>) -> String {
    let mut text = format!("{}.", counted(count, "bad line"));
    if count > listed {
        text += &format!(" The first {listed} are shown.");
    }
    if let Some(line) = stopped_at {
        text += &format!(
            " Nothing after line {} was read: check that this file is a list.",
            grouped(line)
        );
    }
    text
}
