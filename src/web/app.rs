//! The whole page: its language and theme, and the view that the link asks for.

use std::rc::Rc;

use yew::prelude::*;

use crate::draw::palette::{DARK, LIGHT, Theme};
use crate::link::message::Notice;
use crate::link::page::{PageLink, Scheme};
use crate::link::{Choice, Link, Settings, View};
use crate::saved::preferences::Preferences;
use crate::text::language;
use crate::text::words::PRODUCT;
use crate::web::frame::{self, StorageNotice};
use crate::web::parts::link_notes::use_link_notes;
use crate::web::parts::site_tools::{Share, full_screen_button, site_tools};
use crate::web::parts::widgets::group;
use crate::web::platform::browser::{document, find, parent};
use crate::web::platform::fit::use_fit;
use crate::web::platform::language::use_language;
use crate::web::platform::medium::use_medium;
use crate::web::platform::storage::use_stored;
use crate::web::platform::{embed, nav};
use crate::web::routes;
use crate::web::share::use_share;
use crate::web::views::ViewProps;

/// These views stay mounted once they have been visited, so that their results last.
const LASTING: [View; 2] = [View::Search, View::Lists];

#[component]
pub fn App() -> Html {
    let update = use_force_update();
    use_memo((), move |()| nav::watch(Callback::from(move |()| update.force_update())));
    let link = nav::current();
    let asked = use_language(&PageLink::of(&link));
    html! {
        if asked.is_ready { <Page {link} language={language()} language_note={asked.note} /> }
    }
}

#[derive(PartialEq, Properties)]
struct PageProps {
    link: Rc<Link>,
    language: &'static str,
    language_note: Option<String>,
}

#[component]
fn Page(PageProps { link, language, language_note }: &PageProps) -> Html {
    use_effect_with((), |()| {
        if let Some(message) = find("boot") {
            let _ = message.set_attribute("hidden", "");
        }
        let connection = embed::connect();
        move || drop(connection)
    });
    let visited = use_mut_ref(Vec::<Rc<Link>>::new);
    let mut visited = visited.borrow_mut();
    match visited.iter_mut().find(|last| last.view == link.view) {
        Some(last) => *last = link.clone(),
        None => visited.push(link.clone()),
    }
    let link_notes = use_link_notes(link, language_note.clone());
    let (embedded, dark) = (PageLink::of(link).embed, use_page_style(link));
    let (share, share_dialog) = use_share();
    use_effect_with(link.clone(), |link| embed::tell(Notice::Link(link)));

    // Each view has an element of its own. In a keyed list, Yew loses its place beside a view that
    // renders nothing. A new language starts a view afresh, from its link and what it has saved.
    let views = View::NAMES.iter().map(|&(view, _)| {
        let (active, lasts) = (view == link.view, LASTING.contains(&view));
        let last = visited.iter().find(|last| (active || lasts) && last.view == view);
        let shown = last.map(|last| routes::show(ViewProps { link: last.clone(), active }));
        html! { <div class="view" key={format!("{}-{}", view.name(), if lasts { "" } else { language })}>{shown}</div> }
    });
    html! {
        <ContextProvider<Theme> context={if dark { DARK } else { LIGHT }}>
        <ContextProvider<Share> context={Share((!embedded).then(|| share.clone()))}>
            if !embedded {
                {frame::header(link.view, &visited[..], site_tools(dark, share))}
            }
            // Inside a lesson, the main landmark is the lesson's own.
            <@{if parent().is_some() { "div" } else { "main" }} class="page">
                if let Some(origin) = nav::origin().filter(|_| embedded) {
                    {frame::way_back(&origin)}
                }
                {link_notes}
                {views.collect::<Html>()}
            </@>
            if embedded { {group("frame-tools", [full_screen_button()])} } else { {frame::footer()} }
            <div class="share">{share_dialog}</div>
            <StorageNotice key={*language} />
        </ContextProvider<Share>>
        </ContextProvider<Theme>>
    }
}

/// Gives the document its title, its classes and its fit. Tells whether the theme is dark.
#[hook]
fn use_page_style(link: &Link) -> bool {
    let (page, medium, saved) = (PageLink::of(link), use_medium(), use_stored::<Preferences>());
    // An embedded page goes with its host, not with what the reader chose on the site.
    let own_choice = || Scheme::named(saved.get().theme.as_ref().filter(|_| !page.embed)?);
    let scheme = page.theme.or_else(own_choice);
    let dark = !medium.is_paper && scheme.map_or(medium.prefers_dark, |it| it == Scheme::Dark);
    let fits = (page.fit || (page.embed && medium.is_full_screen))
        && !(medium.is_paper && parent().is_none());
    let classes = classes!(
        if dark { "dark" } else { "light" },
        page.embed.then_some("embedded"),
        parent().map(|_| "framed"),
        fits.then_some("fit"),
    );
    use_effect_with((frame::title(link.view), classes), |(title, classes)| {
        document().set_title(&format!("{title} · {PRODUCT}"));
        if let Some(root) = document().document_element() {
            root.set_class_name(&classes.to_string());
        }
    });
    // Explore's link changes with every step, and its layout does not.
    use_fit(fits, if link.view == View::Explore { String::new() } else { link.to_string() });
    dark
}
