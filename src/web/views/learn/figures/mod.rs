//! The live figure of each step.

mod algebra;
mod boards;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Mapping, Pair, Sliced};
use crate::draw::board::{Scene, Show};
use crate::game::{self, Codes, decode};
use crate::link::learn::Topic;
use crate::text::learn::figures as words;
use crate::web::parts::board::Board;
use crate::web::parts::widgets::{group, note, toggle};

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub topic: Topic,
}

/// All that a reader can change in any figure.
#[derive(Clone, PartialEq)]
struct Settings {
    cell: Cell,
    /// Which of a figure's variants is showing, or which of its switches are flipped.
    variant: usize,
    /// How far the figure has been advanced: the jumps made, or 1 once two squares are stacked.
    progress: usize,
    /// The cells tapped so far, of which each two have swapped labels.
    swapped: Vec<Cell>,
}

struct Controls {
    now: Settings,
    set: Callback<Settings>,
}

/// A figure's parts, from the top down.
type Parts = Option<Vec<Html>>;

#[component]
pub fn Figure(props: &FigureProps) -> Html {
    let settings = use_state_eq(|| Settings {
        cell: Cell { row: 0, column: 1 },
        variant: 0,
        progress: 0,
        swapped: Vec::new(),
    });
    let setter = settings.setter();
    let controls =
        Controls { now: (*settings).clone(), set: Callback::from(move |new| setter.set(new)) };
    let figure = match props.topic {
        Topic::Jump => boards::jump,
        Topic::Latin => boards::latin,
        Topic::Orthogonal => boards::stacking,
        Topic::Automaton => boards::automaton,
        Topic::Square => boards::square,
        Topic::Cycles => boards::swaps,
        Topic::Symbols => boards::symbols,
        Topic::Polynomials => algebra::polynomial,
        Topic::Factors => algebra::factors,
        Topic::Primitive => algebra::remainders,
        Topic::Cryptography => algebra::stream,
    };
    group("figure", figure(&controls).unwrap_or_default())
}

impl Controls {
    /// A button's action that changes the settings.
    fn press(&self, change: &dyn Fn(&mut Settings)) -> Callback<MouseEvent> {
        let mut settings = self.now.clone();
        change(&mut settings);
        self.set.reform(move |_| settings.clone())
    }

    /// A board's action that changes them.
    fn tap(&self, change: fn(&mut Settings, Cell)) -> Callback<Cell> {
        let settings = self.now.clone();
        self.set.reform(move |cell| {
            let mut settings = settings.clone();
            change(&mut settings, cell);
            settings
        })
    }

    fn choose_cell(&self) -> Callback<Cell> {
        self.tap(|settings, cell| settings.cell = cell)
    }

    /// One button for each variant, which opens at `progress`.
    fn variants(&self, labels: &[&'static str], progress: usize) -> Html {
        let variant = |(i, &label): (usize, &&'static str)| {
            let choose =
                self.press(&|settings| (settings.variant, settings.progress) = (i, progress));
            toggle(label, self.now.variant == i, choose)
        };
        let buttons = labels.iter().enumerate().map(variant);
        group("row fill tight variants", [note(words::SHOW)].into_iter().chain(buttons))
    }
}

fn binary(diameter: usize, codes: [u128; 2]) -> Option<Pair> {
    decode((2, diameter, codes))
}

fn board_of(codes: Codes) -> Option<game::Board> {
    game::Board::new(&decode(codes)?)
}

fn plain(board: &game::Board) -> Scene {
    Scene::new(board.jumper.clone())
}

fn by_cycle(board: &game::Board) -> Scene {
    let map = Mapping::new((*board.jumper).clone(), None).finish().map(Into::into);
    Scene { show: Show::Cycles, map, ..plain(board) }
}

fn draw(scene: Scene, pick: Callback<Cell>) -> Html {
    html! { <Board {scene} {pick} /> }
}

fn says(text: String) -> Html {
    html! { <p class="says" role="status">{super::unbroken(&text)}</p> }
}
