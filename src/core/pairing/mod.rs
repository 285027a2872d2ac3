//! Which rules go together: the mates of a rule, and every pair of a set of rules.

mod atlas;
mod binary;
mod judge;
mod mates;
mod naming;
mod rule_set;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod transversals;

pub use atlas::Atlas;
pub use judge::{Judge, is_self_orthogonal};
pub use mates::{Candidates, MateSearch, Ranking};
pub use rule_set::{RuleSet, Rules};
