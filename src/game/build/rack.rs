//! The top rule is given, and the bottom one is a product of factors that the player lays on a rack.
//!
//! A linear binary rule is a polynomial. Two are orthogonal exactly when they share no factor, which
//! the player can see. The task is to find all such rules, so one lucky guess wins nothing.

use super::factor::{TILES, Tile, products};
use crate::core::dynamics::{Cell, Pair, Report};
use crate::game::shell::*;
use crate::game::{Board, Mark, Picture};

/// Wasted tests that still earn two stars.
const SPARE_TESTS: usize = 2;
/// A top rule is dealt only if finding a maximal mate takes at most so many tests. Hidden factors count as one.
const MOST_TESTS: usize = 3;

/// The settings of one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// Of both rules. The board has 2^degree cells on a side.
    pub degree: usize,
    /// Of the largest factor on offer.
    pub largest_tile: usize,
    /// Whether some mate is maximal.
    pub maximal: bool,
    /// Whether the top rule comes split into its factors.
    pub is_top_shown: bool,
}

/// What a test of two rules showed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Shares(Tile),
    Longest(usize),
}

/// What the player sees of the two rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rack {
    pub degree: usize,
    /// Its factors or, where they are not shown, only their product.
    pub top: Vec<Tile>,
    pub bottom: Vec<Tile>,
    /// Each factor on offer, and whether there is room for it.
    pub tray: Vec<(Tile, bool)>,
    pub log: Vec<(Vec<Tile>, Verdict)>,
}

#[derive(Clone)]
pub struct Factors {
    design: Design,
    /// As the last test left it.
    board: Board,
    pub top: Vec<Tile>,
    bottom: Vec<Tile>,
    log: Vec<(Vec<Tile>, Verdict)>,
    /// The rules that share no factor with the top one, and have not been tested.
    mates: Vec<Vec<Tile>>,
}

fn pair(top: &[Tile], bottom: &[Tile]) -> Option<Pair> {
    Pair::new(Tile::product(top).rule(), Tile::product(bottom).rule()).ok()
}

fn longest(top: &[Tile], bottom: &[Tile]) -> usize {
    pair(top, bottom).and_then(|pair| Report::of(&pair).longest()).unwrap_or(0) as usize
}

impl Design {
    fn tray(self) -> Vec<Tile> {
        TILES.into_iter().filter(|tile| tile.degree() <= self.largest_tile).collect()
    }

    fn mates(self, top: &[Tile]) -> Vec<Vec<Tile>> {
        let mut tray = self.tray();
        tray.retain(|tile| !top.contains(tile));
        products(&tray, self.degree)
    }

    /// The level's rounds take turns. A top rule of one factor would leave nearly every rule open.
    pub fn round(self, number: usize) -> Option<Factors> {
        let all_but_one = (1 << (2 * self.degree)) - 1;
        let mut tops = products(&self.tray(), self.degree);
        tops.retain(|top| {
            let mates = self.mates(top);
            let fails = |mate: &&Vec<Tile>| self.maximal && longest(top, mate) < all_but_one;
            let failures = mates.iter().filter(fails).count();
            top.len() > 1
                && failures < mates.len()
                && failures + usize::from(!self.is_top_shown) < MOST_TESTS
        });
        let top = tops.swap_remove(number.checked_rem(tops.len())?);
        let (board, mates) = (Board::new(&pair(&top, &top)?)?, self.mates(&top));
        Some(Factors { design: self, board, top, bottom: Vec::new(), log: Vec::new(), mates })
    }
}

impl Factors {
    fn room(&self) -> usize {
        self.design.degree - Tile::product(&self.bottom).degree()
    }

    /// The rack is full, with a rule that is not in the log.
    fn can_test(&self) -> bool {
        let rule = Tile::product(&self.bottom);
        self.room() == 0 && self.log.iter().all(|test| Tile::product(&test.0) != rule)
    }

    fn board_with(&self, bottom: &[Tile]) -> Board {
        pair(&self.top, bottom).as_ref().and_then(Board::new).unwrap_or_else(|| self.board.clone())
    }

    fn test(&mut self) {
        let bottom = std::mem::take(&mut self.bottom);
        let verdict = match bottom.iter().find(|tile| self.top.contains(tile)) {
            Some(&tile) => Verdict::Shares(tile),
            None => Verdict::Longest(longest(&self.top, &bottom)),
        };
        self.board = self.board_with(&bottom);
        self.mates.retain(|mate| Tile::product(mate) != Tile::product(&bottom));
        self.log.push((bottom, verdict));
    }
}

