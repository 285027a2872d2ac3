//! Rings at rest. Detail falls away in steps: labels, dots, plain circles.

use std::ops::Range;
use std::rc::Rc;

use super::{Ring, Rings, Seat};
use crate::draw::board::{Layout, Scene, brackets};
use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::{Layer, Pen, Point, Rect, Segment, Surface};
use crate::draw::tile::SMALLEST_DIGITS;
use crate::text::t;

/// Cells narrower than this merge into a plain circle.
const SMALLEST_DOT: f64 = 3.2;
/// How far, of 256, a ring fades when others are lit.
const UNLIT: u32 = 205;

/// What is shown on a set of rings. Their cells, start and current cell come from the board's scene.
#[derive(Clone, PartialEq)]
pub struct RingView {
    pub rings: Rc<Rings>,
    /// The rings that stand out.
    pub lit: Option<Range<usize>>,
    /// For rings without cells: the path's ring, and the jumps made. It starts at the top.
    pub progress: Option<(usize, u128)>,
}

/// One moment of one view of the rings.
pub struct RingFrame<'a> {
    pub view: &'a RingView,
    pub scene: Option<&'a Scene>,
    pub layout: Layout,
    pub theme: &'a Theme,
    /// How far the last jump has flown, from 0 to 1.
    pub flight: f64,
    /// Where the keyboard is.
    pub cursor: Option<Seat>,
}

/// What the kept layer was drawn from.
#[derive(Default)]
pub struct RingCache(Option<(RingView, Layout, Theme)>);

impl RingView {
    pub fn new(rings: Rc<Rings>) -> Self {
        Self { rings, lit: None, progress: None }
    }

    /// A seat as a screen reader should say it.
    pub fn describe(&self, seat: Seat, scene: Option<&Scene>) -> String {
        let ring = &self.rings.rings[seat.ring];
        let (number, rings) = (seat.ring + 1, self.rings.rings.len());
        let said = t!(
            "figure-ring",
            ring = number,
            rings = rings,
            count = ring.count,
            length = ring.length
        );
        let Some((scene, cell)) = scene.and_then(|s| Some((s, self.rings.cell(seat, &s.jumper)?)))
        else {
            return said;
        };
        [scene.describe(cell), t!("figure-place", place = seat.position + 1), said].join(" ")
    }
}

impl RingFrame<'_> {
    pub fn draw(&self, surface: &mut dyn Surface, cache: &mut RingCache) {
        let still = RingView { progress: None, ..self.view.clone() };
        let key = Some((still, self.layout, *self.theme));
        let run = self.run();
        if let Some(run) = &run {
            self.track(surface, run);
        }
        if !surface.begin_layer(Layer::Rings, cache.0 == key) {
            for index in 0..self.view.rings.rings.len() {
                self.ring(surface, index);
            }
        }
        surface.end_layer();
        cache.0 = key;
        if let Some(run) = &run {
            self.ends(surface, run);
        }
        if let Some(seat) = self.cursor {
            let rect = self.view.rings.rect(&self.layout, seat);
            brackets(
                surface,
                Rect::around(rect.at(0.5, 0.5), rect.width.max(14.0) + 6.0),
                2.0,
                self.theme,
            );
        }
    }

    pub(super) fn colour(&self, ring: usize) -> Colour {
        self.faded(ring, Colour::cycle(ring))
    }

    /// The width of a ring's dots, or of its line if it has none.
    pub(super) fn thickness(&self, index: usize) -> f64 {
        let ring = &self.view.rings.rings[index];
        match self.has_dots(index) {
            true => ring.bead * self.layout.span(),
            false => (ring.radius * self.layout.span() * 0.08).clamp(2.5, 6.0),
        }
    }

    /// A cell's label, if `rect` has room for it.
    pub(super) fn label(&self, surface: &mut dyn Surface, rect: Rect, state: u32, on: Colour) {
        let Some(jumper) = self.scene.map(|scene| &scene.jumper) else { return };
        let places = f64::from(jumper.side().ilog10() + 1);
        // Whole sizes, as a browser shapes its glyphs anew for each size that it meets.
        let size = (rect.width * (0.68 / (places + 0.7))).min(24.0).round();
        if size < SMALLEST_DIGITS {
            return;
        }
        let (f, g) = jumper.cell(jumper.jump(state)).numbers();
        surface.text(&format!("{f},{g}"), rect.at(0.5, 0.5), size, on.ink());
    }

    pub(super) fn has_dots(&self, ring: usize) -> bool {
        self.view.rings.rings[ring].bead * self.layout.span() >= SMALLEST_DOT
    }

    fn is_unlit(&self, ring: usize) -> bool {
        self.view.lit.as_ref().is_some_and(|lit| !lit.contains(&ring))
    }

    pub(super) fn faded(&self, ring: usize, colour: Colour) -> Colour {
        colour.towards(self.theme.card, if self.is_unlit(ring) { UNLIT } else { 0 })
    }

    pub(super) fn circle(&self, ring: &Ring) -> (Point, f64) {
        (self.layout.point(ring.centre), ring.radius * self.layout.span())
    }

    fn ring(&self, surface: &mut dyn Surface, index: usize) {
        let (rings, thickness) = (&self.view.rings, self.thickness(index));
        let (centre, radius) = self.circle(&rings.rings[index]);
        let seen = self.layout.grid.inset(-super::MARGIN);
        if !Rect::around(centre, 2.0 * radius + thickness).overlaps(seen) {
            return;
        }
        self.middle(surface, index);
        let colour = self.colour(index);
        if !self.has_dots(index) {
            return surface
                .stroke(&[Segment::Circle(centre, radius)], Pen::solid(colour, thickness));
        }
        let thread = (thickness * 0.1).clamp(1.0, 2.0);
        surface.stroke(&[Segment::Circle(centre, radius)], Pen::solid(colour, thread));
        for (position, &state) in (0..).zip(&rings.rings[index].states) {
            let rect = rings.rect(&self.layout, Seat { ring: index, position });
            if rect.overlaps(seen) {
                surface.fill(&[Segment::Circle(rect.at(0.5, 0.5), thickness / 2.0)], colour);
                self.label(surface, rect, state, colour);
            }
        }
    }
}
