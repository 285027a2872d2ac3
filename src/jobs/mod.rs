//! Work that may be long, described as data so that a worker can do it.
//!
//! A [`Job`] becomes a [`Task`] that advances in slices of a few milliseconds. Nothing here knows
//! whether those slices run in a worker or between the page's frames.
//!
//! To add a job, implement [`Job`] for a struct of its inputs, and name it in `list.rs`.

pub mod analyse;
pub mod atlas;
pub mod export;
pub mod families;
pub mod import;
#[cfg(any(feature = "app", feature = "engine"))]
pub mod list;
pub mod mates;
pub mod orbit;
pub mod pair;
pub mod puzzle;
pub mod sbox;
pub mod search;
#[cfg(any(feature = "app", feature = "engine"))]
pub mod work;
pub mod zip;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::core::Error;
use crate::core::dynamics::Sliced;

pub trait Job: Serialize + DeserializeOwned + 'static {
    /// A job may give several: the parts of a list, or the best so far.
    type Output: Serialize + DeserializeOwned + 'static;

    /// An error is a refusal, which the page shows in place of the job's progress.
    fn start(self) -> Result<Task<Self::Output>, Error>;

    /// Whether it is so small that a worker would only add delay. Only the app's jobs are asked.
    fn is_small(&self) -> bool {
        false
    }

    /// Runs to the end on this thread, and gives the last output.
    fn finish(self) -> Result<Self::Output, Error> {
        let mut task = self.start()?;
        loop {
            if let Slice { done: true, output, .. } = task() {
                return output.ok_or_else(|| Error::new("The work ended without a result."));
            }
        }
    }
}

/// What one slice of a task has come to.
#[derive(Debug, Serialize, Deserialize)]
pub struct Slice<T> {
    /// The share done, from 0 to 1.
    pub progress: f64,
    pub output: Option<T>,
    pub done: bool,
}

/// Each call works for a few milliseconds. It is not called again after `done`.
pub type Task<T> = Box<dyn FnMut() -> Slice<T>>;

/// A task whose output is already known.
fn at_once<T: 'static>(output: T) -> Task<T> {
    let mut output = Some(output);
    Box::new(move || Slice { progress: 1.0, output: output.take(), done: true })
}

/// A task that advances `work`, and passes its result through `wrap`.
fn sliced<S: Sliced + 'static, T>(mut work: S, wrap: impl Fn(S::Output) -> T + 'static) -> Task<T> {
    Box::new(move || {
        let output = work.advance().map(&wrap);
        Slice { progress: work.progress(), done: output.is_some(), output }
    })
}
