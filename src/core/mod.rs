//! The mathematics. Nothing here knows of browsers, files, clocks or threads.

pub mod algebra;
pub mod dynamics;
mod error;
pub mod pairing;
pub mod parse;
pub mod random;
pub mod rule;
pub mod search;

pub use error::Error;
pub use random::Random;
