//! The path from one start: its length, and the cell at any step.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::algebra::{Block, order_of};
use super::walk::SLICE;
use super::{Bits, Cell, Jumper, Pair, Sliced};
use crate::core::algebra::{Poly, Quotient};
use crate::core::{Error, Random};

/// A walked path keeps one state in this many, a power of two, so that any other is a short walk away.
const STRIDE: u32 = 256;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Orbit {
    pub start: Cell,
    /// The jumps before the path enters its loop: 0 whenever the pair is orthogonal.
    pub tail: u128,
    pub period: u128,
    route: Route,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Route {
    /// The least polynomial in the jump that sends the start to zero.
    Recurrence(Poly),
    Milestones(Vec<u32>),
}

impl Orbit {
    pub fn of(pair: &Pair, start: Cell) -> Self {
        Tracing::new(pair, start).finish()
    }

    /// The number of different cells on the path.
    pub fn length(&self) -> u128 {
        self.tail + self.period
    }

    /// The first step at which the path is where it is at `step`.
    pub fn reduce(&self, step: u128) -> u128 {
        step.checked_sub(self.tail).map_or(step, |looped| self.tail + looped % self.period)
    }

    /// As `reduce`, for a step of any size. A negative step goes back round the cycle.
    pub fn reduce_signed(&self, step: &BigInt) -> Result<u128, Error> {
        if step.sign() == Sign::Minus && self.tail > 0 {
            return Err(Error::new(
                "This start is on no cycle, so there is no way back. Use a step of 0 or more.",
            ));
        }
        let looped = (step - self.tail).mod_floor(&self.period.into()) + self.tail;
        let early = u128::try_from(step).ok().filter(|&step| step < self.tail);
        Ok(early.or(u128::try_from(looped).ok()).unwrap_or(0))
    }

    /// The cell after `step` jumps, in O(log step).
    pub fn position(&self, pair: &Pair, step: u128) -> Cell {
        let step = self.reduce(step);
        match &self.route {
            Route::Milestones(states) => {
                let from = pair.cell_at(states[(step / u128::from(STRIDE)) as usize].into());
                (0..step % u128::from(STRIDE)).fold(from, |cell, _| pair.jump(cell))
            }
            Route::Recurrence(recurrence) => {
                let field = pair.alphabet().field().expect("only an affine pair has a recurrence");
                let weights = Quotient::new(recurrence, field).pow(&Poly::x(), step);
                let mut state = pair.state(self.start);
                let mut sum = vec![0; state.len()];
                for &weight in weights.coefficients() {
                    field.add_scaled(&mut sum, weight, &state);
                    state = pair.next_state(&state);
                }
                pair.cell_of(&sum)
            }
        }
    }

    fn by_algebra(pair: &Pair, start: Cell) -> Option<Self> {
        let field = pair.alphabet().field()?;
        let vector = [pair.state(start), vec![1]].concat();
        let recurrence = pair.homogeneous()?.transposed().annihilator(&vector, field);
        let tail = recurrence.coefficients().iter().take_while(|&&c| c == 0).count();
        let factors = Poly::new(recurrence.coefficients()[tail..].to_vec()).factor(field);
        let blocks: Vec<Block> =
            factors.into_iter().map(|(p, e)| Block::new(p, e, field)).collect();
        let period = order_of(&blocks, field)?;
        Some(Self { start, tail: tail as u128, period, route: Route::Recurrence(recurrence) })
    }
}

/// Makes an `Orbit`: by algebra where the pair allows it, and otherwise by walking.
pub struct Tracing {
    pair: Pair,
    start: Cell,
    walk: Option<(Jumper, Bits)>,
    at: u32,
    steps: u32,
    milestones: Vec<u32>,
}

impl Tracing {
    pub fn new(pair: &Pair, start: Cell) -> Self {
        let walk = pair.sylvester().is_none().then(|| Jumper::new(pair)).flatten().map(|jumper| {
            let seen = Bits::new(jumper.states());
            (jumper, seen)
        });
        let at = pair.index(start) as u32;
        Self { pair: pair.clone(), start, walk, at, steps: 0, milestones: Vec::new() }
    }
}

impl Sliced for Tracing {
    type Output = Orbit;

    fn advance(&mut self) -> Option<Orbit> {
        let Some((jumper, seen)) = &mut self.walk else {
            return Orbit::by_algebra(&self.pair, self.start);
        };
        let pause = self.steps + SLICE;
        while self.steps < pause {
            if seen.contains(self.at as usize) {
                let path = std::iter::successors(Some(jumper.index(self.start)), |&s| {
                    Some(jumper.jump(s))
                });
                let tail = path.take_while(|&state| state != self.at).count() as u128;
                let route = Route::Milestones(std::mem::take(&mut self.milestones));
                return Some(Orbit {
                    start: self.start,
                    tail,
                    period: u128::from(self.steps) - tail,
                    route,
                });
            }
            if self.steps & (STRIDE - 1) == 0 {
                self.milestones.push(self.at);
            }
            seen.insert(self.at as usize);
            self.at = jumper.jump(self.at);
            self.steps += 1;
        }
        None
    }

    fn progress(&self) -> f64 {
        f64::from(self.steps) / self.pair.last_state() as f64
    }
}

/// A cell of exactly this period in a linear or affine pair, found without walking: a random
/// state among those that `period` jumps leave in place often has no shorter period.
pub fn start_with_period(pair: &Pair, period: u128) -> Option<Cell> {
    let (field, matrix) = (pair.alphabet().field()?, pair.homogeneous()?);
    let characteristic = matrix.characteristic(field);
    let returns =
        Quotient::new(&characteristic, field).pow(&Poly::x(), period).sub(&Poly::one(), field);
    let basis = matrix.evaluate(&returns.gcd(&characteristic, field), field).kernel(field);
    let mut random = Random::new(0);
    (0..2000).find_map(|_| {
        let mut vector = vec![0; matrix.size()];
        for direction in &basis {
            field.add_scaled(&mut vector, random.below(field.order() as usize) as u8, direction);
        }
        let scale = field.inv(vector.pop().filter(|&layer| layer != 0)?);
        vector.iter_mut().for_each(|cell| *cell = field.mul(*cell, scale));
        Some(pair.cell_of(&vector)).filter(|&cell| Orbit::of(pair, cell).period == period)
    })
}
