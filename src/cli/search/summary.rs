//! A finished search as text.

use std::io::{self, Write};

use crate::core::search::{five_numbers, random_quartiles};
use crate::export::search::Outcome;
use crate::export::search::published::{Agreement, MISPRINT_NOTE};

pub fn write(outcome: &Outcome, json: bool, out: &mut dyn Write) -> io::Result<()> {
    if json {
        return writeln!(out, "{}", outcome.to_json());
    }
    writeln!(out, "{}", outcome.title())?;
    let counts = outcome.counts();
    let width = counts[0].value.to_string().len();
    let mut note = None;
    for count in &counts {
        write!(out, "  {:<18}  {:>width$}  {}", count.label, count.value, count.meaning)?;
        if let Some(published) = count.published {
            let verdict = match published.compare(count.value) {
                Agreement::Agrees => "agrees",
                Agreement::Differs => "DIFFERS",
                Agreement::Misprint => {
                    note = Some(MISPRINT_NOTE);
                    "a misprint"
                }
            };
            write!(out, " (published in {}: {}, {verdict})", published.source, published.value)?;
        }
        writeln!(out)?;
    }
    if let Outcome::Census(census, tally) = outcome
        && let Some([least, lower, median, upper, greatest]) = five_numbers(&tally.longest)
    {
        writeln!(
            out,
            "Longest cycle: least {least}, quartiles {lower}, {median}, {upper}, greatest \
             {greatest}. --json gives the histogram."
        )?;
        let states = census.states();
        let [lower, median, upper] = random_quartiles(states as usize);
        writeln!(
            out,
            "A random permutation of {states} cells has quartiles {lower}, {median}, {upper}."
        )?;
    }
    note.map_or(Ok(()), |note| writeln!(out, "{note}"))
}
