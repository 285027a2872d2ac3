//! The numbered levels, and the chapters that put them in order.

use super::deal::{Codes, Plan};
use crate::core::dynamics::Cell;
use crate::game::build::Design;
use crate::game::fill::{Grade, Topic};
use crate::game::join::Joining;
use crate::game::shell::{Kind, Say, say};

#[derive(Clone, Copy)]
pub struct Chapter {
    /// Its name, and the idea that it teaches.
    pub words: fn() -> [Say; 2],
    /// Its levels on the main path, in the order of play.
    pub path: &'static [usize],
    /// Repeats and drills.
    pub side_trips: &'static [usize],
}

pub const CHAPTERS: [Chapter; 7] = [
    chapter(|| [say!("play-jumps"), say!("play-jumps-idea")], &[1], &[2, 3, 9, 10]),
    chapter(|| [say!("play-loops"), say!("play-loops-idea")], &[20, 30, 22], &[21]),
    chapter(|| [say!("play-labels"), say!("play-labels-idea")], &[26, 27, 17, 18], &[19]),
    chapter(|| [say!("play-tours"), say!("play-tours-idea")], &[28, 29], &[23, 24]),
    chapter(|| [say!("play-traps"), say!("play-traps-idea")], &[7, 8], &[6, 14]),
    chapter(|| [say!("play-scouting"), say!("play-scouting-idea")], &[4, 5], &[15]),
    chapter(|| [say!("play-rules"), say!("play-rules-idea")], &[31, 12, 13], &[11, 25, 16]),
];

/// The levels whose first board teaches something new, by one move.
pub(super) const TAUGHT: [usize; 13] = [9, 20, 30, 26, 27, 17, 19, 28, 7, 4, 31, 12, 11];

/// By number, from 1. Links, stars and stored rounds go by number, so each keeps its boards, and new
/// levels belong at the end.
pub const LEVELS: [Plan; 31] = [
    follow((3, 2, [4173, 14001]), at(2, 1), true),
    follow((2, 3, [150, 90]), at(1, 2), true),
    follow((2, 4, [26010, 22185]), at(3, 4), false),
    Plan::Choose { side: 5 },
    Plan::Choose { side: 7 },
    Plan::Trap { side: 5 },
    Plan::HiddenTrap { side: 5 },
    Plan::HiddenTrap { side: 7 },
    Plan::Back { pair: (2, 3, [90, 150]), start: at(2, 3) },
    Plan::Back { pair: (2, 4, [22950, 22185]), start: at(5, 4) },
    // 11
    Plan::WorkOut { pair: (2, 3, [90, 150]), cells: 2 },
    Plan::Factors(Design { degree: 4, largest_tile: 3, maximal: false, is_top_shown: true }),
    Plan::Factors(Design { degree: 4, largest_tile: 4, maximal: true, is_top_shown: true }),
    Plan::Trap { side: 9 },
    Plan::Choose { side: 9 },
    Plan::Factors(Design { degree: 5, largest_tile: 4, maximal: true, is_top_shown: false }),
    Plan::Fill { size: 3, grade: Grade::Easy },
    Plan::Fill { size: 4, grade: Grade::Easy },
    Plan::Fill { size: 4, grade: Grade::Medium },
    Plan::Join { lengths: &[12, 2, 1, 1], joining: Joining::Coloured },
    // 21
    Plan::Join { lengths: &[9, 3, 2, 1, 1], joining: Joining::Traced },
    Plan::JoinNeighbours { side: 5, swaps: 11 },
    Plan::Fill { size: 4, grade: Grade::Hard },
    Plan::Fill { size: 5, grade: Grade::Hard },
    // x₁ + x₂x₃ + x₄ and x₁ + x₂ + x₂x₃ + x₄.
    Plan::WorkOut { pair: (2, 4, [38250, 26010]), cells: 1 },
    Plan::FillExercise { size: 4, topic: Topic::Tops, missing: 6 },
    Plan::FillExercise { size: 4, topic: Topic::Bottoms, missing: 9 },
    Plan::FillExercise { size: 4, topic: Topic::Tour, missing: 14 },
    Plan::FillExercise { size: 5, topic: Topic::Tour, missing: 25 },
    Plan::JoinNeighbours { side: 4, swaps: 7 },
    // 31
    Plan::Switches { pair: (2, 3, [150, 90]), boards: 6 },
];

const fn chapter(
    words: fn() -> [Say; 2],
    path: &'static [usize],
    side_trips: &'static [usize],
) -> Chapter {
    Chapter { words, path, side_trips }
}

const fn at(row: u64, column: u64) -> Cell {
    Cell { row: row - 1, column: column - 1 }
}

const fn follow(pair: Codes, start: Cell, guide: bool) -> Plan {
    Plan::Follow { pair, start, guide }
}

impl Chapter {
    /// The path, and then the side trips.
    pub fn levels(self) -> impl Iterator<Item = usize> {
        self.path.iter().chain(self.side_trips).copied()
    }
}

/// A level's chapter, and its number there, from 1.
pub fn chapter_of(level: usize) -> (Chapter, usize) {
    let place =
        |chapter: Chapter| Some((chapter, 1 + chapter.levels().position(|it| it == level)?));
    CHAPTERS.into_iter().find_map(place).unwrap_or((CHAPTERS[0], 1))
}

fn main_path() -> impl Iterator<Item = usize> {
    CHAPTERS.into_iter().flat_map(|chapter| chapter.path).copied()
}

/// The next on the main path. A side trip leads to its chapter's others first.
pub fn level_after(level: usize) -> Option<usize> {
    let (chapter, number) = chapter_of(level);
    let next_trip = chapter.levels().nth(number).filter(|_| number > chapter.path.len());
    let last_on_path = chapter.path[number.min(chapter.path.len()) - 1];
    next_trip.or_else(|| main_path().skip_while(|&other| other != last_on_path).nth(1))
}

/// The first level of the main path that is not done, unless the player has stopped short of it on a
/// run of side trips. `None` once the whole path is done.
pub fn level_to_resume(is_done: impl Fn(usize) -> bool) -> Option<usize> {
    let next = main_path().find(|&level| !is_done(level))?;
    let furthest = CHAPTERS.into_iter().flat_map(Chapter::levels).filter(|&it| is_done(it)).last();
    let onward = furthest.and_then(level_after).filter(|&level| {
        let (chapter, _) = chapter_of(level);
        chapter.side_trips.contains(&level) && chapter.path.iter().all(|&it| is_done(it))
    });
    onward.or(Some(next))
}

/// The levels that teach all that a day's board of this kind needs at first.
pub fn lesson_for(kind: Kind) -> &'static [usize] {
    if kind == Kind::Fill { &[26, 27, 17] } else { &[20, 30] }
}
