//! The cells' colours, and cells that are large enough to be tiles with digits.

use super::{Frame, Scene, Show, whole_loop};
use crate::core::dynamics::{Bits, Cell};
use crate::draw::palette::{Colour, LIGHT, Theme};
use crate::draw::surface::{Pen, Rect, Segment, Surface};

pub const SMALLEST_DIGITS: f64 = 7.5;

/// How far, of 256, a cell fades: when it is visited, when it is off the loop that is drawn, and
/// when other cycles are lit.
const VISITED: u32 = 172;
const OFF_LOOP: u32 = 190;
const UNLIT: u32 = 222;

/// The least width of a cell whose diagonal is drawn as a line.
const RULED_PITCH: f64 = 26.0;

/// A rounded square, split on its diagonal.
pub fn tile(surface: &mut dyn Surface, rect: Rect, radius: f64, [upper, lower]: [Colour; 2]) {
    let outline = rect.rounded(radius);
    surface.fill(&outline, upper);
    if lower != upper {
        let [high, low] = diagonal(rect, radius);
        let side = Segment::Line((rect.x + rect.width, rect.y + radius));
        let bottom = Segment::Line((rect.x + radius, rect.y + rect.height));
        surface.fill(&[high, side, outline[3], outline[4], bottom, low], lower);
    }
}

fn diagonal(rect: Rect, radius: f64) -> [Segment; 2] {
    // A rounded corner's curve passes a quarter of its radius inside the corner.
    let ends = rect.inset(radius / 4.0);
    [Segment::Move(ends.at(1.0, 0.0)), Segment::Line(ends.at(0.0, 1.0))]
}

pub fn shape(frame: &Frame<'_>, surface: &mut dyn Surface, cell: Cell, fade: u32) {
    let Frame { scene, layout, theme, .. } = frame;
    let (gap, radius) = ((layout.pitch * 0.022).clamp(0.5, 2.0), (layout.pitch * 0.09).min(9.0));
    let rect = layout.rect(cell).inset(gap);
    tile(surface, rect, radius, faded_halves(frame, scene.jumper.index(cell), fade));
    let is_split =
        scene.show == Show::Superposed || (scene.show == Show::Cycles && scene.map.is_none());
    if is_split && layout.pitch > RULED_PITCH {
        surface.set_opacity(0.75);
        surface.stroke(&diagonal(rect, radius), Pen::solid(theme.card, 1.0));
        surface.set_opacity(1.0);
    }
}

pub fn digits(frame: &Frame<'_>, surface: &mut dyn Surface, cell: Cell, fade: u32) {
    let (scene, pitch, places) = (frame.scene, frame.layout.pitch, frame.places());
    let (rect, state) = (frame.layout.rect(cell), scene.jumper.index(cell));
    let (f, g) = scene.jumper.label(cell).numbers();
    let colour = match scene.show {
        _ if fade > 0 => frame.theme.muted,
        Show::Cycles => halves(scene, frame.theme, state)[0].ink(),
        _ => LIGHT.ink,
    };
    let split = (pitch * (0.72 / places).min(if pitch < 48.0 { 0.36 } else { 0.29 })).min(34.0);
    let whole = (pitch * (1.2 / places).min(0.44)).min(44.0);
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
            put(&name.filter(|_| fade > 0).unwrap_or_default(), 0.5, (pitch * 0.3).min(15.0))
        }
        (_, Some(name)) if split * 0.8 < 10.0 => put(&name, 0.5, pitch * 0.42),
        (_, Some(name)) => {
            put(&name, 0.35, (pitch * 0.32).min(34.0));
            put(&format!("{f}, {g}"), 0.72, split * 0.75);
        }
        (_, None) => split_digits(surface, rect, (f, g), split, colour),
    }
}

/// A label's two symbols, one in each half of `rect`.
pub fn split_digits(
    surface: &mut dyn Surface,
    rect: Rect,
    (f, g): (u128, u128),
    size: f64,
    colour: Colour,
) {
    if size >= SMALLEST_DIGITS {
        surface.text(&f.to_string(), rect.at(0.305, 0.29), size, colour);
        surface.text(&g.to_string(), rect.at(0.695, 0.72), size, colour);
    }
}

/// The colours of the top left and bottom right halves, before fading.
pub fn halves(scene: &Scene, theme: &Theme, state: u32) -> [Colour; 2] {
    if scene.is_face_down(state) {
        return [theme.bar.towards(theme.card, 90), theme.bar.towards(theme.card, 50)];
    }
    if let (Show::Cycles, Some(map)) = (scene.show, &scene.map) {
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

pub fn faded_halves(frame: &Frame<'_>, state: u32, fade: u32) -> [Colour; 2] {
    halves(frame.scene, frame.theme, state).map(|colour| colour.towards(frame.theme.card, fade))
}

pub fn fade(scene: &Scene, on_loop: Option<&Bits>, state: u32) -> u32 {
    match (&scene.map, on_loop) {
        (Some(map), _) if map.lit.is_some() => UNLIT * u32::from(!map.is_lit(state)),
        (_, Some(cells)) => OFF_LOOP * u32::from(!cells.contains(state as usize)),
        _ if scene.is_visited(state) && scene.current() != Some(scene.jumper.cell(state)) => {
            VISITED
        }
        _ => 0,
    }
}
