//! What stands around every view: the header with its navigation, the footer, and notices.

use std::rc::Rc;

use yew::prelude::*;

use crate::link::{Link, View};
use crate::text::catalogue::ENGLISH;
use crate::text::words::PRODUCT;
use crate::text::{language, paper, t};
use crate::web::parts::widgets::{act, icon, icon_button, logo};
use crate::web::platform::{nav, storage};

pub fn title(view: View) -> String {
    match view {
        View::Play => t!("frame-play"),
        View::Learn => t!("frame-learn"),
        View::Explore => t!("frame-explore"),
        View::Search => t!("frame-search"),
        View::Lists => t!("frame-lists"),
        View::Worksheet => t!("frame-worksheet"),
    }
}

/// Each tab leads back to where the reader left its view. On a phone the tabs are a bottom bar.
pub fn header(current: View, visited: &[Rc<Link>], tools: Html) -> Html {
    let tab = |view: View, icon: Html| {
        let last = visited.iter().find(|last| last.view == view);
        let link = last.map_or(Link::new(view), |last| nav::paused(last));
        let class = if view == current { "current" } else { "" };
        nav::anchor(link, class, html! { <>{icon}{title(view)}</> })
    };
    html! {
        <header class="site">
            <span class="brand" translate="no">{logo()}<span>{PRODUCT}</span></span>
            <nav aria-label={t!("frame-views")}>
                {tab(View::Play, icon!("puzzle"))}
                {tab(View::Learn, icon!("book-open"))}
                {tab(View::Explore, icon!("orbit"))}
                {tab(View::Search, icon!("search"))}
                {tab(View::Lists, icon!("list"))}
            </nav>
            {tools}
        </header>
    }
}

pub fn footer() -> Html {
    html! {
        <footer class="site-footer">
            <p>
                {t!("frame-credit", author = paper::AUTHOR)}{" "}
                <a href={paper::url()} rel="noreferrer" lang="en">{paper::TITLE}</a>
            </p>
            if language() != ENGLISH { <p>{t!("frame-language-unreviewed")}</p> }
        </footer>
    }
}

/// An embedded page has no tabs, so this is its only way back from another view.
pub fn way_back(origin: &Link) -> Html {
    let label = html! { <>{icon!("arrow-left")}{t!("frame-back", view = title(origin.view))}</> };
    nav::anchor(origin.clone(), "button quiet way-back", label)
}

/// Floats over the top of the screen, so that it is seen at once and moves nothing.
#[component]
pub fn StorageNotice() -> Html {
    let (is_at_risk, is_dismissed) = (storage::use_is_at_risk(), use_state_eq(|| false));
    html! {
        if is_at_risk && !*is_dismissed {
            <div class="toast" role="alert">
                <p>{t!("frame-storage-failed")}</p>
                {icon_button(icon!("x"), t!("frame-dismiss"), act(move || is_dismissed.set(true)))}
            </div>
        }
    }
}
