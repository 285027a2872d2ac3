//! Puts one frame of the board, the rings or the move between them on the canvas.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;

use super::subject::{Place, Subject};
use crate::draw::board::{Cache, Camera, Frame, Layout};
use crate::draw::palette::Theme;
use crate::draw::rings::{Opening, RingCache, RingFrame, RingView};
use crate::web::platform::canvas::{Canvas, Layers};

/// All that one frame depends on.
#[derive(Clone, PartialEq)]
pub struct Shot {
    pub subject: Subject,
    pub layout: Layout,
    /// The canvas's width, and the device pixels to each unit of that.
    pub size: (f64, f64),
    pub theme: Theme,
    pub flight: f64,
    pub opening: Option<(RingView, f64)>,
    pub cursor: Option<Place>,
    /// See `use_restored`.
    pub restored: u32,
}

/// What is kept from one frame to the next.
#[derive(Default)]
pub struct Painter {
    restored: u32,
    layers: Rc<Layers>,
    board: Cache,
    rings: RingCache,
    /// With the layout of the rings that it leads to.
    opening: Option<(Opening, Layout)>,
}

impl Painter {
    pub fn paint(&mut self, canvas: &HtmlCanvasElement, shot: &Shot) -> Option<()> {
        let Shot { layout, size: (size, density), flight, restored, .. } = *shot;
        if self.restored != restored {
            *self = Self { restored, ..Self::default() };
        }
        let surface = &mut Canvas::new(canvas, (size, size / shot.subject.aspect()), density)?
            .with_layers(self.layers.clone());
        let (scene, theme) = (shot.subject.scene.as_ref(), &shot.theme);
        let (cell, seat) = match shot.cursor {
            Some(Place::Cell(cell)) => (Some(cell), None),
            Some(Place::Seat(seat)) => (None, Some(seat)),
            None => (None, None),
        };
        let board = |layout| Some(Frame { scene: scene?, layout, theme, flight, cursor: cell });
        let rings = |view, layout| RingFrame { view, scene, layout, theme, flight, cursor: seat };
        let kept = self.opening.take();
        match (&shot.opening, &shot.subject.rings) {
            (Some((view, share)), _) => {
                let rings = rings(view, view.rings.layout(size, Camera::default()));
                let board = board(Layout::new(size, shot.subject.side(), Camera::default()))?;
                let kept = kept.filter(|kept| kept.1 == rings.layout);
                let mut opening = kept.map_or_else(|| Opening::new(&board, &rings), |kept| kept.0);
                opening.draw(&rings, *share, surface);
                self.opening = Some((opening, rings.layout));
            }
            (None, Some(view)) => rings(view, layout).draw(surface, &mut self.rings),
            (None, None) => board(layout)?.draw(surface, &mut self.board),
        }
        Some(())
    }
}
