//! What stands in the middle of a ring.

use super::{RingFrame, arc, on_circle};
use crate::draw::board::cycle_name;
use crate::draw::figure::compact;
use crate::draw::surface::{DIGIT_WIDTH, Pen, Segment, Surface};
use crate::draw::tile::SMALLEST_DIGITS;
use crate::text::words::grouped;

/// The least radius of a ring's hole that has room for a second line and an arrow.
const ROOMY: f64 = 30.0;
/// A number is written in full if it fits at this size.
const READABLE: f64 = 11.0;

impl RingFrame<'_> {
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
        let is_named = !rings.by_length && rings.rings.len() > 1;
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
}
