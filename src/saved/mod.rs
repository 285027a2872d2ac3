//! What the browser keeps between visits: stars, rounds, pins and long searches, as JSON in format 1.
//!
//! Every change reads the store afresh and writes it back, so that tabs never erase each other.

pub mod answers;
pub mod assignments;
mod document;
pub mod pins;
pub mod preferences;
pub mod progress_file;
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

pub const STARS: Document = Document {
    key: "square-game.progress",
    field: "stars",
    is_valid: |stars| stars.as_object().is_some_and(|stars| stars.values().all(Value::is_u64)),
};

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

/// The best result on a level, such as `level-3` or `day-2026-12-20`.
pub fn stars(all: &Value, level: &str) -> u8 {
    all[level].as_u64().unwrap_or(0).min(3) as u8
}

pub fn award(all: &mut Value, level: &str, earned: u8) {
    all[level] = stars(all, level).max(earned).into();
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeMap;

    use super::*;

    /// A store with room for so many entries.
    struct Memory(RefCell<BTreeMap<String, String>>, usize);

    impl Store for Memory {
        fn get(&self, key: &str) -> Option<String> {
            self.0.borrow().get(key).cloned()
        }

        fn set(&self, key: &str, text: &str) -> bool {
            let fits = self.get(key).is_some() || self.0.borrow().len() < self.1;
            fits.then(|| self.0.borrow_mut().insert(key.into(), text.into())).is_some()
        }
    }

    fn holding(key: &str, text: &str, room: usize) -> Memory {
        Memory(RefCell::new([(key.into(), text.into())].into()), room)
    }

    #[test]
    fn format_1_opens_whole() {
        let store =
            holding("square-game.progress", r#"{"format":1,"stars":{"level-1":3,"level-4":1}}"#, 9);
        assert!(STARS.update(&store, &|all| award(all, "level-1", 2)));
        assert_eq!(
            ["level-1", "level-2", "level-4"].map(|level| stars(&STARS.read(&store), level)),
            [3, 0, 1]
        );
    }

    #[test]
    fn unreadable_data_is_kept_aside_or_else_left_alone() {
        for text in ["{broken", "[]", r#"{"format":1,"stars":7}"#] {
            let roomy = holding(STARS.key, text, 9);
            assert!(STARS.update(&roomy, &|all| award(all, "level-1", 2)));
            assert_eq!(roomy.get("square-game.progress.unreadable-1").as_deref(), Some(text));
            assert_eq!(stars(&STARS.read(&roomy), "level-1"), 2);
        }
        for (text, room) in [("{broken", 1), (r#"{"format":2}"#, 9)] {
            let store = holding(STARS.key, text, room);
            assert!(!STARS.update(&store, &|all| award(all, "level-1", 2)));
            assert_eq!(store.get(STARS.key).as_deref(), Some(text));
        }
    }
}
