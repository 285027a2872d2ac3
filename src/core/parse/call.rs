//! Calls that hold a rule, such as `Poly(…, modulus=3)`. Every argument is obeyed or refused.

use super::body::{Body, Label};
use super::expression::is_field_modulus;
use super::ring::{Ring, field_order, raised, wrong_field, wrong_modulus};
use super::text::Text;
use super::token::{lone_variable, tokenise};
use super::{ParseError, Parsed};
use crate::core::algebra::Field;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Call {
    /// With the order in which it takes a list of coefficients.
    Polynomial(Label),
    BooleanFunction,
    CellularAutomaton,
    Array,
}

/// Calls whose first argument is the rule.
const CALLS: [(&str, Call); 11] = [
    ("polynomialmod", Call::Polynomial(Label::Polynomial)),
    ("polynomial", Call::Polynomial(Label::Ascending)),
    ("polrev", Call::Polynomial(Label::Ascending)),
    ("poly1d", Call::Polynomial(Label::Descending)),
    ("poly", Call::Polynomial(Label::Descending)),
    ("pol", Call::Polynomial(Label::Descending)),
    ("booleanfunction", Call::BooleanFunction),
    ("cellularautomaton", Call::CellularAutomaton),
    ("vecsmall", Call::Array),
    ("array", Call::Array),
    ("gf", Call::Array),
];

/// A list that starts with a smaller number is more likely coefficients over some small field than
/// Mathematica's `{code, colours, range}`.
const LEAST_SPECIFIED_CODE: u64 = 10;

/// Takes off one call, and says whether there was one.
pub fn strip_call(body: &mut Body<'_>, field: &Field) -> Parsed<bool> {
    let text = without_package(body.text);
    let find = |(name, call): &(&str, Call)| Some((text.strip(name)?.trim().inside()?, *call));
    // With a space after it, "polynomial" is a label.
    let Some((inside, call)) =
        CALLS.iter().find_map(find).filter(|_| text.strip("polynomial ").is_none())
    else {
        return Ok(false);
    };
    let arguments = inside.split_outside(",");
    body.text = arguments[0].trim();
    match call {
        Call::Polynomial(order) => body.list_label = Some(order),
        Call::CellularAutomaton => specify_code(body, body.text, 3),
        Call::Array => body.is_array = true,
        Call::BooleanFunction => {}
    }
    for argument in &arguments[1..] {
        if !obey(body, call, argument.trim(), field)? {
            let message = format!(
                "The argument {} is not understood, and may change the rule. Remove it if it does not.",
                argument.trim().quoted()
            );
            return Err(ParseError::at(text.span(), message));
        }
    }
    if call == Call::BooleanFunction {
        boolean_function(body, field, text)?;
    }
    Ok(true)
}

/// Takes apart Mathematica's `{code, colours}` or `{code, colours, range}`.
pub fn strip_specification(body: &mut Body<'_>, field: &Field) -> Parsed<()> {
    let Some(inside) = body.text.inside().filter(|_| body.text.get(0) == Some('{')) else {
        return Ok(());
    };
    let entries = inside.split_outside(",");
    let number = |at: usize| entries.get(at)?.trim().number();
    let (Some(code), Some(colours), ..=3) = (number(0), number(1), entries.len()) else {
        return Ok(());
    };
    let range = entries.get(2).map(|range| range.trim());
    let (whole, fraction) = range.unwrap_or(inside.before(0)).split_while(|c| c.is_ascii_digit());
    let q = u64::from(field.order());
    // No element of GF(q) is numbered q, so a list of coefficients cannot hold it.
    let is_specified = if colours == q {
        code >= LEAST_SPECIFIED_CODE || !fraction.is_empty()
    } else {
        code >= q.max(LEAST_SPECIFIED_CODE) && colours < LEAST_SPECIFIED_CODE
    };
    if !is_specified {
        return Ok(());
    }
    // A range of r reads 2r + 1 cells.
    let diameter = match (whole.number(), fraction.string().as_str()) {
        _ if range.is_none() => 3,
        (Some(r), "") => r.saturating_mul(2) | 1,
        (Some(r), ".5") => r.saturating_add(1).saturating_mul(2),
        (Some(halves), "/2") => halves.saturating_add(1),
        _ => return Ok(()),
    };
    if colours != q {
        return Err(wrong_field(colours, field, entries[1].span()));
    }
    specify_code(body, entries[0].trim(), diameter);
    Ok(())
}

/// Mathematica's codes are standard, whatever the mirrored switch says.
fn specify_code<'a>(body: &mut Body<'a>, code: Text<'a>, diameter: u64) {
    if code.number().is_some() {
        (body.text, body.label) = (code, Some(Label::Code));
        body.mirrored.get_or_insert(false);
        body.diameter = Some(diameter.min(u32::MAX.into()) as usize);
    }
}

