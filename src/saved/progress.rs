//! The best stars on each level and day. A saved file is this very document.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Stored;
use crate::game::LEVELS;
use crate::link::Date;

pub const FILE_NAME: &str = "square-game-progress.json";
/// Ten years of daily puzzles take a tenth of this.
pub const MOST_BYTES: usize = 1 << 20;
/// Of all the levels together.
pub const MOST_STARS: usize = 3 * LEVELS.len();

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// By keys such as `level-3` and `fill-2026-12-20`.
    stars: BTreeMap<String, u64>,
}

impl Stored for Progress {
    const KEY: &str = "square-game.progress";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    NotProgress,
    FromNewerRelease,
}

pub fn level_key(level: usize) -> String {
    format!("level-{level}")
}

pub fn puzzle_key(day: Date) -> String {
    format!("fill-{day}")
}

pub fn neighbours_key(day: Date) -> String {
    format!("neighbours-{day}")
}

impl Progress {
    pub fn from_file(text: &str) -> Result<Self, Refusal> {
        let text = text.trim_start_matches('\u{feff}');
        Self::from_text(text).ok_or_else(|| match serde_json::from_str::<Value>(text) {
            Ok(file) if file["format"].as_u64() > Some(Self::FORMAT) => Refusal::FromNewerRelease,
            _ => Refusal::NotProgress,
        })
    }

    pub fn stars(&self, key: &str) -> u8 {
        self.stars.get(key).map_or(0, |&stars| stars.min(3) as u8)
    }

    pub fn of_level(&self, level: usize) -> u8 {
        self.stars(&level_key(level))
    }

    /// Of the levels alone.
    pub fn total(&self) -> usize {
        (1..=LEVELS.len()).map(|level| usize::from(self.of_level(level))).sum()
    }

    /// The boards of the day that have stars, among those whose keys start so.
    pub fn days(&self, game: &str) -> usize {
        let is_day = |key: &&String| key.starts_with(game) && !key.starts_with("level-");
        self.stars.keys().filter(is_day).filter(|key| self.stars(key) > 0).count()
    }

    pub fn award(&mut self, key: &str, earned: u8) {
        self.stars.insert(key.into(), self.stars(key).max(earned).into());
    }

    /// Keeps the better of each two results.
    pub fn merge(&mut self, other: &Self) {
        other.stars.keys().for_each(|key| self.award(key, other.stars(key)));
    }

    /// Days in a row whose puzzle earned a star. Today does not break it until it is over.
    pub fn streak(&self, today: Date) -> usize {
        let has_star =
            |day: &i32| Date::from_number(*day).is_some_and(|day| self.stars(&puzzle_key(day)) > 0);
        let last = today.number() - i32::from(!has_star(&today.number()));
        (0..).map(|back| last - back).take_while(has_star).count()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    fn file(stars: &str) -> Progress {
        Progress::from_file(&format!(r#"{{"format":1,"stars":{{{stars}}}}}"#)).unwrap()
    }

    #[test]
    fn loading_keeps_the_better_of_each_result_and_counts_levels_apart_from_days() {
        let mut own = file(r#""level-1":1,"level-2":2"#);
        own.merge(&file(r#""level-1":3,"level-2":1,"fill-2026-12-20":2"#));
        assert_eq!(own, file(r#""level-1":3,"level-2":2,"fill-2026-12-20":2"#));
        assert_eq!((own.total(), own.days("")), (5, 1));
    }

    #[test]
    fn a_streak_lasts_through_the_day_after_it() {
        let progress = file(r#""fill-2026-12-29":1,"fill-2026-12-31":3,"fill-2027-01-01":2"#);
        let streak = |day| progress.streak(Date::new(2027, 1, day).unwrap());
        assert_eq!([1, 2, 3].map(streak), [2, 2, 0]);
    }

    #[test]
    fn other_files_are_refused() {
        for text in ["", "[]", r#"{"format":1,"pairs":[]}"#, r#"{"format":1,"stars":{"a":"3"}}"#] {
            assert_eq!(Progress::from_file(text), Err(Refusal::NotProgress), "{text}");
        }
        assert_eq!(Progress::from_file(r#"{"format":2}"#), Err(Refusal::FromNewerRelease));
    }
}
