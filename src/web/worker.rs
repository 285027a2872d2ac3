//! The worker's side of the pool. `static/worker.js` calls these two functions.

use std::cell::RefCell;

use wasm_bindgen::prelude::wasm_bindgen;

use super::browser::now;
use crate::jobs::{Job, Step, Task};

/// How long a worker goes without reporting its progress, in milliseconds.
const WORKER_SLICE: f64 = 30.0;

thread_local! {
    static TASK: RefCell<Option<Task>> = const { RefCell::new(None) };
}

#[wasm_bindgen]
pub fn begin_job(job: &[u8]) {
    let job: Job = postcard::from_bytes(job).expect("the page runs this same module");
    TASK.set(Some(job.start()));
}

/// The next encoded step, or nothing once the job is done.
#[wasm_bindgen]
pub fn advance_job() -> Option<Vec<u8>> {
    let mut task = TASK.take()?;
    let step = advance_for(&mut task, WORKER_SLICE);
    TASK.set((!step.done).then_some(task));
    Some(postcard::to_allocvec(&step).expect("steps are plain data"))
}

/// Advances until there is something to tell, or the time is up.
pub fn advance_for(task: &mut Task, milliseconds: f64) -> Step {
    let deadline = now() + milliseconds;
    loop {
        let step = task();
        if step.done || step.reply.is_some() || now() >= deadline {
            return step;
        }
    }
}
