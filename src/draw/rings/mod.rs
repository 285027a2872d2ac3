//! The cycles as rings: where each ring lies, and where each cell sits on it.
//!
//! Places are fractions of the frame's width, so that one arrangement serves every size and zoom.

mod middle;
mod opening;
mod packing;
mod paint;
mod path;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::f64::consts::{PI, TAU};

pub use opening::Opening;
pub use paint::{RingCache, RingFrame, RingView};

use super::board::{Camera, Layout};
use super::surface::{Point, Rect, Segment, distance};
use crate::core::dynamics::{Bits, Cell, CycleSum, Jumper, Report};

/// Boards with more cells than this have rings without them.
const MOST_SEATS: usize = 1 << 16;
/// With more lengths than this, the shortest are left out.
const MOST_LENGTHS: usize = 400;
/// The space around a ring, and its least size, which leaves room for a digit. Both are shares of
/// the radius of a circle with the area of all the rings.
const GAP: f64 = 0.04;
const LEAST_SIZE: f64 = 0.115;
/// The space around all rings, which the path's marks reach into.
const MARGIN: f64 = 8.0;
/// The curves that make up a whole turn of an arc.
const CURVES_PER_TURN: f64 = 48.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ring {
    pub length: u128,
    /// The cycles that it stands for.
    pub count: u128,
    centre: Point,
    /// Out to the middle of its cells.
    radius: f64,
    /// The width of one of its cells.
    bead: f64,
    /// Its cells' states in order, clockwise from the top, and then those of its further cycles.
    states: Vec<u32>,
}

/// A place on a ring.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Seat {
    pub ring: usize,
    /// Jumps from the top.
    pub position: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rings {
    /// Longest first, so that a ring's index is its cycle's number: see `CycleSum::numbers`.
    pub rings: Vec<Ring>,
    /// The lengths that have no ring.
    pub left_out: usize,
    /// The width of their frame, over its height.
    pub aspect: f64,
    /// Whether each ring stands for all the cycles of its length.
    by_length: bool,
    /// Each state's seat. Empty when the rings have no cells.
    seats: Vec<Seat>,
}

/// No place is ever NaN. With this, two `Rc`s of the same rings are equal without a look inside.
impl Eq for Rings {}

impl Rings {
    /// With every cell in its place. `None` if the board is too large, or its jump is no permutation.
    pub fn of(jumper: &Jumper) -> Option<Self> {
        let states = Some(jumper.states()).filter(|&states| states <= MOST_SEATS)?;
        let (mut seen, mut cycles, mut sum) = (Bits::new(states), Vec::new(), CycleSum::default());
        for first in 0..states as u32 {
            let (mut cycle, mut state) = (Vec::new(), first);
            while !seen.contains(state as usize) {
                seen.insert(state as usize);
                cycle.push(state);
                state = jumper.jump(state);
            }
            if state != first {
                return None;
            } else if !cycle.is_empty() {
                sum.add(cycle.len() as u128, 1);
                cycles.push(cycle);
            }
        }
        let mut rings = Self::of_lengths(&sum);
        rings.seats = vec![Seat::default(); states];
        for cycle in cycles {
            let length = cycle.len() as u128;
            let has_room =
                |ring: &Ring| ring.length == length && (rings.by_length || ring.states.is_empty());
            let ring = rings.rings.iter().position(has_room)?;
            for (position, &state) in (0..).zip(&cycle) {
                rings.seats[state as usize] = Seat { ring, position };
            }
            rings.rings[ring].states.extend(cycle);
        }
        Some(rings.widened(1.0))
    }

    /// With their cells, if `jumper` is the pair's and its board is small enough. `None` if it is not orthogonal.
    pub fn of_report(report: &Report, jumper: Option<&Jumper>) -> Option<Self> {
        let sum = report.cycles()?;
        Some(jumper.and_then(Self::of).unwrap_or_else(|| Self::of_lengths(sum)))
    }

    /// Without cells, for any number of states.
    pub fn of_lengths(sum: &CycleSum) -> Self {
        let (mut rings, by_length) = (Vec::new(), !sum.tells_cycles_apart());
        for &(length, count) in sum.terms().iter().rev().take(MOST_LENGTHS) {
            let (copies, count) = if by_length { (1, count) } else { (count, 1) };
            let ring = Ring { length, count, ..Ring::default() };
            rings.extend(std::iter::repeat_n(ring, copies as usize));
        }
        let left_out = sum.terms().len().saturating_sub(MOST_LENGTHS);
        Self { rings, left_out, aspect: 1.0, by_length, seats: Vec::new() }.widened(1.0)
    }

    /// The same rings, arranged in a frame that is `aspect` times as wide as it is high.
    pub fn widened(mut self, aspect: f64) -> Self {
        let (longest, has_beads) = (self.rings[0].length, self.has_beads());
        let size = |ring: &Ring| relative_size(ring.length, longest, self.by_length);
        let area: f64 = self.rings.iter().map(|ring| size(ring) * size(ring)).sum();
        let gap = GAP * aspect.sqrt() * area.sqrt().min(6.0);
        let least = (LEAST_SIZE * aspect.sqrt() * area.sqrt()).min(0.6);
        let sizes: Vec<f64> = self.rings.iter().map(|ring| size(ring).max(least) + gap).collect();
        let (centres, scale) = packing::pack(&sizes, aspect);
        for (i, ring) in self.rings.iter_mut().enumerate() {
            let outer = (sizes[i] - gap) * scale;
            ring.bead = if has_beads { outer / outer_radius(ring.length) } else { 0.0 };
            (ring.centre, ring.radius) = (centres[i], outer - ring.bead / 2.0);
        }
        Self { aspect, ..self }
    }

