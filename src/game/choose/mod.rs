//! Choose your start: the labels lie face down, the loops' lengths are known, and scouting can
//! prove that a cell is on a longest loop.

mod proof;

use self::proof::is_proved;
use super::shell::*;
use super::{Board, Mark, Picture};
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

/// The loops of one length, and how many of them the player has closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoopCount {
    pub length: usize,
    pub count: usize,
    pub found: usize,
}

/// The board's loops from the longest down, with none found yet.
pub fn loop_counts(board: &Board) -> Vec<LoopCount> {
    let count = |&(length, count): &(u128, u128)| LoopCount {
        length: length as usize,
        count: count as usize,
        found: 0,
    };
    board.lengths().terms().iter().rev().map(count).collect()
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
}

impl Mode for Choose {
    fn rules(&self) -> Rules {
        let mut text = vec![say!("play-rule-jump"), say!("play-choose-rule")];
        text.extend(self.needs_proof.then(|| say!("play-choose-stars")));
        Rules { allows_undo: false, ..Rules::new(Kind::Choose, self.board.side(), text) }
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
        let paths = self.paths();
        let own =
            paths.iter().find(|path| self.chosen.is_some_and(|cell| path.cells.contains(&cell)));
        let sentence = match (self.chosen, own.map(|path| (path.cells.len(), path.is_closed))) {
            (None, _) => say!("play-choose-pick"),
            (_, Some((count, true))) if count == self.best() => say!("play-choose-longest"),
            (_, Some((count, true))) => say!("play-choose-closed", count = count),
            _ if self.scouts == 0 => say!("play-choose-spent"),
            (_, Some((count, false))) => say!("play-choose-open", count = count),
            (_, None) => say!("play-choose-scout"),
        };
        let mut picture = Picture {
            token: self.chosen,
            face_up: Some(
                self.board.jumper.cells().filter(|&cell| self.is_face_up(cell)).collect(),
            ),
            path: own
                .filter(|path| !path.is_closed)
                .map(|path| path.cells.clone())
                .unwrap_or_default(),
            ..Picture::of(&self.board)
        };
        for path in &paths {
            let mark = match path.is_closed {
                true if path.cells.len() == self.best() => Mark::Right,
                true => Mark::Crossed,
                false => Mark::Dot,
            };
            picture = picture.marked(path.cells.iter().copied(), mark);
        }
        let mut view =
            View { panel: Panel::Loops(self.counts(&paths)), ..View::new(sentence, picture) };
        view.meter = Some(say!("play-choose-left", count = self.scouts));
        for (count, weight) in [(Some(1), Weight::Strong), (self.stride, Weight::Soft)] {
            if let Some(count) = count {
                let action = self.can_scout().then_some(Move::Scout(count));
                view.offer(say!("play-choose-scout-button", count = count), weight, action);
            }
        }
        view.offer(say!("play-choose-start"), Weight::Soft, self.chosen.map(|_| Move::Go));
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let start = self.chosen.filter(|_| self.started)?;
        let (path, best) = (self.board.lap(start), self.best());
        let score = path.len() - 1;
        let (stars, moral) = if score < best {
            let is_close = !self.needs_proof && 2 * score >= best;
            (1 + u8::from(is_close), say!("play-best-was", count = best))
        } else if self.needs_proof && !self.proves(start) {
            (2, say!("play-choose-luck"))
        } else {
            (3, say!("play-choose-moral"))
        };
        let title = say!("play-loop-of", count = score, cells = self.board.jumper.states());
        let picture = Picture { path, token: Some(start), ..Picture::of(&self.board).with_loops() };
        Some(Outcome { score, best, stars, title, moral, picture })
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let mut show =
            Step::tap(say!("play-choose-show"), self.board.loop_of_length(self.best())[0]);
        show.moves.push(Move::Go);
        Hint { ask: Remark::new(say!("play-choose-ask")), show }
    }

    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        if self.chosen.is_some_and(|cell| self.frontier(cell).is_some() && self.proves(cell)) {
            return Some(Remark::new(say!("play-choose-proved")).then([Move::Go]));
        }
        let step = match self.chosen {
            None => Step::tap(
                say!("play-choose-pick"),
                self.board.loops().into_iter().find(|it| it.len() > 1)?[0],
            ),
            Some(_) => Remark::new(say!("play-choose-scout")).then([Move::Scout(1)]),
        };
        (!self.face_up.contains(&true)).then_some(step)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
