//! The site's frame, and the view that the link asks for.

use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::draw::palette::{DARK, LIGHT, Theme};
use crate::link::page::{PageLink, Scheme};
use crate::link::{Choice, Link, Settings, View};
use crate::text::paper;
use crate::text::words::PRODUCT;
use crate::web::lazy::{Lazy, Part};
use crate::web::parts::link_notes::use_link_notes;
use crate::web::parts::widgets::{act, button};
use crate::web::platform::browser::{document, find, parent, window};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

/// These views stay mounted once they have been visited, so that their results last.
const LASTING: [View; 2] = [View::Search, View::Lists];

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
    let visited = use_mut_ref(Vec::<Rc<Link>>::new);
    let mut visited = visited.borrow_mut();
    match visited.iter_mut().find(|last| last.view == link.view) {
        Some(last) => *last = link.clone(),
        None => visited.push(link.clone()),
    }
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

    let mounted =
        visited.iter().filter(|last| last.view == link.view || LASTING.contains(&last.view));
    let views = mounted.map(|last| {
        let view = ViewProps { link: last.clone(), active: last.view == link.view };
        html! { <Lazy key={last.view.name()} part={Part::of(last.view)} {view} /> }
    });
    html! {
        <ContextProvider<Theme> context={if dark { DARK } else { LIGHT }}>
            if !embedded {
                {header(&link, &visited[..], dark)}
            }
            // Inside a lesson, the main landmark is the lesson's own.
            <@{if parent().is_some() { "div" } else { "main" }} class="page">
                if let Some(origin) = nav::origin().filter(|_| embedded) {
                    {nav::anchor((*origin).clone(), "button way-back", format!("← Back to {}", origin.view.title()))}
                }
                {link_notes}
                {views.collect::<Html>()}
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

fn header(link: &Rc<Link>, visited: &[Rc<Link>], dark: bool) -> Html {
    let tab = |view: View| {
        let last = visited.iter().find(|last| last.view == view);
        let class = if view == link.view { "current" } else { "" };
        nav::anchor(last.map_or(Link::new(view), |last| nav::paused(last)), class, view.title())
    };
    let other_theme = if dark { Scheme::Light } else { Scheme::Dark };
    html! {
        <header class="site">
            <span class="brand">{PRODUCT}</span>
            <nav aria-label="Views">{for View::TABS.map(tab)}</nav>
            <div class="site-tools">
                <button type="button" class="quiet theme" aria-label={format!("Switch to the {} theme", other_theme.name())}
                    onclick={nav::setter(move |page: &mut PageLink| page.theme = Some(other_theme))} />
                <ShareButton />
            </div>
        </header>
    }
}

#[component]
fn ShareButton() -> Html {
    // The link as it was at the last press. Each press makes a dialog of its own.
    let pressed = use_state(|| None::<(usize, Rc<Link>)>);
    let dialog = pressed.as_ref().map(|(count, link)| {
        let view = ViewProps { link: link.clone(), active: true };
        html! { <Lazy key={*count} part={Part::Share} {view} /> }
    });
    let press = act(move || {
        pressed.set(Some((pressed.as_ref().map_or(0, |last| last.0 + 1), nav::current())));
    });
    html! { <>{button("Share / embed", "", press)}<div class="share">{for dialog}</div></> }
}
