//! What the browser keeps between visits: stars, rounds, pins and long searches, as JSON in format 1.
//!
//! Every change reads the store afresh and writes it back, so that tabs never erase each other.

pub mod answers;
pub mod assignments;
mod document;
pub mod pins;
pub mod preferences;
pub mod progress;
pub mod puzzles;
pub mod rounds;
pub mod scorm;
pub mod searches;

use serde_json::{Value, json};

pub use self::document::{Store, Stored};

const FORMAT: u64 = 1;

/// One stored document: `{"format": 1, FIELD: …}`.
pub struct Document {
    pub key: &'static str,
    pub field: &'static str,
    pub is_valid: fn(&Value) -> bool,
}

impl Document {
    /// The field's value; null when there is nothing readable.
    pub fn read(&self, store: &dyn Store) -> Value {
        store
            .get(self.key)
            .and_then(|text| self.parse(&text))
            .map_or(Value::Null, |mut document| document[self.field].take())
    }

    /// Whether the change was stored. Unreadable data is first copied aside, and data from a
    /// newer release is left exactly as it is.
    pub fn update(&self, store: &dyn Store, change: &dyn Fn(&mut Value)) -> bool {
        let stored = store.get(self.key);
        let mut document = match stored.as_deref().map(|text| self.parse(text).ok_or(text)) {
            Some(Ok(document)) => document,
            Some(Err(text)) if is_newer(text) || !self.keep_aside(store, text) => return false,
            _ => json!({ "format": FORMAT }),
        };
        change(&mut document[self.field]);
        store.set(self.key, &document.to_string())
    }

    fn parse(&self, text: &str) -> Option<Value> {
        let document: Value = serde_json::from_str(text).ok()?;
        (document["format"] == FORMAT && (self.is_valid)(&document[self.field])).then_some(document)
    }

    fn keep_aside(&self, store: &dyn Store, text: &str) -> bool {
        let mut keys = (1..).map(|copy: u32| format!("{}.unreadable-{copy}", self.key));
        keys.find(|key| store.get(key).is_none_or(|kept| kept == text))
            .is_some_and(|key| store.set(&key, text))
    }
}

fn is_newer(text: &str) -> bool {
    serde_json::from_str::<Value>(text)
        .is_ok_and(|document| document["format"].as_u64() > Some(FORMAT))
}
