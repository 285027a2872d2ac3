//! A job in progress, as JavaScript sees it. `static/pool.js` drives it, in a worker or on the page.

use js_sys::Date;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::jobs::search::Batch;
use crate::jobs::{Job, Task};

#[wasm_bindgen(js_namespace = squareGameHost)]
extern "C" {
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(message: &str);
}

#[wasm_bindgen]
pub struct Work {
    task: Task,
    #[wasm_bindgen(readonly)]
    pub done: bool,
}

#[wasm_bindgen]
impl Work {
    /// Works until there is something to tell or the time is up, and gives the encoded step.
    pub fn advance(&mut self, milliseconds: f64) -> Vec<u8> {
        let deadline = Date::now() + milliseconds;
        loop {
            let step = (self.task)();
            self.done = step.done;
            if step.done || step.reply.is_some() || Date::now() >= deadline {
                return postcard::to_allocvec(&step).expect("steps are plain data");
            }
        }
    }
}

/// Each module calls only one of these, which keeps the other's code out of it.
impl Work {
    pub fn of_job(bytes: &[u8]) -> Self {
        let job: Job = postcard::from_bytes(bytes).expect("the page is of the same release");
        Self { task: job.start(), done: false }
    }

    pub fn of_search(bytes: &[u8]) -> Self {
        let batch: Batch = postcard::from_bytes(bytes).expect("the page is of the same release");
        Self { task: batch.start(), done: false }
    }
}

/// Makes a panic show as a message, not as a page that has stopped.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
}
