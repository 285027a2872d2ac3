//! The searches of one visit: the one that is running on the pool, and those that have ended.

use std::cell::{Ref, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

use crate::jobs::search::{Piece, Query, Run};
use crate::saved::searches::{self, Checkpoint, SEARCHES};
use crate::web::parts::pair_table::Rows;
use crate::web::platform::browser::now;
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::storage::{Saved, use_saved};

/// The least time between two saves of a long census's progress, in milliseconds.
const SAVE_INTERVAL: f64 = 1000.0;
/// How many searches keep their counts, and how many of those keep their lists.
const KEPT_ENTRIES: usize = 80;
const KEPT_LISTS: usize = 4;

pub struct Entry {
    pub run: Run,
    /// `None` for a search that only feeds the tables and the box plots.
    pub rows: Option<Rows>,
    pub seconds: f64,
}

#[derive(Default)]
pub struct State {
    /// Oldest first. While `is_running`, the last is the one on the pool.
    pub entries: Vec<Entry>,
    pub failure: Option<String>,
    pub is_running: bool,
    queue: VecDeque<Query>,
    workers: usize,
    started: f64,
    saved: f64,
}

#[derive(Clone)]
pub struct Session {
    state: Rc<RefCell<State>>,
    runner: Runner,
    store: Saved,
}

#[hook]
pub fn use_session() -> Session {
    let (state, runner) = (use_mut_ref(State::default), use_runner());
    {
        let mut state = state.borrow_mut();
        (state.failure, state.workers) = (runner.failure(), runner.workers());
        if state.failure.is_some() {
            state.stop();
        }
    }
    Session { state, runner, store: use_saved(&SEARCHES) }
}

impl Entry {
    fn new(query: Query, listed: bool) -> Self {
        Self { run: Run::new(query, listed), rows: listed.then(Rows::default), seconds: 0.0 }
    }
}

impl State {
    /// The search whose results are shown for `query`.
    pub fn listed(&self, query: &Query) -> Option<&Entry> {
        self.entries.iter().rfind(|entry| entry.rows.is_some() && entry.run.query == *query)
    }

    pub fn active(&self) -> Option<&Entry> {
        self.entries.last().filter(|_| self.is_running)
    }

    /// Whether the search that is shown for `query` is running.
    pub fn is_active(&self, query: &Query) -> bool {
        self.active().is_some_and(|entry| entry.rows.is_some() && entry.run.query == *query)
    }

    pub fn workers(&self) -> usize {
        self.workers
    }

    fn begin(&mut self, entry: Entry) {
        (self.is_running, self.started) = (true, now() - 1000.0 * entry.seconds);
        let (query, listed) = (&entry.run.query, entry.rows.is_some());
        self.entries.retain(|old| old.run.query != *query || old.rows.is_some() && !listed);
        if self.entries.len() >= KEPT_ENTRIES {
            self.entries.remove(0);
        }
        self.entries.push(entry);
        let lists = self.entries.iter_mut().rev().filter(|entry| entry.rows.is_some());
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

impl Session {
    pub fn state(&self) -> Ref<'_, State> {
        self.state.borrow()
    }

    /// How far a long census has come in this browser, unless it is running now.
    pub fn saved(&self, query: &Query) -> Option<Entry> {
        if self.state().is_active(query) || !query.is_long_census() {
            return None;
        }
        let saved = searches::checkpoint(&self.store.read(), &query.command(false))?;
        let (run, seconds) =
            (Run::resumed(query.clone(), saved.tally)?, saved.milliseconds as f64 / 1000.0);
        Some(Entry { run, rows: Some(Rows::default()), seconds })
    }

    /// Whether this browser refuses to keep the progress of a census.
    pub fn cannot_save(&self) -> bool {
        self.store.is_at_risk()
    }

    /// Replaces whatever runs by `query`, and then the censuses that its box plots still lack.
    pub fn search(&self, query: &Query) {
        self.cancel();
        if query.is_long_census() {
            let command = query.command(false);
            self.store.change(move |all| searches::forget(all, &command));
        }
        self.start(|state| {
            let is_known = |census: &Query| {
                state.entries.iter().any(|old| old.run.query == *census && old.run.is_complete())
            };
            if query.measured_states().is_some() {
                let mut censuses = Query::censuses(query.field());
                censuses.retain(|census| census != query && !is_known(census));
                state.queue = censuses.into();
            }
            state.begin(Entry::new(query.clone(), true));
        });
    }

    /// Replaces whatever runs by the rest of a saved census.
    pub fn resume(&self, query: &Query) {
        self.cancel();
        if let Some(entry) = self.saved(query).filter(|entry| !entry.run.is_complete()) {
            self.start(|state| state.begin(entry));
        }
    }

    pub fn recompute_tables(&self) {
        self.cancel();
        self.start(|state| {
            state.queue = Query::quick_tables().into();
            state.entries.retain(|old| old.rows.is_some() || !state.queue.contains(&old.run.query));
            state.advance();
        });
    }

    /// Ends the workers at once. What has been added up stays, as a partial result.
    pub fn cancel(&self) {
        self.save(&mut self.state.borrow_mut());
        self.state.borrow_mut().stop();
        self.runner.cancel();
    }

    /// Stores the progress of what runs, if that is a long census.
    fn save(&self, state: &mut State) {
        state.saved = now();
        if let Some(Entry { run, seconds, .. }) = state.active()
            && run.query.is_long_census()
        {
            let command = run.query.command(false);
            let checkpoint =
                Checkpoint { tally: run.cycles.clone(), milliseconds: (seconds * 1000.0) as u64 };
            self.store.change(move |all| searches::advance(all, &command, &checkpoint));
        }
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
        entry.run.receive(piece, &mut rows.0.borrow_mut());
        entry.seconds = (now() - state.started) / 1000.0;
        let has_ended = entry.run.is_complete();
        if has_ended || now() - state.saved >= SAVE_INTERVAL {
            self.save(state);
        }
        drop(guard);
        if has_ended {
            self.start(State::advance);
        }
    }
}
