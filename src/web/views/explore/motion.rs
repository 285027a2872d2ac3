//! The path in motion. Paused, its step is the link's `t`.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Jumper, Orbit, Pair, Playback};
use crate::draw::board::Visited;
use crate::jobs::orbit::Trace;
use crate::link::Entered;
use crate::link::explore::{ExploreLink, Jumps, Speed};
use crate::link::message::Notice;
use crate::web::platform::browser::now;
use crate::web::platform::hooks::{use_job, use_next_frame};
use crate::web::platform::{embed, nav};

/// At the top speed a whole cycle takes this many seconds, if it can.
const FASTEST_LAP: f64 = 4.0;
/// The most jumps in one frame on a drawn board, each of whose visited cells has to be marked. On a
/// slow processor the path then slows down, and not the frames.
const MOST_IN_A_FRAME: u128 = 1 << 13;
/// Above this many jumps a second, they are not animated one by one.
const HURRIED: f64 = 3.0;
/// Above this many, the position's text does not follow them one by one either.
const BLURRED: f64 = 10.0;
/// The milliseconds between changes of that text then, and in a hurry of the jump that is spelled
/// out. Neither could be read any faster, and laying them out costs more than the board does.
const TEXT_INTERVAL: f64 = 250.0;
const STRIP_INTERVAL: f64 = 2000.0;

#[derive(Clone, PartialEq)]
pub struct Motion {
    pub start: Cell,
    pub step: u128,
    /// A recent step and its cell, which change slowly enough for text.
    pub reading: (u128, Cell),
    /// A recent cell, which changes slowly enough to spell out its jump.
    pub calm_cell: Cell,
    pub trail: Vec<Cell>,
    pub visited: Visited,
    pub hurried: bool,
    pub orbit: Option<Rc<Orbit>>,
    /// Pauses, and moves by −1, 0 or 1.
    pub nudge: Callback<i8>,
    pub fault: Option<String>,
}

struct Clock {
    pair: Pair,
    start: Cell,
    playback: Playback,
    /// The link's `t` that `step` last followed.
    followed: Option<Entered<Jumps>>,
    step: u128,
    /// While playing: the time of the last frame, and the part of a jump left over from it.
    last_frame: Option<(f64, f64)>,
    /// Each with the time at which it was taken.
    reading: ((u128, Cell), f64),
    calm: (Cell, f64),
}

#[hook]
pub fn use_motion(
    link: &ExploreLink,
    pair: Option<&Pair>,
    jumper: Option<&Rc<Jumper>>,
    start: Cell,
    is_current: bool,
) -> Option<Motion> {
    let (orbit, tracing) = use_job(pair.map(|pair| Trace(pair.clone(), start)));
    let shared = use_mut_ref(|| None::<Clock>);
    let playing = link.autoplay && orbit.is_some();
    let speed = speed(link, orbit.as_deref());
    let hurried = playing && speed > HURRIED;
    let handle = shared.clone();
    let nudge = use_callback(orbit.clone(), move |by, orbit| nudge(&handle, orbit.as_deref(), by));
    let asked = asked_step(link, orbit.as_deref());

    let (mut lagging, mut place) = (false, None);
    let motion = pair.map(|pair| {
        let mut slot = shared.borrow_mut();
        slot.take_if(|clock| clock.pair != *pair || clock.start != start);
        let clock = slot.get_or_insert_with(|| Clock::new(pair, jumper.cloned(), start));
        let t = link.jumps.clone();
        if clock.last_frame.is_none() || clock.followed != t || !playing {
            (clock.step, clock.followed, clock.last_frame) = (asked.clone().unwrap_or(0), t, None);
        }
        if let Some(orbit) = orbit.as_deref().filter(|_| playing) {
            clock.tick(speed, if jumper.is_some() { MOST_IN_A_FRAME } else { u128::MAX }, orbit);
        }
        let is_text_due = !hurried || speed <= BLURRED || now() >= clock.reading.1 + TEXT_INTERVAL;
        // Without a board, only the text needs the cell, which is slow to find.
        if is_text_due || jumper.is_some() {
            lagging = !clock.playback.seek(clock.step, orbit.as_deref());
        }
        let reached = *place.insert((clock.playback.step(), clock.playback.cell()));
        if is_text_due {
            clock.reading = (reached, now());
        }
        if !hurried || now() >= clock.calm.1 + STRIP_INTERVAL {
            clock.calm = (reached.1, now());
        }
        let (cells, edition) = clock.playback.visited();
        Motion {
            start,
            step: if hurried { clock.step } else { reached.0 },
            reading: clock.reading.0,
            calm_cell: clock.calm.0,
            trail: clock.playback.trail().to_vec(),
            visited: Visited { cells, edition },
            hurried,
            orbit: orbit.clone(),
            nudge,
            fault: asked.clone().err().or(tracing.failure()),
        }
    });
    use_next_frame(playing || lagging);
    use_effect_with(place, |place| {
        if let Some((step @ 1.., cell)) = *place {
            embed::tell(Notice::Jump { cell, step });
        }
    });
    embed::use_transport(
        motion
            .as_ref()
            .filter(|_| is_current && orbit.is_some())
            .map(|motion| motion.nudge.clone()),
    );
    motion
}

