//! The pairs that the user has pinned, oldest first.

use serde::{Deserialize, Serialize};

use super::Stored;
use crate::core::parse::PairText;

/// Pairs are named as `PairText::of` gives them, so that equal pairs have equal texts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pins {
    pairs: Vec<Pin>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Pin {
    q: u32,
    d: Option<usize>,
    f: String,
    g: String,
}

impl Stored for Pins {
    const KEY: &str = "square-game.pins";
}

impl Pins {
    pub fn pairs(&self) -> Vec<PairText> {
        let text = |pin: &Pin| PairText { diameter: pin.d, ..PairText::new(pin.q, &pin.f, &pin.g) };
        self.pairs.iter().map(text).collect()
    }

    pub fn contains(&self, text: &PairText) -> bool {
        self.pairs.contains(&Pin::of(text))
    }

    pub fn set(&mut self, text: &PairText, is_pinned: bool) {
        let pin = Pin::of(text);
        self.pairs.retain(|other| *other != pin);
        self.pairs.extend(is_pinned.then_some(pin));
    }

    /// Pins a pair again in its old place: before the first of `later` that is still pinned.
    pub fn restore(&mut self, text: &PairText, later: &[PairText]) {
        self.set(text, false);
        let later: Vec<Pin> = later.iter().map(Pin::of).collect();
        let place = self.pairs.iter().position(|pin| later.contains(pin));
        self.pairs.insert(place.unwrap_or(self.pairs.len()), Pin::of(text));
    }
}

impl Pin {
    fn of(text: &PairText) -> Self {
        let [f, g] = text.rules.clone();
        Self { q: text.q, d: text.diameter, f, g }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn released_pins_open_whole_and_come_back_in_their_place() {
        let stored = include_str!("../../tests/released/documents/pins.json").trim();
        let mut pins = Pins::from_text(stored).unwrap();
        let pairs = pins.pairs();
        let first = PairText { diameter: Some(4), ..PairText::new(2, "21930", "42330") };
        assert_eq!((pairs.len(), &pairs[0], pairs[1].q), (2, &first, 3));
        pins.set(&first, false);
        assert!(!pins.contains(&first));
        pins.restore(&first, &pairs[1..]);
        let parsed = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        assert_eq!(parsed(&pins.to_text()), parsed(stored));
    }
}
