//! The mathematics. Nothing here knows of browsers, files, clocks or threads.

pub mod algebra;
mod error;
pub mod random;

pub use error::Error;
pub use random::Random;
