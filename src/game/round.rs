//! What every kind of level has in common.

use super::board::Board;
use super::facts::{Aim, Button, Hint, Lesson, Message, Meter, Penalty, Prompt, Slip};
use super::panel::Panel;
use crate::core::dynamics::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Tap(Cell),
    /// Pencils a cross on a cell, or rubs it out.
    Cross(Cell),
    /// The round's main button.
    Go,
    /// Up to so many trial jumps.
    Scout(usize),
    /// A bit, a tile or a switch, by its number.
    Pick(usize),
    /// Takes the tile at this place off the rack.
    Remove(usize),
    Hint,
    Undo,
    Restart,
}

/// How a move went.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The round has changed.
    Moved,
    /// Half a move was made, which Undo passes over.
    Selected,
    /// A wrong answer, which may cost a star. The path shows why.
    Wrong { slip: Slip, path: Vec<Cell> },
    /// The rules forbid this move. It costs nothing.
    Refused(Slip),
    /// The move means nothing here.
    Ignored,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub score: u32,
    pub best: u32,
    /// From 1 to 3.
    pub stars: u8,
    pub lesson: Lesson,
    pub penalty: Option<Penalty>,
}

impl Outcome {
    /// For a round that ends only with the best score.
    pub(super) fn solved(score: usize, stars: u8, lesson: Lesson) -> Self {
        Self { score: score as u32, best: score as u32, stars, lesson, penalty: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Wrong,
    Right,
    Hint,
    Clash,
    Crossed,
    /// On a scouted path that is not ruled out.
    Open,
    /// One of the cells that share the label which was tapped.
    Twin,
}

/// What the cells show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Face {
    #[default]
    Labels,
    TopNumbers,
    Loops,
}

/// Whether the player may cross cells out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pencil {
    #[default]
    Absent,
    Offered,
    /// The round opens with the pencil in hand.
    InHand,
}

/// All that a player can see of a round.
#[derive(Clone, Debug)]
pub struct View {
    pub message: Message,
    pub meter: (Meter, usize),
    pub face: Face,
    /// Each cell's loop, row by row, where the round numbers the loops itself.
    pub loop_numbers: Option<Vec<usize>>,
    pub start: Option<Cell>,
    /// The cells joined by arrows, ending on the player's own.
    pub path: Vec<Cell>,
    /// Whether the path is the player's score, so that its cells fade as visited.
    pub is_walk: bool,
    /// The player's cell, where that is not the end of the path.
    pub position: Option<Cell>,
    pub guide: bool,
    /// When some labels are face down, the cells that show theirs.
    pub face_up: Option<Vec<Cell>>,
    pub signs: Vec<(Cell, Sign)>,
    pub pencil: Pencil,
    pub panel: Panel,
    /// Buttons besides Undo, Restart and Hint. `None` is disabled.
    pub buttons: Vec<(Button, Option<Move>)>,
    /// Set while the main button would skip what the level is there to teach.
    pub mutes_button: bool,
}

impl View {
    pub(super) fn new(prompt: Prompt, meter: Meter, count: usize) -> Self {
        Self {
            message: Message::Prompt(prompt),
            meter: (meter, count),
            face: Face::default(),
            loop_numbers: None,
            start: None,
            path: Vec::new(),
            is_walk: false,
            position: None,
            guide: false,
            face_up: None,
            signs: Vec::new(),
            pencil: Pencil::default(),
            panel: Panel::default(),
            buttons: Vec::new(),
            mutes_button: false,
        }
    }

    pub(super) fn mark(&mut self, cells: &[Cell], sign: Sign) {
        self.signs.extend(cells.iter().map(|&cell| (cell, sign)));
    }
}

pub trait Round {
    fn aim(&self) -> Aim;
    fn board(&self) -> &Board;
    fn play(&mut self, action: Move) -> Answer;
    fn view(&self) -> View;
    /// `Some` once the round is over. Slips and hints are not counted yet.
    fn outcome(&self) -> Option<Outcome>;
    /// The first hint teaches the idea, and later ones give more away.
    fn hint(&self, already_given: usize, crossed: &[Cell]) -> Hint;
    /// The round as Undo should restore it.
    fn copy(&self) -> Box<dyn Round>;
}
