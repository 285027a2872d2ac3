//! What is drawn across the tiles: beams, threads, outlined lines and the token.

use yew::prelude::*;

use crate::core::dynamics::Cell;
use crate::draw::palette::Colour;
use crate::game::{Line, Picture};

/// From one cell to the next, in the units of these drawings.
pub const PITCH: f64 = 100.0;
/// How far a jump's curve is pulled aside, as a share of its length. There and back then differ.
const BEND: f64 = 0.2;
/// A path of more jumps than this has no arrowheads, which would crowd it.
const MOST_ARROWS: usize = 12;

/// More loops than this show only by their colours.
const MOST_THREADED: usize = 6;

type Point = (f64, f64);

pub(super) fn layer(class: &'static str, side: usize, content: Html) -> Html {
    let size = side as f64 * PITCH;
    html! { <svg class={classes!("tile-layer", class)} viewBox={format!("0 0 {size} {size}")} aria-hidden="true">{content}</svg> }
}

fn centre(cell: Cell) -> Point {
    ((cell.column as f64 + 0.5) * PITCH, (cell.row as f64 + 0.5) * PITCH)
}

/// The path data of these jumps.
pub fn thread(cells: &[Cell]) -> String {
    let start = cells.first().map(|&cell| centre(cell)).map(|(x, y)| format!("M{x} {y}"));
    start.into_iter().chain(cells.windows(2).map(|jump| curve(jump[0], jump[1]))).collect()
}

fn curve(from: Cell, to: Cell) -> String {
    if from == to {
        return "c4-50 50-4 0 0".into();
    }
    let ((x, y), (pull_x, pull_y)) = (centre(to), aside(from, to, BEND));
    format!("Q{pull_x:.0} {pull_y:.0} {x} {y}")
}

/// The middle of a jump, moved to its left by this share of its length.
fn aside(from: Cell, to: Cell, share: f64) -> Point {
    let ((a, b), (x, y)) = (centre(from), centre(to));
    ((a + x) / 2.0 + (y - b) * share, (b + y) / 2.0 - (x - a) * share)
}

pub(super) fn arrowhead((x, y): Point, radians: f64) -> Html {
    let transform = format!("translate({x:.0} {y:.0}) rotate({:.0})", radians.to_degrees());
    html! { <path class="arrowhead" d="M-6-8 4 0-6 8" {transform} /> }
}

/// A row or a column as a rounded box, which reaches so far past its first cell.
fn strip(line: Line, side: usize, lead: f64, fill: Option<String>) -> Html {
    let length = side as f64 * PITCH + lead;
    let (class, sizes) = match line {
        Line::Row(row) => ("across", [-lead, row as f64 * PITCH, length, PITCH]),
        Line::Column(column) => ("down", [column as f64 * PITCH, -lead, PITCH, length]),
    };
    let [x, y, width, height] = sizes.map(|size| format!("{size:.0}"));
    html! { <rect key={format!("{line:?}")} {class} {x} {y} {width} {height} rx="18" {fill} /> }
}

pub(super) fn beams(side: usize, crossing: Option<Cell>) -> Html {
    let headers = side as f64 * PITCH * super::HEADERS / (1.0 - super::HEADERS);
    let beam = |line, index: u64| {
        strip(line, side, headers, Some(Colour::symbol(index as usize, side).to_string()))
    };
    let crossing = crossing.filter(|cell| cell.row.max(cell.column) < side as u64);
    let beams = crossing.into_iter().flat_map(|Cell { row, column }| {
        [beam(Line::Row(row), row), beam(Line::Column(column), column)]
    });
    layer("beams", side, beams.collect())
}

/// Each jump is keyed by its ends, so only a new one is drawn out: a swap re-threads just two.
pub(super) fn threads(picture: &Picture) -> Html {
    let jump = |(from, to): (Cell, Cell)| {
        let d = thread(&[from, to]);
        html! { <g key={d.clone()}><path class="halo" d={d.clone()} pathLength="1" /><path {d} pathLength="1" /></g> }
    };
    let is_untangled = |loops: &Vec<usize>| loops.iter().all(|&number| number < MOST_THREADED);
    let is_threaded = picture.loops.as_ref().is_some_and(is_untangled) && picture.path.is_empty();
    let board = picture.board().filter(|_| is_threaded);
    let of_loops =
        board.into_iter().flat_map(|board| picture.cells().map(|cell| (cell, board.label(cell))));
    let mut jumps: Vec<(Cell, Cell)> = Vec::new();
    for pair in picture.path.windows(2) {
        if !jumps.contains(&(pair[0], pair[1])) {
            jumps.push((pair[0], pair[1]));
        }
    }
    let arrows = jumps.iter().filter(|jump| jump.0 != jump.1 && jumps.len() <= MOST_ARROWS);
    let arrow = |&(from, to): &(Cell, Cell)| {
        let ((a, b), (x, y)) = (centre(from), centre(to));
        arrowhead(aside(from, to, BEND / 2.0), (y - b).atan2(x - a))
    };
    let lines = picture.lines.iter().map(|&line| strip(line, picture.side, 0.0, None));
    let content = html! {
        <>
            <g class="of-loops">{for of_loops.map(jump)}</g>
            <g class="of-path">{for jumps.iter().copied().map(jump)}</g>
            <path class="tour" d={thread(&picture.path)} pathLength="1" />
            <g class="stops">{for arrows.map(arrow).chain(picture.path.iter().map(|&cell| dot("stop", cell, 6)))}</g>
            <g>{for picture.home.map(|cell| dot("home", cell, 11))}</g>
            <g class="lines">{for lines}</g>
        </>
    };
    layer("threads", picture.side, content)
}

/// In flight the token is a round dash of no length, which a CSS animation slides along its jump.
pub(super) fn token(picture: &Picture, from: Option<Cell>) -> Html {
    let token = picture.token.map(|to| {
        let d = from.map(|from| thread(&[from, to]));
        html! {
            <g key={format!("{to} {d:?}")} class={from.map(|_| "flying")}>
                <path class="rim" d={d.clone()} pathLength="1" /><path {d} pathLength="1" />
                {dot("", to, 12)}
            </g>
        }
    });
    layer("token", picture.side, token.into_iter().collect())
}

fn dot(class: &'static str, cell: Cell, radius: u32) -> Html {
    let [cx, cy] = <[f64; 2]>::from(centre(cell)).map(|at| at.to_string());
    html! { <circle {class} {cx} {cy} r={radius.to_string()} /> }
}
