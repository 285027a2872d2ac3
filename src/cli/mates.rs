//! `oca mates`: the rules that are orthogonal to all that are given.

use std::cmp::Reverse;
use std::io::{self, Write};

use rayon::prelude::*;

use super::reading::Settings;
use super::search::lines;
use super::{Failure, note};
use crate::core::dynamics::Pair;
use crate::core::pairing::{Candidates, Judge, MateSearch, Rules, is_self_orthogonal};
use crate::core::rule::Rule;
use crate::export::table::Row;
use crate::text::mates as words;

#[derive(clap::Args)]
pub struct Mates {
    /// One rule or square, or several to find those orthogonal to them all
    #[arg(required = true, value_name = "RULE")]
    rules: Vec<String>,
    #[command(flatten)]
    settings: Settings,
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
}

impl Mates {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let given = self.settings.rules(&self.rules)?;
        let candidates = self.candidates(&given[0])?;
        let search = MateSearch::new(&given, &candidates);
        if self.list {
            if candidates.weight() > 1 {
                note(
                    "note: of mates that differ only in the names of their symbols, one is listed.",
                );
            }
            return self.write_list(&given[0], search, out);
        }
        let named = search.count() as u128;
        if self.json {
            let document = Document {
                format: 1,
                q: given[0].q(),
                d: given[0].diameter(),
                mates: (named * candidates.weight()).to_string(),
                rules: if self.linear { "linear" } else { "all" },
                self_orthogonal: given.iter().map(is_self_orthogonal).collect(),
            };
            let text = serde_json::to_string(&document).map_err(io::Error::from)?;
            return Ok(writeln!(out, "{text}")?);
        }
        let whom = match given.len() {
            1 => "f".into(),
            2 => "both f and g".into(),
            count => format!("all {count} rules"),
        };
        writeln!(out, "{}", words::count(named, &candidates, &whom))?;
        for (place, rule) in given.iter().enumerate() {
            let name = ["f", "g"].get(place).map_or(format!("rule {}", place + 1), |&n| n.into());
            writeln!(out, "{}", words::transpose(&name, rule))?;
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

    fn write_list(&self, f: &Rule, search: MateSearch, out: &mut dyn Write) -> Result<(), Failure> {
        let found: Vec<Rule> = search.take(Candidates::LIMIT as usize + 1).collect();
        if found.len() as u128 > Candidates::LIMIT {
            let message = "There are more than 2^20 mates to list. Leave out --list to count them.";
            return Err(Failure::Input(message.into()));
        }
        let judge = Judge::new(f.diameter());
        let mut mates: Vec<_> =
            found.into_par_iter().map(|g| (judge.longest_cycle(f, &g), g)).collect();
        mates.sort_by_key(|mate| Reverse(mate.0));
        if !self.json {
            write!(out, "{}", lines::csv_header(None))?;
        }
        for (longest, g) in mates {
            let row = Row::new(0, &Pair::new(f.clone(), g)?, longest);
            write!(
                out,
                "{}",
                if self.json { lines::json(&row, None) } else { lines::csv(&row, None) }
            )?;
        }
        Ok(())
    }
}
