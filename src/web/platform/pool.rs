//! Typed jobs for the worker pool in `static/pool.js`.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::jobs::{Job, Slice};

#[wasm_bindgen(js_namespace = squareGamePool)]
extern "C" {
    #[wasm_bindgen(js_name = run)]
    fn run_encoded(module: &str, job: Uint8Array, listener: &Closure<dyn Fn(JsValue)>) -> Function;

    /// How many jobs are worth running side by side.
    pub fn size() -> usize;
}

/// A running job. Dropping it cancels the job at once.
pub struct Running {
    cancel: Function,
    _listener: Closure<dyn Fn(JsValue)>,
}

/// Starts `job`. The listener gets each step, or why the job has failed, but never before this returns.
pub fn run(job: Job, listener: impl Fn(Result<Slice, String>) + 'static) -> Running {
    let module = if job.is_in_app() { "app" } else { "engine" };
    let bytes = postcard::to_allocvec(&job);
    let listener = Closure::new(move |message: JsValue| listener(decode(message)));
    let bytes = Uint8Array::from(&bytes.expect("jobs are plain data")[..]);
    Running { cancel: run_encoded(module, bytes, &listener), _listener: listener }
}

fn decode(message: JsValue) -> Result<Slice, String> {
    let bytes = message.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec);
    bytes.and_then(|bytes| postcard::from_bytes(&bytes).ok()).ok_or_else(|| {
        let reason = message.as_string().unwrap_or_else(|| "its answer was garbled".into());
        format!("A background worker failed ({reason}). Try again, or reload the page.")
    })
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.cancel.call0(&JsValue::NULL);
    }
}
