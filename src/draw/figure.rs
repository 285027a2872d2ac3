//! A chart as plain data, and its drawing by plotters on any surface.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::palette::{Colour, LIGHT, Theme};
use super::picture::{PAPER_WIDTH, Picture};
use super::plotting::{FINENESS, SurfaceBackend};
use super::surface::{FONT, Surface};

/// The width of one character of a label.
const LETTER: f64 = 6.6;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub height: f64,
    pub x: Axis,
    pub y: Axis,
    pub shapes: Vec<Shape>,
    /// Places along x that the pointer and the arrow keys stop at, with their exact values.
    pub stops: Vec<(f64, String)>,
    /// The same facts for people who cannot use the picture. The first row is the header.
    pub table: Vec<Vec<String>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    /// Left to right, or bottom to top.
    pub range: (f64, f64),
    /// Rising. Labels that would touch the one before are left out.
    pub ticks: Vec<(f64, String)>,
    pub title: String,
    /// Whether each tick has a line across the chart.
    pub ruled: bool,
}

/// A filled box between two corners. It is never drawn thinner than 2 pixels, so it can be a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub from: (f64, f64),
    pub to: (f64, f64),
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Accent,
    Plain,
    Faint,
    Ink,
    Fixed(Colour),
    /// A colour that gives way to the lit ones.
    Unlit(Colour),
}

/// How one drawing of a figure differs from another.
pub struct Setting<'a> {
    pub width: f64,
    pub theme: &'a Theme,
    pub stop: Option<usize>,
}

