//! Which part of the board is in view, and where that puts each cell.

use std::ops::Range;

use crate::core::dynamics::Cell;
use crate::draw::surface::{Point, Rect};
use crate::link::picture::Camera;

/// A camera applied to a square picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    /// Where cells are drawn. The margins lie above it and to its left.
    pub grid: Rect,
    pub camera: Camera,
    pub side: usize,
    /// The width of one cell.
    pub pitch: f64,
}

impl Layout {
    /// The camera is pulled back inside the board if it strays.
    pub fn new(size: f64, side: usize, camera: Camera) -> Self {
        let margin = 16.0 + 7.0 * f64::from(side.ilog10() + 1).max(2.0);
        Self::within(Rect::square(margin, margin, (size - margin).max(1.0)), side, camera)
    }

    /// With no margins but those that `grid` leaves.
    pub fn within(grid: Rect, side: usize, camera: Camera) -> Self {
        let zoom = camera.zoom.clamp(1.0, Self::closest(side));
        let [x, y] = [camera.x, camera.y].map(|at| at.clamp(0.0, 1.0 - 1.0 / zoom));
        Self { grid, camera: Camera { zoom, x, y }, side, pitch: grid.width * zoom / side as f64 }
    }

    /// The greatest zoom.
    pub fn closest(side: usize) -> f64 {
        (side as f64 / 4.0).max(2.0)
    }

    pub fn rect(&self, cell: Cell) -> Rect {
        let offset = |index: u64, from: f64| (index as f64 - from * self.side as f64) * self.pitch;
        let (x, y) = (offset(cell.column, self.camera.x), offset(cell.row, self.camera.y));
        Rect::square(self.grid.x + x, self.grid.y + y, self.pitch)
    }

    /// Whether cells are tiles and not pixels. Shapes are slow in their thousands, so they are
    /// kept for few cells, or cells with room for digits.
    pub fn has_detail(&self) -> bool {
        self.side <= 16 || self.pitch >= 10.5 * self.places()
    }

    /// The digits of the largest symbol.
    pub fn places(&self) -> f64 {
        f64::from(self.side.ilog10() + 1)
    }

    /// False for the layout of a frame that has no size yet.
    pub fn is_measured(&self) -> bool {
        self.grid.width > 1.0
    }

    /// The width of the whole board, of which `grid` shows a part.
    pub fn span(&self) -> f64 {
        self.grid.width * self.camera.zoom
    }

    /// Where a point lies that is given in fractions of the whole board.
    pub fn point(&self, (x, y): Point) -> Point {
        let span = self.span();
        (self.grid.x + (x - self.camera.x) * span, self.grid.y + (y - self.camera.y) * span)
    }

    pub fn cell_at(&self, (x, y): Point) -> Option<Cell> {
        let index = |offset: f64, from: f64| {
            let index = (from * self.side as f64 + offset / self.pitch) as u64;
            (0.0..self.grid.width).contains(&offset).then_some(index.min(self.side as u64 - 1))
        };
        Some(Cell {
            row: index(y - self.grid.y, self.camera.y)?,
            column: index(x - self.grid.x, self.camera.x)?,
        })
    }

    pub fn rows(&self) -> Range<u64> {
        self.in_view(self.camera.y)
    }

    pub fn columns(&self) -> Range<u64> {
        self.in_view(self.camera.x)
    }

    /// Zoomed by `factor`, with the board under `anchor` staying put.
    pub fn zoomed(&self, factor: f64, anchor: Point) -> Self {
        let Camera { zoom, x, y } = self.camera;
        let closer = (zoom * factor).clamp(1.0, Self::closest(self.side));
        let shift = |offset: f64| offset / self.grid.width * (1.0 / zoom - 1.0 / closer);
        self.seen_by(Camera {
            zoom: closer,
            x: x + shift(anchor.0 - self.grid.x),
            y: y + shift(anchor.1 - self.grid.y),
        })
    }

    /// With the board dragged by this much.
    pub fn dragged(&self, (dx, dy): Point) -> Self {
        let (Camera { zoom, x, y }, whole) = (self.camera, self.span());
        self.seen_by(Camera { zoom, x: x - dx / whole, y: y - dy / whole })
    }

    /// Moved as little as brings a square wholly into view.
    pub fn revealing(&self, rect: Rect) -> Self {
        let push = |at: f64, edge: f64| {
            (edge - at).max(0.0) + (edge + self.grid.width - at - rect.width).min(0.0)
        };
        self.dragged((push(rect.x, self.grid.x), push(rect.y, self.grid.y)))
    }

    fn seen_by(&self, camera: Camera) -> Self {
        Self::within(self.grid, self.side, camera)
    }

    fn in_view(&self, from: f64) -> Range<u64> {
        let side = self.side as f64;
        (from * side) as u64..((from + 1.0 / self.camera.zoom) * side).ceil().min(side) as u64
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_cell_under_the_pointer() {
        let whole = Layout::new(600.0, 4096, Camera::default());
        let cell = Cell { row: 3000, column: 77 };
        let anchor = whole.rect(cell).at(0.5, 0.5);
        assert_eq!(whole.zoomed(300.0, anchor).cell_at(anchor), Some(cell));
        assert_eq!(whole.zoomed(0.1, anchor), whole);
        assert_eq!(whole.cell_at((3.0, 300.0)), None);
    }

    #[test]
    fn the_view_stays_on_the_board_and_can_reveal_a_cell() {
        let near = Layout::new(400.0, 16, Camera { zoom: 99.0, x: -5.0, y: 5.0 });
        assert_eq!((near.columns(), near.rows()), (0..4, 12..16));
        assert_eq!(near.revealing(near.rect(Cell { row: 13, column: 15 })).columns(), 12..16);
        assert_eq!([Camera::parse("NaN"), Camera::parse("2,x")], [None; 2]);
    }
}
