//! The board. Only what is in view is drawn, in as much detail as its cells have room for.

mod camera;
mod cells;
mod headers;
mod overlay;
mod pixels;
mod scene;
mod whole_loop;

pub use camera::Layout;
pub use overlay::brackets;
pub use scene::{Mark, Scene, Visited, cycle_name};
pub use whole_loop::{LONGEST_NUMBERED_LOOP, LONGEST_SPARSE_LOOP};

pub use crate::link::picture::{Camera, Show};

use self::pixels::Samples;
use super::palette::{Colour, Theme};
use super::surface::{Layer, Surface};
use crate::core::dynamics::{Bits, Cell};

/// How far the marks on small cells may reach into the margins, when no cells lie hidden there.
const OVERHANG: f64 = 9.0;

/// One moment of one view of a scene.
pub struct Frame<'a> {
    pub scene: &'a Scene,
    pub layout: Layout,
    pub theme: &'a Theme,
    /// How far the last jump has flown, from 0 to 1.
    pub flight: f64,
    /// Where the keyboard is.
    pub cursor: Option<Cell>,
}

/// What one frame leaves for the next, which then draws only what has changed.
#[derive(Default)]
pub struct Cache {
    /// The scene without what moves, whether it has a path, and how it is seen.
    key: Option<(Scene, bool, Layout, Theme)>,
    samples: Samples,
    on_loop: Option<Bits>,
    /// Whether each cell in view was faded.
    fades: Vec<bool>,
}

impl Frame<'_> {
    pub fn draw(&self, surface: &mut dyn Surface, cache: &mut Cache) {
        let Self { scene, layout, theme, .. } = *self;
        let key = Some((scene.still(), scene.visited.is_some(), layout, *theme));
        let is_same = cache.key == key;
        if !is_same {
            *cache = Cache { key, on_loop: self.on_loop(), ..Cache::default() };
        }
        let is_whole = layout.camera.zoom == 1.0;
        surface.clip(Some(layout.grid.inset(if is_whole { -OVERHANG } else { 0.0 })));
        if self.layout.has_detail() {
            self.draw_in_detail(surface, cache, is_same);
        } else {
            cache.samples.draw(self, surface);
            if pixels::has_gaps(&layout) || !scene.whole_loop.is_empty() {
                if !surface.begin_layer(Layer::Tiles, is_same) {
                    pixels::gaps(self, surface);
                    whole_loop::lines(self, surface);
                    whole_loop::numbers(self, surface);
                }
                surface.end_layer();
            }
            overlay::trail(self, surface);
        }
        overlay::outlines(self, surface);
        surface.clip(None);
        headers::draw(self, surface);
    }

    /// The two colours that each cell is drawn in, by its state.
    pub fn colouring(&self) -> impl Fn(u32) -> [Colour; 2] {
        let (on_loop, has_detail) = (self.on_loop(), self.layout.has_detail());
        move |state| {
            if has_detail {
                cells::faded_halves(
                    self,
                    state,
                    cells::is_faded(self.scene, on_loop.as_ref(), state),
                )
            } else {
                [pixels::colours(self, state)[usize::from(self.scene.is_visited(state))]; 2]
            }
        }
    }

    fn on_loop(&self) -> Option<Bits> {
        let Scene { whole_loop, jumper, .. } = self.scene;
        (self.layout.has_detail() && !whole_loop.is_empty()).then(|| {
            let mut cells = Bits::new(jumper.states());
            for &cell in whole_loop {
                cells.insert(jumper.index(cell) as usize);
            }
            cells
        })
    }

    /// Tiles, then the path, then digits, so that no line crosses a digit.
    fn draw_in_detail(&self, surface: &mut dyn Surface, cache: &mut Cache, is_same: bool) {
        let Self { scene, layout, .. } = self;
        let mut in_view = Vec::new();
        for row in layout.rows() {
            in_view.extend(layout.columns().map(|column| Cell { row, column }));
        }
        let fade = |&cell| cells::is_faded(scene, cache.on_loop.as_ref(), scene.jumper.index(cell));
        let fades: Vec<bool> = in_view.iter().map(fade).collect();
        for layer in [Layer::Tiles, Layer::Digits] {
            let is_kept = surface.begin_layer(layer, is_same);
            for (i, &cell) in in_view.iter().enumerate() {
                if is_kept && cache.fades[i] == fades[i] {
                    continue;
                } else if is_kept {
                    surface.erase(layout.rect(cell));
                }
                match layer {
                    Layer::Tiles => cells::shape(self, surface, cell, fades[i]),
                    _ => cells::digits(self, surface, cell, fades[i]),
                }
            }
            // While a loop is drawn, no fade changes, so nothing of it is ever erased.
            match layer {
                _ if is_kept => {}
                Layer::Tiles => whole_loop::lines(self, surface),
                _ => whole_loop::numbers(self, surface),
            }
            surface.end_layer();
            if layer == Layer::Tiles {
                overlay::trail(self, surface);
            }
        }
        cache.fades = fades;
    }
}
