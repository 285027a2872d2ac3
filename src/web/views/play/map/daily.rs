//! Today's puzzle with the week and the streak, today's neighbours, and the lessons that lead up to them.

use std::rc::Rc;

use yew::prelude::*;

use super::super::calendar::{spelled, use_today};
use super::super::source::{daily_link, level_link};
use crate::game::fill::{Grade, Grid};
use crate::game::{Kind, LEVELS, lesson_for};
use crate::jobs::puzzle::Puzzles;
use crate::link::play::Mode;
use crate::link::{Date, Day};
use crate::saved::progress::{Progress, neighbours_key, puzzle_key};
use crate::text::{play as words, t};
use crate::web::parts::widgets::{Sheet, act, group, note, stars, tile};
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

/// Day 0 was a Thursday, so many days after a Monday.
const FIRST_WEEKDAY: i32 = 3;

#[derive(PartialEq, Properties)]
pub struct DailyProps {
    pub progress: Rc<Progress>,
    /// Stands beside today's neighbours.
    pub children: Html,
}

#[component]
pub fn Daily(DailyProps { progress, children }: &DailyProps) -> Html {
    let (today, offer) = (use_today(), use_state_eq(|| None));
    let (clues, _) = use_job(Some(Puzzles::Daily(today.number())));
    let clues = clues.and_then(|clues| clues.first()?.parse::<Grid>().ok());
    let card = |mode: Mode, class: &'static str, content: Html| {
        let offer = offer.setter();
        match lesson_left(progress, mode)[..] {
            [] => nav::anchor(daily_link(mode, Day::Today), class, content),
            _ => {
                html! { <button type="button" {class} onclick={act(move || offer.set(Some(mode)))}>{content}</button> }
            }
        }
    };
    let earned = |key: String| {
        Some(progress.stars(&key)).filter(|&it| it > 0).map(stars).unwrap_or_default()
    };
    let mut facts = vec![words::grade(Grade::of_day(today.number()))];
    facts.extend(
        Some(progress.streak(today))
            .filter(|&days| days > 0)
            .map(|days| t!("play-streak", count = days)),
    );
    let puzzle = html! {
        <>
            <span class="daily-words">
                <b>{t!("play-daily")}</b>
                <span>{facts.join(" · ")}{" "}{earned(puzzle_key(today))}</span>
                {week(progress, today)}
            </span>
            <span class="daily-board" aria-hidden="true">{for clues.iter().flat_map(thumbnail)}</span>
        </>
    };
    let neighbours = html! { <>{t!("play-daily-neighbours")}{earned(neighbours_key(today))}</> };
    let close = offer.setter();
    html! {
        <>
            {card(Mode::Fill, "button daily", puzzle)}
            {group("map-more", [card(Mode::Neighbours, "button", neighbours), children.clone()])}
            if let Some(mode) = *offer {
                <Sheet title={t!("play-new-here")} onclose={move |()| close.set(None)}>{lesson_offer(progress, mode)}</Sheet>
            }
        </>
    }
}

/// The levels that would teach a newcomer this game. None, for one who has played it before.
fn lesson_left(progress: &Progress, mode: Mode) -> Vec<usize> {
    let (kind, key) =
        if mode == Mode::Fill { (Kind::Fill, "fill") } else { (Kind::Join, "neighbours") };
    let (lesson, is_done) = (lesson_for(kind), |level: usize| progress.of_level(level) > 0);
    let mut later =
        (1..=LEVELS.len()).filter(|it| LEVELS[it - 1].kind() == kind && !lesson.contains(it));
    let knows = progress.days(key) > 0
        || later.any(is_done)
        || lesson.last().is_some_and(|&it| is_done(it));
    lesson.iter().copied().filter(|&level| !knows && !is_done(level)).collect()
}

fn lesson_offer(progress: &Progress, mode: Mode) -> Html {
    let left = lesson_left(progress, mode);
    let lesson = left
        .first()
        .map(|&level| nav::anchor(level_link(level), "button primary", t!("play-lesson-start")));
    let skip = nav::anchor(daily_link(mode, Day::Today), "button soft", t!("play-lesson-skip"));
    group(
        "ways-on",
        [note(t!("play-lesson-offer", count = left.len())), lesson.unwrap_or_default(), skip],
    )
}

/// The streak says the same in words.
fn week(progress: &Progress, today: Date) -> Html {
    let monday = today.number() - (today.number() + FIRST_WEEKDAY).rem_euclid(7);
    let day = |day: Date| {
        let class = classes!(
            (progress.stars(&puzzle_key(day)) > 0).then_some("earned"),
            (day == today).then_some("today")
        );
        html! { <i {class}>{spelled(day, &[("weekday", "narrow")])}</i> }
    };
    html! { <span class="week" aria-hidden="true">{for (monday..monday + 7).filter_map(Date::from_number).map(day)}</span> }
}

fn thumbnail(clues: &Grid) -> impl Iterator<Item = Html> {
    let symbol = |number: u8| usize::from(number).checked_sub(1);
    let labels = clues.cells().iter().map(|cell| clues[cell]);
    labels.map(move |label| tile(symbol(label.row()), symbol(label.column()), clues.size.into()))
}
