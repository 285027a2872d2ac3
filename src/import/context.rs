//! The field and the convention for each pair: its own, the list's, or else the user's.

use super::record::{Stated, Written};
use super::remark::{is_latin, mentioned_fields, mentions_hexadecimal, mentions_mirrored, setting};
use crate::core::parse::PairText;

/// What the user has set, and what the lines so far have said.
#[derive(Clone)]
pub struct Context {
    defaults: Stated,
    stated: Stated,
    /// The line of a remark that speaks of mirrored codes without plainly stating them.
    mirrored_in: Option<u32>,
    /// Likewise for hexadecimal.
    hexadecimal_in: Option<u32>,
    /// Likewise for another field, with its order.
    field_in: Option<(u32, u32)>,
}

impl Context {
    pub fn new(defaults: &PairText) -> Self {
        let PairText { q, diameter, mirrored, .. } = *defaults;
        let defaults = Stated { q: Some(q), diameter, mirrored: Some(mirrored) };
        Self {
            defaults,
            stated: Stated::default(),
            mirrored_in: None,
            hexadecimal_in: None,
            field_in: None,
        }
    }

    pub fn q(&self) -> u32 {
        self.stated.or(self.defaults).q.unwrap_or(2)
    }

    pub fn is_switched_on(&self) -> bool {
        self.defaults.mirrored == Some(true)
    }

    /// Takes in a title or a comment.
    pub fn hear(&mut self, line: u32, remark: &str) {
        if let Some(stated) = setting(remark) {
            self.stated = stated.or(self.stated);
            self.field_in = self.field_in.filter(|_| stated.q.is_none());
            return;
        }
        if mentions_mirrored(remark) {
            self.mirrored_in = Some(line);
        }
        if mentions_hexadecimal(remark) {
            self.hexadecimal_in = Some(line);
        }
        let fields = mentioned_fields(remark, self.q());
        if let Some(&order) = fields.first() {
            self.field_in = (!fields.contains(&self.q())).then_some((line, order));
        }
    }

    /// The text to read. It is refused if a remark has put in doubt how to read it.
    pub fn text(&self, line: u32, written: Written) -> Result<PairText, String> {
        let mut context = self.clone();
        if !written.remark.is_empty() {
            context.hear(line, &written.remark);
        }
        let stated = written.stated.or(context.stated);
        let Stated { q, diameter, mirrored } = stated.or(self.defaults);
        let text = PairText {
            rules: written.rules,
            q: q.unwrap_or(2),
            diameter,
            mirrored: mirrored == Some(true),
        };
        if let (Some((line, order)), None) = (context.field_in, written.stated.q) {
            return Err(format!(
                "Line {line} speaks of GF({order}), but q is {0}. Set q to {order}, or put the line \
                 “q = {0}” below that one.",
                text.q
            ));
        }
        if let (Some(line), None, false) = (context.mirrored_in, stated.mirrored, text.mirrored)
            && text.pair() != (PairText { mirrored: true, ..text.clone() }).pair()
        {
            return Err(format!(
                "Line {line} speaks of mirrored codes. Turn on the mirrored switch, or put the line \
                 “codes: standard” at the top."
            ));
        }
        let may_be_hexadecimal = |rule: &String| {
            rule.bytes().all(|byte| byte.is_ascii_digit())
                && rule.len() > 1
                && is_latin(&format!("0x{rule}"), text.q)
        };
        if let Some(line) =
            context.hexadecimal_in.filter(|_| text.rules.iter().any(may_be_hexadecimal))
        {
            return Err(format!(
                "Line {line} speaks of hexadecimal. Write 0x before each such code, or “code:” \
                 before a decimal one."
            ));
        }
        Ok(text)
    }
}
