//! Rules written as one number: Wolfram codes, and polynomials by their digits.

use num_bigint::BigUint;

use super::body::Label;
use super::draft::{Draft, TABLE_LIMIT};
use super::text::Text;
use super::{Choice, ParseError, Parsed, Spelling};
use crate::core::algebra::Field;

/// A spreadsheet or a float keeps 15 to 17 digits of a number, and shows zeros for the rest.
const ROUNDED_DIGITS: usize = 18;
/// It keeps this many for certain.
const FLOAT_DIGITS: usize = 15;
/// A number that print has broken over lines fills at least this much of its first line.
const WRAPPED_DIGITS: usize = 40;
/// No polynomial within the limit of 2¹²⁸ states takes more characters as a number.
const POLYNOMIAL_LIMIT: usize = 100;
/// Up to this many digits, converting them one by one is quick.
const SHORT_DIGITS: usize = 4000;

/// `None` when the text is not shaped like a number. With a label, it is taken on trust that a
/// code which gives no Latin square was still meant.
pub fn read(
    text: Text<'_>,
    field: &Field,
    mirrored: bool,
    label: Option<Label>,
) -> Option<Parsed<Draft>> {
    let mut typed = text.trim_any("# ", "").string().to_ascii_lowercase();
    if label == Some(Label::Hexadecimal) && !typed.starts_with("0x") {
        typed.insert_str(0, "0x");
    }
    if is_scientific(&typed) {
        let Some(digits) = exact_digits(&typed) else { return Some(Err(rounded(text))) };
        typed = digits;
    }
    if typed.strip_prefix('-').is_some_and(|rest| decimal_digits(rest).is_some()) {
        return Some(Err(ParseError::at(
            text.span(),
            "A code cannot be negative. Remove the sign.",
        )));
    }
    let (digits, radix) =
        prefixed_digits(&typed).or_else(|| Some((decimal_digits(&typed)?, 10)))?;
    let written = digits.len();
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
    let is_grouped = typed.trim_end_matches(".0").contains([',', ' ', '.']) && written > 3;
    let is_rounded = radix == 10 && digits.len() >= ROUNDED_DIGITS && digits.ends_with(&[0; 3]);
    if label.is_some() || !(is_grouped || is_rounded) || draft.is_latin() {
        return Some(Ok(draft));
    }
    let message = "This looks like two codes or more. Give one as f and the other as g, or write \
                   one code without separators.";
    let exact = Choice::Respell {
        spelling: draft.spelling,
        text: format!("{}: {typed}", draft.spelling.prefix()),
    };
    Some(Err(if is_rounded {
        rounded(text).offering(exact)
    } else {
        ParseError::at(text.span(), message)
    }))
}

/// A polynomial as one number, as in `0x13` for X⁴ + X + 1. `None` when the text is no number.
///
/// Without `0x` or `0b` the reading is unlikely: tables print such numbers in octal too.
pub fn polynomial(text: Text<'_>, field: &Field) -> Option<Draft> {
    let typed =
        Some(text).filter(|text| text.len() <= POLYNOMIAL_LIMIT)?.string().to_ascii_lowercase();
    let prefixed = prefixed_digits(&typed);
    let likely = prefixed.is_some();
    let (digits, radix) =
        prefixed.or_else(|| Some((text.number().and(decimal_digits(&typed))?, 10)))?;
    let number = value(&digits, radix);
    let coefficients = number.to_radix_le(field.order());
    let mut draft = Draft::linear(field, &coefficients, Spelling::IntegerPolynomial);
    (draft.likely, draft.text) = (likely, format!("0x{}", number.to_str_radix(16)));
    (likely || coefficients.len() > 1).then_some(draft)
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

/// The digits of `1.5000e+02`, if a float can hold them all and they are all written out.
fn exact_digits(typed: &str) -> Option<String> {
    let (mantissa, power) = typed.split_once('e')?;
    let (whole, fraction) = mantissa.split_once('.')?;
    let (digits, rest) = fraction.split_at_checked(power.parse().ok()?)?;
    let is_exact =
        whole.len() + digits.len() <= FLOAT_DIGITS && rest.bytes().all(|digit| digit == b'0');
    is_exact.then(|| format!("{whole}{digits}"))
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
    let wrapped =
        separator == ' ' && first.len() >= WRAPPED_DIGITS && groups[last].len() < first.len();
    let plain = groups.iter().all(|g| !g.is_empty() && g.bytes().all(|b| b.is_ascii_digit()));
    (plain && ", ._'".contains(separator) && (last == 0 || thousands || wrapped))
        .then(|| groups.concat().bytes().map(|b| b - b'0').collect())
}

/// By halves, because converting digit by digit takes quadratic time.
fn value(digits: &[u8], radix: u32) -> BigUint {
    if digits.len() <= SHORT_DIGITS || radix.is_power_of_two() {
        return BigUint::from_radix_be(digits, radix).unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    value(high, radix) * BigUint::from(radix).pow(low.len() as u32) + value(low, radix)
}
