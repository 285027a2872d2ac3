//! Moves, and their spelling in a stored round: `t2,3 s1 w2103 g`. The letters must keep their meanings.

use std::fmt;

use crate::core::dynamics::Cell;
use crate::game::fill::{self, Label, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Tap(Cell),
    /// Selects one half of a cell.
    Select(Cell, Side),
    /// Pencils a mark on a cell, or rubs it out.
    Cross(Cell),
    /// Writes the label's numbers, or rubs them out if they are there already.
    Write(fill::Cell, Label),
    /// Adds or removes a note.
    Note(fill::Cell, Label),
    /// Rubs out the number on the label's side or, if there is none, the notes.
    Erase(fill::Cell, Label),
    /// The round's main button.
    Go,
    /// Up to so many trial jumps.
    Scout(usize),
    /// A bit, a factor or a switch, by its number.
    Pick(usize),
    /// Takes the factor at this place off the rack.
    Remove(usize),
    Hint,
    /// A hint that an earlier release showed, without storing when.
    EarlierHint,
    Undo,
    Restart,
}

impl Move {
    pub fn parse(word: &str) -> Option<Self> {
        let (letter, detail) = word.split_at_checked(1)?;
        let entry = |action: fn(fill::Cell, Label) -> Self| {
            let digit = |letter: char| letter.to_digit(8).map(|digit| digit as u8);
            let digits: Vec<u8> = detail.chars().map(digit).collect::<Option<_>>()?;
            let [row, column, top, bottom] = digits[..] else { return None };
            Some(action(fill::Cell::new(row, column), Label::new(top, bottom)))
        };
        Some(match letter {
            "t" => Self::Tap(detail.parse().ok()?),
            "x" => Self::Cross(detail.parse().ok()?),
            "w" => entry(Self::Write)?,
            "n" => entry(Self::Note)?,
            "e" => entry(Self::Erase)?,
            "s" => Self::Scout(detail.parse().ok()?),
            "p" => Self::Pick(detail.parse().ok()?),
            "m" => Self::Remove(detail.parse().ok()?),
            "g" => Self::Go,
            "h" => Self::Hint,
            "k" => Self::EarlierHint,
            "u" => Self::Undo,
            "r" => Self::Restart,
            _ => return None,
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut entry = |letter: char, cell: fill::Cell, label: Label| {
            write!(out, "{letter}{}{}{}{}", cell.row(), cell.column(), label.row(), label.column())
        };
        match *self {
            Self::Write(cell, label) => entry('w', cell, label),
            Self::Note(cell, label) => entry('n', cell, label),
            Self::Erase(cell, label) => entry('e', cell, label),
            Self::Tap(cell) | Self::Select(cell, _) => write!(out, "t{cell}"),
            Self::Cross(cell) => write!(out, "x{cell}"),
            Self::Scout(jumps) => write!(out, "s{jumps}"),
            Self::Pick(number) => write!(out, "p{number}"),
            Self::Remove(place) => write!(out, "m{place}"),
            Self::Go => out.write_str("g"),
            Self::Hint => out.write_str("h"),
            Self::EarlierHint => out.write_str("k"),
            Self::Undo => out.write_str("u"),
            Self::Restart => out.write_str("r"),
        }
    }
}
