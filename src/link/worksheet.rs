//! A worksheet's settings.

use super::View;
use super::play::BoardSize;
use super::seed::Seed;
use super::settings::settings;
use super::value::{Accepts, Slot, Value};
use crate::game::fill::Grade;

settings! {
    pub struct WorksheetLink for View::Worksheet {
        "size" => size: Option<BoardSize>,
        "grade" => grade: Option<Grade>,
        "seed" => seed: Option<Seed>,
        "count" => count: Option<usize>,
        /// By default only a worksheet that is neither locked nor embedded has them.
        "answers" => answers: Option<Switch>,
        /// A handout, which can only be printed.
        "lock" => lock: bool,
    }
}

/// A flag for which having no value is not the same as being off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Switch(pub bool);

impl Value for Switch {
    fn accepts() -> Accepts {
        Accepts::Flag
    }

    fn read(text: &str) -> Option<Self> {
        let mut is_on = false;
        is_on.read(text).ok().map(|()| Self(is_on))
    }

    fn print(&self) -> String {
        u8::from(self.0).to_string()
    }
}
