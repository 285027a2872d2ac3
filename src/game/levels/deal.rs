//! Seeded boards for the numbered levels. A level deals as many as its player wants, so that a
//! second try is a new puzzle and not a test of memory.

use super::challenge::Challenge;
use super::chapters::{LEVELS, TAUGHT};
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::dynamics::{Cell, Pair, Sliced};
use crate::core::rule::Rule;
use crate::game::build::{Design, Switches, Tile, Window};
use crate::game::choose::Choose;
use crate::game::fill::{self, Generator, Grade, Puzzle, Recipe, Topic};
use crate::game::follow::back::{Back, JUMPS};
use crate::game::join::{Join, Joining, boards};
use crate::game::trap::Trap;
use crate::game::{Board, Kind, Level};

/// Far more than any plan needs: the choosiest takes about one board in fifty.
const ATTEMPTS: usize = 10_000;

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
    Factors(Design),
    /// From this pair, find so many boards on which no label repeats.
    Switches {
        pair: Codes,
        boards: usize,
    },
    /// The puzzles of seeds 1, 2, 3, …
    Fill {
        size: u8,
        grade: Grade,
    },
    /// A puzzle whose very first number needs one rule.
    FillExercise {
        size: u8,
        topic: Topic,
        missing: usize,
    },
}

/// Board `number` of a level, from 0. Stored rounds name their boards this way.
pub fn deal(level: usize, number: u32) -> Option<Level> {
    let (plan, mut random) = (LEVELS.get(level.checked_sub(1)?)?, dealer(level, number));
    let dealt = (0..ATTEMPTS).find_map(|_| plan.attempt(number, &mut random))?;
    Some(Level { is_taught: number == 0 && TAUGHT.contains(&level), ..dealt })
}

fn dealer(level: usize, number: u32) -> Random {
    Random::new((level as u64) << 32 | u64::from(number))
}

/// In format 1 of the stored rounds, a level of factors began with working out one cell's top number,
/// bit by bit. These are its moves after that.
pub fn without_warm_up(level: usize, number: u32, moves: &str) -> Option<String> {
    let &Plan::Factors(design) = LEVELS.get(level.checked_sub(1)?)? else { return None };
    let rule = Tile::product(&design.round(number as usize)?.top).rule();
    let (pair, mut random) = (Pair::new(rule.clone(), rule.clone()).ok()?, dealer(level, number));
    let mut cells = (0..ATTEMPTS).map(|_| shuffled_cells(1 << design.degree, &mut random)[0]);
    let cell = cells.find(|&cell| is_worth_working_out(&pair, cell))?;
    let mut words = moves.split(' ');
    for bit in rule.slide(&pair.state(cell)) {
        words.find(|word| *word == format!("p{bit}"));
    }
    Some(words.collect::<Vec<_>>().join(" "))
}

impl Plan {
    pub fn kind(self) -> Kind {
        match self {
            Self::Follow { .. } => Kind::Follow,
            Self::Back { .. } => Kind::Back,
            Self::Choose { .. } => Kind::Choose,
            Self::Trap { .. } | Self::HiddenTrap { .. } => Kind::Trap,
            Self::Join { .. } | Self::JoinNeighbours { .. } => Kind::Join,
            Self::WorkOut { .. } | Self::Factors(_) | Self::Switches { .. } => Kind::Build,
            Self::Fill { .. } | Self::FillExercise { .. } => Kind::Fill,
        }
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
                let board = boards::with_lengths(lengths, random);
                // Swapping the first two cells is the move that needs no thought, so it splits.
                let splits = board.lap(Cell::default()).contains(&Cell { row: 0, column: 1 });
                splits.then(|| Level::of(Join::new(board, joining)))
            }
            Self::JoinNeighbours { side, swaps } => {
                let join = Join::new(boards::joinable(side, swaps, random)?, Joining::Neighbours);
                (!join.yields_to_greed()).then(|| Level::of(join))
            }
            Self::WorkOut { pair, cells } => {
                let pair = decode(pair)?;
                let cells = &shuffled_cells(pair.side() as usize, random)[..cells];
                let window = Window::new(&pair, cells)?;
                is_worth_working_out(&pair, cells[0]).then(|| Level::of(window))
            }
            Self::Factors(design) => design.round(number as usize).map(Level::of),
            Self::Switches { pair, boards } => {
                let pair = decode(pair)?;
                Some(Level::of(Switches::new(&pair, Board::new(&pair)?, false).collecting(boards)))
            }
            Self::Fill { size, grade } => {
                let clues =
                    Generator::new(Recipe { size, grade, seed: 1 + u64::from(number) })?.finish();
                Some(Level::puzzle(Puzzle::new(clues).ok()?))
            }
            Self::FillExercise { size, topic, missing } => {
                fill::exercise(size, topic, missing, random)
            }
        }
    }
}

pub fn decode((q, diameter, codes): Codes) -> Option<Pair> {
    let field = Field::new(q).ok()?;
    let [f, g] = codes.map(|code| Rule::from_code(&field, diameter, code));
    Pair::new(f, g).ok()
}

pub fn shuffled_cells(side: usize, random: &mut Random) -> Vec<Cell> {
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
