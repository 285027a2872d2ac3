//! `oca sample`.

use std::io::Write;
use std::ops::ControlFlow;

use clap::Args;

use super::driver::Driver;
use super::enumerate::progress_bar;
use super::{Threads, lines};
use crate::cli::Failure;
use crate::core::search::Search;
use crate::core::search::binary::{BinaryPair, Family, Sampler};
use crate::export::search::rows::{self, binary_row, sample_json};

#[derive(Args)]
pub struct Arguments {
    /// The diameter of the rules, up to 10
    #[arg(long)]
    d: usize,
    /// How many pairs to write
    #[arg(long, required_unless_present = "until_maximal")]
    count: Option<u64>,
    /// The same seed gives the same pairs, here and in the page
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// single-cell: f + g is one cell, drawn uniformly. outside: any other f + g, up to d = 8
    #[arg(long, default_value = "single-cell", value_parser = family)]
    family: Family,
    /// Keep drawing until a maximal pair turns up, and write only that; with --count, that many
    #[arg(long)]
    until_maximal: bool,
    #[command(flatten)]
    threads: Threads,
    /// Write one JSON report a line instead of CSV
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub(super) fn run(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let sampler = Sampler::new(self.d, self.family, self.seed)?;
        let print = |pair: &BinaryPair, text: &mut String| match self.json {
            _ if self.until_maximal && !pair.is_maximal() => {}
            true => *text += &sample_json(&rows::pair(pair.rules()), self.family),
            false => *text += &lines::csv(&binary_row(pair), Some(self.family.name())),
        };
        let runner = &|| sampler.runner();
        let driver = Driver { threads: self.threads.count(), runner, print: Some(&print) };
        if !self.json {
            out.write_all(lines::csv_header(Some("family")).as_bytes())?;
        }
        let mut wanted = self.count.unwrap_or(1);
        let bar = match self.until_maximal {
            true => progress_bar(None, "{spinner} {pos} pairs drawn in {elapsed}", false),
            false => progress_bar(Some(wanted), "{wide_bar} {pos} of {len}, {eta} left", true),
        };
        driver.run(0..sampler.units(), |task| {
            bar.inc(task.tally.pairs);
            for line in task.lines.lines().take(wanted.try_into().unwrap_or(usize::MAX)) {
                bar.suspend(|| writeln!(out, "{line}").and_then(|()| out.flush()))?;
                wanted -= 1;
            }
            Ok(if wanted == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })
    }
}

fn family(name: &str) -> Result<Family, &'static str> {
    Family::named(name).ok_or("choose single-cell or outside")
}
