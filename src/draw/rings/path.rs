//! The path on its ring.

use super::{RingFrame, arc, on_circle};
use crate::draw::surface::{Pen, Segment, Surface};

/// How far the accent is faded for the band under the cells that the path has passed.
const BAND: u32 = 150;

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
    pub(super) fn track(&self, surface: &mut dyn Surface, run: &Run) {
        let (centre, radius) = self.circle(&self.view.rings.rings[run.ring]);
        let width = self.thickness(run.ring) + 9.0;
        let colour = self.theme.accent.towards(self.theme.card, BAND);
        let start = on_circle(centre, radius, run.start);
        surface.fill(&[Segment::Circle(start, width / 2.0)], colour);
        surface.stroke(&arc(centre, radius, run.start, run.sweep), Pen::solid(colour, width));
    }

    /// The start, dashed as on the board, and the current cell.
    pub(super) fn ends(&self, surface: &mut dyn Surface, run: &Run) {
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
