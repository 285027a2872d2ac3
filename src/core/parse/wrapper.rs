//! What surrounds a rule: prompts, labels, `f(…) =`, quotes and `mod 2`.
//!
//! A wrapper is taken off only once all that it says is in the [`Body`]. What is not understood
//! is refused here, or stays in the text, where the next reader refuses it.

use super::body::{Body, Label};
use super::call::{strip_call, strip_specification};
use super::ring::{Ring, field_order, raised};
use super::text::Text;
use super::token::{Index, lone_variable, unknown};
use super::{ParseError, Parsed};
use crate::core::algebra::Field;

/// Wrappers come in any order, but never many deep.
const WRAPPER_LIMIT: usize = 8;
/// How far into a text its `=` is looked for: room for a name and the longest list of variables.
const NAME_LIMIT: usize = 2000;
/// How far from the end `∈ F₂[x]` or an equation's number may start.
const RING_LIMIT: usize = 40;
/// How far from the end `(mod 2)` may start.
const MODULUS_LIMIT: usize = 32;

/// Words that may open the text. A longer word comes before any that starts it.
const LABELS: [(&str, Option<Label>); 17] = [
    ("wolfram", Some(Label::Code)),
    ("code", Some(Label::Code)),
    ("number", Some(Label::Code)),
    ("no.", Some(Label::Code)),
    ("hex", Some(Label::Hexadecimal)),
    ("truth", Some(Label::Table)),
    ("table", Some(Label::Table)),
    ("reversed table", Some(Label::ReversedTable)),
    ("coefficients", Some(Label::Polynomial)),
    ("ascending", Some(Label::Ascending)),
    ("descending", Some(Label::Descending)),
    ("anf", Some(Label::Formula)),
    ("polynomial", Some(Label::Polynomial)),
    ("rule", None),
    ("sage:", None),
    ("gap>", None),
    (">>>", None),
];

/// Words that may be part of a name, because they say nothing about how to read the rule.
const NAME_WORDS: &str =
    "in out pol poly formula function rule local my the first second left right";
/// A program's variable may have any name, but these would say how to read its value.
const TELLING_WORDS: &str = "mirror rev desc hex oct lsb gf mod";

pub fn unwrap<'a>(text: Text<'a>, field: &Field) -> Parsed<Body<'a>> {
    let mut body = Body::new(text);
    for _ in 0..WRAPPER_LIMIT {
        let before = body.text.len();
        body.text = trim_quotes(body.text);
        if body.text.chars().all(|c| c.is_ascii_digit()) {
            break;
        }
        strip_ring(&mut body, field)?;
        strip_modulus(&mut body, field)?;
        if !strip_call(&mut body, field)? && !strip_label(&mut body)? {
            strip_name(&mut body, field)?;
            strip_specification(&mut body, field)?;
        }
        if body.text.len() == before {
            break;
        }
    }
    let is_list =
        |inside: Text<'_>| body.text.get(0) != Some('(') || inside.split_outside(",").len() > 1;
    if body.text.inside().is_some_and(is_list) && body.label.is_none_or(|l| l == Label::Polynomial)
    {
        body.label = body.list_label.or(body.label);
        // Sage's BooleanFunction has x₁ least significant.
        if body.list_label == Some(Label::Table) {
            body.mirrored.get_or_insert(true);
        }
    }
    if body.label.is_none() && is_integer_polynomial(&body) {
        body.label = Some(Label::Polynomial);
    }
    Ok(body)
}

/// Whether a number is called a polynomial, as in `Poly(0x13)`, `poly = 0x13` or `P(X) = 0x13`.
fn is_integer_polynomial(body: &Body<'_>) -> bool {
    let text = body.text;
    let is_number = text.number().is_some() || text.strip("0x").or(text.strip("0b")).is_some();
    let is_named = |name: &Text<'_>| {
        name.strip("pol").is_some() || (name.strip("p").is_some() && body.variables.len() == 1)
    };
    is_number && (body.list_label.is_some() || body.names.iter().any(is_named))
}

