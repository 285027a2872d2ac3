//! What all modes share.

mod game;
mod mode;
mod moves;
mod say;
mod view;

pub use game::{FEW_HINTS, Game, Help};
pub(super) use mode::{Answer, Hint, Mode, Remark, Step};
pub use mode::{Kind, Level, Outcome, Pencil, Rules};
pub use moves::Move;
pub(super) use say::say;
pub use say::{Filler, Say};
pub use view::{Panel, View, Weight};
