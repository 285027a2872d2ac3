//! From typed text to a report.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{Analysis, Pair, Report};
use crate::core::parse::{PairText, ParseError, Reading};
use crate::core::rule::{Kind, Rule};
use crate::text::words::{shortened, typeset};

const ECHOED_FORMULA: usize = 120;

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Analysed {
    pub text: PairText,
    /// The one spelling that equal pairs share.
    pub canonical: PairText,
    pub report: Report,
    pub readings: [Reading; 2],
    /// The formula that each rule was read as. A pasted square has none.
    pub formulas: [Option<String>; 2],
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
                    formulas: [0, 1].map(|i| formula(&pair.rules()[i], &readings[i])),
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

/// Only the first terms, of what may be thousands.
fn formula(rule: &Rule, reading: &Reading) -> Option<String> {
    (!reading.is_square).then(|| typeset(&shortened(&rule.anf(), ECHOED_FORMULA)))
}
