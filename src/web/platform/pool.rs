//! Typed jobs for the worker pool in `static/pool.js`.

use js_sys::{Function, Uint8Array};
use serde_bytes::Bytes;
use wasm_bindgen::prelude::*;

use crate::jobs::Slice;
use crate::jobs::list::{Listed, Message, Module};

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

/// A job's next slice, or why it has been refused or has failed.
pub type Step<T> = Result<Slice<T>, String>;

/// Starts `job`. The listener gets each step, but never before this returns.
pub fn run<J: Listed>(job: &J, listener: impl Fn(Step<J::Output>) + 'static) -> Running {
    let decode = |Slice { progress, output, done }: Slice<&Bytes>| {
        let output = output.map(|bytes| postcard::from_bytes(bytes)).transpose();
        Ok(Slice { progress, output: output.map_err(|_| failure(GARBLED))?, done })
    };
    run_bytes(J::MODULE, &job.encode(), Box::new(move |step| listener(step.and_then(decode))))
}

type BytesListener = Box<dyn Fn(Step<&Bytes>)>;

/// The part of [`run`] that is the same for every job, and so is in the download once.
fn run_bytes(module: Module, job: &[u8], listener: BytesListener) -> Running {
    let listener = Closure::new(move |message: JsValue| {
        let bytes = message.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec).unwrap_or_default();
        listener(match postcard::from_bytes::<Message>(&bytes) {
            Ok(step) => step.map_err(|refusal| refusal.to_string()),
            Err(_) => Err(failure(message.as_string().as_deref().unwrap_or(GARBLED))),
        });
    });
    let module = if module == Module::App { "app" } else { "engine" };
    Running { cancel: run_encoded(module, job.into(), &listener), _listener: listener }
}

const GARBLED: &str = "its answer was garbled";

fn failure(reason: &str) -> String {
    format!("A background worker failed ({reason}). Try again, or reload the page.")
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.cancel.call0(&JsValue::NULL);
    }
}
