//! Seeded boards for the numbered levels. A level deals as many as its player wants, so that a
//! second try is a new puzzle and not a test of memory.

use super::back::{Back, JUMPS};
use super::board::Board;
use super::choose::Choose;
use super::facts::{Joining, Kind};
use super::join::Join;
use super::level::{Challenge, Level};
use super::round::Round;
use super::tiles::{Design, Tiles};
use super::trap::Trap;
use super::window::Window;
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair};
use crate::core::rule::Rule;

/// Far more than any plan needs: the choosiest takes about one board in ten.
const ATTEMPTS: usize = 10_000;
/// With more tests than this, "Build a pair" would be trying everything.
const MOST_TESTS: usize = 3;

/// A pair, as the field's order, the diameter and two Wolfram codes.
pub type Codes = (u32, usize, [u128; 2]);

/// How a level's boards are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// Always the same board.
    Follow {
        pair: Codes,
        start: Cell,
        guide: bool,
    },
    /// Later boards have other starts.
    Back {
        pair: Codes,
        start: Cell,
    },
    Choose {
        side: u32,
    },
    Trap {
        side: u32,
    },
    HiddenTrap {
        side: u32,
    },
    /// Loops of these lengths, on any labelling.
    Join {
        lengths: &'static [usize],
        joining: Joining,
    },
    JoinNeighbours {
        side: usize,
        swaps: usize,
    },
    WorkOut {
        pair: Codes,
        cells: usize,
    },
    Tiles(Design),
}

impl Plan {
    pub fn kind(self) -> Kind {
        match self {
            Self::Follow { .. } => Kind::Follow,
            Self::Back { .. } => Kind::Back,
            Self::Choose { .. } => Kind::Choose,
            Self::Trap { .. } | Self::HiddenTrap { .. } => Kind::Trap,
            Self::Join { .. } | Self::JoinNeighbours { .. } => Kind::Join,
            Self::WorkOut { .. } | Self::Tiles(_) => Kind::Build,
        }
    }

    pub fn has_more_boards(self) -> bool {
        !matches!(self, Self::Follow { .. })
    }

    /// Board `number` of a level, from 0. Stored rounds name their boards this way.
    pub fn deal(self, level: usize, number: u32) -> Option<Level> {
        let mut random = Random::new((level as u64) << 32 | u64::from(number));
        (0..ATTEMPTS).find_map(|_| self.attempt(number, &mut random))
    }

    fn attempt(self, number: u32, random: &mut Random) -> Option<Level> {
        match self {
            Self::Follow { pair, start, guide } => {
                Level::new(&decode(pair)?, Challenge::Follow { start, guide }).ok()
            }
            Self::Back { pair, start } => {
                let board = Board::new(&decode(pair)?)?;
                let start =
                    if number == 0 { start } else { shuffled_cells(board.side(), random)[0] };
                (board.lap(start).len() > JUMPS + 1).then(|| Level::of(Back::new(board, start)))
            }
            Self::Choose { side } => {
                let board = orthogonal_board(side, random).filter(punishes_guessing)?;
                Some(Level::of(Choose::new(board, None)))
            }
            Self::Trap { side } => Some(Level::of(Trap::new(trap_board(side, random)?, false))),
            Self::HiddenTrap { side } => {
                let board = trap_board(side, random)?;
                Some(Level::of(Trap::hidden(board, &shuffled_cells(side as usize, random))))
            }
            Self::Join { lengths, joining } => {
                let board = board_with_lengths(lengths, random);
                // Swapping the first two cells is the move that needs no thought, so it splits.
                let splits = board.lap(Cell::default()).contains(&Cell { row: 0, column: 1 });
                splits.then(|| Level::of(Join::new(board, joining)))
            }
            Self::JoinNeighbours { side, swaps } => {
                let join = Join::new(joinable_board(side, swaps, random)?, Joining::Neighbours);
                (!join.yields_to_greed()).then(|| Level::of(join))
            }
            Self::WorkOut { pair, cells } => {
                let pair = decode(pair)?;
                let cells = &shuffled_cells(pair.side() as usize, random)[..cells];
                let window = Window::new(&pair, cells, 2)?;
                is_worth_working_out(&pair, cells[0]).then(|| Level::of(window))
            }
            Self::Tiles(design) => {
                let cell = shuffled_cells(1 << design.degree, random)[0];
                let mut rounds: Vec<Tiles> =
                    design.rules().iter().filter_map(|top| Tiles::new(design, top, cell)).collect();
                rounds
                    .retain(|round| round.has_tiles_to_avoid() && round.allowance() <= MOST_TESTS);
                let round = rounds.swap_remove((number as usize).checked_rem(rounds.len())?);
                let pair = round.board().pair.as_ref()?;
                is_worth_working_out(pair, cell).then(|| Level::of(round))
            }
        }
    }
}

