//! Choose your start: the labels lie face down, the loops' lengths are known, and scouting can
//! prove that a cell is on a longest loop.

use super::board::Board;
use super::facts::{Aim, Button, Hint, Lesson, Meter, Prompt};
use super::panel::{LoopCount, Panel, loop_counts};
use super::proof::is_proved;
use super::round::{Answer, Face, Move, Outcome, Round, Sign, View};
use crate::core::dynamics::Cell;

/// With more scouts than this, a second button makes several jumps at once.
const FEW_SCOUTS: usize = 20;
const LEAST_STRIDE: usize = 5;

#[derive(Clone)]
pub struct Choose {
    board: Board,
    loops: Vec<LoopCount>,
    scouts: usize,
    /// The jumps that the second scouting button makes, if there is one.
    stride: Option<usize>,
    /// A link may allow too few scouts for a proof. Then the longest loop is enough.
    needs_proof: bool,
    /// Row by row.
    face_up: Vec<bool>,
    chosen: Option<Cell>,
    started: bool,
}

/// Cells that are known to follow each other. The last of an open path is face down.
struct Path {
    cells: Vec<Cell>,
    is_closed: bool,
}

/// The cells that are on no longest loop. So many scouts always reach a proof: follow one path
/// until it closes or outgrows every shorter loop that is left, and if it closes, take a fresh cell.
pub fn scouts_for_proof(board: &Board) -> usize {
    loop_counts(board)[1..].iter().map(|loops| loops.length * loops.count).sum()
}

impl Choose {
    pub fn new(board: Board, scouts: Option<usize>) -> Self {
        let enough = scouts_for_proof(&board);
        let scouts = scouts.unwrap_or(enough);
        let usable = scouts.min(board.jumper.states());
        Self {
            loops: loop_counts(&board),
            scouts,
            stride: (usable > FEW_SCOUTS).then_some(LEAST_STRIDE.max(usable / FEW_SCOUTS)),
            needs_proof: scouts >= enough,
            face_up: vec![false; board.jumper.states()],
            board,
            chosen: None,
            started: false,
        }
    }

    fn best(&self) -> usize {
        self.loops[0].length
    }

    fn is_face_up(&self, cell: Cell) -> bool {
        self.face_up[self.board.place(cell)]
    }

    /// The face-down cell that the known labels lead to; `None` on a closed loop.
    fn frontier(&self, from: Cell) -> Option<Cell> {
        let mut cell = from;
        while self.is_face_up(cell) {
            cell = Some(self.board.label(cell)).filter(|&next| next != from)?;
        }
        Some(cell)
    }

    fn can_scout(&self) -> bool {
        self.scouts > 0 && self.chosen.and_then(|cell| self.frontier(cell)).is_some()
    }

    fn scout(&mut self, jumps: usize) {
        for _ in 0..jumps.min(self.scouts) {
            let Some(cell) = self.chosen.and_then(|cell| self.frontier(cell)) else { return };
            self.face_up[self.board.place(cell)] = true;
            let next = self.board.label(cell);
            self.chosen = Some(self.frontier(next).unwrap_or(next));
            self.scouts -= 1;
        }
    }

    /// Every path with a face-up cell: each loop, cut after its face-down cells.
    fn paths(&self) -> Vec<Path> {
        let mut paths = Vec::new();
        for mut cells in self.board.loops() {
            let Some(cut) = cells.iter().position(|&cell| !self.is_face_up(cell)) else {
                paths.push(Path { cells, is_closed: true });
                continue;
            };
            cells.rotate_left(cut + 1);
            for piece in cells.split_inclusive(|&cell| !self.is_face_up(cell)) {
                if piece.len() > 1 {
                    paths.push(Path { cells: piece.to_vec(), is_closed: false });
                }
            }
        }
        paths
    }

    fn counts(&self, paths: &[Path]) -> Vec<LoopCount> {
        let mut counts = self.loops.clone();
        for loops in &mut counts {
            let is_one = |path: &&Path| path.is_closed && path.cells.len() == loops.length;
            loops.found = paths.iter().filter(is_one).count();
        }
        counts
    }

