//! Links: a view and its settings, kept in the fragment so that any static host can serve them.
//!
//! A [`Link`] is only text. Each view reads and changes it through one struct of [`Settings`].

pub mod assignment;
mod day;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod element;
pub mod explore;
pub mod learn;
pub mod message;
pub mod page;
mod pair;
pub mod picture;
pub mod play;
pub mod search;
mod seed;
mod settings;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod value;
pub mod worksheet;

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub use self::day::{Date, Day};
pub use self::pair::PairKeys;
pub use self::seed::{Seed, fnv};
pub use self::settings::{Fault, Settings, ViewSettings};
pub use self::value::{Accepts, Choice, Entered, Value};

use self::page::PageLink;
use self::settings::Slots;
use crate::core::Error;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b'-').remove(b'_');

/// No view has this many settings, and the rest of a longer link is ignored.
const KEY_LIMIT: usize = 200;

/// Hosts pick the view with this key. In a link it holds a view's name that could not be read.
const VIEW_KEY: &str = "view";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Play,
    Explore,
    Search,
    Lists,
    Learn,
    Worksheet,
}

/// A fragment such as `#/explore?f=150&g=90`. Every text parses; unknown keys are carried along.
#[derive(Clone, Debug, Default)]
pub struct Link {
    pub view: View,
    entries: Vec<(String, String)>,
    /// The rules that arrived with pluses for their spaces.
    spaced: Vec<&'static str>,
}

impl View {
    /// Lends the blank slots of this view's settings.
    fn with_slots(self, visit: &mut dyn FnMut(Slots<'_>)) {
        visit(PageLink::default().slots());
        match self {
            Self::Play => {
                visit(play::PlayLink::default().slots());
                visit(assignment::AssignmentLink::default().slots());
            }
            Self::Explore => visit(explore::ExploreLink::default().slots()),
            Self::Search => visit(search::SearchLink::default().slots()),
            Self::Lists => {}
            Self::Learn => visit(learn::LearnLink::default().slots()),
            Self::Worksheet => visit(worksheet::WorksheetLink::default().slots()),
        }
    }

    /// Every key that this view reads, the page's own included.
    pub fn keys(self) -> Vec<(&'static str, Accepts)> {
        let mut keys = Vec::new();
        self.with_slots(&mut |slots| {
            keys.extend(slots.iter().map(|(key, slot)| (*key, slot.accepts())))
        });
        keys
    }
}

impl Choice for View {
    const NAMES: &[(Self, &str)] = &[
        (Self::Play, "play"),
        (Self::Explore, "explore"),
        (Self::Search, "search"),
        (Self::Lists, "lists"),
        (Self::Learn, "learn"),
        (Self::Worksheet, "worksheet"),
    ];
}

impl Link {
    pub fn new(view: View) -> Self {
        Self { view, ..Self::default() }
    }

    pub fn parse(fragment: &str) -> Self {
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut link = Self::default();
        link.set_view(&decode(path.trim_matches(['#', '/', '!'])));
        let mut has_bare_plus = [("f", false), ("g", false)];
        for entry in query.split('&').take(KEY_LIMIT).filter(|entry| !entry.is_empty()) {
            // Editors that escape a link twice leave `&amp;` in it.
            let entry = entry.strip_prefix("amp;").unwrap_or(entry);
            let (key, value) = entry.split_once('=').unwrap_or((entry, "1"));
            link.set(&decode(key), Some(decode(value)));
            if let Some(rule) = has_bare_plus.iter_mut().find(|rule| rule.0 == key) {
                rule.1 = value.contains('+') && !is_form_encoded(value);
            }
        }
        let doubtful: Vec<_> =
            has_bare_plus.iter().filter(|rule| rule.1).map(|rule| rule.0).collect();
        pair::settle_pluses(link, &doubtful)
    }

    /// The link that opens `pair` in Explore.
    pub fn explore(pair: &Pair) -> Self {
        Self::new(View::Explore).with_pair(&PairText::of(pair))
    }

    pub fn with_pair(self, text: &PairText) -> Self {
        PairKeys::from(text).onto(&self)
    }

    /// The pair, for a reader who would not see a message beside it: a bad value is refused.
    pub fn pair_text(&self) -> Result<PairText, Error> {
        match PairKeys::faults(self).first() {
            Some(fault) => Err(Error::new(fault.to_string())),
            None => Ok(PairKeys::of(self).text()),
        }
    }

    /// This link with some of its settings changed.
    pub fn edited<S: Settings>(&self, change: impl FnOnce(&mut S)) -> Self {
        let mut settings = S::of(self);
        change(&mut settings);
        settings.onto(self)
    }

    /// The values that its view cannot read, and so does without.
    pub fn faults(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        if let Some(name) = self.get(VIEW_KEY).filter(|name| View::named(name).is_none()) {
            faults.push(Fault { key: VIEW_KEY, value: name.into(), accepts: View::accepts() });
        }
        self.view.with_slots(&mut |slots| faults.append(&mut settings::read(slots, self)));
        faults
    }

    /// This link with only what could be read of its faulty values.
    pub fn mended(&self) -> Self {
        let mut link = self.clone();
        link.set(VIEW_KEY, None);
        self.view.with_slots(&mut |slots| {
            for (key, slot) in slots {
                if self.get(key).is_some_and(|text| slot.read(text).is_err()) {
                    link.set(key, slot.print());
                }
            }
        });
        link
    }

    /// The keys and texts of the rules whose pluses were read as spaces.
    pub fn spaced_rules(&self) -> impl Iterator<Item = (&str, &str)> {
        self.entries().filter(|entry| self.spaced.contains(&entry.0))
    }

    /// Every key and its value, as text.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.entries.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.entries().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    /// Sets the key, or removes it for `None`.
    fn set(&mut self, key: &str, value: Option<String>) {
        self.spaced.retain(|spaced| *spaced != key);
        match (self.entries.iter().position(|entry| entry.0 == key), value) {
            (Some(at), Some(value)) => self.entries[at].1 = value,
            (Some(at), None) => drop(self.entries.remove(at)),
            (None, value) => self.entries.extend(value.map(|value| (key.into(), value))),
        }
    }

    fn set_view(&mut self, name: &str) {
        let view = View::named(name.trim());
        self.view = view.unwrap_or_default();
        self.set(VIEW_KEY, (view.is_none() && !name.is_empty()).then(|| name.into()));
    }
}

/// How a link was spelled when it arrived is no part of what it is.
impl PartialEq for Link {
    fn eq(&self, other: &Self) -> bool {
        (self.view, &self.entries) == (other.view, &other.entries)
    }
}

/// Form encoding gives itself away by escaping the real pluses, or by leaving a plus where no
/// operator could stand.
fn is_form_encoded(text: &str) -> bool {
    ["%2B", "%2b", "+%E2%8A%95+", "%2C+"].iter().any(|sign| text.contains(sign))
}

fn decode(text: &str) -> String {
    let text = if is_form_encoded(text) { text.replace('+', " ") } else { text.into() };
    percent_decode_str(&text).decode_utf8_lossy().into()
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#/{}", self.view.name())?;
        for (i, (key, value)) in self.entries().enumerate() {
            let [key, value] = [key, value].map(|text| utf8_percent_encode(text, ESCAPED));
            write!(out, "{}{key}={value}", if i == 0 { '?' } else { '&' })?;
        }
        Ok(())
    }
}
