//! Search's settings.

use super::View;
use super::seed::Seed;
use super::settings::settings;
use super::value::Choice;
use crate::core::pairing::Rules;
use crate::core::search::Family;

settings! {
    pub struct SearchLink for View::Search {
        "kind" => kind: Option<SearchKind>,
        "q" => q: Option<u32>,
        "d" => diameter: Option<usize>,
        /// Which rules an atlas has.
        "rules" => rules: Option<Rules>,
        "unit-constants" => unit_constants: bool,
        "count-only" => count_only: bool,
        "maximal-only" => maximal_only: bool,
        /// Which part of a census that is too long to list is shown, from 1.
        "part" => part: Option<u32>,
        "family" => family: Option<Family>,
        "seed" => seed: Option<Seed>,
        /// The size of a sample.
        "count" => count: Option<u32>,
        "until-maximal" => until_maximal: bool,
        "until-perfect" => until_perfect: bool,
    }
}

/// The tabs of the Search view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SearchKind {
    #[default]
    Linear,
    Census,
    Sample,
    Atlas,
    Tables,
}

impl SearchKind {
    pub const ALL: [Self; 5] =
        [Self::Linear, Self::Census, Self::Sample, Self::Atlas, Self::Tables];
}

impl Choice for SearchKind {
    const NAMES: &[(Self, &str)] = &[
        (Self::Linear, "linear"),
        (Self::Census, "census"),
        (Self::Sample, "sample"),
        (Self::Atlas, "atlas"),
        (Self::Tables, "tables"),
    ];
}

impl Choice for Rules {
    const NAMES: &[(Self, &str)] = &[(Self::Linear, "linear"), (Self::All, "all")];
}

impl Choice for Family {
    const NAMES: &[(Self, &str)] = &[
        (Self::SingleCell, "single-cell"),
        (Self::Outside, "outside"),
        (Self::Isotopic, "isotopic"),
    ];
}
