//! An assignment: its items one at a time, with the student's progress above them.
//!
//! An item is shown as a lesson would embed it, and is heard through the same notices.

mod card;

use std::rc::Rc;

use yew::prelude::*;

use self::card::ResultsCard;
use crate::game::marks::Marks;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::message::Notice;
use crate::link::{Settings, Value};
use crate::saved::assignments::{self, ASSIGNMENTS};
use crate::text::assignment as words;
use crate::web::parts::widgets::{button, group, note};
use crate::web::platform::storage::{Saved, use_saved};
use crate::web::platform::{embed, nav};
use crate::web::views::ViewProps;
use crate::web::views::learn::Learn;
use crate::web::views::play::{Play, stars};

#[component]
pub fn Assignment(ViewProps { link, .. }: &ViewProps) -> Html {
    let (settings, saved) = (AssignmentLink::of(link), use_saved(&ASSIGNMENTS));
    let (items, marks) = (&settings.items, marks_of(&settings, &saved));
    let resume = marks.first_unfinished().unwrap_or(items.len());
    let place = settings.place.map_or(resume, |place| place.saturating_sub(1).min(items.len()));

    let store = saved.clone();
    embed::use_notices(move |notice| hear(notice, place, &store));
    use_effect_with(marks.clone(), |marks| embed::tell(Notice::Graded(marks)));

    let shown = match items.get(place) {
        Some(item) => {
            let (key, link) = (format!("{place} {}", item.print()), Rc::new(item.link()));
            match item {
                Item::Question(_) => {
                    html! { <Learn {key} {link} is_graded=true /> }
                }
                _ => html! { <Play {key} {link} active=true /> },
            }
        }
        None => html! { <ResultsCard items={items.clone()} marks={marks.clone()} /> },
    };
    let warning = saved.is_at_risk().then(|| note(words::NOT_SAVED));
    group("assignment", [progress(items, &marks, place), shown, warning.unwrap_or_default()])
}

fn name_of(settings: &AssignmentLink) -> String {
    settings.items.iter().map(Item::print).collect::<Vec<_>>().join(",")
}

fn marks_of(settings: &AssignmentLink, saved: &Saved) -> Marks {
    let stored = || assignments::marks(&saved.read(), &name_of(settings));
    settings.marks.clone().unwrap_or_else(stored).resized(settings.items.len())
}

fn hear(notice: &Notice<'_>, place: usize, saved: &Saved) {
    if !matches!(notice, Notice::Finished { .. } | Notice::Answered { .. }) {
        return;
    }
    let mut settings: AssignmentLink = nav::settings();
    let mut marks = marks_of(&settings, saved);
    match *notice {
        _ if place >= settings.items.len() => return,
        Notice::Finished { stars, .. } => marks.record(place, stars),
        Notice::Answered { is_right, .. } => marks.record_answer(place, is_right),
        _ => return,
    }
    // Until now the place may have been only "the first unfinished item", which is about to move.
    settings.place = Some(place + 1);
    if settings.marks.is_some() {
        settings.marks = Some(marks);
    } else {
        let name = name_of(&settings);
        saved.change(move |all| assignments::set_marks(all, &name, &marks));
    }
    nav::replace(settings.onto(&nav::current()));
}

fn progress(items: &[Item], marks: &Marks, place: usize) -> Html {
    let go = |to: usize| nav::setter(move |link: &mut AssignmentLink| link.place = Some(to + 1));
    let tile = |(i, item): (usize, &Item)| {
        let earned = marks.stars()[i];
        html! {
            <button type="button" class={classes!("tile", (i == place).then_some("current"))} onclick={go(i)}
                aria-current={(i == place).then_some("step")} title={words::title(item)} aria-label={words::line(i, item, earned)}>
                {i + 1}{earned.map(stars)}
            </button>
        }
    };
    let is_done = marks.stars().get(place).is_some_and(Option::is_some);
    let onward = match items.len() - place {
        0 => Html::default(),
        1 => button(words::TO_RESULTS, if is_done { "primary" } else { "" }, go(place + 1)),
        _ => button(
            if is_done { words::NEXT } else { words::SKIP },
            if is_done { "primary" } else { "" },
            go(place + 1),
        ),
    };
    html! {
        <nav class="progress" aria-label={words::HEADING}>
            {group("steps", items.iter().enumerate().map(tile))}
            {note(words::progress(marks))}
            {onward}
        </nav>
    }
}
