//! Orthogonal cellular automata: two local rules, their Latin squares, and the cycles they make.

// The page uses every shared module and the command line only parts of them, so dead code is
// reported on wasm32.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod core;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
