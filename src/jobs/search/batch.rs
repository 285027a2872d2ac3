//! The worker's side of a search: a range of units in, their tally and rows out.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::query::{Goal, Query};
use super::room::Room;
use crate::core::Error;
use crate::core::search::linear::{LinearPair, LinearSearch, LinearTally};
use crate::core::search::{Census, CycleTally, Family, FoundPair, Runner, Sampler, Search};
use crate::export::search::rows::{found_row, half, linear_row, sample_json};
use crate::export::table::Row;
use crate::jobs::{Job, Slice, Task};
use crate::link::search::Subset;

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
    pub(super) rows: Vec<Listed>,
}

/// A row, with what its text does not tell.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Listed {
    pub row: Row,
    pub is_rare: bool,
    pub half: Option<Subset>,
}

impl Piece {
    /// The rows, numbered from 1.
    pub fn rows(&self) -> Vec<Row> {
        (1..).zip(&self.rows).map(|(line, listed)| Row { line, ..listed.row.clone() }).collect()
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
    found: VecDeque<FoundPair>,
}

impl Job for Batch {
    type Output = Piece;

    fn start(mut self) -> Result<Task<Piece>, Error> {
        let mut piece = Piece { units: self.units.clone(), ..Piece::default() };
        let mut unlisted = Unlisted::default();
        Ok(Box::new(move || {
            let done =
                !self.list(&mut unlisted, &mut piece) && !self.work(&mut unlisted, &mut piece);
            Slice { progress: 0.0, output: done.then(|| std::mem::take(&mut piece)), done }
        }))
    }
}

impl Batch {
    /// One unit by itself, with all of its pairs listed.
    pub fn listing(query: Query, unit: u64) -> Self {
        Self { query, units: unit..unit + 1, room: Room::UNLIMITED }
    }

    /// Makes one row, which for a large rule is a slice's worth of work. False if there was none.
    fn list(&self, unlisted: &mut Unlisted, piece: &mut Piece) -> bool {
        let row = match &self.query {
            Query::Linear(search) => unlisted.linear.pop_front().map(|pair| Listed {
                row: linear_row(search, &pair),
                is_rare: false,
                half: half(&pair),
            }),
            _ => unlisted.found.pop_front().map(|pair| Listed {
                row: found_row(&pair),
                is_rare: self.is_rare(&pair),
                half: None,
            }),
        };
        row.map(|row| piece.rows.push(row)).is_some()
    }

    fn is_rare(&self, pair: &FoundPair) -> bool {
        matches!(self.query, Query::Census(_)) && pair.is_rare()
    }

    /// Builds the tables, or runs one unit. False if there is nothing left to do.
    fn work(&mut self, unlisted: &mut Unlisted, piece: &mut Piece) -> bool {
        let Some((query, mut engine)) = ENGINE.take().filter(|kept| kept.0 == self.query) else {
            ENGINE.set(Some((self.query.clone(), Engine::new(&self.query))));
            return true;
        };
        let sampled = matches!(engine, Engine::Sample(_)) && self.room.is_full();
        let unit = self.units.next().filter(|_| !sampled);
        if let Some(unit) = unit {
            let (mut linear, mut found, listing) = (Vec::new(), Vec::new(), !self.room.is_full());
            let list = listing.then_some(&mut found);
            match &mut engine {
                Engine::Linear(runner) => {
                    runner.run(unit, &mut piece.linear, listing.then_some(&mut linear))
                }
                Engine::Census(runner) => runner.run(unit, &mut piece.cycles, list),
                Engine::Sample(runner) => runner.run(unit, &mut piece.cycles, list),
            }
            unlisted.linear.extend(linear.into_iter().take_while(|_| self.room.take(0, true)));
            if let Query::Sample(_, Goal::Until(hunt)) = self.query {
                found.retain(|pair| hunt.wants(pair.class));
            }
            found.retain(|pair| {
                let is_rare = self.is_rare(pair);
                self.room.take(pair.class.longest as usize, is_rare)
            });
            unlisted.found.extend(found);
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
#[derive(Serialize, Deserialize)]
pub struct SampleReports(pub Vec<Row>, pub Family);

impl Job for SampleReports {
    type Output = ByteBuf;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let (Self(rows, family), mut file, mut written) = (self, String::new(), 0);
        Ok(Box::new(move || {
            if let Some(pair) = rows.get(written).and_then(|row| row.pair_text().pair().ok()) {
                file += &sample_json(&pair, family);
            }
            written += 1;
            let done = written >= rows.len();
            let output = done.then(|| ByteBuf::from(std::mem::take(&mut file)));
            Slice { progress: written as f64 / rows.len().max(1) as f64, output, done }
        }))
    }
}
