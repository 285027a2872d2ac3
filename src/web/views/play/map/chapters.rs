//! The chapters with their levels: as a path to play, and as a picker for teachers.

use std::rc::Rc;

use yew::prelude::*;

use super::super::source::level_link;
use crate::core::dynamics::Cell;
use crate::game::{CHAPTERS, Chapter, LEVELS, chapter_of};
use crate::jobs::puzzle::{LevelLoop, LevelLoops};
use crate::saved::progress::Progress;
use crate::text::play::{level_title, said};
use crate::text::t;
use crate::web::parts::tile_board::{PITCH, thread};
use crate::web::parts::widgets::{group, icon, note, stars};
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

/// Finished levels take the symbols' colours in turn.
const COLOURS: [&str; 7] = ["n1", "n2", "n3", "n4", "n5", "n6", "n7"];

#[derive(PartialEq, Properties)]
pub struct PathProps {
    pub progress: Rc<Progress>,
    pub next: Option<usize>,
}

#[component]
pub fn Path(PathProps { progress, next }: &PathProps) -> Html {
    let done: Vec<usize> =
        (1..=LEVELS.len()).filter(|&level| progress.of_level(level) > 0).collect();
    let (loops, _) = use_job((!done.is_empty()).then_some(LevelLoops(done)));
    chapters("", &|level| {
        let (earned, found) =
            (progress.of_level(level), loops.iter().flatten().find(|it| it.level == level));
        let order = CHAPTERS.into_iter().flat_map(Chapter::levels).position(|other| other == level);
        let colour = (earned > 0).then(|| COLOURS[order.unwrap_or(0) % COLOURS.len()]);
        let content = html! {
            <>
                <span class="unseen">{level_title(level)}</span>
                <span class={classes!("level-face", colour)} aria-hidden="true">
                    {found.map_or_else(|| chapter_of(level).1.into(), drawn)}
                </span>
                if earned > 0 { {stars(earned)} }
            </>
        };
        let class = match earned {
            _ if *next == Some(level) => "level next",
            0 => "level",
            _ => "level done",
        };
        nav::anchor(level_link(level), class, content)
    })
}

/// The loop, as large as its tile has room for.
fn drawn(LevelLoop { path, .. }: &LevelLoop) -> Html {
    let span = |line: fn(&Cell) -> u64| {
        let (first, last) = (path.iter().map(line).min()?, path.iter().map(line).max()?);
        Some((first as f64 * PITCH, (last - first + 1) as f64 * PITCH))
    };
    match span(|cell| cell.column).zip(span(|cell| cell.row)) {
        Some(((x, width), (y, height))) => {
            html! { <svg viewBox={format!("{x} {y} {width} {height}")}><path d={thread(path)} /></svg> }
        }
        None => icon!("check"),
    }
}

#[derive(PartialEq, Properties)]
pub struct LevelPickerProps {
    pub chosen: Vec<usize>,
    pub pick: Callback<usize>,
}

/// Under each level stands the number that links use.
#[component]
pub fn LevelPicker(LevelPickerProps { chosen, pick }: &LevelPickerProps) -> Html {
    chapters("picking", &|level| {
        html! {
            <button type="button" class="level" title={level_title(level)} aria-pressed={chosen.contains(&level).to_string()}
                onclick={pick.reform(move |_| level)}>
                <span class="level-face" aria-hidden="true">{chapter_of(level).1}</span>
                <small>{t!("play-level-number", number = level)}</small>
                <span class="unseen">{", "}{level_title(level)}</span>
            </button>
        }
    })
}

fn chapters(class: &'static str, level: &dyn Fn(usize) -> Html) -> Html {
    let chapter = |chapter: Chapter| {
        let [name, idea] = (chapter.words)().map(|words| said(&words));
        html! {
            <section>
                <hgroup><h2>{name}</h2>{note(idea)}</hgroup>
                <div class="chapter-levels">
                    {group("main-path", chapter.path.iter().copied().map(level))}
                    <div class="side-trips">{note(t!("play-side-trips"))}{group("", chapter.side_trips.iter().copied().map(level))}</div>
                </div>
            </section>
        }
    };
    html! { <div class={classes!("chapters", class)}>{for CHAPTERS.map(chapter)}</div> }
}
