//! The ways in which a table can hold squares: stacked or side by side, with or without headings.
//!
//! Several may fit its shape. Being Latin is so rare that it tells which one was meant.

use std::ops::RangeInclusive;

use super::array::orthogonal_array;
use super::entry::{Entry, Symbol};
use super::scan::Row;
use super::table::Table;

/// Order 2 is too likely by chance, in a truth table for instance, for any layout but the plain one.
pub const LEAST_ORDER: usize = 3;
/// The most numbers in a size header, such as `5 5 2`.
const SIZE_LIMIT: usize = 3;

/// The cells of one square, before they are checked.
pub struct Grid<'a> {
    pub order: usize,
    /// Row by row.
    pub cells: Vec<Entry<'a>>,
    /// The symbols in the order of a multiplication table's headings, if those do not count up.
    pub headings: Option<Vec<Symbol<'a>>>,
    pub lines: RangeInclusive<u32>,
    /// What was assumed in reading it so.
    pub note: Option<&'static str>,
}

/// Where the squares lie across a row.
struct Columns {
    order: usize,
    /// Each square's first column, and the column of its rows' headings.
    squares: Vec<(usize, Option<usize>)>,
    /// 2 where two squares are laid on top of each other.
    step: usize,
}

/// Which bands of squares stand under a row of headings that is as wide as they are.
#[derive(Clone, Copy, PartialEq)]
enum Headed {
    None,
    First,
    Each,
    /// The headings are lists with names, as in `columns=[0, 1, 2]`.
    Named,
}

/// Each way to cut the table into grids, the plainest first.
pub fn layouts<'a, 't>(table: &'t Table<'a>) -> impl Iterator<Item = Vec<Grid<'a>>> + 't {
    let cuts = |table: &Table<'a>| -> Vec<Vec<Grid<'a>>> {
        let modes = [Headed::None, Headed::First, Headed::Each, Headed::Named];
        let ways = columns(table.width, table.height());
        ways.iter().flat_map(|way| modes.map(|headed| cut(table, way, headed))).flatten().collect()
    };
    // Brackets that follow each other on a line are the rows of one square if commas part them.
    let has_commas = table.full_rows().nth(1).is_some_and(|row| row.entries[0].separators > 0);
    let order = if has_commas { [false, true] } else { [true, false] };
    let straight = order.into_iter().flat_map(move |is_joined| match is_joined {
        true => joined(table).map(|table| cuts(&table)).unwrap_or_default(),
        false => cuts(table),
    });
    let last = std::iter::once_with(move || {
        let halved = halved(table).map(|table| cuts(&table)).unwrap_or_default();
        halved.into_iter().chain(orthogonal_array(table))
    });
    straight.chain(last.flatten())
}

/// Each row as a whole square, row after row. `None` unless the width is a square.
pub fn flat<'a>(table: &Table<'a>) -> Option<Vec<Grid<'a>>> {
    let order = Some(table.width.isqrt()).filter(|order| order * order == table.width)?;
    let grid = |row: &Row<'a>| Grid {
        order,
        cells: row.entries.clone(),
        headings: None,
        lines: row.line..=row.line,
        note: Some("Its entries were read row by row."),
    };
    let is_whole = |row: &Row| row.entries.len() == table.width || is_aside(table, row, order);
    (order > 0 && table.rows.iter().all(is_whole)).then(|| table.full_rows().map(grid).collect())
}

fn columns(width: usize, height: usize) -> Vec<Columns> {
    let mut ways = vec![Columns { order: width, squares: vec![(0, None)], step: 1 }];
    for order in (LEAST_ORDER..width.min(height + 1)).rev() {
        // Up to two columns of headings stand first: the square's name, and the row's.
        for first in
            (0..=2).filter(|&first| width >= first + order && (width - first).is_multiple_of(order))
        {
            let heading = first.checked_sub(1);
            let squares = (first..width).step_by(order).map(|start| (start, heading)).collect();
            ways.push(Columns { order, squares, step: 1 });
        }
        if width > order + 1 && width.is_multiple_of(order + 1) {
            let squares = (0..width).step_by(order + 1).map(|at| (at + 1, Some(at))).collect();
            ways.push(Columns { order, squares, step: 1 });
        }
        if width == 2 * order {
            ways.push(Columns { order, squares: vec![(0, None), (1, None)], step: 2 });
        }
    }
    ways
}

fn cut<'a>(table: &Table<'a>, columns: &Columns, headed: Headed) -> Option<Vec<Grid<'a>>> {
    let order = columns.order;
    let has_row_headings = columns.squares[0].1.is_some();
    let (mut grids, mut band, mut heading) = (Vec::new(), Vec::new(), None);
    for row in &table.rows {
        let width = row.entries.len();
        let wants_heading = headed == Headed::Each || (headed == Headed::First && grids.is_empty());
        let is_named = headed == Headed::Named && row.is_named;
        let is_heading = match width == table.width {
            true => (wants_heading && heading.is_none()) || is_named,
            // The corner is empty.
            false => has_row_headings && width == order * columns.squares.len(),
        };
        if is_heading && band.is_empty() && order >= LEAST_ORDER {
            if is_named && !counts_up(&symbols(&row.entries)) {
                return None;
            }
            heading = Some(row);
        } else if width == table.width {
            band.push(row);
        } else if !is_aside(table, row, order) {
            return None;
        }
        if band.len() == order {
            for &place in &columns.squares {
                grids.push(grid(&band, heading, place, columns.step)?);
            }
            (band, heading) = (Vec::new(), None);
        }
    }
    let is_whole = band.is_empty() && (heading.is_none() || headed == Headed::Named);
    (is_whole && !grids.is_empty()).then_some(grids)
}