impl Mode for Factors {
    fn rules(&self) -> Rules {
        let stars = say!("play-factors-stars");
        let text = vec![say!("play-factors-prompt"), say!("play-factors-rule"), stars];
        Rules { allows_undo: false, ..Rules::new(Kind::Build, self.board.side(), text) }
    }

    fn play(&mut self, action: Move) -> Answer {
        match action {
            Move::Pick(number) => match self.design.tray().get(number) {
                Some(&tile) if tile.degree() <= self.room() => self.bottom.push(tile),
                _ => return Answer::Ignored,
            },
            Move::Remove(place) if place < self.bottom.len() => drop(self.bottom.remove(place)),
            Move::Go if self.can_test() => self.test(),
            _ => return Answer::Ignored,
        }
        Answer::Moved
    }

    fn view(&self) -> View {
        let (picture, is_top_shown) = (Picture::of(&self.board), self.design.is_top_shown);
        let (mut sentence, picture) = match self.log.last().map(|test| test.1) {
            None if is_top_shown => {
                (say!("play-factors-prompt"), Picture { tops_only: true, ..picture })
            }
            None => (say!("play-factors-hidden"), Picture { tops_only: true, ..picture }),
            Some(Verdict::Longest(count)) => (say!("play-factors-found", count = count), picture),
            // Nearly every tile has a twin, so marking them all would hide the board.
            Some(Verdict::Shares(tile)) => (
                say!("play-factors-shared", factor = tile.polynomial()),
                picture.marked(self.board.twins(Cell::default()), Mark::Wrong),
            ),
        };
        if self.room() == 0 && !self.can_test() {
            sentence = say!("play-factors-tested");
        } else if self.room() > 0 && !self.bottom.is_empty() && is_top_shown {
            sentence = say!("play-factors-fill");
        }
        let offer = |tile: &Tile| (*tile, tile.degree() <= self.room());
        let rack = Rack {
            degree: self.design.degree,
            top: if is_top_shown { self.top.clone() } else { vec![Tile::product(&self.top)] },
            bottom: self.bottom.clone(),
            tray: self.design.tray().iter().map(offer).collect(),
            log: self.log.clone(),
        };
        let mut view = View { panel: Panel::Factors(rack), ..View::new(sentence, picture) };
        view.meter = Some(say!("play-factors-left", count = self.mates.len()));
        view.offer(say!("play-factors-test"), Weight::Strong, self.can_test().then_some(Move::Go));
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let found =
            self.log.iter().filter(|_| self.mates.is_empty()).filter_map(|test| match test.1 {
                Verdict::Longest(count) => Some((count, &test.0)),
                Verdict::Shares(_) => None,
            });
        let wasted = self.log.len() - found.clone().count();
        let (count, best) = found.max_by_key(|found| found.0)?;
        let (board, cells) = (self.board_with(best), self.board.jumper.states());
        let moral = match wasted {
            0 if count + 1 == cells => say!("play-maximal"),
            0 => say!("play-orthogonal"),
            _ => say!("play-factors-stars"),
        };
        let picture = Picture { path: board.longest_lap(), ..Picture::of(&board) };
        let title = say!("play-pair-title", count = count);
        let stars = 1 + u8::from(wasted <= SPARE_TESTS) + u8::from(wasted == 0);
        Some(Outcome { stars, ..Outcome::solved(count, title, moral, picture) })
    }

    fn hint(&self, _: &[Cell]) -> Hint {
        let (mate, tray) = (self.mates.first().cloned().unwrap_or_default(), self.design.tray());
        let kept =
            self.bottom.iter().zip(&mate).take_while(|(laid, wanted)| laid == wanted).count();
        let moves = (kept..self.bottom.len())
            .map(|_| Move::Remove(kept))
            .chain(
                mate[kept..]
                    .iter()
                    .filter_map(|tile| tray.iter().position(|it| it == tile).map(Move::Pick)),
            )
            .chain([Move::Go]);
        let ask = match self.design.is_top_shown {
            true => say!("play-factors-ask"),
            false => say!("play-factors-ask-hidden"),
        };
        let show = Remark::new(say!("play-factors-show", rule = Tile::spelled(&mate)));
        Hint { ask: Remark::new(ask), show: show.then(moves) }
    }

    fn lesson(&self, _: &[Cell]) -> Option<Step> {
        let mut step = self.hint(&[]).show.saying(say!("play-factors-lesson"));
        step.moves.truncate(1);
        (self.log.is_empty() && self.bottom.is_empty()).then_some(step)
    }

    fn copy(&self) -> Box<dyn Mode> {
        Box::new(self.clone())
    }
}
