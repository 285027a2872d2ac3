//! The live figure of each step.

mod algebra;
mod boards;
mod rules;
mod working;

use yew::prelude::*;

use crate::core::dynamics::Cell;
use crate::game::{Board, Codes, Picture, decode};
use crate::link::learn::Topic;
use crate::text::learn::unbroken;
use crate::text::t;
use crate::web::parts::tile_board::TileBoard;
use crate::web::parts::widgets::{group, segments};

/// The board that the lesson keeps coming back to: f adds all three bits, and g the two ends.
const FIRST_BOARD: Codes = (2, 3, [150, 90]);

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub topic: Topic,
}

/// All that a reader can change in any figure.
#[derive(Clone, Copy, PartialEq)]
struct Settings {
    cell: Cell,
    /// Which of a figure's variants is showing.
    variant: usize,
    /// The switches that differ from how the figure opens, one in each bit.
    flipped: u32,
    /// How far the figure has been advanced: jumps made, say, or 1 once two squares are stacked.
    progress: usize,
}

struct Controls {
    now: Settings,
    set: Callback<Settings>,
}

/// A figure's parts, from the top down. They are the same in number whatever its settings.
type Parts = Option<Vec<Html>>;

#[component]
pub fn Figure(props: &FigureProps) -> Html {
    let opening =
        Settings { cell: Cell { row: 0, column: 1 }, variant: 0, flipped: 0, progress: 0 };
    let settings = use_state_eq(|| opening);
    let setter = settings.setter();
    let controls = Controls { now: *settings, set: Callback::from(move |new| setter.set(new)) };
    let figure = match props.topic {
        Topic::Jump => boards::jump,
        Topic::Latin => boards::latin,
        Topic::Orthogonal => boards::stacking,
        Topic::Automaton => rules::automaton,
        Topic::Bits => rules::bits,
        Topic::Square => rules::square,
        Topic::Ends => rules::ends,
        Topic::Pair => rules::pair,
        Topic::Cycles => boards::loops,
        Topic::Symbols => rules::symbols,
        Topic::Perfect => boards::perfect,
        Topic::Wider => rules::wider,
        Topic::Polynomials => algebra::polynomial,
        Topic::Factors => algebra::factors,
        Topic::Pattern => algebra::pattern,
        Topic::Primitive => algebra::powers,
        Topic::Cryptography => boards::stream,
    };
    group("figure", figure(&controls).unwrap_or_default())
}

impl Controls {
    /// A button's action that changes the settings.
    fn press(&self, change: &dyn Fn(&mut Settings)) -> Callback<MouseEvent> {
        let mut settings = self.now;
        change(&mut settings);
        self.set.reform(move |_| settings)
    }

    fn flip(&self, switch: usize) -> Callback<MouseEvent> {
        self.press(&|settings| settings.flipped ^= 1 << switch)
    }

    /// The chosen cell, or the nearest to it on a smaller board.
    fn cell_on(&self, board: &Board) -> Cell {
        let (Cell { row, column }, last) = (self.now.cell, board.side() as u64 - 1);
        Cell { row: row.min(last), column: column.min(last) }
    }

    /// A board on which a tap chooses the cell, and starts the figure's jumps afresh.
    fn board(&self, picture: Picture) -> Html {
        self.board_at(picture, 0)
    }

    fn board_at(&self, picture: Picture, progress: usize) -> Html {
        let now = self.now;
        let pick = self.set.reform(move |(cell, _)| Settings { cell, progress, ..now });
        html! { <TileBoard {picture} label={t!("learn-board")} pick={Some(pick)} /> }
    }

    /// One button for each variant, which opens at `progress`.
    fn variants(&self, labels: [String; 2], progress: usize) -> Html {
        let (now, set) = (self.now, self.set.clone());
        let choose = move |variant| set.emit(Settings { variant, progress, ..now });
        segments(t!("learn-show"), labels.into_iter().enumerate(), now.variant, choose)
    }
}

fn board_of(codes: Codes) -> Option<Board> {
    Board::new(&decode(codes)?)
}

/// A board that is only looked at.
fn still(picture: Picture) -> Html {
    html! { <TileBoard {picture} label={t!("learn-board")} /> }
}

fn size(side: usize) -> String {
    format!("{side} × {side}")
}

fn says(text: String) -> Html {
    html! { <p class="says" role="status">{unbroken(&text)}</p> }
}

/// The cells that are like the chosen one, the chosen one included.
fn alike<T: PartialEq>(board: &Board, chosen: Cell, part: fn(Cell) -> T) -> Vec<Cell> {
    let is_alike = |&cell: &Cell| part(board.label(cell)) == part(board.label(chosen));
    board.cells().into_iter().filter(is_alike).collect()
}
