//! The path on its ring.

use super::{RingFrame, arc, on_circle};
use crate::draw::palette::Theme;
use crate::draw::surface::{Pen, Segment, Surface};

/// How far the accent is faded for the band under the cells that the path has passed.
const BAND: u32 = 185;
/// The radius from which a cell may have a label.
const LARGEST_SOLID_TOKEN: f64 = 9.0;

/// How far the path has come, in turns from the top.
pub struct Run {
    ring: usize,
    start: f64,
    sweep: f64,
}

impl RingFrame<'_> {
    pub(super) fn run(&self) -> Option<Run> {
        let rings = &self.view.rings;
        if !rings.has_cells() {
            let (ring, step) = self.view.progress?;
            let period = rings.rings.get(ring)?.length;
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
    pub(super) fn track(&self, surface: &mut dyn Surface, run: &Run) {
        let (centre, radius) = self.circle(&self.view.rings.rings[run.ring]);
        let width = self.thickness(run.ring) + 7.0;
        let colour = self.theme.accent.towards(self.theme.card, BAND);
        let start = on_circle(centre, radius, run.start);
        surface.fill(&[Segment::Circle(start, width / 2.0)], colour);
        surface.stroke(&arc(centre, radius, run.start, run.sweep), Pen::solid(colour, width));
    }

    /// The start, dashed as on the board, and the token, which leaves a cell's label to be read.
    pub(super) fn ends(&self, surface: &mut dyn Surface, run: &Run) {
        let (centre, radius) = self.circle(&self.view.rings.rings[run.ring]);
        let size = (self.thickness(run.ring) / 2.0).max(5.0);
        let around = |turn, by| [Segment::Circle(on_circle(centre, radius, turn), size + by)];
        let Theme { ink, card, accent, .. } = *self.theme;
        surface.stroke(&around(run.start, 3.5), Pen { colour: ink, width: 1.3, dash: 3.0 });
        let token = around(run.start + run.sweep, 1.0);
        surface.stroke(&token, Pen::solid(card, 6.0));
        surface.stroke(&token, Pen::solid(accent, 3.0));
        if size < LARGEST_SOLID_TOKEN {
            surface.fill(&token, accent);
        }
    }
}
