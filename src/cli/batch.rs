//! `oca batch`: a report for every pair in a file.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};

use indicatif::ProgressBar;
use serde_json::json;

use super::reading::Settings;
use super::{Failure, note, progress_bar};
use crate::core::dynamics::{Pair, Report, Sbox};
use crate::export::csv;
use crate::export::report;
use crate::export::table::{COLUMNS, Row, SBOX_COLUMNS, VERSION_COLUMN, sbox_cells};
use crate::import::wording::{NO_PAIRS, bad_lines};
use crate::import::{Account, Entry, FILE_LIMIT, LISTED, Reader, SLICE};
use crate::text::words::{VERSION, counted};

/// How far the threads may run ahead of the oldest group that is not yet written.
const GROUPS_PER_THREAD: usize = 4;
/// The progress bar's length.
const STEPS: f64 = 1e6;

#[derive(clap::Args)]
pub struct Batch {
    /// One pair a line, or Latin squares; - is standard input
    file: PathBuf,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    output: Output,
    /// List the lines that were skipped, such as titles and comments, on standard error
    #[arg(long)]
    skipped: bool,
}

#[derive(Clone, Copy, clap::Args)]
struct Output {
    /// Print one JSON report a line, not CSV
    #[arg(long)]
    json: bool,
    /// Add the S-box figures of binary pairs to the CSV
    #[arg(long)]
    sbox: bool,
    /// With --json, write each bad line's error in its place among the reports
    #[arg(long, requires = "json")]
    errors: bool,
}

/// A few milliseconds' worth of pairs, or one larger pair, that a thread is analysing.
struct Group {
    lines: Receiver<String>,
    /// How much of the file is done once these are written.
    progress: f64,
}

impl Batch {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let bytes = self.bytes().map_err(|error| {
            Failure::Input(format!(
                "Cannot read {}: {error}. Check the file's name.",
                self.file.display()
            ))
        })?;
        let mut reader = Reader::new(&bytes, self.settings.text("", ""))?;
        drop(bytes);
        if !self.output.json {
            out.write_all(self.output.header().as_bytes())?;
        }
        self.write_results(&mut reader, out)?;
        self.conclude(reader.account())
    }

    /// Stops just past the limit, so that an endless input is refused too.
    fn bytes(&self) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = if self.file.as_os_str() == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(&self.file)?)
        };
        let mut bytes = Vec::new();
        source.take(FILE_LIMIT as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Analyses groups side by side, and writes each as soon as those before it are written.
    fn write_results(&self, reader: &mut Reader, out: &mut dyn Write) -> io::Result<()> {
        let bar = progress_bar(STEPS as u64);
        let (mut groups, mut is_read) = (VecDeque::<Group>::new(), false);
        while !is_read || !groups.is_empty() {
            let has_room =
                !is_read && groups.len() < GROUPS_PER_THREAD * rayon::current_num_threads();
            let finished = match groups.front() {
                Some(oldest) if has_room => oldest.lines.try_recv().ok(),
                Some(oldest) => Some(oldest.lines.recv().map_err(io::Error::other)?),
                None => None,
            };
            if let Some(lines) = finished {
                let mut write = || out.write_all(lines.as_bytes()).and_then(|()| out.flush());
                // On a terminal, the results would run through the bar.
                if io::stdout().is_terminal() { bar.suspend(write) } else { write() }?;
                let progress = groups.pop_front().map_or(1.0, |group| group.progress);
                bar.set_position((progress * STEPS) as u64);
                continue;
            }
            let mut pairs = Vec::new();
            is_read = self.read_group(reader, &mut pairs, &bar);
            let ((sender, lines), output) = (mpsc::channel(), self.output);
            groups.push_back(Group { lines, progress: reader.progress() });
            rayon::spawn_fifo(move || {
                let lines = pairs.iter().map(|(line, pair)| output.describe(*line, pair));
                // The receiver is gone only once writing has failed.
                let _ = sender.send(lines.collect());
            });
        }
        Ok(())
    }

    /// Gathers a group's pairs, and reports the other lines on the way. True at the end of the list.
    fn read_group(
        &self,
        reader: &mut Reader,
        pairs: &mut Vec<(u32, Result<Pair, String>)>,
        bar: &ProgressBar,
    ) -> bool {
        let say = |text: String| bar.suspend(|| note(&text));
        let mut cost = 0;
        while cost < SLICE {
            let Some((line, entry)) = reader.next() else { return true };
            cost += entry.cost();
            match entry {
                Entry::Pair(pair) => {
                    cost += self.output.cost(&pair);
                    pairs.push((line, Ok(pair)));
                }
                Entry::Bad(fault) if self.output.errors => pairs.push((line, Err(fault))),
                Entry::Bad(fault) if reader.account().bad <= LISTED => {
                    say(format!("line {line}: {fault}"))
                }
                Entry::Skipped(reason, text) if self.skipped => {
                    say(format!("skipped line {line} ({reason}): {text}"));
                }
                Entry::Note(text) => say(format!("note: line {line}: {text}")),
                Entry::Bad(_) | Entry::Skipped(..) => {}
            }
        }
        false
    }

    fn conclude(&self, account: Account) -> Result<(), Failure> {
        if account.has_skipped_content && !self.skipped {
            let skipped = counted(account.skipped, "line");
            note(&format!("note: skipped {skipped} with no pair. Add --skipped to see which."));
        }
        match account {
            Account { pairs: 0, bad: 0, .. } => Err(Failure::Input(NO_PAIRS.into())),
            Account { bad: 0, .. } => Ok(()),
            Account { pairs, bad, stopped_at, .. } => Err(Failure::Input(format!(
                "Read {}, and left out {}",
                counted(pairs, "pair"),
                bad_lines(bad, LISTED, stopped_at)
            ))),
        }
    }
}

impl Output {
    fn header(self) -> String {
        let optional = if self.sbox { &SBOX_COLUMNS[..] } else { &[] };
        csv::line(&[&COLUMNS[..], &["cycle_sum", VERSION_COLUMN], optional].concat())
    }

    fn describe(self, line: u32, pair: &Result<Pair, String>) -> String {
        let report = match pair {
            Ok(pair) => Report::of(pair),
            Err(error) => {
                return format!(
                    "{}\n",
                    json!({"format": report::FORMAT, "line": line, "error": error})
                );
            }
        };
        if self.json {
            return report::json(&report) + "\n";
        }
        let mut cells = Row::of(line, &report).cells().to_vec();
        cells
            .extend([report.cycles().map(ToString::to_string).unwrap_or_default(), VERSION.into()]);
        if self.sbox {
            cells.extend(sbox_cells(Sbox::of(&report.pair)));
        }
        csv::line(&cells)
    }

    /// What the S-box figures add to a pair's cost.
    fn cost(self, pair: &Pair) -> u128 {
        let has_figures = (self.json || self.sbox) && Sbox::applies_to(pair);
        if has_figures { pair.last_state() * pair.side() } else { 0 }
    }
}
