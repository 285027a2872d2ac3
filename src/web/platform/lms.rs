//! The learning platform (the LMS) around a SCORM 1.2 package. Every value that crosses is a string.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};

use super::browser::window;
use crate::saved::scorm::Elements;

/// The specification's search for the platform gives up after this many parents.
const SEARCH_DEPTH: usize = 7;

const NO_ERROR: &str = "0";

pub struct Lms(JsValue);

impl Lms {
    pub fn find() -> Option<Self> {
        let own = JsValue::from(window());
        let opener = property(&own, "top").and_then(|top| property(&top, "opener"));
        // A window of another origin shows no API, but one of ours may still be above it.
        let upwards = |start| std::iter::successors(Some(start), |it| property(it, "parent"));
        let starts = [Some(own), opener].into_iter().flatten();
        let mut windows = starts.flat_map(|start| upwards(start).take(SEARCH_DEPTH + 1));
        windows.find_map(|window| property(&window, "API")).map(Self)
    }

    pub fn initialise(&self) -> bool {
        self.succeeds("LMSInitialize", &[""])
    }

    pub fn get(&self, element: &str) -> Option<String> {
        let value = self.call("LMSGetValue", &[element])?;
        (self.call("LMSGetLastError", &[])? == NO_ERROR).then_some(value)
    }

    /// Whether the platform says that it took them all. Moodle says so even with no network.
    pub fn commit(&self, elements: &Elements) -> bool {
        let refused = elements.iter().filter(|it| !self.succeeds("LMSSetValue", &[it.0, &it.1]));
        let is_taken = refused.count() == 0;
        self.succeeds("LMSCommit", &[""]) && is_taken
    }

    pub fn finish(&self) {
        self.call("LMSFinish", &[""]);
    }

    fn succeeds(&self, method: &str, arguments: &[&str]) -> bool {
        self.call(method, arguments).is_some_and(|answer| answer == "true")
    }

    /// `None` if the call throws. Some platforms answer with a boolean, a number or nothing.
    fn call(&self, method: &str, arguments: &[&str]) -> Option<String> {
        let arguments: Array = arguments.iter().map(|&text| JsValue::from(text)).collect();
        let function: Function = property(&self.0, method)?.unchecked_into();
        let answer = Reflect::apply(&function, &self.0, &arguments).ok()?;
        Array::of1(&answer).join("").as_string()
    }
}

fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok().filter(JsValue::is_truthy)
}
