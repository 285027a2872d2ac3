//! One player's dealings with one board: undo, crosses, hints and stars, whatever the kind of round.

use super::board::Board;
use super::facts::{Aim, Hint, Kind, Message, Penalty, Slip};
use super::level::Level;
use super::record;
use super::round::{Answer, Move, Outcome, Pencil, Round, Sign, View};
use crate::core::dynamics::Cell;

/// More wrong answers than this leave one star.
const MOST_SLIPS_FOR_TWO_STARS: usize = 4;

pub struct Game {
    level: Level,
    round: Box<dyn Round>,
    crossed: Vec<Cell>,
    history: Vec<(Box<dyn Round>, Vec<Cell>)>,
    /// Every move that counted, as `record` writes them.
    moves: String,
    conduct: Conduct,
    /// Hints since the last move.
    hints: usize,
    remark: Option<Remark>,
}

/// What outlasts Undo and Restart, which would otherwise buy stars back.
#[derive(Default)]
struct Conduct {
    slips: usize,
    was_helped: bool,
    has_seen_answer: bool,
}

/// The answer to a wrong move or to a request for a hint. The next move clears it.
struct Remark {
    message: Message,
    signs: Vec<(Cell, Sign)>,
    path: Vec<Cell>,
}

impl Game {
    pub fn new(level: &Level) -> Self {
        Self {
            level: level.clone(),
            round: level.round(),
            crossed: Vec::new(),
            history: Vec::new(),
            moves: String::new(),
            conduct: Conduct::default(),
            hints: 0,
            remark: None,
        }
    }

    /// The game whose `moves` these are.
    pub fn resume(level: &Level, moves: &str) -> Self {
        let mut game = Self::new(level);
        for action in record::read(moves) {
            game.play(action);
        }
        game
    }

    pub fn moves(&self) -> &str {
        &self.moves
    }

    pub fn play(&mut self, action: Move) {
        if action == Move::Restart && self.aim().kind() == Kind::Follow {
            // Following the labels has no answer to give away, so it starts with a clean record.
            *self = Self::new(&self.level);
        } else if self.apply(action) {
            record::write(&mut self.moves, action);
        }
    }

    /// The player has seen the whole board somewhere else.
    pub fn give_away(&mut self) {
        let has_secret = self.aim().kind() == Kind::Choose && self.round.outcome().is_none();
        self.conduct.has_seen_answer |= has_secret;
    }

    /// Whether the move changed anything.
    fn apply(&mut self, action: Move) -> bool {
        let is_over = self.round.outcome().is_some();
        match action {
            Move::Restart if is_over || self.aim().allows_undo() => {
                self.conduct.has_seen_answer |= is_over;
                self.history.clear();
                self.restore(self.level.round(), Vec::new());
            }
            Move::Restart => return false,
            _ if is_over => return false,
            Move::Undo => match self.history.pop() {
                Some((round, crossed)) => self.restore(round, crossed),
                None => return false,
            },
            Move::Hint => self.give_hint(),
            Move::Tap(cell) | Move::Cross(cell) if !self.board().contains(cell) => return false,
            Move::Cross(_) if self.round.view().pencil == Pencil::Absent => return false,
            Move::Cross(cell) => {
                self.remember(self.round.copy());
                match self.crossed.iter().position(|&crossed| crossed == cell) {
                    Some(place) => drop(self.crossed.remove(place)),
                    None => self.crossed.push(cell),
                }
            }
            _ => return self.pass_to_round(action),
        }
        true
    }

    fn pass_to_round(&mut self, action: Move) -> bool {
        let before = self.round.copy();
        let (slip, path) = match self.round.play(action) {
            Answer::Ignored => return false,
            Answer::Moved => {
                self.remember(before);
                return true;
            }
            Answer::Selected => {
                self.remark = None;
                return true;
            }
            Answer::Refused(slip) => (slip, Vec::new()),
            Answer::Wrong { slip, path } => {
                self.conduct.slips += 1;
                (slip, path)
            }
        };
        let mut signs = Vec::new();
        if let Move::Tap(cell) = action {
            signs.push((cell, Sign::Wrong));
        }
        if let Slip::RuledOut(exclusion) = &slip {
            signs.push((exclusion.clue, Sign::Hint));
        }
        self.remark = Some(Remark { message: Message::Slip(slip), signs, path });
        true
    }

    fn give_hint(&mut self) {
        let hint = self.round.hint(self.hints, &self.crossed);
        let signs = match hint {
            Hint::TryCell(cell) | Hint::LongestIsAt(cell) => vec![(cell, Sign::Hint)],
            Hint::Swap([a, b]) => vec![(a, Sign::Hint), (b, Sign::Hint)],
            Hint::RuledOut(exclusion) => {
                vec![(exclusion.cell, Sign::Wrong), (exclusion.clue, Sign::Hint)]
            }
            _ => Vec::new(),
        };
        self.remark = Some(Remark { message: Message::Hint(hint), signs, path: Vec::new() });
        self.conduct.was_helped |= self.hints > 0;
        self.hints += 1;
    }

    fn remember(&mut self, before: Box<dyn Round>) {
        if self.aim().allows_undo() {
            self.history.push((before, self.crossed.clone()));
        }
        (self.remark, self.hints) = (None, 0);
    }

    fn restore(&mut self, round: Box<dyn Round>, crossed: Vec<Cell>) {
        (self.round, self.crossed, self.remark, self.hints) = (round, crossed, None, 0);
    }

    pub fn aim(&self) -> Aim {
        self.round.aim()
    }

    pub fn board(&self) -> &Board {
        self.round.board()
    }

    pub fn view(&self) -> View {
        let mut view = self.round.view();
        if view.pencil != Pencil::Absent {
            view.mark(&self.crossed, Sign::Crossed);
        }
        if let Some(remark) = &self.remark {
            view.message = remark.message.clone();
            view.signs.extend(&remark.signs);
            if !remark.path.is_empty() {
                (view.path, view.position) = (remark.path.clone(), remark.path.first().copied());
            }
        }
        view
    }

    /// The most stars that are still to be had, once that is fewer than three.
    pub fn ceiling(&self) -> Option<(u8, Penalty)> {
        let Conduct { slips, was_helped, has_seen_answer } = self.conduct;
        match slips {
            _ if has_seen_answer => Some((1, Penalty::Revealed)),
            _ if slips > MOST_SLIPS_FOR_TWO_STARS => Some((1, Penalty::Slips)),
            _ if slips > self.aim().spare_slips() => Some((2, Penalty::Slips)),
            _ => was_helped.then_some((2, Penalty::Hints)),
        }
    }

    pub fn outcome(&self) -> Option<Outcome> {
        let mut outcome = self.round.outcome()?;
        if let Some((most, penalty)) = self.ceiling().filter(|ceiling| ceiling.0 < outcome.stars) {
            (outcome.stars, outcome.penalty) = (most, Some(penalty));
        }
        Some(outcome)
    }

    /// Whether the next hint gives something away, and so costs a star.
    pub fn next_hint_costs(&self) -> bool {
        self.hints > 0 && self.ceiling().is_none()
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }
}
