//! The cells' colours, and cells that are large enough to be tiles with digits.

use super::{Frame, Scene, Show, whole_loop};
use crate::core::dynamics::{Bits, Cell};
use crate::draw::palette::{Colour, Theme};
use crate::draw::surface::Surface;
use crate::draw::tile::{self, SMALLEST_DIGITS};

/// How far, of 256, a cell fades when others matter more. Its digits stay as easy to read.
const FADED: u32 = 168;

/// The least width of a cell whose diagonal is drawn as a line.
const RULED_PITCH: f64 = 26.0;

pub fn shape(frame: &Frame<'_>, surface: &mut dyn Surface, cell: Cell, is_faded: bool) {
    let Frame { scene, layout, theme, .. } = frame;
    let rect = tile::within(layout.rect(cell));
    let colours = faded_halves(frame, scene.jumper.index(cell), is_faded);
    tile::shape(surface, rect, rect.width * tile::CORNER, colours);
    if scene.is_split() && layout.pitch > RULED_PITCH {
        tile::hairline(surface, rect, theme);
    }
}

pub fn digits(frame: &Frame<'_>, surface: &mut dyn Surface, cell: Cell, is_faded: bool) {
    let Frame { scene, theme, .. } = frame;
    let (rect, state) = (tile::within(frame.layout.rect(cell)), scene.jumper.index(cell));
    let (label, width, places) = (scene.jumper.label(cell), rect.width, frame.layout.places());
    let (f, g) = label.numbers();
    let colour = match is_faded {
        true => theme.muted.towards(theme.ink, 110),
        false => halves(scene, theme, state)[0].ink(),
    };
    let split = tile::digit_size(width, places);
    let whole = (width * (1.2 / places).min(0.46)).min(44.0);
    let mut put = |text: &str, down, size| {
        if size >= SMALLEST_DIGITS && !text.is_empty() {
            surface.text(text, rect.at(0.5, down), size, colour);
        }
    };
    match (scene.show, scene.cycle_name(state)) {
        _ if scene.is_face_down(state) => {}
        (Show::F, _) => put(&f.to_string(), 0.5, whole),
        (Show::G, _) => put(&g.to_string(), 0.5, whole),
        // A loop's numbers lie over these, and should be the first thing that is read.
        (_, name) if whole_loop::has_discs(frame) => {
            put(&name.unwrap_or_default(), 0.5, (width * 0.36).min(15.0))
        }
        (_, Some(name)) if split * 0.8 < 10.0 => put(&name, 0.5, width * 0.44),
        (_, Some(name)) => {
            put(&name, 0.35, (width * 0.32).min(34.0));
            put(&format!("{f}, {g}"), 0.72, split * 0.75);
        }
        (_, None) => tile::label(surface, rect, label, split, colour),
    }
}

/// The colours of the top left and bottom right halves, before fading.
pub fn halves(scene: &Scene, theme: &Theme, state: u32) -> [Colour; 2] {
    if scene.is_face_down(state) {
        return [theme.bar.towards(theme.card, 90), theme.bar.towards(theme.card, 50)];
    }
    if let Some(map) = &scene.map
        && (scene.show == Show::Cycles || (scene.tints_lit && scene.is_lit(state) == Some(true)))
    {
        return [Colour::cycle(map.number(state)); 2];
    }
    let (next, side) = (scene.jumper.jump(state) as usize, scene.jumper.side());
    let (f, g) = (Colour::symbol(next % side, side), Colour::symbol(next / side, side));
    match scene.show {
        Show::F => [f, f],
        Show::G => [g, g],
        _ => [f, g],
    }
}

pub fn faded_halves(frame: &Frame<'_>, state: u32, is_faded: bool) -> [Colour; 2] {
    let fade = if is_faded { FADED } else { 0 };
    halves(frame.scene, frame.theme, state).map(|colour| colour.towards(frame.theme.card, fade))
}

/// What stays strong is the lit cycles, or else the loop, the path so far, or the marked cells.
pub fn is_faded(scene: &Scene, on_loop: Option<&Bits>, state: u32) -> bool {
    let cell = scene.jumper.cell(state);
    let is_marked = scene.marks.iter().any(|mark| mark.0 == cell);
    match (scene.is_lit(state), on_loop) {
        (Some(is_lit), _) => !is_lit,
        _ if is_marked || scene.show == Show::Cycles => false,
        (_, Some(cells)) => !cells.contains(state as usize),
        _ if scene.trail.len() > 1 => !scene.is_visited(state) && scene.current() != Some(cell),
        _ => scene.marks.iter().any(|mark| mark.1 == super::Mark::Clash),
    }
}
