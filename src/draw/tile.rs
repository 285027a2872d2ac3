//! The split tile, in the proportions that the page's own tile has.

use super::palette::{Colour, Theme};
use super::surface::{Pen, Rect, Segment, Surface};
use crate::core::dynamics::{Cell, Jumper, Pair};
use crate::core::rule::Rule;

/// Digits smaller than this are left out.
pub const SMALLEST_DIGITS: f64 = 7.5;

/// Shares of a tile's side.
pub const CORNER: f64 = 0.16;
const GAP: f64 = 0.06;
const DIGITS: f64 = 0.3;
/// The most that a gap is wide, so that the few tiles of a small board still make one square.
const WIDEST_GAP: f64 = 6.0;

/// The tile within a cell of a board.
pub fn within(cell: Rect) -> Rect {
    cell.inset((cell.width * GAP).min(WIDEST_GAP) / 2.0)
}

/// A rounded square, split on its rising diagonal.
pub fn shape(surface: &mut dyn Surface, rect: Rect, radius: f64, [upper, lower]: [Colour; 2]) {
    let outline = rect.rounded(radius);
    surface.fill(&outline, upper);
    if lower != upper {
        let [high, low] = diagonal(rect, radius);
        let side = Segment::Line((rect.x + rect.width, rect.y + radius));
        let bottom = Segment::Line((rect.x + radius, rect.y + rect.height));
        surface.fill(&[high, side, outline[3], outline[4], bottom, low], lower);
    }
}

/// The line between the halves, which parts them even when they have one colour.
pub fn hairline(surface: &mut dyn Surface, rect: Rect, theme: &Theme) {
    surface.stroke(&diagonal(rect, rect.width * CORNER), Pen::solid(theme.card, 1.0));
}

fn diagonal(rect: Rect, radius: f64) -> [Segment; 2] {
    // A rounded corner's curve passes a quarter of its radius inside the corner.
    let ends = rect.inset(radius / 4.0);
    [Segment::Move(ends.at(1.0, 0.0)), Segment::Line(ends.at(0.0, 1.0))]
}

/// The size of the digits in one half, for symbols of so many `places`. Small tiles need larger ones.
pub fn digit_size(width: f64, places: f64) -> f64 {
    (width * (0.76 / places).min(if width < 40.0 { 0.38 } else { DIGITS })).min(40.0)
}

/// A label's two symbols, one in each half.
pub fn label(surface: &mut dyn Surface, rect: Rect, label: Cell, size: f64, colour: Colour) {
    let (f, g) = label.numbers();
    if size >= SMALLEST_DIGITS {
        surface.text(&f.to_string(), rect.at(0.29, 0.3), size, colour);
        surface.text(&g.to_string(), rect.at(0.71, 0.71), size, colour);
    }
}

/// One rule's square, with no margins. The caller makes sure that its order is small.
pub fn small_square(surface: &mut dyn Surface, rule: &Rule, width: f64) {
    let pair = Pair::new(rule.clone(), rule.clone()).ok();
    let Some(jumper) = pair.as_ref().and_then(Jumper::new) else { return };
    let side = jumper.side();
    let pitch = width / side as f64;
    let size = pitch * if side < 10 { 0.62 } else { 0.52 };
    for cell in jumper.cells() {
        let rect = within(Rect::square(cell.column as f64 * pitch, cell.row as f64 * pitch, pitch));
        let symbol = jumper.label(cell).row as usize;
        let colour = Colour::symbol(symbol, side);
        surface.fill(&rect.rounded(rect.width * CORNER), colour);
        if size >= SMALLEST_DIGITS {
            surface.text(&(symbol + 1).to_string(), rect.at(0.5, 0.5), size, colour.ink());
        }
    }
}
