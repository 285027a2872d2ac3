//! The best that swaps of neighbours can do, when each cell swaps at most once.
//!
//! Swaps that join loops form a tree whose nodes are the loops. A swap within a loop never helps, as
//! the tree without it reaches the same cells. So the search looks only for such a tree.

/// Two cells, by their places in reading order.
pub type Swap = [usize; 2];

/// Every two neighbours on a board, in reading order.
pub fn neighbours(side: usize) -> Vec<Swap> {
    let across = |place: usize| (place % side + 1 < side).then_some([place, place + 1]);
    let down = |place: usize| (place + side < side * side).then_some([place, place + side]);
    (0..side * side).flat_map(|place| [across(place), down(place)]).flatten().collect()
}

/// Swaps among `open` that leave at most `spare` cells off one loop. Each loop is a set of places,
/// a bit for each. The first cell of each swap is on the loop that had the fewest swaps open.
pub fn plan(loops: &[u64], open: &[Swap], spare: u32) -> Option<Vec<Swap>> {
    let cells: u64 = loops.iter().sum();
    if loops.iter().any(|one| (cells - one).count_ones() <= spare) {
        return Some(Vec::new());
    }
    let ends = |swap: &Swap| 1u64 << swap[0] | 1 << swap[1];
    let joins =
        |swap: &&Swap| ends(swap) & !cells == 0 && loops.iter().all(|one| ends(swap) & !one != 0);
    let mut open: Vec<Swap> = open.iter().filter(joins).copied().collect();
    // All loops but one need a swap, and two free cells for it, unless they are left out.
    let free = open.iter().fold(0, |free, swap| free | ends(swap)).count_ones();
    if free / 2 + spare + 1 < loops.len() as u32 {
        return None;
    }
    let serving = |one: u64| open.iter().filter(|swap| ends(swap) & one != 0).count();
    let tightest = loops.iter().copied().min_by_key(|&one| serving(one))?;
    let others: Vec<u64> = loops.iter().copied().filter(|&one| one != tightest).collect();
    // A swap that has been tried is not open to the later branches.
    while let Some(place) = open.iter().position(|swap| ends(swap) & tightest != 0) {
        let mut swap = open.remove(place);
        let join = |&one: &u64| if ends(&swap) & one != 0 { one | tightest } else { one };
        let joined: Vec<u64> = others.iter().map(join).collect();
        let left: Vec<Swap> =
            open.iter().filter(|it| ends(it) & ends(&swap) == 0).copied().collect();
        if let Some(rest) = plan(&joined, &left, spare) {
            swap.sort_by_key(|place| tightest >> place & 1 == 0);
            return Some([vec![swap], rest].concat());
        }
    }
    plan(&others, &open, spare.checked_sub(tightest.count_ones())?)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::Random;
    use crate::core::dynamics::Cell;
    use crate::game::Board;

    /// The longest loop after any set of swaps that share no cell, splitting ones included.
    fn longest(board: &Board, open: &[Swap]) -> usize {
        let Some((&[a, b], rest)) = open.split_first() else {
            return board.lengths().longest() as usize;
        };
        let left: Vec<Swap> =
            rest.iter().filter(|swap| !swap.contains(&a) && !swap.contains(&b)).copied().collect();
        let cells = board.cells();
        longest(board, rest).max(longest(&board.swapped(cells[a], cells[b]), &left))
    }

    #[test]
    fn the_search_finds_the_best_of_all_sets_of_swaps() {
        let (mut random, mut spares) = (Random::new(7), Vec::new());
        for side in [[3; 150].as_slice(), &[4; 6]].concat() {
            let mut labels: Vec<Cell> =
                crate::game::Picture::numbered(side, |_| [0; 2]).cells().collect();
            for _ in 0..random.below(2 * side) {
                labels.swap(random.below(side * side), random.below(side * side));
            }
            let board = Board::labelled(side, &labels);
            let set = |cells: &Vec<Cell>| cells.iter().map(|&cell| 1 << board.place(cell)).sum();
            let loops: Vec<u64> = board.loops().iter().map(set).collect();
            let spare =
                (0..).find(|&spare| plan(&loops, &neighbours(side), spare).is_some()).unwrap();
            assert_eq!(
                side * side - spare as usize,
                longest(&board, &neighbours(side)),
                "{labels:?}"
            );
            spares.push(spare);
        }
        assert!((0..4).all(|spare| spares.contains(&spare)));
    }
}
