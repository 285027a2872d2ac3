//! Cells too small for digits, drawn as pixels. Here the path comes first, on a quiet ground.
//!
//! Their pixels are kept for each view. A frame of animation then colours only the cells that have
//! been visited since the last, or are fresh again.

use super::cells::halves;
use super::{Frame, Layout, Show};
use crate::core::dynamics::Cell;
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
    /// Whether each was last coloured as visited. They lie column by column, which is the order of
    /// the states, and so of the visited set's memory.
    shown: Box<[Option<bool>]>,
    /// Row by row.
    values: Box<[u32]>,
}

impl Samples {
    pub fn draw(&mut self, frame: &Frame<'_>, surface: &mut dyn Surface) {
        let layout = &frame.layout;
        let in_view = layout.grid.width / layout.pitch;
        // An odd stride keeps the sampling from locking on to the powers of two in a binary pattern.
        let stride = (1.0 / layout.pitch).max(in_view / MOST_SAMPLES).ceil() as usize | 1;
        let (rows, columns) = (layout.rows(), layout.columns());
        let first = Cell { row: rows.start, column: columns.start };
        let [down, across] =
            [rows, columns].map(|range| ((range.end - range.start) as usize).div_ceil(stride));
        if self.values.is_empty() {
            self.shown = vec![None; down * across].into();
            self.values = vec![0; down * across].into();
        }
        self.update(frame, first, stride, across);
        let extent = |count: usize| (count * stride) as f64 * layout.pitch;
        let area = Rect { width: extent(across), height: extent(down), ..layout.rect(first) };
        surface.pixels(Pixels { width: across, values: &self.values }, area);
    }

    /// Plain loops, for the reason that `Jumper::jump` gives.
    fn update(&mut self, frame: &Frame<'_>, first: Cell, stride: usize, across: usize) {
        let visited = frame.scene.visited.as_ref().map(|visited| visited.cells.borrow());
        let (visited, down) = (visited.as_deref(), self.values.len() / across.max(1));
        for column in 0..across {
            let top = Cell { column: first.column + (column * stride) as u64, ..first };
            let shown = &mut self.shown[column * down..][..down];
            let (mut row, mut state) = (0, frame.scene.jumper.index(top));
            while row < down {
                let is_visited = matches!(visited, Some(bits) if bits.contains(state as usize));
                if !matches!(shown[row], Some(was_visited) if was_visited == is_visited) {
                    shown[row] = Some(is_visited);
                    self.values[row * across + column] =
                        colours(frame, state)[is_visited as usize].pixel();
                }
                (row, state) = (row + 1, state + stride as u32);
            }
        }
    }
}

/// A cell's colour when it is fresh, and when it is visited.
pub fn colours(frame: &Frame<'_>, state: u32) -> [Colour; 2] {
    let Frame { scene, theme, .. } = *frame;
    let has_path = scene.visited.is_some() || scene.course.is_some();
    match (scene.is_lit(state), scene.show) {
        (Some(false), _) => [theme.ground(), theme.bar],
        (Some(true), _) | (_, Show::Cycles | Show::F | Show::G) => {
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
