//! All that a player can see of a round.

use super::{Move, Say};
use crate::game::build::{Rack, Strip, Switch};
use crate::game::fill::Keypad;
use crate::game::{LoopCount, Picture};

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// The one sentence above the board.
    pub sentence: Say,
    pub picture: Picture,
    /// Headers show only where a label names a place.
    pub has_headers: bool,
    /// How the round stands, in a few words.
    pub meter: Option<Say>,
    /// The cells that the player has visited, where those are the score.
    pub visited: Option<usize>,
    pub panel: Panel,
    pub buttons: Vec<Button>,
    /// The moves that a lesson or a shown hint asks for. Their controls stand out.
    pub cues: Vec<Move>,
}

/// What stands under the board.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Panel {
    #[default]
    Empty,
    Keypad(Keypad),
    /// From the longest down.
    Loops(Vec<LoopCount>),
    Window(Strip),
    Factors(Rack),
    Switches(Vec<Switch>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub label: Say,
    pub weight: Weight,
    /// `None` is disabled.
    pub action: Option<Move>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Strong,
    Soft,
    /// It skips what is left, and stands among the tools.
    Shortcut,
}

impl View {
    pub(in crate::game) fn new(sentence: Say, picture: Picture) -> Self {
        Self {
            sentence,
            picture,
            has_headers: true,
            meter: None,
            visited: None,
            panel: Panel::Empty,
            buttons: Vec::new(),
            cues: Vec::new(),
        }
    }

    pub(in crate::game) fn offer(&mut self, label: Say, weight: Weight, action: Option<Move>) {
        self.buttons.push(Button { label, weight, action });
    }
}
