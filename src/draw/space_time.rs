//! The automaton as it runs: one row for each jump, and one column for each cell of the state.

use super::palette::{Colour, Theme};
use super::surface::{Align, Font, Pen, Pixels, Rect, Surface};
use super::tile::{CORNER, SMALLEST_DIGITS};
use crate::core::dynamics::{Orbit, Pair};

/// The room for the two blocks' names above, and for the present row's frame on the other sides.
const HEADING: f64 = 30.0;
const MARGIN: f64 = 4.0;
/// A frame of this width numbers its rows, in a margin of that.
const NUMBERED_WIDTH: f64 = 240.0;
const NUMBER_MARGIN: f64 = 52.0;
/// Steps from this on have too many digits for that margin, and count from the first row.
const LONGEST_NUMBER: u128 = 1_000_000;
/// The least width of a block that has room for its name above it.
const NAMED_BLOCK: f64 = 40.0;
const BLOCK_GAP: f64 = 6.0;
const WIDEST_CELL: f64 = 22.0;
/// A whole path is shown if its rows can be this high. A longer one comes in pages with rows of that.
const LOWEST_ROW: f64 = 5.5;
const USUAL_ROW: f64 = 12.0;
/// Smaller cells than this are pixels.
const SMALLEST_TILE: f64 = 5.0;
/// How much the rows that are still to come are faded.
const VEIL: f64 = 0.66;

/// A stretch of a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpaceTime {
    /// The step of the first row.
    pub first: u128,
    /// The state after each jump.
    pub rows: Vec<Vec<u8>>,
    q: usize,
}

/// Where the rows and columns lie in a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sheet {
    /// The first cell.
    cell: Rect,
    columns: usize,
    pub rows: usize,
    /// That of the whole frame.
    width: f64,
}

impl Sheet {
    /// Exactly these rows, as large as they fit.
    pub fn new((width, height): (f64, f64), columns: usize, rows: usize) -> Self {
        let left = if width >= NUMBERED_WIDTH { NUMBER_MARGIN } else { MARGIN };
        let room = (width - left - MARGIN - BLOCK_GAP).max(1.0);
        let across = (room / columns as f64).min(WIDEST_CELL);
        let down = ((height - HEADING - MARGIN).max(1.0) / rows as f64).min(across.max(USUAL_ROW));
        let x = left + (room - across * columns as f64) / 2.0;
        Self { cell: Rect { x, y: HEADING, width: across, height: down }, columns, rows, width }
    }

    /// For a path of so many `jumps`: all of it with its start, or else as many rows as read well.
    pub fn of_path(size: (f64, f64), columns: usize, jumps: u128) -> Self {
        let across = Self::new(size, columns, 1).cell.width;
        let fitting = |row: f64| (((size.1 - HEADING - MARGIN) / row) as usize).max(1);
        let is_whole = jumps < fitting(LOWEST_ROW) as u128;
        let rows = if is_whole {
            jumps as usize + 1
        } else {
            fitting(across.clamp(LOWEST_ROW, USUAL_ROW))
        };
        Self::new(size, columns, rows)
    }

    /// The first step of the page that has `step`. Whole pages turn, so no row moves under a pointer.
    pub fn page_of(&self, step: u128) -> u128 {
        step - step % self.rows as u128
    }

    /// The row nearest to this height.
    pub fn row_at(&self, y: f64) -> usize {
        (((y - self.cell.y) / self.cell.height) as usize).min(self.rows - 1)
    }

    pub fn bottom(&self) -> f64 {
        self.rect(self.rows, 0).y
    }

    fn rect(&self, row: usize, column: usize) -> Rect {
        let gap = if 2 * column < self.columns { 0.0 } else { BLOCK_GAP };
        let Rect { x, y, width, height } = self.cell;
        Rect { x: x + column as f64 * width + gap, y: y + row as f64 * height, width, height }
    }

    /// So many whole rows, from `row` on.
    fn band(&self, row: usize, rows: usize) -> Rect {
        let width = self.columns as f64 * self.cell.width + BLOCK_GAP;
        Rect { width, height: rows as f64 * self.cell.height, ..self.rect(row, 0) }
    }
}

impl SpaceTime {
    /// Up to `rows` of them from step `first` on, ending where the path closes.
    pub fn of(pair: &Pair, orbit: &Orbit, first: u128, rows: usize) -> Self {
        let jumps = orbit.length().saturating_sub(first).min(rows as u128 - 1) as usize;
        let state = pair.state(orbit.position(pair, first));
        let states = std::iter::successors(Some(state), |state| Some(pair.next_state(state)));
        Self { first, rows: states.take(jumps + 1).collect(), q: pair.q() as usize }
    }

    pub fn columns(&self) -> usize {
        self.rows[0].len()
    }

    pub fn last(&self) -> u128 {
        self.first + (self.rows.len() - 1) as u128
    }

