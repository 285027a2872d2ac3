//! Runs the units of a search on a pool of threads, and hands back their results in order.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::time::{Duration, Instant};

use crate::cli::Failure;
use crate::core::Random;
use crate::core::search::{Runner, Search, Tally};

/// A chunk is a run of units that takes about this long.
const CHUNK_TIME: Duration = Duration::from_millis(8);
const MAX_CHUNK_UNITS: usize = 64;
/// How far the threads may run ahead of the oldest unfinished chunk. This bounds memory.
const CHUNKS_PER_THREAD: usize = 6;

/// Appends the line for one pair, or nothing to leave it out.
pub type Print<'a, S> = &'a (dyn Fn(&<S as Search>::Found, &mut String) + Sync);

pub struct Driver<'a, S: Search> {
    pub threads: usize,
    pub runner: &'a (dyn Fn() -> Box<dyn Runner<S>> + Sync),
    /// Without this, pairs are only counted.
    pub print: Option<Print<'a, S>>,
}

/// The result of a run of units.
pub struct Chunk<T> {
    pub tally: T,
    pub lines: String,
    unit_time: Duration,
}

pub fn thread_pool(threads: usize) -> Result<rayon::ThreadPool, Failure> {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(|error| {
        Failure::Input(format!("cannot start {threads} threads: {error}. Lower --threads."))
    })
}

impl<S: Search<Tally: Send>> Driver<'_, S> {
    /// Gives `consume` the results in the order of `units`, until it breaks or fails.
    pub fn run(
        &self,
        mut units: impl Iterator<Item = u64>,
        mut consume: impl FnMut(Chunk<S::Tally>) -> Result<ControlFlow<()>, Failure>,
    ) -> Result<(), Failure> {
        let pool = thread_pool(self.threads)?;
        // A runner's tables stay with one thread, and so in one core's cache.
        let runners: Vec<_> = (0..self.threads).map(|_| Mutex::new(None)).collect();
        let (runners, stopped) = (&runners, &AtomicBool::new(false));
        pool.in_place_scope_fifo(|scope| {
            let (mut pending, mut size) = (VecDeque::new(), 1);
            let outcome = loop {
                while pending.len() < CHUNKS_PER_THREAD * self.threads {
                    let chunk: Vec<_> = units.by_ref().take(size).collect();
                    if chunk.is_empty() {
                        break;
                    }
                    let (sender, receiver) = mpsc::channel();
                    pending.push_back(receiver);
                    scope.spawn_fifo(move |_| {
                        let slot = &runners[rayon::current_thread_index().unwrap_or(0)];
                        if let (false, Ok(mut slot)) =
                            (stopped.load(Ordering::Relaxed), slot.lock())
                        {
                            let runner = slot.get_or_insert_with(self.runner);
                            // The receiver is gone only once the run has stopped.
                            let _ = sender.send(self.chunk(runner.as_mut(), &chunk));
                        }
                    });
                }
                // A chunk that sends nothing has panicked, and the scope passes that on.
                let Some(Ok(chunk)) = pending.pop_front().map(|receiver| receiver.recv()) else {
                    break Ok(());
                };
                let fitting = CHUNK_TIME.div_duration_f64(chunk.unit_time) as usize;
                size = fitting.clamp(1, (2 * size).min(MAX_CHUNK_UNITS));
                match consume(chunk) {
                    Ok(ControlFlow::Continue(())) => {}
                    end => break end.map(drop),
                }
            };
            stopped.store(true, Ordering::Relaxed);
            outcome
        })
    }

    /// How long `work` would take, from a few units scattered over the search.
    pub fn estimate(&self, search: &S, work: u64) -> Duration {
        let (mut runner, mut tally) = ((self.runner)(), S::Tally::default());
        let start = Instant::now();
        let mut random = Random::new(0);
        while tally.covered() == 0 || start.elapsed() < 3 * CHUNK_TIME {
            runner.run(random.bits() % search.units(), &mut tally, None);
        }
        let threads = self.threads.min(super::cores());
        start.elapsed().mul_f64(work as f64 / tally.covered() as f64 / threads as f64)
    }

    fn chunk(&self, runner: &mut dyn Runner<S>, units: &[u64]) -> Chunk<S::Tally> {
        let (mut tally, mut lines, mut list) = (S::Tally::default(), String::new(), Vec::new());
        let start = Instant::now();
        for &unit in units {
            runner.run(unit, &mut tally, self.print.map(|_| &mut list));
            if let Some(print) = self.print {
                list.drain(..).for_each(|found| print(&found, &mut lines));
            }
        }
        Chunk { tally, lines, unit_time: start.elapsed() / units.len() as u32 }
    }
}
