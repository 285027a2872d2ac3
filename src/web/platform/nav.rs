//! The current link, which is the page's state. The address bar mirrors it where it may.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::link::Link;
use crate::web::platform::browser::{now, parent, prefers_reduced_motion, window};

/// Settings of the whole page, which outlast a change of view.
pub const PAGE_KEYS: [&str; 2] = ["embed", "theme"];

/// Browsers refuse more than about three address changes a second, averaged over half a minute.
const WRITE_INTERVAL: f64 = 500.0;
const WRITE_BURST: f64 = 35.0;

struct State {
    link: Rc<Link>,
    /// Where `go` last came from, when that was another view.
    origin: Option<Rc<Link>>,
    changed: Callback<()>,
    /// The time by which all address changes so far are paid for.
    paid_until: f64,
    pending: Option<Timeout>,
}

thread_local! {
    static STATE: RefCell<State> =
        RefCell::new(State { link: address().into(), origin: None, changed: Callback::noop(), paid_until: 0.0, pending: None });
}

pub fn current() -> Rc<Link> {
    STATE.with_borrow(|state| state.link.clone())
}

/// The view that the reader left for this one. An embedded page has no other way back.
pub fn origin() -> Option<Rc<Link>> {
    STATE.with_borrow(|state| state.origin.clone().filter(|origin| origin.view != state.link.view))
}

/// A link from outside, which may not start an animation for a reader who wants none.
pub fn arriving(link: Link) -> Link {
    if prefers_reduced_motion() { link.without(&["autoplay"]) } else { link }
}

/// Calls `changed` after every change, for as long as the listener is kept.
pub fn watch(changed: Callback<()>) -> EventListener {
    STATE.with_borrow_mut(|state| state.changed = changed);
    EventListener::new(&window(), "hashchange", |_| {
        STATE.with_borrow_mut(|state| state.pending = None);
        set(address());
    })
}

/// Changes the link in place, adding nothing to the history.
pub fn edit(change: impl FnOnce(Link) -> Link) {
    replace(change((*current()).clone()));
}

/// Moves to another place. Inside a frame that too adds nothing, as the history is the host's.
pub fn go(link: Link) {
    let link = link.keeping(&PAGE_KEYS, &current());
    if link.view != current().view {
        let origin = current();
        STATE.with_borrow_mut(|state| {
            let is_return = state.origin.as_ref().is_some_and(|earlier| earlier.view == link.view);
            state.origin = (!is_return).then_some(origin);
        });
    }
    if parent().is_none() && link != *current() {
        write(&current(), false);
        write(&link, true);
        if link.view != current().view {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }
    replace(link);
}

/// A button's action that sets one key, or for `None` removes it.
pub fn setter<E>(key: &'static str, value: Option<String>) -> Callback<E> {
    Callback::from(move |_| edit(|link| link.with_some(key, value.clone())))
}

/// An anchor that opens `link` here on a plain click, and in a new tab if asked to.
pub fn anchor(link: Link, class: &'static str, content: impl Into<Html>) -> Html {
    let href = link.to_string();
    let onclick = Callback::from(move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            go(link.clone());
        }
    });
    let current = class.contains("current").then_some("page");
    html! { <a {href} {class} {onclick} aria-current={current}>{content.into()}</a> }
}

fn replace(link: Link) {
    set(link);
    STATE.with_borrow_mut(|state| {
        let wait = state.paid_until - WRITE_BURST * WRITE_INTERVAL - now();
        if wait <= 0.0 {
            state.paid_until = state.paid_until.max(now()) + WRITE_INTERVAL;
            state.pending = None;
            write(&state.link, false);
        } else {
            state.pending = Some(Timeout::new(wait as u32 + 1, || edit(|link| link)));
        }
    });
}

fn set(link: Link) {
    if link != *current() {
        let changed = STATE.with_borrow_mut(|state| {
            state.link = link.into();
            state.changed.clone()
        });
        changed.emit(());
    }
}

fn address() -> Link {
    let href = window().location().href().unwrap_or_default();
    arriving(Link::parse(href.split_once('#').map_or("", |parts| parts.1)))
}

/// This page's address without its fragment.
pub fn base() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().into()
}

/// Some sandboxes forbid this; the page carries on with its own copy of the link.
fn write(link: &Link, push: bool) {
    let (url, history) = (format!("{}{link}", base()), window().history());
    let _ = history.and_then(|history| match push {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&url)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&url)),
    });
}
