//! How any document is kept: as JSON with a `format` number, under a key of its own.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// A place for named texts that may refuse to work.
pub trait Store {
    fn get(&self, key: &str) -> Option<String>;
    /// Whether the text was stored.
    fn set(&self, key: &str, text: &str) -> bool;
}

/// A struct that outlasts a visit. It is stored as its fields, beside `"format": FORMAT`.
pub trait Stored: Clone + Default + Serialize + DeserializeOwned + 'static {
    const KEY: &str;
    const FORMAT: u64 = 1;

    /// Reads a whole document of an earlier format.
    fn migrate(_format: u64, _old: Value) -> Option<Self> {
        None
    }

    /// `None` if the text is damaged, or comes from a newer release.
    fn from_text(text: &str) -> Option<Self> {
        match numbered(text)? {
            (format, document) if format == Self::FORMAT => serde_json::from_value(document).ok(),
            (format, document) if format < Self::FORMAT => Self::migrate(format, document),
            _ => None,
        }
    }

    fn to_text(&self) -> String {
        with_format(serde_json::to_value(self).unwrap_or_default(), Self::FORMAT)
    }

    /// Whether it was stored. Damaged data is first copied aside, and data from a newer release is
    /// left exactly as it is.
    fn save(&self, store: &dyn Store) -> bool {
        let unreadable = store.get(Self::KEY).filter(|text| Self::from_text(text).is_none());
        unreadable.is_none_or(|text| keep_aside(store, Self::KEY, Self::FORMAT, &text))
            && store.set(Self::KEY, &self.to_text())
    }
}

fn numbered(text: &str) -> Option<(u64, Value)> {
    let document: Value = serde_json::from_str(text).ok()?;
    Some((document.get("format")?.as_u64()?, document))
}

fn with_format(mut document: Value, format: u64) -> String {
    if let Some(fields) = document.as_object_mut() {
        fields.insert("format".into(), format.into());
    }
    document.to_string()
}

/// Whether the text may now be overwritten.
fn keep_aside(store: &dyn Store, key: &str, format: u64, text: &str) -> bool {
    let is_newer = numbered(text).is_some_and(|stored| stored.0 > format);
    let mut keys = (1..).map(|copy: u32| format!("{key}.unreadable-{copy}"));
    !is_newer
        && keys
            .find(|key| store.get(key).is_none_or(|kept| kept == text))
            .is_some_and(|key| store.set(&key, text))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeMap;

    use serde::Deserialize;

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

    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    struct Score {
        points: u64,
    }

    impl Stored for Score {
        const KEY: &str = "score";
        const FORMAT: u64 = 2;

        fn migrate(_: u64, old: Value) -> Option<Self> {
            Some(Self { points: old["tens"].as_u64()? * 10 })
        }
    }

    fn holding(text: &str, room: usize) -> Memory {
        Memory(RefCell::new([(Score::KEY.into(), text.into())].into()), room)
    }

    #[test]
    fn an_earlier_format_is_migrated() {
        assert_eq!(Score::from_text(r#"{"format":1,"tens":4}"#), Some(Score { points: 40 }));
        assert_eq!(Score { points: 40 }.to_text(), r#"{"format":2,"points":40}"#);
    }

    #[test]
    fn unreadable_data_is_kept_aside_or_else_left_alone() {
        for text in ["{broken", "[]", r#"{"format":2,"points":"many"}"#] {
            let roomy = holding(text, 9);
            assert!(Score { points: 7 }.save(&roomy));
            assert_eq!(roomy.get("score.unreadable-1").as_deref(), Some(text));
            assert_eq!(roomy.get("score").as_deref(), Some(r#"{"format":2,"points":7}"#));
        }
        for (text, room) in [("{broken", 1), (r#"{"format":3}"#, 9)] {
            let store = holding(text, room);
            assert!(!Score { points: 7 }.save(&store));
            assert_eq!(store.get("score").as_deref(), Some(text));
        }
    }
}
