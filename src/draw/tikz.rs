//! A surface that writes a TikZ picture, to `\input` into a LaTeX document.

use std::fmt::Write;

use super::palette::Colour;
use super::surface::{Align, Font, Pen, Pixels, Point, Rect, Segment, Surface, between};

/// The width of every picture in centimetres, which leaves a hair to spare in a column of 12.
pub const WIDTH: f64 = 11.9;
const POINTS_PER_CM: f64 = 28.4528;
const PDF_POINTS_PER_POINT: f64 = 72.0 / 72.27;
/// Up to this many pixels are drawn as rectangles. More would soon fill TeX's memory.
const MOST_RECTANGLES: usize = 64 * 64;

pub struct Tikz {
    text: String,
    /// TeX points to one unit of the picture.
    unit: f64,
    colour: Option<Colour>,
    opacity: f64,
}

/// The comments that open a TikZ file: what it shows, and how to use it.
pub fn preamble(notes: &[String]) -> String {
    let mut text = String::new();
    for note in notes {
        let _ = writeln!(text, "% {}", note.replace(['\n', '\r'], " "));
    }
    text + "% Load the tikz package, and \\input this file. It fits a column of 12 cm.\n"
}

impl Tikz {
    pub fn new((width, height): Point, notes: &[String]) -> Self {
        let (mut text, unit) = (preamble(notes), WIDTH * POINTS_PER_CM / width);
        let _ = writeln!(
            text,
            "\\begin{{tikzpicture}}[x={unit:.4}pt,y=-{unit:.4}pt,line join=round,inner sep=0,outer sep=0,\
             font=\\sffamily\\fontsize{{10}}{{10}}\\selectfont]\n\
             \\useasboundingbox (0,0) rectangle ({width},{height});"
        );
        Self { text, unit, colour: None, opacity: 1.0 }
    }

    pub fn finish(self) -> String {
        self.text + "\\end{tikzpicture}%\n"
    }

    /// Opens a command and its options, which the caller goes on with.
    fn begin(&mut self, command: &str, colour: Colour) {
        if self.colour.replace(colour) != Some(colour) {
            let Colour([red, green, blue]) = colour;
            let _ = writeln!(self.text, "\\definecolor{{oca}}{{RGB}}{{{red},{green},{blue}}}");
        }
        let _ = write!(self.text, "\\{command}[oca");
        if self.opacity < 1.0 {
            let _ = write!(self.text, ",opacity={:.2}", self.opacity);
        }
    }

    fn path(&mut self, path: &[Segment]) {
        self.text += "]";
        let mut last = (0.0, 0.0);
        for (i, segment) in path.iter().enumerate() {
            // TeX reads a line at a time, into a buffer of limited size.
            self.text += if i % 10 == 9 { "\n" } else { " " };
            self.text += &match *segment {
                Segment::Move(to) => point(to),
                Segment::Line(to) => format!("-- {}", point(to)),
                Segment::Curve(control, to) => {
                    // The cubic curve that equals a quadratic one.
                    let [a, b] = [last, to].map(|end| point(between(end, control, 2.0 / 3.0)));
                    format!(".. controls {a} and {b} .. {}", point(to))
                }
                Segment::Circle(centre, radius) => {
                    format!("{} circle[radius={:.2}pt]", point(centre), radius * self.unit)
                }
                Segment::Close => "-- cycle".into(),
            };
            if let Segment::Move(to) | Segment::Line(to) | Segment::Curve(_, to) = *segment {
                last = to;
            }
        }
        self.text += ";\n";
    }

    /// One rectangle for each run of equal pixels.
    fn rectangles(&mut self, Pixels { width, values }: Pixels<'_>, area: Rect) {
        let rows = values.len() / width;
        let corner = |x: usize, y: usize| area.at(x as f64 / width as f64, y as f64 / rows as f64);
        for (y, row) in values.chunks(width).enumerate() {
            let mut x = 0;
            for run in row.chunk_by(|a, b| a == b) {
                let (from, to) = (corner(x, y), corner(x + run.len(), y + 1));
                self.begin("fill", Colour::of_pixel(run[0]));
                let _ = writeln!(self.text, "] {} rectangle {};", point(from), point(to));
                x += run.len();
            }
        }
    }

    /// An inline image in PDF's own syntax (ISO 32000-1, section 8.9.7), so that it needs no second file.
    fn image(&mut self, Pixels { width, values }: Pixels<'_>, area: Rect) {
        let (palette, indices) = indexed(values);
        let (across, down) = (area.width * self.unit, area.height * self.unit);
        let _ = writeln!(
            self.text,
            "% This image needs pdfLaTeX, LuaLaTeX or XeLaTeX.\n\
             \\pgftext[left,base,at=\\pgfpointxy{{{:.1}}}{{{:.1}}}]{{\\csname pgfsys@invoke\\endcsname{{\
             q {:.2} 0 0 {:.2} 0 0 cm BI /W {width} /H {} /BPC 8 /F /AHx /CS [/I /RGB {} <",
            area.x,
            area.y + area.height,
            across * PDF_POINTS_PER_POINT,
            down * PDF_POINTS_PER_POINT,
            values.len() / width,
            palette.len() - 1
        );
        let colours: Vec<u8> =
            palette.iter().flat_map(|&pixel| Colour::of_pixel(pixel).0).collect();
        self.hexadecimal(&colours);
        self.text += ">] ID\n";
        self.hexadecimal(&indices);
        self.text += "> EI Q}}\n";
    }

    fn hexadecimal(&mut self, bytes: &[u8]) {
        for line in bytes.chunks(64) {
            for byte in line {
                self.text.push(b"0123456789ABCDEF"[usize::from(byte / 16)].into());
                self.text.push(b"0123456789ABCDEF"[usize::from(byte % 16)].into());
            }
            self.text.push('\n');
        }
    }
}

