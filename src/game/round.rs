//! What every kind of level has in common.

use std::rc::Rc;

use crate::core::dynamics::{Cell, CycleSum, Jumper, Mapping, Pair, Report, Sliced};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Tap(Cell),
    /// The round's main button: "Jump for me", or "Start here".
    Go,
    Scout,
    /// One of the switches that `View::switches` lists.
    Toggle(usize),
    Hint,
    Undo,
    Restart,
}

/// A pair that is small enough to play on.
#[derive(Clone, Debug)]
pub struct Board {
    pub pair: Pair,
    pub jumper: Rc<Jumper>,
}

/// How a move went.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The round has changed, and the change can be undone.
    Moved,
    /// Nothing has changed. The words say why, and the path shows it.
    Wrong { words: String, path: Vec<Cell> },
    /// The move means nothing here.
    Ignored,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub score: u32,
    pub best: u32,
    /// From 1 to 3, before slips and help are counted.
    pub stars: u8,
    /// What the level was there to show.
    pub lesson: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Wrong,
    Right,
    Hint,
    Clash,
    /// On a scouted path that is not ruled out.
    Open,
    /// One of the cells that share the label which was tapped.
    Twin,
}

/// A term that can be switched into or out of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    pub rule: usize,
    pub term: String,
    pub on: bool,
}

/// All that a player can see of a round. In its texts, `*stars*` mark what is bold.
#[derive(Clone, Debug, Default)]
pub struct View {
    pub prompt: String,
    /// What the level is about, in a sentence.
    pub goal: String,
    /// The figure in the corner, and its name.
    pub meter: (&'static str, usize),
    pub start: Option<Cell>,
    /// The cells joined by arrows, ending on the player's own.
    pub path: Vec<Cell>,
    /// Whether the path is the player's score, so that its cells fade as visited.
    pub is_walk: bool,
    /// The player's cell, where that is not the end of the path.
    pub position: Option<Cell>,
    pub guide: bool,
    /// When the labels are face down, the cells that have been turned over.
    pub face_up: Option<Vec<Cell>>,
    pub signs: Vec<(Cell, Sign)>,
    /// Buttons besides Undo, Restart and Hint; the last is the main one. `None` is disabled.
    pub buttons: Vec<(&'static str, Option<Move>)>,
    /// Set while the main button would skip what the level is there to teach.
    pub mutes_button: bool,
    pub switches: Vec<Switch>,
    /// Whether the board shows its cycles.
    pub reveals_cycles: bool,
}

pub trait Round {
    fn board(&self) -> &Board;
    fn play(&mut self, action: Move) -> Answer;
    fn view(&self) -> View;
    /// `Some` once the round is over.
    fn outcome(&self) -> Option<Outcome>;
    /// The first hint teaches the idea. Later ones give more away, and may point at a cell.
    fn hint(&self, already_given: usize) -> (String, Option<Cell>);
    fn copy(&self) -> Box<dyn Round>;
}

impl Board {
    pub fn new(pair: &Pair) -> Option<Self> {
        Some(Self { pair: pair.clone(), jumper: Jumper::new(pair)?.into() })
    }

    pub fn label(&self, cell: Cell) -> Cell {
        self.jumper.label(cell)
    }

    /// The cell, the cell it names, and so on without end.
    pub fn path(&self, start: Cell) -> impl Iterator<Item = Cell> + '_ {
        std::iter::successors(Some(start), |&cell| Some(self.label(cell)))
    }

    /// From `start` up to and including the first cell that comes again.
    pub fn lap(&self, start: Cell) -> Vec<Cell> {
        let mut seen = vec![false; self.jumper.states()];
        let mut is_new =
            |cell| !std::mem::replace(&mut seen[self.jumper.index(cell) as usize], true);
        let length = self.path(start).take_while(|&cell| is_new(cell)).count();
        self.path(start).take(length + 1).collect()
    }

    /// A cell on a shortest cycle, and one on a longest.
    pub fn extremes(&self) -> [Cell; 2] {
        let starts = Mapping::new((*self.jumper).clone(), None).finish().unwrap_or_default().starts;
        [starts.first(), starts.last()].map(|start| start.map(|start| start.1).unwrap_or_default())
    }

    pub fn cycles(&self) -> Option<CycleSum> {
        Report::of(&self.pair).outcome.ok()
    }
}

/// A label as the board shows it: `4, 1`.
pub fn reads(label: Cell) -> String {
    let (row, column) = label.numbers();
    format!("*{row},\u{a0}{column}*")
}

/// A cell as a place: `row 4, column 1`.
pub fn place(cell: Cell) -> String {
    let (row, column) = cell.numbers();
    format!("*row\u{a0}{row}*, *column\u{a0}{column}*")
}
