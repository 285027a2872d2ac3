//! The current link, which is the page's state. The address bar mirrors it where it may.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use super::address;
use super::browser::{parent, prefers_reduced_motion, window};
use crate::link::assignment::AssignmentLink;
use crate::link::explore::ExploreLink;
use crate::link::page::PageLink;
use crate::link::{Link, Settings};

struct State {
    link: Rc<Link>,
    /// Where `go` last came from, when that was another view.
    origin: Option<Rc<Link>>,
    changed: Callback<()>,
}

thread_local! {
    static STATE: RefCell<State> =
        RefCell::new(State { link: addressed().into(), origin: None, changed: Callback::noop() });
}

pub fn current() -> Rc<Link> {
    STATE.with_borrow(|state| state.link.clone())
}

/// The current link's settings of one kind.
pub fn settings<S: Settings>() -> S {
    S::of(&current())
}

/// The view that the reader left for this one. An embedded page has no other way back.
pub fn origin() -> Option<Rc<Link>> {
    STATE.with_borrow(|state| state.origin.clone().filter(|origin| origin.view != state.link.view))
}

/// A link from outside, which may not start an animation for a reader who wants none.
pub fn arriving(link: Link) -> Link {
    if prefers_reduced_motion() { paused(&link) } else { link }
}

pub fn paused(link: &Link) -> Link {
    link.edited(|explore: &mut ExploreLink| explore.autoplay = false)
}

/// Calls `changed` after every change, for as long as the listener is kept.
pub fn watch(changed: Callback<()>) -> EventListener {
    STATE.with_borrow_mut(|state| state.changed = changed);
    EventListener::new(&window(), "hashchange", |_| set(addressed()))
}

/// Changes some settings in place, adding nothing to the history.
pub fn edit<S: Settings>(change: impl FnOnce(&mut S)) {
    replace(current().edited(change));
}

/// Writes what a view has decided for itself, such as the board of a seed. That waits until the
/// reader has seen any value that could not be read, which it might otherwise overwrite.
pub fn settle<S: Settings>(settings: S) {
    // An assignment's link is not that of the item which it shows.
    if current().faults().is_empty() && self::settings::<AssignmentLink>().items.is_empty() {
        replace(settings.onto(&current()));
    }
}

/// A control's action that changes some settings.
pub fn setter<S: Settings, E>(change: impl Fn(&mut S) + 'static) -> Callback<E> {
    Callback::from(move |_| edit(&change))
}

/// Puts another link in this one's place, adding nothing to the history.
pub fn replace(link: Link) {
    address::replace(link.to_string());
    set(link);
}

/// Moves to another place. Inside a frame that too adds nothing, as the history is the host's.
pub fn go(link: Link) {
    let (origin, link) = (current(), settings::<PageLink>().onto(&link));
    if link.view != origin.view {
        STATE.with_borrow_mut(|state| {
            let is_return = state.origin.as_ref().is_some_and(|earlier| earlier.view == link.view);
            state.origin = (!is_return).then(|| origin.clone());
        });
    }
    if parent().is_some() || link == *origin {
        return replace(link);
    }
    address::push(link.to_string());
    if link.view != origin.view {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
    set(link);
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

fn set(link: Link) {
    if link != *current() {
        let changed = STATE.with_borrow_mut(|state| {
            state.link = link.into();
            state.changed.clone()
        });
        changed.emit(());
    }
}

fn addressed() -> Link {
    arriving(Link::parse(&address::arrive()))
}
