//! What a text comes to as squares, and how likely it is that squares were meant: a truth table or
//! a long list of coefficients may also run over several lines.

use std::collections::BTreeSet;

use super::entry::Symbol;
use super::latin::{Square, wrong_order};
use super::layout::{self, Grid};
use super::scan::scan;
use super::table::Table;
use crate::core::parse::{ParseError, Parsed};

/// A text that opens with one of these is a list of values, however it is set out.
const LIST_LABELS: [&str; 7] = [
    "table:",
    "mirrored ",
    "reversed table",
    "ascending",
    "descending",
    "coefficients",
    "polynomial",
];

pub struct Attempt {
    /// At least one, and all of one order.
    pub squares: Parsed<Vec<Square>>,
    pub likelihood: Likelihood,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likelihood {
    /// Its shape or its numbers are more like a list's, so it is a square only beside another.
    List,
    /// It is a square unless it can be read as something else.
    Possible,
    Certain,
}

/// `None` when the text is nothing like a square. `q` is the field that a list would be over.
pub fn attempt(source: &str, q: u32) -> Option<Attempt> {
    let opening = source.trim_start().lines().next()?.to_lowercase();
    let is_list = LIST_LABELS.iter().any(|label| opening.starts_with(label));
    if is_list && opening.contains([':', '0', '1']) {
        return None;
    }
    let is_labelled = opening.trim_start_matches("latin ").starts_with("square:");
    let letters: Vec<char> = source.chars().collect();
    let mut scan = scan(&letters);
    let unsafe_text = scan.fault.take();
    let table = Table::new(scan);
    let (height, width) = (table.height(), table.width);
    let is_grid = width >= 2
        && (height >= 2 || table.rows.iter().filter(|r| r.entries.len() > 1).count() >= 2);
    let mut squares = if is_grid { read_grids(&table) } else { None };
    let is_flat = !matches!(squares, Some(Ok(_))) && (is_labelled || width >= 9);
    if let Some(grids) = layout::flat(&table).filter(|_| is_flat) {
        let found = all_squares(&grids).map_err(|(error, _)| error);
        if !is_labelled && found.is_ok() && table.full_rows().any(|row| row.is_argument) {
            let message = "These entries may run row by row or column by column. Give the rows, or \
                           put “square:” first if they run row by row.";
            return Some(Attempt {
                squares: Err(ParseError::new(message)),
                likelihood: Likelihood::Possible,
            });
        }
        if found.is_ok() && height == 1 && !is_labelled {
            return Some(Attempt {
                squares: unsafe_text.map_or(found, Err),
                likelihood: Likelihood::Possible,
            });
        }
        squares = if found.is_ok() || (is_labelled && height == 1) { Some(found) } else { squares };
    }
    if !is_grid && !is_labelled {
        return None;
    }
    if height >= 3 && height.is_multiple_of(width) && table.full_rows().all(|row| row.is_named) {
        squares = Some(Err(ParseError::new(
            "Each of these lists has a name, so they may be the square's columns or its rows. Give \
             a plain list of rows.",
        )));
    }
    let squares = squares.unwrap_or_else(|| {
        Err(if width == 0 { wrong_order(0) } else { table.fault(letters.len()) })
    });
    let likelihood = match (&squares, &unsafe_text) {
        _ if is_labelled => Likelihood::Certain,
        // A formula's brackets and calls can look like a very small grid.
        (_, Some(_)) if height < 3 || width < 3 => return None,
        (Ok(_), _) => Likelihood::Certain,
        (Err(_), Some(_)) => Likelihood::Possible,
        (Err(_), None) => faulty_likelihood(&table, q)?,
    };
    Some(Attempt { squares: unsafe_text.map_or(squares, Err), likelihood })
}

/// The first layout whose squares are all Latin, or else the fault in the likeliest. `None` if no
/// layout is likely.
fn read_grids(table: &Table) -> Option<Parsed<Vec<Square>>> {
    let (mut slip, mut plain) = (None, None);
    for grids in layout::layouts(table) {
        match all_squares(&grids) {
            Ok(squares) if squares.len() == 1 || squares[0].order > 2 => return Some(Ok(squares)),
            Ok(_) => {}
            Err((error, true)) => _ = slip.get_or_insert(error),
            Err((error, false)) if grids[0].order == table.width => _ = plain.get_or_insert(error),
            Err(_) => {}
        }
    }
    slip.or(plain).map(Err)
}

/// With a fault comes whether its grid is nearly Latin.
fn all_squares(grids: &[Grid]) -> Result<Vec<Square>, (ParseError, bool)> {
    let read = |(grid, number): (&Grid, usize)| {
        grid.square().map_err(|mut error| {
            if grids.len() > 1 {
                error.message = format!("Square {number} of {}: {}", grids.len(), error.message);
            }
            (error, grid.is_nearly_latin())
        })
    };
    grids.iter().zip(1..).map(read).collect()
}

fn faulty_likelihood(table: &Table, q: u32) -> Option<Likelihood> {
    let symbols = || table.rows.iter().flat_map(|row| &row.entries).map(|entry| entry.symbol);
    let (height, width, count) = (table.rows.len(), table.width, symbols().count());
    let is_below = |bound| symbols().all(|symbol| symbol < Symbol::Number(bound));
    let is_plain = symbols().all(|symbol| matches!(symbol, Symbol::Number(_) | Symbol::Letter(_)));
    if (height < 3 || width < 3) && (!is_plain || table.has_words() || table.has_runs) {
        return None;
    }
    let is_table = q > 1 && (2..32).any(|d| (q as usize).checked_pow(d) == Some(count));
    let is_nearly_square = height >= 3 && height.abs_diff(width) <= 1 && !is_below(2);
    let largest = height.max(width) as u32;
    let outsized =
        symbols().filter(|&symbol| matches!(symbol, Symbol::Number(n) if n > largest)).count();
    // One such number is a slip. Many, among more symbols than a square has, are codes.
    let is_varied = symbols().collect::<BTreeSet<_>>().len() > width + 1;
    let has_codes = outsized > 0 && (!is_nearly_square || (4 * outsized > count && is_varied));
    let has_other_reading =
        (is_below(q) && is_table) || !is_plain || table.has_runs || table.has_words();
    Some(if is_nearly_square && !has_other_reading && !has_codes {
        Likelihood::Certain
    } else if (is_below(q) && height.abs_diff(width) > 1) || has_codes {
        Likelihood::List
    } else {
        Likelihood::Possible
    })
}
