//! Play: the level that the link names, and the menu of all the others.

mod menu;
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
use crate::web::parts::widgets::{error, group};
use crate::web::platform::embed;
use crate::web::platform::nav;
use crate::web::platform::storage::use_saved;
use crate::web::views::ViewProps;

#[component]
pub fn Play(ViewProps { link, .. }: &ViewProps) -> Html {
    let saved = use_saved(&STARS);
    let stars = saved.read();
    let settings = PlayLink::of(link);
    let source =
        use_memo(settings.clone(), |link| Source::of(link, menu::first_open_level(&stars)));
    // A link that only names a seed, a day or nothing becomes one that carries the board itself.
    let settled = (*source).as_ref().map(|source| source.link.clone()).map_err(Clone::clone);
    use_effect_with((settled, link.clone()), |(settled, _)| match settled {
        Ok(settled) => nav::settle(settled.clone()),
        Err(fault) => embed::tell(Notice::Error(fault)),
    });

    let table = match &*source {
        Ok(source) => {
            let (saved, key, level) = (saved.clone(), source.save_key.clone(), source.number);
            let finished = Callback::from(move |Outcome { score, best, stars, .. }| {
                if let Some(key) = key.clone() {
                    saved.change(move |all| saved::award(all, &key, stars));
                }
                embed::tell(Notice::Finished { level, score, best, stars });
            });
            html! { <Table source={source.clone()} {finished} /> }
        }
        Err(fault) => {
            let ways_out = [
                nav::anchor(Link::new(View::Play), "button", "Go to the levels"),
                if settings.pair.is_given() {
                    nav::anchor(
                        ExploreLink { pair: settings.pair.clone(), ..Default::default() }.link(),
                        "button",
                        "Open in Explore",
                    )
                } else {
                    Html::default()
                },
            ];
            group(
                "table",
                [
                    html! { <h1>{"This level cannot be played"}</h1> },
                    error(fault.clone(), group("row", ways_out)),
                ],
            )
        }
    };
    let number = (*source).as_ref().ok().and_then(|source| source.number);
    let menu = (!settings.lock).then(|| menu::menu(&stars, number, saved.is_at_risk()));
    group("play", [table, menu.unwrap_or_default()])
}
