//! The page's side of a search. Pieces are added in the order of their units, so a partial result
//! is always an exact prefix, and the list is the one that `oca` writes.

use super::batch::{Batch, Piece, Room};
use super::query::{Goal, Query};
use crate::core::rule::Kind;
use crate::core::search::Tally;
use crate::core::search::binary::CycleTally;
use crate::core::search::linear::LinearTally;
use crate::export::search::Outcome;
use crate::export::table::Row;

/// How many pieces may wait for a slower one before them.
const WAITING_LIMIT: usize = 64;

pub struct Run {
    pub query: Query,
    pub cycles: CycleTally,
    linear: LinearTally,
    room: Room,
    /// The units below `dealt` have gone to workers, and those below `added` are in the tallies.
    dealt: u64,
    added: u64,
    waiting: Vec<Piece>,
}

impl Run {
    /// How many linear pairs the page lists.
    pub const LINEAR_ROWS: usize = 5000;
    /// How many ordinary pairs of each longest cycle the census of d = 6 lists.
    pub const ROWS_PER_LENGTH: u8 = 10;

    /// A run that is not `listed` only counts. A sample is always listed.
    pub fn new(query: Query, listed: bool) -> Self {
        let (rows, by_length) = match &query {
            Query::Sample(_, Goal::Count(count)) => (*count as usize, Vec::new()),
            Query::Sample(_, Goal::Maximal) => (1, Vec::new()),
            _ if !listed => (0, Vec::new()),
            Query::Linear(_) => (Self::LINEAR_ROWS, Vec::new()),
            Query::Census(census) if census.diameter() < 6 => (usize::MAX, Vec::new()),
            Query::Census(_) => (usize::MAX, vec![Self::ROWS_PER_LENGTH; 1 << 10]),
        };
        let (cycles, linear) = Default::default();
        let room = Room { rows, by_length };
        Self { query, cycles, linear, room, dealt: 0, added: 0, waiting: Vec::new() }
    }

    /// The next batch, unless all are out or too many pieces are waiting.
    pub fn deal(&mut self) -> Option<Batch> {
        let units = self.dealt..(self.dealt + self.query.batch_units()).min(self.query.units());
        if units.is_empty() || self.is_complete() || self.waiting.len() >= WAITING_LIMIT {
            return None;
        }
        self.dealt = units.end;
        Some(Batch { query: self.query.clone(), units, room: self.room.clone() })
    }

    /// Takes a piece, in any order, and appends to `rows` whatever can now be listed.
    pub fn receive(&mut self, piece: Piece, rows: &mut Vec<Row>) {
        self.waiting.push(piece);
        while let Some(next) = self.waiting.iter().position(|piece| piece.units.start == self.added)
            && !self.is_complete()
        {
            let piece = self.waiting.swap_remove(next);
            self.add(piece, rows);
        }
    }

    pub fn is_complete(&self) -> bool {
        match self.query {
            Query::Sample(..) => self.room.rows == 0,
            _ => self.added == self.query.units(),
        }
    }

    /// The share done. A hunt for a maximal pair has none until it ends.
    pub fn progress(&self) -> Option<f64> {
        let (done, all) = match self.query {
            Query::Sample(_, Goal::Count(count)) => (self.cycles.pairs, count.into()),
            _ => self.outcome()?.progress(),
        };
        Some(done as f64 / all as f64)
    }

    /// The pairs that have been decided, for a linear search, or else found.
    pub fn pairs(&self) -> u64 {
        self.linear.covered + self.cycles.pairs
    }

    /// The headline count: maximal linear pairs, or else all the pairs found.
    pub fn total(&self) -> u64 {
        self.linear.ordered + self.cycles.pairs
    }

    /// `None` for a sample.
    pub fn outcome(&self) -> Option<Outcome> {
        match &self.query {
            Query::Linear(search) => Some(Outcome::Linear(search.clone(), self.linear.clone())),
            Query::Census(census) => Some(Outcome::Census(census.clone(), self.cycles.clone())),
            Query::Sample(..) => None,
        }
    }

    fn add(&mut self, piece: Piece, rows: &mut Vec<Row>) {
        self.added = piece.units.end;
        self.linear.add(&piece.linear);
        // A sample's last piece may hold more pairs than are wanted, so its rows are counted.
        let by_rows = matches!(self.query, Query::Sample(_, Goal::Count(_)));
        if !by_rows {
            self.cycles.add(&piece.cycles);
        }
        for row in piece.rows {
            let longest = row.longest.unwrap_or(0) as u32;
            if self.room.take(longest as usize, row.maximal || row.kind != Kind::Nonlinear) {
                if by_rows {
                    self.cycles.pairs += 1;
                    self.cycles.maximal_nonlinear += u64::from(row.maximal);
                    self.cycles.longest.insert(longest, 1);
                }
                rows.push(Row { line: rows.len() as u32 + 1, ..row });
            }
        }
    }
}
