//! From typed text to a report.

use serde::{Deserialize, Serialize};

use super::{Reply, Task, at_once, sliced};
use crate::core::dynamics::{Analysis, Report};
use crate::core::parse::{PairText, Reading, Spelling};
use crate::core::rule::{Kind, Rule};
use crate::text::words::{shortened, typeset};

/// A rule's code is echoed while its truth table has at most this many entries.
const ECHOED_TABLE: u64 = 64;

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Analysed {
    pub text: PairText,
    /// The one spelling that equal pairs share.
    pub canonical: PairText,
    pub report: Report,
    pub readings: [Reading; 2],
    /// Each rule in the spellings that it was not typed in.
    pub echoes: [String; 2],
}

pub fn start(text: PairText) -> Task {
    match text.read() {
        Err(error) => at_once(Reply::Unreadable(error)),
        Ok((pair, readings)) => sliced(Analysis::new(&pair), move |report| {
            let echoes = [0, 1].map(|i| echo(&pair.rules()[i], &readings[i]));
            Reply::Analysed(
                Analysed {
                    text: text.clone(),
                    canonical: PairText::of(&pair),
                    report,
                    readings: readings.clone(),
                    echoes,
                }
                .into(),
            )
        }),
    }
}

fn echo(rule: &Rule, reading: &Reading) -> String {
    let set = |formula: &str| typeset(&shortened(formula, 120));
    // A square's formula has up to q² terms, and says nothing unless it is of degree 1.
    if reading.is_square && rule.kind() == Kind::Nonlinear {
        return format!("Read as a {}\nLatin, of order {}", reading.spelling, rule.q());
    }
    let mut parts = vec![format!("Read as a {} for {}", reading.spelling, set(&rule.anf()))];
    parts.push(match (rule.kind(), rule.polynomial()) {
        (Kind::Linear, Some(polynomial)) => format!("Linear: {}", set(&polynomial.to_string())),
        (Kind::Nonlinear, _) => format!("Nonlinear, degree {}", rule.degree()),
        _ => "Affine".into(),
    });
    if reading.spelling != Spelling::Code
        && rule.table_size().is_some_and(|size| size <= ECHOED_TABLE)
    {
        parts.extend(rule.code().map(|code| format!("code {code}")));
    }
    format!("{}\n{}", parts[0], parts[1..].join(", "))
}
