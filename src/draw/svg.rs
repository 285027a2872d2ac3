//! A surface that writes SVG.

use std::fmt::Write;

use super::palette::Colour;
use super::surface::{FONT, Pen, Pixels, Point, Rect, Segment, Surface};

pub struct Svg<'a> {
    text: String,
    opacity: f64,
    /// Turns pixels into an image's data URL. The browser has an encoder, so we ship none.
    encode: &'a dyn Fn(Pixels<'_>) -> String,
}

impl<'a> Svg<'a> {
    pub fn new(width: f64, height: f64, encode: &'a dyn Fn(Pixels<'_>) -> String) -> Self {
        let text = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{FONT}\" font-weight=\"600\" text-anchor=\"middle\">\n"
        );
        Self { text, opacity: 1.0, encode }
    }

    pub fn finish(self) -> String {
        self.text + "</svg>\n"
    }

    fn path(&mut self, path: &[Segment], paint: &str) {
        self.text += "<path d=\"";
        for segment in path {
            let _ = match *segment {
                Segment::Move((x, y)) => write!(self.text, "M{x:.1} {y:.1}"),
                Segment::Line((x, y)) => write!(self.text, "L{x:.1} {y:.1}"),
                Segment::Curve((a, b), (x, y)) => write!(self.text, "Q{a:.1} {b:.1} {x:.1} {y:.1}"),
                Segment::Circle((x, y), r) => {
                    write!(self.text, "M{x:.1} {:.1}a{r:.1} {r:.1} 0 1 0 0.01 0Z", y - r)
                }
                Segment::Close => write!(self.text, "Z"),
            };
        }
        if self.opacity < 1.0 {
            let _ = write!(self.text, "\" opacity=\"{:.2}", self.opacity);
        }
        let _ = writeln!(self.text, "\" {paint}/>");
    }
}

impl Surface for Svg<'_> {
    fn fill(&mut self, path: &[Segment], colour: Colour) {
        self.path(path, &format!("fill=\"{colour}\""));
    }

    fn stroke(&mut self, path: &[Segment], Pen { colour, width, dash }: Pen) {
        let paint = format!(
            "fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:.1}\" stroke-dasharray=\"{dash:.1}\""
        );
        self.path(path, &paint);
    }

    fn text(&mut self, text: &str, (x, y): Point, size: f64, colour: Colour) {
        let (baseline, text) = (y + 0.36 * size, text.replace('&', "&amp;").replace('<', "&lt;"));
        let _ = writeln!(
            self.text,
            "<text x=\"{x:.1}\" y=\"{baseline:.1}\" font-size=\"{size:.1}\" fill=\"{colour}\">{text}</text>"
        );
    }

    fn pixels(&mut self, pixels: Pixels<'_>, area: Rect) {
        let (place, url) = (place(area), (self.encode)(pixels));
        let _ = writeln!(
            self.text,
            "<image {place} preserveAspectRatio=\"none\" image-rendering=\"pixelated\" href=\"{url}\"/>"
        );
    }

    fn set_opacity(&mut self, opacity: f64) {
        self.opacity = opacity;
    }

    fn clip(&mut self, area: Option<Rect>) {
        let id = self.text.len();
        let _ = match area.map(place) {
            Some(place) => writeln!(
                self.text,
                "<clipPath id=\"c{id}\"><rect {place}/></clipPath><g clip-path=\"url(#c{id})\">"
            ),
            None => writeln!(self.text, "</g>"),
        };
    }
}

fn place(Rect { x, y, width, height }: Rect) -> String {
    format!("x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\"")
}
