//! The atlas of one visit, and the workers that are filling it in.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::core::pairing::{Atlas, RuleSet};
use crate::core::parse::PairText;
use crate::core::rule::Kind;
use crate::draw::board::Camera;
use crate::jobs::atlas::{AtlasPiece, AtlasRows};
use crate::web::parts::pair_table::Arrangement;
use crate::web::platform::browser::now;
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::pool;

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

#[derive(Clone)]
pub struct AtlasSession {
    shared: Rc<RefCell<Option<Shared>>>,
    pub runner: Runner,
    pub exporter: Runner,
    pub shows_table: UseStateHandle<bool>,
    /// The row of the atlas that the table shows, as typed.
    pub row: UseStateHandle<String>,
    pub arrangement: UseStateHandle<Arrangement>,
}

#[hook]
pub fn use_session() -> AtlasSession {
    AtlasSession {
        shared: use_mut_ref(|| None),
        runner: use_runner(),
        exporter: use_runner(),
        shows_table: use_state_eq(|| false),
        row: use_state_eq(String::new),
        arrangement: use_state_eq(Arrangement::default),
    }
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
    pub fn sheet(&self, set: &RuleSet) -> Option<Shared> {
        self.shared.borrow().clone().filter(|shared| shared.sheet.borrow().atlas.set == *set)
    }

    pub fn run(&self, set: &RuleSet) {
        let atlas = Atlas::new(set.clone());
        let stride = pool::size().min(atlas.side().div_ceil(ROWS_PER_WORKER));
        let sheet = Sheet { atlas, rules: Vec::new(), camera: Camera::default(), seconds: 0.0 };
        let shared = Shared { sheet: Rc::new(RefCell::new(sheet)), pieces: 0 };
        self.shared.replace(Some(shared));
        self.row.set(String::new());
        self.arrangement.set(Arrangement::default());
        let (set, firsts) = (set.clone(), RefCell::new(0..stride));
        let (shared, started) = (self.shared.clone(), now());
        self.runner.fan_out(
            move || {
                Some(AtlasRows { set: set.clone(), first: firsts.borrow_mut().next()?, stride })
            },
            move |piece| {
                if let Some(shared) = &mut *shared.borrow_mut() {
                    shared.add(piece, (now() - started) / 1000.0);
                }
            },
        );
    }
}

impl Shared {
    fn add(&mut self, piece: AtlasPiece, seconds: f64) {
        let sheet = &mut *self.sheet.borrow_mut();
        match piece {
            AtlasPiece::Rules(rules) => sheet.rules = rules,
            AtlasPiece::Row(f, row) => sheet.atlas.set_row(f, row.into()),
        }
        sheet.seconds = seconds;
        self.pieces += 1;
    }
}
