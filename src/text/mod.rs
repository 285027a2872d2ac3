//! What the reader reads. No logic depends on these words, so they can be reworded or translated.

pub mod assignment;
pub mod atlas;
pub mod catalogue;
pub mod derivation;
pub mod gallery;
pub mod learn;
pub mod mates;
pub mod paper;
pub mod play;
pub mod words;

pub use self::catalogue::language;
pub(crate) use self::catalogue::{english, t};
