//! What the reader of a shared link may see and change. Every choice edits that link.

use yew::prelude::*;

use crate::link::explore::{ExploreLink, Panel};
use crate::link::page::{PageLink, Scheme};
use crate::link::play::PlayLink;
use crate::link::{Choice, Link, Settings, View};
use crate::web::parts::widgets::{self, checkbox, group, select};

pub fn options(link: &Link, is_assignment: bool, change: &Callback<Link>) -> Html {
    let mut controls = vec![theme(link, change)];
    controls.push(flag("Fit a slide", link, change, |page: &mut PageLink| &mut page.fit));
    let mut panels = Vec::new();
    if link.view == View::Explore {
        controls
            .push(flag("Lock the rules", link, change, |link: &mut ExploreLink| &mut link.lock));
        controls.push(flag("Autoplay", link, change, |link: &mut ExploreLink| &mut link.autoplay));
        panels.extend(Panel::NAMES.iter().map(|named| panel(named.0, link, change)));
    } else if link.view == View::Play && !is_assignment {
        controls.push(flag("This level only", link, change, |link: &mut PlayLink| &mut link.lock));
    }
    html! { <>{group("row", controls)}{group("row", panels)}</> }
}

fn theme(link: &Link, change: &Callback<Link>) -> Html {
    let themes = widgets::options(&[("", "The reader's"), ("light", "Light"), ("dark", "Dark")]);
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

fn panel(panel: Panel, link: &Link, change: &Callback<Link>) -> Html {
    let explore = ExploreLink::of(link);
    let all = Panel::NAMES.iter().map(|named| named.0);
    let mut panels: Vec<Panel> =
        all.filter(|&other| explore.shows(other) != (other == panel)).collect();
    // No list means all of them.
    if panels.len() == Panel::NAMES.len() {
        panels.clear();
    }
    let (is_shown, change) = (explore.shows(panel), change.clone());
    let toggled = ExploreLink { panels, ..explore }.onto(link);
    checkbox(panel.title(), is_shown, move |_| change.emit(toggled.clone()))
}
