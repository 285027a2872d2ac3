//! The list of levels with their stars, and the daily and endless boards.

use serde_json::Value;
use yew::prelude::*;

use super::source::{day_key, endless_link, level_key, level_link};
use crate::game::{LEVELS, Size};
use crate::link::play::PlayLink;
use crate::link::{Day, ViewSettings};
use crate::saved;
use crate::web::parts::widgets::{card, group, note};
use crate::web::platform::browser::today;
use crate::web::platform::nav;

pub fn first_open_level(all: &Value) -> usize {
    (1..=LEVELS.len()).find(|&number| saved::stars(all, &level_key(number)) == 0).unwrap_or(1)
}

pub fn menu(all: &Value, current: Option<usize>, is_at_risk: bool) -> Html {
    let earned = |number: usize| saved::stars(all, &level_key(number));
    let tile = |number: usize| {
        let content = html! {
            <><span class="unseen">{"Level "}</span>{number}<span class="unseen">{format!(", {}, ", LEVELS[number - 1].task.title())}</span>{stars(earned(number))}</>
        };
        nav::anchor(
            level_link(number),
            if current == Some(number) { "button tile current" } else { "button tile" },
            content,
        )
    };
    let total: u32 = (1..=LEVELS.len()).map(|number| u32::from(earned(number))).sum();
    let saving = if is_at_risk {
        " This browser will not save them, so they last until you close the tab."
    } else {
        ""
    };
    let levels = [
        group("tiles", (1..=LEVELS.len()).map(tile)),
        note(format!("{total} of {} stars.{saving}", 3 * LEVELS.len())),
    ];
    let daily = html! { <>{"Today's board"}{stars(saved::stars(all, &day_key(today())))}</> };
    let sizes = Size::ALL
        .map(|size| nav::anchor(endless_link(size), "button", format!("{0} × {0}", size.side())));
    let more = [
        nav::anchor(
            PlayLink { day: Some(Day::Today), ..Default::default() }.link(),
            "button daily",
            daily,
        ),
        note("Endless: a new board every time"),
        group("row fill", sizes),
    ];
    group(
        "menu",
        [
            card("", "Levels", levels.into_iter().collect()),
            card("", "More boards", more.into_iter().collect()),
        ],
    )
}

/// Filled and hollow stars, so that the count shows without colour.
pub fn stars(earned: u8) -> Html {
    let star = |i: u8| html! { <span class={(i < earned).then_some("earned")}>{if i < earned { "★" } else { "☆" }}</span> };
    html! { <span class="stars" role="img" aria-label={format!("{earned} of 3 stars")}>{for (0..3).map(star)}</span> }
}
