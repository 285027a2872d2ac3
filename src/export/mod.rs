//! What the program writes for other programs: JSON, CSV, TikZ, Sage, shards and HTML snippets.

pub mod citation;
pub mod command;
pub mod csv;
pub mod report;
pub mod sage;
pub mod sbox;
pub mod scorm;
pub mod search;
pub mod snippet;
pub mod squares;
pub mod table;
pub mod tikz;
