//! The words and signs of a formula, in the dialects of algebra systems, LaTeX and print.

use std::ops::Range;

use super::ring::{field_order, wrong_field};
use super::text::Text;
use super::{ParseError, Parsed};
use crate::core::algebra::Field;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Number(u64),
    /// A field element by name: α, or GAP's Z(q).
    Element(u8),
    Variable(Variable),
    Plus,
    Minus,
    Times,
    Caret,
    And,
    Xor,
    Or,
    Not,
    Mod,
    Open,
    Close,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable {
    pub letter: char,
    pub index: Index,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Index {
    None,
    /// `x3`: a subscript, or a superscript that copying has flattened.
    Glued(u64),
    /// `x_3`, `x[3]` or `$.3`.
    Marked(u64),
    /// `x_{i-1}`.
    Relative(i64),
}

pub type Tokens = Vec<(Token, Range<usize>)>;

const LETTERS: &str = "abcdepqrstuvwxyzλ";

/// So many spaces part two things, as a line break does.
const WIDE_GAP: usize = 3;
/// No known word is longer.
const WORD_LIMIT: usize = 16;
/// No index is longer, with its brackets.
const INDEX_LIMIT: usize = 24;
/// More variables than this are past every limit, which expanding reports.
const VARIABLE_LIMIT: usize = 256;

pub fn tokenise(mut text: Text<'_>, field: &Field) -> Parsed<Tokens> {
    let mut tokens = Vec::new();
    let mut is_apart = false;
    while !text.is_empty() {
        let (gap, rest) = text.split_while(|c| c == ' ');
        is_apart |= gap.len() >= WIDE_GAP || gap.has_break() || rest.strip("\\q").is_some();
        let (token, after) = next(rest, field)?;
        if let Some(token) = token {
            let span = rest.before(rest.len() - after.len()).span();
            if std::mem::take(&mut is_apart) {
                check_gap(&tokens, token, span.clone())?;
            }
            tokens.push((token, span));
        }
        text = after;
    }
    Ok(tokens)
}

/// A formula may go on after a line break or a wide gap, but only at an operator.
fn check_gap(before: &Tokens, next: Token, span: Range<usize>) -> Parsed<()> {
    use Token::{Close, Element, Mod, Not, Number, Open, Variable};
    let Some(&(last, _)) = before.last() else { return Ok(()) };
    let message = if before.iter().rev().all(|token| matches!(token.0, Number(2..))) {
        "The exponents seem to be on a line of their own. Write the rule on one line, as in x^2 + 1."
    } else if matches!(last, Number(_) | Element(_) | Variable(_) | Close)
        && matches!(next, Number(_) | Element(_) | Variable(_) | Open | Not | Mod)
    {
        "No operator joins this to the text before the gap. Give one rule, on one line."
    } else {
        return Ok(());
    };
    Err(ParseError::at(span, message))
}

/// The distinct variables, in the order in which they first occur.
pub fn variables(tokens: &Tokens) -> Vec<Variable> {
    let mut found = Vec::new();
    for token in tokens {
        if let Token::Variable(variable) = token.0
            && found.len() < VARIABLE_LIMIT
            && !found.contains(&variable)
        {
            found.push(variable);
        }
    }
    found
}

/// The variable that is the whole of `text`.
pub fn lone_variable(text: Text<'_>, field: &Field) -> Option<Variable> {
    match tokenise(text, field).ok()?[..] {
        [(Token::Variable(variable), _)] => Some(variable),
        _ => None,
    }
}

/// The first token, or `None` for spacing, and the text after it.
fn next<'a>(text: Text<'a>, field: &Field) -> Parsed<(Option<Token>, Text<'a>)> {
    let doubled = [("**", Token::Caret), ("&&", Token::And), ("||", Token::Or), ("^^", Token::Xor)];
    if let Some(found) =
        doubled.iter().find_map(|(sign, token)| Some((Some(*token), text.strip(sign)?)))
    {
        return Ok(found);
    }
    let token = match text.get(0).unwrap_or(' ') {
        ' ' => return Ok((None, text.after(1))),
        '0'..='9' => return number(text),
        '\'' | '′' => {
            let message =
                "A prime may mean a complement or a derivative. Write a complement as ~x4.";
            return Err(ParseError::at(text.before(1).span(), message));
        }
        '\\' if text.get(1).is_some_and(|c| " ,;:!\\".contains(c)) => {
            return Ok((None, text.after(2)));
        }
        // Mathematica's named operators, such as \[Xor].
        '\\' if text.get(1) == Some('[') => {
            let (token, rest) = word(text.after(2), field)?;
            return Ok((token, rest.strip("]").ok_or_else(|| unknown(text.before(2)))?));
        }
        '\\' => return word(text.after(1), field),
        // LaTeX's {x}_2, whose closing brace `letter` skips.
        '{' if text.after(2).strip("}_").is_some() => return Ok((None, text.after(1))),
        '#' if text.get(1).is_some_and(|c| c.is_ascii_digit()) => return letter(text, field),
        '$' if text.get(1) == Some('.') => return letter(text, field),
        c if c.is_alphabetic() => return word(text, field),
        '+' => Token::Plus,
        '-' => Token::Minus,
        '*' => Token::Times,
        '^' => Token::Caret,
        '&' => Token::And,
        '|' => Token::Or,
        '~' | '!' => Token::Not,
        '(' | '[' | '{' => Token::Open,
        ')' | ']' | '}' => Token::Close,
        ',' => Token::Comma,
        _ => return Err(unknown(text.before(1))),
    };
    Ok((Some(token), text.after(1)))
}

