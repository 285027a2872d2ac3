//! Rings at rest, and the path on them. Detail falls away in steps: labels, dots, plain circles.

use std::rc::Rc;

use super::{Ring, Rings, Seat, on_circle};
use crate::draw::board::{
    Layout, SMALLEST_DIGITS, Scene, Show, brackets, cycle_name, halves, split_digits, tile,
};
use crate::draw::figure::compact;
use crate::draw::palette::{Colour, LIGHT, Theme};
use crate::draw::surface::{DIGIT_WIDTH, Layer, Pen, Point, Rect, Segment, Surface};
use crate::text::words::{counted, grouped};

/// Cells narrower than this merge into a plain circle.
const SMALLEST_DOT: f64 = 3.2;
/// How far, of 256, a ring fades when those of another length are lit.
const UNLIT: u32 = 205;
/// How far the accent is faded for the band under the cells that the path has passed.
const BAND: u32 = 150;
/// The least radius of a ring's hole that has room for a second line and an arrow.
const ROOMY: f64 = 30.0;
/// A number is written in full if it fits at this size.
const READABLE: f64 = 11.0;
/// The curves that make up a whole turn of an arc.
const CURVES_PER_TURN: f64 = 48.0;

/// What is shown on a set of rings. Their cells, start and current cell come from the board's scene.
#[derive(Clone, PartialEq)]
pub struct RingView {
    pub rings: Rc<Rings>,
    /// Gives each ring a colour of its own, whatever the board's cells have.
    pub by_cycle: bool,
    /// The length whose rings stand out.
    pub lit: Option<u128>,
    /// For rings without cells: the path's period, and the jumps made. It starts at the top.
    pub progress: Option<(u128, u128)>,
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
pub struct RingCache(Option<(RingView, Option<Show>, Layout, Theme)>);

/// The path on its ring, in turns from the top.
struct Run {
    ring: usize,
    start: f64,
    sweep: f64,
}

impl RingView {
    pub fn new(rings: Rc<Rings>) -> Self {
        Self { rings, by_cycle: false, lit: None, progress: None }
    }

