//! `oca inspect`: one pair's report.

use std::io::{self, Write};

use super::Failure;
use super::reading::PairArguments;
use crate::core::dynamics::{Cell, Orbit, Report, Sbox};
use crate::export::report::json;
use crate::text::derivation::derivation;
use crate::text::words::{CONVENTION, grouped, shortened, state_count, verdict};

/// Larger Sylvester matrices would not fit a terminal.
const MATRIX_LIMIT: usize = 32;

#[derive(clap::Args)]
pub struct Inspect {
    #[command(flatten)]
    pair: PairArguments,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    /// Also give this cell's period
    #[arg(long, value_name = "ROW,COL")]
    start: Option<Cell>,
    /// Also give the cell this many jumps from the start; negative goes back
    #[arg(long, value_name = "T", requires = "start", allow_hyphen_values = true)]
    step: Option<num_bigint::BigInt>,
}

/// What `--start` and `--step` add to the report.
#[derive(serde::Serialize)]
struct Path {
    start: String,
    tail: String,
    period: String,
    step: Option<String>,
    position: Option<String>,
}

impl Inspect {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let report = Report::of(&self.pair.read()?);
        let path = self.start.map(|start| self.path(&report, start)).transpose()?;
        if !self.json {
            return Ok(write_text(&report, path, out)?);
        }
        let mut document = json(&report);
        if let Some(path) = path {
            let entry =
                format!(",\"path\":{}", serde_json::to_string(&path).map_err(io::Error::from)?);
            document.insert_str(document.len() - 1, &entry);
        }
        Ok(writeln!(out, "{document}")?)
    }

    fn path(&self, report: &Report, start: Cell) -> Result<Path, Failure> {
        let orbit = Orbit::of(&report.pair, report.pair.check_cell(start)?);
        let step = self.step.as_ref().map(|step| orbit.reduce_signed(step)).transpose()?;
        Ok(Path {
            start: start.to_string(),
            tail: orbit.tail.to_string(),
            period: orbit.period.to_string(),
            step: self.step.as_ref().map(ToString::to_string),
            position: step.map(|step| orbit.position(&report.pair, step).to_string()),
        })
    }
}

fn write_text(report: &Report, path: Option<Path>, out: &mut dyn Write) -> io::Result<()> {
    let pair = &report.pair;
    let yes = |holds: bool| if holds { "yes" } else { "no" };
    writeln!(out, "{}\n", verdict(report))?;
    let mut entry = |name: &str, value: String| writeln!(out, "{name:<15}{value}");
    entry(
        "Board",
        format!("{0} x {0}, over {1} with d = {2}", pair.side(), pair.alphabet(), pair.diameter()),
    )?;
    for (name, rule) in ["f", "g"].iter().zip(pair.rules()) {
        entry(name, format!("{} ({})", shortened(&rule.anf(), 600), rule.kind().name()))?;
        rule.code().map_or(Ok(()), |code| entry("  code", shortened(&code.to_string(), 200)))?;
    }
    entry("Latin", format!("f {}, g {}", yes(report.latin[0]), yes(report.latin[1])))?;
    entry("Orthogonal", yes(report.is_orthogonal()).into())?;
    if let Some(cycles) = report.cycles() {
        entry("Cycle sum", cycles.to_string())?;
        entry(
            "Longest cycle",
            format!("{} of {} cells", grouped(cycles.longest()), grouped(state_count(pair))),
        )?;
    }
    if let Some(Sbox { degree, nonlinearity, differential_uniformity, linear_components }) =
        Sbox::of(pair)
    {
        let figures = format!(
            "degree {degree}, nonlinearity {nonlinearity}, differential uniformity {differential_uniformity}"
        );
        entry("S-box", format!("{figures}, {linear_components} linear components"))?;
    }
    if let Some(Path { start, tail, period, step, position }) = path {
        let lead_in =
            if tail == "0" { String::new() } else { format!(", entered after {tail} jumps") };
        entry("Period", format!("{period} from {start}{lead_in}"))?;
        step.zip(position)
            .map_or(Ok(()), |(step, cell)| entry("Position", format!("{cell} at step {step}")))?;
    }
    for (step, number) in derivation(report).iter().zip(1..) {
        writeln!(out, "\n{number}. {}\n   {}", step.title, step.why)?;
        step.lines.iter().try_for_each(|line| writeln!(out, "     {line}"))?;
        if let Some(matrix) =
            pair.sylvester().filter(|m| step.shows_matrix && m.size() <= MATRIX_LIMIT)
        {
            let width = (pair.q() - 1).to_string().len() + 1;
            for row in 0..matrix.size() {
                let entries: String =
                    matrix.row(row).iter().map(|entry| format!("{entry:>width$}")).collect();
                writeln!(out, "    {entries}")?;
            }
        }
    }
    writeln!(out, "\n{CONVENTION}")
}
