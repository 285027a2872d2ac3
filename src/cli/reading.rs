//! The arguments that name a pair and say how to read it.

use std::io::{self, BufRead, Read};

use clap::Args;

use super::{Failure, note};
use crate::core::dynamics::Pair;
use crate::core::parse::{Choice, PairText, ParseError, TEXT_LIMIT};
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
    /// The rule that gives the next row: a code, a formula or a polynomial; - reads a line of standard input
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
}

impl PairArguments {
    /// Mentions on standard error any second way to read a rule.
    pub fn read(&self) -> Result<Pair, Failure> {
        let text = self.settings.text(&rule_text(&self.f)?, &rule_text(&self.g)?);
        let (pair, readings) =
            text.read().map_err(|error| Failure::Input(explain(&error, &text)))?;
        for (side, reading) in readings.iter().enumerate() {
            for other in &reading.others {
                if let Choice::Respell { spelling, text } = other {
                    note(&format!(
                        "note: {}",
                        other_reading(side, reading.spelling, *spelling, text)
                    ));
                }
            }
        }
        Ok(pair)
    }
}

/// The argument, or for `-` the next line of standard input: a rule may be too long for an argument.
fn rule_text(argument: &str) -> Result<String, Failure> {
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
        let from = span.start.saturating_sub(40);
        let shown = text.rules[rule]
            .chars()
            .skip(from)
            .take(76)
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
