//! Visits every state once, cycle by cycle, a slice at a time.

use super::{Bits, Jumper};

/// Jumps in one slice: a few milliseconds.
pub const SLICE: u32 = 1 << 17;

pub struct Walk {
    jumper: Jumper,
    seen: Bits,
    start: u32,
    at: u32,
    length: u32,
    visited: usize,
}

pub enum Stop {
    /// The cycle through `start` is complete.
    Closed {
        start: u32,
        length: u32,
    },
    /// Two states lead to this one, so the jump is no permutation.
    Merged(u32),
    Paused,
    Finished,
}

impl Walk {
    pub fn new(jumper: Jumper) -> Self {
        let seen = Bits::new(jumper.states());
        Self { jumper, seen, start: 0, at: 0, length: 0, visited: 0 }
    }

    pub fn jumper(&self) -> &Jumper {
        &self.jumper
    }

    pub fn progress(&self) -> f64 {
        (self.visited + self.length as usize) as f64 / self.jumper.states() as f64
    }

    /// Walks until something happens or `budget` runs out, showing each state to `visit`.
    pub fn run(&mut self, budget: &mut u32, mut visit: impl FnMut(u32)) -> Stop {
        if self.visited == self.jumper.states() {
            return Stop::Finished;
        }
        let (mut at, mut left) = (self.at, *budget);
        while left > 0 && !self.seen.contains(at as usize) {
            self.seen.insert(at as usize);
            visit(at);
            at = self.jumper.jump(at);
            left -= 1;
        }
        self.length += std::mem::replace(budget, left) - left;
        self.at = at;
        if !self.seen.contains(at as usize) {
            return Stop::Paused;
        }
        if at != self.start {
            return Stop::Merged(at);
        }
        let length = std::mem::take(&mut self.length);
        self.visited += length as usize;
        self.start = self.seen.first_absent(at as usize) as u32;
        self.at = self.start;
        Stop::Closed { start: at, length }
    }
}
