//! A worksheet's settings.

use super::View;
use super::play::BoardSize;
use super::seed::Seed;
use super::settings::settings;
use crate::game::fill::Grade;

settings! {
    pub struct WorksheetLink for View::Worksheet {
        "size" => size: Option<BoardSize>,
        "grade" => grade: Option<Grade>,
        "seed" => seed: Option<Seed>,
        "count" => count: Option<usize>,
    }
}
