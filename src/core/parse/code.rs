//! Wolfram codes: decimal, grouped, hexadecimal or binary.

use num_bigint::BigUint;

use super::draft::Draft;
use super::text::Text;
use super::{Choice, ParseError, Parsed};
use crate::core::algebra::Field;

/// The largest truth table that a code may stand for.
pub const TABLE_LIMIT: usize = 1 << 21;

/// A spreadsheet keeps this many digits of a number, and shows zeros for the rest.
const SPREADSHEET_DIGITS: usize = 15;

/// `None` when the text is not shaped like a number. An `exact` code may end in any number of zeros.
pub fn read(text: Text<'_>, field: &Field, mirrored: bool, exact: bool) -> Option<Parsed<Draft>> {
    let typed = text.trim_any("# ", "").string().to_ascii_lowercase();
    if is_scientific(&typed) {
        return Some(Err(rounded(text)));
    }
    if typed.strip_prefix('-').is_some_and(|rest| decimal_digits(rest).is_some()) {
        return Some(Err(ParseError::at(
            text.span(),
            "A code cannot be negative. Remove the sign.",
        )));
    }
    let (digits, radix) =
        prefixed_digits(&typed).or_else(|| Some((decimal_digits(&typed)?, 10)))?;
    let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
    let q = field.order();
    // Two digits of slack keep this estimate from refusing a code that just fits.
    let entries = (digits.len() as f64 - 2.0) * f64::from(radix).ln() / f64::from(q).ln();
    if entries > f64::from(q.pow(TABLE_LIMIT.ilog(q as usize))) {
        let message =
            "This code is past the limit of 2^21 table entries. Write the rule as a polynomial.";
        return Some(Err(ParseError::new(message)));
    }
    let draft = Draft::code(field, value(digits, radix).to_radix_le(q), mirrored);
    let lost = digits.get(SPREADSHEET_DIGITS..).filter(|lost| radix == 10 && lost.len() > 2);
    if !exact && lost.is_some_and(|lost| lost.iter().all(|&digit| digit == 0)) && !draft.is_latin()
    {
        let (spelling, exact) = ("code that is exact".into(), format!("code: {typed}"));
        return Some(Err(rounded(text).offering(Choice::Respell { spelling, text: exact })));
    }
    Some(Ok(draft))
}

pub fn not_a_code(text: Text<'_>) -> ParseError {
    let message =
        format!("{} is not a code. Use a whole number such as 150 or 0x96.", text.quoted());
    ParseError::at(text.span(), message)
}

fn rounded(text: Text<'_>) -> ParseError {
    let message = format!(
        "{} looks like a code that a spreadsheet has rounded, and its last digits are lost. Copy \
         the code from its source, and format the spreadsheet's column as text.",
        text.quoted()
    );
    ParseError::at(text.span(), message)
}

fn is_scientific(typed: &str) -> bool {
    let split = ["e", "*10^", " * 10^", "*^"].iter().find_map(|mark| typed.split_once(mark));
    let numeric = |part: &str, extra: &str| {
        part.contains(|c: char| c.is_ascii_digit())
            && part.chars().all(|c| c.is_ascii_digit() || extra.contains(c))
    };
    split.is_some_and(|(mantissa, power)| numeric(mantissa, ".,") && numeric(power, "+-{}"))
}

fn prefixed_digits(typed: &str) -> Option<(Vec<u8>, u32)> {
    let prefixes = [("0x", 16), ("16^^", 16), ("0b", 2), ("2^^", 2)];
    let (rest, radix) =
        prefixes.iter().find_map(|(p, radix)| Some((typed.strip_prefix(p)?, *radix)))?;
    let digits =
        rest.chars().filter(|c| !" _\\".contains(*c)).map(|c| c.to_digit(radix).map(|d| d as u8));
    Some((digits.collect::<Option<Vec<u8>>>().filter(|digits| !digits.is_empty())?, radix))
}

/// Digits in groups of three, or broken over lines as long numbers are in print.
fn decimal_digits(typed: &str) -> Option<Vec<u8>> {
    let typed =
        [".0", ".00", "l", "n"].iter().find_map(|end| typed.strip_suffix(end)).unwrap_or(typed);
    let typed = typed.replace("{,}", ",").replace("\\,", ",").replace("\\ ", "").replace('\\', "");
    let separator = typed.chars().find(|c| !c.is_ascii_digit()).unwrap_or(',');
    let groups: Vec<&str> = typed.split(separator).collect();
    let (first, last) = (groups[0], groups.len() - 1);
    let thousands =
        first.len() <= 3 && !first.starts_with('0') && groups[1..].iter().all(|g| g.len() == 3);
    let wrapped = separator == ' ' && first.len() >= 40 && groups[last].len() < first.len();
    let plain = groups.iter().all(|g| !g.is_empty() && g.bytes().all(|b| b.is_ascii_digit()));
    (plain && ", ._'".contains(separator) && (last == 0 || thousands || wrapped))
        .then(|| groups.concat().bytes().map(|b| b - b'0').collect())
}

/// By halves, because converting digit by digit takes quadratic time.
fn value(digits: &[u8], radix: u32) -> BigUint {
    if digits.len() <= 4000 || radix.is_power_of_two() {
        return BigUint::from_radix_be(digits, radix).unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    value(high, radix) * BigUint::from(radix).pow(low.len() as u32) + value(low, radix)
}