    /// A seat as a screen reader should say it.
    pub fn describe(&self, seat: Seat, scene: Option<&Scene>) -> String {
        let ring = &self.rings.rings[seat.ring];
        let mut text =
            format!("{} of length {}.", counted(ring.count, "cycle"), grouped(ring.length));
        if let Some((scene, cell)) =
            scene.and_then(|s| Some((s, self.rings.cell(seat, &s.jumper)?)))
        {
            text = format!("{} Place {} on {text}", scene.describe(cell), seat.position + 1);
        }
        format!("{text} Ring {} of {}.", seat.ring + 1, self.rings.rings.len())
    }
}

impl RingFrame<'_> {
    pub fn draw(&self, surface: &mut dyn Surface, cache: &mut RingCache) {
        let still = RingView { progress: None, ..self.view.clone() };
        let key = Some((still, self.scene.map(|scene| scene.show), self.layout, *self.theme));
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

    /// The colours of the two halves of a ring's cell.
    pub(super) fn colours(&self, ring: usize, state: u32) -> [Colour; 2] {
        match self.scene.filter(|_| self.has_dots(ring) && !self.is_by_cycle()) {
            Some(scene) => halves(scene, self.theme, state).map(|colour| self.faded(ring, colour)),
            None => [self.faded(ring, Colour::cycle(ring)); 2],
        }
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
    pub(super) fn label(&self, surface: &mut dyn Surface, rect: Rect, state: u32, on: [Colour; 2]) {
        let Some(jumper) = self.scene.map(|scene| &scene.jumper) else { return };
        let places = f64::from(jumper.side().ilog10() + 1);
        // Whole sizes, as a browser shapes its glyphs anew for each size that it meets.
        let size = (rect.width * (0.68 / (places + 0.7))).min(24.0).round();
        if size < SMALLEST_DIGITS {
            return;
        }
        let (f, g) = jumper.cell(jumper.jump(state)).numbers();
        if self.is_by_cycle() {
            surface.text(&format!("{f},{g}"), rect.at(0.5, 0.5), size, on[0].ink());
        } else {
            split_digits(surface, rect.inset(rect.width * 0.04), (f, g), size, LIGHT.ink);
        }
    }

    fn is_by_cycle(&self) -> bool {
        self.view.by_cycle || self.scene.is_none_or(|scene| scene.show == Show::Cycles)
    }

    fn has_dots(&self, ring: usize) -> bool {
        self.view.rings.rings[ring].bead * self.layout.span() >= SMALLEST_DOT
    }

    fn is_unlit(&self, ring: usize) -> bool {
        self.view.lit.is_some_and(|lit| lit != self.view.rings.rings[ring].length)
    }

    fn faded(&self, ring: usize, colour: Colour) -> Colour {
        colour.towards(self.theme.card, if self.is_unlit(ring) { UNLIT } else { 0 })
    }

    fn circle(&self, ring: &Ring) -> (Point, f64) {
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
        let has_dots = self.has_dots(index);
        let colour =
            if has_dots && !self.is_by_cycle() { self.theme.bar } else { Colour::cycle(index) };
        let width = if has_dots { (thickness * 0.1).clamp(1.0, 3.0) } else { thickness };
        surface.stroke(
            &[Segment::Circle(centre, radius)],
            Pen::solid(self.faded(index, colour), width),
        );
        for (position, &state) in (0..).zip(&rings.rings[index].states).take_while(|_| has_dots) {
            let rect = rings.rect(&self.layout, Seat { ring: index, position });
            if !rect.overlaps(seen) {
                continue;
            }
            let colours = self.colours(index, state);
            if self.is_by_cycle() {
                surface.fill(&[Segment::Circle(rect.at(0.5, 0.5), thickness / 2.0)], colours[0]);
            } else {
                tile(surface, rect, thickness / 2.0, colours);
            }
            surface.set_opacity(if self.is_unlit(index) { 0.45 } else { 1.0 });
            self.label(surface, rect, state, colours);
            surface.set_opacity(1.0);
        }
    }

    /// The length, then the count or the cycle's name, and which way the path goes round.
    pub(super) fn middle(&self, surface: &mut dyn Surface, index: usize) {
        let rings = &self.view.rings;
        let ring = &rings.rings[index];
        let ((x, y), radius) = self.circle(ring);
        let hole = radius - self.thickness(index) / 2.0;
        let fitted = |text: &str, largest: f64| {
            largest.min(1.65 * hole / (text.chars().count() as f64 * DIGIT_WIDTH)).floor()
        };
        let number = |prefix: &str, value: u128| {
            let full = format!("{prefix}{}", grouped(value));
            let fits = fitted(&full, READABLE) >= READABLE;
            if fits { full } else { format!("{prefix}{}", compact(value as f64)) }
        };
        let is_named = !rings.by_length && rings.rings.len() > 1 && self.is_by_cycle();
        let second = match ring.count {
            1 => (is_named && hole >= ROOMY).then(|| cycle_name(index)),
            count => Some(number("× ", count)),
        };
        let length = number("", ring.length);
        let tallest = hole * if second.is_some() { 0.62 } else { 1.3 };
        let size = fitted(&length, tallest.min(12.0 + hole * 0.2));
        let (ink, muted) = (self.faded(index, self.theme.ink), self.faded(index, self.theme.muted));
        let below =
            second.as_ref().map_or(0.0, |text| fitted(text, (size * 0.5).max(12.0).min(size)));
        if size >= SMALLEST_DIGITS - 1.0 {
            surface.text(&length, (x, y - below * 0.6), size, ink);
            if let Some(text) = second {
                surface.text(&text, (x, y + size * 0.6), below, muted);
            }
        }
        if hole >= 2.2 * ROOMY {
            let (inner, reach) = (hole - 17.0, 14.0 / (std::f64::consts::TAU * hole));
            let (tip_x, tip_y) = on_circle((x, y), inner, reach);
            let mut arrow = arc((x, y), inner, -reach, 2.0 * reach);
            arrow.push(Segment::Move((tip_x - 5.0, tip_y - 4.5)));
            arrow.push(Segment::Line((tip_x, tip_y)));
            arrow.push(Segment::Line((tip_x - 5.5, tip_y + 3.5)));
            surface.stroke(&arrow, Pen::solid(self.faded(index, self.theme.bar), 1.5));
        }
    }

    fn run(&self) -> Option<Run> {
        let rings = &self.view.rings;
        if !rings.has_cells() {
            let (period, step) = self.view.progress?;
            let ring = rings.rings.iter().position(|ring| ring.length == period)?;
            return Some(Run { ring, start: 0.0, sweep: step as f64 / period as f64 });
        }
        let scene = self.scene?;
        let current = rings.seat(scene.jumper.index(scene.current()?))?;
        let start = scene.start.and_then(|cell| rings.seat(scene.jumper.index(cell)));
        let start = start.filter(|start| start.ring == current.ring).unwrap_or(current);
        let length = rings.rings[current.ring].length as u32;
        let jumps = match (current.position + length - start.position) % length {
            0 if scene.start.is_some() && scene.trail.len() > 1 => length,
            jumps => jumps,
        };
        let flown = (f64::from(jumps) - (1.0 - self.flight)).max(0.0);
        let length = f64::from(length);
        Some(Run {
            ring: current.ring,
            start: f64::from(start.position) / length,
            sweep: flown / length,
        })
    }

    /// A band under the part of the ring that the path has passed.
    fn track(&self, surface: &mut dyn Surface, run: &Run) {
        let (centre, radius) = self.circle(&self.view.rings.rings[run.ring]);
        let width = self.thickness(run.ring) + 9.0;
        let colour = self.theme.accent.towards(self.theme.card, BAND);
        let start = on_circle(centre, radius, run.start);
        surface.fill(&[Segment::Circle(start, width / 2.0)], colour);
        surface.stroke(&arc(centre, radius, run.start, run.sweep), Pen::solid(colour, width));
    }

    /// The start, dashed as on the board, and the current cell.
    fn ends(&self, surface: &mut dyn Surface, run: &Run) {
        let (centre, radius) = self.circle(&self.view.rings.rings[run.ring]);
        let size = (self.thickness(run.ring) / 2.0).max(5.0);
        let around = |turn, by| [Segment::Circle(on_circle(centre, radius, turn), size + by)];
        surface
            .stroke(&around(run.start, 5.5), Pen { colour: self.theme.ink, width: 1.5, dash: 3.0 });
        let current = around(run.start + run.sweep, 2.0);
        surface.stroke(&current, Pen::solid(self.theme.card, 6.0));
        surface.stroke(&current, Pen::solid(self.theme.accent, 3.5));
    }
}

/// Part of a circle, clockwise, with `from` and `sweep` in turns.
fn arc(centre: Point, radius: f64, from: f64, sweep: f64) -> Vec<Segment> {
    let curves = (sweep * CURVES_PER_TURN).ceil().max(1.0);
    let each = sweep / curves;
    // The tangents at the two ends of a curve meet this far from the centre.
    let corner = radius / (each * std::f64::consts::PI).cos();
    let mut path = vec![Segment::Move(on_circle(centre, radius, from))];
    for i in 0..curves as u32 {
        let turn = from + each * f64::from(i);
        let control = on_circle(centre, corner, turn + each / 2.0);
        path.push(Segment::Curve(control, on_circle(centre, radius, turn + each)));
    }
    path
}
