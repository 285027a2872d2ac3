//! Play's settings.

use super::View;
use super::day::Day;
use super::pair::PairKeys;
use super::seed::Seed;
use super::settings::settings;
use super::value::Choice;
use crate::core::dynamics::Cell;
use crate::game::Size;

settings! {
    pub struct PlayLink for View::Play {
        ..pair: PairKeys,
        "level" => level: Option<usize>,
        "mode" => mode: Option<Mode>,
        "start" => start: Option<Cell>,
        "scouts" => scouts: Option<usize>,
        "goal" => goal: Option<Goal>,
        "size" => size: Option<Size>,
        "seed" => seed: Option<Seed>,
        "day" => day: Option<Day>,
        /// This level only.
        "lock" => lock: bool,
    }
}

/// The kind of level to make of a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Follow,
    Choose,
    Trap,
    Back,
    Build,
}

/// What a pair that is being built must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Orthogonal,
    Maximal,
}

impl Choice for Mode {
    const NAMES: &[(Self, &str)] = &[
        (Self::Follow, "follow"),
        (Self::Choose, "choose"),
        (Self::Trap, "trap"),
        (Self::Back, "back"),
        (Self::Build, "build"),
    ];
}

impl Choice for Goal {
    const NAMES: &[(Self, &str)] = &[(Self::Orthogonal, "orthogonal"), (Self::Maximal, "maximal")];
}

impl Choice for Size {
    const NAMES: &[(Self, &str)] =
        &[(Self::Small, "small"), (Self::Medium, "medium"), (Self::Large, "large")];
}
