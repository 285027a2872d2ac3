//! `oca families`.

use std::io::{self, Write};

use clap::Args;
use rayon::prelude::*;

use super::Threads;
use super::driver::thread_pool;
use crate::cli::Failure;
use crate::core::search::{Families, FamilySearch};
use crate::export::search::families::{self, Selection, count};

#[derive(Args)]
pub struct Arguments {
    /// The diameter of the rules, up to 6
    #[arg(long)]
    d: usize,
    /// Only the families of this many rules
    #[arg(long, value_name = "K", value_parser = size)]
    size: Option<usize>,
    /// Write the families instead of their number: CSV, or with --json one object a line
    #[arg(long)]
    list: bool,
    /// With --list: write the rules whose square is orthogonal to its own transpose
    #[arg(long, requires = "list", conflicts_with = "size")]
    self_orthogonal: bool,
    /// With --list: leave out those whose rules are all linear or affine
    #[arg(long, requires = "list")]
    nonlinear: bool,
    #[command(flatten)]
    threads: Threads,
    /// Write JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub(super) fn run(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let search = FamilySearch::new(self.d)?;
        let findings = thread_pool(self.threads.count())?
            .install(|| (0..search.units()).into_par_iter().map(|unit| search.run(unit)).collect());
        let found = search.finish(findings);
        let selection = Selection {
            size: self.size,
            self_orthogonal: self.self_orthogonal,
            only_nonlinear: self.nonlinear,
        };
        match (self.list, self.json) {
            (false, false) => write_summary(&found, selection, out)?,
            (false, true) => out.write_all(families::json(&found, selection).as_bytes())?,
            (true, false) => {
                out.write_all(families::csv_header().as_bytes())?;
                for members in selection.of(&found) {
                    out.write_all(families::csv_line(self.d, members).as_bytes())?;
                }
            }
            (true, true) => {
                for members in selection.of(&found) {
                    let rules: Vec<_> = members.codes().iter().map(u64::to_string).collect();
                    writeln!(out, "{}", serde_json::json!({ "format": 1, "rules": rules }))?;
                }
            }
        }
        Ok(())
    }
}

fn write_summary(found: &Families, selection: Selection, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", families::title(found.diameter()))?;
    let mut line = |name: &str, [all, nonlinear]: [usize; 2]| {
        writeln!(out, "  {name:<21}  {all:>6}  ({nonlinear} nonlinear)")
    };
    let sizes = selection.size.map_or_else(|| found.sizes().collect(), |size| vec![size]);
    for size in sizes {
        line(&format!("Families of {size}"), count(found.of_size(size)))?;
    }
    line("Self-orthogonal rules", count(found.self_orthogonal()))?;
    match found.sizes().last() {
        Some(largest) => {
            writeln!(out, "Families are unordered, and none has over {largest} rules.")
        }
        None => writeln!(out, "No two rules of this diameter are orthogonal."),
    }
}

fn size(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&size| size >= 2).ok_or("a family has 2 rules or more")
}
