//! The atlas: one cell for each pair, coloured by its longest cycle.

use super::board::Layout;
use super::palette::{Colour, Theme};
use super::surface::{Align, DIGIT_WIDTH, Font, Pen, Pixels, Rect, Segment, Surface};
use crate::core::dynamics::Cell;
use crate::core::pairing::Atlas;
use crate::text::words::grouped;

/// The height of the key, which lies under the square that a `Layout` fills.
pub const KEY_HEIGHT: f64 = 46.0;

const MAXIMAL: Colour = Colour::hex(0xf2670f);
/// The steps from the shortest cycle to the longest that is not maximal.
const SHADES: usize = 32;
/// From this width a maximal cell has a dot, so that it differs by more than its colour.
const DOTTED_PITCH: f64 = 6.0;
/// From this width there is a line between cells.
const RULED_PITCH: f64 = 14.0;
const TEXT_SIZE: f64 = 11.5;

pub struct AtlasFrame<'a> {
    pub atlas: &'a Atlas,
    pub layout: Layout,
    pub theme: &'a Theme,
    pub cursor: Option<Cell>,
}

impl AtlasFrame<'_> {
    pub fn draw(&self, surface: &mut dyn Surface) {
        let grid = self.layout.grid;
        surface.clip(Some(grid));
        self.cells(surface);
        if self.layout.pitch >= RULED_PITCH {
            self.lines(surface);
        }
        if self.layout.pitch >= DOTTED_PITCH {
            self.marks(surface);
        }
        if let Some(cell) = self.cursor {
            self.cursor(cell, surface);
        }
        surface.clip(None);
        self.axes(surface);
        self.key(surface);
    }

    fn ground(&self) -> Colour {
        self.theme.card.towards(self.theme.line, 80)
    }

    /// Longer is further from the ground in lightness, in either theme.
    fn shade(&self, step: usize) -> Colour {
        let Theme { card, accent, ink, .. } = *self.theme;
        let (faint, strong) = (card.towards(accent, 62), accent.towards(ink, 100));
        faint.towards(strong, (step * 256 / (SHADES - 1)) as u32)
    }

    fn cells(&self, surface: &mut dyn Surface) {
        let (rows, columns) = (self.layout.rows(), self.layout.columns());
        let (first, width) = (columns.start as usize, (columns.end - columns.start) as usize);
        let shades: [u32; SHADES] = std::array::from_fn(|step| pixel(self.shade(step)));
        let (ground, maximal, least) =
            (pixel(self.ground()), pixel(MAXIMAL), self.atlas.maximal_length());
        let mut values = Vec::new();
        for f in rows.clone() {
            let start = values.len();
            values.resize(start + width, pixel(self.theme.card));
            let row = self.atlas.row(f as usize).get(first..first + width).unwrap_or_default();
            // The page is built for size, where only a plain loop over slices is quick.
            let (line, mut i) = (&mut values[start..], 0);
            while i < row.len() {
                line[i] = match row[i] {
                    0 => ground,
                    longest if longest >= least => maximal,
                    longest => shades[(longest * SHADES as u32 / least) as usize],
                };
                i += 1;
            }
        }
        let corner = self.layout.rect(Cell { row: rows.start, column: columns.start });
        let height = (rows.end - rows.start) as f64 * corner.height;
        let area = Rect { width: width as f64 * corner.width, height, ..corner };
        surface.pixels(Pixels { width, values: &values }, area);
    }

    fn lines(&self, surface: &mut dyn Surface) {
        let ((left, top), (right, bottom)) =
            (self.layout.grid.at(0.0, 0.0), self.layout.grid.at(1.0, 1.0));
        let mut path = Vec::new();
        for row in self.layout.rows() {
            let y = self.layout.rect(Cell { row, column: 0 }).y;
            path.extend([Segment::Move((left, y)), Segment::Line((right, y))]);
        }
        for column in self.layout.columns() {
            let x = self.layout.rect(Cell { row: 0, column }).x;
            path.extend([Segment::Move((x, top)), Segment::Line((x, bottom))]);
        }
        surface.stroke(&path, Pen::solid(self.theme.card, 1.0));
    }

    /// Each cell's length where there is room for it, and otherwise a dot in the maximal ones.
    fn marks(&self, surface: &mut dyn Surface) {
        let (pitch, least) = (self.layout.pitch, self.atlas.maximal_length());
        let digits = f64::from(least.ilog10() + 1);
        let size = (0.8 * pitch / (digits * DIGIT_WIDTH)).min(0.4 * pitch).min(18.0);
        let has_numbers = size >= 10.0;
        let mut dots = Vec::new();
        for row in self.layout.rows() {
            let lengths = self.atlas.row(row as usize);
            for column in self.layout.columns() {
                let longest = lengths.get(column as usize).copied().unwrap_or(0);
                if longest == 0 || (longest < least && !has_numbers) {
                    continue;
                }
                let rect = self.layout.rect(Cell { row, column });
                if has_numbers {
                    let colour = match longest {
                        _ if longest >= least => Colour::hex(0),
                        _ if 5 * longest >= 3 * least => self.theme.card,
                        _ => self.theme.ink,
                    };
                    surface.text(&longest.to_string(), rect.at(0.5, 0.5), size, colour);
                }
                if longest >= least {
                    let (across, radius) = if has_numbers { (0.83, 0.07) } else { (0.5, 0.2) };
                    let centre = rect.at(across, 1.0 - across);
                    let edge = (centre.0 + radius * pitch, centre.1);
                    dots.extend([Segment::Move(edge), Segment::Circle(centre, radius * pitch)]);
                }
            }
        }
        surface.fill(&dots, Colour::hex(0xffffff));
    }

    /// A frame round the cell, with lines to the axes, so that a cell of one pixel can be found.
    fn cursor(&self, cell: Cell, surface: &mut dyn Surface) {
        let (frame, grid) = (self.layout.rect(cell).inset(-1.5), self.layout.grid);
        let ((left, y), (x, top)) = (frame.at(0.0, 0.5), frame.at(0.5, 0.0));
        let mut path = frame.outline().to_vec();
        path.extend([Segment::Move((grid.x, y)), Segment::Line((left, y))]);
        path.extend([Segment::Move((x, grid.y)), Segment::Line((x, top))]);
        surface.stroke(&path, Pen::solid(self.theme.card, 3.5));
        surface.stroke(&path, Pen::solid(self.theme.ink, 1.5));
    }

    /// The rules' numbers, from 1, and a split corner that says which side is f.
    fn axes(&self, surface: &mut dyn Surface) {
        let Layout { grid, pitch, .. } = self.layout;
        let step = (((grid.x + 2.0) / pitch).ceil() as u64).next_power_of_two();
        let is_clear = |at: f64| (grid.x + 4.0..=grid.x + grid.width).contains(&at);
        for row in self.layout.rows().filter(|row| (row + 1).is_multiple_of(step)) {
            let y = self.layout.rect(Cell { row, column: 0 }).at(0.5, 0.5).1;
            if is_clear(y) {
                self.label(surface, &(row + 1).to_string(), (grid.x - 5.0, y), Align::Right);
            }
        }
        for column in self.layout.columns().filter(|column| (column + 1).is_multiple_of(step)) {
            let x = self.layout.rect(Cell { row: 0, column }).at(0.5, 0.5).0;
            if is_clear(x) {
                // The last number would hang over the edge.
                let x = x.min(grid.x + grid.width - grid.x / 3.0);
                self.label(surface, &(column + 1).to_string(), (x, grid.y - 10.0), Align::Centre);
            }
        }
        let corner = Rect::square(grid.x - 26.0, grid.y - 26.0, 24.0);
        let slash = [Segment::Move(corner.at(0.1, 0.1)), Segment::Line(corner.at(1.0, 1.0))];
        surface.stroke(&slash, Pen::solid(self.theme.muted, 1.0));
        surface.text("f", corner.at(0.25, 0.8), 13.0, self.theme.ink);
        surface.text("g", corner.at(0.85, 0.2), 13.0, self.theme.ink);
    }

    fn key(&self, surface: &mut dyn Surface) {
        let grid = self.layout.grid;
        let swatch = |from: f64, width: f64| Rect {
            x: grid.x + from * grid.width,
            y: grid.y + grid.height + 12.0,
            width: width * grid.width,
            height: 12.0,
        };
        let (none, ramp, maximal) = (swatch(0.0, 0.24), swatch(0.27, 0.53), swatch(0.83, 0.17));
        surface.fill(&none.outline(), self.ground());
        surface.stroke(&none.outline(), Pen::solid(self.theme.line, 1.0));
        let shades: [u32; SHADES] = std::array::from_fn(|step| pixel(self.shade(step)));
        surface.pixels(Pixels { width: SHADES, values: &shades }, ramp);
        surface.fill(&maximal.outline(), MAXIMAL);
        surface.fill(&[Segment::Circle(maximal.at(0.5, 0.5), 2.5)], Colour::hex(0xffffff));
        let range = format!("longest 1 to {}", grouped(self.atlas.maximal_length() - 1));
        for (text, swatch) in [("not orthogonal", none), (&range, ramp), ("maximal", maximal)] {
            self.label(surface, text, swatch.at(0.5, 1.9), Align::Centre);
        }
    }

    fn label(&self, surface: &mut dyn Surface, text: &str, at: (f64, f64), align: Align) {
        surface.write(
            text,
            at,
            Font { size: TEXT_SIZE, colour: self.theme.muted, align, bold: false },
        );
    }
}

fn pixel(Colour([red, green, blue]): Colour) -> u32 {
    u32::from_ne_bytes([red, green, blue, 255])
}
