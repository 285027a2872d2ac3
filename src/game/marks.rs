//! A student's stars in an assignment.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};

const MOST_STARS: u8 = 3;

/// A question has few answers, so trying them all must not earn full marks.
const SECOND_TRY_STARS: u8 = 1;

const UNFINISHED: char = '-';

/// What has been earned, under each item's name, so that it outlasts a change to the assignment.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Earned {
    stars: BTreeMap<String, u8>,
    /// The questions that have had a wrong answer.
    missed: BTreeSet<String>,
}

/// The stars of an assignment's items, in order. Spelled as in `3-0`: a digit for each finished
/// item, and a dash for each other.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks(Vec<Option<u8>>);

impl Earned {
    /// The best try counts.
    pub fn record(&mut self, item: &str, stars: u8) {
        let best = self.stars.entry(item.into()).or_default();
        *best = stars.max(*best);
    }

    /// Only a right answer finishes a question.
    pub fn record_answer(&mut self, item: &str, is_right: bool) {
        if !is_right {
            self.missed.insert(item.into());
        } else if self.missed.contains(item) || self.stars.contains_key(item) {
            self.record(item, SECOND_TRY_STARS);
        } else {
            self.record(item, MOST_STARS);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        other.stars.iter().for_each(|(item, &stars)| self.record(item, stars));
        self.missed.extend(other.missed.iter().cloned());
    }

    /// With these marks in place of its own stars.
    pub fn with_marks(self, items: &[String], marks: &Marks) -> Self {
        let mut earned = Self { stars: BTreeMap::new(), ..self };
        for (item, stars) in items.iter().zip(&marks.0) {
            stars.iter().for_each(|&stars| earned.record(item, stars));
        }
        earned
    }

    pub fn marks(&self, items: &[String]) -> Marks {
        Marks(items.iter().map(|item| Some(*self.stars.get(item)?.min(&MOST_STARS))).collect())
    }
}

impl Marks {
    pub fn parse(text: &str) -> Option<Self> {
        let mark = |letter: char| match letter {
            UNFINISHED => Some(None),
            _ => letter.to_digit(u32::from(MOST_STARS) + 1).map(|stars| Some(stars as u8)),
        };
        text.chars().map(mark).collect::<Option<_>>().map(Self)
    }

    /// `None` for an item that is not finished.
    pub fn stars(&self) -> &[Option<u8>] {
        &self.0
    }

    pub fn first_unfinished(&self) -> Option<usize> {
        self.0.iter().position(Option::is_none)
    }

    pub fn score(&self) -> usize {
        self.0.iter().flatten().map(|&stars| usize::from(stars)).sum()
    }

    pub fn best(&self) -> usize {
        self.0.len() * usize::from(MOST_STARS)
    }

    /// The share of the stars, rounded to the nearest.
    pub fn percent(&self) -> usize {
        (100 * self.score() + self.best() / 2) / self.best().max(1)
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|mark| match mark {
            Some(stars) => write!(out, "{stars}"),
            None => write!(out, "{UNFINISHED}"),
        })
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn the_best_try_counts_and_a_guessed_answer_earns_little() {
        let items = ["4", "latin", "7", "jump"].map(String::from);
        let mut earned = Earned::default().with_marks(&items, &Marks::parse("2").unwrap());
        earned.record("4", 1);
        earned.record_answer("latin", true);
        earned.record_answer("latin", false);
        earned.record_answer("jump", false);
        assert_eq!(earned.marks(&items).to_string(), "23--");
        earned.record_answer("jump", true);
        let marks = earned.marks(&items);
        assert_eq!((marks.score(), marks.best(), marks.first_unfinished()), (6, 12, Some(2)));
        assert_eq!(Marks::parse("34"), None);
    }

    #[test]
    fn the_percentage_is_rounded_to_the_nearest() {
        let percent = |marks| Marks::parse(marks).unwrap().percent();
        assert_eq!(["1", "2", "3", "-", "2--", "3-------"].map(percent), [33, 67, 100, 0, 22, 13]);
    }
}
