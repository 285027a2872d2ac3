//! What a learning platform keeps of an attempt, as the elements of SCORM 1.2.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Stored;
use crate::game::marks::{Earned, Marks};
use crate::link::assignment::AssignmentLink;

/// The most that a platform must keep of `cmi.suspend_data`, in characters.
const SUSPEND_LIMIT: usize = 4096;

/// The most that an item adds to the suspend data besides its name, which it holds three times.
const ITEM_PUNCTUATION: usize = 11;
const FIXED_LENGTH: usize = 100;

/// The names and values of elements.
pub type Elements = Vec<(&'static str, String)>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suspended {
    /// A random name for this attempt, under which a browser keeps its half-done rounds.
    pub student: String,
    #[serde(flatten)]
    pub earned: Earned,
    /// The items that were handed in. A package with other items has not been.
    pub handed_in: Vec<String>,
    /// The marks of format 1, which did not name their items.
    #[serde(skip)]
    unnamed: Option<Marks>,
}

impl Stored for Suspended {
    const KEY: &str = "cmi.suspend_data";
    const FORMAT: u64 = 2;

    fn migrate(_: u64, old: Value) -> Option<Self> {
        Some(Self { unnamed: Some(Marks::parse(old["earned"].as_str()?)?), ..Self::default() })
    }
}

impl Suspended {
    /// `None` for data that cannot be read, which must then not be overwritten.
    pub fn open(text: &str, items: &[String]) -> Option<Self> {
        let mut all = if text.trim().is_empty() { Self::default() } else { Self::from_text(text)? };
        // More marks than items cannot be this assignment's, even after additions.
        if let Some(marks) = all.unnamed.take().filter(|it| it.stars().len() <= items.len()) {
            all.earned = all.earned.with_marks(items, &marks);
        }
        Some(all)
    }

    /// Whether any attempt at these items fits in the suspend data.
    pub fn has_room_for(items: &[String]) -> bool {
        let lengths = items.iter().map(|item| 3 * item.len() + ITEM_PUNCTUATION);
        FIXED_LENGTH + lengths.sum::<usize>() <= SUSPEND_LIMIT
    }

    /// With every star earned, there is nothing to wait for.
    pub fn is_handed_in(&self, items: &[String]) -> bool {
        let marks = self.earned.marks(items);
        self.handed_in == items || marks.score() == marks.best()
    }

    /// The attempt as the platform should hold it.
    pub fn elements(&self, assignment: &AssignmentLink) -> Elements {
        let items = assignment.names();
        let (marks, is_over) = (self.earned.marks(&items), self.is_handed_in(&items));
        let status = match assignment.pass_mark {
            _ if !is_over => "incomplete",
            None => "completed",
            Some(mark) if mark.is_reached_by(&marks) => "passed",
            Some(_) => "failed",
        };
        let mut elements = vec![
            (Self::KEY, self.text(&items)),
            ("cmi.core.lesson_status", status.into()),
            ("cmi.core.exit", if is_over { "" } else { "suspend" }.into()),
            ("cmi.core.score.min", "0".into()),
            ("cmi.core.score.max", "100".into()),
        ];
        // An attempt that was only opened has no score, which is not the same as 0. One that has
        // stars for an earlier package's items has a score that must be put right.
        if is_over || self.earned != Earned::default() {
            elements.push(("cmi.core.score.raw", marks.percent().to_string()));
        }
        elements
    }

    /// The stars of items that have been taken out are kept for as long as there is room.
    fn text(&self, items: &[String]) -> String {
        let whole = self.to_text();
        if whole.len() < SUSPEND_LIMIT {
            return whole;
        }
        let earned = Earned::default().with_marks(items, &self.earned.marks(items));
        let handed_in = if self.handed_in == items { items.to_vec() } else { Vec::new() };
        Self { earned, handed_in, ..self.clone() }.to_text()
    }
}

/// Values to commit just before these, so that these are sure to be posted. Moodle posts only what
/// has changed since its last try, whether or not that arrived. They do no harm if they alone arrive.
pub fn forerunners(elements: &Elements) -> Elements {
    let differing = |(name, value): &(&'static str, String)| {
        let other = match *name {
            Suspended::KEY => format!("{value} "),
            "cmi.core.lesson_status" => "incomplete".into(),
            "cmi.core.exit" => "suspend".into(),
            "cmi.core.score.raw" => match value.parse::<usize>().ok()?.checked_sub(1) {
                Some(below) => format!("{below}.99"),
                None => "0.01".into(),
            },
            _ => return None,
        };
        Some((*name, other))
    };
    elements.iter().filter_map(differing).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::link::{Link, Settings};

    /// The status and score that the data gives in a package of this link.
    fn grade(text: &str, query: &str) -> String {
        let assignment = AssignmentLink::of(&Link::parse(&format!("#/play?{query}")));
        let elements = Suspended::open(text, &assignment.names()).unwrap().elements(&assignment);
        let told = elements.iter().filter(|it| it.0.ends_with("status") || it.0.ends_with("raw"));
        told.map(|element| element.1.as_str()).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn stars_belong_to_their_items() {
        let done =
            r#"{"format":2,"student":"a","stars":{"1":3,"2":1},"missed":[],"handed_in":["1","2"]}"#;
        assert_eq!(grade(done, "levels=1,2"), "completed 67");
        assert_eq!(grade(done, "levels=1,2&pass=67"), "passed 67");
        assert_eq!(grade(done, "levels=1,2&pass=68"), "failed 67");
        assert_eq!(grade(done, "levels=7,1,2"), "incomplete 44");
        assert_eq!(grade(done, "levels=4,5"), "incomplete 0");
        assert_eq!(grade("", "levels=4,5"), "incomplete");
    }

    #[test]
    fn format_1_opens_by_place() {
        let old = r#"{"format":1,"earned":"32"}"#;
        assert_eq!(grade(old, "levels=1,2"), "incomplete 83");
        assert_eq!(grade(old, "levels=1,2,3"), "incomplete 56");
        assert_eq!(grade(old, "levels=9"), "incomplete");
        for text in [r#"{"format":3}"#, r#"{"format":1,"earned":"x"}"#, "page=4"] {
            assert_eq!(Suspended::open(text, &[]), None, "{text}");
        }
    }

    #[test]
    fn the_largest_package_fits_the_suspend_data() {
        let mut items = Vec::new();
        while Suspended::has_room_for(&items) {
            items.push(format!("7-medium-{}", 999_999 - items.len()));
        }
        items.pop();
        let mut all = Suspended { student: u64::MAX.to_string(), ..Suspended::default() };
        for item in &items {
            all.earned.record_answer(item, false);
            all.earned.record(item, 3);
        }
        all.handed_in = items.clone();
        assert!(items.len() > 60 && all.to_text().len() < SUSPEND_LIMIT);
        all.earned.record(&"taken out ".repeat(99), 3);
        let kept = Suspended::open(&all.text(&items), &items).unwrap();
        assert!(
            all.text(&items).len() < SUSPEND_LIMIT && kept.earned.marks(&items).percent() == 100
        );
    }
}
