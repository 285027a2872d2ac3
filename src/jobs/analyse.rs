//! From typed text to a report.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{Analysis, Pair, Report};
use crate::core::parse::{PairText, ParseError, Reading, Spelling};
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

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Analyse(pub PairText);

impl Job for Analyse {
    type Output = Result<Rc<Analysed>, ParseError>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let Self(text) = self;
        Ok(match text.read() {
            Err(error) => at_once(Err(error)),
            Ok((pair, readings)) => sliced(Analysis::new(&pair), move |report| {
                Ok(Rc::new(Analysed {
                    text: text.clone(),
                    canonical: PairText::of(&pair),
                    report,
                    readings: readings.clone(),
                    echoes: [0, 1].map(|i| echo(&pair.rules()[i], &readings[i])),
                }))
            }),
        })
    }

    fn is_small(&self) -> bool {
        let Self(text) = self;
        let is_short = text.q <= 16 && text.rules.iter().all(|rule| rule.len() <= 300);
        is_short && text.pair().ok().is_none_or(|pair| is_quickly_analysed(&pair))
    }
}

/// A nonlinear pair is walked, and any other is solved by algebra.
pub(super) fn is_quickly_analysed(pair: &Pair) -> bool {
    pair.last_state() < if pair.kind() == Kind::Nonlinear { 1 << 16 } else { 1 << 32 }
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
