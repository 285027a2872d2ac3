//! What `linear` and `census` share: threads, shards, lists and the progress bar.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::time::Duration;

use clap::Args;
use indicatif::{HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use super::driver::{Driver, Print};
use super::{Threads, lines, summary};
use crate::cli::{Failure, note};
use crate::core::search::{Runner, Search, Tally};
use crate::export::search::Outcome;
use crate::export::search::shard::Shard;
use crate::export::table::Row;

/// A search with fewer units is over in seconds, and is not worth timing first.
const UNITS_WORTH_TIMING: u64 = 4096;
const LONG_RUN: Duration = Duration::from_secs(10);

#[derive(Args)]
pub struct Options {
    /// Write the pairs instead of their number: CSV, or with --json one object a line
    #[arg(long)]
    list: bool,
    #[command(flatten)]
    threads: Threads,
    /// Do part I of N only, and write a file for `oca merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Write JSON
    #[arg(long)]
    json: bool,
}

impl Options {
    pub(super) fn line(&self, row: &Row, nonlinearity: Option<u32>) -> String {
        if self.json {
            return lines::json(row, nonlinearity);
        }
        lines::csv(row, nonlinearity.map(|value| value.to_string()).as_deref())
    }

    pub(super) fn run<S: Search<Tally: Send> + Clone + Sync>(
        &self,
        search: &S,
        runner: &(dyn Fn() -> Box<dyn Runner<S>> + Sync),
        (print, extra_column): (Print<S>, Option<&str>),
        outcome: fn(S, S::Tally) -> Outcome,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let threads = self.threads.count();
        let driver = Driver { threads, runner, print: self.list.then_some(print) };
        let shard = self.shard.unwrap_or(Shard::WHOLE);
        let work = search.work() / shard.count();
        if search.units() / shard.count() >= UNITS_WORTH_TIMING {
            announce(&driver, search, work);
        }
        if self.list && !self.json {
            out.write_all(lines::csv_header(extra_column).as_bytes())?;
        }
        let bar = progress_bar(Some(work), "{wide_bar} {percent}%, {eta} left", self.list);
        let mut tally = S::Tally::default();
        driver.run(shard.units(search.units()), |chunk| {
            tally.add(&chunk.tally);
            bar.set_position(tally.covered());
            out.write_all(chunk.lines.as_bytes())?;
            out.flush()?;
            Ok(ControlFlow::Continue(()))
        })?;
        drop(bar);
        let outcome = outcome(search.clone(), tally);
        match self.shard {
            _ if self.list => {}
            Some(shard) => writeln!(out, "{}", shard.to_json(&outcome))?,
            None => summary::write(&outcome, self.json, out)?,
        }
        Ok(())
    }
}

fn announce<S: Search<Tally: Send>>(driver: &Driver<S>, search: &S, work: u64) {
    let time = driver.estimate(search, work);
    if time >= LONG_RUN {
        let time = HumanDuration(time);
        note(&format!("This will take about {time}. --shard I/N spreads it over machines."));
    }
}

/// A bar on standard error if that is a terminal, unless `streaming` lines would run through it.
pub fn progress_bar(length: Option<u64>, template: &str, streaming: bool) -> ProgressBar {
    if streaming && io::stdout().is_terminal() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template(template).expect("the templates are constants");
    let bar = length.map_or_else(ProgressBar::no_length, ProgressBar::new);
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
