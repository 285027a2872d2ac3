//! Cells too small for shapes, drawn as pixels.
//!
//! Their colours are worked out once for each view. A frame of animation then only picks, for each
//! cell, between its fresh colours and its faded ones.

use super::cells::{SPLIT_PITCH, UNLIT, VISITED, halves};
use super::{Frame, Layout, Scene};
use crate::core::dynamics::{Bits, Cell};
use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::{Pixels, Rect, Surface};

/// The most cells that are sampled along one side.
const SAMPLES: f64 = 320.0;

type Pixel = u32;

#[derive(Default)]
pub struct PixelCache {
    /// The scene without what moves, and how it is seen.
    key: Option<(Scene, Layout, Theme)>,
    /// Column by column, which is the order of the states, and so of the visited set's memory.
    samples: Box<[Sample]>,
    down: usize,
}

#[derive(Clone, Copy)]
struct Sample {
    state: u32,
    /// The two halves when fresh, then when visited.
    colours: [[Pixel; 2]; 2],
}

impl PixelCache {
    pub(super) fn draw(&mut self, frame: &Frame<'_>, surface: &mut dyn Surface) {
        let Frame { scene, layout, theme, .. } = *frame;
        // An odd stride keeps the sampling from locking on to the powers of two in a binary pattern.
        let stride = (1.0 / layout.pitch).max(layout.grid.width / layout.pitch / SAMPLES).ceil()
            as usize
            | 1;
        let still = Scene {
            show: scene.show,
            map: scene.map.clone(),
            face_up: scene.face_up.clone(),
            ..Scene::new(scene.jumper.clone())
        };
        let key = Some((still, layout, *theme));
        if self.key != key {
            self.key = key;
            self.sample(frame, stride);
        }
        let scale = if layout.pitch < SPLIT_PITCH {
            1
        } else {
            (layout.pitch * frame.density.min(2.0)).ceil() as usize
        };
        let visited = scene.visited.as_ref().map(|visited| visited.cells.borrow());
        let values = self.compose(visited.as_deref(), scale);
        let corner = layout.rect(Cell { row: layout.rows().start, column: layout.columns().start });
        let extent = |count: usize| (count * stride) as f64 * layout.pitch;
        let across = self.samples.len() / self.down;
        let area = Rect { width: extent(across), height: extent(self.down), ..corner };
        surface.pixels(Pixels { width: across * scale, values: &values }, area);
    }

    fn sample(&mut self, frame: &Frame<'_>, stride: usize) {
        let (scene, card) = (frame.scene, frame.theme.card);
        let lit = scene.map.as_deref().filter(|map| map.lit.is_some());
        let rows: Vec<u64> = frame.layout.rows().step_by(stride).collect();
        let mut samples = Vec::with_capacity(rows.len() * (rows.len() + 1));
        for column in frame.layout.columns().step_by(stride) {
            for &row in &rows {
                let state = scene.jumper.index(Cell { row, column });
                let [upper, lower] = halves(frame, state);
                let (fresh, visited) = match lit {
                    Some(map) if map.is_lit(state) => (0, 0),
                    Some(_) => (UNLIT, UNLIT),
                    None => (0, VISITED),
                };
                let colours = [
                    [pixel(upper, card, fresh), pixel(lower, card, fresh)],
                    [pixel(upper, card, visited), pixel(lower, card, visited)],
                ];
                samples.push(Sample { state, colours });
            }
        }
        (self.samples, self.down) = (samples.into(), rows.len());
    }

    /// Each sample as a square of `scale` pixels, split on its diagonal, with a gap after it.
    /// Plain loops, for the reason that `Jumper::jump` gives.
    fn compose(&self, visited: Option<&Bits>, scale: usize) -> Box<[Pixel]> {
        let (width, inner) =
            (self.samples.len() / self.down * scale, if scale > 1 { scale - 1 } else { 1 });
        let mut values: Box<[Pixel]> = vec![0; self.samples.len() * scale * scale].into();
        let (mut i, mut row, mut column) = (0, 0, 0);
        while i < self.samples.len() {
            let sample = &self.samples[i];
            let is_visited = matches!(visited, Some(bits) if bits.contains(sample.state as usize));
            let corner = (row * width + column) * scale;
            let mut y = 0;
            while y < inner {
                let mut x = 0;
                while x < inner {
                    values[corner + y * width + x] =
                        sample.colours[is_visited as usize][(x + y >= inner) as usize];
                    x += 1;
                }
                y += 1;
            }
            i += 1;
            (row, column) = if row + 1 < self.down { (row + 1, column) } else { (0, column + 1) };
        }
        values
    }
}

#[inline(always)]
fn pixel(colour: Colour, card: Colour, fade: u32) -> Pixel {
    let Colour([red, green, blue]) = colour.towards(card, fade);
    u32::from_ne_bytes([red, green, blue, 255])
}
