//! Reading rules as people paste them.
//!
//! Text is normalised (`text`), stripped of labels and wrappers (`wrapper`), and read as a number
//! (`code`), a list (`list`) or a formula (`formula`). That gives one draft for each way to read
//! it; this file picks among them and settles the diameter. A pasted grid goes to `square` instead.

mod code;
mod draft;
mod expression;
mod formula;
mod list;
mod square;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod text;
mod token;
mod wrapper;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub use self::text::nesting;

use self::draft::Draft;
use self::text::Text;
use self::wrapper::Label;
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
    pub spelling: String,
    pub others: Vec<Choice>,
    /// A square sets q and d itself, whatever the settings say.
    pub is_square: bool,
}

/// A change that the user can make to get another reading, or to mend an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Choice {
    Respell { spelling: String, text: String },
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
            let wanted = self.diameter.or_else(|| settled_diameter(&drafts[1 - i]));
            choose(&drafts[i], wanted)
        })?;
        let diameter = match self.diameter {
            Some(diameter) => diameter,
            None => common_diameter(chosen)?,
        };
        let [f, g] = both(|i| chosen[i].rule(diameter))?;
        let readings = [0, 1].map(|i| Reading {
            spelling: chosen[i].spelling.into(),
            others: drafts[i].iter().filter_map(|other| other.offer(chosen[i])).collect(),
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
    let mirrored = mirrored || body.mirrored;
    let code = || code::read(body.text, field, mirrored, body.label == Some(Label::Code));
    let list = || list::read(body.text, field, body.label, mirrored);
    let formula = || formula::read(&body, field);
    let mut drafts = match body.label {
        Some(Label::Code) => vec![code().unwrap_or_else(|| Err(code::not_a_code(body.text)))?],
        Some(Label::Table | Label::Ascending | Label::Descending) => {
            list().unwrap_or_else(|| Err(list::not_a_list(body.text)))?
        }
        Some(Label::Formula) => formula()?,
        Some(Label::Polynomial) => list().unwrap_or_else(formula)?,
        None => match (code(), list()) {
            (Some(Ok(code)), Some(Ok(lists))) => std::iter::once(code).chain(lists).collect(),
            (Some(Ok(code)), _) => vec![code],
            (_, Some(Ok(lists))) => lists,
            (Some(Err(error)), _) | (_, Some(Err(error))) => return Err(error),
            (None, None) => formula()?,
        },
    };
    if drafts.len() > 1 {
        let text = body.text.string();
        drafts.iter_mut().for_each(|draft| draft.text = format!("{}: {text}", draft.label));
    }
    Ok(drafts)
}

/// The diameter of a text that can only be one bipermutive rule.
fn settled_diameter(drafts: &[Draft]) -> Option<usize> {
    let mut latin = drafts.iter().filter(|draft| draft.likely && draft.is_latin());
    latin.next().filter(|_| latin.next().is_none()).map(|draft| draft.diameter)
}

fn choose(drafts: &[Draft], wanted: Option<usize>) -> Parsed<&Draft> {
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
            first.label,
            second.label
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
             Change one of the rules, or set the diameter to {} to draw them anyway.",
            f.max(g)
        )));
    }
    Ok(f.max(g))
}
