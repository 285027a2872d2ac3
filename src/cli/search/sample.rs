//! `oca sample`.

use std::io::Write;
use std::ops::ControlFlow;

use clap::Args;

use super::driver::Driver;
use super::enumerate::progress_bar;
use super::{Threads, lines};
use crate::cli::Failure;
use crate::core::algebra::Field;
use crate::core::search::{Family, FoundPair, Hunt, Sampler, Search};
use crate::export::search::rows::{self, found_row, sample_json};
use crate::link::Seed;

#[derive(Args)]
pub struct Arguments {
    /// The diameter of the rules, up to 10 over GF(2), and up to 2^20 states over other fields
    #[arg(long)]
    d: usize,
    /// The size of the field: a prime power up to 256
    #[arg(long, default_value_t = 2)]
    q: u32,
    /// How many pairs to write
    #[arg(long, required_unless_present_any = ["until_maximal", "until_perfect"])]
    count: Option<u64>,
    /// A number or a word. The same seed gives the same pairs, here and in the page
    #[arg(long, default_value = "1")]
    seed: Seed,
    /// single-cell: g - f is one cell. outside: any other g - f, over GF(2). isotopic: a permuted
    /// linear pair, at d = 2 [default: single-cell, or isotopic at d = 2]
    #[arg(long, value_parser = family)]
    family: Option<Family>,
    /// Keep drawing until a maximal pair turns up, and write only that; with --count, that many
    #[arg(long)]
    until_maximal: bool,
    /// The same for a perfect pair, whose one cycle visits every cell; for odd q
    #[arg(long)]
    until_perfect: bool,
    #[command(flatten)]
    threads: Threads,
    /// Write one JSON report a line instead of CSV
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub(super) fn run(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let sampler = Sampler::new(Field::new(self.q)?, self.d, self.family, self.seed.number())?;
        let hunt = Hunt::of(self.until_maximal, self.until_perfect, sampler.field())?;
        let family = sampler.family();
        let print = |pair: &FoundPair, text: &mut String| match self.json {
            _ if hunt.is_some_and(|hunt| !hunt.wants(pair.class)) => {}
            true => *text += &sample_json(&rows::pair(pair.rules()), family),
            false => *text += &lines::csv(&found_row(pair), Some(family.name())),
        };
        let runner = &|| sampler.runner();
        let driver = Driver { threads: self.threads.count(), runner, print: Some(&print) };
        if !self.json {
            out.write_all(lines::csv_header(Some("family")).as_bytes())?;
        }
        let mut wanted = self.count.unwrap_or(1);
        let bar = match hunt.is_some() {
            true => progress_bar(None, "{spinner} {pos} pairs drawn in {elapsed}", false),
            false => progress_bar(Some(wanted), "{wide_bar} {pos} of {len}, {eta} left", true),
        };
        driver.run(0..sampler.units(), |chunk| {
            bar.inc(chunk.tally.pairs);
            for line in chunk.lines.lines().take(wanted.try_into().unwrap_or(usize::MAX)) {
                bar.suspend(|| writeln!(out, "{line}").and_then(|()| out.flush()))?;
                wanted -= 1;
            }
            Ok(if wanted == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })
    }
}

fn family(name: &str) -> Result<Family, &'static str> {
    Family::named(name).ok_or("choose single-cell, outside or isotopic")
}
