//! Seeded puzzles: draw a solved board, then rub numbers out while the solver can bring them back.
//!
//! Seeds and days are shared in links and on worksheets, so the puzzles that they give must not change.

use serde::{Deserialize, Serialize};

use super::cell::{Cell, Label, Side};
use super::clues::SIZES;
use super::grid::Grid;
use super::puzzle::Grade;
use super::solver::{Technique, advance, solve};
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::dynamics::Sliced;

/// The solver overlooks nothing and people do, so the gentler grades get numbers back until they
/// have this many clues. By grade, then by size.
const LEAST_CLUES: [[u8; 8]; 3] = [[0, 0, 0, 8, 13, 19, 0, 44], [0, 0, 0, 0, 9, 15, 0, 34], [0; 8]];

const DAILY_SIZE: u8 = 5;
/// The ways to write a daily board's first row: 5! for the top numbers, times 5! for the bottom ones.
const FIRST_ROWS: i64 = 120 * 120;
/// It shares no factor with `FIRST_ROWS`, so that many days in a row all get different ones.
const DAILY_STRIDE: i64 = 8_899;
/// From Thursday, as day 0 was one: easy at the start of the week, and hard at the weekend.
const WEEK: [Grade; 7] =
    [Grade::Medium, Grade::Medium, Grade::Hard, Grade::Hard, Grade::Easy, Grade::Easy, Grade::Easy];
/// Keeps the days' seeds away from those that people type.
const DAILY_SEEDS: u64 = 1 << 62;

/// What makes one puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub size: u8,
    pub grade: Grade,
    pub seed: u64,
}

/// Each slice is one try, and the output is a puzzle's clues.
pub struct Generator {
    field: Field,
    grade: Grade,
    random: Random,
    /// The top and the bottom numbers of the first row, where they are not left to chance.
    first_row: Option<[Order; 2]>,
}

/// The numbers below the size in some order, and then unused places.
type Order = [u8; 7];

const ASCENDING: Order = [0, 1, 2, 3, 4, 5, 6];

impl Grade {
    /// Days count from 1 January 1970.
    pub fn of_day(day: i32) -> Self {
        WEEK[day.rem_euclid(7) as usize]
    }
}

impl Recipe {
    /// A 3 × 3 board is too small to need the harder techniques.
    pub fn is_possible(self) -> bool {
        SIZES.contains(&self.size) && (self.size > 3 || self.grade == Grade::Easy)
    }

    /// The recipe so many seeds on.
    pub fn after(self, count: u64) -> Self {
        Self { seed: self.seed.wrapping_add(count), ..self }
    }
}

impl Generator {
    pub fn new(recipe: Recipe) -> Option<Self> {
        let field = Field::new(recipe.size.into()).ok().filter(|_| recipe.is_possible())?;
        // Each grade has its own boards, or a seed's easy puzzle would give away its hard one.
        let random = Random::new(recipe.seed.wrapping_mul(3).wrapping_add(recipe.grade as u64));
        Some(Self { field, grade: recipe.grade, random, first_row: None })
    }

    /// Days count from 1 January 1970. The day sets the solution's first row, so no two days
    /// within 39 years have the same solution.
    pub fn daily(day: i32) -> Self {
        let (grade, seed) = (Grade::of_day(day), DAILY_SEEDS ^ day as u64);
        let mut rank = (i64::from(day) * DAILY_STRIDE).rem_euclid(FIRST_ROWS) as usize;
        // A Fisher–Yates shuffle whose choices are the digits of `rank`, in a mixed radix.
        let mut first_row = [ASCENDING; 2];
        for order in &mut first_row {
            for count in 2..=usize::from(DAILY_SIZE) {
                order.swap(count - 1, rank % count);
                rank /= count;
            }
        }
        let generator = Self::new(Recipe { size: DAILY_SIZE, grade, seed });
        Self { first_row: Some(first_row), ..generator.expect("the daily size has every grade") }
    }

    /// A solved board on which one tour visits every cell, or all but one.
    pub(super) fn board(&mut self) -> Grid {
        loop {
            let mut board = self.orthogonal_board();
            let length = board.longest_loop().len();
            if length + 1 >= board.cells().len() {
                board.tour = (self.grade == Grade::Hard).then_some(length);
                return board;
            }
        }
    }

    /// The squares a·r + c and b·r + c are orthogonal whenever a and b differ and are not 0.
    /// Reordering rows, columns and numbers keeps them so, and changes the loops.
    fn orthogonal_board(&mut self) -> Grid {
        let size = self.field.order() as u8;
        let (rows, columns, slopes) = (self.order(size), self.order(size), self.order(size - 1));
        let first_row = self.first_row.unwrap_or_else(|| [self.order(size), self.order(size)]);
        let mut board = Grid::blank(size);
        for side in Side::BOTH {
            // The number written for each element of the field. The first row settles them all.
            let mut numbers = ASCENDING;
            for cell in board.cells().iter() {
                let (row, column) = (usize::from(cell.row() - 1), usize::from(cell.column() - 1));
                let shift = self.field.mul(slopes[side as usize] + 1, rows[row]);
                let element = usize::from(self.field.add(shift, columns[column]));
                if row == 0 {
                    numbers[element] = first_row[side as usize][column] + 1;
                }
                board.fill(cell, Label::half(side, numbers[element]));
            }
        }
        board
    }

    fn order(&mut self, count: u8) -> Order {
        let mut order = ASCENDING;
        self.random.shuffle(&mut order[..count.into()]);
        order
    }

    /// Clues for this board, if those that chance leaves need the grade's own technique.
    fn carve(&mut self, board: &Grid) -> Option<Grid> {
        let technique = self.grade.technique();
        let mut halves = Vec::new();
        for cell in board.cells().iter() {
            halves.extend([(cell, Side::Top), (cell, Side::Bottom)]);
        }
        self.random.shuffle(&mut halves);
        let mut clues = board.clone();
        for &(cell, side) in &halves {
            clues.erase(cell, side);
            if !comes_back(clues.clone(), cell, side, technique) {
                clues.fill(cell, board[cell].only(side));
            }
        }
        if !needs(&clues, technique) {
            return None;
        }
        let least_clues = LEAST_CLUES[self.grade as usize][usize::from(board.size)];
        for &(cell, side) in &halves {
            if halves.len() - clues.missing_numbers() >= least_clues.into() {
                break;
            }
            let mut more = clues.clone();
            more.fill(cell, board[cell].only(side));
            if needs(&more, technique) {
                clues = more;
            }
        }
        Some(clues)
    }
}

/// The clues were enough while they had this number, so they still are if it can be deduced.
fn comes_back(mut grid: Grid, cell: Cell, side: Side, technique: Technique) -> bool {
    while grid[cell].number(side) == 0 {
        if !advance(&mut grid, technique) {
            return false;
        }
    }
    true
}

fn needs(clues: &Grid, technique: Technique) -> bool {
    solve(&mut clues.clone(), technique) == Some(technique)
}

impl Sliced for Generator {
    type Output = Grid;

    fn advance(&mut self) -> Option<Grid> {
        let board = self.board();
        self.carve(&board)
    }

    /// Any try may be the last.
    fn progress(&self) -> f64 {
        0.0
    }
}
