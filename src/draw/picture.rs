//! A finished picture, for a paper: one drawing, written as SVG, TikZ or pixels.

use super::palette::LIGHT;
use super::surface::{Align, Font, Pixels, Point, Rect, Surface};
use super::svg::Svg;
use super::tikz::Tikz;
use crate::text::words::shortened;

/// At this width, text of size 12 prints at about 7 points in a column of 12 cm.
pub const PAPER_WIDTH: f64 = 560.0;

const PADDING: f64 = 8.0;
const CAPTION_SIZE: f64 = 11.5;
const CAPTION_LINE: f64 = 16.0;
/// The mean width of a caption's characters, most of which may be digits.
const CAPTION_LETTER: f64 = 7.2;
/// The most characters of one paragraph of a caption. A rule's code can have thousands.
const LONGEST_PARAGRAPH: usize = 1200;

type Paint = Box<dyn Fn(&mut dyn Surface)>;

pub struct Picture {
    pub size: Point,
    paint: Paint,
}

impl Picture {
    pub fn new(size: Point, paint: impl Fn(&mut dyn Surface) + 'static) -> Self {
        Self { size, paint: Box::new(paint) }
    }

    /// With these paragraphs printed under it.
    pub fn captioned(self, caption: &[String]) -> Self {
        let (width, height) = self.size;
        let lines = wrap(caption, ((width - 2.0 * PADDING) / CAPTION_LETTER) as usize);
        let font =
            Font { size: CAPTION_SIZE, colour: LIGHT.muted, align: Align::Left, bold: false };
        let middle = move |line: usize| height + (line + 1) as f64 * CAPTION_LINE;
        Self::new((width, middle(lines.len())), move |surface| {
            (self.paint)(surface);
            for (i, line) in lines.iter().enumerate() {
                surface.write(line, (PADDING, middle(i)), font);
            }
        })
    }

    /// On white.
    pub fn draw(&self, surface: &mut dyn Surface) {
        let (width, height) = self.size;
        surface.fill(&Rect { x: 0.0, y: 0.0, width, height }.outline(), LIGHT.card);
        (self.paint)(surface);
    }

    /// `notes` go into the file unseen, so that even a picture with no caption says what it is of.
    pub fn svg(&self, notes: &[String], encode: &dyn Fn(Pixels<'_>) -> String) -> String {
        let mut svg = Svg::new(self.size, notes, encode);
        self.draw(&mut svg);
        svg.finish()
    }

    pub fn tikz(&self, notes: &[String]) -> String {
        let mut tikz = Tikz::new(self.size, notes);
        self.draw(&mut tikz);
        tikz.finish()
    }
}

/// Lines of at most `limit` characters. Only a word that is longer than that is broken.
fn wrap(paragraphs: &[String], limit: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in paragraphs {
        let mut line = String::new();
        for word in shortened(paragraph, LONGEST_PARAGRAPH).split_whitespace() {
            for piece in word.chars().collect::<Vec<_>>().chunks(limit) {
                if line.chars().count() + piece.len() > limit {
                    lines.push(std::mem::take(&mut line));
                }
                line.extend(piece);
                line.push(' ');
            }
        }
        lines.push(line);
    }
    lines
}
