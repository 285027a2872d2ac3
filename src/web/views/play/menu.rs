//! The daily puzzle, and the chapters with their levels and stars.

use serde_json::Value;
use yew::prelude::*;

use super::daily;
use super::source::{level_key, level_link};
use crate::game::{CHAPTERS, Chapter, LEVELS, main_path};
use crate::link::play::{Mode, PlayLink};
use crate::link::{Day, ViewSettings};
use crate::saved;
use crate::text::play::{self as words, frame};
use crate::web::parts::widgets::{act, button, group, note};
use crate::web::platform::browser::{find, focus, today};
use crate::web::platform::nav;

const TOP: &str = "play-top";
const MENU: &str = "play-menu";

/// The first level of the main path that has no stars.
pub fn level_to_resume(all: &Value) -> usize {
    let path = main_path();
    let is_open = |level: &usize| saved::stars(all, &level_key(*level)) == 0;
    path.iter().copied().find(is_open).unwrap_or(path[0])
}

/// Where the menu is below the board, this row above the board leads to it.
pub fn shortcuts(all: &Value) -> Html {
    let to_menu = act(|| {
        scroll_to(MENU);
        focus(".menu .tile.current, .menu:not(:has(.tile.current)) .tile");
    });
    html! { <div class="shortcuts" id={TOP}>{button(frame::LEVELS, "", to_menu)}{daily(all)}</div> }
}

/// For a new level on a page that was scrolled down. Beside the menu, the row is not displayed, and
/// so has no place to scroll to.
pub fn keep_board_in_view() {
    if find(TOP).is_some_and(|row| row.get_bounding_client_rect().top() < 0.0) {
        scroll_to(TOP);
    }
}

fn scroll_to(id: &str) {
    if let Some(element) = find(id) {
        element.scroll_into_view();
    }
}

fn daily(all: &Value) -> Html {
    let earned = stars(saved::stars(all, &daily::key(today())));
    let days = daily::streak(all);
    let streak = (days > 1).then(|| note(crate::text::fill::streak(days)));
    nav::anchor(
        daily::link(Day::Today),
        "button daily",
        html! { <>{frame::DAILY}{streak}{earned}</> },
    )
}

/// `backup` has the buttons that save and load the stars.
pub fn menu(all: &Value, current: Option<usize>, is_at_risk: bool, backup: Html) -> Html {
    let earned = |number: usize| saved::stars(all, &level_key(number));
    let tile = |&number: &usize| {
        let name = frame::level_name(number, LEVELS[number - 1].kind());
        let content = html! {
            <>
                <span class="unseen">{name}</span>{words::NAMES[number - 1]}
                <small><span aria-hidden="true">{"#"}{number}</span>{stars(earned(number))}</small>
            </>
        };
        let class = if current == Some(number) { "button tile current" } else { "button tile" };
        nav::anchor(level_link(number), class, content)
    };
    let chapter = |(chapter, levels): (Chapter, &[usize])| {
        html! { <section><h3>{words::chapter(chapter)}</h3>{group("tiles", levels.iter().map(tile))}</section> }
    };
    let total = (1..=LEVELS.len()).map(|number| usize::from(earned(number))).sum();
    let onclick = Callback::from(|event: MouseEvent| {
        if event.target_unchecked_into::<web_sys::Element>().matches("a, a *").unwrap_or(false) {
            scroll_to(TOP);
        }
    });
    let more = nav::anchor(
        PlayLink { mode: Some(Mode::Fill), ..Default::default() }.link(),
        "button",
        frame::MORE_PUZZLES,
    );
    html! {
        <div class="menu" id={MENU} {onclick}>
            {group("puzzles", [daily(all), more])}
            <h2 class="unseen">{frame::LEVELS}</h2>
            {group("chapters", CHAPTERS.map(chapter))}
            {note(frame::total(total, 3 * LEVELS.len(), is_at_risk))}
            {backup}
        </div>
    }
}

/// Filled and hollow stars, so that the count shows without colour.
pub fn stars(earned: u8) -> Html {
    let star = |i: u8| html! { <span class={(i < earned).then_some("earned")}>{if i < earned { "★" } else { "☆" }}</span> };
    html! { <span class="stars" role="img" aria-label={frame::stars(earned)}>{for (0..3).map(star)}</span> }
}
