//! What surrounds a rule: prompts, labels, `f(…) =`, quotes, `Poly(…)` and `mod 2`.

use super::text::Text;
use super::{Choice, ParseError, Parsed};
use crate::core::algebra::Field;

/// A rule's own text, and what its surroundings said about it.
pub struct Body<'a> {
    pub text: Text<'a>,
    pub label: Option<Label>,
    pub mirrored: bool,
    /// The variables that were declared, as in `f(p, q, r) =`.
    pub arguments: Vec<Text<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Code,
    Table,
    Ascending,
    Descending,
    Formula,
    Polynomial,
}

/// Words that may open the text. A longer word comes before any that starts it.
const LABELS: [(&str, Option<Label>); 15] = [
    ("wolfram", Some(Label::Code)),
    ("code", Some(Label::Code)),
    ("number", Some(Label::Code)),
    ("no.", Some(Label::Code)),
    ("truth", Some(Label::Table)),
    ("table", Some(Label::Table)),
    ("coefficients", Some(Label::Ascending)),
    ("ascending", Some(Label::Ascending)),
    ("descending", Some(Label::Descending)),
    ("anf", Some(Label::Formula)),
    ("polynomial", Some(Label::Polynomial)),
    ("rule", None),
    ("sage:", None),
    ("gap>", None),
    (">>>", None),
];

/// Calls whose first argument is the rule, and how each reads a list.
const CALLS: [(&str, Option<Label>); 10] = [
    ("polynomialmod", None),
    ("polrev", Some(Label::Ascending)),
    ("poly", Some(Label::Descending)),
    ("pol", Some(Label::Descending)),
    ("galois.poly", Some(Label::Descending)),
    ("booleanfunction", Some(Label::Table)),
    ("vecsmall", None),
    ("array", None),
    ("np.array", None),
    ("gf", None),
];

pub fn unwrap<'a>(text: Text<'a>, field: &Field) -> Parsed<Body<'a>> {
    let mut body = Body { text, label: None, mirrored: false, arguments: Vec::new() };
    // Wrappers come in any order, but never many deep.
    for _ in 0..8 {
        let before = body.text.len();
        body.text = trim_quotes(body.text);
        if body.text.chars().all(|c| c.is_ascii_digit()) {
            break;
        }
        body.strip_label();
        body.strip_name();
        body.strip_ring(field)?;
        body.strip_modulus(field)?;
        body.strip_call(field)?;
        if body.text.len() == before {
            break;
        }
    }
    Ok(body)
}

/// Refuses text written for a field that is not the chosen one, or a subfield of it.
pub fn check_field(order: u64, field: &Field, span: std::ops::Range<usize>) -> Parsed<()> {
    if [field.order(), field.characteristic()].map(u64::from).contains(&order) {
        return Ok(());
    }
    Err(wrong_field(order, field, span))
}

pub fn wrong_field(order: u64, field: &Field, span: std::ops::Range<usize>) -> ParseError {
    match Field::new(order.try_into().unwrap_or(u32::MAX)) {
        Ok(other) => {
            let message = format!(
                "This is written over {other}, but the field is {field}. Set q to {order}."
            );
            ParseError::at(span, message).offering(Choice::Field(other.order()))
        }
        Err(error) => ParseError::at(span, error.to_string()),
    }
}

