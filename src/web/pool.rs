//! Runs jobs in web workers or, where those cannot start, in slices between the page's frames.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};

use super::browser::{now, start_worker, window};
use super::worker::advance_for;
use crate::jobs::{Job, Step, Task};

/// How long the page works before it yields, and how long a worker may take to start.
const PAGE_SLICE: f64 = 12.0;
const START_LIMIT: u32 = 8000;

thread_local! {
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
    static WORKERS_FAIL: Cell<bool> = const { Cell::new(false) };
}

/// A running job. Dropping it cancels the job at once.
pub struct Running(#[expect(dead_code, reason = "held for its drop")] Rc<Run>);

/// Gets each step of a job, or the reason why its worker has died.
type Listener = Box<dyn Fn(Result<Step, String>)>;

struct Run {
    listener: Listener,
    /// Kept until a worker has taken it up, in case none can.
    job: RefCell<Option<Job>>,
    worker: RefCell<Option<(Worker, [EventListener; 2])>>,
    timer: RefCell<Option<Timeout>>,
}

/// How many jobs are worth running side by side.
pub fn size() -> usize {
    if WORKERS_FAIL.get() {
        1
    } else {
        (window().navigator().hardware_concurrency() as usize).clamp(1, 32)
    }
}

/// Starts `job` on a worker of its own. The listener is never called before this returns.
pub fn run(job: Job, listener: impl Fn(Result<Step, String>) + 'static) -> Running {
    let run = Rc::new(Run {
        listener: Box::new(listener),
        job: Some(job).into(),
        worker: None.into(),
        timer: None.into(),
    });
    if WORKERS_FAIL.get() || run.start_in_worker().is_none() {
        run.start_on_page();
    }
    Running(run)
}

impl Run {
    fn start_in_worker(self: &Rc<Self>) -> Option<()> {
        let worker = IDLE.with_borrow_mut(Vec::pop).or_else(|| start_worker().ok())?;
        let bytes = Uint8Array::from(&postcard::to_allocvec(self.job.borrow().as_ref()?).ok()?[..]);
        worker.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).ok()?;
        let listen = |name, handle: fn(&Rc<Self>, &web_sys::Event)| {
            let run = Rc::downgrade(self);
            EventListener::new(&worker, name, move |event| {
                run.upgrade().iter().for_each(|run| handle(run, event))
            })
        };
        let listeners =
            [listen("message", Self::receive), listen("error", |run, _| run.fail("it stopped"))];
        self.worker.replace(Some((worker, listeners)));
        self.after(START_LIMIT, |run| run.fail("it did not start"));
        Some(())
    }

    /// A worker sends `null` as it takes up a job, then encoded steps, or a string if it fails.
    fn receive(self: &Rc<Self>, event: &web_sys::Event) {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if data.is_null() {
            self.job.take();
            self.timer.take();
            return;
        }
        let bytes = data.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec);
        match bytes.and_then(|bytes| postcard::from_bytes::<Step>(&bytes).ok()) {
            Some(step) => {
                if let Some((worker, _)) = step.done.then(|| self.worker.take()).flatten() {
                    IDLE.with_borrow_mut(|idle| idle.push(worker));
                }
                (self.listener)(Ok(step));
            }
            None => self.fail(&data.as_string().unwrap_or_else(|| "its answer was garbled".into())),
        }
    }

    fn fail(self: &Rc<Self>, reason: &str) {
        self.stop();
        if self.job.borrow().is_some() {
            self.start_on_page();
        } else {
            (self.listener)(Err(format!(
                "A background worker failed ({reason}). Try again, or reload the page."
            )));
        }
    }

    fn start_on_page(self: &Rc<Self>) {
        WORKERS_FAIL.set(true);
        self.after(0, |run| {
            if let Some(job) = run.job.take() {
                run.slice(job.start());
            }
        });
    }

    fn slice(self: &Rc<Self>, mut task: Task) {
        let deadline = now() + PAGE_SLICE;
        // The listener may cancel the job, which leaves this call as its only owner.
        while Rc::strong_count(self) > 1 {
            if now() >= deadline {
                return self.after(0, move |run| run.slice(task));
            }
            let step = advance_for(&mut task, deadline - now());
            let done = step.done;
            (self.listener)(Ok(step));
            if done {
                return;
            }
        }
    }

    fn after(self: &Rc<Self>, milliseconds: u32, then: impl FnOnce(&Rc<Self>) + 'static) {
        let run: Weak<Self> = Rc::downgrade(self);
        let timer = Timeout::new(milliseconds, move || run.upgrade().as_ref().map_or((), then));
        self.timer.replace(Some(timer));
    }

    fn stop(&self) {
        self.worker.take().into_iter().for_each(|(worker, _)| worker.terminate());
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        self.stop();
    }
}
