//! Join the loops: swapping two labels joins two loops, or splits one. Reach a single loop.

use super::board::Board;
use super::facts::{Aim, Hint, Joining, Lesson, Meter, Prompt, Slip};
use super::panel::{Panel, loop_counts};
use super::round::{Answer, Face, Move, Outcome, Pencil, Round, Sign, View};
use crate::core::dynamics::Cell;

/// One split and the swap that mends it still earn two stars.
const SPARE_SWAPS: usize = 2;

#[derive(Clone)]
pub struct Join {
    board: Board,
    joining: Joining,
    /// Each swap joins at most two loops, so this is one less than there were at first.
    par: usize,
    /// The number of each cell's loop, row by row. A loop keeps it until it joins a larger one.
    numbers: Vec<usize>,
    /// Two cells for each swap.
    swapped: Vec<Cell>,
    picked: Option<Cell>,
    /// Whether the last swap joined two loops.
    joined: Option<bool>,
}

impl Join {
    pub fn new(board: Board, joining: Joining) -> Self {
        let (loops, mut numbers) = (board.loops(), vec![0; board.jumper.states()]);
        for (number, cells) in loops.iter().enumerate() {
            for &cell in cells {
                numbers[board.place(cell)] = number;
            }
        }
        Self {
            board,
            joining,
            par: loops.len() - 1,
            numbers,
            swapped: Vec::new(),
            picked: None,
            joined: None,
        }
    }

    /// Whether taking the first joining swap in reading order, each time, reaches one loop.
    pub fn yields_to_greed(&self) -> bool {
        let mut join = self.clone();
        while let Some(&[a, b]) = join.options(&join.numbers, &join.swapped).first() {
            join.swap(a, b);
        }
        join.outcome().is_some()
    }

    fn swap(&mut self, a: Cell, b: Cell) {
        let number = |cell| self.numbers[self.board.place(cell)];
        let (joins, after) = (number(a) != number(b), self.board.swapped(a, b));
        // The smaller of the two loops, before they join or after they split, gets another number.
        let apart = if joins { &self.board } else { &after };
        let [mut smaller, mut larger] = [a, b].map(|cell| apart.lap(cell));
        if smaller.len() > larger.len() {
            std::mem::swap(&mut smaller, &mut larger);
        }
        let unused = || (0..).find(|number| !self.numbers.contains(number)).unwrap_or(0);
        let new_number = if joins { number(larger[0]) } else { unused() };
        for cell in smaller {
            self.numbers[after.place(cell)] = new_number;
        }
        (self.board, self.joined) = (after, Some(joins));
        self.swapped.extend([a, b]);
    }

    /// The neighbours that are not `used` and lie on different loops.
    fn options(&self, numbers: &[usize], used: &[Cell]) -> Vec<[Cell; 2]> {
        let mut options = Vec::new();
        for a in self.board.jumper.cells() {
            for b in [Cell { column: a.column + 1, ..a }, Cell { row: a.row + 1, ..a }] {
                let is_free = self.board.contains(b) && !used.contains(&a) && !used.contains(&b);
                if is_free && numbers[self.board.place(a)] != numbers[self.board.place(b)] {
                    options.push([a, b]);
                }
            }
        }
        options
    }

    /// Adds to `used` the neighbours whose swaps join every loop, if there are such.
    /// Each loop needs a swap of its own, so only those of the loop with the fewest are tried.
    fn solve(&self, numbers: &[usize], used: &mut Vec<Cell>) -> bool {
        if numbers.iter().all(|&number| number == numbers[0]) {
            return true;
        }
        let options = self.options(numbers, used);
        let ends = |swap: [Cell; 2]| swap.map(|cell| numbers[self.board.place(cell)]);
        let serving =
            |number: usize| options.iter().filter(move |&&swap| ends(swap).contains(&number));
        let tightest = numbers.iter().copied().min_by_key(|&number| serving(number).count());
        for &swap in serving(tightest.unwrap_or(0)) {
            let [kept, gone] = ends(swap);
            let joined: Vec<usize> =
                numbers.iter().map(|&number| if number == gone { kept } else { number }).collect();
            used.extend(swap);
            if self.solve(&joined, used) {
                return true;
            }
            used.truncate(used.len() - 2);
        }
        false
    }

    fn prompt(&self, loops: usize) -> Prompt {
        let is_stuck = self.joining == Joining::Neighbours
            && self.options(&self.numbers, &self.swapped).is_empty();
        match (self.picked, self.joined) {
            _ if is_stuck => Prompt::NoSwapLeft,
            (Some(_), _) => Prompt::PickPartner(self.joining),
            (None, Some(joined)) => Prompt::Swapped { joined, loops },
            (None, None) => Prompt::PickToSwap(self.joining),
        }
    }
}

impl Round for Join {
    fn aim(&self) -> Aim {
        Aim::Join { joining: self.joining, par: self.par }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        let is_local = self.joining == Joining::Neighbours;
        if is_local && self.swapped.contains(&cell) {
            return Answer::Refused(Slip::AlreadySwapped);
        }
        let distance = |from: Cell| from.row.abs_diff(cell.row) + from.column.abs_diff(cell.column);
        match self.picked.take() {
            Some(first) if first == cell => {}
            Some(first) if !is_local || distance(first) == 1 => {
                self.swap(first, cell);
                return Answer::Moved;
            }
            _ => self.picked = Some(cell),
        }
        Answer::Selected
    }

    fn view(&self) -> View {
        let counts = loop_counts(&self.board);
        let loops = counts.iter().map(|loops| loops.count).sum();
        let mut view = View::new(self.prompt(loops), Meter::Swaps, self.swapped.len() / 2);
        view.position = self.picked;
        match self.joining {
            _ if loops == 1 => {}
            Joining::Traced => (view.pencil, view.panel) = (Pencil::InHand, Panel::Loops(counts)),
            Joining::Coloured | Joining::Neighbours => {
                (view.face, view.loop_numbers) = (Face::Loops, Some(self.numbers.clone()))
            }
        }
        if self.joining == Joining::Neighbours && loops > 1 {
            view.mark(&self.swapped, Sign::Crossed);
        }
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let (cells, swaps, par) = (self.board.jumper.states(), self.swapped.len() / 2, self.par);
        let stars = 1 + u8::from(swaps <= par + SPARE_SWAPS) + u8::from(swaps <= par);
        (self.board.lap(Cell::default()).len() > cells)
            .then(|| Outcome::solved(cells, stars, Lesson::Joined { cells, swaps, par }))
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        if already_given == 0 {
            return Hint::JoinIdea(self.joining);
        }
        if self.joining != Joining::Neighbours {
            let loops = self.board.loops();
            return Hint::Swap([loops[0][0], loops[1][0]]);
        }
        let (mut used, next) = (self.swapped.clone(), self.swapped.len());
        match self.solve(&self.numbers, &mut used) {
            true => Hint::Swap([used[next], used[next + 1]]),
            false => Hint::TakeBack,
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(Self { picked: None, ..self.clone() })
    }
}
