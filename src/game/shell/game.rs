//! One player's dealings with one board: undo, the pencil, hints and stars, whatever the mode.

use super::{
    Answer, Kind, Level, Mode, Move, Outcome, Pencil, Remark, Rules, Say, Step, View, say,
};
use crate::core::dynamics::Cell;
use crate::game::Mark;

/// Up to this many shown hints cost one star, and more cost two.
pub const FEW_HINTS: usize = 2;
/// The same for wrong answers.
const FEW_SLIPS: usize = 4;

pub struct Game {
    level: Level,
    pub rules: Rules,
    now: Position,
    history: Vec<Position>,
    /// Every move that counted. The whole game follows from these.
    moves: String,
    conduct: Conduct,
    advice: Option<Advice>,
    pub holds_pencil: bool,
}

struct Position {
    mode: Box<dyn Mode>,
    pencilled: Vec<Cell>,
}

/// What outlasts Undo and Restart, which would otherwise buy stars back.
#[derive(Default)]
struct Conduct {
    slips: usize,
    /// Each hint that was shown, so that none is paid for twice.
    hints: Vec<Option<Remark>>,
    has_seen_answer: bool,
}

enum Advice {
    Slip(Remark),
    Asked(Remark),
    Shown(Step),
}

/// What the sentence above the board is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Help {
    None,
    Slip,
    Asked,
    Shown,
}

impl Game {
    /// The game after these stored moves, up to the first that cannot be read.
    pub fn resume(level: &Level, moves: &str) -> Self {
        let rules = level.mode.rules();
        let mut game = Self {
            level: level.clone(),
            holds_pencil: matches!(
                rules.pencil,
                Some(Pencil::Crosses { is_in_hand: true } | Pencil::Dots)
            ),
            rules,
            now: Position { mode: level.mode.copy(), pencilled: Vec::new() },
            history: Vec::new(),
            moves: String::new(),
            conduct: Conduct::default(),
            advice: None,
        };
        moves.split(' ').map_while(Move::parse).for_each(|action| game.play(action));
        game
    }

    /// The outcome of doing as every hint says.
    pub fn solve(level: &Level) -> Option<Outcome> {
        let mut game = Self::resume(level, "");
        // No mode needs more steps than a board has numbers.
        let mut steps = 0..2 * game.rules.side.pow(2);
        while !game.is_over() && steps.next().is_some() {
            game.now.mode.hint(&game.now.pencilled).show.moves.iter().for_each(|&it| game.play(it));
        }
        game.outcome()
    }

    pub fn moves(&self) -> &str {
        &self.moves
    }

    /// What the player's hand does: the move, or its pencilled form.
    pub fn act(&mut self, action: Move) {
        match (action, &self.advice) {
            (Move::Hint, Some(Advice::Shown(step))) => {
                step.moves.clone().into_iter().for_each(|action| self.play(action))
            }
            _ if !self.holds_pencil => self.play(action),
            (Move::Write(cell, label), _) => self.play(Move::Note(cell, label)),
            (Move::Tap(cell), _) if self.pencil_mark().is_some() => self.play(Move::Cross(cell)),
            _ => self.play(action),
        }
    }

    pub fn play(&mut self, action: Move) {
        if action == Move::Restart && self.rules.kind == Kind::Follow {
            // Following the labels has no answer to give away, so it starts with a clean record.
            *self = Self::resume(&self.level, "");
        } else if self.apply(action) {
            self.moves += &format!("{}{action}", if self.moves.is_empty() { "" } else { " " });
        }
    }

    /// The player has seen the whole board somewhere else.
    pub fn give_away(&mut self) {
        self.conduct.has_seen_answer |= self.rules.kind == Kind::Choose;
    }

    /// Whether the move is one to store.
    fn apply(&mut self, action: Move) -> bool {
        let (is_over, side) = (self.is_over(), self.rules.side as u64);
        let before = Position { mode: self.now.mode.copy(), pencilled: self.now.pencilled.clone() };
        match action {
            Move::Restart if is_over || self.rules.allows_undo => {
                self.now = Position { mode: self.level.mode.copy(), pencilled: Vec::new() };
                self.remember(before, action);
                if is_over {
                    (self.conduct.has_seen_answer, self.history) = (true, Vec::new());
                }
            }
            _ if is_over => return false,
            Move::Undo => match self.history.pop() {
                Some(earlier) => (self.now, self.advice) = (earlier, None),
                None => return false,
            },
            Move::Hint => return self.give_hint(),
            Move::EarlierHint => self.conduct.hints.push(None),
            Move::Tap(cell) | Move::Cross(cell) | Move::Select(cell, _)
                if cell.row.max(cell.column) >= side =>
            {
                return false;
            }
            Move::Cross(cell) if self.pencil_mark().is_some() => {
                self.now.pencilled.retain(|&other| other != cell);
                self.now.pencilled.extend((!before.pencilled.contains(&cell)).then_some(cell));
                self.remember(before, action);
            }
            _ => match self.now.mode.play(action) {
                Answer::Moved if matches!(action, Move::Note(..)) => self.history.push(before),
                Answer::Moved => self.remember(before, action),
                Answer::Begun => drop(self.advice.take_if(|it| matches!(it, Advice::Slip(_)))),
                Answer::Pointed | Answer::Ignored => return false,
                Answer::Refused(remark) => self.advice = Some(Advice::Slip(remark)),
                Answer::Wrong(remark) => {
                    self.conduct.slips += 1;
                    self.advice = Some(Advice::Slip(remark));
                }
            },
        }
        true
    }

