//! A job in progress, as JavaScript sees it. `static/pool.js` drives it, in a worker or on the page.

use serde_bytes::Bytes;
use wasm_bindgen::prelude::wasm_bindgen;

use super::list::{Message, encode, start_in_app, start_in_engine};
use super::{Slice, Task};
use crate::core::Error;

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
    task: Result<Task<Vec<u8>>, Error>,
    #[wasm_bindgen(readonly)]
    pub done: bool,
}

#[wasm_bindgen]
impl Work {
    /// Works until there is something to tell or the time is up, and gives the encoded message.
    pub fn advance(&mut self, milliseconds: f64) -> Vec<u8> {
        let task = match &mut self.task {
            Ok(task) => task,
            Err(refusal) => {
                self.done = true;
                return encode(&Message::Err(refusal.clone()));
            }
        };
        let deadline = now() + milliseconds;
        loop {
            let Slice { progress, output, done } = task();
            self.done = done;
            if done || output.is_some() || now() >= deadline {
                let output = output.as_deref().map(Bytes::new);
                return encode(&Message::Ok(Slice { progress, output, done }));
            }
        }
    }
}

/// Each module calls only one of these, which keeps the engine's code out of the app.
impl Work {
    pub fn in_app(job: &[u8]) -> Self {
        Self::new(start_in_app(job))
    }

    pub fn in_engine(job: &[u8]) -> Self {
        Self::new(start_in_engine(job))
    }

    fn new(task: Option<Result<Task<Vec<u8>>, Error>>) -> Self {
        let stale = || Err(Error::new("The site has been updated. Reload the page."));
        Self { task: task.unwrap_or_else(stale), done: false }
    }
}

/// Makes a panic show as a message, not as a page that has stopped.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| report_panic(&panic.to_string())));
}
