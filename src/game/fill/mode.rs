//! A puzzle being filled in: its numbers, its notes and the selected half.

use std::rc::Rc;

use super::cell::{CODES, Cell, CellSet, Label, Side};
use super::clash::Clash;
use super::exercise::Topic;
use super::grid::Grid;
use super::hint::Hint as Deduction;
use super::puzzle::Puzzle;
use crate::core::dynamics;
use crate::game::shell::*;
use crate::game::{Board, Half, Picture};

#[derive(Clone)]
pub struct Fill {
    puzzle: Rc<Puzzle>,
    topic: Topic,
    grid: Grid,
    /// The half-labels noted in each cell.
    notes: [CellSet; CODES],
    selected: (Cell, Side),
    /// Whether the player has written a number that takes the topic's rule.
    has_learned: bool,
    /// Whether the player has selected a half since the last entry.
    has_pointed: bool,
}

/// What the keys do to the selected half.
#[derive(Clone, Debug, PartialEq)]
pub struct Keypad {
    /// For the numbers from 1.
    pub keys: Vec<Key>,
    pub erase: Move,
    /// The labels that are not on the board, once there is a rule about them.
    pub unused: Option<Vec<dynamics::Cell>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key {
    pub write: Move,
    pub is_written: bool,
    pub is_noted: bool,
}

impl Level {
    pub fn puzzle(puzzle: Puzzle) -> Self {
        let topic = [Topic::Labels, Topic::EveryLabel, Topic::Tour][puzzle.grade as usize];
        Self::of(Fill::new(puzzle, topic))
    }
}

impl Fill {
    /// Starts on the first missing number.
    pub fn new(puzzle: Puzzle, topic: Topic) -> Self {
        let grid = puzzle.clues.clone();
        let first = (grid.cells() - grid.whole_cells()).pop().unwrap_or(Cell::new(1, 1));
        let (notes, selected) = ([CellSet::EMPTY; CODES], (first, Side::Top));
        let mut fill = Self {
            puzzle: puzzle.into(),
            topic,
            grid,
            notes,
            selected,
            has_learned: false,
            has_pointed: false,
        };
        fill.select(first, Side::Top);
        fill
    }

    fn is_clue(&self, cell: Cell, side: Side) -> bool {
        self.puzzle.clues[cell].number(side) != 0
    }

    /// A clue cannot be changed, so the cell's other half is taken if that one can.
    pub fn select(&mut self, cell: Cell, side: Side) {
        let is_other = self.is_clue(cell, side) && !self.is_clue(cell, side.other());
        let side = if is_other { side.other() } else { side };
        self.selected = (cell, if self.topic == Topic::Tops { Side::Top } else { side });
    }

    /// The half-labels noted on one side of a cell. A number hides them while it is there.
    fn notes(&self, cell: Cell, side: Side) -> CellSet {
        let line = if side == Side::Top { CellSet::column(0) } else { CellSet::row(0) };
        let is_blank = self.grid[cell].number(side) == 0;
        if is_blank { self.notes[cell.code()] & line } else { CellSet::EMPTY }
    }

    /// Only rules that have been taught can be broken.
    fn clash(&self, cell: Cell, side: Side) -> Option<Clash> {
        let is_known =
            |clash: &Clash| self.topic >= Topic::Labels || !matches!(clash, Clash::Label(_));
        self.grid.clash(cell, side).filter(is_known)
    }

    /// The next deduction, while it is the first to need the topic's rule.
    fn example(&self) -> Option<Deduction> {
        let next =
            (!self.has_learned).then(|| Deduction::next(&self.grid, &self.puzzle.solution))?;
        next.filter(|next| self.topic.is_used_by(next))
    }

    fn enter(&mut self, action: Move, cell: Cell, label: Label) -> Answer {
        if !self.grid.cells().has(cell) {
            return Answer::Ignored;
        }
        let (before, example) = ((self.grid.clone(), self.notes), self.example());
        let is_there = self.grid[cell].includes(label);
        for side in Side::BOTH {
            if !(1..=self.grid.size).contains(&label.number(side)) || self.is_clue(cell, side) {
                continue;
            }
            let (half, is_blank) = (label.only(side), self.grid[cell].number(side) == 0);
            match action {
                Move::Write(..) if !is_there => self.grid[cell] = half.or(self.grid[cell]),
                Move::Note(..) if is_blank => self.notes[cell.code()].toggle(half),
                Move::Note(..) => {}
                Move::Erase(..) if is_blank => {
                    self.notes[cell.code()] = self.notes[cell.code()] - self.notes(cell, side)
                }
                _ => self.grid.erase(cell, side),
            }
        }
        self.select(cell, label.side());
        self.has_pointed = false;
        self.has_learned |=
            example.is_some_and(|example| self.grid[example.cell].includes(example.label));
        if (self.grid.clone(), self.notes) == before { Answer::Ignored } else { Answer::Moved }
    }

    fn newest_rule(&self) -> Say {
        match (self.puzzle.clues.tour, self.topic) {
            (Some(count), _) => {
                say!("play-fill-tour", count = count, spare = self.grid.cells().len() - count)
            }
            (_, Topic::Tops) => say!("play-fill-tops"),
            (_, Topic::Bottoms) => say!("play-fill-bottoms"),
            _ => say!("play-fill-prompt"),
        }
    }

