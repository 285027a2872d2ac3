//! Hooks for jobs, sizes and animation frames.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::request_animation_frame;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::draw::palette::{LIGHT, Theme};
use crate::jobs::{Job, Reply};
use crate::web::platform::browser::{now, window};
use crate::web::platform::pool::{self, Running};

/// The least time between two renders of a job's progress, in milliseconds.
const PROGRESS_INTERVAL: f64 = 100.0;

/// A component's one job. Starting another cancels it, so an old answer never follows a new one.
#[derive(Clone)]
pub struct Runner {
    state: Rc<RefCell<RunnerState>>,
    update: UseForceUpdateHandle,
}

#[derive(Default)]
struct RunnerState {
    running: Option<Running>,
    progress: f64,
    failure: Option<String>,
    /// For `use_job`: the job that was last asked for, and its answer.
    wanted: Option<Job>,
    reply: Option<Reply>,
}

impl Runner {
    /// Gives each reply to `receive`, except a refusal, which becomes the failure.
    pub fn run(&self, job: Job, receive: impl Fn(Reply) + 'static) {
        match job.answer_at_once() {
            Some(reply) => {
                self.cancel();
                receive(reply);
            }
            None => self.start(job, Box::new(receive)),
        }
        self.update.force_update();
    }

    pub fn cancel(&self) {
        self.state.borrow_mut().running = None;
        self.update.force_update();
    }

    /// The share done, while the job runs.
    pub fn progress(&self) -> Option<f64> {
        let state = self.state.borrow();
        state.running.as_ref().map(|_| state.progress)
    }

    pub fn failure(&self) -> Option<String> {
        self.state.borrow().failure.clone()
    }

    /// Makes `use_job` start its job again.
    pub fn retry(&self) {
        self.state.borrow_mut().wanted = None;
        self.update.force_update();
    }

    fn start(&self, job: Job, receive: Box<dyn Fn(Reply)>) {
        let (shared, update) = (Rc::downgrade(&self.state), self.update.clone());
        let next_render = std::cell::Cell::new(0.0);
        let running = pool::run(job, move |step| {
            let Some(state) = shared.upgrade() else { return };
            let (reply, done) = match step {
                Ok(step) => {
                    state.borrow_mut().progress = step.progress;
                    (step.reply, step.done)
                }
                Err(failure) => (Some(Reply::Refused(crate::core::Error::new(failure))), true),
            };
            if done {
                state.borrow_mut().running = None;
            }
            match reply {
                Some(Reply::Refused(error)) => state.borrow_mut().failure = Some(error.to_string()),
                Some(reply) => receive(reply),
                None => {}
            }
            if done || now() >= next_render.get() {
                next_render.set(now() + PROGRESS_INTERVAL);
                update.force_update();
            }
        });
        let mut state = self.state.borrow_mut();
        (state.running, state.progress, state.failure) = (Some(running), 0.0, None);
    }
}

#[hook]
pub fn use_runner() -> Runner {
    Runner { state: use_mut_ref(RunnerState::default), update: use_force_update() }
}

/// The answer to `job`, once there is one. A small job is answered in this very render.
#[hook]
pub fn use_job(job: Option<Job>) -> (Option<Reply>, Runner) {
    let runner = use_runner();
    if runner.state.borrow().wanted != job {
        let reply = job.as_ref().and_then(Job::answer_at_once);
        let pending = job.clone().filter(|_| reply.is_none());
        runner.state.replace(RunnerState { wanted: job, reply, ..RunnerState::default() });
        if let Some(job) = pending {
            let state = Rc::downgrade(&runner.state);
            runner.start(
                job,
                Box::new(move |reply| {
                    _ = state.upgrade().map(|s| s.borrow_mut().reply = Some(reply))
                }),
            );
        }
    }
    let reply = runner.state.borrow().reply.clone();
    (reply, runner)
}

/// An element's width in CSS pixels, and the device pixels in each; zeros until it is laid out.
#[hook]
pub fn use_width(node: &NodeRef) -> (f64, f64) {
    let size = use_state_eq(|| (0.0, 0.0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            Watch::new(&element.clone(), move || {
                setter.set((element.client_width().into(), window().device_pixel_ratio()))
            })
        });
        move || drop(watch)
    });
    *size
}

/// Calls back now, and whenever an element's size or the pixel ratio may have changed.
pub struct Watch {
    observer: ResizeObserver,
    _listeners: (Closure<dyn Fn()>, EventListener),
}

impl Watch {
    pub fn new(element: &Element, measure: impl Fn() + 'static) -> Option<Self> {
        measure();
        let measure: Rc<dyn Fn()> = Rc::new(measure);
        let again = measure.clone();
        let closure = Closure::new(move || measure());
        let observer = ResizeObserver::new(closure.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self {
            observer,
            _listeners: (closure, EventListener::new(&window(), "resize", move |_| again())),
        })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Renders again at the next animation frame, for as long as `wanted` holds.
#[hook]
pub fn use_next_frame(wanted: bool) {
    let update = use_force_update();
    use_effect(move || {
        let frame = wanted.then(|| request_animation_frame(move |_| update.force_update()));
        move || drop(frame)
    });
}

#[hook]
pub fn use_theme() -> Theme {
    use_context::<Theme>().unwrap_or(LIGHT)
}
