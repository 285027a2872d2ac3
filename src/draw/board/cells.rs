//! The cells' colours, and cells that are large enough to be shapes with digits.

use super::{Frame, Layout, Scene, Show};
use crate::core::dynamics::Cell;
use crate::draw::palette::{Colour, LIGHT};
use crate::draw::surface::{Pen, Segment, Surface};

/// The least width at which a cell is split on its diagonal.
pub const SPLIT_PITCH: f64 = 7.0;
const SMALLEST_DIGITS: f64 = 7.5;

/// How far, of 256, a cell fades when it is visited, and when other cycles are lit.
pub const VISITED: u32 = 172;
pub const UNLIT: u32 = 222;

/// Shapes are slow in their thousands, so they are kept for few cells, or cells with room for digits.
pub fn has_detail(layout: &Layout) -> bool {
    layout.side <= 16 || layout.pitch >= 10.5 * f64::from(layout.side.ilog10() + 1)
}

pub fn shapes(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let Frame { scene, layout, theme, .. } = frame;
    let (gap, radius) = ((layout.pitch * 0.022).clamp(0.5, 2.0), (layout.pitch * 0.09).min(9.0));
    let is_split =
        scene.show == Show::Superposed || (scene.show == Show::Cycles && scene.map.is_none());
    let mut diagonals = Vec::new();
    for cell in in_view(frame) {
        let rect = layout.rect(cell).inset(gap);
        let state = scene.jumper.index(cell);
        let fade = fade(scene, state);
        let [upper, lower] = halves(frame, state).map(|colour| colour.towards(theme.card, fade));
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

pub fn digits(frame: &Frame<'_>, surface: &mut dyn Surface) {
    let (scene, pitch) = (frame.scene, frame.layout.pitch);
    let places = f64::from(frame.layout.side.ilog10() + 1);
    let split = (pitch * (0.72 / places).min(if pitch < 48.0 { 0.36 } else { 0.29 })).min(34.0);
    let whole = (pitch * (1.2 / places).min(0.44)).min(44.0);
    let inset = if places > 1.0 { 0.31 } else { 0.3 };
    for cell in in_view(frame) {
        let (rect, state) = (frame.layout.rect(cell), scene.jumper.index(cell));
        let (f, g) = scene.jumper.label(cell).numbers();
        let colour = if fade(scene, state) > 0 { frame.theme.muted } else { LIGHT.ink };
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
}

/// The colours of the top left and bottom right halves, before fading.
pub fn halves(frame: &Frame<'_>, state: u32) -> [Colour; 2] {
    let (scene, side) = (frame.scene, frame.layout.side);
    if scene.is_face_down(state) {
        return [
            frame.theme.bar.towards(frame.theme.card, 90),
            frame.theme.bar.towards(frame.theme.card, 50),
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
        _ if frame.layout.pitch < SPLIT_PITCH => {
            [f.towards(LIGHT.ink, (next / side * 100 / side) as u32); 2]
        }
        _ => [f, g],
    }
}

fn in_view(frame: &Frame<'_>) -> impl Iterator<Item = Cell> + use<> {
    let columns = frame.layout.columns();
    frame.layout.rows().flat_map(move |row| columns.clone().map(move |column| Cell { row, column }))
}

fn fade(scene: &Scene, state: u32) -> u32 {
    match (&scene.map, &scene.visited) {
        (Some(map), _) if map.lit.is_some() => UNLIT * u32::from(!map.is_lit(state)),
        _ if scene.current() == Some(scene.jumper.cell(state)) => 0,
        (_, Some(visited)) => VISITED * u32::from(visited.cells.borrow().contains(state as usize)),
        _ => 0,
    }
}
