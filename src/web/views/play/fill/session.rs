//! What the player's taps and keys do. The round itself is kept in storage; this is the rest.

use yew::KeyboardEvent;

use crate::game::fill::{Action, Cell, Hint, Label, Move, Puzzle, Round, Side};
use crate::saved::puzzles::Record;

/// A longer pause between two moves is a break, and counts as only this many milliseconds.
const LONGEST_THOUGHT: f64 = 300_000.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    /// A cell, and the half of it that was hit.
    Pick(Cell, Option<Side>),
    /// So many rows down, and columns across.
    Shift(i8, i8),
    OtherHalf,
    Number(u8),
    Erase,
    Undo,
    Restart,
    /// Asks for a hint or, if one is showing, follows it.
    Hint,
    Pencil,
    Tray,
    /// Clears a solved board.
    Replay,
}

#[derive(Default)]
pub struct Session {
    pub cell: Cell,
    pub side: Side,
    pub has_pencil: bool,
    pub shows_tray: bool,
    pub hint: Option<Hint>,
    pub last: Option<Command>,
    /// The time up to which the record's seconds have been counted.
    counted_to: f64,
}

impl Command {
    pub fn of_key(event: &KeyboardEvent, is_on_board: bool) -> Option<Self> {
        let key = event.key().to_ascii_lowercase();
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return (key == "z" && !event.shift_key() && !event.alt_key()).then_some(Self::Undo);
        }
        Some(match key.as_str() {
            "arrowup" => Self::Shift(-1, 0),
            "arrowdown" => Self::Shift(1, 0),
            "arrowleft" => Self::Shift(0, -1),
            "arrowright" => Self::Shift(0, 1),
            "home" => Self::Shift(0, i8::MIN),
            "end" => Self::Shift(0, i8::MAX),
            " " | "enter" if is_on_board => Self::OtherHalf,
            "backspace" | "delete" | "0" => Self::Erase,
            "u" => Self::Undo,
            // A key that is held down would give hint after hint.
            "h" if !event.repeat() => Self::Hint,
            "p" => Self::Pencil,
            _ => Self::Number(key.parse().ok().filter(|&number| number <= 7)?),
        })
    }
}

impl Session {
    /// Starts on the first missing number.
    pub fn new(round: &Round, now: f64) -> Self {
        let cell = (round.grid.cells() - round.grid.whole_cells()).pop().unwrap_or(Cell::new(1, 1));
        let side = if round.grid[cell].row() == 0 { Side::Top } else { Side::Bottom };
        Self { cell, side, counted_to: now, ..Self::default() }
    }

    /// The record after the command.
    pub fn obey(
        &mut self,
        command: Command,
        puzzle: &Puzzle,
        mut record: Record,
        now: f64,
    ) -> Record {
        let mut round = resumed(puzzle, &record);
        let Self { cell, side, .. } = *self;
        let at = |action, number| Move { action, cell, label: Label::half(side, number) };
        match command {
            Command::Pick(picked, hit) => {
                // Picking a whole cell again is how a screen reader reaches its other half.
                let in_turn = if picked == cell { side.other() } else { Side::Top };
                self.select(&round, picked, hit.unwrap_or(in_turn));
            }
            Command::Shift(down, across) => {
                let moved = |line: u8, by| line.saturating_add_signed(by).clamp(1, round.grid.size);
                self.select(
                    &round,
                    Cell::new(moved(cell.row(), down), moved(cell.column(), across)),
                    side,
                );
            }
            Command::OtherHalf => self.select(&round, cell, side.other()),
            Command::Number(number) => {
                round.play(at(if self.has_pencil { Action::Pencil } else { Action::Write }, number))
            }
            Command::Erase => round.play(at(Action::Erase, 1)),
            Command::Restart => round.play(at(Action::Restart, 0)),
            Command::Undo => {
                if let Some(last) = round.moves.last() {
                    self.select(&round, last.cell, last.label.side());
                }
                round.undo();
            }
            Command::Hint => match self.hint {
                Some(hint) => round.play(hint.advice()),
                None => {
                    self.hint = round.hint();
                    if let Some(hint) = self.hint {
                        self.select(&round, hint.cell, hint.label.side());
                    }
                }
            },
            Command::Pencil => self.has_pencil = !self.has_pencil,
            Command::Tray => self.shows_tray = !self.shows_tray,
            Command::Replay => {
                *self = Self::new(&resumed(puzzle, &Record::default()), now);
                self.last = Some(command);
                return Record { stars: record.stars, is_replay: true, ..Record::default() };
            }
        }
        self.last = Some(command);
        if (&round.moves, &round.hints) != (&record.moves, &record.hints) {
            if round.grid != resumed(puzzle, &record).grid {
                self.hint = None;
            }
            let elapsed = now - self.counted_to;
            record.seconds =
                record.seconds.saturating_add((elapsed.min(LONGEST_THOUGHT) / 1000.0) as u32);
            self.counted_to += (elapsed / 1000.0).floor() * 1000.0;
            record.stars = record.stars.or(round.is_solved().then(|| round.stars()));
            (record.moves, record.hints) = (round.moves, round.hints);
        }
        record
    }

    /// A clue cannot be changed, so the cell's other half is taken if that one can.
    fn select(&mut self, round: &Round, cell: Cell, side: Side) {
        if round.grid.cells().has(cell) {
            let is_other = round.is_clue(cell, side) && !round.is_clue(cell, side.other());
            (self.cell, self.side) = (cell, if is_other { side.other() } else { side });
        }
    }
}

pub fn resumed(puzzle: &Puzzle, record: &Record) -> Round {
    Round::resume(puzzle.clone(), &record.moves, record.hints.clone())
}
