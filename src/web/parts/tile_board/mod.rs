//! A board of split tiles as elements, so that it can be read aloud and printed sharply.
//!
//! It is square and as wide as its parent. All its motion is CSS, in `tiles.css`.

mod cell;
mod input;
mod overlay;
mod ring;

use yew::prelude::*;

pub use self::cell::pointed_out;
pub use self::overlay::{PITCH, thread};

use self::input::use_input;
use self::ring::{Ring, use_ring};
use super::widgets::group;
use crate::core::dynamics::Cell;
use crate::draw::palette::Colour;
use crate::game::Picture;
use crate::game::fill::Side;

/// The share of the board's width that its headers take, as in `tiles.css`.
pub const HEADERS: f64 = 0.08;

#[derive(PartialEq, Properties)]
pub struct TileBoardProps {
    pub picture: Picture,
    pub label: AttrValue,
    /// Gets the cell and, from a pointer, the half that was hit. Without it the board is a table.
    #[prop_or_default]
    pub pick: Option<Callback<(Cell, Option<Side>)>>,
    /// Opens the picture's path out into a ring.
    #[prop_or_default]
    pub ring: bool,
    /// Leaves out the headers.
    #[prop_or_default]
    pub bare: bool,
}

#[component]
pub fn TileBoard(TileBoardProps { picture, label, pick, ring, bare }: &TileBoardProps) -> Html {
    let node = use_node_ref();
    let input = use_input(&node, picture, pick.clone());
    let ring = ring.then(|| Ring::of(picture)).flatten();
    use_ring(&node, picture, ring.clone());
    // The token flies from where it was, and the beams fade where they were.
    let past = use_mut_ref(|| (None, picture.token, None));
    let (from, token, beams) = &mut *past.borrow_mut();
    if *token != picture.token {
        *from = std::mem::replace(token, picture.token);
    }
    *beams = picture.beams.or(*beams);

    let mut cells = picture.cells().map(|at| cell::cell(picture, at, input.cursor));
    let rows = (0..picture.side).map(|_| {
        html! { <div role="row">{for cells.by_ref().take(picture.side)}</div> }
    });
    let rows: Html = rows.collect();
    let class = classes!(
        "tile-board",
        bare.then_some("bare"),
        ring.is_some().then_some("ring"),
        picture.beams.is_some().then_some("beaming"),
        picture.loops.is_some().then_some("by-loop"),
    );
    let puzzle = picture.puzzle.clone();
    html! {
        <div {class}>
            if !bare {
                {headers("columns", picture.side, picture.beams.map(|cell| cell.column))}
                {headers("rows", picture.side, picture.beams.map(|cell| cell.row))}
            }
            <div class="tile-field">
                {overlay::beams(picture.side, *beams)}
                {ring.as_ref().map(Ring::line).unwrap_or_default()}
                <div ref={node} class="tile-grid" role={if pick.is_some() { "grid" } else { "table" }} aria-label={label}
                    data-testid={puzzle.is_some().then_some("puzzle")} data-value={puzzle.clone()}
                    onclick={input.onclick} onkeydown={input.onkeydown}>{rows}</div>
                {overlay::threads(picture)}
                {overlay::token(picture, *from)}
            </div>
        </div>
    }
}

/// Each has the colour of the number that names it. Cells say their own places, so these are for the eye.
fn headers(which: &'static str, side: usize, lit: Option<u64>) -> Html {
    let header = |index: usize| {
        html! {
            <svg viewBox="-50 -50 100 100" class={(lit == Some(index as u64)).then_some("lit")}>
                <circle r="42" fill={Colour::symbol(index, side).to_string()} />
                <text dy=".35em">{index + 1}</text>
            </svg>
        }
    };
    html! { <div class={classes!("tile-headers", which)} aria-hidden="true">{group("", (0..side).map(header))}</div> }
}
