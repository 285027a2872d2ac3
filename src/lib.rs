//! Orthogonal cellular automata: two local rules, their Latin squares, and the cycles they make.

// The page uses every shared module and the command line only parts of them, so dead code is
// reported when the page is built.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "app")), allow(dead_code, unused_imports))]

mod api;
mod core;
mod draw;
mod export;
mod gallery;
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
pub mod cli;

#[cfg(all(target_arch = "wasm32", feature = "app"))]
#[doc(hidden)]
pub mod web;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod work;

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
#[doc(hidden)]
pub mod fuzz;
