//! The arguments that name a pair and say how to read it.

use std::fs::File;
use std::io::{self, BufRead, Read};

use clap::Args;

use super::{Failure, note};
use crate::core::dynamics::Pair;
use crate::core::parse::{Choice, PairText, ParseError, TEXT_LIMIT};
use crate::core::rule::Rule;
use crate::import::decode;
use crate::import::wording::{other_reading, respelling};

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
    /// The rule that gives the next column
    #[arg(allow_hyphen_values = true)]
    g: String,
    #[command(flatten)]
    settings: Settings,
}

impl Settings {
    pub fn text(&self, f: &str, g: &str) -> PairText {
        PairText { diameter: self.d, mirrored: self.mirrored, ..PairText::new(self.q, f, g) }
    }

    /// Reads any number of rules, each as the second of a pair with the first.
    pub fn rules(&self, arguments: &[String]) -> Result<Vec<Rule>, Failure> {
        let texts = arguments.iter().map(|a| rule_text(a)).collect::<Result<Vec<_>, _>>()?;
        let mut rules = Vec::new();
        for (place, other) in texts.iter().enumerate().skip(usize::from(texts.len() > 1)) {
            let pair = read(&self.text(&texts[0], other)).map_err(|failure| match failure {
                Failure::Input(message) if place > 1 => Failure::Input(format!(
                    "Rule {} does not pair with f, as g. {message}",
                    place + 1
                )),
                failure => failure,
            })?;
            if rules.first().is_some_and(|f| *f != pair.rules()[0]) {
                return Err(Failure::Input(
                    "These rules differ in diameter or order. Give them one, or set --d.".into(),
                ));
            }
            rules.extend_from_slice(&pair.rules()[usize::from(place != 1)..]);
        }
        Ok(rules)
    }
}

impl PairArguments {
    pub fn read(&self) -> Result<Pair, Failure> {
        read(&self.settings.text(&rule_text(&self.f)?, &rule_text(&self.g)?))
    }
}

/// Mentions on standard error any second way to read a rule.
fn read(text: &PairText) -> Result<Pair, Failure> {
    let (pair, readings) = text.read().map_err(|error| Failure::Input(explain(&error, text)))?;
    for (side, reading) in readings.iter().enumerate() {
        for other in &reading.others {
            if let Choice::Respell { spelling, text } = other {
                note(&format!("note: {}", other_reading(side, reading.spelling, *spelling, text)));
            }
        }
    }
    Ok(pair)
}

/// The argument itself, the file that `@` names, or for `-` the next line of standard input. A rule
/// or a square may be too long for an argument.
fn rule_text(argument: &str) -> Result<String, Failure> {
    if let Some(path) = argument.strip_prefix('@') {
        let mut bytes = Vec::new();
        // UTF-16 takes two bytes a character, and a text that was cut here is still past the limit.
        let limit = 4 * TEXT_LIMIT as u64;
        File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)).map_err(
            |error| Failure::Input(format!("Cannot read {path}: {error}. Check the path.")),
        )?;
        return Ok(decode(&bytes)?);
    }
    if argument != "-" {
        return Ok(argument.into());
    }
    let mut line = String::new();
    match io::stdin().lock().take(TEXT_LIMIT as u64 + 1).read_line(&mut line) {
        Ok(_) => Ok(line),
        Err(error) => {
            Err(Failure::Input(format!("Cannot read a rule from standard input: {error}.")))
        }
    }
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
