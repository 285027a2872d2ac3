//! Join the loops: swapping two labels joins two loops, or splits one. Reach the longest loop there can be.

pub mod boards;
mod search;

use self::search::Swap;
use super::choose::loop_counts;
use super::shell::*;
use super::{Board, Mark, Picture};
use crate::core::dynamics::Cell;

/// One split and the swap that mends it still earn two stars.
const SPARE_SWAPS: usize = 2;
/// So does a loop that is this much short of the best.
const SPARE_CELLS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joining {
    /// Any two cells may swap, and each loop has its colour.
    Coloured,
    /// The loops are not shown, so the player has to trace them.
    Traced,
    /// Only cells that share an edge may swap, and each only once.
    Neighbours,
}

#[derive(Clone)]
pub struct Join {
    board: Board,
    joining: Joining,
    /// The longest loop that can be made.
    best: usize,
    /// Each swap joins at most two loops, so this is one less than there were at first.
    par: usize,
    /// The number of each cell's loop, row by row. A loop keeps it until it joins a larger one.
    numbers: Vec<usize>,
    /// Two cells for each swap.
    swapped: Vec<Cell>,
    picked: Option<Cell>,
    /// Whether the last swap joined two loops.
    joined: Option<bool>,
    has_stopped: bool,
}

impl Join {
    /// For a board whose loops can all be joined.
    pub fn new(board: Board, joining: Joining) -> Self {
        Self {
            joining,
            best: board.jumper.states(),
            par: board.loops().len() - 1,
            numbers: board.loop_numbers(),
            swapped: Vec::new(),
            picked: None,
            joined: None,
            has_stopped: false,
            board,
        }
    }

    /// With the best score worked out, if that leaves out at most so many cells.
    fn with_best(self, most_left_out: usize) -> Option<Self> {
        let cells = self.board.jumper.states();
        let mut rounds = (0..=most_left_out).map(|out| Self { best: cells - out, ..self.clone() });
        rounds.find(|round| round.plan().is_some())
    }

