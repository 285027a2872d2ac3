//! From a grid to a Latin square, or to the cell that keeps it from being one.

use super::grid::{Entry, Grid, Symbol};
use crate::core::parse::{ParseError, Spelling};
use crate::core::rule::Alphabet;

pub struct Square {
    pub order: usize,
    /// Row by row, counted from 0.
    pub entries: Vec<u8>,
    /// How the symbols were written.
    pub spelling: Spelling,
}

pub fn square(grid: &Grid) -> Result<Square, ParseError> {
    if let Some(error) = &grid.stray_bracket {
        return Err(error.clone());
    }
    let cells = Cells { grid, order: order(grid)?, entries: grid.entries().collect() };
    let mut symbols = Vec::new();
    for (index, entry) in cells.entries.iter().enumerate() {
        let fault = "which is not a whole number or a single letter. Correct it";
        symbols.push(entry.symbol.ok_or_else(|| cells.fault(index, fault))?);
    }
    let (alphabet, spelling) = if symbols.iter().all(|s| matches!(s, Symbol::Number(_))) {
        numbers(&symbols, cells.order as u32)
    } else {
        (cells.letters(&symbols)?, Spelling::SquareOfLetters)
    };
    let mut entries = Vec::new();
    for (index, symbol) in symbols.iter().enumerate() {
        let value = alphabet.binary_search(symbol).map_err(|_| {
            let order = cells.order;
            let range = format!("0 to {}, or 1 to {order}", order - 1);
            cells.fault(
                index,
                &format!("but a square of order {order} counts from {range}. Correct it"),
            )
        })?;
        entries.push(value as u8);
    }
    cells.check_latin(&entries)?;
    Ok(Square { order: cells.order, entries, spelling })
}

/// The length that most rows have; of two such lengths, the one that makes a square.
pub fn usual_width(grid: &Grid) -> usize {
    let longest = grid.rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut rows_of_length = vec![0; longest + 1];
    for row in &grid.rows {
        rows_of_length[row.len()] += 1;
    }
    let merit = |&width: &usize| (rows_of_length[width], width == grid.rows.len());
    (0..=longest).max_by_key(merit).unwrap_or(0)
}

fn order(grid: &Grid) -> Result<usize, ParseError> {
    let (height, width) = (grid.rows.len(), usual_width(grid));
    // After `square:`, rows that have lost their line ends can only be cut in one way.
    let is_flat = height == 1 && width.isqrt().pow(2) == width;
    let order = if is_flat { width.isqrt() } else { width };
    for (row, number) in grid.rows.iter().zip(1..) {
        check_row(row, number, width)?;
    }
    if height != width && !is_flat {
        let end = grid.letters.len();
        let extra = grid.rows.get(width).map(|row| row[0].span.clone());
        let message = format!(
            "This grid is {height} by {width}, and a square has as many rows as columns. Check for \
             a missing or extra row, and end each row with a line end, “;” or “/”."
        );
        return Err(ParseError::at(extra.unwrap_or(end..end), message));
    }
    if !(2..=Alphabet::LARGEST as usize).contains(&order) {
        return Err(ParseError::new(format!(
            "This square has order {order}. Use an order from 2 to {}, as in 1 2 3 / 2 3 1 / 3 1 2.",
            Alphabet::LARGEST
        )));
    }
    Ok(order)
}

fn check_row(row: &[Entry], number: usize, width: usize) -> Result<(), ParseError> {
    if row.len() == width {
        return Ok(());
    }
    let end = row[row.len() - 1].span.end;
    let (column, span, mend) = match row.iter().position(|entry| entry.follows_gap) {
        _ if row.len() > width => (width, row[width].span.clone(), "is extra. Remove an entry"),
        Some(gap) => (gap, row[gap - 1].span.end..row[gap].span.start, "is empty. Fill it in"),
        None => (row.len(), end..end, "is missing. Add an entry"),
    };
    let message = format!(
        "The rows have {width} entries, but row {number} has {}: row {number}, column {} {mend}, and \
         leave out any headings.",
        row.len(),
        column + 1
    );
    Err(ParseError::at(span, message))
}

