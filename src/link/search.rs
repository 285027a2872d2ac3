//! Search's settings.

use serde::{Deserialize, Serialize};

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
        /// The count whose pairs or families are listed, if not the first.
        "only" => only: Option<Subset>,
        /// Which part of a long census, or page of families, is shown, from 1.
        "part" => part: Option<u32>,
        /// How many rules the listed families have.
        "size" => size: Option<usize>,
        /// The codes of the family that is open.
        "members" => members: Vec<u128>,
        "family" => family: Option<Family>,
        "seed" => seed: Option<Seed>,
        /// The size of a sample.
        "count" => count: Option<u32>,
        "until-maximal" => until_maximal: bool,
        "until-perfect" => until_perfect: bool,
    }
}

impl SearchLink {
    /// Search opens on the paper's tables. A link with settings but no kind is of linear pairs.
    pub fn tab(&self) -> SearchKind {
        let is_bare = *self == Self::default();
        self.kind.unwrap_or(if is_bare { SearchKind::Tables } else { SearchKind::Linear })
    }
}

/// The tabs of the Search view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchKind {
    Linear,
    Census,
    Sample,
    Families,
    Atlas,
    Tables,
}

/// What one of a search's counts has counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Subset {
    Descending,
    Ascending,
    Maximal,
    MaximalNonlinear,
    MaximalAffine,
    Perfect,
    /// Of families.
    Nonlinear,
    SelfOrthogonal,
}

impl Choice for SearchKind {
    const NAMES: &[(Self, &str)] = &[
        (Self::Linear, "linear"),
        (Self::Census, "census"),
        (Self::Sample, "sample"),
        (Self::Families, "families"),
        (Self::Atlas, "atlas"),
        (Self::Tables, "tables"),
    ];
}

impl Choice for Subset {
    const NAMES: &[(Self, &str)] = &[
        (Self::Descending, "descending"),
        (Self::Ascending, "ascending"),
        (Self::Maximal, "maximal"),
        (Self::MaximalNonlinear, "maximal-nonlinear"),
        (Self::MaximalAffine, "maximal-affine"),
        (Self::Perfect, "perfect"),
        (Self::Nonlinear, "nonlinear"),
        (Self::SelfOrthogonal, "self-orthogonal"),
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