    fn picture(&self) -> Picture {
        let picture = Picture::halved(self.grid.size.into(), |cell, side| {
            let cell = Cell::at(cell);
            let number = self.grid[cell].number(side);
            Half {
                number: number.into(),
                is_written: number != 0 && !self.is_clue(cell, side),
                is_wrong: self.clash(cell, side).is_some(),
                notes: self.notes(cell, side).iter().map(|note| note.number(side)).collect(),
            }
        });
        let (cell, side) = self.selected;
        let mut chain = if self.grid.tour.is_some() { self.grid.chain(cell) } else { Vec::new() };
        chain.extend(chain.last().map(|&last| self.grid[last]).filter(|next| next.is_whole()));
        Picture {
            tops_only: self.topic == Topic::Tops,
            path: chain.iter().filter(|_| chain.len() > 1).map(|cell| cell.on_board()).collect(),
            selected: Some((cell.on_board(), side)),
            puzzle: Some(self.grid.to_string()),
            ..picture
        }
    }

    fn keypad(&self) -> Keypad {
        let (cell, side) = self.selected;
        let key = |number| {
            let half = Label::half(side, number);
            let (is_written, is_noted) =
                (self.grid[cell].includes(half), self.notes(cell, side).has(half));
            Key { write: Move::Write(cell, half), is_written, is_noted }
        };
        let unused = self.grid.cells().iter().filter(|&label| self.grid.holders(label).is_empty());
        Keypad {
            keys: (1..=self.grid.size).map(key).collect(),
            erase: Move::Erase(cell, Label::half(side, self.grid[cell].number(side).max(1))),
            unused: (self.topic >= Topic::Labels).then(|| unused.map(Cell::on_board).collect()),
        }
    }
}

impl Mode for Fill {
    fn rules(&self) -> Rules {
        let mut text = vec![say!("play-fill-how"), say!("play-rule-lines")];
        text.extend((self.topic >= Topic::Labels).then(|| say!("play-rule-labels")));
        if self.grid.tour.is_some() {
            text.extend([say!("play-rule-jump"), self.newest_rule()]);
        }
        let pencil = (self.topic >= Topic::Labels).then_some(Pencil::Notes);
        Rules { pencil, ..Rules::new(Kind::Fill, self.grid.size.into(), text) }
    }

    fn play(&mut self, action: Move) -> Answer {
        match action {
            Move::Select(cell, side) => self.select(Cell::at(cell), side),
            // Picking a whole cell again is how a keyboard or a screen reader reaches its other half.
            Move::Tap(cell) => {
                let (cell, (selected, side)) = (Cell::at(cell), self.selected);
                self.select(cell, if cell == selected { side.other() } else { Side::Top });
            }
            Move::Write(cell, label) | Move::Note(cell, label) | Move::Erase(cell, label) => {
                return self.enter(action, cell, label);
            }
            _ => return Answer::Ignored,
        }
        self.has_pointed = true;
        Answer::Pointed
    }

    fn view(&self) -> View {
        let halves = self.grid.cells().iter().flat_map(|cell| Side::BOTH.map(|side| (cell, side)));
        let mut halves = [self.selected].into_iter().chain(halves);
        let clash = halves.find_map(|(cell, side)| Some(self.clash(cell, side)?.sentence(cell)));
        View {
            has_headers: self.grid.tour.is_some(),
            panel: Panel::Keypad(self.keypad()),
            ..View::new(clash.unwrap_or_else(|| self.newest_rule()), self.picture())
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let grid = Some(&self.grid).filter(|grid| **grid == self.puzzle.solution)?;
        let labels: Vec<_> = grid.cells().iter().map(|cell| grid[cell].on_board()).collect();
        let board = Board::labelled(grid.size.into(), &labels);
        let (path, cells) = (board.longest_lap(), labels.len());
        let title = say!("play-fill-title", count = path.len() - 1);
        let picture = Picture { path, puzzle: Some(grid.to_string()), ..Picture::of(&board) };
        Some(match self.topic {
            Topic::Tops => {
                let picture = Picture { tops_only: true, path: Vec::new(), ..picture };
                Outcome::solved(
                    cells,
                    say!("play-fill-latin"),
                    say!("play-fill-latin-moral"),
                    picture,
                )
            }
            _ => Outcome::solved(cells, title, say!("play-fill-moral"), picture),
        })
    }

    fn hint(&self, _: &[dynamics::Cell]) -> Hint {
        Deduction::next(&self.grid, &self.puzzle.solution).unwrap_or_default().hint(&self.grid)
    }

    fn lesson(&self, _: &[dynamics::Cell]) -> Option<Step> {
        let example = self.example()?;
        let mut step = example.hint(&self.grid).show;
        if !self.has_pointed || self.selected.0 != example.cell {
            let sentence =
                say!("play-fill-lesson", topic = format!("{:?}", self.topic).to_lowercase());
            step = Step::tap(sentence, example.cell.on_board());
        } else if example.label.number(self.selected.1) == 0 {
            let half = say!("play-fill-other-half");
            step = Remark::new(half)
                .then([Move::Select(example.cell.on_board(), self.selected.1.other())]);
        }
        Some(step)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
