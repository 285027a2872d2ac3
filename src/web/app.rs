//! The site's frame, and the view that the link asks for.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::draw::palette::{DARK, LIGHT, Theme};
use crate::link::page::{PageLink, Scheme};
use crate::link::{Choice, Link, Settings, View};
use crate::text::paper;
use crate::text::words::PRODUCT;
use crate::web::parts::link_notes::use_link_notes;
use crate::web::parts::share::Share;
use crate::web::platform::browser::{document, find, parent, window};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::views::ViewProps;
use crate::web::views::explore::Explore;
use crate::web::views::learn::Learn;
use crate::web::views::lists::Lists;
use crate::web::views::play::Play;
use crate::web::views::search::Search;

#[component]
pub fn App() -> Html {
    let update = use_force_update();
    let system_dark =
        use_memo((), |()| window().match_media("(prefers-color-scheme: dark)").ok().flatten());
    let query = system_dark.clone();
    use_effect_with((), move |()| {
        if let Some(message) = find("boot") {
            let _ = message.set_attribute("hidden", "");
        }
        let again = update.clone();
        let listeners = (
            (*query)
                .as_ref()
                .map(|query| EventListener::new(query, "change", move |_| again.force_update())),
            nav::watch(Callback::from(move |()| update.force_update())),
            embed::connect(),
        );
        move || drop(listeners)
    });

    let link = nav::current();
    let last_links = use_mut_ref(|| {
        View::NAMES.iter().map(|view| Rc::new(Link::new(view.0))).collect::<Vec<_>>()
    });
    last_links.borrow_mut()[link.view as usize] = link.clone();
    let link_notes = use_link_notes(&link);
    let page = PageLink::of(&link);
    let dark = match page.theme {
        Some(scheme) => scheme == Scheme::Dark,
        None => (*system_dark).as_ref().is_some_and(|query| query.matches()),
    };
    let embedded = page.embed;
    use_effect_with((link.view, dark, embedded), |&(view, dark, embedded)| {
        document().set_title(&format!("{} · {PRODUCT}", view.title()));
        let classes = format!(
            "{} {}",
            if dark { "dark" } else { "light" },
            if embedded { "embedded" } else { "" }
        );
        if let Some(root) = document().document_element() {
            root.set_class_name(&classes);
        }
    });

    let last_links = last_links.borrow();
    let props = |view: View| ViewProps {
        link: last_links[view as usize].clone(),
        active: link.view == view,
    };
    html! {
        <ContextProvider<Theme> context={if dark { DARK } else { LIGHT }}>
            if !embedded {
                {header(&link, &last_links[..], dark)}
            }
            // Inside a lesson, the main landmark is the lesson's own.
            <@{if parent().is_some() { "div" } else { "main" }} class="page">
                if let Some(origin) = nav::origin().filter(|_| embedded) {
                    {nav::anchor((*origin).clone(), "button way-back", format!("← Back to {}", origin.view.title()))}
                }
                {link_notes}
                if link.view == View::Explore {
                    <Explore ..props(View::Explore) />
                } else if link.view == View::Play {
                    <Play ..props(View::Play) />
                } else if link.view == View::Learn {
                    <Learn ..props(View::Learn) />
                }
                <Lists ..props(View::Lists) />
                <Search ..props(View::Search) />
            </@>
            if !embedded {
                <footer>
                    {format!("After {}, ", paper::AUTHOR)}
                    <a href={paper::url()} rel="noreferrer">{paper::TITLE}</a>
                    {". Everything is computed in your browser."}
                </footer>
            }
        </ContextProvider<Theme>>
    }
}

fn header(link: &Rc<Link>, last_links: &[Rc<Link>], dark: bool) -> Html {
    let tab = |view: View| {
        let last = &last_links[view as usize];
        let class = if last.view == link.view { "current" } else { "" };
        nav::anchor(nav::paused(last), class, last.view.title())
    };
    let other_theme = if dark { Scheme::Light } else { Scheme::Dark };
    html! {
        <header class="site">
            <span class="brand">{PRODUCT}</span>
            <nav aria-label="Views">{for View::TABS.map(tab)}</nav>
            <div class="site-tools">
                <button type="button" class="quiet theme" aria-label={format!("Switch to the {} theme", other_theme.name())}
                    onclick={nav::setter(move |page: &mut PageLink| page.theme = Some(other_theme))} />
                <Share />
            </div>
        </header>
    }
}
