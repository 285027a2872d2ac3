//! A click on the board takes the keyboard from the slides around it. This hands back the keys
//! that a presenter's clicker sends.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{KeyboardEvent, Window};

use super::browser::{document, window};
use crate::link::message::{Notice, reveal_key};

const KEYS: [&str; 3] = ["PageUp", "PageDown", "Escape"];

/// The name that `<square-game>` gives its frame.
const ELEMENT_FRAME: &str = "square-game";

/// While one of these is there, the keys are its own.
const KEY_USERS: &str = "dialog[open], textarea:focus, :fullscreen";

pub fn pass_keys(host: Window, tell: fn(Notice<'_>)) -> EventListener {
    EventListener::new(&window(), "keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let is_ours = event.default_prevented()
            || matches!(document().query_selector(KEY_USERS), Ok(Some(_)));
        let is_plain = !(event.ctrl_key() || event.alt_key() || event.meta_key());
        let (key, code) = (event.key(), event.key_code());
        if is_ours || !is_plain || !KEYS.contains(&key.as_str()) {
            return;
        }
        tell(Notice::Key { key: &key, code });
        // Around a plain frame no script of ours runs, but reveal.js takes keys by message.
        if window().name().is_ok_and(|name| name != ELEMENT_FRAME) {
            let _ = host.post_message(&reveal_key(code).into(), "*");
        }
    })
}
