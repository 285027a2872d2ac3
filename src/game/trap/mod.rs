//! Find the trap: a cell on the board's shortest loop. A hidden trap lies face down, and is deduced.

use super::shell::*;
use super::{Board, Line, Mark, Picture};
use crate::core::dynamics::Cell;

#[derive(Clone)]
pub struct Trap {
    board: Board,
    length: usize,
    /// For a hidden trap, the cells that lie face up.
    clues: Option<Vec<Cell>>,
    is_forgiving: bool,
    found: Option<Cell>,
}

impl Trap {
    pub fn new(board: Board, is_forgiving: bool) -> Self {
        let length = board.lengths().terms()[0].0 as usize;
        Self { board, length, clues: None, is_forgiving, found: None }
    }

    /// On a board with one fixed point, turns up just enough cells to rule out all the others.
    /// Each clue is the one that rules out most, and the earliest in `order` of those.
    pub fn hidden(board: Board, order: &[Cell]) -> Self {
        let mut left = order.to_vec();
        left.retain(|&cell| board.label(cell) != cell);
        let (candidates, mut clues) = (left.clone(), Vec::new());
        let survives = |cell, clue| cell != clue && obstacle(&board, cell, clue).is_none();
        while !left.is_empty() {
            let survivors = |clue| left.iter().filter(|&&cell| survives(cell, clue)).count();
            let clue = candidates.iter().copied().min_by_key(|&clue| survivors(clue));
            let clue = clue.unwrap_or_default();
            left.retain(|&cell| survives(cell, clue));
            clues.push(clue);
        }
        Self { clues: Some(clues), ..Self::new(board, false) }
    }

    /// Why a face-down cell is not the trap.
    fn ruled_out(&self, cell: Cell) -> Option<Remark> {
        let clues = self.clues.as_ref().filter(|clues| !clues.contains(&cell))?;
        clues.iter().find_map(|&clue| {
            let reason = obstacle(&self.board, cell, clue)?;
            let sentence = say!("play-trap-ruled-out", reason = reason).reading(cell);
            let remark = Remark::new(sentence).marking([clue], Mark::Look);
            Some(match reason {
                "label" => remark,
                _ if clue.row == cell.row => remark.along(Line::Row(cell.row)),
                _ => remark.along(Line::Column(cell.column)),
            })
        })
    }

    /// The first face-down cell that can be ruled out and has no cross yet.
    fn next_to_cross(&self, crossed: &[Cell]) -> Option<(Cell, Step)> {
        self.board.jumper.cells().filter(|cell| !crossed.contains(cell)).find_map(|cell| {
            let remark = self.ruled_out(cell)?.marking([cell], Mark::Target);
            Some((cell, remark.then([Move::Cross(cell)])))
        })
    }
}

/// A fixed point reads its own row and column. What the label on `clue` has taken of that from `cell`.
fn obstacle(board: &Board, cell: Cell, clue: Cell) -> Option<&'static str> {
    let (label, is_in_line) =
        (board.label(clue), clue.row == cell.row || clue.column == cell.column);
    match label {
        _ if label == cell => Some("label"),
        _ if is_in_line && label.row == cell.row => Some("top"),
        _ if is_in_line && label.column == cell.column => Some("bottom"),
        _ => None,
    }
}

impl Mode for Trap {
    fn rules(&self) -> Rules {
        let mut text = vec![say!("play-rule-jump"), say!("play-trap-prompt", count = self.length)];
        if self.clues.is_some() {
            text.extend([say!("play-rule-lines"), say!("play-rule-labels")]);
        }
        Rules {
            spare_slips: self.is_forgiving.into(),
            pencil: Some(Pencil::Crosses { is_in_hand: self.clues.is_some() }),
            ..Rules::new(Kind::Trap, self.board.side(), text)
        }
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        let path = self.board.path(cell, self.length);
        if path[self.length] == cell {
            self.found = Some(cell);
            return Answer::Moved;
        }
        let leaves = Remark::new(say!("play-trap-leaves").at(path[self.length]));
        let remark = self.ruled_out(cell).unwrap_or(Remark { path, ..leaves });
        Answer::Wrong(remark.marking([cell], Mark::Wrong))
    }

    fn view(&self) -> View {
        let sentence = match self.clues {
            Some(_) => say!("play-trap-hidden"),
            None => say!("play-trap-prompt", count = self.length),
        };
        View::new(sentence, Picture { face_up: self.clues.clone(), ..Picture::of(&self.board) })
    }

    fn outcome(&self) -> Option<Outcome> {
        let (cell, count) = (self.found?, self.length);
        let picture = Picture { path: self.board.path(cell, count), ..Picture::of(&self.board) };
        let moral = say!("play-trap-moral", count = count);
        Some(Outcome::solved(
            count,
            say!("play-trap-title"),
            moral,
            picture.marked([cell], Mark::Picked),
        ))
    }

    fn hint(&self, crossed: &[Cell]) -> Hint {
        let trap = self.board.loop_of_length(self.length)[0];
        match self.next_to_cross(crossed) {
            Some((cell, show)) => {
                let ask = say!("play-trap-ask-hidden").reading(cell);
                Hint { ask: Remark::new(ask).marking([cell], Mark::Look), show }
            }
            None => {
                let ask = match self.clues {
                    Some(_) => Remark::new(say!("play-trap-ask-last")),
                    None => Remark::new(say!("play-trap-ask")).along(Line::Row(trap.row)),
                };
                Hint { ask, show: Step::tap(say!("play-trap-show"), trap) }
            }
        }
    }

    fn lesson(&self, crossed: &[Cell]) -> Option<Step> {
        let (_, mut step) = self.next_to_cross(&[]).filter(|_| crossed.is_empty())?;
        step.remark.sentence.id = "play-trap-lesson";
        Some(step)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
