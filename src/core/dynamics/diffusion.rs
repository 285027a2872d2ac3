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
        let next = |runs: &[Vec<u8>; 2]| Some(runs.each_ref().map(|run| pair.next_state(run)));
        let history = std::iter::successors(Some([state, twin]), next);
        let rows = history.map(|[a, b]| a.iter().zip(&b).map(|(x, y)| x != y).collect());
        Self(rows.take(steps + 1).collect())
    }

    /// How many cells differ at each step.
    pub fn counts(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().map(|row| row.iter().filter(|&&differs| differs).count())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::parse::PairText;

    #[test]
    fn a_change_reaches_each_output_that_reads_its_cell() {
        let pair = PairText::new(2, "X^8 + X + 1", "X^8 + 1").pair().unwrap();
        // f reads the ninth cell in its first and last windows, and g in its first.
        let counts: Vec<usize> = Spread::of_pair(&pair, Cell::default(), 8, 1).counts().collect();
        assert_eq!(counts, [1, 3]);
    }
}
