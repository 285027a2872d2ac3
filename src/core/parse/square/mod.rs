//! Rules that are pasted as Latin squares. A square's order sets q, and d is 2.
//!
//! One reader serves every program's way of printing them. `scan` cuts the text into rows, `table`
//! leaves out the titles, `layout` cuts the rest into grids in each way that fits, and `latin`
//! checks those. `attempt` runs these steps, and this file makes a pair of what they find.

mod array;
mod attempt;
mod entry;
mod latin;
mod layout;
mod letters;
mod scan;
mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use num_bigint::BigUint;

use self::attempt::{Attempt, Likelihood, attempt};
pub use self::latin::Square;
use super::{Choice, PairText, ParseError, Parsed, Reading, Spelling, TEXT_LIMIT};
use crate::core::dynamics::Pair;
use crate::core::rule::{Alphabet, Rule};

/// The longest text that is searched for squares, in bytes: two of order 256, written as floats.
pub const SQUARES_LIMIT: usize = 4 * TEXT_LIMIT;

type Read = Parsed<(Pair, [Reading; 2])>;

/// The Latin squares in a text, or their fault. `None` if it is not like squares.
pub fn squares(text: &str) -> Option<Parsed<Vec<Square>>> {
    let found = attempt(Some(text).filter(|text| text.len() <= SQUARES_LIMIT)?, 2)?;
    (found.likelihood != Likelihood::List).then_some(found.squares)
}

/// Each Latin square in a text, as a plain grid. Empty if it holds none, or has a fault.
pub fn split_squares(text: &str) -> Vec<String> {
    squares(text).and_then(Result::ok).unwrap_or_default().iter().map(Square::grid).collect()
}

impl Square {
    pub fn rule(&self) -> Parsed<Rule> {
        Ok(Rule::from_square(&self.entries)?)
    }

    /// Its rows as numbers, from 0 if it was written so, and otherwise from 1.
    pub fn grid(&self) -> String {
        let first = u16::from(self.spelling != Spelling::SquareFrom0);
        let row = |row: &[u8]| {
            row.iter()
                .map(|&entry| (u16::from(entry) + first).to_string())
                .collect::<Vec<_>>()
                .join(" ")
        };
        self.entries.chunks(self.order).map(row).collect::<Vec<_>>().join("\n")
    }

    fn read(&self) -> Parsed<(Rule, Reading)> {
        let (spelling, notes) = (self.spelling, self.notes.clone());
        Ok((self.rule()?, Reading { spelling, others: Vec::new(), notes, is_square: true }))
    }
}

/// Reads a pair in which either rule is a square, and leaves any other to `over_field`.
pub fn read(text: &PairText, over_field: fn(&PairText) -> Read) -> Read {
    let attempts = [0, 1].map(|i| attempt_rule(&text.rules[i], text));
    if !attempts.iter().flatten().any(|attempt| attempt.likelihood == Likelihood::Certain) {
        let error = match over_field(text) {
            Ok(read) => return Ok(read),
            Err(error) => error,
        };
        match error.rule.and_then(|rule| attempts[rule].as_ref()) {
            Some(Attempt { squares: Ok(_), .. }) => {}
            Some(Attempt { squares: Err(fault), likelihood: Likelihood::Possible }) => {
                return Err(ParseError { rule: error.rule, ..fault.clone() });
            }
            _ => return Err(error),
        }
    }
    let [(f, f_reading), (g, g_reading)] = rules(text, &attempts, over_field)?;
    if let Some(diameter) = text.diameter.filter(|&diameter| diameter != 2) {
        let message = format!("A square is a rule of diameter 2, not {diameter}. Leave d unset.");
        return Err(ParseError::new(message).offering(Choice::InferDiameter));
    }
    Ok((Pair::new(f, g)?, [f_reading, g_reading]))
}

/// Both rules, where at least one text is a square or a faulty one.
fn rules(
    text: &PairText,
    attempts: &[Option<Attempt>; 2],
    over_field: fn(&PairText) -> Read,
) -> Parsed<[(Rule, Reading); 2]> {
    let found = super::both(|i| match &attempts[i] {
        Some(Attempt { squares: Err(fault), .. }) => Err(fault.clone()),
        Some(Attempt { squares: Ok(squares), .. }) => Ok(&squares[..]),
        None => Ok(&[][..]),
    })?;
    if let Some(side) = found.iter().position(|squares| squares.len() > 1) {
        let fix = match found[side] {
            [f, g] if text.rules[1 - side].trim().is_empty() => return Ok([f.read()?, g.read()?]),
            [_, _] => "Leave the other rule empty to use them as f and g",
            _ => "Give two of them, or read it as a list to get each pair",
        };
        let message = format!("This text holds {} squares. {fix}.", found[side].len());
        return Err(ParseError { rule: Some(side), ..ParseError::new(message) });
    }
    let order = found.iter().copied().flatten().next().map_or(0, |square| square.order);
    super::both(|i| match found[i].first() {
        Some(square) if square.order == order => square.read(),
        Some(square) => Err(ParseError::new(format!(
            "This square has order {}, and that of f has order {order}. Use two of one order.",
            square.order
        ))),
        None => partner(text, i, order as u32, over_field),
    })
}

fn attempt_rule(source: &str, settings: &PairText) -> Option<Attempt> {
    if let Some(square) = coded_square(source, settings) {
        return Some(Attempt { squares: Ok(vec![square]), likelihood: Likelihood::Certain });
    }
    // Long lists hold millions of codes and formulas, which have nothing that could part two rows.
    let has_rows = source.contains(['\n', '\r', '\u{2028}', ';', '/', '\\', ':', ']', ')', '}'])
        || (source.contains([' ', ',', '\t']) && !source.contains('+'));
    attempt(Some(source).filter(|source| has_rows && source.len() <= SQUARES_LIMIT)?, settings.q)
}

/// The rule that goes with a square, and is not one itself: it must make a Latin square of that order.
fn partner(
    text: &PairText,
    rule: usize,
    q: u32,
    over_field: fn(&PairText) -> Read,
) -> Parsed<(Rule, Reading)> {
    let source = &text.rules[rule];
    let alone =
        PairText { diameter: Some(2), mirrored: text.mirrored, ..PairText::new(q, source, source) };
    if let Ok((pair, [reading, _])) = over_field(&alone)
        && pair.rules()[0].is_bipermutive()
    {
        return Ok((pair.rules()[0].clone(), reading));
    }
    if source.trim().lines().count() > 2 {
        return Err(ParseError::new(
            "No rows of a square were found in this text. Put each row on a line, with spaces or \
             commas between its entries.",
        ));
    }
    let formula = match Alphabet::new(q)?.field() {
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
    Some(Square {
        order,
        entries,
        spelling: Spelling::CodedSquare,
        notes: Vec::new(),
        lines: 1..=1,
    })
}
