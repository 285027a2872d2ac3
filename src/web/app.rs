//! The site's frame, and the view that the link asks for.

use std::rc::Rc;

use yew::prelude::*;

use crate::draw::palette::{DARK, LIGHT, Theme};
use crate::link::message::Notice;
use crate::link::page::{PageLink, Scheme};
use crate::link::{Choice, Link, Settings, View};
use crate::text::paper;
use crate::text::words::PRODUCT;
use crate::web::parts::link_notes::use_link_notes;
use crate::web::parts::widgets::{act, button, group};
use crate::web::platform::browser::{document, find, parent};
use crate::web::platform::embed;
use crate::web::platform::fit::use_fit;
use crate::web::platform::medium::{
    can_fill_screen, is_full_screen, toggle_full_screen, use_medium,
};
use crate::web::platform::nav;
use crate::web::routes;
use crate::web::share::ShareDialog;
use crate::web::views::ViewProps;

/// These views stay mounted once they have been visited, so that their results last.
const LASTING: [View; 2] = [View::Search, View::Lists];

#[component]
pub fn App() -> Html {
    let update = use_force_update();
    use_effect_with((), move |()| {
        if let Some(message) = find("boot") {
            let _ = message.set_attribute("hidden", "");
        }
        let listeners =
            (nav::watch(Callback::from(move |()| update.force_update())), embed::connect());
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
    let (embedded, dark) = (PageLink::of(&link).embed, use_page_style(&link));
    use_effect_with(link.clone(), |link| embed::tell(Notice::Link(link)));

    // Each view has an element of its own. In a keyed list, Yew loses its place beside a view that
    // renders nothing.
    let views = View::NAMES.iter().map(|&(view, _)| {
        let active = view == link.view;
        let is_mounted = active || LASTING.contains(&view);
        let last = visited.iter().find(|last| is_mounted && last.view == view);
        group("view", last.map(|last| routes::show(ViewProps { link: last.clone(), active })))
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
            if embedded {
                {group("frame-tools", full_screen_button(true))}
            } else {
                <footer>
                    {format!("After {}, ", paper::AUTHOR)}
                    <a href={paper::url()} rel="noreferrer">{paper::TITLE}</a>
                    {". Everything is computed in your browser."}
                </footer>
            }
        </ContextProvider<Theme>>
    }
}

/// Gives the document its title, its classes and its fit. Tells whether the theme is dark.
#[hook]
fn use_page_style(link: &Link) -> bool {
    let (page, medium) = (PageLink::of(link), use_medium());
    let dark =
        !medium.is_paper && page.theme.map_or(medium.prefers_dark, |scheme| scheme == Scheme::Dark);
    let fits = (page.fit || (page.embed && medium.is_full_screen))
        && !(medium.is_paper && parent().is_none());
    let classes = classes!(
        if dark { "dark" } else { "light" },
        page.embed.then_some("embedded"),
        parent().map(|_| "framed"),
        fits.then_some("fit"),
    );
    use_effect_with((link.view, classes), |(view, classes)| {
        document().set_title(&format!("{} · {PRODUCT}", view.title()));
        if let Some(root) = document().document_element() {
            root.set_class_name(&classes.to_string());
        }
    });
    // Explore's link changes with every step, and its layout does not.
    use_fit(fits, if link.view == View::Explore { String::new() } else { link.to_string() });
    dark
}

fn full_screen_button(is_labelled: bool) -> Option<Html> {
    let label = if is_full_screen() { "Leave full screen" } else { "Full screen" };
    let class = classes!("quiet", "full-screen", is_labelled.then_some("small"));
    can_fill_screen().then(|| html! {
        <button type="button" {class} aria-label={label} onclick={act(toggle_full_screen)}>{is_labelled.then_some(label)}</button>
    })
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
                {for full_screen_button(false)}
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
        html! { <ShareDialog key={*count} ..view /> }
    });
    let press = act(move || {
        pressed.set(Some((pressed.as_ref().map_or(0, |last| last.0 + 1), nav::current())));
    });
    html! { <>{button("Share / embed", "", press)}<div class="share">{for dialog}</div></> }
}
