//! What the browser keeps between visits: stars, rounds, pins and long searches, as JSON with a format number.
//!
//! Every change reads the store afresh and writes it back, so that tabs never erase each other.

pub mod answers;
pub mod assignments;
mod document;
pub mod pins;
pub mod preferences;
pub mod progress;
pub mod puzzles;
pub mod rounds;
pub mod scorm;
pub mod searches;

pub use self::document::{Store, Stored};
