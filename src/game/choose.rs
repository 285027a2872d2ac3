//! Choose your start: the labels lie face down, and a few scouting jumps can rule out short cycles.

use super::round::{Answer, Board, Move, Outcome, Round, Sign, View, place};
use crate::core::dynamics::Cell;
use crate::text::words::counted;

#[derive(Clone)]
pub struct Choose {
    board: Board,
    best: usize,
    scouts: usize,
    /// Scouted paths. All cells but the last are face up; a closed path ends where it began.
    paths: Vec<Vec<Cell>>,
    chosen: Option<Cell>,
    started: bool,
}

impl Choose {
    pub fn new(board: Board, scouts: usize) -> Self {
        let best = board.cycles().map_or(0, |cycles| cycles.longest() as usize);
        Self { board, best, scouts, paths: Vec::new(), chosen: None, started: false }
    }

    fn path_through(&self, cell: Cell) -> Option<usize> {
        self.paths.iter().position(|path| path.contains(&cell))
    }

    fn chosen_path(&self) -> Option<&[Cell]> {
        Some(&self.paths[self.path_through(self.chosen?)?])
    }

    fn can_scout(&self) -> bool {
        self.scouts > 0 && self.chosen.is_some() && !self.chosen_path().is_some_and(is_closed)
    }

    /// Turns over the end of the chosen cell's path, and joins it to any path that it runs into.
    fn scout(&mut self, from: Cell) {
        let mut path = self
            .path_through(from)
            .map_or(vec![from], |index| std::mem::take(&mut self.paths[index]));
        let next = self.board.label(path[path.len() - 1]);
        match self.path_through(next) {
            Some(other) => path.append(&mut self.paths[other]),
            None => path.push(next),
        }
        self.chosen = path.last().copied();
        match self.paths.iter().position(Vec::is_empty) {
            Some(slot) => self.paths[slot] = path,
            None => self.paths.push(path),
        }
        self.scouts -= 1;
    }

    fn prompt(&self) -> String {
        let Some(cell) = self.chosen else {
            return "Find the start with the *longest trip home*. The labels are face down, so *tap any cell* and scout from it.".into();
        };
        match self.chosen_path() {
            Some(path) if is_closed(path) => {
                let length = path.len() - 1;
                let advice = if length == self.best {
                    "None is longer: *start here*."
                } else {
                    "There is a longer one, so *tap a cell outside it*."
                };
                format!("A closed cycle of *{}*. {advice}", counted(length, "cell"))
            }
            Some(path) => {
                let advice = if self.scouts == 0 {
                    "Start here, or tap another cell?"
                } else {
                    "Scout on, or start here?"
                };
                format!(
                    "This path is *not home yet* after *{}*. {advice}",
                    counted(path.len() - 1, "jump")
                )
            }
            None if self.scouts == 0 => format!(
                "You chose {}. No scouting is left: start here, or tap another cell.",
                place(cell)
            ),
            None => format!(
                "You chose {}. *Scout* makes one trial jump, to see if it loops back soon.",
                place(cell)
            ),
        }
    }
}

fn is_closed(path: &[Cell]) -> bool {
    path.len() > 1 && path.first() == path.last()
}

impl Round for Choose {
    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        match (action, self.chosen) {
            (Move::Tap(cell), chosen) if chosen != Some(cell) => self.chosen = Some(cell),
            (Move::Scout, Some(cell)) if self.can_scout() => self.scout(cell),
            (Move::Go, Some(_)) => self.started = true,
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let goal = "Your score is the cells you visit before you are back at your start. Scout to rule out the short cycles.".into();
        if let Some(start) = self.chosen.filter(|_| self.started) {
            let path = self.board.lap(start);
            let meter = ("Cells visited", path.len() - 1);
            return View {
                goal,
                meter,
                start: Some(start),
                path,
                is_walk: true,
                reveals_cycles: true,
                ..View::default()
            };
        }
        let mut signs = Vec::new();
        for path in &self.paths {
            let sign =
                if is_closed(path) && path.len() <= self.best { Sign::Wrong } else { Sign::Open };
            signs.extend(path.iter().skip(usize::from(is_closed(path))).map(|&cell| (cell, sign)));
        }
        let path = self.chosen_path().filter(|path| path.last() == self.chosen.as_ref());
        View {
            prompt: self.prompt(),
            goal,
            meter: ("Scouts left", self.scouts),
            path: path.map_or(self.chosen.into_iter().collect(), <[Cell]>::to_vec),
            face_up: Some(
                self.paths.iter().flat_map(|path| path.iter().rev().skip(1)).copied().collect(),
            ),
            signs,
            buttons: vec![
                ("Scout", self.can_scout().then_some(Move::Scout)),
                ("Start here", self.chosen.map(|_| Move::Go)),
            ],
            ..View::default()
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let score = self.board.lap(self.chosen.filter(|_| self.started)?).len() - 1;
        let (stars, lesson) = match score {
            _ if score == self.best => (
                3,
                format!(
                    "You visited *{}*, the best there is! Each letter below marks one cycle.",
                    counted(score, "cell")
                ),
            ),
            _ => (
                1 + u8::from(2 * score >= self.best),
                format!(
                    "You visited *{}*. Each letter below marks one cycle, and the longest has *{}*.",
                    counted(score, "cell"),
                    self.best
                ),
            ),
        };
        Some(Outcome { score: score as u32, best: self.best as u32, stars, lesson })
    }

    fn hint(&self, already_given: usize) -> (String, Option<Cell>) {
        match already_given {
            0 => ("Keep scouting *one* path. If it closes early, all its cells are ruled out. If it stays open, it is probably long.".into(), None),
            _ => {
                let [_, cell] = self.board.extremes();
                (format!("The longest cycle has *{}*. One of them is at {}.", counted(self.best, "cell"), place(cell)), Some(cell))
            }
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
