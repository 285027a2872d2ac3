//! The atlas of one visit, and the workers that are filling it in.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use crate::core::pairing::{Atlas, RuleSet};
use crate::core::parse::PairText;
use crate::core::rule::Kind;
use crate::draw::board::Camera;
use crate::jobs::{AtlasJob, AtlasPiece, Job, Reply, Slice};
use crate::web::platform::browser::now;
use crate::web::platform::pool::{self, Running};

/// The least time between two renders while rows come in, in milliseconds.
const RENDER_INTERVAL: f64 = 80.0;
/// A worker is only worth starting for this many rows.
const ROWS_PER_WORKER: usize = 32;

/// An atlas that has been begun.
pub struct Sheet {
    pub atlas: Atlas,
    /// Each rule's spelling and kind. Empty until the first worker has sent them.
    pub rules: Vec<(String, Kind)>,
    /// Kept here, so that coming back from Explore finds the same part in view.
    pub camera: Camera,
    pub seconds: f64,
}

/// A sheet as it stands, for a component's properties. It differs from an earlier one once it has grown.
#[derive(Clone)]
pub struct Shared {
    pub sheet: Rc<RefCell<Sheet>>,
    pieces: usize,
}

#[derive(Default)]
pub struct State {
    pub shared: Option<Shared>,
    pub failure: Option<String>,
    pub workers: Vec<Running>,
    started: f64,
    rendered: f64,
}

#[derive(Clone)]
pub struct AtlasSession {
    state: Rc<RefCell<State>>,
    update: UseForceUpdateHandle,
}

#[hook]
pub fn use_atlas() -> AtlasSession {
    AtlasSession { state: use_mut_ref(State::default), update: use_force_update() }
}

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.sheet, &other.sheet) && self.pieces == other.pieces
    }
}

impl Sheet {
    pub fn pair_text(&self, f: usize, g: usize) -> Option<PairText> {
        let set = &self.atlas.set;
        let text = PairText::new(set.field.order(), &self.rules.get(f)?.0, &self.rules.get(g)?.0);
        Some(PairText { diameter: Some(set.diameter), ..text })
    }
}

impl AtlasSession {
    pub fn state(&self) -> Ref<'_, State> {
        self.state.borrow()
    }

    pub fn run(&self, set: &RuleSet) {
        let atlas = Atlas::new(set.clone());
        let stride = pool::size().min(atlas.side().div_ceil(ROWS_PER_WORKER));
        let sheet = Sheet { atlas, rules: Vec::new(), camera: Camera::default(), seconds: 0.0 };
        let shared = Shared { sheet: Rc::new(RefCell::new(sheet)), pieces: 0 };
        let mut state = State { shared: Some(shared), started: now(), ..State::default() };
        for first in 0..stride {
            let (weak, update) = (Rc::downgrade(&self.state), self.update.clone());
            let job = Job::Atlas(AtlasJob::Rows { set: set.clone(), first, stride });
            state.workers.push(pool::run(job, move |slice| {
                if weak.upgrade().is_some_and(|state| state.borrow_mut().receive(slice)) {
                    update.force_update();
                }
            }));
        }
        self.state.replace(state);
        self.update.force_update();
    }

    /// Ends the workers at once. The rows that have come stay, as a partial result.
    pub fn cancel(&self) {
        self.state.borrow_mut().workers.clear();
        self.update.force_update();
    }
}

impl State {
    /// Returns whether it is time to render.
    fn receive(&mut self, slice: Result<Slice, String>) -> bool {
        match (slice.map(|slice| slice.reply), &mut self.shared) {
            (Err(failure), _) => {
                self.failure = Some(failure);
                self.workers.clear();
            }
            (Ok(Some(Reply::Atlas(piece))), Some(shared)) => {
                let sheet = &mut *shared.sheet.borrow_mut();
                match piece {
                    AtlasPiece::Rules(rules) => sheet.rules = rules,
                    AtlasPiece::Row(f, row) => sheet.atlas.set_row(f, row.into()),
                }
                shared.pieces += 1;
                sheet.seconds = (now() - self.started) / 1000.0;
                if sheet.atlas.is_complete() {
                    self.workers.clear();
                }
            }
            _ => return false,
        }
        let is_due = self.workers.is_empty() || now() - self.rendered >= RENDER_INTERVAL;
        if is_due {
            self.rendered = now();
        }
        is_due
    }
}
