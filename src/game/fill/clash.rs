//! Where the numbers on a board break a rule.

use serde::{Deserialize, Serialize};

use super::cell::{Cell, CellSet, Label, Side};
use super::grid::Grid;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Clash {
    /// The cell's row has this half-label again.
    Row(Label),
    Column(Label),
    /// Another cell has the same label.
    Label(Label),
    /// The cell is on a loop of this length, which the tour clue forbids.
    Loop(usize),
}

impl Grid {
    /// The first rule that this half of a cell breaks. Every cell involved in a clash reports it.
    pub fn clash(&self, cell: Cell, side: Side) -> Option<Clash> {
        let (label, half) = (self[cell], self[cell].only(side));
        if half == Label::BLANK {
            return None;
        }
        let others = self.holders(half) - CellSet::of(cell);
        if !(others & CellSet::row(cell.row())).is_empty() {
            return Some(Clash::Row(half));
        }
        if !(others & CellSet::column(cell.column())).is_empty() {
            return Some(Clash::Column(half));
        }
        if label.is_whole() && self.holders(label).len() > 1 {
            return Some(Clash::Label(label));
        }
        let onward = self.path(label);
        let is_forbidden_loop = onward.has(cell) && !self.allows_loop(cell, onward.len());
        is_forbidden_loop.then_some(Clash::Loop(onward.len()))
    }

    pub fn first_clash(&self) -> Option<(Cell, Clash)> {
        for cell in self.cells().iter() {
            for side in Side::BOTH {
                if let Some(clash) = self.clash(cell, side) {
                    return Some((cell, clash));
                }
            }
        }
        None
    }
}