fn number(text: Text<'_>) -> Parsed<(Option<Token>, Text<'_>)> {
    let prefixed = text.strip("0x").or(text.strip("0b"));
    if prefixed.is_some_and(|digits| digits.get(0).is_some_and(|c| c.is_ascii_hexdigit())) {
        let message = "A formula takes decimal numbers only. Write a product with zero as 0*x1.";
        return Err(ParseError::at(text.before(3).span(), message));
    }
    let (digits, rest) = text.split_while(|c| c.is_ascii_digit());
    // NumPy prints whole numbers as 1. or 1.0.
    let past_zeros = rest.strip(".").map(|fraction| fraction.trim_any("0", ""));
    let past_zeros = past_zeros.filter(|rest| !rest.get(0).is_some_and(|c| c.is_ascii_digit()));
    Ok((digits.number().map(Token::Number), past_zeros.unwrap_or(rest)))
}

fn word<'a>(text: Text<'a>, field: &Field) -> Parsed<(Option<Token>, Text<'a>)> {
    let (name, rest) = text.split_while(char::is_alphabetic);
    let token = match name.before(WORD_LIMIT).string().to_ascii_lowercase().as_str() {
        "xor" | "veebar" => Token::Xor,
        "oplus" | "circleplus" => Token::Plus,
        "cdot" | "times" | "ast" => Token::Times,
        "and" | "land" | "wedge" => Token::And,
        "or" | "lor" | "vee" => Token::Or,
        "not" | "neg" | "lnot" | "overline" | "bar" => Token::Not,
        "mod" => Token::Mod,
        "true" => Token::Number(1),
        "false" => Token::Number(0),
        "alpha" | "omega" => generator(name, field)?,
        "left" | "right" | "big" | "bigl" | "bigr" | "quad" | "qquad" | "enspace"
        | "displaystyle" | "mathrm" | "mathit" => {
            return Ok((None, rest));
        }
        "subscript" => {
            let (inside, rest) = bracketed(rest).ok_or_else(|| unknown(name))?;
            let index = inside.after(1).trim().strip(",").and_then(|index| index_of(index.trim()));
            let index = index.ok_or_else(|| unknown(inside))?;
            let letter = inside.get(0).unwrap_or('x');
            return Ok((Some(Token::Variable(Variable { letter, index })), rest));
        }
        "z" if name.get(0) == Some('Z') && rest.get(0) == Some('(') => {
            let (inside, rest) = bracketed(rest).ok_or_else(|| unknown(name))?;
            return Ok((Some(subfield_generator(inside, field)?), rest));
        }
        letters if name.len() == 1 || (name.len() <= 3 && letters.chars().all(is_variable)) => {
            return letter(text, field);
        }
        _ => return Err(unknown(if name.is_empty() { text.before(1) } else { name })),
    };
    Ok((Some(token), rest))
}

fn is_variable(letter: char) -> bool {
    LETTERS.contains(letter.to_ascii_lowercase()) || "αω".contains(letter)
}

