//! The students who have used this browser, and their attempts at assignments.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Stored;
use crate::game::marks::{Earned, Marks};

/// Starts the key of a student whom a host page or a learning platform has named.
const HOSTED: &str = "host:";

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Assignments {
    /// The number of the student at the keyboard, from 0.
    pub current: usize,
    students: BTreeMap<String, Student>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Student {
    name: String,
    /// By the assignment's items, as in `1,4,latin`.
    attempts: BTreeMap<String, Attempt>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    /// What its rounds are kept under, apart from free play and from every other attempt.
    pub id: String,
    #[serde(flatten)]
    pub earned: Earned,
}

/// Whose work it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Who {
    /// One of those who take turns at this browser.
    Local(usize),
    Hosted(String),
}

impl Who {
    fn key(&self) -> String {
        match self {
            Self::Local(number) => number.to_string(),
            Self::Hosted(name) => format!("{HOSTED}{name}"),
        }
    }
}

impl Assignments {
    /// An assignment that is new to the student, but shares most of its items with one that is
    /// not, is taken to be that one after an edit. Its attempt goes on.
    pub fn attempt(&self, who: &Who, items: &[String]) -> Attempt {
        let (who, key) = (who.key(), items.join(","));
        let earlier = self.students.get(&who).and_then(|Student { attempts, .. }| {
            let related = attempts.iter().filter_map(|(other, attempt)| {
                Some(((shared_items(other, items)?, attempt.earned.marks(items).score()), attempt))
            });
            attempts.get(&key).or_else(|| Some(related.max_by_key(|related| related.0)?.1))
        });
        earlier.cloned().unwrap_or(Attempt { id: format!("{who}/{key}"), ..Attempt::default() })
    }

    pub fn earned_mut(&mut self, who: &Who, items: &[String]) -> &mut Earned {
        let attempt = self.attempt(who, items);
        &mut self.student(who).attempts.entry(items.join(",")).or_insert(attempt).earned
    }

    pub fn name(&self, who: &Who) -> &str {
        self.students.get(&who.key()).map_or("", |student| &student.name)
    }

    pub fn set_name(&mut self, who: &Who, name: &str) {
        self.student(who).name = name.into();
    }

    /// How many take turns at this browser.
    pub fn local_students(&self) -> usize {
        self.students.keys().filter(|key| !key.starts_with(HOSTED)).count()
    }

    fn student(&mut self, who: &Who) -> &mut Student {
        self.students.entry(who.key()).or_default()
    }
}

/// How many items two assignments share, if that is over half of the shorter one.
fn shared_items(key: &str, items: &[String]) -> Option<usize> {
    let shared = key.split(',').filter(|item| items.iter().any(|other| other == item)).count();
    (2 * shared > key.split(',').count().min(items.len())).then_some(shared)
}

impl Stored for Assignments {
    const KEY: &str = "square-game.assignments";
    const FORMAT: u64 = 2;

    /// Format 1 had one student, as `{"assignments": {"1,4,latin": "3-0"}}`.
    fn migrate(_: u64, old: Value) -> Option<Self> {
        let (mut all, who) = (Self::default(), Who::Local(0));
        for (key, marks) in old["assignments"].as_object()? {
            let items: Vec<String> = key.split(',').map(String::from).collect();
            let earned = Earned::default().with_marks(&items, &Marks::parse(marks.as_str()?)?);
            let attempt = Attempt { id: format!("{}/{key}", who.key()), earned };
            all.student(&who).attempts.insert(key.clone(), attempt);
        }
        Some(all)
    }
}

/// The assignments that a teacher is putting together in Share.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Drafts {
    /// Each as a link, under the items that it began from. One begun from nothing is under "".
    pub links: BTreeMap<String, String>,
}

impl Stored for Drafts {
    const KEY: &str = "square-game.drafts";
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    const FIRST: Who = Who::Local(0);

    fn items(key: &str) -> Vec<String> {
        key.split(',').map(String::from).collect()
    }

    fn marks(all: &Assignments, who: &Who, key: &str) -> String {
        all.attempt(who, &items(key)).earned.marks(&items(key)).to_string()
    }

    #[test]
    fn format_1_opens_whole() {
        let old = include_str!("../../tests/released/7819b38/stores/square-game.assignments.json");
        let all = Assignments::from_text(&Assignments::from_text(old).unwrap().to_text()).unwrap();
        assert_eq!(marks(&all, &FIRST, "1,latin,4-easy-7,2"), "213-");
        assert_eq!(marks(&all, &FIRST, "2"), "1");
        assert!(Assignments::from_text(r#"{"format":1,"assignments":{"1":"7"}}"#).is_none());
    }

    #[test]
    fn an_attempt_outlasts_an_edit_but_not_another_assignment() {
        let mut all = Assignments::default();
        all.earned_mut(&FIRST, &items("1,4,7")).record("4", 2);
        let id = |key| all.attempt(&FIRST, &items(key)).id;
        for (edited, kept) in [("1,4,7,9", "-2--"), ("9,4,7", "-2-"), ("4,1", "2-"), ("4", "2")] {
            assert_eq!((marks(&all, &FIRST, edited), id(edited)), (kept.into(), id("1,4,7")));
        }
        assert_eq!(marks(&all, &FIRST, "4,12"), "--");
        assert_ne!(id("4,12"), id("1,4,7"));
    }

    #[test]
    fn students_share_nothing() {
        let mut all = Assignments::default();
        all.earned_mut(&FIRST, &items("4")).record("4", 2);
        for other in [Who::Local(1), Who::Hosted("0".into())] {
            all.set_name(&other, "Other");
            assert_eq!(marks(&all, &other, "4"), "-");
            assert_ne!(all.attempt(&other, &items("4")).id, all.attempt(&FIRST, &items("4")).id);
        }
        assert_eq!((all.name(&FIRST), all.local_students()), ("", 2));
    }
}
