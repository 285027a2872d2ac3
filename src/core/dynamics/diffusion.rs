//! How a change to one cell spreads.

use super::{Cell, Pair};

/// For each step, which of the 2n cells differ between a run and its disturbed twin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spread(pub Vec<Vec<bool>>);

impl Spread {
    /// Under the pair's jump, with 1 added to the cell at `position`.
    pub fn of_pair(pair: &Pair, start: Cell, position: usize, steps: usize) -> Self {
        let state = pair.state(start);
        let mut twin = state.clone();
        twin[position] = pair.alphabet().next(twin[position]);
        Self::follow([state, twin], steps, &|state| pair.next_state(state))
    }

    /// Under rule 30 on a ring of as many cells, each starting as the parity of the pair's cell.
    pub fn of_rule_30(pair: &Pair, start: Cell, position: usize, steps: usize) -> Self {
        let ring: Vec<u8> = pair.state(start).iter().map(|cell| cell % 2).collect();
        let mut twin = ring.clone();
        twin[position] ^= 1;
        Self::follow([ring, twin], steps, &|ring| {
            let at = |i: usize| ring[i % ring.len()];
            (0..ring.len()).map(|i| at(i + ring.len() - 1) ^ (at(i) | at(i + 1))).collect()
        })
    }

    /// How many cells differ at each step.
    pub fn counts(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().map(|row| row.iter().filter(|&&differs| differs).count())
    }

    fn follow(runs: [Vec<u8>; 2], steps: usize, next: &dyn Fn(&[u8]) -> Vec<u8>) -> Self {
        let history = std::iter::successors(Some(runs), |[a, b]| Some([next(a), next(b)]));
        let rows = history.map(|[a, b]| a.iter().zip(&b).map(|(x, y)| x != y).collect());
        Self(rows.take(steps + 1).collect())
    }
}
