//! The finish: the tour is drawn and opens out into its ring, under the stars and over one strong button.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::super::Onward;
use super::super::source::{Source, daily_link, level_link};
use super::board::PlayBoard;
use super::session::Session;
use crate::game::{Kind, Outcome, Say, lesson_for, level_to_resume};
use crate::link::play::Mode;
use crate::link::{Day, Link};
use crate::saved::progress::{Progress, puzzle_key};
use crate::text::play::{self as words, said};
use crate::text::t;
use crate::web::parts::widgets::{
    act, button, group, icon, icon_button, labelled_button, paragraph, rich, stars,
};
use crate::web::platform::browser::{copy_text, prefers_reduced_motion, today};
use crate::web::platform::{address, nav};

/// The tour takes `--tour` of play.css to draw, and then rests until this many milliseconds are over.
const TOUR_TIME: u32 = 2100;
/// A loop of fewer cells says more where it lies.
const LEAST_RING: usize = 3;

#[derive(PartialEq)]
pub struct Result {
    outcome: Outcome,
    kind: Kind,
    seconds: u32,
    hints: usize,
    /// Days in a row, if this is a puzzle of the day that counts.
    streak: Option<usize>,
    counts: bool,
    /// What cost a star, besides the hints.
    loss: Option<Say>,
    is_fresh: bool,
    /// Somewhere else to go, from a board of the day or the lesson that leads up to one.
    aside: Option<(String, Link)>,
}

impl Result {
    pub fn of(session: &Session, outcome: Outcome, progress: &Progress) -> Self {
        let Session { source, round, game, is_fresh, .. } = session;
        let (kind, counts) = (game.rules.kind, session.counts());
        let ends_lesson = source.number() == lesson_for(Kind::Fill).last().copied();
        let aside = match level_to_resume(|level| progress.of_level(level) > 0) {
            _ if source.link.lock => None,
            Some(level) if source.day.is_some() => {
                Some((t!("play-continue", level = words::level_name(level)), level_link(level)))
            }
            _ if source.day.is_some() => source.next.clone(),
            _ => (ends_lesson && progress.stars(&puzzle_key(today())) == 0)
                .then(|| (t!("play-daily"), daily_link(Mode::Fill, Day::Today))),
        };
        Self {
            outcome: Outcome { stars: round.stars.unwrap_or(outcome.stars), ..outcome },
            streak: source
                .day
                .filter(|_| counts && kind == Kind::Fill)
                .map(|day| progress.streak(day)),
            seconds: round.seconds,
            hints: game.hints(),
            loss: game.ceiling().map(|ceiling| ceiling.1).filter(|_| game.hints() == 0),
            is_fresh: *is_fresh,
            kind,
            counts,
            aside,
        }
    }

    /// As in 4:12.
    fn time(&self) -> String {
        format!("{}:{:02}", self.seconds / 60, self.seconds % 60)
    }

    /// To pass on. It has no number or place from the board.
    fn text(&self, source: &Source, day: Day) -> String {
        let earned = usize::from(self.outcome.stars);
        let stars = "★".repeat(earned) + &"☆".repeat(3 - earned);
        let mut lines = vec![format!("{} · {}", words::title(self.kind), source.subtitle)];
        lines.push(t!("play-result", stars = stars, time = self.time(), count = self.hints));
        lines.extend(
            self.streak.filter(|&days| days > 1).map(|days| t!("play-streak", count = days)),
        );
        lines.push(format!(
            "{}{}",
            address::base(),
            daily_link(source.link.mode.unwrap_or(Mode::Fill), day)
        ));
        lines.join("\n")
    }
}

#[derive(PartialEq, Properties)]
pub struct FinishProps {
    pub result: Result,
    pub source: Rc<Source>,
    pub next: Option<Onward>,
    pub again: Callback<()>,
}

