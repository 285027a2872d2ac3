//! A job in progress, as JavaScript sees it. `static/pool.js` drives it, in a worker or on the page.

use wasm_bindgen::prelude::wasm_bindgen;

use crate::jobs::{Job, Task};

#[wasm_bindgen(js_namespace = squareGameHost)]
extern "C" {
    #[wasm_bindgen(js_name = reportPanic)]
    fn report_panic(message: &str);
}

#[wasm_bindgen(js_namespace = performance)]
extern "C" {
    /// Milliseconds on the monotonic clock, which a change of the system's time does not move.
    pub fn now() -> f64;
}

#[wasm_bindgen]
pub struct Work {
    task: Task,
    #[wasm_bindgen(readonly)]
    pub done: bool,
}

#[wasm_bindgen]
impl Work {
    /// Works until there is something to tell or the time is up, and gives the encoded slice.
    pub fn advance(&mut self, milliseconds: f64) -> Vec<u8> {
        let deadline = now() + milliseconds;
        loop {
            let slice = (self.task)();
            self.done = slice.done;
            if slice.done || slice.reply.is_some() || now() >= deadline {
                return postcard::to_allocvec(&slice).expect("slices are plain data");
            }
        }
    }
}

/// Each module calls only one of these, which keeps the engine's code out of the app.
impl Work {
    pub fn in_app(job: &[u8]) -> Self {
        Self { task: decode(job).start_in_app(), done: false }
    }

    pub fn in_engine(job: &[u8]) -> Self {
        Self { task: decode(job).start(), done: false }
    }
}

fn decode(job: &[u8]) -> Job {
    postcard::from_bytes(job).expect("the page is of the same release")
}

/// Makes a panic show as a message, not as a page that has stopped.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
}
