//! The browser's local storage. What it will not take is kept until the tab closes.
//!
//! Every read and every change starts from what is stored now, so tabs never erase each other.

use std::any::Any;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use web_sys::Storage;
use yew::prelude::*;

use crate::saved::{Store, Stored};
use crate::web::platform::browser::window;

thread_local! {
    /// The [`Cached`] form of each document, by its key.
    static DOCUMENTS: RefCell<BTreeMap<&'static str, Box<dyn Any>>> = RefCell::default();
    static AT_RISK: RefCell<BTreeSet<&'static str>> = RefCell::default();
    static WATCHERS: RefCell<Vec<Weak<Watcher>>> = RefCell::default();
}

type Change<T> = Box<dyn Fn(&mut T)>;

#[derive(Default)]
struct Cached<T> {
    /// What was in the store when `value` was made.
    text: Option<String>,
    value: Rc<T>,
    /// Changes that could not be stored. They are replayed over whatever another tab stores.
    unsaved: Vec<Change<T>>,
}

/// A component to render again when the document of `key` changes; any document, for `None`.
struct Watcher {
    key: Option<&'static str>,
    update: UseForceUpdateHandle,
    _other_tabs: EventListener,
}

/// The default, if nothing readable is stored.
pub fn read<T: Stored>() -> Rc<T> {
    with_document(|cached: &mut Cached<T>| cached.value.clone())
}

/// The change may run more than once, and may not itself read or change this document.
pub fn change<T: Stored>(change: impl Fn(&mut T) + 'static) {
    change_boxed(Box::new(change));
}

fn change_boxed<T: Stored>(change: Change<T>) {
    let is_saved = with_document(|cached: &mut Cached<T>| {
        change(Rc::make_mut(&mut cached.value));
        cached.unsaved.push(change);
        if cached.value.save(&local()) {
            (cached.text, cached.unsaved) = (local().get(T::KEY), Vec::new());
        }
        cached.unsaved.is_empty()
    });
    announce(T::KEY, is_saved);
}

fn with_document<T: Stored, R>(visit: impl FnOnce(&mut Cached<T>) -> R) -> R {
    // Taken out meanwhile, so that a change can read other documents.
    let taken = DOCUMENTS.with_borrow_mut(|all| all.remove(T::KEY));
    let mut cached: Box<Cached<T>> = taken.and_then(|any| any.downcast().ok()).unwrap_or_default();
    let text = local().get(T::KEY);
    if text != cached.text {
        let mut value = text.as_deref().and_then(T::from_text).unwrap_or_default();
        cached.unsaved.iter().for_each(|change| change(&mut value));
        (cached.text, cached.value) = (text, value.into());
    }
    let result = visit(&mut cached);
    DOCUMENTS.with_borrow_mut(|all| all.insert(T::KEY, cached));
    result
}

fn announce(key: &'static str, is_saved: bool) {
    AT_RISK.with_borrow_mut(|keys| if is_saved { keys.remove(key) } else { keys.insert(key) });
    WATCHERS.with_borrow_mut(|watchers| watchers.retain(|watcher| watcher.strong_count() > 0));
    for watcher in WATCHERS.with_borrow(Vec::clone).iter().filter_map(Weak::upgrade) {
        if watcher.key.is_none_or(|watched| watched == key) {
            watcher.update.force_update();
        }
    }
}

/// A document, for a component that renders again whenever any component or tab changes it.
pub struct StoredHandle<T>(PhantomData<T>);

impl<T: Stored> StoredHandle<T> {
    pub fn get(self) -> Rc<T> {
        read()
    }

    pub fn change(self, edit: impl Fn(&mut T) + 'static) {
        change(edit);
    }
}

impl<T> Copy for StoredHandle<T> {}

impl<T> Clone for StoredHandle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

#[hook]
pub fn use_stored<T>() -> StoredHandle<T>
where
    T: Stored,
{
    use_watcher(Some(T::KEY));
    StoredHandle(PhantomData)
}

/// Whether something will be lost when the tab closes.
#[hook]
pub fn use_is_at_risk() -> bool {
    use_watcher(None);
    AT_RISK.with_borrow(|keys| !keys.is_empty())
}

#[hook]
fn use_watcher(key: Option<&'static str>) {
    let update = use_force_update();
    use_memo((), move |()| {
        let refresh = update.clone();
        let _other_tabs = EventListener::new(&window(), "storage", move |_| refresh.force_update());
        let watcher = Rc::new(Watcher { key, update, _other_tabs });
        WATCHERS.with_borrow_mut(|watchers| watchers.push(Rc::downgrade(&watcher)));
        watcher
    });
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

fn local() -> Local {
    Local(window().local_storage().ok().flatten())
}
