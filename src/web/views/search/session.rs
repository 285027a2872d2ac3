//! The searches of one visit: the one that is running on the pool, and those that have ended.
//!
//! Nothing here throws away long work. A search that is stopped can be resumed, quick searches
//! never push a long one aside, and starting over can be undone.

use std::cell::{Ref, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

use super::progress::{Progress, Stage};
use crate::jobs::search::{Piece, Query, Run};
use crate::link::search::Subset;
use crate::saved::searches::{Checkpoint, Searches};
use crate::web::parts::pair_table::Rows;
use crate::web::platform::browser::now;
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::storage;

/// The least time between two saves of a long census's progress, in milliseconds.
const SAVE_INTERVAL: f64 = 1000.0;
/// How many quick searches keep their lists. The others are simply run again.
const KEPT_LISTS: usize = 4;

pub struct Entry {
    pub run: Run,
    /// `None` for a search that only feeds the tables and the box plots.
    pub rows: Option<Rows>,
    pub seconds: f64,
    /// The rows of the count that was last chosen, and how many rows they were picked from.
    picked: RefCell<Option<(Subset, usize, Rows)>>,
}

#[derive(Default)]
pub struct State {
    /// One for each search, oldest first. While `is_running`, the last is the one on the pool.
    pub entries: Vec<Entry>,
    is_running: bool,
    queue: VecDeque<Query>,
    /// What long searches had come to when they were started over.
    discarded: Vec<Entry>,
    started: f64,
    saved: f64,
}

#[derive(Clone)]
pub struct Session {
    state: Rc<RefCell<State>>,
    pub runner: Runner,
}

#[hook]
pub fn use_session() -> Session {
    let (state, runner) = (use_mut_ref(State::default), use_runner());
    if runner.failure().is_some() {
        state.borrow_mut().stop();
    }
    Session { state, runner }
}

impl Entry {
    fn new(query: Query, listed: bool) -> Self {
        let (run, rows) = (Run::new(query, listed), listed.then(Rows::default));
        Self { run, rows, seconds: 0.0, picked: RefCell::default() }
    }

    /// All the rows, or those of one count. They are the same `Rows` until more arrive.
    pub fn rows_in(&self, subset: Option<Subset>) -> Option<Rows> {
        let (all, Some(subset)) = (self.rows.as_ref()?.borrow(), subset) else {
            return self.rows.clone();
        };
        let mut picked = self.picked.borrow_mut();
        picked.take_if(|old| (old.0, old.1) != (subset, all.len()));
        let pick = || (subset, all.len(), Rows::of(self.run.rows_in(subset, &all)));
        Some(picked.get_or_insert_with(pick).2.clone())
    }

    /// How far a long census has come in this browser.
    fn stored(query: &Query) -> Option<Self> {
        let command = query.is_long_census().then(|| query.command(false))?;
        let saved = storage::read::<Searches>().checkpoint(&command)?;
        let run = Run::resumed(query.clone(), saved.tally())?;
        Some(Self { run, seconds: saved.seconds(), ..Self::new(query.clone(), true) })
    }
}

impl State {
    /// The search whose results are shown for `query`.
    pub fn listed(&self, query: &Query) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.rows.is_some() && entry.run.query == *query)
    }

    pub fn active(&self) -> Option<&Entry> {
        self.entries.last().filter(|_| self.is_running)
    }

    pub fn progress(&self, query: &Query) -> Progress {
        let rough_seconds = query.rough_seconds();
        let waiting = Progress { rough_seconds, can_resume: true, ..Progress::default() };
        let Some(Entry { run, seconds, .. }) = self.listed(query) else { return waiting };
        let is_running = self.active().is_some_and(|entry| entry.run.query == *query);
        let stage = Stage::of(is_running, run.is_complete());
        Progress { stage, share: run.progress(), seconds: *seconds, ..waiting }
    }

    pub fn can_undo(&self, query: &Query) -> bool {
        self.discarded.iter().any(|entry| entry.run.query == *query)
    }

    fn is_known(&self, query: &Query) -> bool {
        self.entries.iter().any(|entry| entry.run.query == *query && entry.run.is_complete())
    }

    fn is_busy_for_long(&self) -> bool {
        self.active().is_some_and(|entry| !entry.run.query.is_quick())
    }

    /// Runs `entry`, in place of any other of its search.
    fn begin(&mut self, mut entry: Entry) {
        entry.run.recall();
        (self.is_running, self.started) = (true, now() - 1000.0 * entry.seconds);
        take(&mut self.entries, &entry.run.query);
        self.entries.push(entry);
        let quick = self.entries.iter_mut().rev().filter(|entry| entry.run.query.is_quick());
        let lists = quick.filter(|entry| entry.rows.is_some());
        lists.skip(KEPT_LISTS).for_each(|entry| entry.rows = None);
    }

    /// Leaves the running search, and begins the next in the queue.
    fn advance(&mut self) {
        self.is_running = false;
        if let Some(query) = self.queue.pop_front() {
            self.begin(Entry::new(query, false));
        }
    }

    fn stop(&mut self) {
        self.queue.clear();
        self.advance();
    }
}

