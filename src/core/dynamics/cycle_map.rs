//! Which cycle each cell of a board is on.

use serde::{Deserialize, Serialize};

use super::walk::{SLICE, Stop, Walk};
use super::{Cell, Jumper, Sliced};

/// Cycles are told apart up to this many; after that their numbers repeat.
const NUMBERS: usize = 120;
const LIT: u8 = 0x80;
const STARTS_PER_LENGTH: usize = 12;

/// One byte for each cell: its cycle's number, and whether that cycle has the lit length.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleMap {
    #[serde(with = "serde_bytes")]
    tags: Box<[u8]>,
    /// The length that was asked to be lit.
    pub lit: Option<u128>,
    /// Whether every cycle has a number of its own.
    pub distinct: bool,
    /// (length, first cell) for the first few cycles of each length, by rising length.
    pub starts: Vec<(u32, Cell)>,
}

impl CycleMap {
    #[inline(always)]
    pub fn number(&self, state: u32) -> usize {
        usize::from(self.tags[state as usize] & !LIT)
    }

    #[inline(always)]
    pub fn is_lit(&self, state: u32) -> bool {
        self.tags[state as usize] & LIT != 0
    }
}

/// Makes a `CycleMap` in two walks, since a cycle's length is known only at its end.
/// The output is `None` when the jump is no permutation.
pub struct Mapping {
    walk: Walk,
    map: CycleMap,
    lit: Vec<bool>,
    /// In the second walk, the cycle that is being tagged.
    tagging: Option<usize>,
}

impl Mapping {
    pub fn new(jumper: Jumper, lit: Option<u128>) -> Self {
        let map = CycleMap { lit, ..CycleMap::default() };
        Self { walk: Walk::new(jumper), map, lit: Vec::new(), tagging: None }
    }

    fn measured(&mut self, start: u32, length: u32) {
        self.lit.push(self.map.lit == Some(length.into()));
        let starts = &mut self.map.starts;
        let end = starts.partition_point(|known| known.0 <= length);
        if end < STARTS_PER_LENGTH || starts[end - STARTS_PER_LENGTH].0 != length {
            starts.insert(end, (length, self.walk.jumper().cell(start)));
        }
    }
}

impl Sliced for Mapping {
    type Output = Option<CycleMap>;

    fn advance(&mut self) -> Option<Self::Output> {
        let mut budget = SLICE;
        loop {
            let stop = match self.tagging {
                None => self.walk.run(&mut budget, |_| ()),
                Some(cycle) => {
                    let lit = if self.lit.get(cycle) == Some(&true) { LIT } else { 0 };
                    let tag = (cycle % NUMBERS) as u8 | lit;
                    self.walk.run(&mut budget, |state| self.map.tags[state as usize] = tag)
                }
            };
            match (stop, self.tagging) {
                (Stop::Paused, _) => return None,
                (Stop::Merged(_), _) => return Some(None),
                (Stop::Closed { start, length }, None) => self.measured(start, length),
                (Stop::Closed { .. }, Some(cycle)) => self.tagging = Some(cycle + 1),
                (Stop::Finished, None) => {
                    self.walk = Walk::new(self.walk.jumper().clone());
                    self.map.tags = vec![0; self.walk.jumper().states()].into();
                    self.map.distinct = self.lit.len() <= NUMBERS;
                    self.tagging = Some(0);
                }
                (Stop::Finished, Some(_)) => return Some(Some(std::mem::take(&mut self.map))),
            }
        }
    }

    fn progress(&self) -> f64 {
        (f64::from(u8::from(self.tagging.is_some())) + self.walk.progress()) / 2.0
    }
}
