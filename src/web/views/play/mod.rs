//! Play: the map, or the round that the link names.

mod calendar;
mod hands;
mod map;
mod round;
mod source;

use std::rc::Rc;

use yew::prelude::*;

pub use self::map::LevelPicker;
pub use self::round::note_explored;

use self::map::Map;
use self::round::Round;
use self::source::{Found, map_link, use_source};
use crate::link::explore::ExploreLink;
use crate::link::message::Notice;
use crate::link::play::PlayLink;
use crate::link::{Link, Settings, ViewSettings};
use crate::text::t;
use crate::web::parts::widgets::{act, button, error, group, job_status};
use crate::web::platform::{embed, nav};

/// A label, and what pressing it does.
pub type Onward = (String, Callback<()>);

#[derive(PartialEq, Properties)]
pub struct PlayProps {
    pub link: Rc<Link>,
    /// An attempt at an assignment. It owns its rounds, and its stars are only reported.
    #[prop_or_default]
    pub attempt: Option<AttrValue>,
    /// The finish's strong button, in place of Play's own.
    #[prop_or_default]
    pub next: Option<Onward>,
}

#[component]
pub fn Play(PlayProps { link, attempt, next }: &PlayProps) -> Html {
    let settings = PlayLink::of(link);
    let found = use_source(Some(&settings).filter(|link| !link.map || link.lock));
    // A link that only names a seed, a day or nothing becomes one that carries the board itself.
    let settled = match &found {
        Found::Source(source) => Some(Ok(source.link.clone())),
        Found::Fault(fault) => Some(Err(fault.clone())),
        Found::Nothing | Found::Waiting(_) => None,
    };
    use_effect_with((settled, link.clone()), |(settled, _)| match settled {
        Some(Ok(settled)) => nav::settle(settled.clone()),
        Some(Err(fault)) => embed::tell(Notice::Error(fault)),
        None => {}
    });
    let screen = match found {
        Found::Nothing => html! { <Map /> },
        Found::Source(source) => {
            let key = format!("{attempt:?} {} {:?}", source.key, source.stars_key);
            html! { <Round {key} {source} attempt={attempt.clone()} next={next.clone()} /> }
        }
        Found::Fault(fault) => unplayable(fault, &settings),
        Found::Waiting(runner) if runner.progress().is_some() => {
            group("play-waiting immersive", [job_status(t!("play-working"), &runner)])
        }
        Found::Waiting(runner) => group(
            "play-waiting",
            [button(t!("play-try-again"), "primary", act(move || runner.retry()))],
        ),
    };
    html! { <div class="play" onclick={hands::after_tap}>{screen}</div> }
}

fn unplayable(fault: String, settings: &PlayLink) -> Html {
    let mut ways_out = Vec::new();
    if !settings.lock {
        ways_out.push(nav::anchor(map_link(), "button", t!("play-map")));
    }
    if settings.pair.is_given() {
        let explore = ExploreLink { pair: settings.pair.clone(), ..Default::default() };
        ways_out.push(nav::anchor(explore.link(), "button", t!("play-to-explore")));
    }
    let heading = html! { <h1>{t!("play-unplayable")}</h1> };
    group("play-refusal", [heading, error(fault, group("row", ways_out))])
}
