//! Analysing an imported list, pair by pair.

use serde::{Deserialize, Serialize};

use super::{Reply, Slice, Task, at_once};
use crate::core::dynamics::{Analysis, Sliced};
use crate::core::parse::PairText;
use crate::export::table::Row;
use crate::import::{Account, Entry, LISTED, Reader, SLICE};

/// Some lines of a list, in order. Bad and skipped lines come only while there is room to list them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Imported {
    pub rows: Vec<Row>,
    pub faults: Vec<(u32, String)>,
    /// Each line's number, and the reason with its text.
    pub skipped: Vec<(u32, String)>,
    pub notes: Vec<(u32, String)>,
    /// Of the whole list so far.
    pub account: Account,
    pub is_last: bool,
}

pub fn start(bytes: &[u8], defaults: PairText) -> Task {
    let mut reader = match Reader::new(bytes, defaults) {
        Ok(reader) => reader,
        Err(error) => return at_once(Reply::Refused(error)),
    };
    let mut current: Option<(u32, u128, Analysis)> = None;
    Box::new(move || {
        let (mut found, mut spent) = (Imported::default(), 0);
        while spent < SLICE {
            if let Some((line, cost, analysis)) = &mut current {
                spent += *cost;
                if let Some(report) = analysis.advance() {
                    found.rows.push(Row::of(*line, &report));
                    current = None;
                }
                continue;
            }
            let Some((line, entry)) = reader.next() else {
                found.is_last = true;
                break;
            };
            let (cost, account) = (entry.cost(), reader.account());
            match entry {
                Entry::Pair(pair) => {
                    current = Some((line, cost, Analysis::new(&pair)));
                    continue;
                }
                Entry::Bad(fault) if account.bad <= LISTED => found.faults.push((line, fault)),
                Entry::Skipped(reason, text) if account.skipped <= LISTED => {
                    let colon = if text.is_empty() { "" } else { ": " };
                    found.skipped.push((line, format!("{reason}{colon}{text}")));
                }
                Entry::Note(text) => found.notes.push((line, text)),
                Entry::Bad(_) | Entry::Skipped(..) => {}
            }
            spent += cost;
        }
        found.account = reader.account();
        let done = found.is_last;
        Slice { progress: reader.progress(), reply: Some(Reply::Imported(found)), done }
    })
}
