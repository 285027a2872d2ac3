//! Searches in the page: a [`Run`] deals batches of units to workers, and adds up their pieces.

mod batch;
mod pace;
mod query;
mod room;
mod run;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use batch::{Batch, Piece, SampleReports};
pub use pace::QUICK;
pub use query::{Goal, Query};
pub use room::Room;
pub use run::Run;
