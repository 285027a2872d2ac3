//! Puzzles for "Fill the board". Their clues travel as text.

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::Sliced;
use crate::game::fill::{Diagnosis, Generator, Recipe};
use crate::text::fill as words;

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
        generators.map(run).ok_or_else(|| Error::new(words::IMPOSSIBLE))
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
    type Output = String;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(match self.0.parse() {
            Ok(clues) => sliced(Diagnosis::new(clues), words::fault),
            Err(fault) => at_once(words::fault(fault)),
        })
    }
}
