//! A solved puzzle: its tour is walked, and then the board opens into its ring.

use std::rc::Rc;

use yew::prelude::*;

use super::super::daily::streak;
use super::super::menu::stars;
use super::frame::{Setting, heading, prompt};
use crate::core::dynamics::{Cell, Jumper, Pair};
use crate::draw::board::Scene;
use crate::draw::rings::{RingView, Rings};
use crate::game::fill::{self, Grid, Side};
use crate::link::Link;
use crate::link::play::PlayLink;
use crate::saved::STARS;
use crate::saved::puzzles::Record;
use crate::text::fill as words;
use crate::web::parts::board::Board;
use crate::web::parts::copy::CopyButton;
use crate::web::parts::widgets::{button, group, note, paragraph};
use crate::web::platform::browser::{focus, has_lost_focus, now, prefers_reduced_motion};
use crate::web::platform::hooks::use_next_frame;
use crate::web::platform::storage::use_saved;
use crate::web::platform::{address, nav};

/// The whole tour takes this many milliseconds.
const TOUR_TIME: f64 = 2600.0;

#[derive(PartialEq, Properties)]
pub struct EndingProps {
    pub solution: Grid,
    pub setting: Setting,
    pub record: Record,
    pub earned: u8,
    /// Whether it was solved just now.
    pub is_fresh: bool,
    pub replay: Callback<MouseEvent>,
}

#[component]
pub fn Ending(props: &EndingProps) -> Html {
    let EndingProps { solution, setting, record, earned, is_fresh, replay } = props;
    let (jumper, rings, began) = &*use_memo((), |()| {
        let labels: Vec<Cell> =
            solution.cells().iter().map(|cell| counted_from_0(solution[cell])).collect();
        let jumper = Jumper::from_labels(solution.size.into(), &labels);
        let rings = Rings::of(&jumper).map(Rc::new);
        (Rc::new(jumper), rings, now())
    });
    let share =
        if *is_fresh && !prefers_reduced_motion() { (now() - began) / TOUR_TIME } else { 1.0 };
    let is_walking = share < 1.0;
    use_next_frame(is_walking);
    let mut scene = Scene::new(jumper.clone());
    if is_walking {
        let tour = solution.longest_loop();
        for step in 0..=(share * (tour.len() + 1) as f64) as usize {
            scene.trail.push(counted_from_0(tour[step % tour.len()]));
        }
        scene.start = scene.trail.first().copied();
    }
    let rings = rings.clone().filter(|_| !is_walking).map(RingView::new);

    let is_fresh = *is_fresh;
    use_effect_with((), move |()| {
        if is_fresh && has_lost_focus() {
            focus(".fill-table .actions button");
        }
    });
    let progress = use_saved(&STARS).read();
    let days = if setting.is_todays { streak(&progress) } else { 0 };
    let result = words::result(&setting.heading, *earned, record.seconds, record.hints.len(), days);
    let result = format!("{result}\n{}{}", address::base(), setting.link);
    let is_refused = use_state_eq(|| false);
    let set_refused = is_refused.setter();
    let refused = move |()| set_refused.set(true);

    let mut buttons =
        vec![html! { <CopyButton text={result.clone()} label={words::COPY} {refused} /> }];
    buttons.extend(setting.onward.iter().cloned());
    let mut side = Vec::new();
    if days > 0 {
        side.push(paragraph("streak", words::streak(days).into()));
    }
    side.push(group("actions", buttons));
    if *is_refused {
        side.push(paragraph("to-copy", result.into()));
    }
    if record.is_replay {
        side.push(note(words::SOLVED_BEFORE));
    } else if !record.hints.is_empty() {
        side.push(note(words::stars_rule()));
    }
    if setting.is_todays {
        side.push(note(words::TOMORROW));
    }
    let explore = in_explore(solution).filter(|_| !nav::settings::<PlayLink>().lock);
    let explore = explore.map(|link| nav::anchor(link, "", words::EXPLORE)).unwrap_or_default();
    side.push(group(
        "fill-foot",
        [button(words::PLAY_AGAIN, "", replay.clone()), explore, setting.more.clone()],
    ));

    let (title, lesson) = words::finish(solution);
    let title = if is_walking { words::SOLVED } else { title };
    let solved = words::solved(record.seconds, record.hints.len());
    let board = html! { <Board scene={Some(scene)} {rings} hurried=true /> };
    group(
        "fill-table solved",
        [
            heading(&setting.heading, title, group("result", [stars(*earned)])),
            prompt(&format!("{solved} {lesson}"), String::new()),
            board,
            group("fill-side", side),
        ],
    )
}

fn counted_from_0(cell: fill::Cell) -> Cell {
    Cell { row: u64::from(cell.row() - 1), column: u64::from(cell.column() - 1) }
}

fn in_explore(solution: &Grid) -> Option<Link> {
    let square = |side| -> Vec<u8> {
        solution.cells().iter().map(|cell| solution[cell].number(side) - 1).collect()
    };
    Some(Link::explore(&Pair::from_squares(&square(Side::Top), &square(Side::Bottom)).ok()?))
}