fn take(entries: &mut Vec<Entry>, query: &Query) -> Option<Entry> {
    entries.iter().position(|entry| entry.run.query == *query).map(|at| entries.remove(at))
}

impl Session {
    pub fn state(&self) -> Ref<'_, State> {
        self.state.borrow()
    }

    /// For a search that has come into view: runs it if it is quick, or fetches what is saved of it.
    pub fn offer(&self, query: &Query) {
        let mut state = self.state.borrow_mut();
        let stage = state.progress(query).stage;
        if query.is_quick() && !state.is_busy_for_long() {
            drop(state);
            if matches!(stage, Stage::Waiting | Stage::Stopped) {
                self.run(query);
            }
        } else if let Some(entry) = Entry::stored(query).filter(|_| stage == Stage::Waiting) {
            state.entries.insert(0, entry);
            drop(state);
            self.runner.refresh();
        }
    }

    /// Counts those of some quick searches that are not yet known.
    pub fn offer_all(&self, mut queries: Vec<Query>) {
        queries.retain(|query| !self.state().is_known(query));
        if !queries.is_empty() && !self.state().is_busy_for_long() {
            self.count_all(queries);
        }
    }

    pub fn count_all(&self, queries: Vec<Query>) {
        self.cancel();
        self.start(|state| {
            state.entries.retain(|old| !queries.contains(&old.run.query));
            state.queue = queries.into();
            state.advance();
        });
    }

    /// Stops whatever runs, and runs `query`: from where it stopped, or again if it has finished.
    pub fn run(&self, query: &Query) {
        let stage = self.state().progress(query).stage;
        if stage != Stage::Stopped {
            return self.start_over(query);
        }
        self.cancel();
        self.start(|state| {
            let stopped = take(&mut state.entries, query);
            state.begin(stopped.unwrap_or_else(|| Entry::new(query.clone(), true)));
        });
    }

    /// Runs `query` from its beginning, and then the censuses that its box plots still lack.
    pub fn start_over(&self, query: &Query) {
        self.cancel();
        self.start(|state| {
            if let Some(old) = take(&mut state.entries, query).filter(|_| !query.is_quick()) {
                // After starting over twice, the further of the two is the one worth keeping.
                let further = take(&mut state.discarded, query)
                    .filter(|earlier| earlier.run.pairs() > old.run.pairs());
                state.discarded.push(further.unwrap_or(old));
            }
            if query.measured_states().is_some() {
                let mut censuses = Query::censuses(query.field());
                censuses.retain(|census| census != query && !state.is_known(census));
                state.queue = censuses.into();
            }
            state.begin(Entry::new(query.clone(), true));
        });
    }

    /// Brings back what starting over has put aside.
    pub fn undo(&self, query: &Query) {
        if self.state().progress(query).stage == Stage::Running {
            self.cancel();
        }
        let mut state = self.state.borrow_mut();
        if let Some(old) = take(&mut state.discarded, query) {
            take(&mut state.entries, query);
            state.entries.insert(0, old);
        }
        drop(state);
        self.runner.refresh();
    }

    /// Ends the workers at once. What has been added up stays, as a partial result.
    pub fn cancel(&self) {
        self.save();
        self.state.borrow_mut().stop();
        self.runner.cancel();
    }

    /// Stores the progress of what runs, if that is a long census.
    fn save(&self) {
        self.state.borrow_mut().saved = now();
        let state = self.state();
        let census = state.active().filter(|entry| entry.run.query.is_long_census());
        let Some(Entry { run, seconds, .. }) = census else { return };
        let (command, checkpoint) =
            (run.query.command(false), Checkpoint::new(&run.cycles, *seconds));
        drop(state);
        storage::change(move |all: &mut Searches| all.advance(&command, checkpoint));
    }

    /// Puts on the pool whatever search `change` leaves running, in place of any other.
    fn start(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state.borrow_mut());
        let (state, session) = (self.state.clone(), self.clone());
        let deal = move || {
            let state = &mut *state.borrow_mut();
            state.entries.last_mut().filter(|_| state.is_running)?.run.deal()
        };
        self.runner.fan_out(deal, move |piece| session.receive(piece));
    }

    fn receive(&self, piece: Piece) {
        let mut guard = self.state.borrow_mut();
        let state = &mut *guard;
        let Some(entry) = state.entries.last_mut() else { return };
        let rows = entry.rows.clone().unwrap_or_default();
        entry.run.receive(piece, &mut rows.borrow_mut());
        entry.seconds = (now() - state.started) / 1000.0;
        let (has_ended, is_due) = (entry.run.is_complete(), now() - state.saved >= SAVE_INTERVAL);
        if has_ended {
            take(&mut state.discarded, &entry.run.query);
        }
        drop(guard);
        if has_ended || is_due {
            self.save();
        }
        if has_ended {
            self.start(State::advance);
        }
    }
}
