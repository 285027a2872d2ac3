//! Cells too small for digits, drawn as pixels. Here the path comes first, on a quiet ground.
//!
//! Their colours are worked out once for each view. A frame of animation then only picks, for each
//! cell, between its fresh colour and its visited one.

use super::cells::halves;
use super::{Frame, Layout, Show};
use crate::core::dynamics::{Bits, Cell};
use crate::draw::palette::{Colour, LIGHT};
use crate::draw::surface::{Pen, Pixels, Rect, Segment, Surface};

/// The most cells that are sampled along one side.
const MOST_SAMPLES: f64 = 320.0;
/// The least width of cells that have gaps between them.
const GAPPED_PITCH: f64 = 7.0;
/// How far, of 256, the accent is faded for the cells that the path has yet to reach.
const PALE: u32 = 176;

#[derive(Default)]
pub struct Samples {
    /// Column by column, which is the order of the states, and so of the visited set's memory.
    samples: Box<[Sample]>,
    down: usize,
    values: Box<[u32]>,
}

#[derive(Clone, Copy)]
struct Sample {
    state: u32,
    /// When fresh, and when visited.
    pixels: [u32; 2],
}

impl Samples {
    pub fn draw(&mut self, frame: &Frame<'_>, surface: &mut dyn Surface) {
        let layout = &frame.layout;
        let in_view = layout.grid.width / layout.pitch;
        // An odd stride keeps the sampling from locking on to the powers of two in a binary pattern.
        let stride = (1.0 / layout.pitch).max(in_view / MOST_SAMPLES).ceil() as usize | 1;
        if self.samples.is_empty() {
            self.sample(frame, stride);
        }
        let visited = frame.scene.visited.as_ref().map(|visited| visited.cells.borrow());
        self.compose(visited.as_deref());
        let corner = layout.rect(Cell { row: layout.rows().start, column: layout.columns().start });
        let extent = |count: usize| (count * stride) as f64 * layout.pitch;
        let across = self.samples.len() / self.down;
        let area = Rect { width: extent(across), height: extent(self.down), ..corner };
        surface.pixels(Pixels { width: across, values: &self.values }, area);
    }

    fn sample(&mut self, frame: &Frame<'_>, stride: usize) {
        let rows: Vec<u64> = frame.layout.rows().step_by(stride).collect();
        let mut samples = Vec::with_capacity(rows.len() * (rows.len() + 1));
        for column in frame.layout.columns().step_by(stride) {
            for &row in &rows {
                let state = frame.scene.jumper.index(Cell { row, column });
                let [fresh, visited] = colours(frame, state);
                samples.push(Sample { state, pixels: [fresh.pixel(), visited.pixel()] });
            }
        }
        *self = Self {
            values: vec![0; samples.len()].into(),
            samples: samples.into(),
            down: rows.len(),
        };
    }

    /// A plain loop, for the reason that `Jumper::jump` gives.
    fn compose(&mut self, visited: Option<&Bits>) {
        let across = self.samples.len() / self.down;
        let (mut i, mut row, mut column) = (0, 0, 0);
        while i < self.samples.len() {
            let sample = &self.samples[i];
            let is_visited = matches!(visited, Some(bits) if bits.contains(sample.state as usize));
            self.values[row * across + column] = sample.pixels[is_visited as usize];
            i += 1;
            (row, column) = if row + 1 < self.down { (row + 1, column) } else { (0, column + 1) };
        }
    }
}

/// A cell's colour when it is fresh, and when it is visited.
pub fn colours(frame: &Frame<'_>, state: u32) -> [Colour; 2] {
    let Frame { scene, theme, .. } = *frame;
    let has_path = scene.visited.is_some() || scene.course.is_some();
    match (&scene.map, scene.show) {
        (Some(map), _) if map.lit.is_some() && map.is_lit(state) => {
            [Colour::cycle(map.number(state)), theme.ink]
        }
        (Some(map), _) if map.lit.is_some() => [theme.ground(), theme.bar],
        (Some(_), Show::Cycles) | (_, Show::F | Show::G) => {
            [halves(scene, theme, state)[0], theme.ink]
        }
        _ if has_path => match &scene.course {
            Some(course) if course.contains(state as usize) => {
                [theme.accent.towards(theme.card, PALE), theme.accent]
            }
            _ => [theme.ground(), theme.accent],
        },
        // With no room for a diagonal, f gives the hue and g the shade.
        _ => {
            let (next, side) = (scene.jumper.jump(state) as usize, scene.jumper.side());
            let shade = if scene.is_face_down(state) { 0 } else { next / side * 100 / side };
            [halves(scene, theme, state)[0].towards(LIGHT.ink, shade as u32); 2]
        }
    }
}

pub fn has_gaps(layout: &Layout) -> bool {
    layout.pitch >= GAPPED_PITCH
}

pub fn gaps(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let (layout, grid) = (&frame.layout, frame.layout.grid);
    if !has_gaps(layout) {
        return;
    }
    let mut line = |from, to| {
        surface
            .stroke(&[Segment::Move(from), Segment::Line(to)], Pen::solid(frame.theme.card, 1.0));
    };
    for row in layout.rows() {
        let y = layout.rect(Cell { row, column: 0 }).y;
        line((grid.x, y), (grid.x + grid.width, y));
    }
    for column in layout.columns() {
        let x = layout.rect(Cell { row: 0, column }).x;
        line((x, grid.y), (x, grid.y + grid.height));
    }
}
