//! What is said about how rules and lists were read.

use crate::core::parse::Spelling;
use crate::text::words::{counted, grouped, shortened};

/// The most characters of a rule that advice quotes.
const QUOTE_LIMIT: usize = 80;

/// For a rule that could have been read in another way. `side` is 0 for f and 1 for g.
pub fn other_reading(side: usize, taken: Spelling, other: Spelling, text: &str) -> String {
    format!("{} was read as a {taken}. {}", ["f", "g"][side], respelling(other, text))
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
