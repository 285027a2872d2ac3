//! A loop's tiles, moved from their places on the board to places on a circle.

use std::f64::consts::TAU;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::overlay::{PITCH, arrowhead, layer};
use crate::core::dynamics::Cell;
use crate::game::Picture;

/// From one tile of the ring to the next, in tiles. Upright squares need about √2 on a diagonal.
const SPACING: f64 = 1.36;
/// The largest tile, as a share of the board.
const LARGEST: f64 = 0.22;
/// With more tiles than this, there is no room for arrowheads between them.
const MOST_ARROWS: usize = 9;

/// Lengths are in cells.
#[derive(Clone, PartialEq)]
pub struct Ring {
    side: usize,
    cells: Vec<Cell>,
    radius: f64,
    scale: f64,
}

impl Ring {
    /// `None` unless the path is a loop.
    pub fn of(picture: &Picture) -> Option<Self> {
        let (first, cells) = picture.path.split_first()?;
        let (side, count) = (picture.side as f64, cells.len() as f64);
        // The circumference holds every tile, and the circle stays half a tile from the edge.
        let scale = (TAU * side / (2.0 * SPACING * count + TAU)).min(LARGEST * side);
        (cells.last() == Some(first)).then(|| Self {
            side: picture.side,
            cells: picture.path[..cells.len()].to_vec(),
            radius: (side - scale) / 2.0,
            scale,
        })
    }

    /// So many tiles clockwise from the top.
    fn point(&self, tiles: f64) -> (f64, f64) {
        let (sine, cosine) = (TAU * tiles / self.cells.len() as f64).sin_cos();
        let middle = self.side as f64 / 2.0;
        (middle + self.radius * sine, middle - self.radius * cosine)
    }

    /// A tile that is not on the loop shrinks away, unless it is the only one.
    fn transform(&self, cell: Cell) -> String {
        let (middle, left_out) = (self.side as f64 / 2.0, self.side.pow(2) - self.cells.len());
        let ((x, y), scale) = match self.cells.iter().position(|&other| other == cell) {
            Some(place) => (self.point(place as f64), self.scale),
            None => ((middle, middle), if left_out == 1 { self.scale } else { 0.0 }),
        };
        let [across, down] =
            [x - cell.column as f64, y - cell.row as f64].map(|shift| 100.0 * (shift - 0.5));
        format!("translate({across:.1}%, {down:.1}%) scale({scale:.3})")
    }

    pub fn line(&self) -> Html {
        let count = self.cells.len();
        let arrow = |place: usize| {
            let (tiles, (x, y)) = (place as f64 + 0.5, self.point(place as f64 + 0.5));
            arrowhead((x * PITCH, y * PITCH), TAU * tiles / count as f64)
        };
        let arrows = (0..count).filter(|_| count <= MOST_ARROWS).map(arrow);
        let r = format!("{:.0}", self.radius * PITCH);
        layer(
            "ring-line",
            self.side,
            html! { <><circle cx="50%" cy="50%" {r} /><g>{for arrows}</g></> },
        )
    }
}

/// Moves the tiles. The content security policy allows styles only through this interface.
#[hook]
pub fn use_ring(grid: &NodeRef, picture: &Picture, ring: Option<Ring>) {
    let (grid, cells, has_moved) = (grid.clone(), picture.cells(), use_mut_ref(|| false));
    use_effect_with(ring, move |ring| {
        let had_moved = has_moved.replace(ring.is_some());
        let Some(grid) = grid.cast::<Element>().filter(|_| had_moved || ring.is_some()) else {
            return;
        };
        for cell in cells {
            let transform = ring.as_ref().map(|ring| ring.transform(cell)).unwrap_or_default();
            if let Ok(Some(tile)) = grid.query_selector(&format!("[data-cell='{cell}']")) {
                let _ = tile
                    .unchecked_into::<HtmlElement>()
                    .style()
                    .set_property("transform", &transform);
            }
        }
    });
}
