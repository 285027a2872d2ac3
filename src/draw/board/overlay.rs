//! What lies over the cells: the path, outlines and marks.

use super::{Frame, Layout, Mark};
use crate::core::dynamics::Cell;
use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::{Pen, Point, Rect, Segment, Surface, between};
use crate::draw::tile;

const SMALLEST_OUTLINE: f64 = 14.0;

/// The latest jumps as arcs that fade with age, and the token on the last of them.
pub fn trail(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, flight, .. } = *frame;
    let centre = |cell: Cell| layout.rect(cell).at(0.5, 0.5);
    let (colour, width) = (path_colour(frame), (layout.pitch * 0.045).clamp(2.0, 3.2));
    let mut token = scene.current().map(centre);
    for (i, jump) in scene.trail.windows(2).enumerate() {
        let age = scene.trail.len() - 2 - i;
        let (from, to) = (centre(jump[0]), centre(jump[1]));
        // The first part of a quadratic curve is one too.
        let (bend, share) = (bend(&layout, from, to), if age == 0 { flight } else { 1.0 });
        let control = between(from, bend, share);
        let tip = between(control, between(bend, to, share), share);
        let arc = [Segment::Move(from), Segment::Curve(control, tip)];
        surface.set_opacity(1.0 / (1.0 + 0.35 * age as f64));
        if !layout.has_detail() {
            surface.stroke(&arc, Pen::solid(theme.card, width + 2.5));
        }
        surface.stroke(&arc, Pen::solid(colour, width));
        surface.fill(&[Segment::Circle(from, width * 1.3)], colour);
        token = Some(tip);
    }
    surface.set_opacity(1.0);
    // At rest it would hide a digit that stands in the middle, where the outline does its work.
    if let Some(at) = token.filter(|_| scene.is_split() || flight < 1.0) {
        let radius = (layout.pitch * 0.1).clamp(3.0, 9.0);
        surface.fill(&[Segment::Circle(at, radius * 1.35)], theme.card);
        surface.fill(&[Segment::Circle(at, radius)], colour);
    }
}

/// The control point of a jump's gentle curve.
pub fn bend(layout: &Layout, from: Point, to: Point) -> Point {
    let middle = between(from, to, 0.5);
    let bent = |by: f64| (middle.0 + (to.1 - from.1) * by, middle.1 - (to.0 - from.0) * by);
    // Along an edge, the curve bends inwards so as to stay on the board.
    bent(if layout.cell_at(bent(0.1)).is_some() { 0.18 } else { -0.18 })
}

fn path_colour(frame: &Frame<'_>) -> Colour {
    if frame.layout.has_detail() { frame.theme.accent } else { frame.theme.warm }
}

pub fn outlines(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let weight = (layout.pitch * 0.05).clamp(2.5, 3.5);
    // However small its cell, an outline stays large enough to find.
    let place = |cell: Cell| {
        let rect = tile::within(layout.rect(cell));
        Rect::around(rect.at(0.5, 0.5), rect.width.max(SMALLEST_OUTLINE))
    };
    let outline = |surface: &mut dyn Surface, rect: Rect, pen: Pen| {
        let path = rect.rounded(rect.width * tile::CORNER);
        surface.stroke(&path, Pen::solid(theme.card, pen.width + 2.0));
        surface.stroke(&path, pen);
    };
    let badge = |surface: &mut dyn Surface, cell: Cell, sign: char, colour: Colour| {
        let (rect, radius) = (place(cell), (layout.pitch * 0.15).clamp(5.5, 11.0));
        let centre = (rect.x + rect.width - radius * 0.8, rect.y + radius * 0.8);
        surface.fill(&[Segment::Circle(centre, radius)], colour);
        surface.text(sign.encode_utf8(&mut [0; 4]), centre, radius * 1.45, theme.card);
    };
    if let Some(start) = scene.start {
        outline(surface, place(start), Pen { colour: theme.ink, width: weight * 0.6, dash: 4.0 });
    }
    if let Some(current) = scene.current() {
        outline(surface, place(current), Pen::solid(path_colour(frame), weight));
    }
    for &(cell, mark) in scene.marks.iter().filter(|mark| place(mark.0).overlaps(layout.grid)) {
        let (pen, sign) = match mark {
            Mark::Clash => (Some(Pen::solid(theme.bad, weight)), Some(('!', theme.bad))),
            Mark::Wrong => (Some(Pen::solid(theme.bad, weight * 0.6)), Some(('×', theme.bad))),
            Mark::Right => (Some(Pen::solid(theme.good, weight)), Some(('✓', theme.good))),
            Mark::Hint => (
                Some(Pen { colour: theme.accent, width: weight, dash: weight * 0.7 }),
                Some(('?', theme.accent)),
            ),
            Mark::Dot => (None, Some(('•', theme.accent))),
            Mark::Crossed => {
                cross(surface, place(cell).inset(layout.pitch * 0.1), theme);
                continue;
            }
        };
        if let Some(pen) = pen {
            outline(surface, place(cell), pen);
        }
        if let Some((sign, colour)) = sign {
            badge(surface, cell, sign, colour);
        }
    }
    if let Some(cursor) = frame.cursor {
        brackets(surface, place(cursor), weight, theme);
    }
}

fn cross(surface: &mut dyn Surface, rect: Rect, theme: &Theme) {
    let strokes =
        [0.0, 1.0].map(|x| [Segment::Move(rect.at(x, 0.0)), Segment::Line(rect.at(1.0 - x, 1.0))]);
    surface.stroke(strokes.as_flattened(), Pen::solid(theme.card, 3.5));
    surface.stroke(strokes.as_flattened(), Pen::solid(theme.ink, 1.8));
}

/// The keyboard's cursor: corner brackets, unlike any other outline.
pub fn brackets(surface: &mut dyn Surface, rect: Rect, weight: f64, theme: &Theme) {
    let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y): (f64, f64)| {
        let (near_x, near_y) = ((x - 0.3).abs(), (y - 0.3).abs());
        [
            Segment::Move(rect.at(near_x, y)),
            Segment::Line(rect.at(x, y)),
            Segment::Line(rect.at(x, near_y)),
        ]
    });
    surface.stroke(corners.as_flattened(), Pen::solid(theme.card, weight + 4.0));
    surface.stroke(corners.as_flattened(), Pen::solid(theme.ink, weight + 1.0));
}
