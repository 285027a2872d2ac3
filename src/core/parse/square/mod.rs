//! Rules that are pasted as Latin squares. A square's order sets q, and d is 2.
//!
//! `grid` cuts a text into rows, and `latin` checks them. This file decides whether a square was
//! meant at all, since a truth table or a long list of coefficients may also run over several lines.

mod grid;
mod latin;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use num_bigint::BigUint;

use self::grid::{Grid, Symbol};
use self::latin::Square;
use super::{Choice, PairText, ParseError, Reading, Spelling, TEXT_LIMIT};
use crate::core::dynamics::Pair;
use crate::core::rule::{Alphabet, Rule};

type Read = Result<(Pair, [Reading; 2]), ParseError>;

/// What a text that has rows comes to as a square.
struct Attempt {
    square: Result<Square, ParseError>,
    likelihood: Likelihood,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Likelihood {
    /// Its shape or its numbers are more like a list's, so it is a square only beside another.
    List,
    /// It is a square unless it can be read as something else.
    Possible,
    Certain,
}

/// Reads a pair in which either rule is a square, and leaves any other to `over_field`.
pub fn read(text: &PairText, over_field: fn(&PairText) -> Read) -> Read {
    let attempts = [0, 1].map(|i| attempt(&text.rules[i], text));
    let is_certain = |attempt: &Attempt| attempt.likelihood == Likelihood::Certain;
    if !attempts.iter().flatten().any(is_certain) {
        return over_field(text).map_err(|error| {
            match error.rule.and_then(|rule| attempts[rule].as_ref()) {
                Some(Attempt { square: Err(fault), likelihood: Likelihood::Possible }) => {
                    in_rule(fault.clone(), error.rule.unwrap_or(0))
                }
                _ => error,
            }
        });
    }
    let mut squares = [None, None];
    for (i, attempt) in attempts.into_iter().enumerate() {
        squares[i] = attempt.map(|a| a.square).transpose().map_err(|error| in_rule(error, i))?;
    }
    let order = squares.iter().flatten().next().map_or(0, |square| square.order);
    if let Some(diameter) = text.diameter.filter(|&diameter| diameter != 2) {
        let message = format!("A square is a rule of diameter 2, not {diameter}. Leave d unset.");
        return Err(ParseError::new(message).offering(Choice::InferDiameter));
    }
    let rule = |i: usize| match &squares[i] {
        Some(square) if square.order == order => {
            let reading =
                Reading { spelling: square.spelling, others: Vec::new(), is_square: true };
            Ok((Rule::from_square(&square.entries)?, reading))
        }
        Some(square) => Err(ParseError::new(format!(
            "This square has order {}, and that of f has order {order}. Use two of one order.",
            square.order
        ))),
        None => partner(text, i, order as u32, over_field),
    };
    let (f, f_reading) = rule(0).map_err(|error| in_rule(error, 0))?;
    let (g, g_reading) = rule(1).map_err(|error| in_rule(error, 1))?;
    Ok((Pair::new(f, g)?, [f_reading, g_reading]))
}

fn in_rule(error: ParseError, rule: usize) -> ParseError {
    ParseError { rule: Some(rule), ..error }
}

/// `None` when the text is nothing like a square.
fn attempt(source: &str, settings: &PairText) -> Option<Attempt> {
    if source.len() > TEXT_LIMIT {
        return None;
    }
    if let Some(square) = coded_square(source, settings) {
        return Some(Attempt { square: Ok(square), likelihood: Likelihood::Certain });
    }
    // Most rules have nothing that could end a row or a label, and long lists hold millions.
    if !source.contains(['\n', '\r', '\u{2028}', ';', '/', '\\', ':', ']', ')', '}']) {
        return None;
    }
    let grid = Grid::scan(source);
    let (height, width, count) =
        (grid.rows.len(), latin::usual_width(&grid), grid.entries().count());
    let symbols = || grid.entries().filter_map(|entry| entry.symbol);
    // A formula has operators, and many words that are no symbol.
    let is_grid = height >= 2
        && width >= 2
        && 4 * symbols().count() >= 3 * count
        && !grid.entries().any(|entry| grid.is_operator(entry));
    if !is_grid && !grid.is_labelled {
        return None;
    }
    let square = latin::square(&grid);
    let q = settings.q;
    let in_field = symbols().all(|symbol| symbol < Symbol::Number(q));
    let is_table = q > 1 && (2..32).any(|d| (q as usize).checked_pow(d) == Some(count));
    let is_binary = symbols().all(|symbol| symbol < Symbol::Number(2));
    let is_nearly_square = height >= 3 && height.abs_diff(width) <= 1 && !is_binary;
    let largest = height.max(width) as u32;
    let is_outsized = symbols().any(|symbol| matches!(symbol, Symbol::Number(n) if n > largest));
    let has_other_reading =
        (in_field && is_table) || symbols().count() < count || runs_together(&grid);
    let likelihood =
        if grid.is_labelled || square.is_ok() || (is_nearly_square && !has_other_reading) {
            Likelihood::Certain
        } else if (in_field && height.abs_diff(width) > 1) || (is_outsized && !is_nearly_square) {
            Likelihood::List
        } else {
            Likelihood::Possible
        };
    Some(Attempt { square, likelihood })
}

/// Whether the entries run together, as do the digits of a code that is broken over lines.
fn runs_together(grid: &Grid) -> bool {
    let row = grid.rows.first().map_or(&[][..], Vec::as_slice);
    matches!(row, [first, second, ..] if first.span.end == second.span.start)
}

/// The rule that goes with a square, and is not one itself: it must make a Latin square of that order.
fn partner(
    text: &PairText,
    rule: usize,
    q: u32,
    over_field: fn(&PairText) -> Read,
) -> Result<(Rule, Reading), ParseError> {
    let source = &text.rules[rule];
    let alone =
        PairText { diameter: Some(2), mirrored: text.mirrored, ..PairText::new(q, source, source) };
    if let Ok((pair, [reading, _])) = over_field(&alone)
        && pair.rules()[0].is_bipermutive()
    {
        return Ok((pair.rules()[0].clone(), reading));
    }
    let alphabet = Alphabet::new(q)?;
    let formula = match alphabet.field() {
        Some(field) => format!(", or type a rule over {field} that makes one, such as x1 + x2"),
        None => String::new(),
    };
    Err(ParseError::new(format!(
        "The other rule is a square of order {q}. Paste a Latin square of that order here{formula}."
    )))
}

/// Where q has no field the grammar of rules does not apply, but a report still gives each code.
fn coded_square(source: &str, settings: &PairText) -> Option<Square> {
    let order = Alphabet::new(settings.q).ok().filter(|a| a.field().is_none())?.size() as usize;
    let digits = source.trim().trim_start_matches("code:").trim();
    // Each entry takes fewer than three decimal digits.
    let digits = Some(digits).filter(|digits| digits.len() <= 4 * order * order)?;
    let mut entries = BigUint::parse_bytes(digits.as_bytes(), 10)?.to_radix_le(order as u32);
    if entries.len() > order * order {
        return None;
    }
    entries.resize(order * order, 0);
    let rule = Rule::from_square(&entries).ok().filter(Rule::is_bipermutive)?;
    if settings.mirrored {
        entries = rule.table().to_vec();
    }
    Some(Square { order, entries, spelling: Spelling::CodedSquare })
}
