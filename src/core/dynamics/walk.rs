//! Visits every state once, cycle by cycle, a slice at a time.

use super::{Bits, Jumper};

/// Jumps in one slice: a few milliseconds.
pub const SLICE: u32 = 1 << 17;

/// Jumps that are made before their states are marked.
const STRETCH: usize = 256;

pub struct Walk {
    path: [u32; STRETCH],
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
        Self { path: [0; STRETCH], jumper, seen, start: 0, at: 0, length: 0, visited: 0 }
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
        loop {
            if *budget == 0 {
                return Stop::Paused;
            }
            // Each jump waits for the last, but the marks do not. Kept apart, their cache misses overlap.
            let (path, mut at, mut count) = (&mut self.path, self.at, 0);
            while count < STRETCH && (count == 0 || at != self.start) {
                path[count] = at;
                at = self.jumper.jump(at);
                count += 1;
            }
            let mut i = 0;
            while i < count {
                if self.seen.contains(path[i] as usize) {
                    return Stop::Merged(path[i]);
                }
                self.seen.insert(path[i] as usize);
                visit(path[i]);
                i += 1;
            }
            (self.at, self.length) = (at, self.length + count as u32);
            *budget = budget.saturating_sub(count as u32);
            if at == self.start {
                break;
            }
        }
        let at = self.at;
        let length = std::mem::take(&mut self.length);
        self.visited += length as usize;
        self.start = self.seen.first_absent(at as usize) as u32;
        self.at = self.start;
        Stop::Closed { start: at, length }
    }
}
