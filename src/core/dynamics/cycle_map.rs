//! Which cycle each cell of a board is on.

use serde::{Deserialize, Serialize};

use super::walk::{SLICE, Stop, Walk};
use super::{Bits, Cell, CycleSum, Jumper, Sliced};

const NUMBERS: usize = CycleSum::MOST_TOLD_APART as usize;
const STARTS_PER_LENGTH: usize = 12;

/// One byte for each cell: its cycle's number.
/// The numbers are those of `CycleSum::numbers`, and cycles of one length go by their least state.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CycleMap {
    #[serde(with = "serde_bytes")]
    tags: Box<[u8]>,
    /// Whether every cycle has a number of its own.
    pub distinct: bool,
    /// (length, first cell) for the first few cycles of each length, by rising length.
    pub starts: Vec<(u32, Cell)>,
}

impl CycleMap {
    /// With the caller's own number for each state's cycle.
    pub fn numbered(numbers: &[usize]) -> Self {
        let tags = numbers.iter().map(|number| (number % NUMBERS) as u8).collect();
        Self { tags, distinct: numbers.iter().all(|&number| number < NUMBERS), ..Self::default() }
    }

    #[inline(always)]
    pub fn number(&self, state: u32) -> usize {
        usize::from(self.tags[state as usize])
    }
}

/// Makes a `CycleMap` in two walks, since a cycle's length is known only at its end.
/// The output is `None` when the jump is no permutation.
pub struct Mapping {
    walk: Walk,
    map: CycleMap,
    /// Each cycle's length, in the order that the walks meet them.
    lengths: Vec<u32>,
    sum: CycleSum,
    /// In the second walk: the cycle that is being tagged, and the next number for each of the sum's terms.
    tagging: Option<(usize, Vec<usize>)>,
}

impl Mapping {
    pub fn new(jumper: Jumper) -> Self {
        let (map, sum) = (CycleMap::default(), CycleSum::default());
        Self { walk: Walk::new(jumper), map, lengths: Vec::new(), sum, tagging: None }
    }

    fn measure(&mut self, budget: &mut u32) -> Stop {
        let stop = self.walk.run(budget, |_| ());
        if let Stop::Closed { start, length } = stop {
            self.lengths.push(length);
            self.sum.add(length.into(), 1);
            let starts = &mut self.map.starts;
            let end = starts.partition_point(|known| known.0 <= length);
            if end < STARTS_PER_LENGTH || starts[end - STARTS_PER_LENGTH].0 != length {
                starts.insert(end, (length, self.walk.jumper().cell(start)));
            }
        }
        stop
    }

    fn begin_tagging(&mut self) {
        self.walk = Walk::new(self.walk.jumper().clone());
        self.map.tags = vec![0; self.walk.jumper().states()].into();
        self.map.distinct = self.lengths.len() <= NUMBERS;
        let first = |term: &(u128, u128)| self.sum.numbers(term.0).start;
        self.tagging = Some((0, self.sum.terms().iter().map(first).collect()));
    }
}

impl Sliced for Mapping {
    type Output = Option<CycleMap>;

    fn advance(&mut self) -> Option<Self::Output> {
        let mut budget = SLICE;
        loop {
            let Some((cycle, numbers)) = &mut self.tagging else {
                match self.measure(&mut budget) {
                    Stop::Paused => return None,
                    Stop::Merged(_) => return Some(None),
                    Stop::Finished => self.begin_tagging(),
                    Stop::Closed { .. } => {}
                }
                continue;
            };
            let Some(length) = self.lengths.get(*cycle).map(|&length| u128::from(length)) else {
                return Some(Some(std::mem::take(&mut self.map)));
            };
            let number = &mut numbers[self.sum.terms().partition_point(|term| term.0 < length)];
            let tag = (*number % NUMBERS) as u8;
            match self.walk.run(&mut budget, |state| self.map.tags[state as usize] = tag) {
                Stop::Closed { .. } => {
                    (*cycle, *number) = (*cycle + 1, *number + usize::from(self.map.distinct))
                }
                _ => return None,
            }
        }
    }

    fn progress(&self) -> f64 {
        (f64::from(u8::from(self.tagging.is_some())) + self.walk.progress()) / 2.0
    }
}

/// Finds the set of cells that the path from one start passes through.
pub struct Covering {
    jumper: Jumper,
    cells: Bits,
    at: u32,
    steps: u32,
}

impl Covering {
    pub fn new(jumper: Jumper, start: Cell) -> Self {
        Self { cells: Bits::new(jumper.states()), at: jumper.index(start), steps: 0, jumper }
    }
}

impl Sliced for Covering {
    type Output = Bits;

    fn advance(&mut self) -> Option<Bits> {
        let pause = self.steps + SLICE;
        while self.steps < pause {
            if self.cells.contains(self.at as usize) {
                return Some(std::mem::take(&mut self.cells));
            }
            self.cells.insert(self.at as usize);
            self.at = self.jumper.jump(self.at);
            self.steps += 1;
        }
        None
    }

    fn progress(&self) -> f64 {
        f64::from(self.steps) / self.jumper.states() as f64
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    /// Row by row: a swap of the first two cells, a fixed point, and the other six in one cycle.
    fn labelled() -> Jumper {
        let labels = ["1,2", "1,1", "1,3", "2,2", "2,3", "3,1", "3,2", "3,3", "2,1"];
        Jumper::from_labels(3, &labels.map(|label| label.parse().unwrap()))
    }

    #[test]
    fn cycles_are_numbered_from_the_longest_down() {
        let jumper = labelled();
        let map = Mapping::new(jumper.clone()).finish().unwrap();
        let numbers: Vec<usize> =
            jumper.cells().map(|cell| map.number(jumper.index(cell))).collect();
        assert_eq!(numbers, [1, 1, 2, 0, 0, 0, 0, 0, 0]);
    }

    #[test]
    fn a_path_covers_its_own_cycle() {
        let (jumper, start) = (labelled(), Cell { row: 2, column: 2 });
        let path: Vec<String> = jumper.path_from(start).iter().map(Cell::to_string).collect();
        assert_eq!(path, ["3,3", "2,1", "2,2", "2,3", "3,1", "3,2"]);
        let covered = Covering::new(jumper.clone(), start).finish();
        assert!(jumper.cells().all(|c| covered.contains(jumper.index(c) as usize) == (c.row > 0)));
    }
}
