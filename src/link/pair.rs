//! The keys that name a pair, which Explore and Play share.

use super::settings::settings;
use super::value::RuleText;
use super::{Link, Settings};
use crate::core::parse::PairText;

settings! {
    pub struct PairKeys {
        "q" => q: Option<u32>,
        "d" => diameter: Option<usize>,
        "f" => f: RuleText,
        "g" => g: RuleText,
        "mirrored" => mirrored: bool,
    }
}

impl PairKeys {
    /// Whether the link names a rule at all.
    pub fn is_given(&self) -> bool {
        self.f.0.is_some() || self.g.0.is_some()
    }

    pub fn text(&self) -> PairText {
        let [f, g] = [&self.f, &self.g].map(|rule| rule.0.as_deref().unwrap_or_default());
        let text = PairText::new(self.q.unwrap_or(2), f, g);
        PairText { diameter: self.diameter, mirrored: self.mirrored, ..text }
    }
}

impl From<&PairText> for PairKeys {
    fn from(text: &PairText) -> Self {
        let [f, g] = text.rules.clone().map(|rule| RuleText(Some(rule)));
        Self { q: Some(text.q), diameter: text.diameter, f, g, mirrored: text.mirrored }
    }
}

/// Forms and Python write the rule `1 0 1` as `1+0+1`, and people write the sum `x1+x3` in just
/// that way. So a bare plus in the rules of `keys` becomes a space only if more squares are Latin.
pub(super) fn settle_pluses(mut link: Link, keys: &[&'static str]) -> Link {
    if keys.is_empty() {
        return link;
    }
    let mut best = latin_squares(&link);
    let original = link.clone();
    for chosen in keys.chunks(1).chain((keys.len() > 1).then_some(keys)) {
        if best == 2 {
            break;
        }
        let mut spaced = original.clone();
        for key in chosen {
            spaced.set(key, original.get(key).map(|text| text.replace('+', " ")));
        }
        spaced.spaced = chosen.to_vec();
        let latin = latin_squares(&spaced);
        if latin > best {
            (link, best) = (spaced, latin);
        }
    }
    link
}

fn latin_squares(link: &Link) -> usize {
    let mut text = PairKeys::of(link).text();
    // A link may give one rule alone, in order to ask for its mates.
    if let Some(missing) = text.rules.iter().position(String::is_empty) {
        text.rules[missing] = text.rules[1 - missing].clone();
    }
    text.pair().map_or(0, |pair| pair.rules().iter().filter(|rule| rule.is_bipermutive()).count())
}
