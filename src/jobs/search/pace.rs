//! How long searches take in the page, and so how much of one a worker is given at a time.

use super::query::{Goal, Query};
use crate::core::search::{Census, Family, Scope, Search};

/// The page starts work by itself if one worker needs no more seconds than this: about one on two.
pub const QUICK: f64 = 2.5;

impl Query {
    pub fn is_quick(&self) -> bool {
        self.rough_seconds() <= QUICK
    }

    /// The seconds that one worker needs, to within a factor of about three. The constants are
    /// fitted to Chromium on a server core of 2021.
    pub fn rough_seconds(&self) -> f64 {
        let (q, d) = (self.field().order(), self.diameter());
        match self {
            Self::Linear(search) => {
                let bits = f64::from(search.states().ilog2() + 1);
                let per_square_bit = match q {
                    2 => 0.008e-9,
                    3 => 0.025e-9,
                    _ if search.field().characteristic() <= 3 => 0.06e-9,
                    _ => 0.2e-9,
                };
                search.work() as f64 * bits * bits * per_square_bit
            }
            // The largest census of each field takes a second, and each smaller one far less.
            Self::Census(_) if !self.is_long_census() => {
                if Census::max_diameter(q, Scope::Cycles) == Some(d) { 1.0 } else { 0.01 }
            }
            Self::Census(census) if census.scope() == Scope::CountOnly => 30.0,
            Self::Census(_) => 2000.0,
            Self::Sample(sampler, goal) => {
                let states = f64::from(sampler.states());
                let finding = match (sampler.family(), d) {
                    (Family::Outside, 8) => 0.05,
                    (Family::Outside, _) => 6e-4,
                    _ => 0.0,
                };
                // Of N² pairs, about four are maximal over GF(2). Elsewhere about two are, and one
                // of those is perfect.
                let (rare, per_state) = if q == 2 { (4.0, 9e-9) } else { (1.5, 3e-8) };
                let pairs = match *goal {
                    Goal::Count(count) => count.into(),
                    Goal::Until(_) => states / rare,
                };
                pairs * (finding + per_state * states)
            }
        }
    }

    /// Enough units to outweigh a message, and few enough to keep the progress moving.
    pub(super) fn batch_units(&self) -> u64 {
        match self {
            // At d = 2 a unit is one pair.
            Self::Linear(search) if search.diameter() > 2 => 8,
            Self::Census(_) if self.is_long_census() && self.is_maximal_only() => 8,
            Self::Sample(sampler, _) if sampler.family() == Family::Outside => 16,
            Self::Sample(sampler, _) => (1 << 22) / u64::from(sampler.states().max(1 << 16)),
            _ => 32,
        }
    }
}
