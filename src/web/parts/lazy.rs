//! Parts of the page that are fetched only when they are shown.
//!
//! A release build is split at each [`part!`]: code that only one of them reaches goes into the
//! file that it names. So a new view or panel costs the others nothing, as long as its part is the
//! only way to it.

use std::pin::Pin;
use std::rc::Rc;
use std::sync::OnceLock;

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

use super::widgets::{act, button, error, paragraph};

pub type Fetched<P> = Result<fn(P) -> Html, SplitLoaderError>;
type Pending<T> = Pin<Box<dyn Future<Output = T>>>;

/// A way to render `P`, whose code may not be here yet.
pub struct Part<P> {
    fetch: fn() -> Pending<Fetched<P>>,
    render: OnceLock<fn(P) -> Html>,
}

/// `part!(pub NAME: Props, fn entry in file, |props| html! { … })`. Parts may share a file, and
/// each `entry` is a name for the function at which the module is split.
macro_rules! part {
    ($visibility:vis $name:ident: $props:ty, fn $entry:ident in $file:ident, $render:expr) => {
        $visibility static $name: $crate::web::parts::lazy::Part<$props> =
            $crate::web::parts::lazy::Part::new(|| Box::pin($entry()));

        #[cfg(not(debug_assertions))]
        #[wasm_split_helpers::wasm_split($file, fallible)]
        fn $entry() -> $crate::web::parts::lazy::Fetched<$props> {
            Ok($render)
        }

        // A debug build stays whole, which keeps rebuilding quick.
        #[cfg(debug_assertions)]
        async fn $entry() -> $crate::web::parts::lazy::Fetched<$props> {
            Ok($render)
        }
    };
}
pub(in crate::web) use part;

impl<P: Clone + 'static> Part<P> {
    pub const fn new(fetch: fn() -> Pending<Fetched<P>>) -> Self {
        Self { fetch, render: OnceLock::new() }
    }

    pub fn is_loaded(&self) -> bool {
        self.render.get().is_some()
    }

    /// Whether it arrived. A failure can be tried again.
    pub async fn load(&self) -> bool {
        (self.fetch)().await.map(|render| self.render.set(render)).is_ok()
    }

    /// Shows the part, fetching it first if need be.
    pub fn show(&'static self, props: P) -> Html {
        lazy(LazyProps {
            part: std::ptr::from_ref(self).addr(),
            load: Rc::new(|| Box::pin(self.load())),
            render: Rc::new(move || self.render.get().map(|render| render(props.clone()))),
        })
    }
}

fn lazy(props: LazyProps) -> Html {
    html! { <Lazy ..props /> }
}

#[derive(Properties)]
struct LazyProps {
    /// Tells one part from another.
    part: usize,
    load: Rc<dyn Fn() -> Pending<bool>>,
    render: Rc<dyn Fn() -> Option<Html>>,
}

/// Every render of the parent passes through, and the part's own components compare their props.
impl PartialEq for LazyProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.render, &other.render)
    }
}

#[component]
fn Lazy(LazyProps { part, load, render }: &LazyProps) -> Html {
    let (failed, update) = (use_state_eq(|| None), use_force_update());
    let (part, content, has_failed) = (*part, render(), *failed == Some(*part));
    let (load, fail) = (load.clone(), failed.setter());
    use_effect_with((part, content.is_none() && !has_failed), move |&(_, is_wanted)| {
        if is_wanted {
            spawn_local(async move {
                fail.set((!load().await).then_some(part));
                update.force_update();
            });
        }
    });
    match content {
        Some(content) => content,
        None if has_failed => error(
            "This part of the page could not be downloaded. Check your connection and try again. \
             If the site has been updated, reload the page.",
            button("Try again", "small", act(move || failed.set(None))),
        ),
        None => paragraph("note loading", "Loading…".into()),
    }
}