    /// Whether what the player has seen leaves `start` no place but on a longest loop.
    fn proves(&self, start: Cell) -> bool {
        let (paths, mut own, mut others) = (self.paths(), 1, Vec::new());
        for path in &paths {
            match (path.cells.contains(&start), path.is_closed) {
                (true, true) => return path.cells.len() == self.best(),
                (true, false) => own = path.cells.len(),
                (false, true) => {}
                (false, false) => others.push(path.cells.len()),
            }
        }
        is_proved(&self.counts(&paths), own, &others)
    }

    fn scouting_view(&self) -> View {
        let (paths, has_scouts) = (self.paths(), self.scouts > 0);
        let own =
            paths.iter().find(|path| self.chosen.is_some_and(|cell| path.cells.contains(&cell)));
        let prompt = match (self.chosen, own) {
            (None, _) => Prompt::PickToScout,
            (Some(cell), None) => Prompt::Picked { cell, has_scouts },
            (_, Some(Path { cells, is_closed: true })) => {
                Prompt::ClosedLoop { cells: cells.len(), is_longest: cells.len() == self.best() }
            }
            (_, Some(Path { cells, .. })) => Prompt::OpenPath { cells: cells.len(), has_scouts },
        };
        let mut view = View::new(prompt, Meter::ScoutsLeft, self.scouts);
        for path in &paths {
            let sign = match path.is_closed {
                true if path.cells.len() == self.best() => Sign::Right,
                true => Sign::Crossed,
                false => Sign::Open,
            };
            view.mark(&path.cells, sign);
        }
        view.path = match own {
            Some(path) if !path.is_closed && path.cells.last() == self.chosen.as_ref() => {
                path.cells.clone()
            }
            _ => self.chosen.into_iter().collect(),
        };
        let scout = |jumps| (Button::Scout(jumps), self.can_scout().then_some(Move::Scout(jumps)));
        view.buttons.push(scout(1));
        view.buttons.extend(self.stride.map(scout));
        view.buttons.push((Button::StartHere, self.chosen.map(|_| Move::Go)));
        view.face_up =
            Some(self.board.jumper.cells().filter(|&cell| self.is_face_up(cell)).collect());
        view.panel = Panel::Loops(self.counts(&paths));
        view
    }
}

impl Round for Choose {
    fn aim(&self) -> Aim {
        Aim::LongestStart { needs_proof: self.needs_proof }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        match action {
            Move::Tap(cell) if self.chosen != Some(cell) => self.chosen = Some(cell),
            Move::Scout(jumps) if self.can_scout() => self.scout(jumps),
            Move::Go if self.chosen.is_some() => self.started = true,
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let Some(start) = self.chosen.filter(|_| self.started) else { return self.scouting_view() };
        let path = self.board.lap(start);
        let view = View::new(Prompt::PickToScout, Meter::CellsVisited, path.len() - 1);
        View { start: Some(start), path, is_walk: true, face: Face::Loops, ..view }
    }

    fn outcome(&self) -> Option<Outcome> {
        let start = self.chosen.filter(|_| self.started)?;
        let (cells, longest) = (self.board.lap(start).len() - 1, self.best());
        let (stars, lesson) = if cells == longest {
            let was_a_guess = self.needs_proof && !self.proves(start);
            (3 - u8::from(was_a_guess), Lesson::Longest { cells, was_a_guess })
        } else {
            let is_close = !self.needs_proof && 2 * cells >= longest;
            (1 + u8::from(is_close), Lesson::Shorter { cells, longest })
        };
        Some(Outcome { best: longest as u32, ..Outcome::solved(cells, stars, lesson) })
    }

    fn hint(&self, already_given: usize, _: &[Cell]) -> Hint {
        match already_given {
            0 => Hint::OutgrowTheRest,
            _ => Hint::LongestIsAt(self.board.loop_of_length(self.best())[0]),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
