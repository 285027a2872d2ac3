//! A whole loop on the board: its jumps as lines, and its cells numbered in order.

use super::overlay::bend;
use super::{Frame, Show};
use crate::draw::surface::{DIGIT_WIDTH, Pen, Rect, Segment, Surface};

/// The lines of a longer loop would hide the board, so it has only numbers.
const LONGEST_DRAWN_LOOP: usize = 64;
/// Up to this length, a loop's lines can be followed at a glance.
pub const LONGEST_SPARSE_LOOP: usize = 32;
/// Numbers of three digits are the longest that a cell has room for.
pub const LONGEST_NUMBERED_LOOP: usize = 999;

/// Zoomed in further, lines from afar say nothing, and their ends lie beyond the reach of TeX.
const WIDEST_LINED_BOARD: f64 = 6000.0;
/// The least width of a cell with room for a number beside its label.
const BADGED_PITCH: f64 = 30.0;

/// Whether the numbers take the middle of their cells, and not a corner beside the label.
pub fn has_discs(frame: &Frame<'_>) -> bool {
    !frame.scene.whole_loop.is_empty()
        && (frame.scene.show == Show::Cycles || !frame.layout.has_detail())
}

pub fn lines(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    if scene.whole_loop.len() > LONGEST_DRAWN_LOOP || layout.span() > WIDEST_LINED_BOARD {
        return;
    }
    let is_sparse = scene.whole_loop.len() <= LONGEST_SPARSE_LOOP;
    let pen =
        Pen::solid(theme.accent, if is_sparse && layout.pitch > BADGED_PITCH { 2.0 } else { 1.3 });
    surface.set_opacity(if is_sparse { 0.7 } else { 0.5 });
    for &cell in &scene.whole_loop {
        let [from, to] = [cell, scene.jumper.label(cell)].map(|end| layout.rect(end).at(0.5, 0.5));
        surface.stroke(&[Segment::Move(from), Segment::Curve(bend(layout, from, to), to)], pen);
    }
    surface.set_opacity(1.0);
}

pub fn numbers(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let (length, pitch) = (scene.whole_loop.len(), layout.pitch);
    let (radius, place) = match (frame.layout.has_detail(), has_discs(frame)) {
        (false, _) if length <= LONGEST_DRAWN_LOOP => (8.5, (0.5, 0.5)),
        (true, true) => ((pitch * 0.27).max(12.0).min(pitch * 0.47).min(22.0), (0.5, 0.5)),
        (true, false) if pitch >= BADGED_PITCH => ((pitch * 0.15).clamp(7.0, 13.0), (0.79, 0.21)),
        _ => return,
    };
    let places = f64::from(length.max(1).ilog10() + 1);
    let size = radius * (1.75 / (places * DIGIT_WIDTH)).min(1.1);
    // Backwards, so that where numbers overlap the earlier lies on top.
    for (i, &cell) in scene.whole_loop.iter().enumerate().rev() {
        let (x, y) = layout.rect(cell).at(place.0, place.1);
        // There is no margin at the right and the bottom for a disc to reach into.
        let end = layout.grid.x + layout.grid.width;
        let inside = |at: f64| if at < end { at.min(end - radius) } else { at };
        let centre = (inside(x), inside(y));
        if Rect::around(centre, 2.0 * radius).overlaps(layout.grid) {
            let is_strong = i == 0 || !has_discs(frame) || !frame.layout.has_detail();
            let (disc, ink) =
                if is_strong { (theme.accent, theme.card) } else { (theme.card, theme.ink) };
            surface.fill(&[Segment::Circle(centre, radius)], disc);
            surface.text(&(i + 1).to_string(), centre, size, ink);
        }
    }
}