impl Surface for Tikz {
    fn fill(&mut self, path: &[Segment], colour: Colour) {
        self.begin("fill", colour);
        self.path(path);
    }

    fn stroke(&mut self, path: &[Segment], pen: Pen) {
        self.begin("draw", pen.colour);
        let _ = write!(self.text, ",line width={:.2}pt", pen.width * self.unit);
        if pen.dash > 0.0 {
            let _ =
                write!(self.text, ",dash pattern=on {0:.2}pt off {0:.2}pt", pen.dash * self.unit);
        }
        self.path(path);
    }

    fn write(&mut self, text: &str, (x, y): Point, font: Font) {
        self.begin("node", font.colour);
        let side = match font.align {
            Align::Left => " west",
            Align::Centre => "",
            Align::Right => " east",
        };
        // Scaled from 10 points, since the default fonts come in only a few sizes.
        let _ = writeln!(
            self.text,
            ",anchor=base{side},scale={:.2}] at {} {{{}{}}};",
            font.size * self.unit / 10.0,
            point((x, font.baseline(y))),
            if font.bold { "\\bfseries " } else { "" },
            escape(text)
        );
    }

    fn pixels(&mut self, pixels: Pixels<'_>, area: Rect) {
        if pixels.values.len() <= MOST_RECTANGLES {
            self.rectangles(pixels, area)
        } else {
            self.image(pixels, area)
        }
    }

    fn set_opacity(&mut self, opacity: f64) {
        self.opacity = opacity;
    }

    fn clip(&mut self, area: Option<Rect>) {
        // A colour that is defined within a scope ends with it.
        self.colour = None;
        let _ = match area.map(|area| (point(area.at(0.0, 0.0)), point(area.at(1.0, 1.0)))) {
            Some((from, to)) => {
                writeln!(self.text, "\\begin{{scope}}\\clip {from} rectangle {to};")
            }
            None => writeln!(self.text, "\\end{{scope}}"),
        };
    }
}

fn point((x, y): Point) -> String {
    format!("({x:.1},{y:.1})")
}

/// A palette, and each pixel's place in it. Too many colours are rounded until they fit.
fn indexed(values: &[u32]) -> (Vec<u32>, Vec<u8>) {
    // With six bits rounded off each of four bytes, at most 256 values are left.
    (0..=6).find_map(|bits| indexed_without(values, bits)).unwrap_or_default()
}

fn indexed_without(values: &[u32], bits: u32) -> Option<(Vec<u32>, Vec<u8>)> {
    let mask = u32::from_ne_bytes([u8::MAX << bits; 4]);
    let (mut palette, mut indices) = (Vec::new(), Vec::with_capacity(values.len()));
    // (rounded pixel, index), by rising pixel. The first pixel that rounds to one stands for the rest.
    let mut known: Vec<(u32, u8)> = Vec::new();
    for &pixel in values {
        let at = known.partition_point(|entry| entry.0 < pixel & mask);
        if known.get(at).is_none_or(|entry| entry.0 != pixel & mask) {
            known.insert(at, (pixel & mask, u8::try_from(palette.len()).ok()?));
            palette.push(pixel);
        }
        indices.push(known[at].1);
    }
    Some((palette, indices))
}

/// Text that LaTeX sets as it stands, with no package and in any input encoding.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        let place_in = |digits: &str| digits.chars().position(|digit| digit == c);
        let _ = match (c, place_in("⁰¹²³⁴⁵⁶⁷⁸⁹"), place_in("₀₁₂₃₄₅₆₇₈₉"))
        {
            (_, Some(digit), _) => write!(escaped, "$^{digit}$"),
            (_, _, Some(digit)) => write!(escaped, "$_{digit}$"),
            ('#' | '$' | '%' | '&' | '_', ..) => write!(escaped, "\\{c}"),
            ('{' | '}', ..) => write!(escaped, "$\\{c}$"),
            ('^' | '~', ..) => write!(escaped, "\\{c}{{}}"),
            ('<' | '>' | '|', ..) => write!(escaped, "${c}$"),
            (' '..='~', ..) if c != '\\' => write!(escaped, "{c}"),
            _ => write!(escaped, "{}", symbol(c)),
        };
    }
    escaped
}

fn symbol(c: char) -> &'static str {
    match c {
        '\\' => "$\\backslash$",
        '×' => "$\\times$",
        '−' => "$-$",
        '·' => "$\\cdot$",
        '•' => "$\\bullet$",
        '✓' => "$\\surd$",
        '→' => "$\\rightarrow$",
        '↓' => "$\\downarrow$",
        '≤' => "$\\leq$",
        '≥' => "$\\geq$",
        '…' => "\\ldots{}",
        '–' => "--",
        _ if c.is_whitespace() => " ",
        _ => "?",
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(escape(r"\input{x} 5% X^2"), r"$\backslash$input$\{$x$\}$ 5\% X\^{}2");
        assert_eq!(escape("N² × x₁"), r"N$^2$ $\times$ x$_1$");
        assert!(preamble(&["a\n\\bad".into()]).lines().all(|line| line.starts_with('%')));
    }

    #[test]
    fn an_image_keeps_256_colours_exactly_and_rounds_more() {
        let shown = |values: &[u32]| -> Vec<u32> {
            let (palette, indices) = indexed(values);
            indices.iter().map(|&index| palette[usize::from(index)]).collect()
        };
        let few: Vec<u32> = (0..256).rev().chain([7]).collect();
        assert_eq!(shown(&few), few);
        let many: Vec<u32> = (0..256).chain([200 << 8]).collect();
        assert!(shown(&many).iter().zip(&many).all(|(a, b)| a.abs_diff(*b) <= 1));
    }
}