    /// Whether each cell has a place of its own.
    fn has_beads(&self) -> bool {
        self.has_cells() && !self.by_length
    }

    pub fn has_cells(&self) -> bool {
        !self.seats.is_empty()
    }

    /// It zooms in until the longest ring's cells can be read.
    pub fn layout(&self, size: f64, camera: Camera) -> Layout {
        let across = if self.has_beads() { 0.5 / self.rings[0].bead } else { 32.0 };
        let left = MARGIN * self.aspect;
        let grid = Rect::square(left, MARGIN, (size - 2.0 * left).max(1.0));
        Layout::within(grid, across.ceil() as usize, camera)
    }

    pub fn seat(&self, state: u32) -> Option<Seat> {
        self.seats.get(state as usize).copied()
    }

    /// The cell in a seat, if the rings have cells. Of cycles that share a ring, it is the first's.
    pub fn cell(&self, seat: Seat, jumper: &Jumper) -> Option<Cell> {
        Some(jumper.cell(*self.rings.get(seat.ring)?.states.get(seat.position as usize)?))
    }

    /// The seat nearest to a point that is on a ring or inside it.
    pub fn seat_at(&self, layout: &Layout, point: Point) -> Option<Seat> {
        let beyond = |ring: &Ring| {
            let outer = (ring.radius + ring.bead / 2.0) * layout.span();
            distance(point, layout.point(ring.centre)) - outer
        };
        let (index, ring) = (self.rings.iter().enumerate())
            .filter(|(_, ring)| beyond(ring) < MARGIN)
            .min_by(|a, b| beyond(a.1).total_cmp(&beyond(b.1)))?;
        let centre = layout.point(ring.centre);
        let turn = 1.0 + (point.0 - centre.0).atan2(centre.1 - point.1) / TAU;
        let seats = self.seats_on(index);
        Some(Seat { ring: index, position: (turn * f64::from(seats)).round() as u32 % seats })
    }

    /// The seat so many rings further on, and so many places clockwise.
    pub fn moved(&self, seat: Seat, rings: i64, places: i64) -> Seat {
        let ring = (seat.ring as i64).saturating_add(rings).clamp(0, self.rings.len() as i64 - 1);
        let from = if rings == 0 { i64::from(seat.position) + places } else { 0 };
        let position = from.rem_euclid(self.seats_on(ring as usize).into()) as u32;
        Seat { ring: ring as usize, position }
    }

    /// The square that a seat's cell takes up.
    pub fn rect(&self, layout: &Layout, seat: Seat) -> Rect {
        let ring = &self.rings[seat.ring];
        let turn = f64::from(seat.position) / ring.length as f64;
        Rect::around(layout.point(ring.point(turn)), ring.bead * layout.span())
    }

    /// A ring without cells has one seat, at its top.
    fn seats_on(&self, ring: usize) -> u32 {
        if self.has_cells() { self.rings[ring].length as u32 } else { 1 }
    }
}

impl Ring {
    /// The point this share of a turn clockwise from the top.
    fn point(&self, turn: f64) -> Point {
        on_circle(self.centre, self.radius, turn)
    }
}

fn on_circle(centre: Point, radius: f64, turn: f64) -> Point {
    let (sine, cosine) = (turn * TAU).sin_cos();
    (centre.0 + radius * sine, centre.1 - radius * cosine)
}

/// Part of a circle, clockwise, with `from` and `sweep` in turns.
fn arc(centre: Point, radius: f64, from: f64, sweep: f64) -> Vec<Segment> {
    let curves = (sweep * CURVES_PER_TURN).ceil().max(1.0);
    let each = sweep / curves;
    // The tangents at the two ends of a curve meet this far from the centre.
    let corner = radius / (each * PI).cos();
    let mut path = vec![Segment::Move(on_circle(centre, radius, from))];
    for i in 0..curves as u32 {
        let turn = from + each * f64::from(i);
        let control = on_circle(centre, corner, turn + each / 2.0);
        path.push(Segment::Curve(control, on_circle(centre, radius, turn + each)));
    }
    path
}

/// The outer radius of a ring of cells of width 1, with a tenth between them and room for a number inside.
fn outer_radius(length: u128) -> f64 {
    let length = length as f64;
    0.5 + (0.55 / (PI / length.max(2.0)).sin()).max(0.92 + 0.03 * length)
}

/// A ring's size beside the longest's. It is true to scale, unless that would leave it too small to see.
fn relative_size(length: u128, longest: u128, by_length: bool) -> f64 {
    let share = (1.0 + length as f64).ln() / (1.0 + longest as f64).ln();
    // A shared ring needs room for two numbers.
    let least = if by_length { 0.12 + 0.7 * share } else { 0.09 + 0.5 * share * share * share };
    (outer_radius(length) / outer_radius(longest)).max(least)
}
