//! Imported lists of pairs, read in steps: bytes (`decode`), text, records (`records`), pairs.
//!
//! Nothing is dropped on the way. Each line becomes a pair, a bad line with its cause, or a
//! skipped line with its reason. Structure decides how a line is read: a header, a bracket, or a
//! line that only states a setting. Other words earn at most a note (`hint`).

mod brackets;
mod columns;
mod decode;
mod family;
mod fields;
mod hint;
mod known;
mod lines;
mod record;
mod records;
mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod wording;

use std::collections::VecDeque;

pub use decode::{FILE_LIMIT, check_size, decode};
pub use record::Skip;
use serde::{Deserialize, Serialize};

use self::record::{Record, Stated, Written, is_placeholder};
use self::records::Records;
use self::wording::{LOG_IS_MIRRORED, notes, stated_convention};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::dynamics::Pair;
use crate::core::parse::PairText;
use crate::core::rule::{Kind, check_diameter};
use crate::text::words::shortened;

/// So many bad lines are shown, and the rest are counted.
pub const LISTED: u32 = 100;
/// After so many bad lines, the file is taken to be something other than a list.
const FAULT_LIMIT: u32 = 1_000_000;
/// A skipped line is shown up to this many characters.
const SHOWN_LIMIT: usize = 120;

/// Work is counted in states walked. This much of it takes a few milliseconds.
pub const SLICE: u128 = 1 << 18;
/// Reading a line costs about as much as walking this many states.
const LINE_COST: u128 = 1 << 10;
/// And the algebra of a linear or affine pair as much as this, however many states it has.
const ALGEBRA_COST: u128 = 1 << 14;

/// Yields what became of each line, with the line's number from 1.
pub struct Reader {
    text: String,
    records: Records,
    /// For a file of squares, its entries and the number of its pairs.
    family: Option<(family::Entries, usize)>,
    defaults: PairText,
    /// What the lines so far have set.
    stated: Stated,
    /// The comments and titles since the last pair.
    remarks: String,
    account: Account,
    /// Notes that are still to be yielded, and the kinds of all so far.
    notes: VecDeque<(u32, Entry)>,
    noted: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub enum Entry {
    Pair(Pair),
    Bad(String),
    Skipped(Skip, String),
    /// About the reading of the pair on its line. Each kind comes once.
    Note(String),
}

/// How many lines have come to what.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Account {
    pub pairs: u32,
    pub bad: u32,
    pub skipped: u32,
    /// Some skipped line was more than a blank, a header or the like.
    pub has_skipped_content: bool,
    /// There were too many bad lines to go on after this one.
    pub stopped_at: Option<u32>,
}

impl Reader {
    /// `defaults` has the field, diameter and convention for lines that state none.
    pub fn new(bytes: &[u8], defaults: PairText) -> Result<Self, Error> {
        let field = Field::new(defaults.q)?;
        if let Some(diameter) = defaults.diameter {
            check_diameter(&field, diameter)?;
        }
        let text = decode(bytes)?;
        Ok(Self {
            records: Records::new(&text, defaults.q),
            family: family::read(&text, defaults.q),
            text,
            defaults,
            stated: Stated::default(),
            remarks: String::new(),
            account: Account::default(),
            notes: VecDeque::new(),
            noted: Vec::new(),
        })
    }

    pub fn progress(&self) -> f64 {
        let (done, whole) = match &self.family {
            Some((_, pairs)) => (self.account.pairs as usize, *pairs),
            None => (self.records.offset(), self.text.len()),
        };
        (done as f64 / whole.max(1) as f64).min(1.0)
    }

    pub fn account(&self) -> Account {
        self.account
    }

    fn next_in_list(&mut self) -> Option<(u32, Entry)> {
        let (line, record) =
            self.records.next(&self.text, self.stated.q.unwrap_or(self.defaults.q))?;
        let entry = match record {
            Record::Pair(written) => self.pair(line, written).map_or_else(Entry::Bad, Entry::Pair),
            Record::Bad(fault) => Entry::Bad(fault),
            Record::Skipped(reason, text) => {
                match (reason, lines::setting(text)) {
                    (Skip::Setting | Skip::Comment, Some(stated)) => {
                        self.stated = stated.or(self.stated)
                    }
                    (Skip::Title | Skip::Comment, _) => self.remarks.extend([text, "\n"]),
                    _ => {}
                }
                Entry::skipped(reason, text)
            }
        };
        Some((line, entry))
    }

    /// A pair's own settings come first, then the list's, and then the user's.
    fn pair(&mut self, line: u32, written: Written) -> Result<Pair, String> {
        if let Some(word) = written.rules.iter().find(|rule| is_placeholder(rule)) {
            let word = shortened(word, SHOWN_LIMIT);
            return Err(format!(
                "“{word}” is a placeholder, not a rule. Put a rule there, or remove the line."
            ));
        }
        let stated = written.stated.or(self.stated);
        let text = PairText {
            rules: written.rules,
            q: stated.q.unwrap_or(self.defaults.q),
            diameter: stated.diameter.or(self.defaults.diameter),
            mirrored: stated.mirrored.unwrap_or(self.defaults.mirrored),
        };
        let (pair, readings) = text.read().map_err(|error| error.summary())?;
        if written.is_logged {
            self.note(line, "log", LOG_IS_MIRRORED.into());
        } else if text.mirrored != self.defaults.mirrored {
            self.note(line, &text.mirrored.to_string(), stated_convention(text.mirrored));
        }
        let remarks = std::mem::take(&mut self.remarks) + &written.remark;
        if !remarks.is_empty() && !readings[0].is_square {
            hint::notes(&remarks, &text, stated)
                .for_each(|(kind, note)| self.note(line, kind, note));
        }
        for (kind, note) in (0..2).flat_map(|side| notes(side, &readings[side])) {
            self.note(line, &kind, note);
        }
        Ok(pair)
    }

    fn note(&mut self, line: u32, kind: &str, note: String) {
        if !self.noted.iter().any(|noted| noted == kind) {
            self.noted.push(kind.into());
            self.notes.push_back((line, Entry::Note(note)));
        }
    }
}

impl Iterator for Reader {
    type Item = (u32, Entry);

    fn next(&mut self) -> Option<(u32, Entry)> {
        if !self.notes.is_empty() || self.account.stopped_at.is_some() {
            return self.notes.pop_front();
        }
        let (line, entry) = match &mut self.family {
            Some((entries, _)) => entries.next(),
            None => self.next_in_list(),
        }?;
        let account = &mut self.account;
        match entry {
            Entry::Pair(_) => account.pairs += 1,
            Entry::Skipped(reason, _) => {
                account.skipped += 1;
                account.has_skipped_content |= reason.has_content();
            }
            Entry::Note(_) => {}
            Entry::Bad(_) => {
                account.bad += 1;
                if account.bad == FAULT_LIMIT {
                    account.stopped_at = Some(line);
                }
            }
        }
        Some((line, entry))
    }
}

impl Entry {
    fn skipped(reason: Skip, line: &str) -> Self {
        Self::Skipped(reason, shortened(line.trim(), SHOWN_LIMIT))
    }

    /// The work of reading and analysing it, up to about one [`SLICE`].
    pub fn cost(&self) -> u128 {
        match self {
            Self::Pair(pair) => {
                let most = if pair.kind() == Kind::Nonlinear { SLICE } else { ALGEBRA_COST };
                LINE_COST + pair.last_state().min(most)
            }
            Self::Skipped(..) => LINE_COST / 16,
            _ => LINE_COST,
        }
    }
}
