//! A deduction or a clash, as something to say and to point at.

use super::cell::{Cell, CellSet, Side};
use super::clash::Clash;
use super::grid::Grid;
use super::hint::Hint as Deduction;
use super::solver::Argument;
use crate::game::shell::*;
use crate::game::{Line, Mark};

impl Clash {
    pub fn sentence(self, cell: Cell) -> Say {
        match self {
            Self::Row(half) => naming(say!("play-fill-clash-row", row = cell.row()), half),
            Self::Column(half) => {
                naming(say!("play-fill-clash-column", column = cell.column()), half)
            }
            Self::Label(label) => say!("play-fill-clash-label").reading(label.on_board()),
            Self::Loop(count) => say!("play-fill-clash-loop", count = count),
        }
    }
}

/// With a half-label's `side` and `number`.
fn naming(mut sentence: Say, half: Cell) -> Say {
    let side = half.side();
    sentence.arguments.extend([("side", side.name().into()), ("number", half.number(side).into())]);
    sentence
}

impl Deduction {
    pub fn hint(&self, grid: &Grid) -> Hint {
        let Self { cell, label, mut taken, mut looping, .. } = *self;
        let (at, half) = (cell.on_board(), Some((cell.on_board(), label.side())));
        let (row, column) = (Line::Row(at.row), Line::Column(at.column));
        let Some(argument) = self.argument else {
            let show =
                Remark::new(naming(say!("play-fill-show-wrong"), label)).marking([at], Mark::Wrong);
            let ask = Remark::new(say!("play-fill-ask-wrong")).along(row);
            return Hint { ask, show: Remark { half, ..show }.then([Move::Erase(cell, label)]) };
        };
        let reason = match (taken.is_empty(), looping.is_empty()) {
            (true, true) => "lines",
            (false, true) => "taken",
            (_, false) => "loop",
        };
        let is_plain = argument == Argument::LastNumber && (taken | looping).len() == 1;
        let closing = looping.pop();
        let show = match (argument, closing.or(taken.pop())) {
            (_, Some(rival)) if is_plain => {
                naming(say!("play-fill-show-rival", reason = reason), label)
                    .reading(rival.on_board())
            }
            (Argument::LastNumber, _) => {
                naming(say!("play-fill-show-number", reason = reason), label)
            }
            (Argument::OnlyPlaceOnBoard, _) => {
                say!("play-fill-show-label").reading(label.on_board())
            }
            _ => naming(say!("play-fill-show-place", reason = reason), label),
        };
        let ask = match argument {
            Argument::LastNumber => {
                let is_alone = |line| grid.gaps(line, label.side()) == 1;
                let lines = match (
                    is_alone(CellSet::row(cell.row())),
                    is_alone(CellSet::column(cell.column())),
                ) {
                    (true, _) => vec![row],
                    (_, true) => vec![column],
                    _ => vec![row, column],
                };
                Remark { half, lines, ..Remark::new(say!("play-fill-ask-number", reason = reason)) }
            }
            Argument::OnlyPlaceInRow => {
                Remark::new(naming(say!("play-fill-ask-place"), label)).along(row)
            }
            Argument::OnlyPlaceInColumn => {
                Remark::new(naming(say!("play-fill-ask-place"), label)).along(column)
            }
            Argument::OnlyPlaceOnBoard => {
                Remark::new(say!("play-fill-ask-label").reading(label.on_board()))
            }
        };
        // The loop that the first rival would close.
        let mut path = closing.map(|first| grid.chain(first)).unwrap_or_default();
        path.extend(closing);
        let evidence = if reason == "lines" && argument == Argument::LastNumber {
            CellSet::EMPTY
        } else {
            self.evidence
        };
        let path: Vec<_> = path.into_iter().map(Cell::on_board).collect();
        let evidence = evidence.iter().map(Cell::on_board).filter(|cell| !path.contains(cell));
        let mut show = Remark::new(show).marking(evidence, Mark::Look);
        (show.half, show.path) = (half, path);
        show.lines = if is_plain { Vec::new() } else { ask.lines.clone() };
        let missing =
            Side::BOTH.into_iter().filter(|&side| label.number(side) != grid[cell].number(side));
        let writes = missing
            .filter(|&side| label.number(side) != 0)
            .map(|side| Move::Write(cell, label.only(side)));
        Hint { ask, show: show.then(writes) }
    }
}
