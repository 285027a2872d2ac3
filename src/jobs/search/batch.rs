//! The worker's side of a search: a range of units in, their tally and rows out.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::query::{Goal, Query};
use crate::core::search::binary::{BinaryPair, Census, CycleTally, Family, Sampler};
use crate::core::search::linear::{LinearPair, LinearSearch, LinearTally};
use crate::core::search::{Runner, Search};
use crate::export::search::rows::{binary_row, linear_row, sample_json};
use crate::export::table::Row;
use crate::jobs::{Reply, Slice, Task};

/// How many pairs are spelled out as rows in one slice.
const ROWS_PER_SLICE: usize = 100;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    pub(super) query: Query,
    pub(super) units: Range<u64>,
    /// The room left when the batch was dealt. Batches before it may yet take some.
    pub(super) room: Room,
}

/// The result of a batch. One of the tallies stays empty.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Piece {
    pub(super) units: Range<u64>,
    pub(super) linear: LinearTally,
    pub(super) cycles: CycleTally,
    pub(super) rows: Vec<Row>,
}

/// Which pairs the page's list still takes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Room {
    pub rows: usize,
    /// If not empty, the room for ordinary pairs of each longest cycle. Rare ones are exempt.
    pub by_length: Vec<u8>,
}

impl Room {
    pub fn take(&mut self, longest: usize, rare: bool) -> bool {
        match self.by_length.get_mut(longest).filter(|_| !rare) {
            _ if self.rows == 0 => return false,
            Some(0) => return false,
            Some(left) => *left -= 1,
            None => {}
        }
        self.rows -= 1;
        true
    }
}

enum Engine {
    Linear(Box<dyn Runner<LinearSearch>>),
    Census(Box<dyn Runner<Census>>),
    Sample(Box<dyn Runner<Sampler>>),
}

thread_local! {
    /// A search's tables take about as long to build as a unit takes to run, so a worker keeps
    /// them for its next batch.
    static ENGINE: RefCell<Option<(Query, Engine)>> = const { RefCell::new(None) };
}

/// The pairs that have been found, and have room, but are not yet rows.
#[derive(Default)]
struct Unlisted {
    linear: VecDeque<LinearPair>,
    binary: VecDeque<BinaryPair>,
}

impl Batch {
    pub fn start(mut self) -> Task {
        let mut piece = Piece { units: self.units.clone(), ..Piece::default() };
        let mut unlisted = Unlisted::default();
        Box::new(move || {
            let done =
                !self.list(&mut unlisted, &mut piece) && !self.work(&mut unlisted, &mut piece);
            let reply = done.then(|| Reply::Piece(std::mem::take(&mut piece)));
            Slice { progress: 0.0, reply, done }
        })
    }

    /// Makes some rows. False if there were none to make.
    fn list(&self, unlisted: &mut Unlisted, piece: &mut Piece) -> bool {
        let before = piece.rows.len();
        let next = || match &self.query {
            Query::Linear(search) => Some(linear_row(search, &unlisted.linear.pop_front()?)),
            _ => Some(binary_row(&unlisted.binary.pop_front()?)),
        };
        piece.rows.extend(std::iter::from_fn(next).take(ROWS_PER_SLICE));
        piece.rows.len() > before
    }

    /// Builds the tables, or runs one unit. False if there is nothing left to do.
    fn work(&mut self, unlisted: &mut Unlisted, piece: &mut Piece) -> bool {
        let hunting = matches!(self.query, Query::Sample(_, Goal::Maximal));
        let Some((query, mut engine)) = ENGINE.take().filter(|kept| kept.0 == self.query) else {
            ENGINE.set(Some((self.query.clone(), Engine::new(&self.query))));
            return true;
        };
        let sampled = matches!(engine, Engine::Sample(_)) && self.room.rows == 0;
        let unit = self.units.next().filter(|_| !sampled);
        if let Some(unit) = unit {
            let (mut linear, mut binary, listing) = (Vec::new(), Vec::new(), self.room.rows > 0);
            let list = listing.then_some(&mut binary);
            match &mut engine {
                Engine::Linear(runner) => {
                    runner.run(unit, &mut piece.linear, listing.then_some(&mut linear))
                }
                Engine::Census(runner) => runner.run(unit, &mut piece.cycles, list),
                Engine::Sample(runner) => runner.run(unit, &mut piece.cycles, list),
            }
            unlisted.linear.extend(linear.into_iter().take_while(|_| self.room.take(0, true)));
            unlisted.binary.extend(binary.into_iter().filter(|pair| {
                let rare = pair.is_maximal() || pair.is_affine();
                (rare || !hunting) && self.room.take(pair.longest as usize, rare)
            }));
        }
        ENGINE.set(Some((query, engine)));
        unit.is_some()
    }
}

impl Engine {
    fn new(query: &Query) -> Self {
        match query {
            Query::Linear(search) => Self::Linear(search.runner()),
            Query::Census(census) => Self::Census(census.runner()),
            Query::Sample(sampler, _) => Self::Sample(sampler.runner()),
        }
    }
}

/// A sample as the file that `oca sample --json` writes: one whole report a line.
pub fn start_reports(rows: Vec<Row>, family: Family) -> Task {
    let (mut file, mut written) = (String::new(), 0);
    Box::new(move || {
        if let Some(pair) = rows.get(written).and_then(|row| row.pair_text().pair().ok()) {
            file += &sample_json(&pair, family);
        }
        written += 1;
        let done = written >= rows.len();
        let reply = done.then(|| Reply::File(std::mem::take(&mut file).into()));
        Slice { progress: written as f64 / rows.len().max(1) as f64, reply, done }
    })
}
