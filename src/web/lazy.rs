//! The parts of the page that are fetched only when they are shown.
//!
//! A release build is split at the functions that `part!` declares: code that only one of them
//! reaches goes into a file of its own. So a new view costs the other views nothing, as long as
//! this file is the only way to it.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

use crate::link::assignment::AssignmentLink;
use crate::link::{Settings, View};
use crate::web::parts::widgets::{act, button, error, paragraph};
use crate::web::share::ShareDialog;
use crate::web::views::ViewProps;
use crate::web::views::assignment::Assignment;
use crate::web::views::explore::Explore;
use crate::web::views::learn::Learn;
use crate::web::views::lists::Lists;
use crate::web::views::play::Play;
use crate::web::views::search::Search;
use crate::web::views::worksheet::Worksheet;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Play,
    Explore,
    Research,
    Share,
}

type Render = fn(ViewProps) -> Html;

thread_local! {
    static LOADED: RefCell<Vec<(Part, Render)>> = const { RefCell::new(Vec::new()) };
}

macro_rules! part {
    ($name:ident, $render:expr) => {
        #[cfg(not(debug_assertions))]
        #[wasm_split_helpers::wasm_split($name, fallible)]
        fn $name() -> Result<Render, SplitLoaderError> {
            Ok($render)
        }

        // A debug build stays whole, which keeps rebuilding quick.
        #[cfg(debug_assertions)]
        async fn $name() -> Result<Render, SplitLoaderError> {
            Ok($render)
        }
    };
}

part!(play, |props| match props.link.view {
    View::Learn => html! { <Learn ..props /> },
    View::Worksheet => html! { <Worksheet ..props /> },
    _ if AssignmentLink::of(&props.link).items.is_empty() => html! { <Play ..props /> },
    _ => html! { <Assignment ..props /> },
});
part!(explore, |props| html! { <Explore ..props /> });
part!(research, |props| match props.link.view {
    View::Lists => html! { <Lists ..props /> },
    _ => html! { <Search ..props /> },
});
part!(share, |props| html! { <ShareDialog ..props /> });

impl Part {
    pub fn of(view: View) -> Self {
        match view {
            View::Play | View::Learn | View::Worksheet => Self::Play,
            View::Explore => Self::Explore,
            View::Search | View::Lists => Self::Research,
        }
    }

    /// Whether it arrived. A failure can be tried again.
    pub async fn load(self) -> bool {
        let fetched = match self {
            Self::Play => play().await,
            Self::Explore => explore().await,
            Self::Research => research().await,
            Self::Share => share().await,
        };
        let Ok(render) = fetched else { return false };
        LOADED.with_borrow_mut(|loaded| loaded.push((self, render)));
        true
    }

    fn render(self) -> Option<Render> {
        LOADED
            .with_borrow(|loaded| loaded.iter().find(|entry| entry.0 == self).map(|entry| entry.1))
    }
}

#[derive(PartialEq, Properties)]
pub struct LazyProps {
    pub part: Part,
    pub view: ViewProps,
}

/// Shows a part, fetching it first if need be. Give it a key, so that it stays with one part.
#[component]
pub fn Lazy(LazyProps { part, view }: &LazyProps) -> Html {
    let (has_failed, update) = (use_state_eq(|| false), use_force_update());
    let (part, fail) = (*part, has_failed.setter());
    use_effect_with(*has_failed, move |&has_failed| {
        if !has_failed && part.render().is_none() {
            spawn_local(async move {
                fail.set(!part.load().await);
                update.force_update();
            });
        }
    });
    match part.render() {
        Some(render) => render(view.clone()),
        None if !view.active => Html::default(),
        None if *has_failed => error(
            "This part of the page could not be downloaded. Check your connection and try again. \
             If the site has been updated, reload the page.",
            button("Try again", "small", act(move || has_failed.set(false))),
        ),
        None => paragraph("note loading", "Loading…".into()),
    }
}
