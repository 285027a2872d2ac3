//! The result of a linear search or a census, and its JSON document.

use serde::Serialize;

use super::published::{self, Published};
use crate::core::search::linear::{LinearSearch, LinearTally};
use crate::core::search::{Census, CycleTally, Scope, Search};
use crate::link::search::Subset;

pub(super) const FORMAT: u32 = 1;
const VERSION: &str = env!("CARGO_PKG_VERSION");

/// A search with what it has found so far.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Linear(LinearSearch, LinearTally),
    Census(Census, CycleTally),
}

/// One count of an outcome.
pub struct Count {
    pub label: &'static str,
    pub value: u64,
    pub meaning: &'static str,
    /// What others give for the whole search.
    pub published: Option<Published>,
    /// `None` for the first count, which is of all the pairs.
    pub subset: Option<Subset>,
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
                let scope = match census.scope() {
                    Scope::Cycles => "",
                    Scope::MaximalOnly => ", maximal only",
                    Scope::CountOnly => ", count only",
                };
                let (field, d) = (census.field(), census.diameter());
                match field.order() {
                    2 => format!("Census of binary pairs, d = {d}{scope}"),
                    _ => format!("Census of pairs over {field}, d = {d}{scope}"),
                }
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

    /// The counts, the largest first.
    pub fn counts(&self) -> Vec<Count> {
        let count = |subset, value, published| {
            let (label, meaning) = self.names(subset);
            Count { label, value, meaning, published, subset }
        };
        match self {
            Self::Linear(search, tally) => {
                let (q, d) = (search.field().order(), search.diameter());
                let (down, up) =
                    (published::half_descending(q, d), published::half_ascending(q, d));
                vec![
                    count(None, tally.ordered, None),
                    count(Some(Subset::Descending), tally.half_descending, down),
                    count(Some(Subset::Ascending), tally.half_ascending, up),
                ]
            }
            Self::Census(census, tally) => {
                let q = census.field().order();
                let [pairs, maximal, nonlinear, affine] = published::census(q, census.diameter());
                let mut counts = vec![
                    count(None, tally.pairs, pairs),
                    count(Some(Subset::Maximal), tally.maximal(), maximal),
                    count(Some(Subset::MaximalNonlinear), tally.maximal_nonlinear, nonlinear),
                    count(Some(Subset::MaximalAffine), tally.maximal_affine, affine),
                ];
                // No binary pair can be perfect.
                counts.extend((q > 2).then(|| count(Some(Subset::Perfect), tally.perfect, None)));
                if census.scope() == Scope::CountOnly {
                    counts.truncate(1);
                }
                counts
            }
        }
    }

    /// A count's label and meaning.
    fn names(&self, subset: Option<Subset>) -> (&'static str, &'static str) {
        match (subset, self) {
            (Some(Subset::Descending), _) => ("Descending half", "constant terms 1, f > g"),
            (Some(Subset::Ascending), _) => ("Ascending half", "constant terms 1, f < g"),
            (Some(Subset::Maximal), _) => ("Maximal", "a cycle misses at most one cell"),
            (Some(Subset::MaximalNonlinear), _) => ("Maximal, nonlinear", "a rule is nonlinear"),
            (Some(Subset::MaximalAffine), _) => ("Maximal, affine", "both linear or affine"),
            (Some(Subset::Perfect), _) => ("Perfect", "one cycle visits every cell"),
            (_, Self::Linear(..)) => ("Ordered pairs", "every (f, g), both ways round"),
            (_, Self::Census(..)) => ("Orthogonal pairs", "(f, g) and (g, f) both count"),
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
                version: VERSION,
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
                let scope = census.scope();
                let walked = |count: u64| (scope != Scope::CountOnly).then(|| count.to_string());
                let bar = |&(length, count): &(u128, u128)| Bar {
                    length: length.to_string(),
                    count: count.to_string(),
                };
                let bars = tally.longest.terms().iter().map(bar);
                serde_json::to_string(&CensusDocument {
                    format: FORMAT,
                    version: VERSION,
                    q: Some(census.field().order()),
                    d: census.diameter(),
                    pairs: tally.pairs.to_string(),
                    maximal: walked(tally.maximal()),
                    maximal_nonlinear: walked(tally.maximal_nonlinear),
                    maximal_affine: walked(tally.maximal_affine),
                    perfect: walked(tally.perfect),
                    longest_cycles: (scope == Scope::Cycles).then(|| bars.collect()),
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
    /// Of the program that wrote it. Shards of different versions merge if their layouts agree.
    #[serde(skip_deserializing)]
    pub version: &'static str,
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
    #[serde(skip_deserializing)]
    pub version: &'static str,
    /// A document without it is over GF(2).
    pub q: Option<u32>,
    pub d: usize,
    pub pairs: String,
    pub maximal: Option<String>,
    pub maximal_nonlinear: Option<String>,
    pub maximal_affine: Option<String>,
    pub perfect: Option<String>,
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(serde::Deserialize))]
pub(super) struct ShardMark {
    /// The version of the way that searches are cut into units, and units dealt to shards.
    pub layout: u32,
    pub index: u32,
    pub of: u32,
}
