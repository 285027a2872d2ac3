//! The paths and cycles that a board shows.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::analyse::is_quickly_analysed;
use super::{Job, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{
    Bits, Cell, Covering, CycleMap, Jumper, Mapping, Orbit, Pair, Tracing, start_with_period,
};

/// A board with fewer cells is walked in a moment.
const SMALL_BOARD: u128 = 1 << 16;

/// The path from a start.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Trace(pub Pair, pub Cell);

impl Job for Trace {
    type Output = Rc<Orbit>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(sliced(Tracing::new(&self.0, self.1), Rc::new))
    }

    fn is_small(&self) -> bool {
        is_quickly_analysed(&self.0)
    }
}

/// Every cell's cycle.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MapCycles(pub Pair);

impl Job for MapCycles {
    type Output = Option<Rc<CycleMap>>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(match Jumper::new(&self.0) {
            Some(jumper) => sliced(Mapping::new(jumper), |map| map.map(Rc::new)),
            None => at_once(None),
        })
    }

    fn is_small(&self) -> bool {
        self.0.last_state() < SMALL_BOARD
    }
}

/// The cells on the path from a start.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Cover(pub Pair, pub Cell);

impl Job for Cover {
    type Output = Rc<Bits>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(match Jumper::new(&self.0) {
            Some(jumper) => sliced(Covering::new(jumper, self.1), Rc::new),
            None => at_once(Rc::default()),
        })
    }

    fn is_small(&self) -> bool {
        self.0.last_state() < SMALL_BOARD
    }
}

/// A start on a cycle of this length: by algebra where the pair allows it, and otherwise by walking.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Locate(pub Pair, pub u128);

impl Job for Locate {
    type Output = Option<Cell>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let Self(pair, length) = self;
        let Some(jumper) = pair.sylvester().is_none().then(|| Jumper::new(&pair)).flatten() else {
            let usual = Some(pair.first_moving_cell());
            let usual = usual.filter(|&cell| Orbit::of(&pair, cell).period == length);
            return Ok(at_once(usual.or_else(|| start_with_period(&pair, length))));
        };
        Ok(sliced(Mapping::new(jumper), move |map| {
            let starts = map.unwrap_or_default().starts;
            starts.iter().find(|start| u128::from(start.0) == length).map(|start| start.1)
        }))
    }

    fn is_small(&self) -> bool {
        is_quickly_analysed(&self.0)
    }
}
