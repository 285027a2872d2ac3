//! Explore's settings.

use std::str::FromStr;

use num_bigint::BigInt;

use super::View;
use super::pair::PairKeys;
use super::picture::{Camera, Measure, Show};
use super::settings::settings;
use super::value::{Accepts, Choice, Entered, Value};
use crate::core::Error;
use crate::core::dynamics::Cell;
use crate::core::parse::PairText;

/// The most digits in a number of jumps.
const JUMPS_DIGITS: usize = 1000;
/// The start that stands for a cell on the longest cycle.
const LONGEST: &str = "longest";

settings! {
    pub struct ExploreLink for View::Explore {
        ..pair: PairKeys,
        /// A cell, or `LONGEST`.
        "start" => start: Option<Entered<Cell>>,
        /// The step at which the path is paused, or from which it runs.
        "t" => jumps: Option<Entered<Jumps>>,
        "autoplay" => autoplay: bool,
        "speed" => speed: Option<Speed>,
        "show" => show: Option<Showing>,
        "zoom" => camera: Option<Camera>,
        /// The cycle length to light.
        "lit" => lit: Option<u128>,
        "count" => measure: Option<Measure>,
        "scale" => scale: Option<Scale>,
        /// Empty for all of them.
        "panels" => panels: Vec<Panel>,
        /// The tab that is open. Any further ones follow below it.
        "open" => open: Vec<Panel>,
        /// The rules cannot be edited.
        "lock" => lock: bool,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Rules,
    Board,
    SpaceTime,
    Jump,
    Verdict,
    Histogram,
    Cycles,
    Mates,
    Algebra,
    Diffusion,
    Keystream,
    Export,
    Cite,
}

/// How the cells are laid out and coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    Board(Show),
    Rings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Linear,
    Log,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Speed {
    JumpsPerSecond(u32),
    Fastest,
}

/// A number of jumps, which goes backwards if it is negative.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jumps(pub BigInt);

impl ExploreLink {
    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.is_empty() || self.panels.contains(&panel)
    }

    /// For a pair that the reader has chosen.
    pub fn picked(text: &PairText) -> Self {
        let mut link = Self::default();
        link.pick_pair(text);
        link
    }

    pub fn starts_on_longest(&self) -> bool {
        self.start.as_ref().is_some_and(|start| start.text().eq_ignore_ascii_case(LONGEST))
    }

    /// Whether this is an exercise, in which the reader is to find a cycle's length by walking it.
    pub fn hides_answer(&self) -> bool {
        let telling = [Panel::Verdict, Panel::Histogram, Panel::Cycles, Panel::Algebra];
        self.lock && !telling.into_iter().any(|panel| self.shows(panel))
    }

    /// Also drops the settings that mean nothing once the pair is another.
    pub fn set_pair(&mut self, text: &PairText) {
        self.pair = text.into();
        (self.start, self.jumps, self.lit, self.camera) = (None, None, None, None);
        self.autoplay = false;
    }

    /// As `set_pair`, for a pair that the reader has typed or chosen. That starts on its longest cycle.
    pub fn pick_pair(&mut self, text: &PairText) {
        self.set_pair(text);
        self.start = Some(Entered::new(LONGEST));
    }
}

impl Panel {
    pub fn title(self) -> &'static str {
        match self {
            Self::Rules => "Rule pair",
            Self::Board => "Board",
            Self::SpaceTime => "Space-time",
            Self::Jump => "This jump",
            Self::Verdict => "Verdict",
            Self::Histogram => "Cycle lengths",
            Self::Cycles => "Cycles",
            Self::Mates => "Mates",
            Self::Algebra => "Algebra",
            Self::Diffusion => "Diffusion and S-box",
            Self::Keystream => "Keystream",
            Self::Export => "Export",
            Self::Cite => "Cite",
        }
    }
}

impl Choice for Panel {
    const NAMES: &[(Self, &str)] = &[
        (Self::Rules, "rules"),
        (Self::Board, "board"),
        (Self::SpaceTime, "space-time"),
        (Self::Jump, "jump"),
        (Self::Verdict, "verdict"),
        (Self::Histogram, "histogram"),
        (Self::Cycles, "cycles"),
        (Self::Mates, "mates"),
        (Self::Algebra, "algebra"),
        (Self::Diffusion, "diffusion"),
        (Self::Keystream, "keystream"),
        (Self::Export, "export"),
        (Self::Cite, "cite"),
    ];
}

impl Default for Showing {
    fn default() -> Self {
        Self::Board(Show::default())
    }
}

impl Choice for Showing {
    const NAMES: &[(Self, &str)] = &[
        (Self::Board(Show::Superposed), "both"),
        (Self::Board(Show::F), "f"),
        (Self::Board(Show::G), "g"),
        (Self::Board(Show::Cycles), "cycles"),
        (Self::Rings, "rings"),
    ];
}

impl Choice for Measure {
    const NAMES: &[(Self, &str)] = &[(Self::Cells, "cells"), (Self::Cycles, "cycles")];
}

impl Choice for Scale {
    const NAMES: &[(Self, &str)] = &[(Self::Linear, "linear"), (Self::Log, "log")];
}

impl Value for Speed {
    fn accepts() -> Accepts {
        Accepts::Text("a whole number of jumps a second, or max")
    }

    fn read(text: &str) -> Option<Self> {
        if text.eq_ignore_ascii_case("max") {
            return Some(Self::Fastest);
        }
        text.parse().ok().filter(|&rate| rate > 0).map(Self::JumpsPerSecond)
    }

    fn print(&self) -> String {
        match self {
            Self::JumpsPerSecond(rate) => rate.to_string(),
            Self::Fastest => "max".into(),
        }
    }
}

impl Value for Camera {
    fn accepts() -> Accepts {
        Accepts::Text("a factor and a corner, as in 4,0.25,0.5")
    }

    fn read(text: &str) -> Option<Self> {
        Self::parse(text).filter(|_| text.split(',').count() <= 3)
    }

    fn print(&self) -> String {
        self.spelled().unwrap_or_else(|| "1".into())
    }
}

impl FromStr for Jumps {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // A mark may only part groups of three digits, or 1,5 would be read as 15.
        let is_grouped = text.split([',', ' ']).skip(1).all(|group| group.len() == 3);
        let digits = text.replace([',', ' ', '_'], "").replace('−', "-");
        let jumps = (is_grouped && digits.len() <= JUMPS_DIGITS).then(|| digits.parse().ok());
        jumps.flatten().map(Self).ok_or_else(|| {
            Error::new(
                "A step is a whole number of up to 1,000 digits, such as 1000000, or -5 to go back.",
            )
        })
    }
}