    /// Whether taking the first joining swap in reading order, each time, reaches the best.
    pub fn yields_to_greed(&self) -> bool {
        let (mut join, cells) = (self.clone(), self.board.cells());
        while let Some(&[a, b]) = join.options().first() {
            join.swap(cells[a], cells[b]);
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

    fn is_local(&self) -> bool {
        self.joining == Joining::Neighbours
    }

    /// The neighbours that have not swapped yet, and lie on different loops.
    fn options(&self) -> Vec<Swap> {
        let is_free =
            |&place: &usize| self.swapped.iter().all(|&cell| self.board.place(cell) != place);
        let mut options = search::neighbours(self.board.side());
        options.retain(|swap| {
            swap.iter().all(is_free) && self.numbers[swap[0]] != self.numbers[swap[1]]
        });
        options
    }

    fn is_stuck(&self) -> bool {
        self.is_local() && self.options().is_empty()
    }

    fn plan(&self) -> Option<Vec<Swap>> {
        let set = |cells: &Vec<Cell>| cells.iter().map(|&cell| 1 << self.board.place(cell)).sum();
        let loops: Vec<u64> = self.board.loops().iter().map(set).collect();
        search::plan(&loops, &self.options(), (self.board.jumper.states() - self.best) as u32)
    }

    /// A swap that leads to the best. The first cell is on the loop to think about.
    fn good_swap(&self) -> Option<[Cell; 2]> {
        if self.is_local() {
            return Some(self.plan()?.first()?.map(|place| self.board.cells()[place]));
        }
        let mut loops = self.board.loops();
        loops.sort_by_key(|cells| std::cmp::Reverse(cells.len()));
        Some([loops.get(1)?[0], loops[0][0]])
    }

    fn goal(&self) -> Say {
        match self.joining {
            Joining::Coloured => say!("play-join-coloured"),
            Joining::Traced => say!("play-join-traced"),
            _ if self.best == self.board.jumper.states() => say!("play-join-neighbours"),
            Joining::Neighbours => say!("play-join-best", count = self.best),
        }
    }
}

impl Mode for Join {
    fn rules(&self) -> Rules {
        let (is_traced, mut text) = (self.joining == Joining::Traced, vec![say!("play-rule-jump")]);
        text.extend([say!("play-join-rule"), self.goal()]);
        text.push(match self.is_local() {
            true => say!("play-join-stars-best"),
            false => say!("play-join-stars", count = self.par),
        });
        let rules = Rules::new(Kind::Join, self.board.side(), text);
        Rules { allows_undo: !is_traced, pencil: is_traced.then_some(Pencil::Dots), ..rules }
    }

    fn play(&mut self, action: Move) -> Answer {
        if action == Move::Go && self.is_stuck() {
            self.has_stopped = true;
            return Answer::Moved;
        }
        let Move::Tap(cell) = action else { return Answer::Ignored };
        if self.is_local() && self.swapped.contains(&cell) {
            return Answer::Refused(
                Remark::new(say!("play-join-spent")).marking([cell], Mark::Look),
            );
        }
        let distance = |from: Cell| from.row.abs_diff(cell.row) + from.column.abs_diff(cell.column);
        match self.picked.take() {
            Some(first) if first == cell => {}
            Some(first) if !self.is_local() || distance(first) == 1 => {
                self.swap(first, cell);
                return Answer::Moved;
            }
            _ => self.picked = Some(cell),
        }
        Answer::Begun
    }

    fn view(&self) -> View {
        let (loops, is_traced) = (self.board.loops(), self.joining == Joining::Traced);
        let sentence = match (self.picked, self.joined) {
            _ if self.is_stuck() => say!("play-join-stuck"),
            (Some(_), _) if self.is_local() => say!("play-join-beside"),
            (Some(_), _) => say!("play-join-partner"),
            (None, Some(false)) => say!("play-join-split"),
            (None, Some(true)) if !self.is_local() => say!("play-join-joined", count = loops.len()),
            (None, _) => self.goal(),
        };
        let numbers = (!is_traced).then(|| self.numbers.clone());
        // Among so many loops, only the one in hand shows its thread.
        let in_hand = self.picked.or(self.swapped.last().copied()).filter(|_| self.is_local());
        let path = in_hand.map(|cell| self.board.lap(cell)).unwrap_or_default();
        let picture = Picture { loops: numbers, path, ..Picture::of(&self.board) }
            .marked(self.picked, Mark::Picked)
            .marked(self.swapped.iter().copied().filter(|_| self.is_local()), Mark::Spent);
        let mut view = View::new(sentence, picture);
        let longest = loops.iter().map(Vec::len).max().unwrap_or(0);
        view.meter = Some(say!("play-longest", count = longest, best = self.best));
        if is_traced {
            (view.panel, view.meter) = (Panel::Loops(loop_counts(&self.board)), None);
        }
        if self.is_stuck() {
            view.offer(say!("play-join-stop"), Weight::Shortcut, Some(Move::Go));
        }
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let tour = self.board.longest_lap();
        let (count, swaps) = (tour.len() - 1, self.swapped.len() / 2);
        let (stars, moral) = match self.best.saturating_sub(count) {
            0 if swaps > self.par => {
                let stars = 1 + u8::from(swaps <= self.par + SPARE_SWAPS);
                (stars, say!("play-join-stars", count = self.par))
            }
            0 if count < self.board.jumper.states() => (3, say!("play-join-moral-best")),
            0 => (3, say!("play-join-moral")),
            _ if !self.has_stopped => return None,
            short => (1 + u8::from(short <= SPARE_CELLS), say!("play-best-was", count = self.best)),
        };
        let title = say!("play-loop-of", count = count, cells = self.board.jumper.states());
        let picture = Picture { path: tour, ..Picture::of(&self.board) };
        Some(Outcome { score: count, best: self.best, stars, title, moral, picture })
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let Some([a, b]) = self.good_swap() else {
            let [ask, show] =
                [say!("play-join-ask-undo"), say!("play-join-show-undo")].map(Remark::new);
            let last = self.swapped.iter().copied().rev().take(2);
            return Hint { ask, show: show.marking(last, Mark::Look).then([Move::Undo]) };
        };
        let ask = match self.joining {
            Joining::Traced => Remark::new(say!("play-join-ask-traced")),
            _ => Remark::new(say!("play-join-ask"))
                .marking(self.board.lap(a).split_off(1), Mark::Look),
        };
        let taps = self.picked.into_iter().chain([a, b]).map(Move::Tap);
        Hint {
            ask,
            show: Remark::new(say!("play-join-show")).marking([a, b], Mark::Target).then(taps),
        }
    }

    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        let sentence = if self.is_local() {
            say!("play-join-lesson-neighbours")
        } else {
            say!("play-join-lesson")
        };
        self.swapped.is_empty().then(|| self.hint(&[]).show.saying(sentence))
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(Self { picked: None, ..self.clone() })
    }
}
