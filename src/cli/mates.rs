//! `oca mates`: the rules that are orthogonal to all that are given.

use std::io::{self, Write};

use rayon::prelude::*;

use super::reading::RuleArguments;
use super::search::lines;
use super::{Failure, note, progress_bar};
use crate::core::dynamics::Pair;
use crate::core::pairing::{Candidates, MateSearch, Ranking, Rules, is_self_orthogonal};
use crate::core::rule::Rule;
use crate::export::table::Row;
use crate::text::mates as words;

#[derive(clap::Args)]
pub struct Mates {
    #[command(flatten)]
    rules: RuleArguments,
    /// Try linear rules only, which reaches larger diameters
    #[arg(long)]
    linear: bool,
    /// Write each mate as g, with the first rule as f, longest cycle first
    #[arg(long)]
    list: bool,
    /// Write JSON
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Document {
    format: u32,
    q: u32,
    d: usize,
    mates: String,
    rules: &'static str,
    self_orthogonal: Vec<bool>,
    /// Whether every two of the given rules are.
    orthogonal: bool,
    longest: Option<String>,
    proved: bool,
}

impl Mates {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let given = self.rules.read()?;
        let candidates = self.candidates(&given[0])?;
        let (search, clash) = (MateSearch::new(&given, 1, &candidates), words::clash(&given));
        if let Some(clash) = clash.as_ref().filter(|_| self.list || self.json) {
            note(&format!("note: {clash}"));
        }
        if self.list {
            return self.write_list(&given[0], &search, &candidates, out);
        }
        let ranking = rank(&search, 1);
        if self.json {
            let document = Document {
                format: 1,
                q: given[0].q(),
                d: given[0].diameter(),
                mates: (ranking.count * candidates.weight()).to_string(),
                rules: if self.linear { "linear" } else { "all" },
                self_orthogonal: given.iter().map(is_self_orthogonal).collect(),
                orthogonal: clash.is_none(),
                longest: ranking.longest().map(|longest| longest.to_string()),
                proved: ranking.is_proved(),
            };
            let text = serde_json::to_string(&document).map_err(io::Error::from)?;
            return Ok(writeln!(out, "{text}")?);
        }
        let whom = match given.len() {
            1 => "f".into(),
            2 => "both f and g".into(),
            count => format!("all {count} rules"),
        };
        let lines = clash
            .into_iter()
            .chain([words::count(ranking.count, &candidates, &whom)])
            .chain(words::ranking(&ranking, &candidates, "f"))
            .chain(
                given.iter().enumerate().map(|(at, rule)| words::transpose(&words::name(at), rule)),
            );
        for line in lines {
            writeln!(out, "{line}")?;
        }
        Ok(())
    }

    fn candidates(&self, rule: &Rule) -> Result<Candidates, Failure> {
        let linear = Candidates::new(Rules::Linear, rule);
        if self.linear {
            return Ok(linear?);
        }
        let advice = if linear.is_ok() { "\nTry --linear." } else { "" };
        Candidates::new(Rules::All, rule)
            .map_err(|error| Failure::Input(format!("{error}{advice}")))
    }

    fn write_list(
        &self,
        f: &Rule,
        search: &MateSearch,
        candidates: &Candidates,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        // Only squares can have so many, and counting those is far quicker than naming them.
        let is_named = candidates.weight() > 1;
        if is_named && rank(search, 0).count > Candidates::LIMIT {
            let message = "There are more than 2^20 mates to list. Leave out --list to count them.";
            return Err(Failure::Input(message.into()));
        }
        let ranking = rank(search, Candidates::LIMIT as usize);
        if let Some(best) = words::ranking(&ranking, candidates, "f").filter(|_| is_named) {
            note(&format!(
                "note: Of mates that differ only in the names of their symbols, the best that was \
                 found is listed. {best}"
            ));
        }
        if !self.json {
            write!(out, "{}", lines::csv_header(None))?;
        }
        for (longest, g) in ranking.best {
            let row = Row::new(0, &Pair::new(f.clone(), g)?, Some(longest));
            write!(
                out,
                "{}",
                if self.json { lines::json(&row, None) } else { lines::csv(&row, None) }
            )?;
        }
        Ok(())
    }
}

/// Runs the search on every core, and keeps the best `room` mates.
fn rank(search: &MateSearch, room: usize) -> Ranking {
    let bar = progress_bar(search.units() as u64);
    let run = |unit| {
        let mut ranking = Ranking::new(room);
        search.run(unit, &mut ranking);
        bar.inc(1);
        ranking
    };
    Ranking::merged(room, (0..search.units()).into_par_iter().map(run).collect())
}
