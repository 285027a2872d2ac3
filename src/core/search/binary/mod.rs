//! Binary pairs of any rules, linear or not: the census of all of them, and samples.
//!
//! A bipermutive rule is f = x₁ + a + x_d, with a a function of the d − 2 central cells. Write
//! g = f + b. The pair is orthogonal exactly when b is balanced (`balanced`) and a satisfies the
//! clauses that b gives (`clauses`).

mod balanced;
mod census;
mod clauses;
mod lengths;
mod pair;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod recount;
mod sample;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod walk;

pub use census::{Census, CycleTally};
pub use lengths::Lengths;
pub use pair::BinaryPair;
pub use sample::{Family, Sampler};
