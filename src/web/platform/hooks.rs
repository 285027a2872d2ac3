//! Hooks for jobs, sizes and animation frames.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::request_animation_frame;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::core::Error;
use crate::draw::palette::{LIGHT, Theme};
use crate::jobs::list::{Listed, Module};
use crate::web::platform::browser::{now, window};
use crate::web::platform::pool::{self, Running};

/// The least time between two renders of a job's progress, in milliseconds.
const PROGRESS_INTERVAL: f64 = 100.0;

/// A component's one piece of work: a job, or many side by side. Starting another cancels it, so an
/// old output never follows a new one.
#[derive(Clone)]
pub struct Runner {
    state: Rc<RefCell<RunnerState>>,
    update: UseForceUpdateHandle,
}

/// Starts the next job, if there is one. The job's listener knows it by the ticket.
type Dealer = Rc<dyn Fn(&Runner, u64) -> Option<Running>>;

#[derive(Default)]
struct RunnerState {
    running: Vec<(u64, Running)>,
    tickets: u64,
    dealer: Option<Dealer>,
    progress: f64,
    failure: Option<String>,
    next_render: f64,
    /// For `use_job`: the job that was last asked for, and its latest output.
    wanted: Option<Box<dyn Any>>,
    output: Option<Box<dyn Any>>,
}

impl Runner {
    /// Gives each of the job's outputs to `receive`. A refusal becomes the failure.
    pub fn run<J: Listed>(&self, job: J, receive: impl Fn(J::Output) + 'static) {
        self.start(job, Rc::new(receive));
        self.update.force_update();
    }

    /// Keeps every worker busy with the jobs that `deal` gives, and asks it again whenever one ends.
    /// The work is over when it gives none and none is running, or when one fails.
    pub fn fan_out<J: Listed>(
        &self,
        deal: impl Fn() -> Option<J> + 'static,
        receive: impl Fn(J::Output) + 'static,
    ) {
        self.begin(dealer(Box::new(deal), Rc::new(receive)));
        self.update.force_update();
    }

    pub fn cancel(&self) {
        self.stop();
        self.update.force_update();
    }

    /// Renders the component again.
    pub fn refresh(&self) {
        self.update.force_update();
    }

    /// How many jobs are running.
    pub fn workers(&self) -> usize {
        self.state.borrow().running.len()
    }

    /// The share done of the job that reported last, while any runs.
    pub fn progress(&self) -> Option<f64> {
        (self.workers() > 0).then(|| self.state.borrow().progress)
    }

    pub fn failure(&self) -> Option<String> {
        self.state.borrow().failure.clone()
    }

    /// Makes `use_job` start its job again.
    pub fn retry(&self) {
        self.state.borrow_mut().wanted = None;
        self.update.force_update();
    }

    fn start<J: Listed>(&self, job: J, receive: Rc<dyn Fn(J::Output)>) {
        // The condition is a constant, so the app does not link the code of the engine's jobs.
        if const { matches!(J::MODULE, Module::App) } && job.is_small() {
            self.reset();
            let refuse = |error: Error| self.state.borrow_mut().failure = Some(error.to_string());
            job.finish().map_or_else(refuse, &*receive);
        } else {
            let job = RefCell::new(Some(job));
            self.begin(dealer(Box::new(move || job.take()), receive));
        }
    }

    fn stop(&self) {
        let mut state = self.state.borrow_mut();
        (state.running, state.dealer) = (Vec::new(), None);
    }

    fn reset(&self) {
        self.stop();
        let mut state = self.state.borrow_mut();
        (state.progress, state.failure, state.next_render) = (0.0, None, 0.0);
    }

    fn begin(&self, dealer: Dealer) {
        self.reset();
        self.state.borrow_mut().dealer = Some(dealer);
        self.fill_workers();
    }

    fn fill_workers(&self) {
        let Some(dealer) = self.state.borrow().dealer.clone() else { return };
        while self.workers() < pool::size() {
            let ticket = self.state.borrow().tickets;
            let Some(running) = dealer(self, ticket) else { break };
            let mut state = self.state.borrow_mut();
            state.running.push((ticket, running));
            state.tickets += 1;
        }
        if self.workers() == 0 {
            self.stop();
        }
    }

    /// Takes one step of a job. `deliver` hands over its output, and may itself start other work.
    fn step(&self, ticket: u64, step: Result<(f64, bool), String>, deliver: &mut dyn FnMut()) {
        match step {
            Ok((progress, done)) => {
                self.state.borrow_mut().progress = progress;
                self.state.borrow_mut().running.retain(|job| !done || job.0 != ticket);
                deliver();
                self.fill_workers();
            }
            Err(failure) => {
                self.stop();
                self.state.borrow_mut().failure = Some(failure);
            }
        }
        if self.workers() == 0 || now() >= self.state.borrow().next_render {
            self.state.borrow_mut().next_render = now() + PROGRESS_INTERVAL;
            self.update.force_update();
        }
    }
}

fn dealer<J: Listed>(deal: Box<dyn Fn() -> Option<J>>, receive: Rc<dyn Fn(J::Output)>) -> Dealer {
    Rc::new(move |runner, ticket| {
        let (job, runner, receive) = (deal()?, runner.clone(), receive.clone());
        Some(pool::run(&job, move |mut step| {
            let mut output = step.as_mut().ok().and_then(|slice| slice.output.take());
            let step = step.map(|slice| (slice.progress, slice.done));
            runner.step(ticket, step, &mut || _ = output.take().map(&*receive));
        }))
    })
}

/// The work is cancelled when the component goes.
#[hook]
pub fn use_runner() -> Runner {
    let runner = Runner { state: use_mut_ref(RunnerState::default), update: use_force_update() };
    let _guard = use_memo((), |()| StopOnDrop(runner.clone()));
    runner
}

struct StopOnDrop(Runner);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// The latest output of `job`, once there is one. A small job is answered in this very render.
#[hook]
pub fn use_job<J>(job: Option<J>) -> (Option<J::Output>, Runner)
where
    J: Listed + Clone + PartialEq,
    J::Output: Clone,
{
    let runner = use_runner();
    let mut state = runner.state.borrow_mut();
    let is_new = state.wanted.as_ref().and_then(|wanted| wanted.downcast_ref()) != Some(&job);
    if is_new {
        state.wanted = Some(Box::new(job.clone()));
        state.output = None;
    }
    drop(state);
    match job {
        Some(job) if is_new => {
            let state = runner.state.clone();
            runner.start(job, Rc::new(move |new| state.borrow_mut().output = Some(Box::new(new))));
        }
        None if is_new => runner.reset(),
        _ => {}
    }
    let output = runner.state.borrow().output.as_ref().and_then(|any| any.downcast_ref().cloned());
    (output, runner)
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
