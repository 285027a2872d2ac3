//! Build a pair, second part: the top rule is given, and the bottom one is a product of tiles.
//!
//! A linear binary rule is a polynomial, and a tile is an irreducible one. Two rules are orthogonal
//! exactly when they share no tile, which the player can see. Which of those are maximal takes a test.

use super::board::Board;
use super::factor::{TILES, Tile, products};
use super::facts::{Aim, Button, Hint, Lesson, Meter, Prompt, Verdict};
use super::panel::{Panel, Rack};
use super::round::{Answer, Face, Move, Outcome, Round, Sign, View};
use super::window::Window;
use crate::core::dynamics::{Cell, Pair, Report};

/// Tests past the allowance that still earn two stars.
const SPARE_TESTS: usize = 2;

fn pair(top: &[Tile], bottom: &[Tile]) -> Option<Pair> {
    Pair::new(Tile::product(top).rule(), Tile::product(bottom).rule()).ok()
}

fn verdict(top: &[Tile], bottom: &[Tile]) -> Verdict {
    match bottom.iter().find(|tile| top.contains(tile)) {
        Some(&tile) => Verdict::Shares(tile),
        None => {
            let longest = pair(top, bottom).and_then(|pair| Report::of(&pair).longest());
            Verdict::Longest(longest.unwrap_or(0) as usize)
        }
    }
}

/// The settings of one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// Of both rules. The board has 2^degree cells on a side.
    pub degree: usize,
    /// Of the largest tile on offer.
    pub largest_tile: usize,
    pub maximal: bool,
    /// Whether the top rule comes split into its tiles.
    pub is_top_shown: bool,
}

#[derive(Clone)]
pub struct Tiles {
    design: Design,
    /// The cell to work out first, until that is done.
    warm_up: Option<Window>,
    /// As the last test left it.
    board: Board,
    top: Vec<Tile>,
    bottom: Vec<Tile>,
    log: Vec<(Vec<Tile>, Verdict)>,
    solution: Vec<Tile>,
    allowance: usize,
}

impl Design {
    fn tray(self) -> Vec<Tile> {
        TILES.into_iter().filter(|tile| tile.degree() <= self.largest_tile).collect()
    }

    /// Every rule that the tray can make.
    pub fn rules(self) -> Vec<Vec<Tile>> {
        products(&self.tray(), self.degree)
    }

    fn is_met_by(self, verdict: Verdict) -> bool {
        let all_but_one = (1 << (2 * self.degree)) - 1;
        matches!(verdict, Verdict::Longest(cells) if !self.maximal || cells == all_but_one)
    }
}

impl Tiles {
    /// `None` if no rule from the tray goes with `top`.
    pub fn new(design: Design, top: &[Tile], cell: Cell) -> Option<Self> {
        // The allowance covers every rule that shares no tile and yet fails, and then one that works.
        // A player who is not shown the top rule's tiles gets one more, to probe them.
        let (mut solution, mut allowance) = (None, 1 + usize::from(!design.is_top_shown));
        for rule in design.rules() {
            match verdict(top, &rule) {
                verdict if design.is_met_by(verdict) => solution = Some(rule),
                Verdict::Longest(_) => allowance += 1,
                Verdict::Shares(_) => {}
            }
        }
        let warm_up = Window::new(&pair(top, top)?, &[cell], 1)?;
        Some(Self {
            design,
            board: warm_up.board().clone(),
            warm_up: Some(warm_up),
            top: top.to_vec(),
            bottom: Vec::new(),
            log: Vec::new(),
            solution: solution?,
            allowance,
        })
    }

    pub fn allowance(&self) -> usize {
        self.allowance
    }

    /// A top rule that is one tile leaves nearly every bottom rule open.
    pub fn has_tiles_to_avoid(&self) -> bool {
        self.top.len() > 1
    }

    fn room(&self) -> usize {
        self.design.degree - Tile::product(&self.bottom).degree()
    }

    /// The rack is full, with a rule that is not in the log.
    fn can_test(&self) -> bool {
        let rule = Tile::product(&self.bottom);
        self.room() == 0 && self.log.iter().all(|test| Tile::product(&test.0) != rule)
    }

    fn test(&mut self) {
        let verdict = verdict(&self.top, &self.bottom);
        if let Some(board) = pair(&self.top, &self.bottom).as_ref().and_then(Board::new) {
            self.board = board;
        }
        self.log.push((self.bottom.clone(), verdict));
        if !self.design.is_met_by(verdict) {
            self.bottom.clear();
        }
    }

    fn rack(&self) -> Rack {
        let is_top_shown = self.design.is_top_shown || self.outcome().is_some();
        let offer = |tile: &Tile| (*tile, tile.degree() <= self.room());
        Rack {
            degree: self.design.degree,
            top: if is_top_shown { self.top.clone() } else { vec![Tile::product(&self.top)] },
            is_top_shown,
            bottom: self.bottom.clone(),
            tray: self.design.tray().iter().map(offer).collect(),
            log: self.log.clone(),
        }
    }
}

impl Round for Tiles {
    fn aim(&self) -> Aim {
        Aim::Tiles { maximal: self.design.maximal, tests: self.allowance }
    }

    fn board(&self) -> &Board {
        &self.board
    }

    fn play(&mut self, action: Move) -> Answer {
        if let Some(window) = &mut self.warm_up {
            let answer = window.play(action);
            self.warm_up.take_if(|window| window.outcome().is_some());
            return answer;
        }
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
        if let Some(window) = &self.warm_up {
            return window.view();
        }
        let Design { maximal, is_top_shown, .. } = self.design;
        let last = self.log.last().map(|test| test.1);
        let prompt = last.map_or(Prompt::PickTiles { maximal, is_top_shown }, Prompt::Tested);
        let mut view = View::new(prompt, Meter::TestsUsed, self.log.len());
        match last {
            None => view.face = Face::TopNumbers,
            Some(Verdict::Shares(_)) => view.mark(&self.board.jumper.repeats(), Sign::Clash),
            Some(Verdict::Longest(_)) if maximal => view.face = Face::Loops,
            Some(Verdict::Longest(_)) => {}
        }
        view.buttons = vec![(Button::Test, self.can_test().then_some(Move::Go))];
        view.panel = Panel::Tiles(self.rack());
        view
    }

    fn outcome(&self) -> Option<Outcome> {
        let verdict =
            self.log.last().map(|test| test.1).filter(|&last| self.design.is_met_by(last));
        let Verdict::Longest(cells) = verdict? else { return None };
        let is_over_par = self.log.len() > self.allowance;
        let lesson = match self.design.maximal {
            true => Lesson::Maximal { cells, is_over_par },
            false => Lesson::Orthogonal { is_over_par },
        };
        let stars =
            1 + u8::from(self.log.len() <= self.allowance + SPARE_TESTS) + u8::from(!is_over_par);
        Some(Outcome::solved(cells, stars, lesson))
    }

    fn hint(&self, already_given: usize, crossed: &[Cell]) -> Hint {
        match (&self.warm_up, already_given) {
            (Some(window), _) => window.hint(already_given, crossed),
            (None, 0) => Hint::AvoidTiles { is_top_shown: self.design.is_top_shown },
            (None, _) => Hint::UseTiles(self.solution.clone()),
        }
    }

    fn copy(&self) -> Box<dyn Round> {
        Box::new(self.clone())
    }
}