pub fn decode((q, diameter, codes): Codes) -> Option<Pair> {
    let field = Field::new(q).ok()?;
    let [f, g] = codes.map(|code| Rule::from_code(&field, diameter, code));
    Pair::new(f, g).ok()
}

fn shuffled_cells(side: usize, random: &mut Random) -> Vec<Cell> {
    let side = side as u64;
    let mut cells: Vec<Cell> =
        (0..side * side).map(|i| Cell { row: i / side, column: i % side }).collect();
    random.shuffle(&mut cells);
    cells
}

/// The top number's bits are not all alike, so pressing one button over and over does not spell it.
fn is_worth_working_out(pair: &Pair, cell: Cell) -> bool {
    (1..pair.side() as u64 - 1).contains(&pair.jump(cell).row)
}

/// x + y and x + ay, with their rows, columns and symbols shuffled. That keeps the squares Latin
/// and orthogonal, and changes every loop.
fn orthogonal_board(side: u32, random: &mut Random) -> Option<Board> {
    let field = Field::new(side).ok()?;
    let mut shuffled = || {
        let mut symbols: Vec<u8> = field.elements().collect();
        random.shuffle(&mut symbols);
        symbols
    };
    let (rows, columns) = (shuffled(), shuffled());
    let [f, g] = [1, field.generator()].map(|slope| {
        let (symbols, mut table) = (shuffled(), Vec::new());
        for &y in &columns {
            table.extend(
                rows.iter().map(|&x| symbols[usize::from(field.add(x, field.mul(slope, y)))]),
            );
        }
        Rule::from_table(&field, 2, table)
    });
    Board::new(&Pair::new(f, g).ok()?)
}

/// One loop is longest, by two cells or more. It holds under half of the board, and not the corner.
fn punishes_guessing(board: &Board) -> bool {
    let [.., (second, _), (longest, 1)] = *board.lengths().terms() else { return false };
    let on_corner = board.lap(Cell::default()).len() as u128 - 1;
    second + 2 <= longest && 2 * longest < board.jumper.states() as u128 && on_corner < longest
}

/// There is one fixed point, and it is not in the first row.
fn trap_board(side: u32, random: &mut Random) -> Option<Board> {
    orthogonal_board(side, random)
        .filter(|board| board.lengths().terms()[0] == (1, 1) && board.loop_of_length(1)[0].row > 0)
}

fn board_with_loops(side: usize, loops: &[Vec<Cell>]) -> Board {
    let mut labels = vec![Cell::default(); side * side];
    for cells in loops {
        for (i, cell) in cells.iter().enumerate() {
            labels[cell.row as usize * side + cell.column as usize] = cells[(i + 1) % cells.len()];
        }
    }
    Board::labelled(side, &labels)
}

fn board_with_lengths(lengths: &[usize], random: &mut Random) -> Board {
    let side = lengths.iter().sum::<usize>().isqrt();
    let mut cells = shuffled_cells(side, random);
    let loops: Vec<Vec<Cell>> =
        lengths.iter().map(|length| cells.split_off(cells.len() - length)).collect();
    board_with_loops(side, &loops)
}

/// Made backwards from its solution: each swap has one cell on an earlier loop and starts a new
/// loop with the other. Cells that are left over go to any loop.
fn joinable_board(side: usize, swaps: usize, random: &mut Random) -> Option<Board> {
    let (mut free, mut spare) = (shuffled_cells(side, random), Vec::new());
    let mut loops = vec![Vec::new()];
    while let Some(a) = free.pop() {
        let is_beside = |b: &Cell| a.row.abs_diff(b.row) + a.column.abs_diff(b.column) == 1;
        match free.iter().position(is_beside).filter(|_| loops.len() <= swaps) {
            Some(place) => {
                let earlier = random.below(loops.len());
                loops[earlier].push(a);
                loops.push(vec![free.remove(place)]);
            }
            None => spare.push(a),
        }
    }
    for cell in spare {
        let any = random.below(loops.len());
        loops[any].push(cell);
    }
    (loops.len() > swaps).then(|| board_with_loops(side, &loops))
}
