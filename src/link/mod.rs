//! Links: a view and its settings, kept in the fragment so that any static host can serve them.

pub mod message;

use std::fmt;
use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::core::Error;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b'-').remove(b'_');

/// No view has this many settings, and the rest of a longer link is ignored.
const KEY_LIMIT: usize = 200;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Play,
    Explore,
    Search,
    Lists,
    Learn,
}

/// A fragment such as `#/explore?f=150&g=90`. Every text parses; unknown keys are carried along.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub view: View,
    settings: Vec<(String, String)>,
}

impl View {
    pub const ALL: [Self; 5] = [Self::Play, Self::Explore, Self::Search, Self::Lists, Self::Learn];

    pub fn title(self) -> &'static str {
        ["Play", "Explore", "Search", "Lists", "Learn"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.title().eq_ignore_ascii_case(name))
    }

    pub fn name(self) -> String {
        self.title().to_ascii_lowercase()
    }
}

impl Link {
    pub fn new(view: View) -> Self {
        Self { view, settings: Vec::new() }
    }

    pub fn parse(fragment: &str) -> Self {
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let name = path.trim_matches(['#', '/', '!']);
        let view = View::named(name);
        let settings = query.split('&').take(KEY_LIMIT).filter(|setting| !setting.is_empty());
        settings.fold(Self::new(view.unwrap_or_default()), |link, setting| {
            // Editors that escape a link twice leave `&amp;` in it.
            let setting = setting.strip_prefix("amp;").unwrap_or(setting);
            let (key, value) = setting.split_once('=').unwrap_or((setting, "1"));
            link.with(&decode(key), decode(value))
        })
    }

    /// The link that opens `pair` in Explore.
    pub fn explore(pair: &Pair) -> Self {
        Self::new(View::Explore).with_pair(&PairText::of(pair))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.settings().find(|setting| setting.0 == key).map(|setting| setting.1)
    }

    pub fn flag(&self, key: &str) -> bool {
        self.get(key).is_some_and(|value| !["0", "false", "no", "off"].contains(&value))
    }

    /// A setting that is present and well formed.
    pub fn value<T: FromStr>(&self, key: &str) -> Option<T> {
        self.get(key)?.trim().parse().ok()
    }

    /// A whole number, where silently falling back to a default would give a wrong result.
    pub fn number(&self, key: &str) -> Result<Option<u32>, Error> {
        let bad = || {
            Error::new(format!(
                "The link's {key} is not a whole number in range. Correct it, or leave it out."
            ))
        };
        self.get(key)
            .filter(|text| !text.is_empty())
            .map(|_| self.value(key).ok_or_else(bad))
            .transpose()
    }

    pub fn settings(&self) -> impl Iterator<Item = (&str, &str)> {
        self.settings.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn with(self, key: &str, value: impl ToString) -> Self {
        self.with_some(key, Some(value.to_string()))
    }

    /// Sets the key, or removes it for `None`.
    pub fn with_some(mut self, key: &str, value: Option<String>) -> Self {
        match (self.settings.iter().position(|setting| setting.0 == key), value) {
            (Some(at), Some(value)) => self.settings[at].1 = value,
            (Some(at), None) => drop(self.settings.remove(at)),
            (None, value) => self.settings.extend(value.map(|value| (key.into(), value))),
        }
        self
    }

    pub fn with_flag(self, key: &str, on: bool) -> Self {
        self.with_some(key, on.then(|| "1".into()))
    }

    pub fn without(self, keys: &[&str]) -> Self {
        keys.iter().fold(self, |link, key| link.with_some(key, None))
    }

    /// This link with `other`'s values for the given keys.
    pub fn keeping(self, keys: &[&str], other: &Self) -> Self {
        keys.iter().fold(self, |link, key| link.with_some(key, other.get(key).map(String::from)))
    }

    pub fn with_pair(self, text: &PairText) -> Self {
        self.with("q", text.q)
            .with_some("d", text.diameter.map(|d| d.to_string()))
            .with("f", &text.rules[0])
            .with("g", &text.rules[1])
            .with_flag("mirrored", text.mirrored)
    }

    pub fn has_pair(&self) -> bool {
        self.get("f").is_some() || self.get("g").is_some()
    }

    pub fn pair_text(&self) -> Result<PairText, Error> {
        Ok(PairText {
            rules: ["f", "g"].map(|key| self.get(key).unwrap_or_default().into()),
            q: self.number("q")?.unwrap_or(2),
            diameter: self.number("d")?.map(|d| d as usize),
            mirrored: self.flag("mirrored"),
        })
    }
}

/// A plus typed into a link is a plus. Form encoding, which gives itself away by escaping the
/// real ones or by having no operator to stand for, uses it for a space.
fn decode(text: &str) -> String {
    let form_encoded =
        text.contains("%2B") || text.contains("+%E2%8A%95+") || text.contains("%2C+");
    let text = if form_encoded { text.replace('+', " ") } else { text.into() };
    percent_decode_str(&text).decode_utf8_lossy().into()
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#/{}", self.view.name())?;
        for (i, (key, value)) in self.settings().enumerate() {
            let [key, value] = [key, value].map(|text| utf8_percent_encode(text, ESCAPED));
            write!(out, "{}{key}={value}", if i == 0 { '?' } else { '&' })?;
        }
        Ok(())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::core::random::seeded;

    #[test]
    fn links_name_a_view_and_a_pair() {
        let link = Link::parse("#/explore?q=2&d=4&f=26010&amp;g=22185&start=1,1&embed=0&new=1");
        assert_eq!(
            (link.view, link.get("start"), link.flag("embed")),
            (View::Explore, Some("1,1"), false)
        );
        assert_eq!(
            link.pair_text(),
            Ok(PairText { diameter: Some(4), ..PairText::new(2, "26010", "22185") })
        );
        assert_eq!(Link::parse("").view, View::Play);
        assert!(Link::parse("#/explore?q=three").pair_text().is_err());
    }

    #[test]
    fn a_plus_is_a_plus_unless_the_link_is_form_encoded() {
        assert_eq!(Link::parse("?f=x1+x3").get("f"), Some("x1+x3"));
        assert_eq!(Link::parse("?f=x1+%2B+x3").get("f"), Some("x1 + x3"));
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn printing_then_parsing_gives_the_link_back(fragment in "[#/?&=%+2Bamp;é ]{0,20}", value in ".{0,12}") {
            let link = Link::parse(&fragment).with("f", value);
            prop_assert_eq!(Link::parse(&link.to_string()), link);
        }
    }
}
