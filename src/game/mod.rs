//! The rules of play, pure and seeded: no browser, storage or clock, and messages only by their ids.
//!
//! The `shell` adds undo, hints and stars to any mode. Each other folder is a family of modes,
//! except `levels`, which deals their boards.

mod board;
pub mod build;
mod choose;
pub mod fill;
mod follow;
mod join;
mod levels;
pub mod marks;
mod picture;
mod shell;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trap;

pub use board::Board;
pub use build::Tile;
pub use choose::LoopCount;
pub use join::boards::{NEIGHBOUR_SIZES, neighbours};
pub use levels::*;
pub use picture::{Half, Line, Mark, Picture};
pub use shell::*;