    /// All that stays while the path runs. `names` stand over the row's cells and the column's.
    pub fn draw_cells(
        &self,
        surface: &mut dyn Surface,
        sheet: &Sheet,
        theme: &Theme,
        names: [&str; 2],
    ) {
        let (block, font) = (
            self.columns() / 2,
            Font { size: 11.5, colour: theme.muted, align: Align::Centre, bold: false },
        );
        for (first, name) in [0, block].into_iter().zip(names) {
            let area = Rect { width: block as f64 * sheet.cell.width, ..sheet.rect(0, first) };
            // Over narrow blocks, the names move apart as far as the frame lets them.
            let (x, align, size) = match first {
                _ if area.width >= NAMED_BLOCK => (area.at(0.5, 0.0).0, Align::Centre, font.size),
                0 => (area.x.min(area.x + area.width - 24.0), Align::Left, 10.5),
                _ => (area.x + area.width.max(28.0), Align::Right, 10.5),
            };
            surface.write(name, (x, HEADING / 2.0), Font { align, size, ..font });
            if sheet.cell.width.min(sheet.cell.height) >= SMALLEST_TILE && self.columns() <= 32 {
                self.tiles(surface, sheet, theme, first);
            } else {
                let cells = self.rows.iter().flat_map(|row| &row[first..first + block]);
                let values: Vec<u32> =
                    cells.map(|&value| self.colour(value, theme).pixel()).collect();
                let height = self.rows.len() as f64 * sheet.cell.height;
                surface.pixels(Pixels { width: block, values: &values }, Rect { height, ..area });
            }
        }
        let every =
            [1, 2, 5, 10, 20].into_iter().find(|&rows| rows as f64 * sheet.cell.height >= 20.0);
        for row in (0..self.rows.len())
            .step_by(every.unwrap_or(50))
            .filter(|_| sheet.width >= NUMBERED_WIDTH)
        {
            let step = self.first + row as u128;
            let text =
                if self.last() < LONGEST_NUMBER { step.to_string() } else { format!("+{row}") };
            let (x, y) = sheet.rect(row, 0).at(0.0, 0.5);
            surface.write(&text, (x - 9.0, y), Font { align: Align::Right, ..font });
        }
    }

    /// Frames the row of `step`, and fades those that follow it.
    pub fn draw_present(
        &self,
        surface: &mut dyn Surface,
        sheet: &Sheet,
        theme: &Theme,
        step: u128,
    ) {
        if !(self.first..=self.last()).contains(&step) {
            return;
        }
        let row = (step - self.first) as usize;
        surface.set_opacity(VEIL);
        surface.fill(&sheet.band(row + 1, self.rows.len() - row - 1).outline(), theme.card);
        surface.set_opacity(1.0);
        surface.stroke(&sheet.band(row, 1).inset(-2.0).rounded(4.0), Pen::solid(theme.accent, 2.0));
    }

    fn tiles(&self, surface: &mut dyn Surface, sheet: &Sheet, theme: &Theme, first: usize) {
        let places = f64::from((self.q - 1).ilog10() + 1);
        let size = (0.8 * sheet.cell.height).min(1.3 * sheet.cell.width / places).min(12.0);
        for (row, state) in self.rows.iter().enumerate() {
            for (column, &value) in state.iter().enumerate().skip(first).take(state.len() / 2) {
                let (rect, colour) =
                    (sheet.rect(row, column).inset(0.6), self.colour(value, theme));
                surface.fill(&rect.rounded(rect.height * CORNER), colour);
                if self.q > 2 && value > 0 && size >= SMALLEST_DIGITS {
                    surface.text(&value.to_string(), rect.at(0.5, 0.5), size, colour.ink());
                }
            }
        }
    }

    /// Light and dark by turns, so that values differ even where their digits do not fit.
    fn colour(&self, value: u8, theme: &Theme) -> Colour {
        match value {
            0 => theme.ground(),
            _ if self.q == 2 => theme.ink,
            _ => Colour::cycle(usize::from(value) - 1),
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::Cell;
    use crate::core::parse::PairText;

    #[test]
    fn rows_are_the_states_of_the_path_up_to_where_it_closes() {
        let pair = PairText::new(2, "150", "90").pair().unwrap();
        let orbit = Orbit::of(&pair, Cell { row: 0, column: 1 });
        // The path starts 1,2 then 4,2 then 2,3, with the first cell of a number least significant.
        let whole = SpaceTime::of(&pair, &orbit, 0, 100);
        assert_eq!(whole.rows[..3], [[0, 0, 1, 0], [1, 1, 1, 0], [1, 0, 0, 1]]);
        assert_eq!((whole.last(), &whole.rows[15]), (15, &whole.rows[0]));
        assert_eq!(SpaceTime::of(&pair, &orbit, 12, 8).rows, whole.rows[12..]);
    }

    #[test]
    fn a_short_path_has_one_page_and_every_row_can_be_picked() {
        for (columns, jumps, is_whole) in [(6, 39, true), (2, 1, true), (128, u128::MAX, false)] {
            let sheet = Sheet::of_path((100.0, 500.0), columns, jumps);
            assert_eq!(sheet.page_of(jumps) == 0, is_whole);
            assert!(sheet.bottom() <= 500.0);
            assert!(
                (0..sheet.rows).all(|row| sheet.row_at(sheet.rect(row, 0).at(0.5, 0.5).1) == row)
            );
        }
    }
}
