//! Play: the level that the link names, and the menu of all the others.

mod attempt;
mod backup;
mod controls;
mod menu;
mod panels;
mod picture;
mod source;
mod table;

use yew::prelude::*;

use self::source::Source;
use self::table::Table;
use crate::game::Outcome;
use crate::link::explore::ExploreLink;
use crate::link::message::Notice;
use crate::link::play::PlayLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::saved::{self, STARS};
use crate::text::play::frame as words;
use crate::web::parts::widgets::{error, group};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::platform::storage::{Saved, use_saved};
use crate::web::views::ViewProps;

#[component]
pub fn Play(ViewProps { link, .. }: &ViewProps) -> Html {
    let (saved, load_report) = (use_saved(&STARS), use_state(String::new));
    let (stars, settings) = (saved.read(), PlayLink::of(link));
    let source = use_memo(settings.clone(), |link| Source::of(link, menu::level_to_resume(&stars)));
    // A link that only names a seed, a day or nothing becomes one that carries the board itself.
    let settled = (*source).as_ref().map(|source| source.link.clone()).map_err(Clone::clone);
    use_effect_with((settled, link.clone()), |(settled, _)| match settled {
        Ok(settled) => nav::settle(settled.clone()),
        Err(fault) => embed::tell(Notice::Error(fault)),
    });
    let number = (*source).as_ref().ok().and_then(|source| source.number);
    use_effect_with(number, |_| menu::keep_board_in_view());

    let playing = match &*source {
        Ok(source) => playing(source, &saved),
        Err(fault) => unplayable(fault, &settings),
    };
    let [shortcuts, menu] = if settings.lock {
        Default::default()
    } else {
        let backup = backup::backup(&saved, &load_report);
        [menu::shortcuts(&stars), menu::menu(&stars, number, saved.is_at_risk(), backup)]
    };
    group("play", [shortcuts, group("playing", [playing]), menu])
}

fn playing(source: &Source, saved: &Saved) -> Html {
    let (saved, key, level) = (saved.clone(), source.save_key.clone(), source.number);
    let finished = Callback::from(move |Outcome { score, best, stars, .. }| {
        if let Some(key) = key.clone() {
            saved.change(move |all| saved::award(all, &key, stars));
        }
        embed::tell(Notice::Finished { level, score, best, stars });
    });
    html! { <Table source={source.clone()} {finished} /> }
}

fn unplayable(fault: &str, settings: &PlayLink) -> Html {
    let mut ways_out = Vec::new();
    if !settings.lock {
        ways_out.push(nav::anchor(Link::new(View::Play), "button", words::TO_LEVELS));
    }
    if settings.pair.is_given() {
        let explore = ExploreLink { pair: settings.pair.clone(), ..Default::default() };
        ways_out.push(nav::anchor(explore.link(), "button", words::OPEN_IN_EXPLORE));
    }
    let heading = html! { <h1>{words::UNPLAYABLE}</h1> };
    group("controls", [heading, error(fault.to_string(), group("row", ways_out))])
}
