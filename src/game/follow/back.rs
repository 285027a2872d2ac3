//! Go backwards: find the one cell that leads here.

use crate::core::dynamics::Cell;
use crate::game::shell::*;
use crate::game::{Board, Line, Mark, Picture};

pub const JUMPS: usize = 3;

#[derive(Clone)]
pub struct Back {
    board: Board,
    /// In the order of the jumps, so the player stands on the first cell.
    path: Vec<Cell>,
}

impl Back {
    pub fn new(board: Board, start: Cell) -> Self {
        Self { board, path: vec![start] }
    }

    fn source(&self) -> Cell {
        let lap = self.board.lap(self.path[0]);
        lap[lap.len() - 2]
    }

    fn picture(&self) -> Picture {
        Picture { token: Some(self.path[0]), path: self.path.clone(), ..Picture::of(&self.board) }
    }
}

impl Mode for Back {
    fn rules(&self) -> Rules {
        let text = vec![say!("play-rule-jump"), say!("play-back-rule", count = JUMPS)];
        Rules { spare_slips: 1, ..Rules::new(Kind::Back, self.board.side(), text) }
    }

    fn play(&mut self, action: Move) -> Answer {
        let Move::Tap(cell) = action else { return Answer::Ignored };
        let (here, label) = (self.path[0], self.board.label(cell));
        if label == here {
            self.path.insert(0, cell);
            return Answer::Moved;
        }
        let remark =
            Remark::new(say!("play-back-wrong").reading(here)).marking([cell], Mark::Wrong);
        Answer::Wrong(Remark { path: vec![cell, label], ..remark })
    }

    fn view(&self) -> View {
        let view = View::new(say!("play-back-prompt").at(self.path[0]), self.picture());
        View { visited: Some(self.path.len()), ..view }
    }

    fn outcome(&self) -> Option<Outcome> {
        let (title, moral) = (say!("play-back-title"), say!("play-back-moral"));
        let outcome = || Outcome::solved(self.path.len(), title, moral, self.picture());
        (self.path.len() > JUMPS).then(outcome)
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let (here, source) = (self.path[0], self.source());
        Hint {
            ask: Remark::new(say!("play-back-ask").reading(here)).along(Line::Row(source.row)),
            show: Step::tap(say!("play-back-show").reading(here), source),
        }
    }

    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        (self.path.len() == 1).then(|| self.hint(&[]).show)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
