//! How long a search will take, and how far it has come.

use yew::prelude::*;

use super::session::{Entry, State};
use crate::draw::figure::compact;
use crate::jobs::search::Query;
use crate::text::words::{counted, grouped};
use crate::web::parts::widgets::{group, note};
use crate::web::platform::pool;

/// The running search's progress, or else the estimate for `wanted`; then the same as a command.
pub fn status(state: &State, wanted: Option<&Query>) -> Html {
    let mut parts = match (state.active(), wanted) {
        (Some(entry), _) => running(entry, wanted, state.workers()),
        (None, Some(query)) => vec![estimate(query)],
        (None, None) => Vec::new(),
    };
    parts.extend(wanted.map(|query| command(&query.command(false))));
    group("search-status", parts)
}

/// A command line that wraps only between its words.
pub fn command(line: &str) -> Html {
    let words: Html = line.split_inclusive(' ').map(|word| html! { <span>{word}</span> }).collect();
    html! { <p class="code command">{words}</p> }
}

/// With a decimal, so that a long search is seen to move.
pub fn percent(share: f64) -> String {
    let tenths = (share * 1000.0) as u32;
    format!("{}.{}%", tenths / 10, tenths % 10)
}

/// As in `0.4 seconds` and `3 hours`.
pub fn duration(seconds: f64) -> String {
    let tenths = (seconds * 10.0).ceil().max(1.0) as u64;
    if tenths < 100 {
        return format!("{}.{} seconds", tenths / 10, tenths % 10);
    }
    let units = [(31_557_600.0, "year"), (86_400.0, "day"), (3600.0, "hour"), (60.0, "minute")];
    let (unit, name) =
        units.into_iter().find(|unit| seconds >= 2.0 * unit.0).unwrap_or((1.0, "second"));
    counted((seconds / unit).round() as u64, name)
}

fn estimate(query: &Query) -> Html {
    let seconds = query.rough_seconds() / pool::size() as f64;
    let time = if seconds < 5.0 {
        "a few seconds or less".into()
    } else {
        format!("roughly {}", duration(seconds))
    };
    let advice = if seconds > 600.0 {
        "The command line is faster, and can spread the work over machines:"
    } else {
        "The same on the command line:"
    };
    let saving =
        if query.is_long_census() { " You can stop or reload, and resume later." } else { "" };
    note(format!("Takes {time} on {}.{saving} {advice}", counted(pool::size(), "worker")))
}

fn running(
    Entry { run, seconds, .. }: &Entry,
    wanted: Option<&Query>,
    workers: usize,
) -> Vec<Html> {
    let share = run.progress();
    let mut facts = Vec::new();
    facts.extend(share.map(percent));
    if *seconds > 0.0 {
        let rate = run.pairs() as f64 / seconds;
        let rate = if rate < 1e6 { grouped(rate as u64) } else { compact(rate) };
        facts.push(format!("{rate} pairs a second"));
        let left = |share: f64| format!("{} left", duration(seconds * (1.0 - share) / share));
        facts.extend(share.filter(|&share| share > 0.0).map(left));
    }
    facts.push(counted(workers, "worker"));
    let value = share.map(|share| ((share * 1000.0) as u32).to_string());
    let mut parts = vec![html! { <progress max="1000" {value} aria-label="Search progress" /> }];
    if wanted != Some(&run.query) {
        parts.push(note(format!("Running: {}", run.query.title())));
    }
    parts.push(note(facts.join(" · ")));
    parts
}
