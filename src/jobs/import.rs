//! Analysing an imported list, pair by pair.

use serde::{Deserialize, Serialize};

use super::{Reply, Slice, Task, at_once};
use crate::core::dynamics::{Analysis, Sliced};
use crate::core::parse::PairText;
use crate::export::table::Row;
use crate::import::Reader;

/// A slice's worth of work, counted in states walked.
const SLICE: u128 = 1 << 18;
/// Reading a line costs about as much as walking this many states.
const LINE_COST: u128 = 1 << 10;

/// Some lines of a list, in order.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Imported {
    pub rows: Vec<Row>,
    pub faults: Vec<(u32, String)>,
    pub is_last: bool,
}

pub fn start(bytes: &[u8], defaults: PairText) -> Task {
    let mut reader = match Reader::new(bytes, defaults) {
        Ok(reader) => reader,
        Err(error) => return at_once(Reply::Refused(error)),
    };
    let mut current: Option<(u32, u128, Analysis)> = None;
    Box::new(move || {
        let (mut found, mut spent, mut done) = (Imported::default(), 0, false);
        while spent < SLICE && !done {
            if let Some((line, cost, analysis)) = &mut current {
                spent += *cost;
                if let Some(report) = analysis.advance() {
                    found.rows.push(Row::of(*line, &report));
                    current = None;
                }
                continue;
            }
            spent += LINE_COST;
            match reader.next() {
                Some((line, Ok(pair))) => {
                    current = Some((line, pair.last_state().min(SLICE), Analysis::new(&pair)))
                }
                Some((line, Err(fault))) => found.faults.push((line, fault)),
                None => done = true,
            }
        }
        Slice {
            progress: reader.progress(),
            reply: Some(Reply::Imported(Imported { is_last: done, ..found })),
            done,
        }
    })
}
