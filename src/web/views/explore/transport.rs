//! The controls that step, play and seek the path.

use std::rc::Rc;

use yew::prelude::*;

use super::motion::seek;
use crate::core::dynamics::{Cell, Orbit, Pair};
use crate::link::explore::{ExploreLink, Speed};
use crate::link::{Entered, Value};
use crate::text::t;
use crate::web::parts::widgets::{Menu, TextBox, icon, select, typed, wrapping};
use crate::web::platform::nav;

const RATES: [u32; 5] = [1, 3, 10, 60, 1000];
const USUAL_SPEED: Speed = Speed::JumpsPerSecond(1);
const SLIDER_STEPS: u128 = 100_000;

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub link: Rc<ExploreLink>,
    pub pair: Pair,
    pub start: Cell,
    /// The step, and the cell there.
    pub reading: (u128, Cell),
    pub hurried: bool,
    pub orbit: Option<Rc<Orbit>>,
    /// Pauses, and moves by −1, 0 or 1.
    pub nudge: Callback<i8>,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { ref link, ref pair, start, reading: (step, cell), .. } = *props;
    let orbit = props.orbit.as_deref();
    let nudge = |by: i8| Some(props.nudge.reform(move |_| by));
    let play = match link.autoplay {
        true => control("play", icon!("pause"), t!("explore-pause"), nudge(0)),
        false => {
            let run = nav::setter(|link: &mut ExploreLink| link.autoplay = true);
            control("play", icon!("play"), t!("explore-play"), Some(run))
        }
    };
    // Going back from the start, the timeline and a far step would each tell the period.
    let may_tell = !link.hides_answer();
    let can_go_back = step > 0 || (may_tell && orbit.is_some_and(|orbit| orbit.tail == 0));
    let length = orbit.map_or(1, Orbit::length);
    let notch = length.div_ceil(SLIDER_STEPS);
    let scrub = typed(move |text| {
        seek(text.parse::<u128>().unwrap_or(0).saturating_mul(notch).min(length))
    });
    let progress = progress(step, orbit.filter(|_| may_tell || step >= length));
    let ((row, column), (f, g)) = (cell.numbers(), pair.jump(cell).numbers());
    let (row, column, label) = (row.to_string(), column.to_string(), format!("{f}, {g}"));
    html! {
        <div class="transport">
            {control("back", icon!("skip-back"), t!("explore-back"), nudge(-1).filter(|_| can_go_back))}
            {play}
            {control("step", icon!("skip-forward"), t!("explore-step"), nudge(1))}
            if may_tell {
                <input type="range" aria-label={t!("explore-timeline")} aria-valuetext={progress.clone()} min="0"
                    max={length.div_ceil(notch).to_string()} value={step.div_ceil(notch).to_string()} disabled={orbit.is_none()} oninput={scrub} />
            }
            <p class="where" aria-live={if props.hurried { "off" } else { "polite" }}>
                <b>{wrapping(&progress)}</b>
                <span data-testid="position" data-value={cell.to_string()}>
                    {t!("explore-cell", row = row, column = column, label = label)}
                </span>
            </p>
            {path_menu(link, start)}
        </div>
    }
}

fn control(
    hook: &'static str,
    icon: Html,
    label: String,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let class = if hook == "play" { "icon primary" } else { "icon quiet" };
    html! {
        <button type="button" {class} data-testid={hook} title={label.clone()} disabled={onclick.is_none()} {onclick}>
            {icon}<span class="unseen">{label}</span>
        </button>
    }
}

/// Without the orbit, it tells nothing of the path's length.
fn progress(step: u128, orbit: Option<&Orbit>) -> String {
    match orbit {
        None if step == 0 => t!("explore-at-start"),
        None => t!("explore-jump", step = step),
        Some(orbit) if step == 0 && orbit.tail == 0 => {
            t!("explore-at-start-of", period = orbit.period)
        }
        Some(orbit) if step < orbit.length() => {
            t!("explore-jump-of", step = step, length = orbit.length())
        }
        Some(orbit) if orbit.tail == 0 => t!("explore-home", count = step),
        Some(orbit) => t!("explore-caught", period = orbit.period),
    }
}

fn path_menu(link: &ExploreLink, start: Cell) -> Html {
    let name = |speed| match speed {
        Speed::JumpsPerSecond(rate) => t!("explore-rate", rate = rate),
        Speed::Fastest => t!("explore-fastest"),
    };
    let speed = link.speed.unwrap_or(USUAL_SPEED);
    let mut speeds = RATES.map(Speed::JumpsPerSecond).to_vec();
    speeds.push(Speed::Fastest);
    speeds.extend(Some(speed).filter(|speed| !speeds.contains(speed)));
    let speeds = speeds.into_iter().map(|speed| (speed.print(), name(speed))).collect();
    let set_speed = |speed: String| {
        nav::edit(|link: &mut ExploreLink| {
            link.speed = Speed::read(&speed).filter(|&speed| speed != USUAL_SPEED)
        })
    };
    let set_start = Callback::from(|text: String| {
        nav::edit(|link: &mut ExploreLink| {
            (link.start, link.jumps) = (Some(Entered::new(text)), None)
        })
    });
    let typed_start = link.start.as_ref().filter(|_| !link.starts_on_longest());
    html! {
        <Menu label={name(speed)} class="up form-menu" hook="path-menu">
            {select(t!("explore-speed"), speeds, speed.print(), set_speed)}
            <TextBox label={t!("explore-start")} value={typed_start.map_or(start.to_string(), Value::print)} enter={set_start} />
            if !link.hides_answer() {
                <TextBox label={t!("explore-go-to")} value={link.jumps.as_ref().map_or("0".into(), Value::print)} enter={|step: String| seek(step)} />
            }
        </Menu>
    }
}
