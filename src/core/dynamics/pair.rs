//! Two rules, and the jump that they define, straight from the definition.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::algebra::Matrix;
use crate::core::rule::{Alphabet, Kind, Rule, WALK_LIMIT, check_diameter, check_walkable};

/// A cell of the board, counted from 0. It is read and printed counted from 1, as `ROW,COL`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cell {
    pub row: u64,
    pub column: u64,
}

/// Rules f and g of one alphabet and diameter, within the limits of the walk or of the algebra.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pair {
    rules: [Rule; 2],
}

impl Pair {
    pub fn new(f: Rule, g: Rule) -> Result<Self, Error> {
        if f.alphabet() != g.alphabet() || f.diameter() != g.diameter() {
            return Err(Error::new("The rules of a pair need the same field and diameter."));
        }
        let pair = Self { rules: [f, g] };
        // A rule that has no field is a square, and every square can be walked.
        if let Some(field) = pair.alphabet().field() {
            check_diameter(field, pair.diameter())?;
            if pair.kind() == Kind::Nonlinear {
                check_walkable(field, pair.diameter())?;
            }
        }
        Ok(pair)
    }

    /// The pair of diameter 2 whose squares have these entries, row by row and counted from 0.
    pub fn from_squares(f: &[u8], g: &[u8]) -> Result<Self, Error> {
        Self::new(Rule::from_square(f)?, Rule::from_square(g)?)
    }

    pub fn rules(&self) -> &[Rule; 2] {
        &self.rules
    }

    pub fn alphabet(&self) -> &Alphabet {
        self.rules[0].alphabet()
    }

    /// How many values a cell can hold.
    pub fn q(&self) -> u32 {
        self.rules[0].q()
    }

    pub fn diameter(&self) -> usize {
        self.rules[0].diameter()
    }

    /// The less simple of the two rules' kinds.
    pub fn kind(&self) -> Kind {
        self.rules[0].kind().max(self.rules[1].kind())
    }

    /// n, the number of cells in a row or column number.
    pub fn block(&self) -> usize {
        self.diameter() - 1
    }

    /// N, the order of the squares.
    pub fn side(&self) -> u128 {
        u128::from(self.q()).pow(self.block() as u32)
    }

    /// N² − 1, which fits where N² may not.
    pub fn last_state(&self) -> u128 {
        self.side().wrapping_mul(self.side()).wrapping_sub(1)
    }

    /// N, when the board is small enough to draw and to walk.
    pub fn board_side(&self) -> Option<usize> {
        (self.last_state() < WALK_LIMIT).then(|| self.side() as usize)
    }

    /// A start worth watching: the corner, unless that goes nowhere, as for every linear pair.
    pub fn first_moving_cell(&self) -> Cell {
        Cell { row: 0, column: u64::from(self.jump(Cell::default()) == Cell::default()) }
    }

    pub fn mirrored(&self) -> Self {
        Self { rules: self.rules.each_ref().map(Rule::mirrored) }
    }

    pub fn complemented(&self) -> Self {
        Self { rules: self.rules.each_ref().map(Rule::complemented) }
    }

    pub fn check_cell(&self, cell: Cell) -> Result<Cell, Error> {
        if u128::from(cell.row.max(cell.column)) < self.side() {
            return Ok(cell);
        }
        let side = self.side();
        Err(Error::new(format!(
            "Cell {cell} is off the board. Use a row and column from 1 to {side}."
        )))
    }

    /// The cell's number: its 2n cells as base-q digits, the first least significant.
    pub fn index(&self, cell: Cell) -> u128 {
        u128::from(cell.row) + self.side() * u128::from(cell.column)
    }

    pub fn cell_at(&self, index: u128) -> Cell {
        let side = self.side();
        Cell { row: (index % side) as u64, column: (index / side) as u64 }
    }

    /// The state's 2n cells: the row block, then the column block.
    pub fn state(&self, cell: Cell) -> Vec<u8> {
        let q = u64::from(self.q());
        let digits = |number| std::iter::successors(Some(number), |rest: &u64| Some(rest / q));
        let block = |number| digits(number).take(self.block()).map(|rest| (rest % q) as u8);
        block(cell.row).chain(block(cell.column)).collect()
    }

    pub fn cell_of(&self, state: &[u8]) -> Cell {
        let q = u64::from(self.q());
        let number = |block: &[u8]| block.iter().rev().fold(0, |sum, &x| sum * q + u64::from(x));
        let n = self.block();
        Cell { row: number(&state[..n]), column: number(&state[n..2 * n]) }
    }

    /// H: f slid over the state, then g.
    pub fn next_state(&self, state: &[u8]) -> Vec<u8> {
        self.rules.iter().flat_map(|rule| rule.slide(state)).collect()
    }

    /// The cell's label, which names the next cell.
    pub fn jump(&self, cell: Cell) -> Cell {
        self.cell_of(&self.next_state(&self.state(cell)))
    }

    /// The cells with this label, when f's square is Latin and the board can be walked. Each row
    /// has one cell with the right f symbol, found by solving for the column one cell at a time.
    pub fn sources(&self, label: Cell) -> impl Iterator<Item = Cell> + '_ {
        let (n, wanted) = (self.block(), self.state(label));
        (0..self.board_side().unwrap_or(0) as u64).filter_map(move |row| {
            let mut state = self.state(Cell { row, column: 0 });
            for j in 0..n {
                state[n + j] = self.alphabet().symbols().find(|&x| {
                    state[n + j] = x;
                    self.rules[0].apply(&state[j..=n + j]) == wanted[j]
                })?;
            }
            self.rules[1]
                .slide(&state)
                .eq(wanted[n..].iter().copied())
                .then(|| self.cell_of(&state))
        })
    }

    /// The Sylvester matrix M of a linear or affine pair.
    pub fn sylvester(&self) -> Option<Matrix> {
        Some(Matrix::sylvester(self.rules[0].affine_parts()?.0, self.rules[1].affine_parts()?.0))
    }

    /// The matrix of (s, t) ↦ (Ms + tc, t), which makes the affine map s ↦ Ms + c linear.
    pub(super) fn homogeneous(&self) -> Option<Matrix> {
        let matrix = self.sylvester()?;
        let size = matrix.size();
        let constants = self.next_state(&vec![0; size]);
        Some(Matrix::from_fn(size + 1, |row, column| match (row < size, column < size) {
            (true, true) => matrix.row(row)[column],
            (true, false) => constants[row],
            (false, inside) => u8::from(!inside),
        }))
    }
}

impl Cell {
    /// The row and column as people count them, from 1.
    pub fn numbers(self) -> (u128, u128) {
        (u128::from(self.row) + 1, u128::from(self.column) + 1)
    }

    /// From a row and column counted from 1.
    pub fn from_numbers(row: u128, column: u128) -> Option<Self> {
        let index = |number: u128| u64::try_from(number.checked_sub(1)?).ok();
        Some(Self { row: index(row)?, column: index(column)? })
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (row, column) = self.numbers();
        write!(out, "{row},{column}")
    }
}

impl FromStr for Cell {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let numbers = text.trim_matches([' ', '(', ')']).split_once([',', ';', ' ']);
        let number = |text: &str| text.trim().parse().ok();
        let cell =
            numbers.and_then(|(row, column)| Self::from_numbers(number(row)?, number(column)?));
        cell.ok_or_else(|| {
            Error::new("A cell is a row and a column, both counted from 1, as in 1,2.")
        })
    }
}
