//! What a round shows besides its board.

use super::board::Board;
use super::factor::Tile;
use super::facts::{Switch, Verdict};
use crate::core::dynamics::Cell;

/// The loops of one length, and how many of them the player has closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoopCount {
    pub length: usize,
    pub count: usize,
    pub found: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Panel {
    #[default]
    Empty,
    /// From the longest down.
    Loops(Vec<LoopCount>),
    Window(Strip),
    Tiles(Rack),
    Switches(Vec<Switch>),
}

/// One number being worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strip {
    pub cell: Cell,
    /// 0 for the top rule, and 1 for the bottom one.
    pub rule: usize,
    /// The rule is their sum. Each is the product of the window's bits at these places.
    pub terms: Vec<Vec<usize>>,
    /// The row's bits, then the column's.
    pub bits: Vec<u8>,
    /// The window starts at the bit with this many before it.
    pub written: Vec<u8>,
    /// The cell's top and bottom numbers, from 1, once they are worked out.
    pub numbers: [Option<u64>; 2],
}

impl Strip {
    /// What each term comes to in the window.
    pub(super) fn values(&self) -> Vec<u8> {
        let window = &self.bits[self.written.len()..];
        self.terms.iter().map(|term| term.iter().map(|&place| window[place]).product()).collect()
    }
}

/// What the player sees of the two rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rack {
    pub degree: usize,
    /// Its tiles or, where they are not shown, only their product.
    pub top: Vec<Tile>,
    pub is_top_shown: bool,
    pub bottom: Vec<Tile>,
    /// Each tile on offer, and whether there is room for it.
    pub tray: Vec<(Tile, bool)>,
    pub log: Vec<(Vec<Tile>, Verdict)>,
}

/// The board's loops, with none found yet.
pub(super) fn loop_counts(board: &Board) -> Vec<LoopCount> {
    let count = |&(length, count): &(u128, u128)| LoopCount {
        length: length as usize,
        count: count as usize,
        found: 0,
    };
    board.lengths().terms().iter().rev().map(count).collect()
}
