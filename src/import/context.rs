//! The field and the convention for each pair: its own, the list's, or else the user's.

use super::doubt;
use super::record::{Doubt, Doubts, Stated, Written};
use super::remark::setting;
use crate::core::parse::PairText;

/// What the user has set, and what the lines so far have said.
#[derive(Clone)]
pub struct Context {
    defaults: Stated,
    stated: Stated,
    doubts: Doubts,
}

impl Context {
    pub fn new(defaults: &PairText) -> Self {
        let PairText { q, diameter, mirrored, .. } = *defaults;
        let defaults = Stated { q: Some(q), diameter, mirrored: Some(mirrored) };
        Self { defaults, stated: Stated::default(), doubts: Doubts::default() }
    }

    pub fn q(&self) -> u32 {
        self.stated.or(self.defaults).q.unwrap_or(2)
    }

    pub fn is_switched_on(&self) -> bool {
        self.defaults.mirrored == Some(true)
    }

    /// Takes in a title or a comment. `line` is `None` for one that ends the pair's own line.
    pub fn hear(&mut self, line: Option<u32>, remark: &str) {
        let Some(stated) = setting(remark) else {
            return self.doubts.add(line, doubt::in_remark(remark, self.q()));
        };
        self.stated = stated.or(self.stated);
        if stated.q.is_some() {
            self.doubts.0.retain(|(_, doubt)| !matches!(doubt, Doubt::Field(_) | Doubt::Prime(_)));
        }
    }

    /// The text to read. It is refused if a remark or a column has put in doubt how to read it.
    pub fn text(&self, written: Written) -> Result<PairText, String> {
        let mut context = self.clone();
        if !written.remark.is_empty() {
            context.hear(None, &written.remark);
        }
        let stated = written.stated.or(context.stated);
        let Stated { q, diameter, mirrored } = stated.or(self.defaults);
        let text = PairText {
            rules: written.rules,
            q: q.unwrap_or(2),
            diameter,
            mirrored: mirrored == Some(true),
        };
        for &(line, doubt) in context.doubts.0.iter().chain(&written.doubts.0) {
            let is_settled = match doubt {
                Doubt::Field(_) | Doubt::Prime(_) => written.stated.q.is_some(),
                // A line that sets the convention does not speak for a row's own column.
                Doubt::Mirrored(_) if line.is_none() => written.stated.mirrored.is_some(),
                Doubt::Mirrored(_) => stated.mirrored.is_some(),
                Doubt::Descending(_) | Doubt::Hexadecimal(_) => false,
            };
            if !is_settled && let Some(fault) = doubt::refusal(line, doubt, &text) {
                return Err(fault);
            }
        }
        Ok(text)
    }
}
