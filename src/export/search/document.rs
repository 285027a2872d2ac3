//! The result of a linear search or a census, and its JSON document.

use serde::Serialize;

use super::published::{self, Published};
use crate::core::search::Search;
use crate::core::search::binary::{Census, CycleTally};
use crate::core::search::linear::{LinearSearch, LinearTally};

pub(super) const FORMAT: u32 = 1;

/// A search with what it has found so far.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Linear(LinearSearch, LinearTally),
    Census(Census, CycleTally),
}

/// One count of an outcome.
pub struct Count {
    /// Its key in the document.
    pub name: &'static str,
    pub value: u64,
    pub meaning: &'static str,
    /// What others give for the whole search.
    pub published: Option<Published>,
}

impl Outcome {
    /// The search in words, with every setting that affects its result.
    pub fn title(&self) -> String {
        match self {
            Self::Linear(search, _) => {
                let constants = if search.unit_constants() { ", constant terms 1" } else { "" };
                let (field, d) = (search.field(), search.diameter());
                format!("Maximal linear pairs over {field}, d = {d}{constants}")
            }
            Self::Census(census, _) => {
                let count_only = if census.count_only() { ", count only" } else { "" };
                format!("Census of binary pairs, d = {}{count_only}", census.diameter())
            }
        }
    }

    /// The work done, and the work in the whole search.
    pub fn progress(&self) -> (u64, u64) {
        match self {
            Self::Linear(search, tally) => (tally.covered, search.work()),
            Self::Census(census, tally) => (tally.covered, census.work()),
        }
    }

    /// The counts, the headline first.
    pub fn counts(&self) -> Vec<Count> {
        let count = |name, value, meaning, published| Count { name, value, meaning, published };
        match self {
            Self::Linear(search, tally) => {
                let (q, d) = (search.field().order(), search.diameter());
                let (down, up) =
                    (published::half_descending(q, d), published::half_ascending(q, d));
                vec![
                    count("ordered", tally.ordered, "every ordered pair (f, g)", None),
                    count(
                        "half_descending",
                        tally.half_descending,
                        "constant terms 1, f > g",
                        down,
                    ),
                    count("half_ascending", tally.half_ascending, "constant terms 1, f < g", up),
                ]
            }
            Self::Census(census, tally) => {
                let [pairs, maximal, nonlinear, affine] = published::census(census.diameter());
                let mut counts = vec![
                    count("pairs", tally.pairs, "ordered orthogonal pairs", pairs),
                    count("maximal", tally.maximal(), "with a cycle of N² − 1 states", maximal),
                    count(
                        "maximal_nonlinear",
                        tally.maximal_nonlinear,
                        "a rule is nonlinear",
                        nonlinear,
                    ),
                    count("maximal_affine", tally.maximal_affine, "both linear or affine", affine),
                ];
                counts.truncate(if census.count_only() { 1 } else { 4 });
                counts
            }
        }
    }

    /// One line of JSON. An unfinished search is marked `partial`.
    pub fn to_json(&self) -> String {
        self.write(None)
    }

    pub(super) fn write(&self, shard: Option<ShardMark>) -> String {
        let (covered, work) = self.progress();
        let partial = (covered != work || shard.is_some())
            .then(|| Partial { covered: covered.to_string(), of: work.to_string() });
        let written = match self {
            Self::Linear(search, tally) => serde_json::to_string(&LinearDocument {
                format: FORMAT,
                q: search.field().order(),
                d: search.diameter(),
                unit_constants: search.unit_constants().then_some(true),
                ordered: tally.ordered.to_string(),
                half_descending: tally.half_descending.to_string(),
                half_ascending: tally.half_ascending.to_string(),
                partial,
                shard,
            }),
            Self::Census(census, tally) => {
                let walked = |count: u64| (!census.count_only()).then(|| count.to_string());
                let bar = |&(length, count): &(u32, u64)| Bar {
                    length: length.to_string(),
                    count: count.to_string(),
                };
                let bars = tally.longest.entries().iter().map(bar);
                serde_json::to_string(&CensusDocument {
                    format: FORMAT,
                    d: census.diameter(),
                    pairs: tally.pairs.to_string(),
                    maximal: walked(tally.maximal()),
                    maximal_nonlinear: walked(tally.maximal_nonlinear),
                    maximal_affine: walked(tally.maximal_affine),
                    longest_cycles: (!census.count_only()).then(|| bars.collect()),
                    partial,
                    shard,
                })
            }
        };
        written.expect("a document has only string keys")
    }
}

#[derive(Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct LinearDocument {
    pub format: u32,
    pub q: u32,
    pub d: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit_constants: Option<bool>,
    pub ordered: String,
    pub half_descending: String,
    pub half_ascending: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub partial: Option<Partial>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<ShardMark>,
}

#[derive(Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct CensusDocument {
    pub format: u32,
    pub d: usize,
    pub pairs: String,
    pub maximal: Option<String>,
    pub maximal_nonlinear: Option<String>,
    pub maximal_affine: Option<String>,
    pub longest_cycles: Option<Vec<Bar>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub partial: Option<Partial>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<ShardMark>,
}

#[derive(Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct Bar {
    pub length: String,
    pub count: String,
}

#[derive(Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct Partial {
    pub covered: String,
    pub of: String,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct ShardMark {
    /// The version of the way that searches are cut into units, and units dealt to shards.
    pub layout: u32,
    pub index: u32,
    pub of: u32,
}
