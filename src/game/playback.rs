//! Where a trajectory stands: its cell, its latest jumps and the cells that it has visited.

use std::cell::RefCell;
use std::rc::Rc;

use crate::core::dynamics::{Bits, Cell, Jumper, Orbit, Pair};

/// The jumps that keep their arrows.
pub const ARROWS: usize = 5;
/// The most cells marked or unmarked in one call, so that a long seek never holds up a frame.
const MARKS_AT_ONCE: u32 = 1 << 18;
/// Steps that are simply walked while the orbit is still being worked out.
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
}

impl Playback {
    pub fn new(pair: &Pair, jumper: Option<Rc<Jumper>>, start: Cell) -> Self {
        let visited =
            RefCell::new(Bits::new(jumper.as_ref().map_or(0, |jumper| jumper.states()))).into();
        Self { pair: pair.clone(), start, jumper, step: 0, trail: vec![start], visited, marked: 0 }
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
        let (pair, start) = (&self.pair, self.start);
        let position = |step: u128| match orbit {
            Some(orbit) => orbit.position(pair, step),
            None => (0..step).fold(start, |cell, _| pair.jump(cell)),
        };
        if step < self.step || step - self.step > ARROWS as u128 {
            self.step = step.saturating_sub(ARROWS as u128);
            self.trail = vec![position(self.step)];
        }
        while self.step < step {
            self.trail.push(pair.jump(self.cell()));
            self.trail.drain(..self.trail.len().saturating_sub(ARROWS + 1));
            self.step += 1;
        }
        let (Some(jumper), Some(orbit)) = (&self.jumper, orbit) else { return true };
        let (wanted, mut visited) = (step.min(orbit.length()) as u32, self.visited.borrow_mut());
        if wanted < self.marked / 2 {
            (*visited, self.marked) = (Bits::new(jumper.states()), 0);
        }
        let reached =
            wanted.clamp(self.marked.saturating_sub(MARKS_AT_ONCE), self.marked + MARKS_AT_ONCE);
        if reached != self.marked {
            let mut state = jumper.index(position(reached.min(self.marked).into()));
            let (visited, jumper, mut left): (&mut Bits, &Jumper, _) =
                (&mut visited, jumper, reached.abs_diff(self.marked));
            while left > 0 {
                left -= 1;
                if reached > self.marked {
                    visited.insert(state as usize)
                } else {
                    visited.remove(state as usize)
                }
                state = jumper.jump(state);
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
                assert_eq!(playback.trail(), &path[step.saturating_sub(ARROWS)..]);
                assert_eq!(*playback.visited().0.borrow(), visited);
            }
        }
    }
}