/// Sage's takes a table, its hexadecimal form or a formula. Mathematica's takes a code and a diameter.
fn boolean_function(body: &mut Body<'_>, field: &Field, whole: Text<'_>) -> Parsed<()> {
    if field.order() != 2 {
        return Err(wrong_field(2, field, whole.span()));
    }
    let is_mathematica = whole.last() == Some(']');
    body.list_label = Some(if is_mathematica { Label::ReversedTable } else { Label::Table });
    let unquoted = body.text.trim_any("\"'", "\"'");
    let is_quoted = unquoted.len() < body.text.len();
    let is_hexadecimal = unquoted.chars().all(|c| c.is_ascii_hexdigit());
    if is_quoted && is_hexadecimal && unquoted.len().is_power_of_two() {
        (body.text, body.label) = (unquoted, Some(Label::Hexadecimal));
        body.mirrored.get_or_insert(true);
        // Each digit holds the 2² entries of two cells.
        body.diameter = Some(unquoted.len().ilog2() as usize + 2);
    } else if is_quoted || (unquoted.number().is_some() && body.label != Some(Label::Code)) {
        let message = "BooleanFunction needs a truth table, a formula, or 1, 2, 4, 8, … \
                       hexadecimal digits in quotes.";
        return Err(ParseError::at(whole.span(), message));
    }
    Ok(())
}

/// Records what one argument says. False if it is not understood.
fn obey(body: &mut Body<'_>, call: Call, argument: Text<'_>, field: &Field) -> Parsed<bool> {
    let (key, value) = key_and_value(argument);
    let mut plain = value.string().to_ascii_lowercase();
    plain.retain(|c| c != ' ' && c != '.');
    match (key.as_str(), plain.as_str(), field_order(value)) {
        ("", _, Some(cells)) if call == Call::BooleanFunction => {
            specify_code(body, body.text, cells);
            return Ok(body.text.number().is_some());
        }
        ("" | "modulus", _, Some(order)) if matches!(call, Call::Polynomial(_)) => {
            body.is_modular |= Ring::Integers(order).check(field, argument.span())?;
        }
        ("order" | "field", _, Some(order)) => {
            body.is_modular |= Ring::Field(order).check(field, argument.span())?;
        }
        ("order", "asc", _) => body.list_label = Some(Label::Ascending),
        ("order", "desc", _) => body.list_label = Some(Label::Descending),
        // An integer 2 is 1 + 1, and never the element that we number 2.
        ("domain", "zz" | "qq", _) => body.is_modular |= field.degree() > 1,
        ("dtype", ..) | ("domain" | "window", "[-1,1]", _) => {}
        ("" | "symbol" | "field" | "domain", ..) => match lone_variable(value, field) {
            Some(variable) if key.is_empty() || key == "symbol" => body.variables.push(variable),
            // SymPy's domain GF(4) is the integers modulo 4.
            _ if key == "domain" => return obey_field(body, value, Ring::Integers, field),
            _ => return obey_field(body, value, Ring::Field, field),
        },
        _ => return Ok(false),
    }
    Ok(true)
}

/// Reads `GF(8)`, `GF8`, `GF(2, 3)` or `GF(2**3, 'a', modulus=…)`. False if it is not understood.
fn obey_field(
    body: &mut Body<'_>,
    text: Text<'_>,
    ring: fn(u64) -> Ring,
    field: &Field,
) -> Parsed<bool> {
    let name = |name: &&str| without_package(text).strip(name);
    let Some(rest) = ["gf", "ff", "finitefield"].iter().find_map(name) else { return Ok(false) };
    let arguments = rest.inside().unwrap_or(rest).split_outside(",");
    // A bare `GF` is the variable in which a program keeps its field.
    let Some(base) = field_order(arguments[0]) else { return Ok(rest.is_empty()) };
    let degree = arguments.get(1).and_then(|degree| degree.trim().number());
    body.is_modular |= ring(raised(base, degree.unwrap_or(1))).check(field, text.span())?;
    for &argument in &arguments[1 + usize::from(degree.is_some())..] {
        let (key, value) = key_and_value(argument);
        match (key.as_str(), lone_variable(value, field)) {
            ("" | "name" | "names", Some(name)) => body.generator = Some(name),
            ("modulus" | "irreducible_poly", _)
                if value.number().is_none() && value.strip("0x").is_none() =>
            {
                let is_ours = |tokens| is_field_modulus(tokens, field);
                if value.strip("conway").is_none() && !tokenise(value, field).is_ok_and(is_ours) {
                    return Err(wrong_modulus(field, argument.span()));
                }
            }
            ("repr", _) => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

/// Splits `key=value` or `Key -> value`. The key is in lower case, and empty if there is none.
fn key_and_value(argument: Text<'_>) -> (String, Text<'_>) {
    let (key, rest) = argument.trim().split_while(|c| c.is_ascii_alphabetic() || c == '_');
    let (key, value) = match rest.trim().strip("=").or(rest.trim().strip("->")) {
        Some(value) => (key.string().to_ascii_lowercase(), value),
        None => (String::new(), argument),
    };
    (key, value.trim_any(" '\"", " '\""))
}

fn without_package(text: Text<'_>) -> Text<'_> {
    ["galois.", "sympy.", "numpy.", "np."].iter().find_map(|name| text.strip(name)).unwrap_or(text)
}
