//! Play: the level that the link names, and the menu of all the others.

mod attempt;
mod backup;
mod controls;
mod daily;
mod fill;
mod menu;
mod panels;
mod picture;
mod source;
mod table;

use yew::prelude::*;

use self::fill::Finish;
pub use self::menu::stars;

use self::source::{Boards, Source};
use self::table::Table;
use crate::game::Outcome;
use crate::link::explore::ExploreLink;
use crate::link::message::Notice;
use crate::link::play::PlayLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::saved::{self, STARS};
use crate::text::play::frame as words;
use crate::web::parts::widgets::{error, group, note};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::platform::storage::{Saved, use_saved};
use crate::web::views::ViewProps;

#[component]
pub fn Play(ViewProps { link, .. }: &ViewProps) -> Html {
    let (saved, load_report) = (use_saved(&STARS), use_state(String::new));
    let (stars, settings) = (saved.read(), PlayLink::of(link));
    // A puzzle's link is read, settled and refused by the puzzle's own view.
    let source = use_memo(settings.clone(), |link| {
        (!link.is_puzzle()).then(|| Source::of(link, menu::level_to_resume(&stars)))
    });
    let source = (*source).as_ref();
    // A link that only names a seed, a day or nothing becomes one that carries the board itself.
    let settled = source.cloned().map(|source| source.map(|source| source.link));
    use_effect_with((settled, link.clone()), |(settled, _)| match settled {
        Some(Ok(settled)) => nav::settle(settled.clone()),
        Some(Err(fault)) => embed::tell(Notice::Error(fault)),
        None => {}
    });
    let number = source.and_then(|source| source.as_ref().ok()?.number);
    use_effect_with(number, |_| menu::keep_board_in_view());

    let playing = match source {
        Some(Ok(source)) => playing(source, on_finish(&saved, number)),
        Some(Err(fault)) => unplayable(fault, &settings),
        None => fill::linked(&settings, on_finish(&saved, None)),
    };
    let footing = number.map(|number| note(words::level_footing(number))).unwrap_or_default();
    let [shortcuts, menu] = if settings.lock {
        Default::default()
    } else {
        let backup = backup::backup(&saved, &load_report);
        [menu::shortcuts(&stars), menu::menu(&stars, number, saved.is_at_risk(), backup)]
    };
    group("play", [shortcuts, group("playing", [playing, footing]), menu])
}

fn on_finish(saved: &Saved, level: Option<usize>) -> Callback<Finish> {
    let saved = saved.clone();
    Callback::from(move |Finish { save_key, score, best, stars }| {
        if let Some(key) = save_key {
            saved.change(move |all| saved::award(all, &key, stars));
        }
        embed::tell(Notice::Finished { level, score, best, stars });
    })
}

fn playing(source: &Source, finished: Callback<Finish>) -> Html {
    let save_key = source.save_key.clone();
    if let (Boards::Fill(recipe), Some(key)) = (&source.boards, &save_key) {
        return fill::level(
            *recipe,
            source.heading.clone(),
            key.clone(),
            source.next.clone(),
            finished,
        );
    }
    let finished = finished.reform(move |Outcome { score, best, stars, .. }| Finish {
        save_key: save_key.clone(),
        score,
        best,
        stars,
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
