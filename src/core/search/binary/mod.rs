//! Binary pairs of any rules, linear or not: the census of all of them, and samples.
//!
//! A bipermutive rule is f = x₁ + a + x_d, with a a function of the k = d − 2 central cells. Write
//! g = f + b. The pair is orthogonal exactly when b is balanced (`balanced`) and a satisfies the
//! clauses that b gives (`clauses`).

mod balanced;
pub(super) mod census;
mod clauses;
pub(super) mod families;
pub(super) mod maximal;
mod pair;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod recount;
pub(super) mod sample;
mod short_cycles;
mod sliced_walk;
mod symmetry;
mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod walk;

pub(super) use pair::BinaryPair;
