//! The two things that the board's canvas shows, cells in a grid or on rings, behind one set of questions.

use crate::core::dynamics::Cell;
use crate::draw::board::{Camera, Layout, Scene};
use crate::draw::rings::{RingView, Seat};
use crate::draw::surface::{Point, Rect};
use crate::text::t;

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
        self.side() <= SMALL_BOARD || self.aspect() > 1.0
    }

    /// Its width over its height. Only what is square can be zoomed.
    pub fn aspect(&self) -> f64 {
        self.rings.as_ref().map_or(1.0, |view| view.rings.aspect)
    }

    pub fn layout(&self, size: f64, camera: Camera) -> Layout {
        match &self.rings {
            Some(view) if self.aspect() > 1.0 => view.rings.layout(size, Camera::default()),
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

    /// The cell at a place, or where rings have no cells the ring's number.
    pub fn cell_or_ring(&self, place: Place) -> Result<Cell, usize> {
        match place {
            Place::Cell(cell) => Ok(cell),
            Place::Seat(seat) => {
                let both = self.rings.as_ref().zip(self.scene.as_ref());
                both.and_then(|(view, scene)| view.rings.cell(seat, &scene.jumper)).ok_or(seat.ring)
            }
        }
    }

    /// The number of the cycle at a place. Over cells as small as pixels, that would only flicker.
    pub fn cycle_at(&self, layout: &Layout, place: Place) -> Option<usize> {
        match place {
            Place::Seat(seat) => Some(seat.ring),
            Place::Cell(cell) => {
                let scene = self.scene.as_ref().filter(|_| layout.has_detail())?;
                Some(scene.map.as_ref()?.number(scene.jumper.index(cell)))
            }
        }
    }

    pub fn describe(&self, place: Place) -> Option<String> {
        Some(match place {
            Place::Cell(cell) => self.scene.as_ref()?.describe(cell),
            Place::Seat(seat) => self.rings.as_ref()?.describe(seat, self.scene.as_ref()),
        })
    }

    pub fn label(&self) -> String {
        match &self.rings {
            Some(view) => t!("figure-rings-keys", longest = view.rings.rings[0].length),
            None => t!("figure-board-keys", side = self.side()),
        }
    }
}
