//! The reader's answers to the questions of Learn.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Stored;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Answers {
    /// The letter of the latest answer, by the name of its step.
    pub answers: BTreeMap<String, String>,
}

impl Stored for Answers {
    const KEY: &str = "square-game.answers";
}