/// One square of a band of rows. `None` if its headings may put the rows or columns in another order.
fn grid<'a>(
    band: &[&Row<'a>],
    heading: Option<&Row<'a>>,
    (start, label): (usize, Option<usize>),
    step: usize,
) -> Option<Grid<'a>> {
    let order = band.len();
    let heading = heading.filter(|row| !is_size(row, order));
    let across = heading.map(|row| {
        let corner = band[0].entries.len() - row.entries.len();
        let first = start.saturating_sub(corner).min(row.entries.len() - order);
        symbols(&row.entries[first..first + order])
    });
    let down = label.map(|at| band.iter().map(|row| row.entries[at].symbol).collect::<Vec<_>>());
    let is_plain = [&across, &down].into_iter().flatten().all(|symbols| counts_up(symbols));
    // Left of the rows' headings, only the square's name may stand.
    let name = |row: &&Row<'a>| row.entries[0].symbol;
    let has_other_names = label == Some(1) && band.iter().any(|row| name(row) != name(&band[0]));
    if has_other_names || (!is_plain && across != down) {
        return None;
    }
    let note = match (&across, &down) {
        _ if step > 1 => Some("The first entry of each cell went to f, and the second to g."),
        _ if !is_plain => Some("Its symbols were numbered in the order of its headings."),
        (Some(_), Some(_)) => Some("Its first row and column were read as headings."),
        (Some(_), None) => Some("Its first row was read as headings."),
        (None, Some(_)) => Some("Its first column was read as headings."),
        (None, None) => None,
    };
    let cells = band.iter().flat_map(|row| row.entries[start..].iter().step_by(step).take(order));
    Some(Grid {
        order,
        cells: cells.copied().collect(),
        headings: across.filter(|_| !is_plain),
        lines: band[0].line..=band[order - 1].line,
        note,
    })
}

/// The table with each line's rows made one, where every line has as many.
fn joined<'a>(table: &Table<'a>) -> Option<Table<'a>> {
    let rows: Vec<&Row> = table.full_rows().collect();
    let lines: Vec<&[&Row]> = rows.chunk_by(|a, b| a.line == b.line).collect();
    let across = lines.first()?.len();
    // As many rows as make a square are that square, on a line of its own. But rows of two may be cells.
    let is_square = across.is_multiple_of(table.width) && table.width > 2;
    let is_even = lines.iter().all(|line| line.len() == across);
    let is_whole =
        |row: &Row| row.entries.len() == table.width || is_aside(table, row, table.width);
    let join = |line: &&[&Row<'a>]| Row {
        entries: line.iter().flat_map(|row| row.entries.iter().copied()).collect(),
        line: line[0].line,
        ..Row::default()
    };
    (across > 1 && !is_square && is_even && table.rows.iter().all(is_whole))
        .then(|| table.with(lines.iter().map(join).collect()))
}

/// A Graeco-Latin square whose cells have two characters each, with an entry for each character.
fn halved<'a>(table: &Table<'a>) -> Option<Table<'a>> {
    let halve = |row: &Row<'a>| {
        let entries = row.entries.iter().flat_map(|entry| entry.characters()).collect();
        let is_pairs = row.entries.iter().all(|entry| entry.text.len() == 2);
        is_pairs.then_some(Row { entries, line: row.line, ..Row::default() })
    };
    let rows = table.rows.iter().filter(|row| !table.is_remark(row));
    Some(table.with(rows.map(halve).collect::<Option<_>>()?))
}

/// Whether a row of another width says nothing about the squares' entries.
fn is_aside(table: &Table, row: &Row, order: usize) -> bool {
    table.is_remark(row) || is_size(row, order)
}

/// As in `5 2`, `5 5 2` or `3 x 3`. No row of a Latin square of that order looks like it.
fn is_size(row: &Row, order: usize) -> bool {
    let (symbols, size) = (
        symbols(&row.entries[..row.entries.len().min(SIZE_LIMIT + 1)]),
        Symbol::Number(order as u32),
    );
    let mentions = symbols.iter().filter(|&&symbol| symbol == size).count();
    symbols.len() <= SIZE_LIMIT && mentions > usize::from(symbols.len() >= order)
}

fn symbols<'a>(entries: &[Entry<'a>]) -> Vec<Symbol<'a>> {
    entries.iter().map(|entry| entry.symbol).collect()
}

fn counts_up(symbols: &[Symbol]) -> bool {
    symbols.windows(2).all(|pair| match *pair {
        [Symbol::Number(a), Symbol::Number(b)] => a + 1 == b,
        [Symbol::Letter(a), Symbol::Letter(b)] => a as u32 + 1 == b as u32,
        _ => false,
    })
}
