//! The two things that the board's canvas shows, cells in a grid or on rings, behind one set of questions.

use crate::core::dynamics::Cell;
use crate::draw::board::{Camera, Layout, Scene};
use crate::draw::rings::{RingView, Seat};
use crate::draw::surface::{Point, Rect};
use crate::text::words::{counted, grouped};

/// Boards up to this size are read whole.
const SMALL_BOARD: usize = 16;
/// The least width of what is brought into view on a ring.
const REVEALED: f64 = 60.0;

/// It has a scene, rings, both, or only a grid. The rings are shown if it has them.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub scene: Option<Scene>,
    pub rings: Option<RingView>,
    side: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Cell(Cell),
    Seat(Seat),
}

impl Subject {
    pub fn new(scene: Option<Scene>, rings: Option<RingView>) -> Self {
        Self { side: scene.as_ref().map_or(1, |scene| scene.jumper.side()), scene, rings }
    }

    /// Cells that are no board's, but are zoomed and picked in the same way.
    pub fn grid(side: usize) -> Self {
        Self { scene: None, rings: None, side }
    }

    pub fn side(&self) -> usize {
        self.side
    }

    pub fn is_small(&self) -> bool {
        self.side() <= SMALL_BOARD
    }

    pub fn layout(&self, size: f64, camera: Camera) -> Layout {
        match &self.rings {
            Some(view) => view.rings.layout(size, camera),
            None => Layout::new(size, self.side(), camera),
        }
    }

    /// Where the path is now.
    pub fn current(&self) -> Option<Place> {
        let scene = self.scene.as_ref()?;
        let cell = scene.current()?;
        match &self.rings {
            Some(view) => view.rings.seat(scene.jumper.index(cell)).map(Place::Seat),
            None => Some(Place::Cell(cell)),
        }
    }

    /// Where the keyboard's cursor first appears.
    pub fn home(&self, layout: &Layout) -> Place {
        self.current().unwrap_or(match self.rings {
            Some(_) => Place::Seat(Seat::default()),
            None => Place::Cell(Cell { row: layout.rows().start, column: layout.columns().start }),
        })
    }

    /// A cursor can be left over from another board.
    pub fn has(&self, place: Place) -> bool {
        match (place, &self.rings) {
            (Place::Cell(cell), None) => cell.row.max(cell.column) < self.side() as u64,
            (Place::Seat(seat), Some(view)) => view.rings.moved(seat, 0, 0) == seat,
            _ => false,
        }
    }

    pub fn place_at(&self, layout: &Layout, point: Point) -> Option<Place> {
        match &self.rings {
            Some(view) => view.rings.seat_at(layout, point).map(Place::Seat),
            None => layout.cell_at(point).map(Place::Cell),
        }
    }

    /// The square to keep in view for a place.
    pub fn rect(&self, layout: &Layout, place: Place) -> Rect {
        match (place, &self.rings) {
            (Place::Cell(cell), _) => layout.rect(cell),
            (Place::Seat(seat), Some(view)) => {
                let rect = view.rings.rect(layout, seat);
                Rect::around(rect.at(0.5, 0.5), rect.width.max(REVEALED))
            }
            (Place::Seat(_), None) => layout.grid,
        }
    }

    /// What a zoom closes in on when nothing is pointed at. The middle of a ring is empty.
    pub fn focus(&self, layout: &Layout) -> Point {
        let on_ring = self.rings.as_ref().map(|_| self.rect(layout, self.home(layout)));
        on_ring.filter(|rect| rect.overlaps(layout.grid)).unwrap_or(layout.grid).at(0.5, 0.5)
    }

    /// On rings, `down` moves from ring to ring and `across` moves round one.
    pub fn moved(&self, place: Place, down: i64, across: i64) -> Place {
        let slide = |index: u64, by| index.saturating_add_signed(by).min(self.side() as u64 - 1);
        match (place, &self.rings) {
            (Place::Cell(cell), _) => {
                Place::Cell(Cell { row: slide(cell.row, down), column: slide(cell.column, across) })
            }
            (Place::Seat(seat), Some(view)) => Place::Seat(view.rings.moved(seat, down, across)),
            (Place::Seat(_), None) => place,
        }
    }

    /// The cell at a place, or on a ring without cells its length.
    pub fn cell_or_length(&self, place: Place) -> Result<Cell, u128> {
        match (place, &self.rings) {
            (Place::Cell(cell), _) => Ok(cell),
            (Place::Seat(seat), Some(RingView { rings, .. })) => {
                let cell = self.scene.as_ref().and_then(|scene| rings.cell(seat, &scene.jumper));
                cell.ok_or(rings.rings[seat.ring].length)
            }
            (Place::Seat(_), None) => Ok(Cell::default()),
        }
    }

    pub fn describe(&self, place: Place) -> Option<String> {
        Some(match place {
            Place::Cell(cell) => self.scene.as_ref()?.describe(cell),
            Place::Seat(seat) => self.rings.as_ref()?.describe(seat, self.scene.as_ref()),
        })
    }

    pub fn label(&self) -> String {
        let side = self.side();
        match self.rings.as_ref().map(|view| &view.rings.rings) {
            Some(rings) => format!(
                "The cycles as {}, the longest of length {}. Up and down change ring, left and right go round it, Enter picks, plus and minus zoom.",
                counted(rings.len(), "ring"),
                grouped(rings[0].length)
            ),
            None => format!(
                "Board of {side} by {side} cells. Arrow keys move, Enter picks a cell, plus and minus zoom."
            ),
        }
    }
}
