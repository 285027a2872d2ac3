//! Work that may be long, described as data so that a worker can do it.
//!
//! A `Job` becomes a `Task` that advances in slices of a few milliseconds. Nothing here knows
//! whether those slices run in a worker or between the page's frames.

mod analyse;
mod atlas;
mod export;
mod import;
mod mates;
mod nonlinearity;
mod puzzle;
pub mod search;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub use analyse::Analysed;
pub use atlas::{AtlasJob, AtlasPiece};
pub use export::Export;
pub use import::Imported;
pub use mates::{Mate, Mates};

use crate::core::algebra::Field;
use crate::core::dynamics::{
    Bits, Cell, Covering, CycleMap, Family, Jumper, Mapping, Orbit, Pair, Sbox, Sliced, Tracing,
    random_pair, start_with_period,
};
use crate::core::parse::{PairText, ParseError};
use crate::core::rule::Kind;
use crate::core::{Error, Random};
use crate::export::scorm;
use crate::game::fill::Recipe;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Analyse(PairText),
    Trace(Pair, Cell),
    /// Every cell's cycle, with those of one length lit.
    Map(Pair, Option<u128>),
    /// The cells on the path from a start.
    Cover(Pair, Cell),
    /// A start on a cycle of this length.
    Locate(Pair, u128),
    Random {
        family: Family,
        field: Field,
        diameter: usize,
        seed: u64,
    },
    /// The text that names a pair.
    Spell(Pair),
    /// So many puzzles, from consecutive seeds.
    Puzzles(Recipe, usize),
    /// The puzzle of a day, counted from 1970.
    DailyPuzzle(i32),
    /// Why deduction does not finish these clues.
    Diagnose(String),
    Sbox(Pair),
    /// The rules that are orthogonal to those whose text is not blank.
    Mates(PairText),
    Atlas(AtlasJob),
    Nonlinearities(Vec<crate::export::table::Row>),
    Export(Pair, Export),
    /// The SCORM package of an assignment's link, around the single file.
    Package {
        fragment: String,
        #[serde(with = "serde_bytes")]
        app: Vec<u8>,
    },
    Search(search::Batch),
    SampleReports(Vec<crate::export::table::Row>, crate::core::search::Family),
    Import(#[serde(with = "serde_bytes")] Vec<u8>, PairText),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Analysed(Rc<Analysed>),
    Unreadable(ParseError),
    Orbit(Rc<Orbit>),
    Map(Option<Rc<CycleMap>>),
    Cell(Option<Cell>),
    Cells(Rc<Bits>),
    Pair(PairText),
    Clues(Vec<String>),
    Sbox(Option<Sbox>),
    Nonlinearities(Vec<Option<u32>>),
    File(#[serde(with = "serde_bytes")] Vec<u8>),
    /// An import gives many of these.
    Imported(Imported),
    Piece(search::Piece),
    /// The best so far, and at the end the count.
    Mates(Rc<Mates>),
    Atlas(AtlasPiece),
    Refused(Error),
}

/// What one slice of a task has come to.
#[derive(Debug, Serialize, Deserialize)]
pub struct Slice {
    /// The share done, from 0 to 1.
    pub progress: f64,
    pub reply: Option<Reply>,
    pub done: bool,
}

/// Each call works for a few milliseconds. It is not called again after `done`.
pub type Task = Box<dyn FnMut() -> Slice>;

impl Job {
    /// Starts any job. Only the engine module calls this, so only it carries every job's code.
    pub fn start(self) -> Task {
        match self {
            Self::Random { family, field, diameter, seed } => {
                let pair = random_pair(family, &field, diameter, &mut Random::new(seed));
                at_once(pair.map_or_else(Reply::Refused, |pair| Reply::Pair(PairText::of(&pair))))
            }
            Self::Diagnose(clues) => puzzle::diagnose(&clues),
            Self::Package { fragment, app } => {
                at_once(scorm::package(&fragment, &app).map_or_else(Reply::Refused, Reply::File))
            }
            Self::Sbox(pair) => at_once(Reply::Sbox(Sbox::of(&pair))),
            Self::Mates(text) => mates::start(&text),
            Self::Atlas(job) => atlas::start(job),
            Self::Export(pair, export) => export::start(pair, export),
            Self::Nonlinearities(rows) => nonlinearity::start(rows),
            Self::Search(batch) => batch.start(),
            Self::SampleReports(rows, family) => search::start_reports(rows, family),
            Self::Import(bytes, defaults) => import::start(&bytes, defaults),
            job => job.start_in_app(),
        }
    }

    /// Whether the app module can run this job. It runs those that a view needs in order to appear.
    pub fn is_in_app(&self) -> bool {
        matches!(
            self,
            Self::Analyse(_)
                | Self::Trace(..)
                | Self::Map(..)
                | Self::Cover(..)
                | Self::Locate(..)
                | Self::Spell(_)
                | Self::Puzzles(..)
                | Self::DailyPuzzle(_)
        )
    }

    /// Starts a job that [`Self::is_in_app`]. All that this reaches is in every visitor's download.
    pub fn start_in_app(self) -> Task {
        match self {
            Self::Analyse(text) => analyse::start(text),
            Self::Trace(pair, start) => {
                sliced(Tracing::new(&pair, start), |orbit| Reply::Orbit(orbit.into()))
            }
            Self::Map(pair, lit) => match Jumper::new(&pair) {
                Some(jumper) => {
                    sliced(Mapping::new(jumper, lit), |map| Reply::Map(map.map(Rc::new)))
                }
                None => at_once(Reply::Map(None)),
            },
            Self::Cover(pair, start) => match Jumper::new(&pair) {
                Some(jumper) => {
                    sliced(Covering::new(jumper, start), |cells| Reply::Cells(cells.into()))
                }
                None => at_once(Reply::Cells(Rc::default())),
            },
            Self::Locate(pair, length) => locate(&pair, length),
            Self::Spell(pair) => at_once(Reply::Pair(PairText::of(&pair))),
            Self::Puzzles(recipe, count) => puzzle::generate(recipe, count),
            Self::DailyPuzzle(day) => puzzle::daily(day),
            _ => unreachable!("every other job goes to the engine"),
        }
    }

    /// The reply, if the job is so small that a worker would only add delay.
    pub fn answer_at_once(&self) -> Option<Reply> {
        let is_small = match self {
            Self::Analyse(text) => {
                let is_short = text.q <= 16 && text.rules.iter().all(|rule| rule.len() <= 300);
                is_short && text.pair().ok().is_none_or(|pair| is_small(&pair))
            }
            Self::Trace(pair, _) | Self::Locate(pair, _) => is_small(pair),
            Self::Map(pair, _) | Self::Cover(pair, _) => pair.last_state() < 1 << 16,
            Self::Spell(pair) => {
                pair.kind() != Kind::Nonlinear || pair.rules()[0].table_size() <= Some(1 << 10)
            }
            _ => false,
        };
        let mut task = is_small.then(|| self.clone().start_in_app())?;
        std::iter::repeat_with(&mut task).find(|step| step.done)?.reply
    }
}

/// By algebra where the pair allows it, and otherwise by walking.
fn locate(pair: &Pair, length: u128) -> Task {
    let Some(jumper) = pair.sylvester().is_none().then(|| Jumper::new(pair)).flatten() else {
        return at_once(Reply::Cell(start_with_period(pair, length)));
    };
    sliced(Mapping::new(jumper, None), move |map| {
        let starts = map.unwrap_or_default().starts;
        Reply::Cell(starts.iter().find(|start| u128::from(start.0) == length).map(|start| start.1))
    })
}

fn is_small(pair: &Pair) -> bool {
    pair.last_state() < if pair.kind() == Kind::Nonlinear { 1 << 16 } else { 1 << 32 }
}

fn at_once(reply: Reply) -> Task {
    let mut reply = Some(reply);
    Box::new(move || Slice { progress: 1.0, reply: reply.take(), done: true })
}

fn sliced<S: Sliced + 'static>(mut work: S, wrap: impl Fn(S::Output) -> Reply + 'static) -> Task {
    Box::new(move || {
        let reply = work.advance().map(&wrap);
        Slice { progress: work.progress(), done: reply.is_some(), reply }
    })
}
