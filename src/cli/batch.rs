//! `oca batch`: a report for every pair in a file.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use rayon::prelude::*;

use super::reading::Settings;
use super::{Failure, note};
use crate::core::dynamics::{Pair, Report};
use crate::export::csv;
use crate::export::report;
use crate::export::table::{COLUMNS, Row};
use crate::import::{Entry, FILE_LIMIT, Reader};
use crate::text::words::counted;

/// Pairs analysed side by side before their lines are written in order.
const GROUP: usize = 2048;

#[derive(clap::Args)]
pub struct Batch {
    /// One pair a line; - is standard input
    file: PathBuf,
    #[command(flatten)]
    settings: Settings,
    /// Print one JSON report a line, not CSV
    #[arg(long)]
    json: bool,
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
        if !self.json {
            out.write_all(csv::line(&[&COLUMNS[..], &["cycle_sum"]].concat()).as_bytes())?;
        }
        let (mut good, mut bad) = (0, 0);
        loop {
            let group: Vec<Entry> = reader.by_ref().take(GROUP).collect();
            if group.is_empty() {
                break;
            }
            let describe =
                |(line, pair): Entry| (line, pair.map(|pair| self.describe(line, &pair)));
            for (line, outcome) in group.into_par_iter().map(describe).collect::<Vec<_>>() {
                match outcome {
                    Ok(text) => (good += 1, out.write_all(text.as_bytes())?),
                    Err(fault) => (bad += 1, note(&format!("line {line}: {fault}"))),
                };
            }
        }
        match (good, bad) {
            (0, 0) => Err(Failure::Input(
                "The file holds no pairs. Write one a line, as in: 150 90".into(),
            )),
            (_, 0) => Ok(()),
            _ => Err(Failure::Input(format!(
                "Read {}, and left out {}.",
                counted(good, "pair"),
                counted(bad, "bad line")
            ))),
        }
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

    fn describe(&self, line: u32, pair: &Pair) -> String {
        let report = Report::of(pair);
        if self.json {
            return report::json(&report) + "\n";
        }
        let sum = report.cycles().map(ToString::to_string).unwrap_or_default();
        csv::line(&[&Row::of(line, &report).cells()[..], &[sum]].concat())
    }
}
