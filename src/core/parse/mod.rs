//! Reading rules as people paste them.
//!
//! Text is normalised (`text`), stripped of labels and wrappers (`wrapper`, `call`), and read as a
//! number (`code`), a list (`list`) or a formula (`formula`). That gives one draft for each way to
//! read it; this file picks among them and settles the diameter. No step drops a character that it
//! has not understood. A pasted grid goes to `square` instead.

mod body;
mod call;
mod code;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod differential;
mod draft;
mod expression;
mod formula;
mod generator;
mod list;
mod ring;
mod spelling;
mod square;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod text;
mod token;
mod wrapper;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub use self::spelling::Spelling;
pub use self::square::{SQUARES_LIMIT, split_squares, squares};
pub use self::text::nesting;

use self::body::{Body, Label};
use self::draft::Draft;
use self::text::Text;
use super::Error;
use super::algebra::Field;
use super::dynamics::Pair;
use super::rule::check_diameter;

/// The longest rule text, in bytes.
pub const TEXT_LIMIT: usize = 1 << 20;

/// A rule pair as it was typed, with the settings that say how to read it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PairText {
    pub rules: [String; 2],
    pub q: u32,
    /// Inferred when `None`.
    pub diameter: Option<usize>,
    pub mirrored: bool,
}

/// How one rule's text was understood, and how else it could be.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    pub spelling: Spelling,
    pub others: Vec<Choice>,
    /// What was assumed, where the text leaves something open that changes the cycles.
    pub notes: Vec<String>,
    /// A square sets q and d itself, whatever the settings say.
    pub is_square: bool,
}

/// A change that the user can make to get another reading, or to correct an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Choice {
    Respell { spelling: Spelling, text: String },
    Field(u32),
    InferDiameter,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ParseError {
    pub message: String,
    /// 0 for f and 1 for g; `None` when the fault is in the settings or between the two.
    pub rule: Option<usize>,
    /// The characters at fault; empty at the end of the text for something missing.
    pub span: Option<Range<usize>>,
    pub choices: Vec<Choice>,
}

type Parsed<T> = Result<T, ParseError>;

impl PairText {
    pub fn new(q: u32, f: &str, g: &str) -> Self {
        Self { rules: [f.into(), g.into()], q, diameter: None, mirrored: false }
    }

    /// Text that reads back as `pair`.
    pub fn of(pair: &Pair) -> Self {
        Self {
            rules: pair.rules().each_ref().map(|rule| rule.spelling()),
            q: pair.q(),
            diameter: Some(pair.diameter()),
            mirrored: false,
        }
    }

    pub fn pair(&self) -> Parsed<Pair> {
        self.read().map(|(pair, _)| pair)
    }

    pub fn read(&self) -> Parsed<(Pair, [Reading; 2])> {
        square::read(self, Self::read_over_field)
    }

    fn read_over_field(&self) -> Parsed<(Pair, [Reading; 2])> {
        let field = Field::new(self.q)?;
        if let Some(diameter) = self.diameter {
            check_diameter(&field, diameter)?;
        }
        let drafts = both(|i| drafts(&self.rules[i], &field, self.mirrored))?;
        let chosen = both(|i| {
            let partner = settled(&drafts[1 - i]);
            choose(&drafts[i], self.diameter.or(partner.map(|draft| draft.diameter)), partner)
        })?;
        let diameter = match self.diameter {
            Some(diameter) => diameter,
            None => common_diameter(chosen)?,
        };
        let [f, g] = both(|i| chosen[i].rule(diameter))?;
        let readings = [0, 1].map(|i| Reading {
            spelling: chosen[i].spelling,
            others: drafts[i].iter().filter_map(|other| other.offer(chosen[i])).collect(),
            notes: primitive_root_note(&self.rules[i], &field).into_iter().collect(),
            is_square: false,
        });
        Ok((Pair::new(f, g)?, readings))
    }
}

impl ParseError {
    fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), rule: None, span: None, choices: Vec::new() }
    }

    fn at(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span: Some(span), ..Self::new(message) }
    }

    fn offering(mut self, choice: Choice) -> Self {
        self.choices.push(choice);
        self
    }

    /// One line that says which rule and where.
    pub fn summary(&self) -> String {
        match (self.rule.map(|i| ["f", "g"][i]), &self.span) {
            (Some(name), Some(span)) => {
                format!("Rule {name}, character {}: {}", span.start + 1, self.message)
            }
            (Some(name), None) => format!("Rule {name}: {}", self.message),
            (None, _) => self.message.clone(),
        }
    }
}

impl From<Error> for ParseError {
    fn from(error: Error) -> Self {
        Self::new(error.to_string())
    }
}

/// galois prints the elements of a prime field as powers of α too. But q may have been set wrongly.
fn primitive_root_note(source: &str, field: &Field) -> Option<String> {
    let names_root = || ["α", "alpha", "ω", "omega"].iter().any(|name| source.contains(name));
    (field.degree() == 1 && names_root()).then(|| {
        format!(
            "Its generator was read as {}, the least primitive root of {field}.",
            field.generator()
        )
    })
}

fn both<T>(read: impl Fn(usize) -> Parsed<T>) -> Parsed<[T; 2]> {
    let side = |i| read(i).map_err(|error| ParseError { rule: Some(i), ..error });
    Ok([side(0)?, side(1)?])
}

