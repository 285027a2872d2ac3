//! The browser's local storage. What it will not take is kept until the tab closes.

use std::cell::RefCell;

use gloo_events::EventListener;
use serde_json::Value;
use web_sys::Storage;
use yew::prelude::*;

use crate::saved::{Shelf, Store};
use crate::web::platform::browser::window;

type Change = Box<dyn Fn(&mut Value)>;

thread_local! {
    /// Changes that could not be stored, replayed over whatever is.
    static UNSAVED: RefCell<Vec<(&'static str, Change)>> = const { RefCell::new(Vec::new()) };
}

struct Local(Option<Storage>);

impl Store for Local {
    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, text).is_ok())
    }
}

/// A shelf's contents, kept fresh when another tab changes them.
#[derive(Clone)]
pub struct Saved {
    shelf: &'static Shelf,
    update: UseForceUpdateHandle,
}

impl Saved {
    pub fn read(&self) -> Value {
        let mut value = self.shelf.read(&local());
        self.replay(&mut value);
        value
    }

    pub fn change(&self, change: impl Fn(&mut Value) + 'static) {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.push((self.shelf.key, Box::new(change))));
        if self.shelf.update(&local(), &|value| self.replay(value)) {
            UNSAVED.with_borrow_mut(|unsaved| unsaved.retain(|entry| entry.0 != self.shelf.key));
        }
        self.update.force_update();
    }

    /// Whether something will be lost when the tab closes.
    pub fn is_at_risk(&self) -> bool {
        UNSAVED.with_borrow(|unsaved| unsaved.iter().any(|entry| entry.0 == self.shelf.key))
    }

    fn replay(&self, value: &mut Value) {
        UNSAVED.with_borrow(|unsaved| {
            unsaved
                .iter()
                .filter(|entry| entry.0 == self.shelf.key)
                .for_each(|entry| entry.1(value))
        });
    }
}

#[hook]
pub fn use_saved(shelf: &'static Shelf) -> Saved {
    let update = use_force_update();
    let refresh = update.clone();
    use_memo((), move |()| {
        EventListener::new(&window(), "storage", move |_| refresh.force_update())
    });
    Saved { shelf, update }
}

fn local() -> Local {
    Local(window().local_storage().ok().flatten())
}