fn trim_quotes(text: Text<'_>) -> Text<'_> {
    let mut text = text.trim_any(" \"", " \"$;,");
    // One full stop ends a sentence. Several mean that something was left out.
    if text.last() == Some('.') && text.without_last().last() != Some('.') {
        text = text.without_last().trim();
    }
    // An apostrophe alone is a spreadsheet's mark at the start, but a prime at the end.
    if let Some(rest) = text.strip("'") {
        text = if rest.last() == Some('\'') { rest.without_last() } else { rest }.trim();
    }
    if text.get(1) != Some('.') {
        text = text.trim_any("$ ", "");
    }
    let closed = text.len() > 3 && text.without_last().last() == Some('\\');
    match text.strip("\\(").or(text.strip("\\[")) {
        Some(rest) if closed => rest.before(rest.len() - 2).trim(),
        _ => text,
    }
}

/// Takes off all leading labels, and says whether there were any.
fn strip_label(body: &mut Body<'_>) -> Parsed<bool> {
    let before = body.text;
    loop {
        let word = |word: &str| {
            let rest = body.text.strip(word)?;
            let runs_on =
                word.ends_with(char::is_alphabetic) && rest.get(0).is_some_and(char::is_alphabetic);
            (!runs_on).then(|| rest.trim_any(" :=_+", ""))
        };
        let (rest, agrees) = if let Some(rest) = word("mirrored") {
            (rest, body.mirrored.replace(true) != Some(false))
        } else if let Some(rest) = word("standard") {
            (rest, body.mirrored.replace(false) != Some(true))
        } else if let Some((rest, label)) = LABELS.iter().find_map(|(w, l)| Some((word(w)?, *l))) {
            if let Some(label) = label {
                body.label = body.label.unwrap_or(label).with(label);
            }
            (rest, label.is_none() || body.label.is_some())
        } else {
            return Ok(body.text.len() < before.len());
        };
        if !agrees {
            let span = before.before(before.len() - rest.len()).span();
            return Err(ParseError::at(span, "These labels disagree. Keep one of them."));
        }
        body.text = rest;
    }
}

/// Takes off `f =`, `P(X) :=`, `%1 =`, `Out[2]:` and the like.
fn strip_name(body: &mut Body<'_>, field: &Field) -> Parsed<()> {
    let pieces = body.text.before(NAME_LIMIT).split_outside("=:");
    let (head, rest) = (pieces[0].trim(), body.text.after(pieces[0].len()));
    let (name, list) = head.split_while(|c| c != '(' && c != '[');
    let is_name = name.chars().all(|c| c.is_alphanumeric() || "_%\\{} '".contains(c))
        && !head.get(0).is_some_and(|c| c.is_ascii_digit() || c == '(' || c == '[');
    if pieces.len() == 1 || !is_name || !(list.is_empty() || list.inside().is_some()) {
        return Ok(());
    }
    if rest.strip("==").is_some() {
        let message = "This is a comparison, not a rule. Write the rule alone, as in 1 + x1 + x3.";
        return Err(ParseError::at(rest.before(2).span(), message));
    }
    let assigned = rest.strip(":=").or(rest.strip("="));
    if !says_nothing(name.trim(), assigned.is_some()) {
        let message = format!(
            "{} is not a known label. Remove it, or use one such as “code:”, “mirrored code:”, \
             “table:” or “descending:”.",
            head.quoted()
        );
        return Err(ParseError::at(head.span(), message));
    }
    if let Some(inside) = list.inside() {
        let is_counter = list.get(0) == Some('[') && inside.number().is_some();
        if !is_counter {
            declare(body, inside, field)?;
        }
    }
    body.names.push(name);
    body.text = assigned.unwrap_or(rest.after(1)).trim();
    Ok(())
}

/// Whether a name can be dropped without losing anything that it tells about the rule.
fn says_nothing(name: Text<'_>, is_assigned: bool) -> bool {
    let name = name.string().to_ascii_lowercase();
    let is_identifier = is_assigned && (!name.contains(' ') || name.starts_with('\\'));
    name.split(|c: char| !c.is_alphabetic()).all(|word| {
        if is_identifier {
            return !TELLING_WORDS.split(' ').any(|telling| word.starts_with(telling));
        }
        word.chars().count() < 2 || NAME_WORDS.split(' ').any(|known| known == word)
    })
}

/// Reads the arguments of `f(x1, x2, x3) =`.
fn declare(body: &mut Body<'_>, list: Text<'_>, field: &Field) -> Parsed<()> {
    let arguments = list.split_outside(",");
    let is_elided = ["..", "…", "dots"].iter().any(|dots| list.find_last(dots).is_some());
    for argument in &arguments {
        // Mathematica's patterns end in `_`.
        let argument = argument.trim_any(" ", " _");
        // A vector of cells, as in f(v) or f(\mathbf{x}).
        let is_vector = arguments.len() == 1
            && (argument.get(0) == Some('\\') || argument.len() == 1)
            && argument.number().is_none();
        match lone_variable(argument, field) {
            // Dots between bare letters leave the order of the cells open.
            Some(variable) if is_elided && variable.index == Index::None => {
                return Err(unknown(list));
            }
            Some(variable) => body.variables.push(variable),
            None if is_elided || is_vector || list.is_empty() => {}
            None => return Err(unknown(if argument.is_empty() { list } else { argument })),
        }
    }
    body.is_signature = !is_elided && body.variables.len() > 1;
    if body.is_signature {
        body.diameter = Some(body.variables.len());
    }
    Ok(())
}

/// Takes off a closing `∈ F₂[x]`, an equation's number, or the `&` of a Mathematica function.
fn strip_ring(body: &mut Body<'_>, field: &Field) -> Parsed<()> {
    let start = body.text.len().saturating_sub(RING_LIMIT);
    let tail = body.text.after(start);
    let is_numbered = |at: &usize| tail.after(at + 1).inside().and_then(Text::number).is_some();
    if let Some(at) = tail.find_last(" (").filter(is_numbered) {
        let rest = body.text.before(start + at).trim();
        let last = rest.last().unwrap_or(' ');
        if last.is_alphabetic() && rest.without_last().last().is_some_and(|c| !c.is_alphabetic()) {
            let message = "This may be an index, a factor or an equation's number. Remove it, or \
                           the space before it.";
            return Err(ParseError::at(tail.after(at + 1).span(), message));
        }
        if last.is_ascii_digit() || ")]},.".contains(last) {
            body.text = rest;
        }
    } else if let Some(at) =
        tail.find_last("\\in ").or(tail.find_last("\\in\\")).or(tail.find_last("∈"))
    {
        let clause = tail.after(at);
        let mut ring = clause.string().to_ascii_lowercase();
        for markup in ["\\in", "∈", "mathbb", "mathrm", "mathbf", "text"] {
            ring = ring.replace(markup, "");
        }
        ring.retain(|c| !" \\{}()_".contains(c));
        let ring = named_ring(&ring, field).ok_or_else(|| unknown(clause))?;
        body.is_modular |= ring.check(field, clause.span())?;
        body.text = body.text.before(start + at).trim();
    } else if tail.chars().any(|c| c == '#') {
        body.text = body.text.trim_any("", " &");
    }
    Ok(())
}

/// Reads `f2[x]`, `gf2^3`, `fq[x]`, `z3` or `z/3z[x]`.
fn named_ring(name: &str, field: &Field) -> Option<Ring> {
    let name = match name.split_once('[') {
        Some((name, variables)) => variables.ends_with(']').then_some(name)?,
        None => name,
    };
    let order = name.trim_matches(['g', 'f', 'z', '/']);
    let order = match order.split_once('^') {
        _ if order == "q" || order == "p" => return Some(Ring::Field(field.order().into())),
        Some((base, power)) => raised(base.parse().ok()?, power.parse().ok()?),
        None => order.parse().ok()?,
    };
    Some(if name.starts_with('z') { Ring::Integers(order) } else { Ring::Field(order) })
}

/// Takes off a closing `mod 2`, `(mod 2)`, `\pmod{2}`, `% 2` or `over GF(4)`.
fn strip_modulus(body: &mut Body<'_>, field: &Field) -> Parsed<()> {
    let start = body.text.len().saturating_sub(MODULUS_LIMIT);
    for word in ["(mod", "\\pmod", "\\bmod", "\\mod", " mod", "%", " over gf", " in gf"] {
        let Some(at) = body.text.after(start).find_last(word) else { continue };
        let clause = body.text.after(start + at);
        if let Some(order) = field_order(clause.after(word.len()).trim_any(" ({", " )}")) {
            let ring = if word.ends_with("gf") { Ring::Field } else { Ring::Integers };
            body.is_modular |= ring(order).check(field, clause.span())?;
            body.text = body.text.before(start + at).trim();
            break;
        }
    }
    Ok(())
}
