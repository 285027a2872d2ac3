//! An assignment's settings: what a teacher has chosen, and how far a student has come.

use super::learn::{LearnLink, Topic};
use super::page::PageLink;
use super::play::{BoardSize, Mode, PlayLink};
use super::settings::settings;
use super::value::{Accepts, Choice, Entered, RuleText as Verbatim, Value};
use super::{Link, Seed, Settings, View, ViewSettings};
use crate::game::LEVELS;
use crate::game::fill::Grade;
use crate::game::marks::Marks;

settings! {
    pub struct AssignmentLink for View::Play {
        /// With any at all, Play shows these in order in place of its own level.
        "levels" => items: Vec<Item>,
        /// The item on screen, from 1. One past the last is the results card.
        "at" => place: Option<usize>,
        /// The stars so far, where the host keeps them. Without it, the browser does.
        "earned" => marks: Option<Marks>,
        /// The teacher's title. An element's `title` attribute has a meaning of its own.
        "heading" => title: Verbatim,
        "pass" => pass_mark: Option<PassMark>,
        /// A host's name for who is playing, which keeps their work apart from others' in the browser.
        "student" => student: Option<Entered<String>>,
        /// Reports to the learning platform around the page.
        "scorm" => is_package: bool,
    }
}

/// The least percentage of the stars that passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PassMark(pub usize);

impl AssignmentLink {
    /// Each item as links and stored stars name it.
    pub fn names(&self) -> Vec<String> {
        self.items.iter().map(Item::print).collect()
    }

    pub fn title(&self) -> Option<&str> {
        self.title.0.as_deref().map(str::trim).filter(|title| !title.is_empty())
    }

    /// What the teacher chose, with nothing of any one student.
    pub fn into_set(self) -> Self {
        Self { place: None, marks: None, student: None, is_package: false, ..self }
    }
}

impl PassMark {
    pub fn is_reached_by(self, marks: &Marks) -> bool {
        marks.percent() >= self.0
    }
}

impl Value for PassMark {
    fn accepts() -> Accepts {
        Accepts::Text("a percentage from 1 to 100")
    }

    fn read(text: &str) -> Option<Self> {
        let percent = text.trim_end_matches(['%', ' ']).parse().ok()?;
        (1..=100).contains(&percent).then_some(Self(percent))
    }

    fn print(&self) -> String {
        self.0.to_string()
    }
}

/// One thing to do, spelled `4`, `5-hard-41` or `latin`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    Level(usize),
    Puzzle { size: u8, grade: Grade, seed: Seed },
    Question(Topic),
}

impl Item {
    /// The item that a link shows, if it shows exactly one.
    pub fn shown_by(link: &Link) -> Option<Self> {
        let play = PlayLink::of(link);
        match link.view {
            View::Learn => LearnLink::of(link).topic.map(Self::Question),
            View::Play if play.is_puzzle() => {
                Some(Self::Puzzle { size: play.size?.side(), grade: play.grade?, seed: play.seed? })
            }
            View::Play => play.level.map(Self::Level),
            _ => None,
        }
        // A seed with a comma in it would come back as two items.
        .filter(|item| super::value::members(&item.print()).count() == 1)
    }

    /// The link that shows this alone.
    pub fn link(&self) -> Link {
        let locked = PlayLink { lock: true, ..PlayLink::default() };
        let link = match self.clone() {
            Self::Level(level) => PlayLink { level: Some(level), ..locked }.link(),
            Self::Puzzle { size, grade, seed } => {
                let (mode, size) = (Some(Mode::Fill), Some(BoardSize::Side(size)));
                PlayLink { mode, size, grade: Some(grade), seed: Some(seed), ..locked }.link()
            }
            Self::Question(topic) => LearnLink { topic: Some(topic) }.link(),
        };
        link.edited(|page: &mut PageLink| page.embed = true)
    }
}

impl Value for Item {
    fn accepts() -> Accepts {
        Accepts::Text(
            "levels such as 4, puzzles such as 5-hard-41, and steps of Learn such as latin",
        )
    }

    fn read(text: &str) -> Option<Self> {
        if let Ok(level) = text.parse() {
            return (1..=LEVELS.len()).contains(&level).then_some(Self::Level(level));
        }
        let Some((size, rest)) = text.split_once('-') else {
            return Topic::read(text).map(Self::Question);
        };
        let (grade, seed) = rest.split_once('-').filter(|parts| !parts.1.is_empty())?;
        let size = BoardSize::named(size)?.side();
        Some(Self::Puzzle { size, grade: Grade::named(grade)?, seed: Seed::read(seed)? })
    }

    fn print(&self) -> String {
        match self {
            Self::Level(level) => level.to_string(),
            Self::Puzzle { size, grade, seed } => format!("{size}-{}-{seed}", Choice::name(*grade)),
            Self::Question(topic) => topic.name().into(),
        }
    }
}

impl Value for Marks {
    fn accepts() -> Accepts {
        Accepts::Text("a digit from 0 to 3 for each item, or - for one that is not finished")
    }

    fn read(text: &str) -> Option<Self> {
        Self::parse(text)
    }

    fn print(&self) -> String {
        self.to_string()
    }
}