#[component]
pub fn Finish(FinishProps { result, source, next, again }: &FinishProps) -> Html {
    let Outcome { picture, title, moral, .. } = &result.outcome;
    let has_ring = picture.path.len() > LEAST_RING && picture.path.first() == picture.path.last();
    let is_drawn_first = result.is_fresh && !prefers_reduced_motion();
    // `None` until the tour is drawn, or the player has chosen.
    let choice = use_state_eq(|| (!is_drawn_first).then_some(true));
    let open = choice.setter();
    use_effect_with(choice.is_none(), move |&is_drawing| {
        let timer = is_drawing.then(|| Timeout::new(TOUR_TIME, move || open.set(Some(true))));
        move || drop(timer)
    });
    let ring = has_ring && *choice == Some(true);
    let (face, label) = match ring {
        true => (icon!("grid-3x3"), t!("play-see-board")),
        false => (icon!("circle-dashed"), t!("play-see-ring")),
    };
    let turn = has_ring.then(|| icon_button(face, label, act(move || choice.set(Some(!ring)))));

    let figure = |name: String, value: String| html! { <div><dt>{name}</dt><dd>{value}</dd></div> };
    let mut figures = vec![
        figure(t!("play-time"), result.time()),
        figure(t!("play-hints"), result.hints.to_string()),
    ];
    figures.extend(result.streak.map(|days| figure(t!("play-days"), days.to_string())));
    let moral = if result.counts { said(moral) } else { t!("play-other-day") };
    html! {
        <div class={classes!("round-body", "finish", "touring", result.is_fresh.then_some("fresh"))} data-testid="finish">
            <div class="sentence" id="finish-words">
                {stars(result.outcome.stars)}
                if let Some(loss) = &result.loss { <p>{said(loss)}</p> }
                <h2>{said(title)}</h2>
                <p>{rich(&moral)}</p>
            </div>
            <PlayBoard picture={picture.clone()} label={said(title)} bare={result.kind != Kind::Trap} {ring} />
            <div class="dock">
                <div class="figures-row"><dl>{for figures}</dl>{turn.unwrap_or_default()}</div>
                <div class="ways-on" role="group" aria-labelledby="finish-words">{for ways_on(result, source, next, again)}</div>
            </div>
        </div>
    }
}

/// The first is the strong one.
fn ways_on(
    result: &Result,
    source: &Source,
    next: &Option<Onward>,
    again: &Callback<()>,
) -> Vec<Html> {
    let go =
        |(label, link): (String, Link)| (label, Callback::from(move |()| nav::go(link.clone())));
    // A puzzle that is solved has nothing left to find, and a day's first result stands.
    let again = match source.number() {
        Some(_) if result.kind != Kind::Follow => Some((t!("play-new-board"), again.clone())),
        None if result.kind == Kind::Fill || source.day.is_some() => None,
        _ => Some((t!("play-again"), again.clone())),
    };
    let onward = next.clone().or(source.next.clone().filter(|_| source.day.is_none()).map(go));
    let share = source.day.map(|day| html! { <Share text={result.text(source, Day::On(day))} /> });
    let mut buttons: Vec<Html> = share.into_iter().collect();
    for (label, action) in onward.into_iter().chain(result.aside.clone().map(go).or(again)) {
        let class = if buttons.is_empty() { "primary" } else { "soft" };
        buttons.push(button(label, class, action.reform(|_| ())));
    }
    buttons
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    text: AttrValue,
}

/// Copies the result or, where the clipboard will not take it, shows it.
#[component]
fn Share(ShareProps { text }: &ShareProps) -> Html {
    let is_taken = use_state_eq(|| None);
    let (report, copied) = (is_taken.setter(), text.clone());
    let copy = act(move || {
        let (report, promise) = (report.clone(), copy_text(&copied));
        spawn_local(async move {
            report.set(Some(JsFuture::from(promise).await.is_ok_and(|answer| answer.is_truthy())))
        });
    });
    let (face, label) = match *is_taken {
        Some(true) => (icon!("check"), t!("play-copied")),
        _ => (icon!("share-2"), t!("play-share")),
    };
    let refused = (*is_taken == Some(false)).then(|| paragraph("to-copy", text.clone()));
    group(
        "share-result",
        [labelled_button(face, label, "primary", copy), refused.unwrap_or_default()],
    )
}
