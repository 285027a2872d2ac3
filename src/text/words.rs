//! A report in plain words, shared by the page, the command line and the exports.

use std::rc::Rc;

use crate::core::dynamics::{Algebra, Flaw, Pair, Report};
use crate::core::parse::PairText;
use crate::core::rule::{Alphabet, Kind};
use crate::link::{Link, View};

pub const PRODUCT: &str = "The Square Game";
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

pub const CONVENTION: &str = "Codes are standard Wolfram codes (x1 most significant). Rows and \
    columns count from 1 (first cell least significant).";

/// The lines that open an export: the pair, a link that opens it, and the convention with the version.
pub fn provenance(pair: &Pair) -> [String; 3] {
    provenance_of(&PairText::of(pair))
}

pub fn provenance_of(text: &PairText) -> [String; 3] {
    [
        title(text),
        Link::new(View::Explore).with_pair(text).to_string(),
        format!("{CONVENTION} {}", credit()),
    ]
}

/// What goes under an exported picture, which has no room for the link.
pub fn caption(text: &PairText) -> Rc<[String]> {
    [title(text), format!("{CONVENTION} {}", credit())].into()
}

pub fn credit() -> String {
    format!("Made with {PRODUCT} {VERSION}.")
}

fn title(PairText { rules: [f, g], q, diameter, .. }: &PairText) -> String {
    let diameter = diameter.map(|d| format!(" with d = {d}")).unwrap_or_default();
    format!("{PRODUCT}: f = {f} and g = {g} over {}{diameter}", Alphabet::name(*q))
}

/// N², which can be one more than a `u128` holds.
pub fn state_count(pair: &Pair) -> String {
    (num_bigint::BigUint::from(pair.last_state()) + 1u8).to_string()
}

/// Digits in groups of three.
pub fn grouped(number: impl ToString) -> String {
    group_digits(&number.to_string(), ',')
}

pub fn group_digits(digits: &str, separator: char) -> String {
    let mut text = String::new();
    for (i, digit) in digits.chars().enumerate() {
        text.extend((i > 0 && (digits.len() - i).is_multiple_of(3)).then_some(separator));
        text.push(digit);
    }
    text
}

/// As in `1 cycle` and `1,024 cycles`.
pub fn counted(number: impl ToString, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// At most `limit` characters, with an ellipsis where some are left out.
pub fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// Sets a formula as print does: `2*x1*x3^2` becomes `2x₁x₃²`.
pub fn typeset(formula: &str) -> String {
    let mut text = String::new();
    let mut digits = None;
    let mut letters = formula.chars().peekable();
    while let Some(c) = letters.next() {
        match (c, c.to_digit(10), digits) {
            (_, Some(digit), Some(set)) => text.extend(str::chars(set).nth(digit as usize)),
            ('^', ..) if letters.peek().is_some_and(char::is_ascii_digit) => {
                digits = Some("⁰¹²³⁴⁵⁶⁷⁸⁹")
            }
            ('*', ..) => digits = None,
            _ => {
                digits = (c == 'x').then_some("₀₁₂₃₄₅₆₇₈₉");
                text.push(c);
            }
        }
    }
    text
}

/// Whether the pair is maximal, and why; or why it is not orthogonal.
pub fn verdict(report: &Report) -> String {
    let pair = &report.pair;
    let algebra = report.algebra.as_ref();
    match (&report.outcome, algebra) {
        (Err(flaw), _) => flaw_in_words(*flaw, report),
        (Ok(_), Some(algebra)) if algebra.primitive => {
            let part = if pair.kind() == Kind::Affine { " of its linear part" } else { "" };
            let owner = if part.is_empty() { "its" } else { "the" };
            match algebra.minimal.degree() {
                ..=8 => format!(
                    "Maximal, because {owner} minimal polynomial{part}, {}, is primitive.",
                    algebra.minimal
                ),
                degree => format!(
                    "Maximal, because {owner} minimal polynomial{part}, of degree {degree}, is primitive."
                ),
            }
        }
        (Ok(cycles), _) if report.is_maximal() => {
            let missed =
                if cycles.cycle_count() == 1 { "every cell" } else { "every cell but one" };
            format!("Maximal: one cycle visits {missed}.")
        }
        (Ok(_), _) => {
            let reason = algebra.map(|algebra| format!(" {}", shortfall(algebra, pair)));
            format!(
                "Not maximal: a maximal pair has a cycle of at least {} cells.{}",
                grouped(pair.last_state()),
                reason.unwrap_or_default()
            )
        }
    }
}

/// Why an invertible Sylvester matrix falls short of the largest order.
fn shortfall(algebra: &Algebra, pair: &Pair) -> String {
    let (degree, full) = (algebra.minimal.degree(), 2 * pair.block());
    match &algebra.blocks[..] {
        [block] if block.power == 1 => {
            let order = grouped(algebra.order.unwrap_or(0));
            format!(
                "The minimal polynomial is irreducible but not primitive: its order is only {order}."
            )
        }
        _ if degree < full => {
            format!("The minimal polynomial has degree {degree}, and a maximal pair needs {full}.")
        }
        _ => "The minimal polynomial has factors, so it is not primitive.".into(),
    }
}

fn flaw_in_words(flaw: Flaw, report: &Report) -> String {
    let [a, b] = flaw.cells();
    let label = report.pair.jump(a);
    match flaw {
        Flaw::NotLatin { rule, .. } => {
            let (name, symbol) = [("f", label.numbers().0), ("g", label.numbers().1)][rule];
            let (line, end) = if a.row == b.row { ("row", "last") } else { ("column", "first") };
            format!(
                "Not Latin: the square of {name} has {symbol} twice in one {line}, at ({a}) and ({b}). \
                 Changing the {end} cell of {name}'s window must always change its output."
            )
        }
        Flaw::SameLabel { .. } => {
            let factor = report.algebra.as_ref().map(|algebra| {
                format!(" The rules' polynomials have the common factor {}.", algebra.common_factor)
            });
            format!(
                "Not orthogonal: cells ({a}) and ({b}) both read {label}.{}",
                factor.unwrap_or_default()
            )
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    fn verdict_of(f: &str, g: &str) -> String {
        verdict(&Report::of(&PairText::new(2, f, g).pair().unwrap()))
    }

    #[test]
    fn verdicts_give_their_reason() {
        assert!(verdict_of("150", "90").ends_with("is primitive."));
        assert!(verdict_of("1520805210", "2576967270").ends_with("its order is only 85."));
        assert!(verdict_of("42330", "21930").contains("has factors"));
        assert!(verdict_of("90", "165").ends_with("common factor X^2 + 1."));
        assert!(verdict_of("150", "30").contains("square of g has 4 twice in one row"));
        assert_eq!(
            verdict_of("26010", "22185"),
            "Not maximal: a maximal pair has a cycle of at least 63 cells."
        );
    }

    #[test]
    fn numbers_and_formulas_are_set_for_reading() {
        assert_eq!(typeset("2*x1*x13^2 + X^10 + 12"), "2x₁x₁₃² + X¹⁰ + 12");
        assert_eq!([counted(1, "cell"), counted(1_234_567, "cell")], ["1 cell", "1,234,567 cells"]);
        assert_eq!(shortened("αβγδ", 2), "αβ…");
    }
}
