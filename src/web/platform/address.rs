//! The address bar, written no more often than browsers allow.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

use super::browser::{now, window};

/// Safari throws past 100 writes in 30 s. One write for each interval of this many milliseconds,
/// and a burst on credit, come to 95.
const WRITE_INTERVAL: f64 = 500.0;
const WRITE_BURST: f64 = 35.0;

#[derive(Default)]
struct Queue {
    /// What the current entry of the history should come to hold.
    replacement: Option<String>,
    /// The entry to add after it. While writes are held back, later moves merge into this one.
    addition: Option<String>,
    /// The address as this page last read or wrote it.
    known: String,
    /// The time by which all writes so far are paid for.
    paid_until: f64,
    timer: Option<Timeout>,
}

impl Queue {
    fn catch_up(&mut self) {
        (self.replacement, self.addition, self.known) = (None, None, href());
    }
}

thread_local! {
    static QUEUE: RefCell<Queue> = RefCell::default();
}

/// This page's address without its fragment.
pub fn base() -> String {
    href().split('#').next().unwrap_or_default().into()
}

/// The fragment that the reader has come to. What is still held back is then out of date.
pub fn arrive() -> String {
    QUEUE.with_borrow_mut(Queue::catch_up);
    href().split_once('#').map_or("", |parts| parts.1).into()
}

/// Changes the fragment, adding nothing to the history.
pub fn replace(fragment: String) {
    QUEUE.with_borrow_mut(|queue| match &mut queue.addition {
        Some(addition) => *addition = fragment,
        None => queue.replacement = Some(fragment),
    });
    flush();
}

/// Adds an entry to the history.
pub fn push(fragment: String) {
    QUEUE.with_borrow_mut(|queue| queue.addition = Some(fragment));
    flush();
}

fn flush() {
    QUEUE.with_borrow_mut(|queue| {
        // The reader has gone elsewhere, and the event that says so is still on its way.
        if queue.known != href() {
            return queue.catch_up();
        }
        while queue.replacement.is_some() || queue.addition.is_some() {
            let wait = queue.paid_until - WRITE_BURST * WRITE_INTERVAL - now();
            if wait > 0.0 {
                queue.timer = Some(Timeout::new(wait as u32 + 1, flush));
                return;
            }
            queue.paid_until = queue.paid_until.max(now()) + WRITE_INTERVAL;
            if let Some(fragment) = queue.replacement.take() {
                write(&fragment, false);
            } else if let Some(fragment) = queue.addition.take() {
                write(&fragment, true);
            }
            queue.known = href();
        }
    });
}

/// Some sandboxes forbid this; the page carries on with its own copy of the link.
fn write(fragment: &str, is_new_entry: bool) {
    let url = format!("{}{fragment}", base());
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&url)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&url)),
    });
}

fn href() -> String {
    window().location().href().unwrap_or_default()
}