/// Counts from 0 or from 1, whichever leaves fewer cells at fault.
fn numbers(symbols: &[Symbol], order: u32) -> (Vec<Symbol>, Spelling) {
    let count = |number| symbols.iter().filter(|&&symbol| symbol == Symbol::Number(number)).count();
    let (first, spelling) = if count(0) > count(order) {
        (0, Spelling::SquareFrom0)
    } else {
        (1, Spelling::SquareFrom1)
    };
    ((first..first + order).map(Symbol::Number).collect(), spelling)
}

/// A grid of the right shape, with its entries row by row.
struct Cells<'a> {
    grid: &'a Grid,
    order: usize,
    entries: Vec<&'a Entry>,
}

impl Cells<'_> {
    fn fault(&self, index: usize, fault: &str) -> ParseError {
        let (row, column) = (index / self.order + 1, index % self.order + 1);
        let entry = self.entries[index];
        let held = self.grid.quoted(entry);
        let message = format!("The cell at row {row}, column {column} holds {held}, {fault}.");
        ParseError::at(entry.span.clone(), message)
    }

    /// The symbols in alphabetical order. Digits may come first, as in hexadecimal.
    fn letters(&self, symbols: &[Symbol]) -> Result<Vec<Symbol>, ParseError> {
        let (mut alphabet, mut counts) = (Vec::new(), Vec::new());
        for &symbol in symbols {
            match alphabet.binary_search(&symbol) {
                Ok(place) => counts[place] += 1,
                // By then the grid is refused, and one symbol too many is as good as another.
                Err(_) if alphabet.len() > 2 * self.order => break,
                Err(place) => {
                    alphabet.insert(place, symbol);
                    counts.insert(place, 1usize);
                }
            }
        }
        let first_cell = |place: usize| symbols.iter().position(|&s| s == alphabet[place]);
        if alphabet.len() > self.order {
            let rarest = (0..counts.len()).min_by_key(|&place| counts[place]);
            let fault =
                format!("which is one symbol too many for order {}. Correct it", self.order);
            return Err(self.fault(rarest.and_then(first_cell).unwrap_or(0), &fault));
        }
        let digits = alphabet.partition_point(|symbol| matches!(symbol, Symbol::Number(_)));
        if digits > 0 && (digits < 9 || alphabet[digits - 1] != Symbol::Number(9)) {
            let fault = "but other cells hold numbers. Use numbers or letters throughout";
            return Err(self.fault(first_cell(digits).unwrap_or(0), fault));
        }
        Ok(alphabet)
    }

    fn check_latin(&self, values: &[u8]) -> Result<(), ParseError> {
        let order = self.order;
        // Where a cell's symbol is counted: for its row, and for its column.
        let tallies = |index: usize| {
            [index / order, order + index % order].map(|line| line * order + values[index] as usize)
        };
        let mut counts = vec![0u16; 2 * order * order];
        for index in 0..values.len() {
            for tally in tallies(index) {
                counts[tally] += 1;
            }
        }
        // One slip repeats a symbol in both its row and its column, so that cell is the one to name.
        let repeats = |index: usize| tallies(index).map(|tally| counts[tally] > 1);
        let slip = (0..values.len()).find(|&index| repeats(index) == [true; 2]);
        let Some(index) = slip.or((0..values.len()).find(|&index| repeats(index) != [false; 2]))
        else {
            return Ok(());
        };
        let (row, column) = (index / order, index % order);
        let in_line = |i| if repeats(index)[0] { row * order + i } else { i * order + column };
        let twin = (0..order).map(in_line).find(|&i| i != index && values[i] == values[index]);
        let twin = twin.unwrap_or(index);
        let fault = format!(
            "and so does row {}, column {}, so this square is not Latin. Put each symbol once in \
             every row and column",
            twin / order + 1,
            twin % order + 1
        );
        Err(self.fault(index, &fault))
    }
}
