//! The board. Only what is in view is drawn, in as much detail as its cells have room for.

mod camera;
mod cells;
mod overlay;
mod pixels;

use std::cell::RefCell;
use std::rc::Rc;

pub use camera::{Camera, Layout};
pub use pixels::PixelCache;

use super::palette::Theme;
use super::surface::Surface;
use crate::core::dynamics::{Bits, Cell, CycleMap, Jumper};

/// What a board shows.
#[derive(Clone, PartialEq)]
pub struct Scene {
    pub jumper: Rc<Jumper>,
    pub show: Show,
    /// Needed to colour by cycle, and to light the cycles of one length.
    pub map: Option<Rc<CycleMap>>,
    /// Dashed.
    pub start: Option<Cell>,
    /// The latest cells of the path, joined by arrows. The last is the current cell, and is ringed.
    pub trail: Vec<Cell>,
    /// The current cell, where that is not the end of the trail.
    pub position: Option<Cell>,
    /// Whether the row and column that the current cell names light up in the margins.
    pub guide: bool,
    /// Faded.
    pub visited: Option<Visited>,
    /// When the labels lie face down, the cells that show theirs.
    pub face_up: Option<Rc<Bits>>,
    pub marks: Vec<(Cell, Mark)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Show {
    #[default]
    Superposed,
    F,
    G,
    Cycles,
}

/// Each has a shape or sign of its own, so that none depends on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// One of two cells that witness a flaw.
    Clash,
    /// A label that occurs more than once.
    Repeat,
    Wrong,
    Right,
    Hint,
    /// On a scouted path.
    Dot,
}

/// One moment of one view of a scene.
pub struct Frame<'a> {
    pub scene: &'a Scene,
    pub layout: Layout,
    pub theme: &'a Theme,
    /// Device pixels to one unit of the layout.
    pub density: f64,
    /// How far the last jump has flown, from 0 to 1.
    pub flight: f64,
    /// Where the keyboard is.
    pub cursor: Option<Cell>,
}

/// A set of cells that is shared rather than copied, as the largest takes 2 MB.
#[derive(Clone)]
pub struct Visited {
    pub cells: Rc<RefCell<Bits>>,
    /// Differs whenever the set does.
    pub edition: u32,
}

impl PartialEq for Visited {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.cells, &other.cells) && self.edition == other.edition
    }
}

impl Scene {
    pub fn new(jumper: Rc<Jumper>) -> Self {
        let (trail, marks) = (Vec::new(), Vec::new());
        Self {
            jumper,
            show: Show::default(),
            map: None,
            start: None,
            trail,
            guide: false,
            visited: None,
            position: None,
            face_up: None,
            marks,
        }
    }

    pub fn current(&self) -> Option<Cell> {
        self.position.or(self.trail.last().copied())
    }

    fn is_face_down(&self, state: u32) -> bool {
        self.face_up.as_ref().is_some_and(|cells| !cells.contains(state as usize))
    }

    /// A cell as a screen reader should say it: all that its drawing shows.
    pub fn describe(&self, cell: Cell) -> String {
        let ((row, column), (f, g)) = (cell.numbers(), self.jumper.label(cell).numbers());
        let state = self.jumper.index(cell);
        let label = match self.show {
            _ if self.is_face_down(state) => "is face down".into(),
            Show::F => format!("reads {f}"),
            Show::G => format!("reads {g}"),
            _ => format!("reads {f}, {g}"),
        };
        let mut text = format!("Row {row}, column {column} {label}.");
        let is_visited = self
            .visited
            .as_ref()
            .is_some_and(|visited| visited.cells.borrow().contains(state as usize));
        let is_lit = self.map.as_ref().is_some_and(|map| map.is_lit(state));
        for (holds, words) in [
            (self.start == Some(cell), " The start."),
            (self.current() == Some(cell), " You are here."),
            (is_visited, " Visited."),
            (is_lit, " Lit."),
        ] {
            text += if holds { words } else { "" };
        }
        text.extend(self.cycle_name(state).map(|name| format!(" Cycle {name}.")));
        for (_, mark) in self.marks.iter().filter(|mark| mark.0 == cell) {
            text += match mark {
                Mark::Clash | Mark::Repeat => " Clashes.",
                Mark::Wrong => " Not this one.",
                Mark::Right => " Found.",
                Mark::Hint => " Hinted.",
                Mark::Dot => " Scouted.",
            };
        }
        text
    }

    fn cycle_name(&self, state: u32) -> Option<String> {
        let map = self.map.as_ref().filter(|map| self.show == Show::Cycles && map.distinct)?;
        Some(cycle_name(map.number(state)))
    }
}

/// A, B, … Z, Aa, Ab, …: letters, so that a cycle's name is never taken for a label.
pub fn cycle_name(number: usize) -> String {
    let letter = |first: u8, offset: usize| char::from(first + offset as u8);
    match number / 26 {
        0 => letter(b'A', number).into(),
        round => [letter(b'A', round - 1), letter(b'a', number % 26)].iter().collect(),
    }
}

impl Frame<'_> {
    pub fn draw(&self, surface: &mut dyn Surface, cache: &mut PixelCache) {
        surface.clip(Some(self.layout.grid));
        let has_detail = cells::has_detail(&self.layout);
        if has_detail {
            cells::shapes(self, surface)
        } else {
            cache.draw(self, surface)
        }
        overlay::arrows(self, surface);
        if has_detail {
            cells::digits(self, surface);
        }
        overlay::rings(self, surface);
        surface.clip(None);
        overlay::margins(self, surface);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::parse::PairText;
    use crate::draw::palette::LIGHT;
    use crate::draw::svg::Svg;

    fn drawing(f: &str, g: &str, zoom: f64) -> String {
        let jumper = Jumper::new(&PairText::new(2, f, g).pair().unwrap()).unwrap();
        let layout = Layout::new(600.0, jumper.side(), Camera { zoom, ..Camera::default() });
        let scene = Scene::new(jumper.into());
        let mut svg = Svg::new(600.0, 600.0, &|pixels| format!("{} pixels", pixels.values.len()));
        Frame { scene: &scene, layout, theme: &LIGHT, density: 1.0, flight: 1.0, cursor: None }
            .draw(&mut svg, &mut PixelCache::default());
        svg.finish()
    }

    #[test]
    fn a_small_board_shows_every_digit_and_its_margins() {
        assert_eq!(drawing("150", "90", 1.0).matches("<text").count(), 2 * 16 + 2 * 4);
    }

    #[test]
    fn a_large_board_is_pixels_until_it_is_zoomed() {
        let [far, near] = [1.0, 512.0].map(|zoom| drawing("X^12 + X + 1", "X^12 + 1", zoom));
        assert!(far.contains("<image") && far.matches("<text").count() < 40);
        assert!(!near.contains("<image") && (128..200).contains(&near.matches("<text").count()));
    }
}
