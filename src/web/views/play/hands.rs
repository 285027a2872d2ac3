//! Keeps a finger and a keyboard safe from screens that change under them.

use std::cell::Cell;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::web::platform::browser::{create, document, focus, has_lost_focus};

/// A second tap on one spot within so many milliseconds is the other half of a double tap.
const DOUBLE_TAP: u32 = 400;
/// Controls that are meant to be pressed in quick succession.
const REPEATING: &str = ".repeats, .zoom";

thread_local! {
    /// Until the player has done something, the focus is not Play's to move.
    static HAS_ACTED: Cell<bool> = const { Cell::new(false) };
}

pub fn note_action() {
    HAS_ACTED.set(true);
}

/// Covers the spot for a moment, so that a second tap lands on nothing, whatever has appeared there.
pub fn after_tap(event: MouseEvent) {
    note_action();
    let repeats =
        matches!(event.target_unchecked_into::<Element>().closest(REPEATING), Ok(Some(_)));
    let shield = create::<HtmlElement>("div").filter(|_| event.detail() > 0 && !repeats);
    let (Some(shield), Some(body)) = (shield, document().body()) else { return };
    shield.set_class_name("tap-shield");
    let place = format!("{}px {}px", event.client_x(), event.client_y());
    let _ = shield.style().set_property("translate", &place);
    let _ = body.append_child(&shield);
    let options = EventListenerOptions::enable_prevent_default();
    let keeps_focus =
        EventListener::new_with_options(&shield, "mousedown", options, Event::prevent_default);
    Timeout::new(DOUBLE_TAP, move || {
        shield.remove();
        drop(keeps_focus);
    })
    .forget();
}

/// After each render, gives the keyboard to the first match if the control that had it is gone.
#[hook]
pub fn use_refuge(selector: &'static str) {
    use_effect(move || {
        if HAS_ACTED.get() && has_lost_focus() {
            focus(selector);
        }
    });
}
