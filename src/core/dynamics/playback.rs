//! Where a trajectory stands: its cell, its latest jumps and the cells that it has visited.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Bits, Cell, Jumper, Orbit, Pair};

/// The jumps that are kept to be drawn.
const TRAIL: usize = 5;
/// The most cells marked or unmarked in one call, so that a long seek never holds up a frame.
const MARKS_AT_ONCE: u32 = 1 << 16;
/// Steps that are simply walked: from a landmark, or while the orbit is still being worked out.
const WALKED_STEPS: u128 = 1000;

pub struct Playback {
    pair: Pair,
    start: Cell,
    jumper: Option<Rc<Jumper>>,
    step: u128,
    trail: Vec<Cell>,
    visited: Rc<RefCell<Bits>>,
    /// The path's first so many cells are in `visited`.
    marked: u32,
    /// A step a little before `marked`, and its state. It saves asking the orbit, which is slow.
    landmark: (u32, u32),
}

impl Playback {
    pub fn new(pair: &Pair, jumper: Option<Rc<Jumper>>, start: Cell) -> Self {
        let visited =
            RefCell::new(Bits::new(jumper.as_ref().map_or(0, |jumper| jumper.states()))).into();
        let landmark = (0, jumper.as_ref().map_or(0, |jumper| jumper.index(start)));
        let (pair, trail) = (pair.clone(), vec![start]);
        Self { pair, start, jumper, step: 0, trail, visited, marked: 0, landmark }
    }

    pub fn step(&self) -> u128 {
        self.step
    }

    pub fn cell(&self) -> Cell {
        self.trail[self.trail.len() - 1]
    }

    pub fn trail(&self) -> &[Cell] {
        &self.trail
    }

    /// The visited cells, and how many there are.
    pub fn visited(&self) -> (Rc<RefCell<Bits>>, u32) {
        (self.visited.clone(), self.marked)
    }

    /// Moves to `step`. Returns false while `visited` lags behind; call again until it does not.
    pub fn seek(&mut self, step: u128, orbit: Option<&Orbit>) -> bool {
        if orbit.is_none() && step > WALKED_STEPS {
            return true;
        }
        let is_marked = orbit.is_none_or(|orbit| self.mark(step.min(orbit.length()), orbit));
        if step < self.step || step - self.step > TRAIL as u128 {
            self.step = step.saturating_sub(TRAIL as u128);
            self.trail = vec![self.position(self.step, orbit)];
        }
        while self.step < step {
            self.trail.push(self.jump(self.cell()));
            self.trail.drain(..self.trail.len().saturating_sub(TRAIL + 1));
            self.step += 1;
        }
        is_marked
    }

    fn jump(&self, cell: Cell) -> Cell {
        self.jumper.as_ref().map_or_else(|| self.pair.jump(cell), |jumper| jumper.label(cell))
    }

    fn position(&self, step: u128, orbit: Option<&Orbit>) -> Cell {
        let walk = |from: Cell, jumps: u128| (0..jumps).fold(from, |cell, _| self.jump(cell));
        match (&self.jumper, step.checked_sub(self.landmark.0.into()), orbit) {
            (Some(jumper), Some(jumps @ ..=WALKED_STEPS), _) => {
                walk(jumper.cell(self.landmark.1), jumps)
            }
            (.., Some(orbit)) => orbit.position(&self.pair, step),
            _ => walk(self.start, step),
        }
    }

    /// Brings `visited` nearer to holding the path's first `wanted` cells, and returns whether it does.
    /// Inlined into a view, its loop runs short of registers.
    #[inline(never)]
    fn mark(&mut self, wanted: u128, orbit: &Orbit) -> bool {
        let Some(jumper) = self.jumper.as_deref() else { return true };
        let (wanted, mut visited) = (wanted as u32, self.visited.borrow_mut());
        if wanted < self.marked / 2 {
            (*visited, self.marked) = (Bits::new(jumper.states()), 0);
        }
        let reached =
            wanted.clamp(self.marked.saturating_sub(MARKS_AT_ONCE), self.marked + MARKS_AT_ONCE);
        let (mut step, end) = (reached.min(self.marked), reached.max(self.marked));
        if step < end {
            let mut state = jumper.index(self.position(step.into(), Some(orbit)));
            let (visited, is_forwards): (&mut Bits, _) = (&mut visited, reached > self.marked);
            while step < end {
                if step + TRAIL as u32 == reached {
                    self.landmark = (step, state);
                }
                if is_forwards {
                    visited.insert(state as usize)
                } else {
                    visited.remove(state as usize)
                }
                (step, state) = (step + 1, jumper.jump(state));
            }
        }
        self.marked = reached;
        reached == wanted
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::Random;
    use crate::core::parse::PairText;

    #[test]
    fn any_order_of_seeks_matches_walking_from_the_start() {
        let mut random = Random::new(5);
        for (f, g) in [("26010", "22185"), ("150", "30"), ("X^7 + X^4 + 1", "X^7 + X^6 + X^4 + 1")]
        {
            let pair = PairText::new(2, f, g).pair().unwrap();
            let (jumper, start) =
                (Rc::new(Jumper::new(&pair).unwrap()), Cell { row: 2, column: 1 });
            let orbit = Orbit::of(&pair, start);
            let mut playback = Playback::new(&pair, Some(jumper.clone()), start);
            for _ in 0..40 {
                let step = random.below(orbit.length() as usize + 1);
                while !playback.seek(step as u128, Some(&orbit)) {}
                let path: Vec<Cell> = std::iter::successors(Some(start), |&c| Some(pair.jump(c)))
                    .take(step + 1)
                    .collect();
                let mut visited = Bits::new(jumper.states());
                path[..step].iter().for_each(|&cell| visited.insert(jumper.index(cell) as usize));
                assert_eq!(playback.trail(), &path[step.saturating_sub(TRAIL)..]);
                assert_eq!(*playback.visited().0.borrow(), visited);
            }
        }
    }
}
