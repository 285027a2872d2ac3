//! The site's frame, and the view that the link asks for.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::draw::palette::{DARK, LIGHT, Theme};
use crate::link::{Link, View};
use crate::text::paper;
use crate::text::words::PRODUCT;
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
        find("boot").iter().for_each(|message| drop(message.set_attribute("hidden", "")));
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
    let last_links = use_mut_ref(|| View::ALL.map(|view| Rc::new(Link::new(view))));
    last_links.borrow_mut()[link.view as usize] = link.clone();
    let dark = match link.get("theme") {
        Some(name @ ("dark" | "light")) => name == "dark",
        _ => (*system_dark).as_ref().is_some_and(|query| query.matches()),
    };
    let embedded = link.flag("embed");
    use_effect_with((link.view, dark, embedded), |&(view, dark, embedded)| {
        document().set_title(&format!("{} · {PRODUCT}", view.title()));
        let classes = format!(
            "{} {}",
            if dark { "dark" } else { "light" },
            if embedded { "embedded" } else { "" }
        );
        document().document_element().iter().for_each(|root| root.set_class_name(&classes));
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
    let tab = |last: &Rc<Link>| {
        let class = if last.view == link.view { "current" } else { "" };
        nav::anchor((**last).clone().without(&["autoplay"]), class, last.view.title())
    };
    let other_theme = if dark { "light" } else { "dark" };
    html! {
        <header class="site">
            <span class="brand">{PRODUCT}</span>
            <nav aria-label="Views">{for last_links.iter().map(tab)}</nav>
            <div class="site-tools">
                <button type="button" class="quiet theme" aria-label={format!("Switch to the {other_theme} theme")}
                    onclick={nav::setter("theme", Some(other_theme.into()))} />
                <Share />
            </div>
        </header>
    }
}
