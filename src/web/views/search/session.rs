//! The searches of one visit: the one that is running on the pool, and those that have ended.

use std::cell::{Ref, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

use crate::jobs::search::{Query, Run};
use crate::jobs::{Job, Reply, Slice};
use crate::saved::searches::{self, Checkpoint, SEARCHES};
use crate::web::parts::pair_table::Rows;
use crate::web::platform::browser::now;
use crate::web::platform::pool::{self, Running};
use crate::web::platform::storage::{Saved, use_saved};

/// The least time between two renders of a running search, in milliseconds.
const RENDER_INTERVAL: f64 = 150.0;
/// The same for saving a long census's progress.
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
    /// The batches at work, each with a ticket that its listener knows.
    batches: Vec<(u64, Running)>,
    tickets: u64,
    started: f64,
    rendered: f64,
    saved: f64,
}

#[derive(Clone)]
pub struct Session {
    state: Rc<RefCell<State>>,
    update: UseForceUpdateHandle,
    store: Saved,
}

#[hook]
pub fn use_session() -> Session {
    Session {
        state: use_mut_ref(State::default),
        update: use_force_update(),
        store: use_saved(&SEARCHES),
    }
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
        self.batches.len()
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
        self.batches.clear();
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
        let state = &mut *self.state.borrow_mut();
        self.save(state);
        state.stop();
        self.update.force_update();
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

    /// Nothing may be running.
    fn start(&self, begin: impl FnOnce(&mut State)) {
        {
            let state = &mut *self.state.borrow_mut();
            state.failure = None;
            begin(state);
            self.deal(state);
        }
        self.update.force_update();
    }

    fn deal(&self, state: &mut State) {
        while state.is_running && state.batches.len() < pool::size() {
            let Some(batch) = state.entries.last_mut().and_then(|entry| entry.run.deal()) else {
                return;
            };
            state.tickets += 1;
            let (ticket, shared) = (state.tickets, Rc::downgrade(&self.state));
            let (update, store) = (self.update.clone(), self.store.clone());
            let running = pool::run(Job::Search(batch), move |step| {
                if let Some(state) = shared.upgrade() {
                    Self { state, update: update.clone(), store: store.clone() }
                        .receive(ticket, step);
                }
            });
            state.batches.push((ticket, running));
        }
    }

    fn receive(&self, ticket: u64, step: Result<Slice, String>) {
        let mut guard = self.state.borrow_mut();
        let state = &mut *guard;
        let mut has_ended = true;
        match (step.map(|step| step.reply), state.entries.last_mut()) {
            (Err(failure), _) => {
                self.save(state);
                state.stop();
                state.failure = Some(failure);
            }
            (Ok(Some(Reply::Piece(piece))), Some(entry)) => {
                state.batches.retain(|batch| batch.0 != ticket);
                let rows = entry.rows.clone().unwrap_or_default();
                entry.run.receive(piece, &mut rows.0.borrow_mut());
                entry.seconds = (now() - state.started) / 1000.0;
                has_ended = entry.run.is_complete();
                if has_ended || now() - state.saved >= SAVE_INTERVAL {
                    self.save(state);
                }
                if has_ended {
                    state.advance();
                }
                self.deal(state);
            }
            _ => return,
        }
        if has_ended || now() - state.rendered >= RENDER_INTERVAL {
            state.rendered = now();
            drop(guard);
            self.update.force_update();
        }
    }
}
