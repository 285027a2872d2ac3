//! The cells themselves. They lose detail in steps: digits, then the diagonal, then single cells.

use super::{Frame, Show};
use crate::core::dynamics::{Bits, Cell};
use crate::draw::palette::{Colour, LIGHT};
use crate::draw::surface::{Pen, Pixels, Rect, Segment, Surface};

/// The least widths at which a cell is drawn as a shape, and is split on its diagonal.
const SHAPE_PITCH: f64 = 17.0;
const SPLIT_PITCH: f64 = 7.0;
const SMALLEST_DIGITS: f64 = 7.5;

/// How far, of 256, a cell fades when it is visited, and when other cycles are lit.
const VISITED: u32 = 172;
const UNLIT: u32 = 222;

struct Painter<'a> {
    frame: &'a Frame<'a>,
    visited: Option<&'a Bits>,
    current: Option<u32>,
}

/// Returns whether the cells are large enough to hold digits.
pub fn fill(frame: &Frame<'_>, surface: &mut dyn Surface) -> bool {
    let has_shapes = frame.layout.pitch >= SHAPE_PITCH;
    with_painter(frame, &mut |painter| {
        if has_shapes { painter.shapes(surface) } else { painter.pixels(surface) }
    });
    has_shapes
}

pub fn digits(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let (scene, pitch) = (frame.scene, frame.layout.pitch);
    let places = f64::from(frame.layout.side.ilog10() + 1);
    let split = (pitch * (0.72 / places).min(if pitch < 48.0 { 0.36 } else { 0.29 })).min(34.0);
    let whole = (pitch * (1.2 / places).min(0.44)).min(44.0);
    let inset = if places > 1.0 { 0.31 } else { 0.3 };
    with_painter(frame, &mut |painter| {
        for cell in painter.cells_in_view() {
            let (rect, state) = (frame.layout.rect(cell), scene.jumper.index(cell));
            let (f, g) = scene.jumper.label(cell).numbers();
            let colour = if painter.fade(state) > 0 { frame.theme.muted } else { LIGHT.ink };
            let mut put = |text: &str, at, size| {
                if size >= SMALLEST_DIGITS {
                    surface.text(text, at, size, colour);
                }
            };
            match (scene.show, scene.cycle_name(state)) {
                _ if scene.is_face_down(state) => {}
                (Show::F, _) => put(&f.to_string(), rect.at(0.5, 0.5), whole),
                (Show::G, _) => put(&g.to_string(), rect.at(0.5, 0.5), whole),
                (_, Some(name)) if split * 0.8 < 10.0 => put(&name, rect.at(0.5, 0.5), pitch * 0.5),
                (_, Some(name)) => {
                    put(&name, rect.at(0.5, 0.35), (pitch * 0.32).min(34.0));
                    put(&format!("{f}, {g}"), rect.at(0.5, 0.72), split * 0.75);
                }
                (_, None) => {
                    put(&f.to_string(), rect.at(inset, 0.29), split);
                    put(&g.to_string(), rect.at(1.0 - inset, 0.72), split);
                }
            }
        }
    });
}

fn with_painter(frame: &Frame<'_>, paint: &mut dyn FnMut(&Painter<'_>)) {
    let scene = frame.scene;
    let visited = scene.visited.as_ref().map(|bits| bits.borrow());
    let current = scene.current().map(|cell| scene.jumper.index(cell));
    paint(&Painter { frame, visited: visited.as_deref(), current });
}

