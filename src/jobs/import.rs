//! Analysing an imported list, pair by pair.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Slice, Task};
use crate::core::Error;
use crate::core::dynamics::{Analysis, Sliced};
use crate::core::parse::PairText;
use crate::export::table::Row;
use crate::import::wording::PAGE_IS_FULL;
use crate::import::{Account, Entry, LISTED, Reader, SLICE};

/// The bytes of rows that a tab is given to hold: well over a million pairs of short rules.
const ROOM: usize = 128 << 20;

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

/// A list's bytes, and the settings that hold unless it says otherwise.
#[derive(Serialize, Deserialize)]
pub struct ImportList(pub ByteBuf, pub PairText);

impl Job for ImportList {
    type Output = Imported;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        start_within(ROOM, &self.0, self.1)
    }
}

fn start_within(
    mut room: usize,
    bytes: &[u8],
    defaults: PairText,
) -> Result<Task<Imported>, Error> {
    let mut reader = Reader::new(bytes, defaults)?;
    let mut current: Option<(u32, u128, Analysis)> = None;
    Ok(Box::new(move || {
        let (mut found, mut spent, mut is_full) = (Imported::default(), 0, false);
        while spent < SLICE {
            if let Some((line, cost, analysis)) = &mut current {
                spent += *cost;
                if let Some(report) = analysis.advance() {
                    let row = Row::of(*line, &report);
                    let size = size_of::<Row>() + row.rules[0].len() + row.rules[1].len();
                    room = room.saturating_sub(size);
                    found.rows.push(row);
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
                Entry::Pair(_) if room == 0 => {
                    found.notes.push((line, PAGE_IS_FULL.into()));
                    is_full = true;
                    break;
                }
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
        let done = found.is_last || is_full;
        Slice { progress: reader.progress(), output: Some(found), done }
    }))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn a_list_stops_where_the_page_is_full_and_says_so() {
        let read = |text: &str| {
            let room = 2 * size_of::<Row>();
            let slice = start_within(room, text.as_bytes(), PairText::new(2, "", "")).unwrap()();
            assert!(slice.done, "a short list is read in one slice");
            let found = slice.output.unwrap();
            (found.rows.len(), found.is_last, found.notes)
        };
        assert_eq!(read("150 90\n90 150\n"), (2, true, vec![]));
        assert_eq!(read("150 90\n90 150\n\n105 90\n"), (2, false, vec![(4, PAGE_IS_FULL.into())]));
    }
}
