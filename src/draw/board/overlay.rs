//! What lies over and around the cells: arrows, outlines, marks and the numbered margins.

use super::{Frame, Layout, Mark};
use crate::core::dynamics::Cell;
use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::{Pen, Point, Rect, Segment, Surface, between};

pub fn arrows(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let jumps = frame.scene.trail.windows(2);
    let count = jumps.len();
    for (i, jump) in jumps.enumerate().filter(|(_, jump)| jump[0] != jump[1]) {
        let age = (count - 1 - i) as f64;
        surface.set_opacity(if age == 0.0 { 1.0 } else { 0.7 / (1.0 + 0.5 * age) });
        let [from, to] = [jump[0], jump[1]].map(|cell| frame.layout.rect(cell).at(0.5, 0.5));
        arrow(frame, surface, from, to, if age == 0.0 { frame.flight } else { 1.0 });
    }
    surface.set_opacity(1.0);
    for &cell in &frame.scene.jumping {
        let ends = [cell, frame.scene.jumper.label(cell)];
        let [from, to] = ends.map(|cell| frame.layout.rect(cell).at(0.5, 0.5));
        arrow(frame, surface, from, to, 1.0);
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
    if frame.has_detail() { frame.theme.accent } else { frame.theme.warm }
}

/// The first `share` of a jump's curve, with a halo so that it shows on any colour.
fn arrow(frame: &Frame<'_>, surface: &mut dyn Surface, from: Point, to: Point, share: f64) {
    let bend = bend(&frame.layout, from, to);
    let control = between(from, bend, share);
    let tip = between(control, between(bend, to, share), share);
    let length = (tip.0 - control.0).hypot(tip.1 - control.1);
    if length < 0.5 {
        return;
    }
    let width =
        (frame.layout.pitch * 0.04).clamp(if frame.layout.pitch < 17.0 { 3.0 } else { 2.0 }, 3.2);
    let (along, across) =
        ((tip.0 - control.0) / length * width, (tip.1 - control.1) / length * width);
    let base = (tip.0 - 3.8 * along, tip.1 - 3.8 * across);
    let wing = |sign: f64| Segment::Line((base.0 + sign * across, base.1 - sign * along));
    let shaft = [Segment::Move(from), Segment::Curve(control, base)];
    let head = [Segment::Move(tip), wing(2.0), wing(-2.0), Segment::Close];
    surface.stroke(&shaft, Pen::solid(frame.theme.card, width + 2.5));
    surface.stroke(&head, Pen::solid(frame.theme.card, 2.0));
    surface.stroke(&shaft, Pen::solid(path_colour(frame), width));
    surface.fill(&head, path_colour(frame));
}

pub fn outlines(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let weight = (layout.pitch * 0.07).clamp(3.0, 4.5);
    // However small its cell, an outline stays large enough to find.
    let place = |cell: Cell| {
        layout.rect(cell).inset(((layout.pitch - 14.0) / 2.0).min(if layout.pitch < 56.0 {
            1.0
        } else {
            weight / 2.0 + 0.5
        }))
    };
    let outline = |surface: &mut dyn Surface, rect: Rect, pen: Pen| {
        let path = rect.rounded((rect.width * 0.1).clamp(3.0, 9.0));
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
        // Sharing a cell with the current outline, the dashes go inside it if the digits leave room.
        let gap = if layout.pitch >= 56.0 { weight * 1.3 } else { -weight * 1.2 };
        let rect = place(start).inset(if scene.current() == Some(start) { gap } else { 0.0 });
        outline(surface, rect, Pen { colour: theme.ink, width: weight * 0.6, dash: weight * 1.5 });
    }
    if let Some(current) = scene.current() {
        outline(surface, place(current), Pen::solid(path_colour(frame), weight));
    }
    for &(cell, mark) in scene.marks.iter().filter(|mark| place(mark.0).overlaps(layout.grid)) {
        let (pen, sign) = match mark {
            Mark::Clash => (Some(Pen::solid(theme.bad, weight)), Some(('!', theme.bad))),
            Mark::Repeat => (None, Some(('!', theme.bad)).filter(|_| layout.pitch >= 17.0)),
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

pub fn margins(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let next = scene.current().filter(|_| scene.guide).map(|cell| scene.jumper.label(cell));
    let (margin, end) = (layout.grid.x, layout.grid.x + layout.grid.width);
    // Long numbers need more, since the last one moves inwards to stay on the board.
    let room = margin + if layout.side < 100 { -9.0 } else { 6.0 };
    let every = (room / layout.pitch).ceil().max(1.0) as u64;
    let every = every.next_power_of_two();
    // Where it is tight, the numbers shrink a little, so that neighbours do not run together.
    let size = (0.57 * layout.pitch * every as f64).min(12.0);
    for is_row in [true, false] {
        let offset = |index: u64| layout.rect(Cell { row: index, column: index }).at(0.5, 0.5);
        let along = |index: u64| if is_row { offset(index).1 } else { offset(index).0 };
        let place = |at: f64| if is_row { (margin / 2.0 - 1.0, at) } else { (at, margin - 14.0) };
        let half = if is_row { 6.0 } else { margin / 2.0 - 5.0 };
        let lit = next.map(|cell| if is_row { cell.row } else { cell.column });
        let lit_at = lit.map(|index| along(index).clamp(margin + half, end - half.max(11.0) - 4.0));
        for index in (if is_row { layout.rows() } else { layout.columns() })
            .filter(|index| (index + 1) % every == 0)
        {
            let at = along(index);
            let is_clear = lit_at.is_none_or(|lit| (lit - at).abs() > half + 12.0);
            if is_clear && (margin..=end).contains(&at) {
                surface.text(
                    &(index + 1).to_string(),
                    place(at.min(end - half)),
                    size,
                    theme.muted,
                );
            }
        }
        if let (Some(index), Some(at)) = (lit, lit_at) {
            let (text, (x, y)) = ((index + 1).to_string(), place(at));
            let width = (8.0 + 7.0 * text.len() as f64).max(22.0);
            let pill = Rect { x: x - width / 2.0, y: y - 11.0, width, height: 22.0 };
            let shape = if width > 22.0 {
                &pill.rounded(10.0)[..]
            } else {
                &[Segment::Circle((x, y), 11.0)]
            };
            surface.fill(shape, theme.accent);
            surface.text(&text, (x, y), 12.0, theme.card);
        }
    }
}