fn letter<'a>(text: Text<'a>, field: &Field) -> Parsed<(Option<Token>, Text<'a>)> {
    let (letter, after) = (text.get(0).unwrap_or('x'), text.after(1));
    // Copying from print can leave a space before an index.
    let is_spaced = after.get(0) == Some(' ') && after.get(1).is_some_and(|c| c.is_ascii_digit());
    let after = after.after(usize::from(is_spaced || after.strip("}_").is_some()));
    let digits = |text: Text<'a>| text.split_while(|c| c.is_ascii_digit());
    let marked = |(inside, rest): (Text<'a>, Text<'a>)| Some((index_of(inside)?, rest));
    let (index, rest) = match after.get(0) {
        Some('0'..='9') => digits(after).0.number().map(|i| (Index::Glued(i), digits(after).1)),
        Some('_') if after.get(1) == Some('i') => Some((Index::Relative(0), after.after(2))),
        Some('_' | '.') => marked(bracketed(after.after(1)).unwrap_or(digits(after.after(1)))),
        Some('[') => bracketed(after).and_then(marked),
        Some('(') => bracketed(after).and_then(marked).or(Some((Index::None, after))),
        _ => Some((Index::None, after)),
    }
    .ok_or_else(|| {
        ParseError::at(text.before(2).span(), "An index is missing here. Write it as in x_1.")
    })?;
    let dotted = after.get(0) == Some('.');
    let extension = field.degree() > 1;
    let names_generator = match (letter, index) {
        ('α' | 'ω', Index::None) => true,
        ('F' | 'K' | 'k', Index::Marked(1)) => dotted,
        _ => false,
    };
    let token = match letter {
        _ if names_generator => generator(text.before(1), field)?,
        // A flattened power, as in α2.
        'α' | 'ω' => match index {
            Index::Glued(power @ ..=255) if extension => {
                Token::Element(field.pow(field.generator(), power as u32))
            }
            _ => return Err(unknown(text.before(2))),
        },
        _ if is_variable(letter) || dotted || letter == '#' => {
            Token::Variable(Variable { letter, index })
        }
        _ => return Err(unknown(text.before(1))),
    };
    Ok((Some(token), rest))
}

/// The inside of a short bracket that opens the text, and what follows it.
fn bracketed(text: Text<'_>) -> Option<(Text<'_>, Text<'_>)> {
    let close = text.before(INDEX_LIMIT).chars().position(|c| ")]}".contains(c))?;
    Some((text.before(close + 1).inside()?, text.after(close + 1)))
}

fn index_of(text: Text<'_>) -> Option<Index> {
    let Some(offset) = text.strip("i").map(Text::trim) else {
        return text.number().map(Index::Marked);
    };
    let size = || Some(offset.after(1).trim().number()?.min(1 << 20) as i64);
    Some(Index::Relative(match offset.get(0) {
        None => 0,
        Some('+') => size()?,
        Some('-') => -size()?,
        _ => return None,
    }))
}

fn generator(name: Text<'_>, field: &Field) -> Parsed<Token> {
    // GF(2) is the default, so there it means that q was not set.
    if field.order() > 2 {
        return Ok(Token::Element(field.generator()));
    }
    let message = format!(
        "{} generates an extension field, but the field is {field}. Set q to a field such as 4, 8 or 9.",
        name.quoted()
    );
    Err(ParseError::at(name.span(), message))
}

/// GAP's Z(m). Conway polynomials make it a power of α for every subfield GF(m).
fn subfield_generator(inside: Text<'_>, field: &Field) -> Parsed<Token> {
    let order = field_order(inside).ok_or_else(|| unknown(inside))?;
    let mut subfields = (1..=field.degree()).filter(|&k| field.degree().is_multiple_of(k));
    if !subfields.any(|k| order == u64::from(field.characteristic().pow(k))) {
        return Err(wrong_field(order, field, inside.span()));
    }
    Ok(Token::Element(field.pow(field.generator(), (field.order() - 1) / (order as u32 - 1))))
}

pub fn unknown(text: Text<'_>) -> ParseError {
    let message = format!(
        "{} is not part of a rule. Use a code such as 150, a formula such as x1 + x2*x3, or a \
         polynomial such as X^2 + 1.",
        text.quoted()
    );
    ParseError::at(text.span(), message)
}
