//! What a board of split tiles shows. Every mode, Learn and the worksheets describe theirs this way.

use super::board::Board;
use super::fill::{self, Grid, Side};
use crate::core::dynamics::Cell;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub side: usize,
    pub numbers: Numbers,
    /// When some labels lie face down, the cells that show theirs.
    pub face_up: Option<Vec<Cell>>,
    pub tops_only: bool,
    /// The number of each cell's loop, row by row. Tiles then take their loop's colour and letter.
    pub loops: Option<Vec<usize>>,
    pub token: Option<Cell>,
    /// Where the token set out.
    pub home: Option<Cell>,
    /// The cell at which a row's beam and a column's cross.
    pub beams: Option<Cell>,
    /// Cells that a line joins, in the order of the jumps.
    pub path: Vec<Cell>,
    pub marks: Vec<(Cell, Mark)>,
    /// Rows and columns to think about.
    pub lines: Vec<Line>,
    /// The half that a number would be written in.
    pub selected: Option<(Cell, Side)>,
    /// A puzzle's numbers, as a link spells them.
    pub puzzle: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Numbers {
    /// Every label. They are looked up as needed, since a board may have millions.
    Labels(Board),
    /// Each cell's top and bottom, row by row.
    Halves(Vec<[Half; 2]>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Half {
    /// From 1, or 0 where it is missing.
    pub number: usize,
    /// Whether it was filled in, and not given.
    pub is_written: bool,
    pub is_wrong: bool,
    pub notes: Vec<u8>,
}

/// Each means the same in every mode, and has a shape of its own, so that none depends on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// The player's choice.
    Picked,
    /// Play here.
    Target,
    /// Think about this.
    Look,
    /// It breaks a rule.
    Wrong,
    Right,
    /// Ruled out.
    Crossed,
    /// Traced by the player.
    Dot,
    /// It has had its turn.
    Spent,
}

/// Counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Row(u64),
    Column(u64),
}

impl Default for Numbers {
    fn default() -> Self {
        Self::Halves(Vec::new())
    }
}

impl Picture {
    pub fn of(board: &Board) -> Self {
        Self { side: board.side(), numbers: Numbers::Labels(board.clone()), ..Self::default() }
    }

    /// From each cell's top and bottom numbers, counted from 1, with 0 for a missing one.
    pub fn numbered(side: usize, numbers: impl Fn(Cell) -> [usize; 2]) -> Self {
        Self::halved(side, |cell, half| Half {
            number: numbers(cell)[half as usize],
            ..Half::default()
        })
    }

    /// A puzzle, in which the numbers that are not among the clues show as written in.
    pub fn of_grid(grid: &Grid, clues: &Grid) -> Self {
        let picture = Self::halved(grid.size.into(), |cell, side| {
            let [number, clue] = [grid, clues].map(|grid| grid[fill::Cell::at(cell)].number(side));
            Half { number: number.into(), is_written: number != clue, ..Half::default() }
        });
        Self { puzzle: Some(grid.to_string()), ..picture }
    }

    pub(super) fn halved(side: usize, half: impl Fn(Cell, Side) -> Half) -> Self {
        let blank = Self { side, ..Self::default() };
        let halves = blank.cells().map(|cell| Side::BOTH.map(|side| half(cell, side))).collect();
        Self { numbers: Numbers::Halves(halves), ..blank }
    }

    /// With a colour for each loop, on a board where no label repeats.
    pub fn with_loops(self) -> Self {
        Self { loops: self.board().map(Board::loop_numbers), ..self }
    }

    pub fn marked(mut self, cells: impl IntoIterator<Item = Cell>, mark: Mark) -> Self {
        self.marks.extend(cells.into_iter().map(|cell| (cell, mark)));
        self
    }

    pub fn board(&self) -> Option<&Board> {
        match &self.numbers {
            Numbers::Labels(board) => Some(board),
            Numbers::Halves(_) => None,
        }
    }

    /// Row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let side = self.side as u64;
        (0..side * side).map(move |place| Cell { row: place / side, column: place % side })
    }

    /// The cell's place in `cells`.
    pub fn place(&self, cell: Cell) -> usize {
        cell.row as usize * self.side + cell.column as usize
    }

    pub fn is_face_up(&self, cell: Cell) -> bool {
        self.face_up.as_ref().is_none_or(|cells| cells.contains(&cell))
    }

    /// What can be seen of a cell's top and bottom.
    pub fn halves(&self, cell: Cell) -> [Half; 2] {
        let [top, bottom] = match &self.numbers {
            _ if !self.is_face_up(cell) => Default::default(),
            Numbers::Halves(halves) => halves[self.place(cell)].clone(),
            Numbers::Labels(board) => {
                let Cell { row, column } = board.label(cell);
                [row, column].map(|index| Half { number: index as usize + 1, ..Half::default() })
            }
        };
        [top, if self.tops_only { Half::default() } else { bottom }]
    }
}
