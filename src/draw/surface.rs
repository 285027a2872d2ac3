//! The few drawing operations that every picture is made of. A canvas, SVG and TikZ each provide them.

use super::palette::Colour;

pub const FONT: &str = "Figtree, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif";

/// The width of a digit, as a share of the font's size. It is enough for the widest usual font.
pub const DIGIT_WIDTH: f64 = 0.66;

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

#[derive(Clone, Copy, Debug)]
pub struct Font {
    pub size: f64,
    pub colour: Colour,
    pub align: Align,
    pub bold: bool,
}

/// Which part of a line of text lies at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// Rows of pixels, each with its bytes in memory as red, green, blue and alpha.
pub struct Pixels<'a> {
    pub width: usize,
    pub values: &'a [u32],
}

pub trait Surface {
    fn fill(&mut self, path: &[Segment], colour: Colour);
    fn stroke(&mut self, path: &[Segment], pen: Pen);
    /// One line, with `at` half way up its digits.
    fn write(&mut self, text: &str, at: Point, font: Font);
    /// Stretched over `area`, without smoothing.
    fn pixels(&mut self, pixels: Pixels<'_>, area: Rect);
    fn set_opacity(&mut self, opacity: f64);
    /// Confines drawing to an area, or for `None` ends that again.
    fn clip(&mut self, area: Option<Rect>);

    /// Bold, and centred on `at`.
    fn text(&mut self, text: &str, at: Point, size: f64, colour: Colour) {
        self.write(text, at, Font { size, colour, align: Align::Centre, bold: true });
    }

    /// Turns to a layer that a screen keeps from one frame to the next. Returns whether it still
    /// holds its last drawing, which it does only if asked to `keep` it. A file has no layers.
    fn begin_layer(&mut self, _layer: Layer, _keep: bool) -> bool {
        false
    }

    /// Empties part of a layer that was kept.
    fn erase(&mut self, _area: Rect) {}

    /// Lays the layer over the picture, and turns back to that.
    fn end_layer(&mut self) {}
}

/// What is slow to draw and seldom changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Tiles,
    Digits,
    Rings,
}

impl Font {
    /// Where the line of text stands, given the height of its middle.
    pub fn baseline(self, middle: f64) -> f64 {
        middle + 0.36 * self.size
    }
}

/// The point `share` of the way from `a` to `b`.
pub fn between(a: Point, b: Point, share: f64) -> Point {
    (a.0 + (b.0 - a.0) * share, a.1 + (b.1 - a.1) * share)
}

pub fn distance(a: Point, b: Point) -> f64 {
    ((a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)).sqrt()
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

    /// The square of this size about `centre`.
    pub fn around((x, y): Point, size: f64) -> Self {
        Self::square(x - size / 2.0, y - size / 2.0, size)
    }

    pub fn overlaps(self, other: Self) -> bool {
        (self.x < other.x + other.width && other.x < self.x + self.width)
            && (self.y < other.y + other.height && other.y < self.y + self.height)
    }

    pub fn outline(self) -> [Segment; 5] {
        [
            Segment::Move(self.at(0.0, 0.0)),
            Segment::Line(self.at(1.0, 0.0)),
            Segment::Line(self.at(1.0, 1.0)),
            Segment::Line(self.at(0.0, 1.0)),
            Segment::Close,
        ]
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