fn trim_quotes(text: Text<'_>) -> Text<'_> {
    let text = text.trim_any(" \"'", " \"'$;,.");
    let text = match text.get(1) {
        Some('.') => text,
        _ => text.trim_any("$ ", ""),
    };
    let closed = text.len() > 3 && text.get(text.len() - 2) == Some('\\');
    match text.strip("\\(").or(text.strip("\\[")) {
        Some(rest) if closed => rest.before(rest.len() - 2).trim(),
        _ => text,
    }
}

impl Body<'_> {
    fn strip_label(&mut self) {
        let word = |word: &str| {
            let rest = self.text.strip(word)?;
            let runs_on =
                word.ends_with(char::is_alphabetic) && rest.get(0).is_some_and(char::is_alphabetic);
            (!runs_on).then(|| rest.trim_any(" :=_+", ""))
        };
        if let Some(rest) = word("mirrored") {
            (self.text, self.mirrored) = (rest, true);
        } else if let Some((rest, label)) = LABELS.iter().find_map(|(w, l)| Some((word(w)?, *l))) {
            self.text = rest;
            self.label = label.or(self.label);
        }
    }

    /// Drops `f =`, `P(X) :=`, `%1 =`, `Out[2]:` and the like.
    fn strip_name(&mut self) {
        let pieces = self.text.before(2000).split_outside("=:");
        let head = pieces[0];
        let (name, list) = head.trim().split_while(|c| c != '(' && c != '[');
        let is_name = name.chars().all(|c| c.is_alphanumeric() || "_%\\{} '".contains(c))
            && !name.get(0).is_some_and(|c| c.is_ascii_digit());
        if pieces.len() == 1 || !is_name || !(list.is_empty() || list.inside().is_some()) {
            return;
        }
        if let Some(inside) = list.inside().filter(|inside| inside.number().is_none()) {
            self.arguments = inside.split_outside(",");
        }
        self.text = self.text.after(head.len()).trim_any(":= ", "");
    }

    /// Drops a closing `∈ F₂[x]`, an equation's number, or the `&` of a Mathematica function.
    fn strip_ring(&mut self, field: &Field) -> Parsed<()> {
        let start = self.text.len().saturating_sub(40);
        let tail = self.text.after(start);
        if let Some(at) =
            tail.find_last("\\in ").or(tail.find_last("\\in\\")).or(tail.find_last("∈"))
        {
            let clause = tail.after(at);
            let order = clause
                .split_while(|c| !c.is_ascii_digit())
                .1
                .split_while(|c| c.is_ascii_digit() || "^{".contains(c))
                .0;
            field_order(order).map_or(Ok(()), |order| check_field(order, field, clause.span()))?;
            self.text = self.text.before(start + at).trim();
        } else if let Some(at) = tail
            .find_last(" (")
            .filter(|&at| tail.after(at + 1).inside().and_then(Text::number).is_some())
        {
            let rest = self.text.before(start + at).trim();
            if rest.chars().next_back().is_some_and(|c| c.is_alphanumeric() || ")]},.".contains(c))
            {
                self.text = rest;
            }
        } else if tail.chars().any(|c| c == '#') {
            self.text = self.text.trim_any("", " &");
        }
        Ok(())
    }

    /// Drops a closing `mod 2`, `(mod 2)`, `\pmod{2}`, `% 2` or `over GF(4)`.
    fn strip_modulus(&mut self, field: &Field) -> Parsed<()> {
        let start = self.text.len().saturating_sub(32);
        for word in ["(mod", "\\pmod", "\\bmod", "\\mod", " mod", "%", " over gf", " in gf"] {
            let Some(at) = self.text.after(start).find_last(word) else { continue };
            let clause = self.text.after(start + at);
            if let Some(order) = field_order(clause.after(word.len()).trim_any(" ({", " )}")) {
                check_field(order, field, clause.span())?;
                self.text = self.text.before(start + at).trim();
                break;
            }
        }
        Ok(())
    }

    fn strip_call(&mut self, field: &Field) -> Parsed<()> {
        let call =
            |(name, label): &(&str, _)| Some((self.text.strip(name)?.trim().inside()?, *label));
        let Some((inside, list_label)) = CALLS.iter().find_map(call) else { return Ok(()) };
        let arguments = inside.split_outside(",");
        self.text = arguments[0].trim();
        if self.text.get(0) == Some('[') && self.text.inside().is_some() {
            self.label = list_label.or(self.label);
            self.mirrored |= list_label == Some(Label::Table);
        }
        for argument in arguments[1..].iter().map(|argument| argument.trim()) {
            let value = argument.split_outside("=>").pop().unwrap_or(argument);
            let bare = value.trim_any(" '\"", " '\"");
            let bare = bare.strip("galois.").unwrap_or(bare);
            let order = bare.strip("gf").and_then(Text::inside).unwrap_or(bare);
            match field_order(order) {
                Some(order) => check_field(order, field, argument.span())?,
                None if bare.strip("asc").is_some() => self.label = Some(Label::Ascending),
                None if value.len() == argument.len() => self.arguments.push(argument),
                None => {}
            }
        }
        Ok(())
    }
}

/// The value of `9`, `3^2` or `3**2`.
pub fn field_order(text: Text<'_>) -> Option<u64> {
    let (base, power) = text.trim().split_while(|c| c.is_ascii_digit());
    if power.is_empty() {
        return base.number();
    }
    let exponent = power.strip("^").or(power.strip("**"))?.trim_any("{", "}").number()?;
    Some(base.number()?.saturating_pow(exponent.min(64) as u32))
}
