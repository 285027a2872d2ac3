//! What crosses the program's edge: links, JSON, CSV, TikZ, imported lists and prose.

pub mod csv;
pub mod derivation;
pub mod link;
pub mod list;
pub mod message;
pub mod report;
pub mod sage;
pub mod saved;
pub mod search;
pub mod snippet;
pub mod table;
pub mod tikz;
pub mod words;
