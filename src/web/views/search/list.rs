//! The pairs that a search has found, as a table.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::progress::command;
use super::session::Entry;
use crate::core::dynamics::CycleSum;
use crate::jobs::search::{Batch, Goal, Query, Room};
use crate::link::search::SearchLink;
use crate::text::words::{counted, grouped};
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::widgets::{act, button, card, error, group, job_status, note, typed};
use crate::web::platform::browser::random_seed;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

/// `part` is the one that the link names.
pub fn list(
    query: &Query,
    entry: Option<&Entry>,
    part: Option<u32>,
    arrangement: &UseStateHandle<Arrangement>,
) -> Html {
    let body = if query.is_long_census() && query.is_maximal_only() {
        let (query, arrangement) = (query.clone(), arrangement.clone());
        part.or(entry.map(|_| 1)).map(|part| html! { <Part {query} {part} {arrangement} /> })
    } else {
        entry.and_then(|entry| kept_rows(entry, arrangement))
    };
    body.map(|body| card("search-wide", "Pairs", body)).unwrap_or_default()
}

/// The rows that the run has kept as it went.
fn kept_rows(
    Entry { run, rows, .. }: &Entry,
    arrangement: &UseStateHandle<Arrangement>,
) -> Option<Html> {
    let rows = rows.clone()?;
    let count = Some(rows.0.borrow().len()).filter(|&count| count > 0)?;
    let is_hunt = matches!(run.query, Query::Sample(_, Goal::Until(_)));
    let longest = Rc::new(if is_hunt { CycleSum::default() } else { run.cycles.longest.clone() });
    let mut parts = Vec::new();
    if (count as u64) < run.total() && !is_hunt {
        let (found, kept) = (counted(run.total(), "pair"), describe_cut(&run.query, count));
        parts.push(note(format!(
            "The list is cut. Of {found} it holds {kept}. This writes them all:"
        )));
        parts.push(command(&run.query.command(true)));
    }
    let partial = if run.is_complete() { "" } else { " (partial)" };
    let caption = Rc::from([run.query.title() + partial, run.query.command(false)]);
    // Only a census is small enough for the exact odds, which take N⁴ steps.
    let states = run.query.measured_states().filter(|_| matches!(run.query, Query::Census(_)));
    parts.push(html! {
        <PairTable {rows} {count} {longest} {states} {caption} arrangement={arrangement.clone()} />
    });
    Some(group("search-prose", parts))
}

fn describe_cut(query: &Query, count: usize) -> String {
    let (count, few) = (grouped(count), Room::ROWS_PER_LENGTH);
    let many = grouped(Room::ROWS_PER_MAXIMAL_LENGTH);
    match query {
        Query::Linear(_) => format!("the first {count}"),
        _ if query.field().order() == 2 => format!(
            "{count}: all that are maximal, affine or outside the single-cell family, and {few} \
             others for each longest cycle"
        ),
        _ if query.is_maximal_only() => {
            format!("{count}: all the affine ones, and {many} others for each longest cycle")
        }
        _ => format!(
            "{count}: all the affine ones, and {few} others for each longest cycle, or up to \
             {many} if it is maximal"
        ),
    }
}

#[derive(PartialEq, Properties)]
struct PartProps {
    query: Query,
    /// Counted from 1.
    part: u32,
    arrangement: UseStateHandle<Arrangement>,
}

/// One unit of a census whose pairs are too many to keep. It is searched again when it is shown,
/// which takes a moment, so every pair can be reached without storing any.
#[component]
fn Part(PartProps { query, part, arrangement }: &PartProps) -> Html {
    let parts = query.units();
    let unit = u64::from(*part).checked_sub(1).filter(|&unit| unit < parts);
    let (piece, runner) = use_job(unit.map(|unit| Batch::listing(query.clone(), unit)));
    let rows = use_memo((*part, piece.is_some()), |_| match &piece {
        Some(piece) => Rows(Rc::new(RefCell::new(piece.rows()))),
        _ => Rows::default(),
    });
    let open = |part| nav::edit(|link: &mut SearchLink| link.part = Some(part));
    let number = html! {
        <label class="field">
            <span>{"Part"}</span>
            <input type="text" inputmode="numeric" size="8" value={part.to_string()}
                onchange={typed(move |text| open(text.replace([',', ' '], "").parse().unwrap_or(0)))} />
        </label>
    };
    let any = act(move || open((random_seed() % parts) as u32 + 1));
    let line = format!("{} --shard {part}/{parts}", query.command(true));
    let table = if unit.is_some() {
        let (rows, arrangement) = ((*rows).clone(), arrangement.clone());
        let (count, longest) = (rows.0.borrow().len(), Rc::new(CycleSum::default()));
        let caption = Rc::from([query.title(), line.clone()]);
        html! { <>{command(&line)}<PairTable {rows} {count} {longest} {caption} {arrangement} /></> }
    } else {
        error(
            format!("There is no such part. Choose one from 1 to {}.", grouped(parts)),
            Html::default(),
        )
    };
    let about = format!(
        "The maximal pairs are far too many for one table, so they come in {} parts. Open any of \
         them, at any time. Without --shard, the command writes them all.",
        grouped(parts)
    );
    let controls = group(
        "row",
        [number, button("Random part", "", any), job_status("Finding its pairs", &runner)],
    );
    group("search-prose", [note(about), controls, table])
}
