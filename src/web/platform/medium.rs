//! What the page is being shown on: a dark or a light screen, the whole screen, or paper.

use gloo_events::EventListener;
use yew::prelude::*;

use super::browser::{document, window};
use super::render::render_now;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Medium {
    pub prefers_dark: bool,
    pub is_full_screen: bool,
    pub is_paper: bool,
}

#[hook]
pub fn use_medium() -> Medium {
    let (is_paper, update) = (use_state_eq(|| false), use_force_update());
    let dark =
        use_memo((), |()| window().match_media("(prefers-color-scheme: dark)").ok().flatten());
    let (query, set_paper) = (dark.clone(), is_paper.setter());
    use_memo((), move |()| {
        let on = |target: &web_sys::EventTarget, name: &'static str, is_paper: Option<bool>| {
            let (update, set_paper) = (update.clone(), set_paper.clone());
            EventListener::new(target, name, move |_| match is_paper {
                Some(is_paper) => {
                    set_paper.set(is_paper);
                    // The paper is laid out as soon as this returns.
                    render_now();
                }
                None => update.force_update(),
            })
        };
        (
            on(&window(), "beforeprint", Some(true)),
            on(&window(), "afterprint", Some(false)),
            on(&document(), "fullscreenchange", None),
            (*query).as_ref().map(|query| on(query, "change", None)),
        )
    });
    Medium {
        prefers_dark: (*dark).as_ref().is_some_and(|query| query.matches()),
        is_full_screen: is_full_screen(),
        is_paper: *is_paper,
    }
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Whether the page is laid out for paper at this moment.
pub fn is_printing() -> bool {
    matches!(window().match_media("print"), Ok(Some(query)) if query.matches())
}

/// An iPhone has no full screen, and a frame only if its host allows it.
pub fn can_fill_screen() -> bool {
    document().fullscreen_enabled()
}

pub fn toggle_full_screen() {
    match (document().fullscreen_element(), document().document_element()) {
        (None, Some(root)) => _ = root.request_fullscreen(),
        _ => document().exit_fullscreen(),
    }
}
