//! The page's side of a search. Pieces are added in the order of their units, so a partial result
//! is always an exact prefix, and the list is the one that `oca` writes.

use super::batch::{Batch, Listed, Piece};
use super::query::{Goal, Query};
use super::room::Room;
use crate::core::search::linear::LinearTally;
use crate::core::search::{Class, CycleTally, Scope, Tally};
use crate::export::search::Outcome;
use crate::export::search::rows::is_in;
use crate::export::table::Row;
use crate::link::search::Subset;

/// How many pieces may wait for a slower one before them.
const WAITING_LIMIT: usize = 64;

pub struct Run {
    pub query: Query,
    pub cycles: CycleTally,
    linear: LinearTally,
    room: Room,
    /// For each listed row, the published half that holds it.
    halves: Vec<Option<Subset>>,
    /// The units below `dealt` have gone to workers, and those below `added` are in the tallies.
    dealt: u64,
    added: u64,
    waiting: Vec<Piece>,
}

impl Run {
    /// A run that is not `listed` only counts. A sample is always listed.
    pub fn new(query: Query, listed: bool) -> Self {
        let (room, (cycles, linear, halves, waiting)) =
            (Room::new(&query, listed), Default::default());
        Self { query, cycles, linear, room, halves, dealt: 0, added: 0, waiting }
    }

    /// A census that goes on from the tally of its first units, unless it has no such units.
    pub fn resumed(query: Query, cycles: CycleTally) -> Option<Self> {
        let done = Some(cycles.covered).filter(|&done| done <= query.units())?;
        Some(Self { cycles, dealt: done, added: done, ..Self::new(query, false) })
    }

    /// Gives up on the batches that are out, so that they are dealt again.
    pub fn recall(&mut self) {
        (self.dealt, self.waiting) = (self.added, Vec::new());
    }

    /// Those of the listed `rows` that one count has counted.
    pub fn rows_in(&self, subset: Subset, rows: &[Row]) -> Vec<Row> {
        let counted = rows.iter().zip(&self.halves);
        let counted = counted.filter(|&(row, &half)| half == Some(subset) || is_in(subset, row));
        counted.map(|(row, _)| row.clone()).collect()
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
            Query::Sample(..) => self.room.is_full(),
            _ => self.added == self.query.units(),
        }
    }

    /// The share done. A hunt for one pair has none until it ends.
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

    /// The headline count: the pairs of the kind that the search lists.
    pub fn total(&self) -> u64 {
        match self.query {
            Query::Linear(_) => self.linear.ordered,
            _ if self.query.is_maximal_only() => self.cycles.maximal(),
            _ => self.cycles.pairs,
        }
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
        let by_rows = match &self.query {
            Query::Sample(sampler, Goal::Count(_)) => Some(sampler.states()),
            _ => None,
        };
        if by_rows.is_none() {
            self.cycles.add(&piece.cycles);
        }
        for Listed { row, is_rare, half } in piece.rows {
            let longest = row.longest.unwrap_or(0) as u32;
            if self.room.take(longest as usize, is_rare) {
                if let Some(states) = by_rows {
                    self.cycles.insert(
                        Scope::Cycles,
                        Class { longest, states, is_affine: false },
                        1,
                    );
                }
                self.halves.push(half);
                rows.push(Row { line: rows.len() as u32 + 1, ..row });
            }
        }
    }
}
