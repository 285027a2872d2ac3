//! Rendering at once. Left alone, Yew renders after the present event or, if it is busy, in a later task.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo_events::{EventListener, EventListenerOptions};

use super::browser::window;

pub fn render_now() {
    _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

/// On a slow phone the next key or tap can come before that later task. It would then meet the
/// handlers of the screen before, and write a digit into the tile that the player has just left.
pub fn render_before_input() {
    for name in ["keydown", "pointerdown"] {
        let first = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&window(), name, first, |_| render_now()).forget();
    }
}