    fn remember(&mut self, before: Position, action: Move) {
        self.history.extend(self.rules.allows_undo.then_some(before));
        // A shown hint may take several moves, and stays for as long as it holds.
        self.advice = match self.advice.take() {
            Some(Advice::Shown(shown))
                if shown.moves.last() != Some(&action) && !self.is_over() =>
            {
                let next = self.now.mode.hint(&self.now.pencilled).show;
                (next.remark == shown.remark).then_some(Advice::Shown(next))
            }
            _ => None,
        };
    }

    fn give_hint(&mut self) -> bool {
        let hint = self.now.mode.hint(&self.now.pencilled);
        let (half, advice) = match self.help() {
            Help::Shown => return false,
            Help::Asked => {
                let shown = Some(hint.show.remark.clone());
                if !self.conduct.hints.contains(&shown) {
                    self.conduct.hints.push(shown);
                }
                (hint.show.remark.half, Advice::Shown(hint.show))
            }
            Help::None | Help::Slip => (hint.ask.half, Advice::Asked(hint.ask)),
        };
        if let Some((cell, side)) = half {
            self.now.mode.play(Move::Select(cell, side));
        }
        self.advice = Some(advice);
        true
    }

    fn pencil_mark(&self) -> Option<Mark> {
        match self.rules.pencil? {
            Pencil::Crosses { .. } => Some(Mark::Crossed),
            Pencil::Dots => Some(Mark::Dot),
            Pencil::Notes => None,
        }
    }

    pub fn view(&self) -> View {
        let Position { mode, pencilled } = &self.now;
        let mut view = mode.view();
        if let Some(mark) = self.pencil_mark() {
            view.picture.marks.extend(pencilled.iter().map(|&cell| (cell, mark)));
        }
        let step = match &self.advice {
            Some(Advice::Slip(remark) | Advice::Asked(remark)) => Some(remark.clone().then([])),
            Some(Advice::Shown(step)) => Some(step.clone()),
            None if self.level.is_taught && !self.is_over() => mode.lesson(pencilled),
            None => None,
        };
        if let Some(Step { remark, moves }) = step {
            (view.sentence, view.cues) = (remark.sentence, moves);
            let picture = &mut view.picture;
            picture.marks.splice(..0, remark.marks);
            (picture.lines, picture.beams) = (remark.lines, remark.beams.or(picture.beams));
            if !remark.path.is_empty() {
                picture.path = remark.path;
            }
        }
        view
    }

    pub fn help(&self) -> Help {
        match self.advice {
            None => Help::None,
            Some(Advice::Slip(_)) => Help::Slip,
            Some(Advice::Asked(_)) => Help::Asked,
            Some(Advice::Shown(_)) => Help::Shown,
        }
    }

    /// The most stars that are still to be had and why, once that is fewer than three.
    pub fn ceiling(&self) -> Option<(u8, Say)> {
        let (slips, hints) = (self.conduct.slips, self.hints());
        let [by_slips, by_hints] =
            [say!("play-lost-slips", count = slips), say!("play-lost-hints", count = hints)];
        match () {
            () if self.conduct.has_seen_answer => Some((1, say!("play-lost-seen"))),
            () if slips > FEW_SLIPS => Some((1, by_slips)),
            () if hints > FEW_HINTS => Some((1, by_hints)),
            () if slips > self.rules.spare_slips => Some((2, by_slips)),
            () => (hints > 0).then_some((2, by_hints)),
        }
    }

    pub fn outcome(&self) -> Option<Outcome> {
        let outcome = self.now.mode.outcome()?;
        let most = self.ceiling().map_or(outcome.stars, |ceiling| ceiling.0);
        Some(Outcome { stars: outcome.stars.min(most), ..outcome })
    }

    pub fn is_over(&self) -> bool {
        self.now.mode.outcome().is_some()
    }

    /// How many hints were shown.
    pub fn hints(&self) -> usize {
        self.conduct.hints.len()
    }

    pub fn next_hint_costs(&self) -> bool {
        let most = self.ceiling().map_or(3, |ceiling| ceiling.0);
        most > if self.hints() < FEW_HINTS { 2 } else { 1 }
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }
}
