//! Learn's settings.

use super::View;
use super::settings::settings;
use super::value::{Accepts, Value};

settings! {
    pub struct LearnLink for View::Learn {
        /// With `embed=1` it shows alone.
        "step" => topic: Option<Topic>,
    }
}

/// A step of Learn. Links name it by its word, or by its place in this list, counted from 1. So a
/// new topic goes at the end here, wherever it comes in the lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Jump,
    Latin,
    Orthogonal,
    Automaton,
    Square,
    Cycles,
    Polynomials,
    Cryptography,
    Symbols,
    Factors,
    Primitive,
    Bits,
    Ends,
    Pair,
    Perfect,
    Wider,
    Pattern,
}

const TOPICS: &[(Topic, &str)] = &[
    (Topic::Jump, "jump"),
    (Topic::Latin, "latin"),
    (Topic::Orthogonal, "orthogonal"),
    (Topic::Automaton, "automaton"),
    (Topic::Square, "square"),
    (Topic::Cycles, "cycles"),
    (Topic::Polynomials, "polynomials"),
    (Topic::Cryptography, "cryptography"),
    (Topic::Symbols, "symbols"),
    (Topic::Factors, "factors"),
    (Topic::Primitive, "primitive"),
    (Topic::Bits, "bits"),
    (Topic::Ends, "ends"),
    (Topic::Pair, "pair"),
    (Topic::Perfect, "perfect"),
    (Topic::Wider, "wider"),
    (Topic::Pattern, "pattern"),
];

impl Topic {
    pub fn name(self) -> &'static str {
        TOPICS[self as usize].1
    }
}

impl Value for Topic {
    fn accepts() -> Accepts {
        Accepts::NumberOr(TOPICS.iter().map(|topic| topic.1).collect())
    }

    fn read(text: &str) -> Option<Self> {
        let named = match text.parse::<usize>() {
            Ok(number) => TOPICS.get(number.checked_sub(1)?),
            Err(_) => TOPICS.iter().find(|topic| topic.1.eq_ignore_ascii_case(text)),
        };
        named.map(|topic| topic.0)
    }

    fn print(&self) -> String {
        self.name().into()
    }
}
