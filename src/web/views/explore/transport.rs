//! The controls that step, play and seek the path.

use std::rc::Rc;

use yew::prelude::*;

use super::motion::seek;
use crate::core::dynamics::{Cell, Orbit, Pair};
use crate::link::explore::{ExploreLink, Speed};
use crate::link::{Entered, Value};
use crate::text::words::{counted, grouped};
use crate::web::parts::widgets::{error, group, options, select, tagged_button, typed, wrapping};
use crate::web::platform::nav;

const SPEEDS: [(&str, &str); 6] = [
    ("1", "1 / s"),
    ("3", "3 / s"),
    ("10", "10 / s"),
    ("60", "60 / s"),
    ("1000", "1000 / s"),
    ("max", "Fastest"),
];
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
    pub fault: Option<String>,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { ref link, ref pair, start, reading: (step, cell), .. } = *props;
    let (orbit, playing) = (props.orbit.as_deref(), link.autoplay);
    let nudge = |by: i8| props.nudge.reform(move |_| by);
    let play =
        if playing { nudge(0) } else { nav::setter(|link: &mut ExploreLink| link.autoplay = true) };
    // Going back from the start, the slider and a far step would each tell the period.
    let may_tell = !link.hides_answer();
    let can_go_back = step > 0 || (may_tell && orbit.is_some_and(|orbit| orbit.tail == 0));
    let length = orbit.map_or(1, Orbit::length);
    let ((row, column), (f, g)) = (cell.numbers(), pair.jump(cell).numbers());
    let notch = length.div_ceil(SLIDER_STEPS);
    let scrub = typed(move |text| {
        seek(text.parse::<u128>().unwrap_or(0).saturating_mul(notch).min(length))
    });
    let progress = match orbit {
        None => format!("Jump {}", grouped(step)),
        Some(_) if !may_tell && step == 0 => "At the start".into(),
        Some(_) if !may_tell && step < length => format!("Jump {}", grouped(step)),
        Some(orbit) if step == 0 && orbit.tail == 0 => {
            format!("At the start, with period {}", grouped(length))
        }
        Some(orbit) if step < length => {
            format!("Jump {} of {}", grouped(step), grouped(orbit.length()))
        }
        Some(orbit) if orbit.tail == 0 => format!("Home after {}", counted(step, "jump")),
        Some(orbit) => format!("Caught in a loop of {}", grouped(orbit.period)),
    };
    let choose_speed = |speed: String| {
        nav::edit(|link: &mut ExploreLink| {
            link.speed = Speed::read(&speed).filter(|&speed| speed != Speed::JumpsPerSecond(1))
        })
    };
    html! {
        <div class="transport">
            <div class="row">
                {tagged_button("Back".into(), "", Some("back"), can_go_back.then(|| nudge(-1)))}
                {tagged_button(if playing { "Pause" } else { "Play" }.into(), "primary", Some("play"), Some(play))}
                {tagged_button("Step".into(), "", Some("step"), Some(nudge(1)))}
                if may_tell {
                    <input type="range" aria-label="Jumps from the start" aria-valuetext={progress.clone()} min="0"
                        max={length.div_ceil(notch).to_string()} value={step.div_ceil(notch).to_string()} disabled={orbit.is_none()} oninput={scrub} />
                }
                {select("_Speed", options(&SPEEDS), link.speed.map_or("1".into(), |speed| speed.print()), choose_speed)}
            </div>
            <div class="row spread">
                <p class="where" aria-live={if props.hurried { "off" } else { "polite" }}>
                    <b>{wrapping(&progress)}</b>
                    <span data-testid="position" data-value={cell.to_string()}>{format!("Row {row}, column {column} reads {f}, {g}")}</span>
                </p>
                <Seek start={link.start.as_ref().map_or(start.to_string(), Value::print)} step={may_tell.then(|| link.jumps.as_ref().map_or("0", Entered::text).to_string())} />
            </div>
            if let Some(fault) = props.fault.clone() {
                {error(fault, Html::default())}
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SeekProps {
    start: String,
    /// `None` where no step may be asked for.
    step: Option<String>,
}

/// A component of its own, so that the frames of an animation leave half-typed text alone.
#[component]
fn Seek(SeekProps { start, step }: &SeekProps) -> Html {
    let field = |label: &'static str, value: &String, onchange: Callback<Event>| {
        html! { <label class="field"><span>{label}</span><input type="text" size="6" autocomplete="off" value={value.clone()} {onchange} /></label> }
    };
    let set_start = typed(|text| {
        nav::edit(|link: &mut ExploreLink| {
            (link.start, link.jumps) = (Some(Entered::new(text)), None)
        })
    });
    let step = step.as_ref().map(|step| field("Go to step", step, typed(seek)));
    group("row seek", [field("Start", start, set_start), step.unwrap_or_default()])
}
