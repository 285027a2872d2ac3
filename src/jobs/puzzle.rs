//! Puzzles for "Fill the board". Their clues travel as text.

use super::{Reply, Slice, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::Sliced;
use crate::game::fill::{Diagnosis, Fault, Generator, Recipe};
use crate::text::fill as words;

/// So many puzzles, from consecutive seeds.
pub fn generate(recipe: Recipe, count: usize) -> Task {
    let mut generators = Vec::new();
    for index in 0..count {
        match Generator::new(recipe.after(index as u64)) {
            Some(generator) => generators.push(generator),
            None => return at_once(Reply::Refused(Error::new(words::IMPOSSIBLE))),
        }
    }
    run(generators)
}

pub fn daily(day: i32) -> Task {
    run(vec![Generator::daily(day)])
}

fn run(mut generators: Vec<Generator>) -> Task {
    let mut clues = Vec::new();
    Box::new(move || {
        if let Some(found) = generators.get_mut(clues.len()).and_then(Generator::advance) {
            clues.push(found.to_string());
        }
        let done = clues.len() == generators.len();
        let progress = clues.len() as f64 / generators.len() as f64;
        Slice { progress, reply: done.then(|| Reply::Clues(clues.clone())), done }
    })
}

/// Refuses clues that deduction does not finish, with the cause.
pub fn diagnose(clues: &str) -> Task {
    let refusal = |fault: Fault| Reply::Refused(Error::new(words::fault(fault)));
    match clues.parse() {
        Ok(clues) => sliced(Diagnosis::new(clues), refusal),
        Err(fault) => at_once(refusal(fault)),
    }
}