impl Painter<'_> {
    fn cells_in_view(&self) -> impl Iterator<Item = Cell> + use<> {
        let columns = self.frame.layout.columns();
        self.frame
            .layout
            .rows()
            .flat_map(move |row| columns.clone().map(move |column| Cell { row, column }))
    }

    #[inline(always)]
    fn fade(&self, state: u32) -> u32 {
        match &self.frame.scene.map {
            Some(map) if map.lit.is_some() => UNLIT * u32::from(!map.is_lit(state)),
            _ if self.current == Some(state) => 0,
            _ => {
                VISITED * u32::from(self.visited.is_some_and(|bits| bits.contains(state as usize)))
            }
        }
    }

    /// The colours of the top left and bottom right halves, before fading.
    fn halves(&self, state: u32) -> [Colour; 2] {
        let (scene, side) = (self.frame.scene, self.frame.layout.side);
        if scene.is_face_down(state) {
            return [
                self.frame.theme.bar.towards(self.frame.theme.card, 90),
                self.frame.theme.bar.towards(self.frame.theme.card, 50),
            ];
        }
        if let (Show::Cycles, Some(map)) = (scene.show, &scene.map) {
            return [Colour::cycle(map.number(state)); 2];
        }
        let next = scene.jumper.jump(state) as usize;
        let (f, g) = (Colour::symbol(next % side, side), Colour::symbol(next / side, side));
        match scene.show {
            Show::F => [f, f],
            Show::G => [g, g],
            // With no room for a diagonal, f gives the hue and g the shade.
            _ if self.frame.layout.pitch < SPLIT_PITCH => {
                [f.towards(LIGHT.ink, (next / side * 100 / side) as u32); 2]
            }
            _ => [f, g],
        }
    }

    fn faded_halves(&self, state: u32) -> [Colour; 2] {
        let (fade, card) = (self.fade(state), self.frame.theme.card);
        self.halves(state).map(|colour| colour.towards(card, fade))
    }

    fn shapes(&self, surface: &mut dyn Surface) {
        let Frame { scene, layout, theme, .. } = self.frame;
        let (gap, radius) =
            ((layout.pitch * 0.022).clamp(0.5, 2.0), (layout.pitch * 0.09).min(9.0));
        let is_split =
            scene.show == Show::Superposed || (scene.show == Show::Cycles && scene.map.is_none());
        let mut diagonals = Vec::new();
        for cell in self.cells_in_view() {
            let rect = layout.rect(cell).inset(gap);
            let [upper, lower] = self.faded_halves(scene.jumper.index(cell));
            let outline = rect.rounded(radius);
            surface.fill(&outline, upper);
            // A rounded corner's curve passes a quarter of its radius inside the corner.
            let ends = rect.inset(radius / 4.0);
            let (high, low) = (ends.at(1.0, 0.0), ends.at(0.0, 1.0));
            if lower != upper {
                let side = Segment::Line((rect.x + rect.width, rect.y + radius));
                surface.fill(
                    &[
                        Segment::Move(high),
                        side,
                        outline[3],
                        outline[4],
                        outline[5],
                        Segment::Line(low),
                    ],
                    lower,
                );
            }
            diagonals.extend([Segment::Move(high), Segment::Line(low)]);
        }
        if is_split && layout.pitch > 26.0 {
            surface.set_opacity(0.75);
            for diagonal in diagonals.chunks(2) {
                surface.stroke(diagonal, Pen::solid(theme.card, 1.0));
            }
            surface.set_opacity(1.0);
        }
    }

    fn pixels(&self, surface: &mut dyn Surface) {
        let layout = &self.frame.layout;
        let (rows, columns) = (layout.rows(), layout.columns());
        let corner = layout.rect(Cell { row: rows.start, column: columns.start });
        // Either each cell is a square of pixels, or one cell in `stride` is sampled. An odd
        // stride keeps the sampling from locking on to the powers of two in a binary pattern.
        let stride = (1.0 / layout.pitch).ceil() as usize | 1;
        let scale = if layout.pitch < SPLIT_PITCH {
            1
        } else {
            (layout.pitch * self.frame.density.min(2.0)).ceil() as usize
        };
        let (rows, columns) = (rows.step_by(stride), columns.step_by(stride));
        let (across, down) = (columns.clone().count(), rows.clone().count());
        let width = across * scale;
        let mut bytes = vec![[0; 4]; width * down * scale];
        let opaque = |Colour([r, g, b]): Colour| [r, g, b, 255];
        for (band, row) in bytes.chunks_mut(width * scale).zip(rows) {
            for (i, column) in columns.clone().enumerate() {
                let [upper, lower] =
                    self.faded_halves(self.frame.scene.jumper.index(Cell { row, column }));
                if scale == 1 {
                    band[i] = opaque(upper);
                    continue;
                }
                for y in 0..scale - 1 {
                    let (left, right) =
                        band[y * width + i * scale..][..scale - 1].split_at_mut(scale - 1 - y);
                    left.fill(opaque(upper));
                    right.fill(opaque(lower));
                }
            }
        }
        let extent = |count: usize| (count * stride) as f64 * layout.pitch;
        surface.pixels(
            Pixels { width, bytes: &bytes },
            Rect { width: extent(across), height: extent(down), ..corner },
        );
    }
}
