//! Stars as a file, to keep or to take to another browser. It is the stored document itself.

use serde_json::{Value, json};

use super::{FORMAT, STARS, award, is_newer, stars};

pub const NAME: &str = "square-game-progress.json";
/// Ten years of daily puzzles take a tenth of this.
pub const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    NotProgress,
    FromNewerRelease,
}

pub fn write(all: &Value) -> String {
    let all = if all.is_null() { &json!({}) } else { all };
    json!({ "format": FORMAT, "stars": all }).to_string()
}

/// The stars in a file.
pub fn read(text: &str) -> Result<Value, Refusal> {
    let text = text.trim_start_matches('\u{feff}');
    match STARS.parse(text) {
        Some(mut document) => Ok(document[STARS.field].take()),
        None if is_newer(text) => Err(Refusal::FromNewerRelease),
        None => Err(Refusal::NotProgress),
    }
}

/// Keeps the better result on each level, and counts the stars that this adds.
pub fn merge(all: &mut Value, loaded: &Value) -> usize {
    let mut gained = 0;
    for (level, _) in loaded.as_object().into_iter().flatten() {
        gained += usize::from(stars(loaded, level).saturating_sub(stars(all, level)));
        award(all, level, stars(loaded, level));
    }
    gained
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn loading_keeps_the_better_of_each_result() {
        let file = write(&json!({ "level-1": 3, "level-2": 1, "day-2026-12-20": 2 }));
        let mut all = json!({ "level-1": 1, "level-2": 2 });
        assert_eq!(merge(&mut all, &read(&file).unwrap()), 4);
        assert_eq!(all, json!({ "level-1": 3, "level-2": 2, "day-2026-12-20": 2 }));
        assert_eq!(read(&write(&Value::Null)), Ok(json!({})));
    }

    #[test]
    fn other_files_are_refused() {
        for text in ["", "[]", r#"{"format":1,"pairs":[]}"#, r#"{"format":1,"stars":{"a":"3"}}"#] {
            assert_eq!(read(text), Err(Refusal::NotProgress), "{text}");
        }
        assert_eq!(read(r#"{"format":2}"#), Err(Refusal::FromNewerRelease));
    }
}
