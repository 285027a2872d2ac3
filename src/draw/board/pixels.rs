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
const SAMPLES: f64 = 420.0;

type Pixel = [u8; 4];

#[derive(Default)]
pub struct PixelCache {
    /// The scene without what moves, and how it is seen.
    key: Option<(Scene, Layout, Theme)>,
    samples: Box<[Sample]>,
    across: usize,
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
        let bytes = self.compose(visited.as_deref(), scale);
        let corner = layout.rect(Cell { row: layout.rows().start, column: layout.columns().start });
        let extent = |count: usize| (count * stride) as f64 * layout.pitch;
        let area = Rect {
            width: extent(self.across),
            height: extent(self.samples.len() / self.across),
            ..corner
        };
        surface.pixels(Pixels { width: self.across * scale, bytes: &bytes }, area);
    }

    fn sample(&mut self, frame: &Frame<'_>, stride: usize) {
        let (scene, card) = (frame.scene, frame.theme.card);
        let lit = scene.map.as_deref().filter(|map| map.lit.is_some());
        let columns: Vec<u64> = frame.layout.columns().step_by(stride).collect();
        let mut samples = Vec::with_capacity(columns.len() * (columns.len() + 1));
        for row in frame.layout.rows().step_by(stride) {
            for &column in &columns {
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
        (self.samples, self.across) = (samples.into(), columns.len());
    }

    /// Each sample as a square of `scale` pixels, split on its diagonal, with a gap after it.
    /// Plain loops, for the reason that `Jumper::jump` gives.
    fn compose(&self, visited: Option<&Bits>, scale: usize) -> Box<[Pixel]> {
        let (width, inner) = (self.across * scale, (scale - 1).max(1));
        let mut bytes: Box<[Pixel]> = vec![[0; 4]; self.samples.len() * scale * scale].into();
        let mut i = 0;
        while i < self.samples.len() {
            let sample = &self.samples[i];
            let is_visited = matches!(visited, Some(bits) if bits.contains(sample.state as usize));
            let corner =
                if scale == 1 { i } else { (i / self.across * width + i % self.across) * scale };
            let mut y = 0;
            while y < inner {
                let mut x = 0;
                while x < inner {
                    bytes[corner + y * width + x] =
                        sample.colours[is_visited as usize][(x + y >= inner) as usize];
                    x += 1;
                }
                y += 1;
            }
            i += 1;
        }
        bytes
    }
}

#[inline(always)]
fn pixel(colour: Colour, card: Colour, fade: u32) -> Pixel {
    let Colour([red, green, blue]) = colour.towards(card, fade);
    [red, green, blue, 255]
}
