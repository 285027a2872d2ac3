//! Imported lists of pairs, read in steps: bytes (`decode`), text, records (`records`), pairs.
//!
//! Nothing is dropped on the way. Each line becomes a pair, a bad line with its cause, or a
//! skipped line with its reason.

mod columns;
mod context;
mod decode;
mod doubt;
mod fields;
mod known;
mod nested;
mod record;
mod records;
mod remark;
mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod wording;

use std::collections::VecDeque;

pub use decode::{FILE_LIMIT, check_size, decode};
pub use record::Skip;
use serde::{Deserialize, Serialize};

use self::context::Context;
use self::record::{Record, Written};
use self::records::Records;
use self::wording::{LOG_IS_MIRRORED, other_reading, stated_convention};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::dynamics::Pair;
use crate::core::parse::{Choice, PairText, Spelling};
use crate::core::rule::{Kind, check_diameter};
use crate::text::words::shortened;

/// So many bad lines are shown, and the rest are counted.
pub const LISTED: u32 = 100;
/// After so many bad lines, the file is taken to be something other than a list.
const FAULT_LIMIT: u32 = 1_000_000;
/// Likewise after so many titles and headers with no pair between them.
const TITLE_LIMIT: u32 = 100_000;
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
    context: Context,
    account: Account,
    /// The titles and headers since the last pair.
    titles: u32,
    /// Notes that are still to be yielded.
    notes: VecDeque<(u32, Entry)>,
    noted: Vec<Note>,
}

#[derive(Debug, PartialEq)]
pub enum Entry {
    Pair(Pair),
    Bad(String),
    Skipped(Skip, String),
    /// About the reading of the pair just before. Each kind comes once.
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

#[derive(PartialEq)]
enum Note {
    /// The spelling that was taken, and another that was possible.
    Reading(Spelling, Spelling),
    Log,
    /// The list has overruled the mirrored switch.
    Convention(bool),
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
            context: Context::new(&defaults),
            text,
            account: Account::default(),
            titles: 0,
            notes: VecDeque::new(),
            noted: Vec::new(),
        })
    }

    pub fn progress(&self) -> f64 {
        (self.records.offset() as f64 / self.text.len().max(1) as f64).min(1.0)
    }

    pub fn account(&self) -> Account {
        self.account
    }

    fn pair(&mut self, line: u32, written: Written) -> Result<Pair, String> {
        let is_logged = written.is_logged;
        let text = self.context.text(written)?;
        let (pair, readings) = text.read().map_err(|error| error.summary())?;
        if is_logged {
            self.note(line, Note::Log, &|| LOG_IS_MIRRORED.into());
        } else if text.mirrored != self.context.is_switched_on() {
            self.note(line, Note::Convention(text.mirrored), &|| stated_convention(text.mirrored));
        }
        for (side, reading) in readings.iter().enumerate() {
            for other in &reading.others {
                if let Choice::Respell { spelling, text } = other {
                    let words = || other_reading(side, reading.spelling, *spelling, text);
                    self.note(line, Note::Reading(reading.spelling, *spelling), &words);
                }
            }
        }
        Ok(pair)
    }

    fn note(&mut self, line: u32, note: Note, words: &dyn Fn() -> String) {
        if !self.noted.contains(&note) {
            self.noted.push(note);
            self.notes.push_back((line, Entry::Note(words())));
        }
    }
}

impl Iterator for Reader {
    type Item = (u32, Entry);

    fn next(&mut self) -> Option<(u32, Entry)> {
        if !self.notes.is_empty() || self.account.stopped_at.is_some() {
            return self.notes.pop_front();
        }
        let (line, record) = self.records.next(&self.text, self.context.q())?;
        let entry = match record {
            Record::Pair(written) => self.pair(line, written).map_or_else(Entry::Bad, Entry::Pair),
            Record::Bad(fault) => Entry::Bad(fault),
            Record::Skipped(..) if self.titles == TITLE_LIMIT => {
                self.account.stopped_at = Some(line);
                Entry::Bad(
                    "There are 100,000 titles or headers above this line, and no pair among them."
                        .into(),
                )
            }
            Record::Skipped(reason, text) => {
                self.titles += u32::from(matches!(reason, Skip::Title | Skip::Header));
                if matches!(reason, Skip::Setting | Skip::Title | Skip::Comment) {
                    self.context.hear(Some(line), text);
                }
                Entry::Skipped(reason, shortened(text.trim(), SHOWN_LIMIT))
            }
        };
        let account = &mut self.account;
        match entry {
            Entry::Pair(_) => (account.pairs, self.titles) = (account.pairs + 1, 0),
            Entry::Skipped(reason, _) => {
                account.skipped += 1;
                account.has_skipped_content |= reason.has_content();
            }
            _ => {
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
