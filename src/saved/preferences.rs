//! The reader's own choice of language and theme. `static/boot.js` reads it too.

use serde::{Deserialize, Serialize};

use super::Stored;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Preferences {
    pub language: Option<String>,
    /// A name of `link::page::Scheme`.
    pub theme: Option<String>,
}

impl Stored for Preferences {
    const KEY: &str = "square-game.preferences";
}
