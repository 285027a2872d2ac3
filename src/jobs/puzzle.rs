//! Play's longer work: making puzzles, whose clues travel as text, and solving levels for the map.

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{Cell, Sliced};
use crate::game::fill::{Diagnosis, Fault, Generator, Recipe};
use crate::game::{Game, deal};
use crate::text::english;

/// More jumps than this would be a blot on the map.
const MOST_JUMPS: usize = 25;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Puzzles {
    /// So many, from consecutive seeds.
    Seeded(Recipe, usize),
    /// That of a day, counted from 1970.
    Daily(i32),
}

impl Job for Puzzles {
    type Output = Vec<String>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let generators = match self {
            Self::Seeded(recipe, count) => {
                (0..count as u64).map(|index| Generator::new(recipe.after(index))).collect()
            }
            Self::Daily(day) => Some(vec![Generator::daily(day)]),
        };
        generators.map(run).ok_or_else(|| Error::new(english!("play-no-such-puzzle")))
    }
}

fn run(mut generators: Vec<Generator>) -> Task<Vec<String>> {
    let mut clues = Vec::new();
    Box::new(move || {
        if let Some(found) = generators.get_mut(clues.len()).and_then(Generator::advance) {
            clues.push(found.to_string());
        }
        let done = clues.len() == generators.len();
        let progress = clues.len() as f64 / generators.len() as f64;
        Slice { progress, output: done.then(|| clues.clone()), done }
    })
}

/// Why deduction does not finish these clues.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Diagnose(pub String);

impl Job for Diagnose {
    type Output = Fault;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(match self.0.parse() {
            Ok(clues) => sliced(Diagnosis::new(clues), |fault| fault),
            Err(fault) => at_once(fault),
        })
    }
}

/// The loop that the first board of each of these levels ends on.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LevelLoops(pub Vec<usize>);

#[derive(Clone, Serialize, Deserialize)]
pub struct LevelLoop {
    pub level: usize,
    pub path: Vec<Cell>,
}

impl Job for LevelLoops {
    type Output = Vec<LevelLoop>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let (mut levels, mut loops) = (self.0, Vec::new());
        Ok(Box::new(move || {
            loops.extend(levels.pop().and_then(|level| {
                let mut picture = Game::solve(&deal(level, 0)?)?.picture;
                picture.path.truncate(MOST_JUMPS + 1);
                Some(LevelLoop { level, path: picture.path })
            }));
            let done = levels.is_empty();
            Slice { progress: 0.0, output: done.then(|| loops.clone()), done }
        }))
    }
}
