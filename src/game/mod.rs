//! The rules of play, pure and seeded: no browser, storage or clock.
//!
//! A `Level` is a board and a task. Each kind of task is a `Round` that takes `Move`s, and a
//! `Game` adds undo, hints and stars to any of them.

mod back;
mod build;
mod choose;
mod endless;
pub mod fill;
mod follow;
mod level;
mod playback;
mod round;
mod session;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trap;

pub use endless::{Size, endless};
pub use level::{LEVELS, Level, Task};
pub use playback::{ARROWS, Playback};
pub use round::{Move, Outcome, Sign, View};
pub use session::Game;
