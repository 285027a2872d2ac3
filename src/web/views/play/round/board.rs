//! A round's picture: as tiles or, where they would be too many to tap, on a canvas that zooms.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Bits, Cell, CycleMap};
use crate::draw::board::{self, Scene, Show};
use crate::draw::rings::{RingView, Rings};
use crate::game::fill::Side;
use crate::game::{Mark, Picture};
use crate::web::parts::board::Board;
use crate::web::parts::tile_board::{HEADERS, TileBoard};
use crate::web::platform::hooks::use_width;

const MOST_TILES: usize = 9;
/// Cells narrower than this are hard to read and to tap, so the canvas starts zoomed in.
const LEAST_PITCH: f64 = 36.0;
/// The latest jumps, which keep their arrows on the canvas.
const TRAIL: usize = 5;

#[derive(PartialEq, Properties)]
pub struct PlayBoardProps {
    pub picture: Picture,
    pub label: AttrValue,
    pub bare: bool,
    #[prop_or_default]
    pub pick: Option<Callback<(Cell, Option<Side>)>>,
    #[prop_or_default]
    pub ring: bool,
}

#[component]
pub fn PlayBoard(PlayBoardProps { picture, label, bare, pick, ring }: &PlayBoardProps) -> Html {
    let node = use_node_ref();
    let (width, _) = use_width(&node);
    let margin = if *bare { 0.0 } else { HEADERS * width };
    let is_tiled = picture.side <= MOST_TILES;
    let hook = is_tiled.then_some(if *ring { "rings" } else { "board" });
    let grid = format!("{margin:.2},{margin:.2},{:.4}", (width - margin) / picture.side as f64);
    let board = if is_tiled {
        html! { <TileBoard picture={picture.clone()} {label} {bare} {ring} pick={pick.clone()} /> }
    } else {
        let least_pitch = if pick.is_some() { LEAST_PITCH } else { 0.0 };
        let pick = pick.clone().unwrap_or_default().reform(|cell| (cell, None));
        let rings = picture.board().filter(|_| *ring).and_then(|board| Rings::of(&board.jumper));
        let rings = rings.map(|rings| RingView::new(rings.into()));
        html! { <Board scene={scene(picture)} {rings} {pick} {least_pitch} /> }
    };
    html! {
        <div class={classes!("board-room", (!is_tiled).then_some("large"), pick.is_none().then_some("still"))}>
            <div ref={node} data-testid={hook} data-grid={(is_tiled && width > 0.0).then_some(grid)}>{board}</div>
        </div>
    }
}

fn scene(picture: &Picture) -> Option<Scene> {
    let jumper = picture.board()?.jumper.clone();
    let state = |cell: Cell| jumper.index(cell) as usize;
    let face_up = picture.face_up.as_ref().map(|cells| {
        let mut bits = Bits::new(jumper.states());
        cells.iter().for_each(|&cell| bits.insert(state(cell)));
        bits.into()
    });
    let map = picture.loops.as_ref().map(|loops| {
        let mut by_state = vec![0; loops.len()];
        picture.cells().zip(loops).for_each(|(cell, &number)| by_state[state(cell)] = number);
        Rc::new(CycleMap::numbered(&by_state))
    });
    let mark = |mark: Mark| match mark {
        Mark::Wrong => board::Mark::Wrong,
        Mark::Right => board::Mark::Right,
        Mark::Target | Mark::Look => board::Mark::Hint,
        Mark::Crossed | Mark::Spent => board::Mark::Crossed,
        Mark::Dot | Mark::Picked => board::Mark::Dot,
    };
    Some(Scene {
        show: match map {
            Some(_) => Show::Cycles,
            None if picture.tops_only => Show::F,
            None => Show::Superposed,
        },
        map,
        face_up,
        start: picture.home,
        trail: picture.path[picture.path.len().saturating_sub(TRAIL)..].to_vec(),
        position: picture.token,
        guide: picture.beams.is_some(),
        marks: picture.marks.iter().map(|&(cell, it)| (cell, mark(it))).collect(),
        ..Scene::new(jumper.clone())
    })
}
