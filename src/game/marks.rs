//! A student's stars in an assignment, item by item.

use std::fmt;

pub const MOST_STARS: u8 = 3;

/// A question that is answered rightly only after a wrong answer earns this much.
const SECOND_TRY_STARS: u8 = 1;

const UNFINISHED: char = '-';

/// Spelled as in `3-0`: a digit for each finished item, and a dash for each other.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks(Vec<Option<u8>>);

impl Marks {
    pub fn parse(text: &str) -> Option<Self> {
        let mark = |letter: char| match letter {
            UNFINISHED => Some(None),
            _ => letter.to_digit(u32::from(MOST_STARS) + 1).map(|stars| Some(stars as u8)),
        };
        text.chars().map(mark).collect::<Option<_>>().map(Self)
    }

    /// The marks of an assignment with so many items.
    pub fn resized(mut self, items: usize) -> Self {
        self.0.resize(items, None);
        self
    }

    /// `None` for an item that is not finished.
    pub fn stars(&self) -> &[Option<u8>] {
        &self.0
    }

    /// The best try counts.
    pub fn record(&mut self, item: usize, stars: u8) {
        self.0[item] = self.0[item].max(Some(stars.min(MOST_STARS)));
    }

    /// A question has few answers, so trying them all must not earn full marks.
    pub fn record_answer(&mut self, item: usize, is_right: bool) {
        let worth = if self.0[item].is_none() { MOST_STARS } else { SECOND_TRY_STARS };
        self.record(item, if is_right { worth } else { 0 });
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
        let mut marks = Marks::parse("2").unwrap().resized(4);
        marks.record(0, 1);
        marks.record_answer(1, true);
        marks.record_answer(1, false);
        marks.record_answer(3, false);
        assert_eq!(marks.to_string(), "23-0");
        marks.record_answer(3, true);
        assert_eq!((marks.score(), marks.best(), marks.first_unfinished()), (6, 12, Some(2)));
        assert_eq!(Marks::parse("34"), None);
    }
}
