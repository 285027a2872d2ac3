//! A pair that a census or a sample has found.

use std::sync::Arc;

use super::binary::BinaryPair;
use crate::core::rule::Rule;

/// What is counted of an orthogonal pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class {
    pub longest: u32,
    /// N².
    pub states: u32,
    /// Whether both rules are linear or affine.
    pub is_affine: bool,
}

impl Class {
    pub fn is_maximal(self) -> bool {
        self.longest + 1 >= self.states
    }

    /// Whether one cycle visits every state.
    pub fn is_perfect(self) -> bool {
        self.longest == self.states
    }
}

/// Cheap enough to make by the million, though few are ever spelled out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoundPair {
    pub class: Class,
    rules: Rules,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Rules {
    Binary(BinaryPair),
    Shared([Arc<Rule>; 2]),
}

impl FoundPair {
    pub(super) fn binary(pair: BinaryPair, class: Class) -> Self {
        Self { class, rules: Rules::Binary(pair) }
    }

    pub(super) fn shared(rules: [Arc<Rule>; 2], class: Class) -> Self {
        Self { class, rules: Rules::Shared(rules) }
    }

    pub fn rules(&self) -> [Rule; 2] {
        match &self.rules {
            Rules::Binary(pair) => pair.rules(),
            Rules::Shared(rules) => rules.each_ref().map(|rule| Rule::clone(rule)),
        }
    }

    /// Whether it is of a kind that a census has few of: affine, or binary and outside the
    /// single-cell family.
    pub fn is_rare(&self) -> bool {
        self.class.is_affine || matches!(&self.rules, Rules::Binary(pair) if !pair.is_single_cell())
    }
}