/// Every way to read one text, the likeliest first. Never empty.
fn drafts(source: &str, field: &Field, mirrored: bool) -> Parsed<Vec<Draft>> {
    if source.len() > TEXT_LIMIT {
        return Err(ParseError::new(
            "This text is past the limit of 1 MB. Write the rule as a polynomial or a formula.",
        ));
    }
    let letters = text::normalise(source)?;
    let body = wrapper::unwrap(Text::new(&letters), field)?;
    if body.text.is_empty() {
        let message = "Type a rule: a code such as 150, a formula such as x1 + x3, or a \
                       polynomial such as X^2 + 1.";
        return Err(ParseError::new(message));
    }
    let mut drafts = Vec::new();
    let mut refusal = None;
    for draft in readings(&body, field, body.mirrored.unwrap_or(mirrored))? {
        match as_stated(draft, &body, field) {
            Ok(draft) => drafts.push(draft),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    if let (true, Some(refusal)) = (drafts.is_empty(), refusal) {
        return Err(refusal);
    }
    if drafts.len() > 1 {
        for draft in drafts.iter_mut().filter(|draft| draft.text.is_empty()) {
            draft.text = body.text.string();
        }
    }
    Ok(drafts)
}

/// What the text could be, going by its shape and its label. Never empty.
fn readings(body: &Body<'_>, field: &Field, mirrored: bool) -> Parsed<Vec<Draft>> {
    let code = || code::read(body.text, field, mirrored, body.label);
    let list = || list::read(body, field, mirrored);
    let formula = || formula::read(body, field);
    match body.label {
        Some(Label::Code | Label::Hexadecimal) => {
            Ok(vec![code().unwrap_or_else(|| Err(code::not_a_code(body.text)))?])
        }
        Some(Label::Table | Label::ReversedTable | Label::Ascending | Label::Descending) => {
            list().unwrap_or_else(|| Err(list::not_a_list(body.text)))
        }
        Some(Label::Formula) => formula(),
        Some(Label::Polynomial) => match (code::polynomial(body.text, field), list()) {
            (integer, Some(lists)) => Ok(lists?.into_iter().chain(integer).collect()),
            (Some(integer), None) if integer.likely => Ok(vec![integer]),
            (Some(integer), None) => {
                let message = "A polynomial given as a number may be decimal or octal. Write it \
                               in hexadecimal, as in 0x13, or in powers of X.";
                Err(ParseError::at(body.text.span(), message).offering(integer.choice()))
            }
            (None, None) => formula(),
        },
        None => match (code(), list()) {
            (Some(Ok(code)), Some(Ok(lists))) => Ok(std::iter::once(code).chain(lists).collect()),
            (Some(Ok(code)), _) => Ok(vec![code]),
            (_, Some(Ok(lists))) => Ok(lists),
            (Some(Err(error)), _) | (_, Some(Err(error))) => Err(error),
            (None, None) => formula(),
        },
    }
}

/// Holds a reading to the diameter, convention and field that its wrappers state.
fn as_stated(draft: Draft, body: &Body<'_>, field: &Field) -> Parsed<Draft> {
    if body.mirrored == Some(true) && !draft.is_table() {
        let message = "Only codes and truth tables can be mirrored. Remove that word, and write \
                       the rule as it is meant.";
        return Err(ParseError::new(message));
    }
    if body.is_modular && field.degree() > 1 && draft.is_table() {
        return Err(ring::wrong_field(field.characteristic().into(), field, body.text.span()));
    }
    match body.diameter {
        // A formula has placed its cells already.
        Some(diameter) if draft.spelling != Spelling::Formula => draft.at_diameter(diameter),
        _ => Ok(draft),
    }
}

/// The reading of a text that is likely to be only one bipermutive rule.
fn settled(drafts: &[Draft]) -> Option<&Draft> {
    let mut latin = drafts.iter().filter(|draft| draft.likely && draft.is_latin());
    latin.next().filter(|_| latin.next().is_none())
}

fn choose<'a>(
    drafts: &'a [Draft],
    wanted: Option<usize>,
    partner: Option<&Draft>,
) -> Parsed<&'a Draft> {
    // Over GF(4), `x + y` is first the polynomial X + α, but not beside a formula such as `x + 2y`.
    if let [first, cells] = drafts
        && cells.spelling == Spelling::Formula
        && Some(cells.diameter) == wanted
        && (Some(first.diameter) != wanted || partner.is_some_and(|p| p.spelling == cells.spelling))
    {
        return Ok(cells);
    }
    let likely: Vec<&Draft> = drafts.iter().filter(|draft| draft.likely).collect();
    let [first, second] = likely[..] else { return Ok(likely.first().unwrap_or(&&drafts[0])) };
    let merit = |draft: &Draft| (Some(draft.diameter) == wanted, draft.is_latin());
    if merit(first) == merit(second) && first.is_latin() && !first.same_rule(second) {
        let mut error = ParseError::new(format!(
            "This reads both as a {} of diameter {} and as a {} of diameter {}. Set the diameter, \
             or start with “{}:” or “{}:”.",
            first.spelling,
            first.diameter,
            second.spelling,
            second.diameter,
            first.spelling.prefix(),
            second.spelling.prefix()
        ));
        error.choices = [first.offer(second), second.offer(first)].into_iter().flatten().collect();
        return Err(error);
    }
    Ok(if merit(second) > merit(first) { second } else { first })
}

fn common_diameter(drafts: [&Draft; 2]) -> Parsed<usize> {
    let [f, g] = drafts.map(|draft| draft.diameter);
    let narrower = drafts[usize::from(g < f)];
    if f != g && narrower.is_table() && narrower.is_latin() {
        return Err(ParseError::new(format!(
            "Rule f has diameter {f} and rule g has diameter {g}, but a pair shares one diameter. \
             Change one of the rules."
        )));
    }
    Ok(f.max(g))
}
