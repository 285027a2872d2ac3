//! What the reader of a shared link may see and change. Every choice edits that link.

use yew::prelude::*;

use super::is_assignment;
use crate::link::explore::{ExploreLink, Panel};
use crate::link::page::{PageLink, Scheme};
use crate::link::play::PlayLink;
use crate::link::worksheet::{Switch, WorksheetLink};
use crate::link::{Choice, Entered, Link, Settings, View};
use crate::text::catalogue::{LANGUAGES, serving};
use crate::web::parts::widgets::{self, checkbox, group, section, select};

const READERS_OWN: (&str, &str) = ("", "The reader’s");

pub fn options(link: &Link, change: &Callback<Link>) -> Html {
    let mut flags = vec![flag("Fit a slide", link, change, |page: &mut PageLink| &mut page.fit)];
    let mut panels = Html::default();
    match link.view {
        View::Explore => {
            flags.push(flag("Lock the rules", link, change, |it: &mut ExploreLink| &mut it.lock));
            flags.push(flag("Autoplay", link, change, |it: &mut ExploreLink| &mut it.autoplay));
            let boxes = Panel::NAMES.iter().map(|named| panel(named.0, link, change));
            panels = section("Parts to show", [group("share-checks", boxes)]);
        }
        View::Play if !is_assignment(link) => {
            flags.push(flag("This level only", link, change, |it: &mut PlayLink| &mut it.lock));
        }
        View::Worksheet => flags.push(answers(link, change)),
        _ => {}
    }
    let menus = group("row stacked", [language(link, change), theme(link, change)]);
    html! { <>{menus}{group("share-checks", flags)}{panels}</> }
}

fn language(link: &Link, change: &Callback<Link>) -> Html {
    let languages = widgets::options(&[&[READERS_OWN], LANGUAGES].concat());
    let chosen = PageLink::of(link).language.and_then(|tag| serving(tag.text()));
    let (link, change) = (link.clone(), change.clone());
    select("Language", languages, chosen.unwrap_or_default(), move |tag| {
        let language = serving(&tag).map(Entered::new);
        change.emit(link.edited(|page: &mut PageLink| page.language = language));
    })
}

fn theme(link: &Link, change: &Callback<Link>) -> Html {
    let themes = widgets::options(&[READERS_OWN, ("light", "Light"), ("dark", "Dark")]);
    let (link, change) = (link.clone(), change.clone());
    select("Theme", themes, PageLink::of(&link).theme.map_or("", Scheme::name), move |name| {
        change.emit(link.edited(|page: &mut PageLink| page.theme = Scheme::named(&name)));
    })
}

fn flag<S: Settings + 'static>(
    label: &'static str,
    link: &Link,
    change: &Callback<Link>,
    field: fn(&mut S) -> &mut bool,
) -> Html {
    let (link, change) = (link.clone(), change.clone());
    checkbox(label, *field(&mut S::of(&link)), move |is_on| {
        change.emit(link.edited(|settings| *field(settings) = is_on));
    })
}

fn answers(link: &Link, change: &Callback<Link>) -> Html {
    let (link, change) = (link.clone(), change.clone());
    checkbox("With the answers", WorksheetLink::of(&link).answers.is_some(), move |is_on| {
        let answers = is_on.then_some(Switch(true));
        change.emit(link.edited(|sheet: &mut WorksheetLink| sheet.answers = answers));
    })
}

fn panel(panel: Panel, link: &Link, change: &Callback<Link>) -> Html {
    let explore = ExploreLink::of(link);
    let all = Panel::NAMES.iter().map(|named| named.0);
    let mut panels: Vec<Panel> =
        all.filter(|&other| explore.shows(other) != (other == panel)).collect();
    // No list means all of them, so the last one cannot be taken away.
    let disabled = panels.is_empty();
    if panels.len() == Panel::NAMES.len() {
        panels.clear();
    }
    let checked = explore.shows(panel);
    let toggled = ExploreLink { panels, ..explore }.onto(link);
    let onclick = change.reform(move |_| toggled.clone());
    html! { <label class="check"><input type="checkbox" {checked} {disabled} {onclick} />{panel.title()}</label> }
}
