//! The words of Learn.

pub mod figures;
mod sections;

pub use sections::{SECTIONS, Section};

use super::paper;

pub const NAME: &str = "Learn";
pub const TITLE: &str = "How the Square Game works";
pub const INTRODUCTION: &str =
    "Short steps, from one jump to a question that is still open. Everything here can be tapped.";
pub const CONTENTS: &str = "Steps";
pub const RIGHT: &str = "✓ Right. ";
pub const WRONG: &str = "✕ Not quite. ";
pub const SOURCES: &str = "Sources";
pub const TO_PLAY: &str = "Play the levels";
pub const TO_EXPLORE: &str = "Explore any pair";

/// `index` counts from 0.
pub fn position(index: usize) -> String {
    format!("Step {} of {}", index + 1, SECTIONS.len())
}

/// Who, what and where.
pub fn sources() -> [(String, &'static str, String); 3] {
    [
        (
            format!("The game, and the search for maximal pairs: {},", paper::AUTHOR),
            paper::TITLE,
            paper::url(),
        ),
        (
            "That paper's code and data:".into(),
            "hip-to-be-latin-square",
            "https://github.com/rymoah/hip-to-be-latin-square".into(),
        ),
        (
            "Counts of maximal linear pairs:".into(),
            "OEIS A346142",
            "https://oeis.org/A346142".into(),
        ),
    ]
}
