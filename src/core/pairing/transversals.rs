//! The mates of small Latin squares, by Euler's method.
//!
//! A transversal has one cell in each row, in each column and of each symbol. The cells that share
//! a symbol of a mate form one, so a mate is a way to split the square into transversals, with a
//! symbol given to each.

use crate::core::rule::Rule;

/// A set of cells, as bit row · order + column.
pub type Cells = u128;

/// Past this order the cells do not fit a word, or the transversals run to tens of thousands.
pub const LARGEST_ORDER: u32 = 10;

/// The ways to split some squares into transversals that they all share.
pub struct Splittings {
    order: usize,
    /// By their column in the first row.
    transversals: Vec<Cells>,
}

impl Splittings {
    pub fn new(squares: &[Rule]) -> Self {
        let mut transversals = Vec::new();
        extend(squares, 0, &mut vec![0; squares.len() + 1], &mut transversals);
        Self { order: squares[0].q() as usize, transversals }
    }

    /// Each splitting has one transversal through the first cell. There are this many of those.
    pub fn branches(&self) -> usize {
        self.transversals.partition_point(|cells| cells & 1 == 1)
    }

    /// Calls `visit` with each splitting of one branch.
    pub fn visit(&self, branch: usize, visit: &mut impl FnMut(&[Cells])) {
        let mut cover =
            Cover { order: self.order, stack: self.transversals.clone(), chosen: Vec::new() };
        let every_cell = (1 << (self.order * self.order)) - 1;
        cover.choose(self.transversals[branch], 0, every_cell, visit);
    }
}

/// A search for an exact cover of the cells.
struct Cover {
    order: usize,
    /// For each choice so far, the transversals that miss it and all before it.
    stack: Vec<Cells>,
    chosen: Vec<Cells>,
}

impl Cover {
    /// Takes `choice`, and goes on with those of `stack[from..]` that miss it.
    fn choose(
        &mut self,
        choice: Cells,
        from: usize,
        open: Cells,
        visit: &mut impl FnMut(&[Cells]),
    ) {
        let open = open & !choice;
        self.chosen.push(choice);
        if self.chosen.len() + 1 == self.order {
            // What is left has one cell of each row, column and symbol.
            self.chosen.push(open);
            visit(&self.chosen);
            self.chosen.pop();
        } else {
            let end = self.stack.len();
            let cell = self.push_apart(choice, from, open);
            for at in end..self.stack.len() {
                if self.stack[at] & cell != 0 {
                    self.choose(self.stack[at], end, open, visit);
                }
            }
            self.stack.truncate(end);
        }
        self.chosen.pop();
    }

    /// Pushes those that miss `choice`, and gives an open cell that few of them have. Branching on
    /// that cell ends a hopeless search soonest, and at once if none has it.
    fn push_apart(&mut self, choice: Cells, from: usize, open: Cells) -> Cells {
        let end = self.stack.len();
        self.stack.extend_from_within(from..);
        // Every one is written and only some are kept, as a branch here could not be predicted.
        let (apart, mut kept) = (&mut self.stack[end..], 0);
        for at in 0..apart.len() {
            let cells = apart[at];
            apart[kept] = cells;
            kept += usize::from(cells & choice == 0);
        }
        self.stack.truncate(end + kept);
        // `covered[k]` has the cells that more than k of them have.
        let mut covered = [0; 3];
        for cells in &self.stack[end..] {
            covered = [
                covered[0] | cells,
                covered[1] | covered[0] & cells,
                covered[2] | covered[1] & cells,
            ];
        }
        let rare = covered.map(|cells| open & !cells).into_iter().find(|&cells| cells != 0);
        1 << rare.unwrap_or(open).trailing_zeros()
    }
}

/// The entries of a splitting's mate whose first row is in order, row by row.
pub fn mate(splitting: &[Cells]) -> Vec<u8> {
    let mut entries = vec![0; splitting.len().pow(2)];
    for &transversal in splitting {
        let mut cells = transversal;
        while cells != 0 {
            entries[cells.trailing_zeros() as usize] = transversal.trailing_zeros() as u8;
            // Subtracting 1 flips the lowest set bit and all below it, so this clears that bit.
            cells &= cells - 1;
        }
    }
    entries
}

/// Finds the common transversals that start with `cells`. `used` has a bit for each symbol that
/// those have in each square, and last for each of their columns.
fn extend(squares: &[Rule], cells: Cells, used: &mut [u16], found: &mut Vec<Cells>) {
    let (order, row) = (squares[0].q() as u8, cells.count_ones() as u8);
    if row == order {
        return found.push(cells);
    }
    for column in 0..order {
        let bit = |i: usize| 1 << squares.get(i).map_or(column, |rule| rule.apply(&[row, column]));
        if (0..used.len()).rev().all(|i| used[i] & bit(i) == 0) {
            let toggle = |used: &mut [u16]| (0..used.len()).for_each(|i| used[i] ^= bit(i));
            toggle(used);
            extend(squares, cells | 1 << (row * order + column), used, found);
            toggle(used);
        }
    }
}
