//! A surface that writes SVG.

use std::fmt::Write;

use super::palette::Colour;
use super::surface::{Align, FONT, Font, Pen, Pixels, Point, Rect, Segment, Surface};

pub struct Svg<'a> {
    text: String,
    opacity: f64,
    /// Turns pixels into an image's data URL. The browser has an encoder, so the page ships none.
    encode: &'a dyn Fn(Pixels<'_>) -> String,
}

impl<'a> Svg<'a> {
    /// `notes` say what the picture is of, and are not shown.
    pub fn new(
        (width, height): Point,
        notes: &[String],
        encode: &'a dyn Fn(Pixels<'_>) -> String,
    ) -> Self {
        let text = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{FONT}\" font-weight=\"700\" \
             text-anchor=\"middle\" stroke-linejoin=\"round\">\n<desc>{}</desc>\n",
            escape(&notes.join("\n"))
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
                    // Two halves, as one arc cannot end where it began.
                    let half = format!("A{r:.2} {r:.2} 0 0 0 {x:.2}");
                    write!(self.text, "M{x:.2} {0:.2}{half} {1:.2}{half} {0:.2}Z", y - r, y + r)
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

    fn write(&mut self, text: &str, (x, y): Point, font: Font) {
        let (baseline, text, Font { size, colour, .. }) = (font.baseline(y), escape(text), font);
        let anchor = match font.align {
            Align::Left => " text-anchor=\"start\"",
            Align::Centre => "",
            Align::Right => " text-anchor=\"end\"",
        };
        let weight = if font.bold { "" } else { " font-weight=\"400\"" };
        let _ = writeln!(
            self.text,
            "<text x=\"{x:.1}\" y=\"{baseline:.1}\" font-size=\"{size:.1}\" fill=\"{colour}\"{anchor}{weight}>{text}</text>"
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

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn place(Rect { x, y, width, height }: Rect) -> String {
    format!("x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\"")
}
