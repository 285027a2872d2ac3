//! Build a pair: three ways to meet the rules that write a board.

mod factor;
mod rack;
mod switches;
mod window;

pub use factor::Tile;
pub use rack::{Design, Rack, Verdict};
pub use switches::{Switch, Switches};
pub use window::{Strip, Window};