impl Figure {
    /// The stop nearest to a point this far from the left of a drawing.
    pub fn stop_at(&self, offset: f64, width: f64) -> Option<usize> {
        let (left, right) = self.sides(width);
        let x =
            self.x.range.0 + (offset - left) / (right - left) * (self.x.range.1 - self.x.range.0);
        let distance = |i: &usize| (self.stops[*i].0 - x).abs();
        (0..self.stops.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// For a paper, where it is wider than on the page, and so taller too.
    pub fn picture(&self) -> Picture {
        let figure = Self { height: (self.height * 1.4).round(), ..self.clone() };
        let size = (PAPER_WIDTH, figure.height);
        Picture::new(size, move |surface| {
            figure.draw(surface, &Setting { width: PAPER_WIDTH, theme: &LIGHT, stop: None });
        })
    }

    /// Without the axes' titles, for where a heading says as much.
    pub fn untitled(&self) -> Self {
        let mut figure = self.clone();
        figure.x.title.clear();
        figure.y.title.clear();
        figure
    }

    pub fn draw(&self, surface: &mut dyn Surface, setting: &Setting<'_>) -> Option<()> {
        let Setting { width, theme, .. } = *setting;
        let root = SurfaceBackend { surface, size: (width, self.height) }.into_drawing_area();
        let px = |length: f64| (length * FINENESS).round() as i32;
        let rgb = |Colour([r, g, b]): Colour| RGBColor(r, g, b);
        let fill = |corners, colour| root.draw(&Rectangle::new(corners, rgb(colour).filled())).ok();
        let write = |text: &str, at, across| {
            let font = (FONT, 11.5 * FINENESS).into_font().color(&rgb(theme.muted));
            root.draw_text(text, &font.pos(Pos::new(across, VPos::Center)), at).ok()
        };
        let (left, right) = self.sides(width);
        let top = if self.y.title.is_empty() { 8.0 } else { 28.0 };
        let bottom = self.height - if self.x.title.is_empty() { 22.0 } else { 40.0 };
        let plane = Cartesian2d::<RangedCoordf64, RangedCoordf64>::new(
            self.x.range.0..self.x.range.1,
            self.y.range.0..self.y.range.1,
            (px(left)..px(right), px(bottom)..px(top)),
        );
        let area = root.apply_coord_spec(plane);
        let at = |x: f64, y: f64| area.map_coordinate(&(x, y));

        if let Some((x, _)) = setting.stop.and_then(|stop| self.stops.get(stop)) {
            let (x, half) = (
                at(*x, 0.0).0,
                px(((right - left) / self.stops.len() as f64 / 2.0).clamp(1.5, 40.0)),
            );
            fill(
                [(x - half, px(top)), (x + half, px(bottom))],
                theme.accent.towards(theme.card, 232),
            )?;
        }
        let mut last = i32::MIN / 2;
        for (y, label) in &self.y.ticks {
            let y = at(0.0, *y).1;
            if (y - last).abs() >= px(15.0) {
                last = y;
                self.y.ruled.then(|| fill([(px(left), y), (px(right), y + px(1.0))], theme.line));
                write(label, (px(left - 6.0), y), HPos::Right)?;
            }
        }
        for shape in &self.shapes {
            let (a, b) = (at(shape.from.0, shape.from.1), at(shape.to.0, shape.to.1));
            let (x, y) = (a.0.min(b.0), a.1.max(b.1));
            let size = ((a.0 - b.0).abs().max(px(2.0)), (a.1 - b.1).abs().max(px(2.0)));
            fill([(x, y - size.1), (x + size.0, y)], shape.tone.colour(theme))?;
        }
        let mut taken = 0;
        for (x, label) in &self.x.ticks {
            let half = px(label.chars().count() as f64 * LETTER / 2.0 + 3.0);
            let x = at(*x, 0.0).0.min(px(width) - half);
            if x - half >= taken {
                taken = x + half;
                write(label, (x, px(bottom + 12.0)), HPos::Center)?;
            }
        }
        write(&self.x.title, (px((left + right) / 2.0), px(bottom + 31.0)), HPos::Center)?;
        write(&self.y.title, (px(2.0), px(9.0)), HPos::Left)?;
        root.present().ok()
    }

    fn sides(&self, width: f64) -> (f64, f64) {
        let longest = self.y.ticks.iter().map(|tick| tick.1.chars().count()).max().unwrap_or(0);
        let left = 14.0 + longest as f64 * LETTER;
        (left, (width - 6.0).max(left + 1.0))
    }
}

impl Axis {
    /// From `low` to `high`, with about four round numbers as ticks.
    pub fn numbered(low: f64, high: f64, title: &str) -> Self {
        let rough = ((high - low) / 4.0).max(1.0);
        let unit = 10f64.powf(rough.log10().floor());
        let step =
            unit * [1.0, 2.0, 5.0, 10.0].into_iter().find(|m| m * unit >= rough).unwrap_or(10.0);
        let values = ((low / step).ceil() as i64..=(high / step) as i64).map(|i| i as f64 * step);
        Self {
            range: (low, high),
            ticks: values.map(|v| (v, compact(v))).collect(),
            title: title.into(),
            ruled: true,
        }
    }
}

impl Tone {
    fn colour(self, theme: &Theme) -> Colour {
        match self {
            Self::Accent => theme.accent,
            Self::Plain => theme.bar,
            Self::Faint => theme.ground(),
            Self::Ink => theme.ink,
            Self::Fixed(colour) => colour,
            Self::Unlit(colour) => colour.towards(theme.card, 205),
        }
    }
}

/// A whole number short enough for an axis: `1023`, `16.8M`, `3.4e38`.
pub fn compact(value: f64) -> String {
    let (unit, suffix) = match value {
        ..1e5 => return (value.round() as i64).to_string(),
        ..1e6 => (1e3, "k".into()),
        ..1e9 => (1e6, "M".into()),
        _ => {
            let power = (value.log10() + 1e-9).floor();
            (10f64.powf(power), format!("e{}", power as i64))
        }
    };
    match (value / unit * 10.0).round() as i64 {
        tenths if tenths % 10 == 0 || tenths > 999 => format!("{}{suffix}", (tenths + 5) / 10),
        tenths => format!("{}.{}{suffix}", tenths / 10, tenths % 10),
    }
}
