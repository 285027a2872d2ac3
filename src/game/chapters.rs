//! The numbered levels, and the chapters that put them in order.

use super::deal::{Codes, Plan};
use super::facts::{Joining, Kind};
use super::fill::{Grade, Recipe};
use super::tiles::Design;
use crate::core::dynamics::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbered {
    Dealt(Plan),
    Fill(Recipe),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    FirstJumps,
    NoLabelTwice,
    Traps,
    Joining,
    Scouting,
    Tours,
    Rules,
    /// Off the main path.
    SideTrips,
}

/// Each chapter's levels, in the order of play.
pub const CHAPTERS: [(Chapter, &[usize]); 8] = [
    (Chapter::FirstJumps, &[1, 2, 3]),
    (Chapter::NoLabelTwice, &[9, 17, 18, 19]),
    (Chapter::Traps, &[6, 7, 8]),
    (Chapter::Joining, &[20, 21, 22]),
    (Chapter::Scouting, &[4, 5, 15]),
    (Chapter::Tours, &[23, 24]),
    (Chapter::Rules, &[11, 25, 12, 13, 16]),
    (Chapter::SideTrips, &[10, 14]),
];

/// By number, from 1. Links and saved stars go by number, so each keeps its kind, and new levels
/// belong at the end.
pub const LEVELS: [Numbered; 25] = [
    follow((3, 2, [4173, 14001]), at(2, 1), true),
    follow((2, 3, [150, 90]), at(1, 2), true),
    follow((2, 4, [26010, 22185]), at(3, 4), false),
    Numbered::Dealt(Plan::Choose { side: 5 }),
    Numbered::Dealt(Plan::Choose { side: 7 }),
    Numbered::Dealt(Plan::Trap { side: 5 }),
    Numbered::Dealt(Plan::HiddenTrap { side: 5 }),
    Numbered::Dealt(Plan::HiddenTrap { side: 7 }),
    Numbered::Dealt(Plan::Back { pair: (2, 3, [90, 150]), start: at(2, 3) }),
    Numbered::Dealt(Plan::Back { pair: (2, 4, [22950, 22185]), start: at(5, 4) }),
    // 11
    Numbered::Dealt(Plan::WorkOut { pair: (2, 3, [90, 150]), cells: 2 }),
    tiles(Design { degree: 4, largest_tile: 3, maximal: false, is_top_shown: true }),
    tiles(Design { degree: 4, largest_tile: 4, maximal: true, is_top_shown: true }),
    Numbered::Dealt(Plan::Trap { side: 9 }),
    Numbered::Dealt(Plan::Choose { side: 9 }),
    tiles(Design { degree: 5, largest_tile: 4, maximal: true, is_top_shown: false }),
    fill(3, Grade::Easy),
    fill(4, Grade::Easy),
    fill(4, Grade::Medium),
    join(&[12, 2, 1, 1], Joining::Coloured),
    // 21
    join(&[9, 3, 2, 1, 1], Joining::Traced),
    Numbered::Dealt(Plan::JoinNeighbours { side: 5, swaps: 11 }),
    fill(4, Grade::Hard),
    fill(5, Grade::Hard),
    // x₁ + x₂x₃ + x₄ and x₁ + x₂ + x₂x₃ + x₄.
    Numbered::Dealt(Plan::WorkOut { pair: (2, 4, [38250, 26010]), cells: 1 }),
];

const fn at(row: u64, column: u64) -> Cell {
    Cell { row: row - 1, column: column - 1 }
}

const fn follow(pair: Codes, start: Cell, guide: bool) -> Numbered {
    Numbered::Dealt(Plan::Follow { pair, start, guide })
}

const fn tiles(design: Design) -> Numbered {
    Numbered::Dealt(Plan::Tiles(design))
}

const fn join(lengths: &'static [usize], joining: Joining) -> Numbered {
    Numbered::Dealt(Plan::Join { lengths, joining })
}

const fn fill(size: u8, grade: Grade) -> Numbered {
    Numbered::Fill(Recipe { size, grade, seed: 1 })
}

impl Numbered {
    pub fn kind(self) -> Kind {
        match self {
            Self::Dealt(plan) => plan.kind(),
            Self::Fill(_) => Kind::Fill,
        }
    }
}

/// The levels of the main path, in order.
pub fn main_path() -> Vec<usize> {
    let mut path = Vec::new();
    for (chapter, levels) in CHAPTERS {
        if chapter != Chapter::SideTrips {
            path.extend(levels);
        }
    }
    path
}

/// The level after this one, on the main path or among the side trips.
pub fn level_after(level: usize) -> Option<usize> {
    let path = match chapter_of(level) {
        (Chapter::SideTrips, levels) => levels.to_vec(),
        _ => main_path(),
    };
    path.get(path.iter().position(|&other| other == level)? + 1).copied()
}

pub fn chapter_of(level: usize) -> (Chapter, &'static [usize]) {
    CHAPTERS.into_iter().find(|chapter| chapter.1.contains(&level)).unwrap_or(CHAPTERS[0])
}