impl Clock {
    fn new(pair: &Pair, jumper: Option<Rc<Jumper>>, start: Cell) -> Self {
        let playback = Playback::new(pair, jumper, start);
        Self {
            pair: pair.clone(),
            start,
            playback,
            followed: None,
            step: 0,
            last_frame: None,
            reading: ((0, start), 0.0),
            calm: (start, 0.0),
        }
    }

    fn tick(&mut self, speed: f64, most: u128, orbit: &Orbit) {
        // The first jump comes early, so that pressing Play visibly does something.
        let (then, left_over) = self.last_frame.unwrap_or((now(), 0.4));
        // A hidden tab gets no frames, and should not make them all up afterwards.
        let due = left_over + (now() - then).clamp(0.0, 250.0) / 1000.0 * speed;
        self.last_frame = Some((now(), due.fract()));
        self.step = advanced(self.step, most.min(due as u128), orbit);
    }
}

/// Steps run to the orbit's length, where the path has closed, and then go round again.
fn advanced(step: u128, by: u128, orbit: &Orbit) -> u128 {
    match by.checked_sub(orbit.length().saturating_sub(step)) {
        None | Some(0) => step + by,
        Some(beyond) => orbit.tail + (beyond - 1) % orbit.period + 1,
    }
}

fn nudge(clock: &RefCell<Option<Clock>>, orbit: Option<&Orbit>, by: i8) {
    let Some(step) = clock.borrow().as_ref().map(|clock| clock.step) else { return };
    let step = match (by, orbit) {
        (1, Some(orbit)) => advanced(step, 1, orbit),
        (-1, Some(orbit)) if step == 0 && orbit.tail == 0 => orbit.period - 1,
        _ => step.saturating_add_signed(by.into()),
    };
    if let Some(clock) = &mut *clock.borrow_mut() {
        clock.step = step;
    }
    seek(step);
}

pub fn seek(step: impl std::fmt::Display) {
    nav::edit(|link: &mut ExploreLink| {
        (link.jumps, link.autoplay) = (Some(Entered::new(step)), false)
    });
}

fn speed(link: &ExploreLink, orbit: Option<&Orbit>) -> f64 {
    match link.speed {
        Some(Speed::Fastest) => {
            let lapping = orbit.map_or(0.0, |orbit| orbit.length() as f64) / FASTEST_LAP;
            lapping.max(60.0)
        }
        Some(Speed::JumpsPerSecond(rate)) => rate.into(),
        None => 1.0,
    }
}

fn asked_step(link: &ExploreLink, orbit: Option<&Orbit>) -> Result<u128, String> {
    let jumps = link.jumps.as_ref().map(Entered::value).transpose();
    let step = jumps.map_err(|error| error.to_string())?.map(|jumps| jumps.0).unwrap_or_default();
    match (u128::try_from(&step), orbit) {
        (Ok(step), Some(orbit)) if step <= orbit.length() => Ok(step),
        (_, Some(orbit)) => orbit.reduce_signed(&step).map_err(|error| error.to_string()),
        (step, None) => Ok(step.unwrap_or(0)),
    }
}
