//! Documents that are not yet structs.

use std::cell::RefCell;

use gloo_events::EventListener;
use serde_json::Value;
use yew::prelude::*;

use super::local;
use crate::saved::Document;
use crate::web::platform::browser::window;

type Change = Box<dyn Fn(&mut Value)>;

thread_local! {
    /// Changes that could not be stored, replayed over whatever is.
    static UNSAVED: RefCell<Vec<(&'static str, Change)>> = const { RefCell::new(Vec::new()) };
}

/// A document's contents, kept fresh when another tab changes them.
#[derive(Clone)]
pub struct Saved {
    document: &'static Document,
    update: UseForceUpdateHandle,
}

impl Saved {
    pub fn read(&self) -> Value {
        read(self.document)
    }

    pub fn change(&self, change: impl Fn(&mut Value) + 'static) {
        write(self.document, Box::new(change));
        self.update.force_update();
    }

    /// Whether something will be lost when the tab closes.
    pub fn is_at_risk(&self) -> bool {
        UNSAVED.with_borrow(|unsaved| unsaved.iter().any(|entry| entry.0 == self.document.key))
    }
}

#[hook]
pub fn use_saved(document: &'static Document) -> Saved {
    let update = use_force_update();
    let refresh = update.clone();
    use_memo((), move |()| {
        EventListener::new(&window(), "storage", move |_| refresh.force_update())
    });
    Saved { document, update }
}

fn read(document: &Document) -> Value {
    let mut value = document.read(&local());
    replay(document, &mut value);
    value
}

fn write(document: &Document, change: Change) {
    UNSAVED.with_borrow_mut(|unsaved| unsaved.push((document.key, change)));
    if document.update(&local(), &|value| replay(document, value)) {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.retain(|entry| entry.0 != document.key));
    }
}

fn replay(document: &Document, value: &mut Value) {
    UNSAVED.with_borrow(|unsaved| {
        for (_, change) in unsaved.iter().filter(|entry| entry.0 == document.key) {
            change(value);
        }
    });
}
