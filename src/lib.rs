//! Orthogonal cellular automata: two local rules, their Latin squares, and the cycles they make.

// The page and the command line each use only part of the shared modules. So dead code is reported
// by the one build that has both: the native one with `--all-features`, which `scripts/test` lints.
#![cfg_attr(any(target_arch = "wasm32", not(feature = "app")), allow(dead_code, unused_imports))]

mod api;
mod core;
mod draw;
mod export;
mod game;
mod import;
mod jobs;
mod link;
mod saved;
mod text;

pub use rand_core;

pub use crate::api::{Keystream, Pair};
pub use crate::core::Error;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
#[warn(dead_code, unused_imports)]
pub mod cli;

#[cfg(feature = "app")]
#[doc(hidden)]
pub mod web;

#[cfg(any(feature = "app", feature = "engine"))]
#[doc(hidden)]
pub use crate::jobs::work;

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
#[doc(hidden)]
pub use crate::api::fuzz;
