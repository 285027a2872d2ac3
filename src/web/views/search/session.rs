//! The searches of one visit: the one that is running on the pool, and those that have ended.

use std::cell::{Ref, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use yew::prelude::*;

use crate::jobs::search::{Query, Run};
use crate::jobs::{Job, Reply, Slice};
use crate::web::parts::pair_table::Rows;
use crate::web::platform::browser::now;
use crate::web::platform::pool::{self, Running};

/// The least time between two renders of a running search, in milliseconds.
const RENDER_INTERVAL: f64 = 150.0;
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
}

#[derive(Clone)]
pub struct Session {
    state: Rc<RefCell<State>>,
    update: UseForceUpdateHandle,
}

#[hook]
pub fn use_session() -> Session {
    Session { state: use_mut_ref(State::default), update: use_force_update() }
}

impl State {
    /// The search whose results are shown for `query`.
    pub fn listed(&self, query: &Query) -> Option<&Entry> {
        self.entries.iter().rfind(|entry| entry.rows.is_some() && entry.run.query == *query)
    }

    pub fn active(&self) -> Option<&Entry> {
        self.entries.last().filter(|_| self.is_running)
    }

    pub fn workers(&self) -> usize {
        self.batches.len()
    }

    fn begin(&mut self, query: Query, listed: bool) {
        self.entries.retain(|old| old.run.query != query || old.rows.is_some() && !listed);
        if self.entries.len() >= KEPT_ENTRIES {
            self.entries.remove(0);
        }
        let rows = listed.then(Rows::default);
        self.entries.push(Entry { run: Run::new(query, listed), rows, seconds: 0.0 });
        let lists = self.entries.iter_mut().rev().filter(|entry| entry.rows.is_some());
        lists.skip(KEPT_LISTS).for_each(|entry| entry.rows = None);
        (self.is_running, self.started) = (true, now());
    }

    /// Leaves the running search, and begins the next in the queue.
    fn advance(&mut self) {
        self.batches.clear();
        self.is_running = false;
        if let Some(query) = self.queue.pop_front() {
            self.begin(query, false);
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

    /// Replaces whatever runs by `query`, and then the censuses that its box plots still lack.
    pub fn search(&self, query: Query) {
        self.start(&|state| {
            let is_known = |census: &Query| {
                state.entries.iter().any(|old| old.run.query == *census && old.run.is_complete())
            };
            if !matches!(query, Query::Linear(_)) {
                state.queue = Query::censuses().filter(|c| *c != query && !is_known(c)).collect();
            }
            state.begin(query.clone(), true);
        });
    }

    pub fn recompute_tables(&self) {
        self.start(&|state| {
            state.queue = Query::quick_tables().into();
            state.entries.retain(|old| old.rows.is_some() || !state.queue.contains(&old.run.query));
            state.advance();
        });
    }

    /// Ends the workers at once. What has been added up stays, as a partial result.
    pub fn cancel(&self) {
        self.state.borrow_mut().stop();
        self.update.force_update();
    }

    fn start(&self, begin: &dyn Fn(&mut State)) {
        {
            let state = &mut *self.state.borrow_mut();
            state.stop();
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
            let (ticket, shared, update) =
                (state.tickets, Rc::downgrade(&self.state), self.update.clone());
            let running = pool::run(Job::Search(batch), move |step| {
                if let Some(state) = shared.upgrade() {
                    Self { state, update: update.clone() }.receive(ticket, step);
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
                state.stop();
                state.failure = Some(failure);
            }
            (Ok(Some(Reply::Piece(piece))), Some(entry)) => {
                state.batches.retain(|batch| batch.0 != ticket);
                let rows = entry.rows.clone().unwrap_or_default();
                entry.run.receive(piece, &mut rows.0.borrow_mut());
                entry.seconds = (now() - state.started) / 1000.0;
                has_ended = entry.run.is_complete();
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
