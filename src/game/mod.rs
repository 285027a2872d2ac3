//! The rules of play, pure and seeded: no browser, storage, clock or words.
//!
//! Each kind of level is a `Round` that takes `Move`s and answers with facts. A `Game` adds undo,
//! hints and stars to any of them. "Fill the board" has a state and a solver of its own, in `fill`.

mod back;
mod board;
mod chapters;
mod choose;
mod deal;
mod endless;
mod factor;
mod facts;
pub mod fill;
mod follow;
mod join;
mod level;
pub mod marks;
mod panel;
mod picture;
mod proof;
mod record;
mod round;
mod session;
mod switches;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tiles;
mod trap;
mod window;

pub use board::Board;
pub use chapters::{CHAPTERS, Chapter, LEVELS, Numbered, chapter_of, level_after, main_path};
pub use deal::{Codes, Plan, decode};
pub use endless::{Size, endless};
pub use factor::Tile;
pub use facts::{
    Aim, Button, Ending, Exclusion, Hint, Joining, Kind, Lesson, Message, Meter, Penalty, Prompt,
    Reason, Slip, Switch, Verdict,
};
pub use level::{Challenge, Level, Unplayable};
pub use panel::{LoopCount, Panel, Rack, Strip};
pub use picture::{Half, Line, Mark, Picture};
pub use round::{Face, Move, Outcome, Pencil, Sign, View};
pub use session::Game;
