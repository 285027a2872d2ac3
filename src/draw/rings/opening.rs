//! The move between board and rings, in which every cell travels to its place.

use super::RingFrame;
use crate::draw::board::Frame;
use crate::draw::palette::Colour;
use crate::draw::surface::{Pixels, Point, Rect, Surface, between};
use crate::draw::tile;

/// Up to this many cells travel as tiles with their labels. More are painted as pixels, which is far quicker.
const MOST_TILES: usize = 100;
/// On a board with more cells on a side, one cell travels for each small square of them.
const MOST_TRAVELLERS_ACROSS: usize = 128;
/// The share of the move by which a ring's last cell leaves after its first, so that it is seen being threaded.
const STAGGER: f64 = 0.35;
/// The rings' numbers fade in over this last share of the move.
const NUMBERS_APPEAR: f64 = 0.2;

/// Every cell's journey, worked out once for the whole move.
pub struct Opening {
    journeys: Box<[Journey]>,
    /// The width of the square picture, in whole pixels.
    size: usize,
    pixels: Box<[u32]>,
}

struct Journey {
    state: u32,
    /// The share of the move that passes before it leaves.
    delay: f64,
    /// Each of these on the board, and then on the ring.
    centre: [Point; 2],
    width: [f64; 2],
    colours: [[Colour; 2]; 2],
}

impl Opening {
    pub fn new(board: &Frame<'_>, rings: &RingFrame<'_>) -> Self {
        let (colouring, layout) = (board.colouring(), &board.layout);
        let (jumper, mut journeys) = (&board.scene.jumper, Vec::new());
        // The longest ring comes first, so that the few cells of short ones travel on top.
        for (index, ring) in rings.view.rings.rings.iter().enumerate() {
            // The cells of a short ring are seen one by one, so none of them may be missing.
            let stride = match rings.has_dots(index) {
                true => 1,
                false => jumper.side().div_ceil(MOST_TRAVELLERS_ACROSS) as u64,
            };
            let width = [layout.pitch * 0.95 * stride as f64, rings.thickness(index)];
            let length = ring.length as usize;
            for (i, &state) in ring.states.iter().enumerate() {
                let cell = jumper.cell(state);
                if cell.row % stride != 0 || cell.column % stride != 0 {
                    continue;
                }
                let (turn, middle) = ((i % length) as f64 / length as f64, stride as f64 / 2.0);
                let on_board = layout.rect(cell).at(middle, middle);
                journeys.push(Journey {
                    state,
                    delay: STAGGER * turn,
                    centre: [on_board, rings.layout.point(ring.point(turn))],
                    width,
                    colours: [colouring(state), [rings.colour(index); 2]],
                });
            }
        }
        let size = (layout.grid.x + layout.grid.width).ceil() as usize;
        let pixels = vec![0; if journeys.len() > MOST_TILES { size * size } else { 0 }].into();
        Self { journeys: journeys.into(), size, pixels }
    }

    /// `share` runs from 0, the board, to 1, the rings.
    pub fn draw(&mut self, rings: &RingFrame<'_>, share: f64, surface: &mut dyn Surface) {
        if self.journeys.len() > MOST_TILES {
            self.paint(share);
            let area = Rect::square(0.0, 0.0, self.size as f64);
            surface.pixels(Pixels { width: self.size, values: &self.pixels }, area);
        } else {
            self.tiles(rings, share, surface);
        }
        if share > 1.0 - NUMBERS_APPEAR {
            surface.set_opacity(1.0 - (1.0 - share) / NUMBERS_APPEAR);
            for index in 0..rings.view.rings.rings.len() {
                rings.middle(surface, index);
            }
            surface.set_opacity(1.0);
        }
    }

    fn tiles(&self, rings: &RingFrame<'_>, share: f64, surface: &mut dyn Surface) {
        for journey in &self.journeys {
            let gone = journey.gone(share);
            let rect = Rect::around(
                between(journey.centre[0], journey.centre[1], gone),
                journey.width(gone),
            );
            let colours = [journey.colour(0, gone), journey.colour(1, gone)];
            let corner = tile::CORNER + (0.5 - tile::CORNER) * gone;
            tile::shape(surface, rect, rect.width * corner, colours);
            rings.label(surface, rect, journey.state, colours[0]);
        }
    }

    /// Each cell as a square of pixels, split on its diagonal. Plain loops, for the reason that `Jumper::jump` gives.
    fn paint(&mut self, share: f64) {
        self.pixels.fill(0);
        let (size, mut i) = (self.size, 0);
        while i < self.journeys.len() {
            let journey = &self.journeys[i];
            i += 1;
            let gone = journey.gone(share);
            let (width, [from, to]) = (journey.width(gone), journey.centre);
            // A cast to an unsigned number stops at 0, which keeps a square within the left and the top.
            let left = (from.0 + (to.0 - from.0) * gone - width / 2.0 + 0.5) as usize;
            let top = (from.1 + (to.1 - from.1) * gone - width / 2.0 + 0.5) as usize;
            let side = (width + 0.5) as usize;
            let halves = [journey.colour(0, gone).pixel(), journey.colour(1, gone).pixel()];
            if left + side > size || top + side > size {
                continue;
            }
            let mut y = 0;
            while y < side {
                let (first, mut x) = ((top + y) * size + left, 0);
                while x < side {
                    self.pixels[first + x] = halves[(x + y >= side) as usize];
                    x += 1;
                }
                y += 1;
            }
        }
    }
}

impl Journey {
    /// The share of its way that it has come, setting off and arriving gently.
    #[inline(always)]
    fn gone(&self, share: f64) -> f64 {
        match (share - self.delay) / (1.0 - STAGGER) {
            ..=0.0 => 0.0,
            1.0.. => 1.0,
            time => time * time * (3.0 - 2.0 * time),
        }
    }

    /// It shrinks early, so that the cells do not hide each other on the way.
    #[inline(always)]
    fn width(&self, gone: f64) -> f64 {
        self.width[1] + (self.width[0] - self.width[1]) * (1.0 - gone) * (1.0 - gone)
    }

    #[inline(always)]
    fn colour(&self, half: usize, gone: f64) -> Colour {
        self.colours[0][half].towards(self.colours[1][half], (gone * 256.0) as u32)
    }
}
