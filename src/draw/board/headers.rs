//! The numbers of the rows and columns. Each has the colour of its symbol, so that a tile points at two.

use super::Frame;
use crate::core::dynamics::Cell;
use crate::draw::palette::Colour;
use crate::draw::surface::{DIGIT_WIDTH, Pen, Point, Rect, Segment, Surface};

/// The radius of a header's disc.
const RADIUS: f64 = 11.0;
const TEXT_SIZE: f64 = 12.5;
/// With cells narrower than this, only some are numbered, and in plain text.
const COLOURED_PITCH: f64 = 17.0;

pub fn draw(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let next = scene.current().filter(|_| scene.guide).map(|cell| scene.jumper.label(cell));
    let (margin, end) = (layout.grid.x, layout.grid.x + layout.grid.width);
    let text_width = layout.places() * DIGIT_WIDTH * TEXT_SIZE;
    let is_coloured =
        layout.pitch >= if layout.side < 100 { COLOURED_PITCH } else { text_width + 8.0 };
    let every = match is_coloured {
        true => 1,
        false => (((text_width + 18.0) / layout.pitch).ceil() as u64).next_power_of_two(),
    };
    for is_row in [true, false] {
        let along = |index: u64| layout.rect(Cell { row: index, column: index }).at(0.5, 0.5);
        let along = |index: u64| if is_row { along(index).1 } else { along(index).0 };
        let place = |at: f64| if is_row { (margin / 2.0 - 1.0, at) } else { (at, margin - 16.0) };
        // How far a number reaches along its margin. The last moves inwards to stay on the board.
        let half = if is_row { RADIUS } else { RADIUS.max(text_width / 2.0 + 4.0) };
        let inside = |at: f64| at.max(margin).min(end - half - 1.0);
        let lit = next.map(|cell| if is_row { cell.row } else { cell.column });
        let lit = lit.map(|index| (index, inside(along(index))));
        for index in if is_row { layout.rows() } else { layout.columns() } {
            let at = along(index);
            if (index + 1) % every != 0 || !(margin..=end).contains(&at) {
                continue;
            } else if is_coloured {
                let radius = RADIUS.min(layout.pitch * 0.47);
                disc(frame, surface, index, place(at), radius, false);
            } else if lit.is_none_or(|lit| (lit.1 - at).abs() > 2.0 * half + 2.0) {
                surface.text(
                    &(index + 1).to_string(),
                    place(inside(at)),
                    TEXT_SIZE - 1.0,
                    theme.muted,
                );
            }
        }
        if let Some((index, at)) = lit {
            disc(frame, surface, index, place(at), RADIUS + 1.0, true);
        }
    }
}

/// A number on its symbol's colour. One that the current cell names has a ring.
fn disc(
    frame: &Frame<'_>,
    surface: &mut dyn Surface,
    index: u64,
    at: Point,
    radius: f64,
    is_lit: bool,
) {
    let (text, size) = ((index + 1).to_string(), TEXT_SIZE * radius.min(RADIUS) / RADIUS);
    let width = text.len() as f64 * DIGIT_WIDTH * size + 4.0;
    let pill = Rect { x: at.0 - width / 2.0, y: at.1 - radius, width, height: 2.0 * radius };
    let (pill, circle) = (pill.rounded(radius), [Segment::Circle(at, radius)]);
    let shape: &[Segment] = if width > 2.0 * radius { &pill } else { &circle };
    let colour = Colour::symbol(index as usize, frame.layout.side);
    surface.fill(shape, colour);
    if is_lit {
        surface.stroke(shape, Pen::solid(frame.theme.ink, 2.0));
    }
    surface.text(&text, at, size, colour.ink());
}
