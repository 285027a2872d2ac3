//! Follow the labels: tap the cell that your label names.

pub mod back;

use std::rc::Rc;

use super::shell::*;
use super::{Board, Mark, Picture};
use crate::core::dynamics::Cell;

/// Jumps to make by hand, for all three stars, before "Jump for me".
const OWN_JUMPS: usize = 3;
/// After so many jumps the player has the idea, and the beams fade.
const GUIDED_JUMPS: usize = 2;
/// The latest jumps, which keep their line.
const TRAIL: usize = 4;

#[derive(Clone)]
pub struct Follow {
    board: Board,
    route: Rc<[Cell]>,
    guide: bool,
    jumps: usize,
    by_hand: usize,
}

impl Follow {
    /// To the first cell that comes again or, on a board too large for that, for `limit` jumps.
    pub fn new(board: Board, start: Cell, guide: bool, limit: Option<usize>) -> Self {
        let route = limit.map_or_else(|| board.lap(start), |jumps| board.path(start, jumps));
        Self { board, route: route.into(), guide, jumps: 0, by_hand: 0 }
    }

    fn last(&self) -> usize {
        self.route.len() - 1
    }

    /// Where on the route its last cell came before.
    fn closes_at(&self) -> Option<usize> {
        self.route[..self.last()].iter().position(|&cell| cell == self.route[self.last()])
    }

    fn visited(&self) -> usize {
        self.jumps + usize::from(self.jumps < self.last() || self.closes_at().is_none())
    }

    fn next(&self) -> Cell {
        self.board.label(self.route[self.jumps])
    }

    fn own_jumps(&self) -> usize {
        OWN_JUMPS.min(self.last())
    }

    fn pointing(&self, sentence: Say) -> Remark {
        Remark { beams: Some(self.next()), ..Remark::new(sentence) }
    }
}

impl Mode for Follow {
    fn rules(&self) -> Rules {
        let text =
            vec![say!("play-rule-jump"), say!("play-follow-stars", count = self.own_jumps())];
        Rules { spare_slips: 1, ..Rules::new(Kind::Follow, self.board.side(), text) }
    }

    fn play(&mut self, action: Move) -> Answer {
        let (here, label) = (self.route[self.jumps], self.next());
        match action {
            Move::Go => self.jumps = self.last(),
            Move::Tap(cell) if cell == label => {
                (self.jumps, self.by_hand) = (self.jumps + 1, self.by_hand + 1)
            }
            Move::Tap(tapped) if tapped != here => {
                let sentence = if (tapped.row, tapped.column) == (label.column, label.row) {
                    say!("play-follow-swapped")
                } else if [label, here].contains(&self.board.label(tapped)) {
                    say!("play-follow-edge")
                } else {
                    say!("play-follow-wrong").at(tapped)
                };
                return Answer::Wrong(self.pointing(sentence).marking([tapped], Mark::Wrong));
            }
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let is_guided = self.guide && self.jumps < GUIDED_JUMPS;
        let sentence = match self.jumps {
            0 if is_guided => say!("play-follow-first"),
            _ if is_guided => say!("play-follow-again"),
            jumps if jumps < OWN_JUMPS => say!("play-follow-alone"),
            _ => say!("play-follow-on"),
        };
        let picture = Picture {
            token: Some(self.route[self.jumps]),
            home: Some(self.route[0]),
            beams: is_guided.then(|| self.next()),
            path: self.route[self.jumps.saturating_sub(TRAIL)..=self.jumps].to_vec(),
            ..Picture::of(&self.board)
        };
        let picture = picture.marked(is_guided.then(|| self.next()), Mark::Target);
        let mut view = View { visited: Some(self.visited()), ..View::new(sentence, picture) };
        view.offer(say!("play-follow-skip"), Weight::Shortcut, Some(Move::Go));
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        (self.jumps == self.last()).then(|| {
            let (count, cells) = (self.visited(), self.board.jumper.states());
            let (title, moral) = match self.closes_at() {
                Some(0) => {
                    (say!("play-loop-of", count = count, cells = cells), say!("play-follow-home"))
                }
                Some(_) => (say!("play-visited", count = count), say!("play-follow-caught")),
                None => (say!("play-visited", count = count), say!("play-follow-large")),
            };
            let picture = Picture { path: self.route.to_vec(), ..Picture::of(&self.board) };
            let outcome = Outcome::solved(count, title, moral, picture);
            let moral = say!("play-follow-stars", count = self.own_jumps());
            match self.by_hand < self.own_jumps() {
                true => Outcome { stars: 1 + u8::from(self.by_hand > 0), moral, ..outcome },
                false => outcome,
            }
        })
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let show = self.pointing(say!("play-follow-first")).marking([self.next()], Mark::Target);
        Hint {
            ask: Remark::new(say!("play-follow-ask")).marking([self.route[self.jumps]], Mark::Look),
            show: show.then([Move::Tap(self.next())]),
        }
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
