//! "Fill the board": from a numbered level or a link to its puzzle.

mod ending;
mod frame;
mod session;
mod table;

use yew::prelude::*;

pub use self::frame::Finish;

use self::frame::Setting;
use self::table::Table;
use super::daily;
use crate::game::fill::{Fault, Grade, Puzzle, Recipe};
use crate::jobs::puzzle::{Diagnose, Puzzles};
use crate::link::message::Notice;
use crate::link::play::{BoardSize, Mode, PlayLink};
use crate::link::worksheet::WorksheetLink;
use crate::link::{Date, Day, Link, Seed, ViewSettings};
use crate::saved::puzzles::{self, PUZZLES};
use crate::text::fill as words;
use crate::web::parts::puzzle_menus::puzzle_menus;
use crate::web::parts::widgets::{act, button, error, group, job_status};
use crate::web::platform::browser::{random_seed, today};
use crate::web::platform::hooks::use_job;
use crate::web::platform::storage::use_saved;
use crate::web::platform::{embed, nav};

#[derive(Clone, PartialEq)]
struct Numbered {
    recipe: Recipe,
    heading: String,
    save_key: String,
    next: Option<(&'static str, Link)>,
}

#[derive(Clone, PartialEq, Properties)]
struct LoaderProps {
    level: Option<Numbered>,
    link: PlayLink,
    finished: Callback<Finish>,
}

pub fn level(
    recipe: Recipe,
    heading: String,
    save_key: String,
    next: Option<(&'static str, Link)>,
    finished: Callback<Finish>,
) -> Html {
    loader(Some(Numbered { recipe, heading, save_key, next }), PlayLink::default(), finished)
}

/// The puzzle that a link gives by its clues, its day or its seed, in that order.
pub fn linked(link: &PlayLink, finished: Callback<Finish>) -> Html {
    loader(None, link.clone(), finished)
}

fn loader(level: Option<Numbered>, link: PlayLink, finished: Callback<Finish>) -> Html {
    html! { <Loader {level} {link} {finished} /> }
}

/// A new puzzle every time.
fn puzzle_link(size: u8, grade: Grade) -> Link {
    seeded_link(size, grade, None)
}

fn seeded_link(size: u8, grade: Grade, seed: Option<Seed>) -> Link {
    let (mode, size) = (Some(Mode::Fill), Some(BoardSize::Side(size)));
    PlayLink { mode, size, grade: Some(grade), seed, ..PlayLink::default() }.link()
}

#[component]
fn Loader(LoaderProps { level, link, finished }: &LoaderProps) -> Html {
    let saved = use_saved(&PUZZLES);
    let has_shown_one = use_mut_ref(|| false);
    let date = link.day.map(|day| day.date(today()));
    // A daily puzzle that is open at midnight still counts.
    let was_today = *use_memo(date, |&date| date == Some(today()));
    let chance = *use_memo(link.clone(), |_| random_seed());
    let given = use_memo(link.clues.clone(), |clues| {
        clues.as_ref().map(|clues| clues.value().and_then(Puzzle::new))
    });
    let job = match (&*given, level, date) {
        (_, Some(level), _) => {
            let retries = puzzles::retries(&saved.read(), &level.save_key);
            Some(Puzzles::Seeded(level.recipe.after(retries), 1))
        }
        (None | Some(Ok(_)), _, Some(date)) => Some(Puzzles::Daily(date.number())),
        (Some(_), ..) => None,
        (None, ..) => Some(Puzzles::Seeded(recipe(link, chance), 1)),
    };
    let is_undecided = level.is_none() && matches!(*given, Some(Err(Fault::Undecided)));
    let undecided = link.clues.as_ref().filter(|_| is_undecided);
    let (cause, diagnosing) = use_job(undecided.map(|clues| Diagnose(clues.text().into())));
    let (made, making) = use_job(job);
    let runner = if is_undecided { diagnosing } else { making };
    let made = made.and_then(|clues| clues.first()?.parse().and_then(Puzzle::new).ok());
    let (puzzle, fault) = match &*given {
        // Until the day's own puzzle is here, it is not known whether these clues are those.
        Some(Ok(_)) if runner.progress().is_some() => (None, None),
        Some(Ok(puzzle)) => (Some(puzzle.clone()), None),
        Some(Err(Fault::Undecided)) | None => (made.clone(), cause.or(runner.failure())),
        Some(Err(fault)) => (None, Some(words::fault(*fault))),
    };
    let date = date.filter(|_| puzzle == made);

    let settled = puzzle.as_ref().filter(|_| level.is_none()).map(|puzzle| {
        let is_seeded = link.clues.is_none() && date.is_none();
        let seed = link.seed.clone().or(is_seeded.then(|| chance.into()));
        PlayLink { day: date.map(Day::On), seed, ..link.clone() }.with_puzzle(puzzle)
    });
    use_effect_with((settled.clone(), fault.clone(), nav::current()), |(settled, fault, _)| {
        if let Some(settled) = settled {
            nav::settle(settled.clone());
        } else if let Some(fault) = fault {
            embed::tell(Notice::Error(fault));
        }
    });

    let Some(puzzle) = puzzle else {
        let way_out =
            || group("row", [nav::anchor(puzzle_link(5, Grade::Easy), "button", words::ANOTHER)]);
        let status = match (fault, runner.progress()) {
            (Some(fault), _) => error(fault, way_out()),
            (None, Some(_)) => job_status(words::WORKING, &runner),
            (None, None) => button(words::TRY_AGAIN, "", act(move || runner.retry())),
        };
        return group("fill-waiting", [html! { <h1>{words::TITLE}</h1> }, status]);
    };
    let setting = match level {
        Some(level) => {
            let key = level.save_key.clone();
            let retry = act(move || {
                let key = key.clone();
                saved.change(move |all| puzzles::retry(all, &key))
            });
            level_setting(level, &puzzle, retry)
        }
        None => linked_setting(settled.unwrap_or_default(), &puzzle, date, was_today),
    };
    let (key, finished) = (puzzle.clues.to_string(), finished.clone());
    let takes_focus = has_shown_one.replace(true);
    html! { <Table {key} {puzzle} {setting} {takes_focus} {finished} /> }
}

fn recipe(link: &PlayLink, chance: u64) -> Recipe {
    Recipe {
        size: link.size.map_or(5, BoardSize::side),
        grade: link.grade.unwrap_or_default(),
        seed: link.seed.as_ref().map_or(chance, Seed::number),
    }
}

fn level_setting(level: &Numbered, puzzle: &Puzzle, retry: Callback<MouseEvent>) -> Setting {
    let mut onward = vec![button(words::NEW_BOARD, "", retry)];
    if let Some((label, link)) = level.next.clone() {
        onward.push(button(label, "primary", act(move || nav::go(link.clone()))));
    }
    Setting {
        heading: level.heading.clone(),
        save_key: Some(level.save_key.clone()),
        link: PlayLink::default().with_puzzle(puzzle).link(),
        onward,
        ..Setting::default()
    }
}

fn linked_setting(link: PlayLink, puzzle: &Puzzle, date: Option<Date>, was_today: bool) -> Setting {
    let (size, grade) = (puzzle.clues.size, puzzle.grade);
    let is_todays = date.is_some() && (was_today || date == Some(today()));
    let mut setting = Setting {
        heading: words::heading(date, puzzle),
        save_key: date.filter(|_| is_todays).map(daily::key),
        is_todays,
        link: date.map_or_else(|| link.clone().link(), |date| daily::link(Day::On(date))),
        ..Setting::default()
    };
    if !link.lock {
        let seed = link.seed.as_ref().map(|seed| seed.number().wrapping_add(1).into());
        let another = seeded_link(size, grade, seed);
        setting.onward =
            vec![button(words::ANOTHER, "primary", act(move || nav::go(another.clone())))];
        let worksheet =
            WorksheetLink { size: link.size, grade: link.grade, ..WorksheetLink::default() };
        let mut more = puzzle_menus(size, grade, |size, grade| nav::go(puzzle_link(size, grade)));
        more.push(nav::anchor(worksheet.link(), "", words::WORKSHEET));
        setting.more = group("fill-more", more);
    }
    setting
}
