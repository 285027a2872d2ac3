//! The few drawing operations that the board needs. A canvas and an SVG file each provide them.

use super::palette::Colour;

pub const FONT: &str = "system-ui, -apple-system, 'Segoe UI', Roboto, Inter, sans-serif";

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A quadratic curve: its control point, then its end.
    Curve(Point, Point),
    /// A whole circle: its centre and radius.
    Circle(Point, f64),
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    /// The length of dashes and gaps; 0 for a solid line.
    pub dash: f64,
}

/// Rows of pixels, each with its bytes in memory as red, green, blue and alpha.
pub struct Pixels<'a> {
    pub width: usize,
    pub values: &'a [u32],
}

pub trait Surface {
    fn fill(&mut self, path: &[Segment], colour: Colour);
    fn stroke(&mut self, path: &[Segment], pen: Pen);
    /// Centred on `at`.
    fn text(&mut self, text: &str, at: Point, size: f64, colour: Colour);
    /// Stretched over `area`, without smoothing.
    fn pixels(&mut self, pixels: Pixels<'_>, area: Rect);
    fn set_opacity(&mut self, opacity: f64);
    /// Confines drawing to an area, or for `None` ends that again.
    fn clip(&mut self, area: Option<Rect>);
}

impl Pen {
    pub fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: 0.0 }
    }
}

impl Rect {
    pub fn square(x: f64, y: f64, size: f64) -> Self {
        Self { x, y, width: size, height: size }
    }

    /// The point at these fractions of the width and height.
    pub fn at(self, across: f64, down: f64) -> Point {
        (self.x + across * self.width, self.y + down * self.height)
    }

    pub fn inset(self, by: f64) -> Self {
        Self {
            x: self.x + by,
            y: self.y + by,
            width: self.width - 2.0 * by,
            height: self.height - 2.0 * by,
        }
    }

    pub fn rounded(self, radius: f64) -> [Segment; 9] {
        let ((left, top), (right, bottom)) = (self.at(0.0, 0.0), self.at(1.0, 1.0));
        [
            Segment::Move((left + radius, top)),
            Segment::Line((right - radius, top)),
            Segment::Curve((right, top), (right, top + radius)),
            Segment::Line((right, bottom - radius)),
            Segment::Curve((right, bottom), (right - radius, bottom)),
            Segment::Line((left + radius, bottom)),
            Segment::Curve((left, bottom), (left, bottom - radius)),
            Segment::Line((left, top + radius)),
            Segment::Curve((left, top), (left + radius, top)),
        ]
    }
}
