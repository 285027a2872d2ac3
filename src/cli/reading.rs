//! The arguments that name a pair and say how to read it.

use std::fs::File;
use std::io::{self, BufRead, Read};
use std::ops::Range;

use clap::Args;

use super::{Failure, note};
use crate::core::dynamics::Pair;
use crate::core::parse::{Choice, PairText, ParseError, SQUARES_LIMIT, squares};
use crate::core::rule::Rule;
use crate::import::decode;
use crate::import::wording::{notes, respelling};

/// In bytes. UTF-16 takes two a character, and a text that was cut here is still past its limit.
const INPUT_LIMIT: u64 = 4 * SQUARES_LIMIT as u64;

#[derive(Args)]
pub struct Settings {
    /// The field's size, a prime power up to 256
    #[arg(long, default_value_t = 2)]
    q: u32,
    /// The diameter [default: inferred from the rules]
    #[arg(long)]
    d: Option<usize>,
    /// Read codes with x1 least significant, as in Mariot's data files and Sage's truth tables
    #[arg(long)]
    mirrored: bool,
}

#[derive(Args)]
pub struct PairArguments {
    /// The rule that gives the next row: a code, a formula, a polynomial or a Latin square.
    /// @FILE reads it from a file, and - from a line of standard input
    #[arg(allow_hyphen_values = true)]
    f: String,
    /// The rule that gives the next column. Leave it out if F holds two squares
    #[arg(allow_hyphen_values = true)]
    g: Option<String>,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Args)]
pub struct RuleArguments {
    /// One or more rules or Latin squares. @FILE reads a rule, or any number of squares, from a file
    #[arg(required = true, value_name = "RULE")]
    rules: Vec<String>,
    #[command(flatten)]
    settings: Settings,
}

impl Settings {
    pub fn text(&self, f: &str, g: &str) -> PairText {
        PairText { diameter: self.d, mirrored: self.mirrored, ..PairText::new(self.q, f, g) }
    }
}

impl RuleArguments {
    /// Reads each rule as the second of a pair with the first.
    pub fn read(&self) -> Result<Vec<Rule>, Failure> {
        let mut texts = Vec::new();
        for argument in &self.rules {
            let text = rule_text(argument, self.rules.len() == 1)?;
            match squares(&text) {
                Some(Ok(found)) if found.len() > 1 => {
                    found[0]
                        .notes
                        .iter()
                        .for_each(|text| note(&format!("note: the first square: {text}")));
                    texts.extend(found.iter().map(|square| square.grid()));
                }
                _ => texts.push(text),
            }
        }
        let mut rules = Vec::new();
        for (place, other) in texts.iter().enumerate().skip(usize::from(texts.len() > 1)) {
            // A note on f is given once, and none on a copy of it.
            let sides = usize::from(place > 1)..1 + usize::from(place > 0);
            let pair =
                read(&self.settings.text(&texts[0], other), sides.clone()).map_err(|failure| {
                    match failure {
                        Failure::Input(message) if place > 1 => Failure::Input(format!(
                            "Rule {} does not pair with f, as g. {message}",
                            place + 1
                        )),
                        failure => failure,
                    }
                })?;
            if rules.first().is_some_and(|f| *f != pair.rules()[0]) {
                return Err(Failure::Input(
                    "These rules differ in diameter or order. Give them one, or set --d.".into(),
                ));
            }
            rules.extend_from_slice(&pair.rules()[sides]);
        }
        Ok(rules)
    }
}

impl PairArguments {
    pub fn read(&self) -> Result<Pair, Failure> {
        let f = rule_text(&self.f, self.g.is_none())?;
        let g = self.g.as_ref().map(|g| rule_text(g, false)).transpose()?;
        if g.is_none() && squares(&f).is_none() {
            let message = "Rule g is missing. Give two rules, as in 150 90, or a text that holds two squares.";
            return Err(Failure::Input(message.into()));
        }
        read(&self.settings.text(&f, &g.unwrap_or_default()), 0..2)
    }
}

/// Mentions on standard error what was assumed in reading the rules on these sides.
fn read(text: &PairText, sides: Range<usize>) -> Result<Pair, Failure> {
    let (pair, readings) = text.read().map_err(|error| Failure::Input(explain(&error, text)))?;
    for (_, text) in sides.flat_map(|side| notes(side, &readings[side])) {
        note(&format!("note: {text}"));
    }
    Ok(pair)
}

/// The argument itself, the file that `@` names, or for `-` the next line of standard input, and
/// all of it if the argument `is_alone`. A rule or a square may be too long for an argument.
fn rule_text(argument: &str, is_alone: bool) -> Result<String, Failure> {
    if let Some(path) = argument.strip_prefix('@') {
        let mut bytes = Vec::new();
        File::open(path).and_then(|file| file.take(INPUT_LIMIT).read_to_end(&mut bytes)).map_err(
            |error| Failure::Input(format!("Cannot read {path}: {error}. Check the path.")),
        )?;
        return Ok(decode(&bytes)?);
    }
    if argument != "-" {
        return Ok(argument.into());
    }
    let (mut input, mut bytes) = (io::stdin().lock().take(INPUT_LIMIT), Vec::new());
    let read =
        if is_alone { input.read_to_end(&mut bytes) } else { input.read_until(b'\n', &mut bytes) };
    read.map_err(|error| {
        Failure::Input(format!("Cannot read a rule from standard input: {error}."))
    })?;
    Ok(decode(&bytes)?)
}

/// The message, the text with carets under the place, and what to try.
fn explain(error: &ParseError, text: &PairText) -> String {
    let mut lines = vec![error.summary()];
    if let (Some(rule), Some(span)) = (error.rule, &error.span) {
        // Of a grid, only the row at fault.
        let before = text.rules[rule].chars().take(span.start).enumerate();
        let row = before.filter(|(_, c)| *c == '\n').last().map_or(0, |(at, _)| at + 1);
        let from = span.start.saturating_sub(40).max(row);
        let shown = text.rules[rule]
            .chars()
            .skip(from)
            .take(76)
            .take_while(|&c| c != '\n')
            .map(|c| if c.is_control() { ' ' } else { c });
        lines.push(format!("  {}", shown.collect::<String>()));
        lines.push(format!(
            "  {}{}",
            " ".repeat(span.start - from),
            "^".repeat(span.len().clamp(1, 36))
        ));
    }
    lines.extend(error.choices.iter().map(advice));
    lines.join("\n")
}

fn advice(choice: &Choice) -> String {
    match choice {
        Choice::Respell { spelling, text } => respelling(*spelling, text),
        Choice::Field(q) => format!("Try --q {q}."),
        Choice::InferDiameter => "Try leaving out --d.".into(),
    }
}
