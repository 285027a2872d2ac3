//! Labellings to join. Stored rounds and shared links name these by their seeds, so they must not change.

use super::{Join, Joining};
use crate::core::Random;
use crate::core::dynamics::Cell;
use crate::game::fill::Grade;
use crate::game::levels::shuffled_cells;
use crate::game::{Board, Level};

pub const NEIGHBOUR_SIZES: [u8; 2] = [4, 5];
/// The loops of a seeded board of neighbours, by its size and then its grade.
const LOOPS: [[usize; 3]; 2] = [[7, 8, 9], [11, 12, 14]];
/// The most cells that the best loop of such a board leaves out.
const MOST_LEFT_OUT: usize = 3;

/// A board on which taking the first swap each time falls short. `None` if there is no such side.
pub fn neighbours(side: u8, grade: Grade, seed: u64) -> Option<Level> {
    let count = LOOPS[NEIGHBOUR_SIZES.iter().position(|&size| size == side)?][grade as usize];
    let (side, mut random) = (usize::from(side), Random::new(seed));
    std::iter::repeat_with(|| {
        let mut cells = shuffled_cells(side, &mut random);
        let mut loops: Vec<Vec<Cell>> = cells.drain(..count).map(|cell| vec![cell]).collect();
        cells.into_iter().for_each(|cell| loops[random.below(count)].push(cell));
        Join::new(with_loops(side, &loops), Joining::Neighbours).with_best(MOST_LEFT_OUT)
    })
    .flatten()
    .find(|join| !join.yields_to_greed())
    .map(Level::of)
}

fn with_loops(side: usize, loops: &[Vec<Cell>]) -> Board {
    let mut labels = vec![Cell::default(); side * side];
    for cells in loops {
        for (i, cell) in cells.iter().enumerate() {
            labels[cell.row as usize * side + cell.column as usize] = cells[(i + 1) % cells.len()];
        }
    }
    Board::labelled(side, &labels)
}

pub fn with_lengths(lengths: &[usize], random: &mut Random) -> Board {
    let side = lengths.iter().sum::<usize>().isqrt();
    let mut cells = shuffled_cells(side, random);
    let loops: Vec<Vec<Cell>> =
        lengths.iter().map(|length| cells.split_off(cells.len() - length)).collect();
    with_loops(side, &loops)
}

/// Made backwards from its solution: each swap has one cell on an earlier loop and starts a new
/// loop with the other. Cells that are left over go to any loop.
pub fn joinable(side: usize, swaps: usize, random: &mut Random) -> Option<Board> {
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
    (loops.len() > swaps).then(|| with_loops(side, &loops))
}
