//! What searches write and read: result documents, shards, lists, and the published values.

mod document;
pub mod families;
pub mod published;
pub mod rows;
#[cfg(not(target_arch = "wasm32"))]
pub mod shard;
pub mod tables;

pub use document::{Count, Outcome};
