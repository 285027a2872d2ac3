//! The pairs that a search has found, as a table.

use std::rc::Rc;

use yew::prelude::*;

use super::progress::command;
use super::reveal::use_reveal;
use super::session::Entry;
use crate::core::dynamics::CycleSum;
use crate::export::search::Count;
use crate::export::search::rows::is_in;
use crate::jobs::search::{Batch, Goal, Piece, Query, Room};
use crate::link::search::{SearchLink, Subset};
use crate::text::words::{counted, grouped};
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::widgets::{TextBox, act, button, error, group, job_status, note};
use crate::web::platform::browser::random_seed;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

pub fn list(
    query: &Query,
    entry: Option<&Entry>,
    link: &SearchLink,
    arrangement: &UseStateHandle<Arrangement>,
) -> Html {
    let counts = entry.and_then(|entry| entry.run.outcome()).map(|it| it.counts());
    let chosen = counts.into_iter().flatten().skip(1).find(|count| count.subset == link.only);
    let only = chosen.as_ref().and_then(|count| count.subset);
    let body = if query.is_long_census() && query.is_maximal_only() {
        let (query, arrangement) = (query.clone(), arrangement.clone());
        let part = link.part.or(entry.map(|_| 1));
        part.map(|part| html! { <Part {query} {part} {only} {arrangement} /> })
    } else {
        entry.and_then(|entry| kept_rows(entry, chosen.as_ref(), arrangement))
    };
    // A histogram brings a heading of its own.
    let has_histogram = query.measured_states().is_some() && !is_hunt(query);
    let title = match chosen {
        Some(count) => Some(format!("Pairs: {}", count.label.to_lowercase())),
        None => (!has_histogram).then(|| "Pairs".to_string()),
    };
    body.map(|body| html! { <Listing {title} {only}>{body}</Listing> }).unwrap_or_default()
}

fn is_hunt(query: &Query) -> bool {
    matches!(query, Query::Sample(_, Goal::Until(_)))
}

#[derive(PartialEq, Properties)]
struct ListingProps {
    title: Option<String>,
    only: Option<Subset>,
    children: Html,
}

#[component]
fn Listing(ListingProps { title, only, children }: &ListingProps) -> Html {
    let root = use_reveal(*only);
    html! {
        <section ref={root} class="stack search-list" tabindex="-1">
            if let Some(title) = title { <h3>{title}</h3> }
            {children.clone()}
        </section>
    }
}

/// The rows that the run has kept as it went: all of them, or those of the `chosen` count.
fn kept_rows(
    entry: &Entry,
    chosen: Option<&Count>,
    arrangement: &UseStateHandle<Arrangement>,
) -> Option<Html> {
    let run = &entry.run;
    let rows = entry.rows_in(chosen.and_then(|count| count.subset))?;
    let count = Some(rows.borrow().len()).filter(|&count| count > 0 || chosen.is_some())?;
    let is_hunt = is_hunt(&run.query);
    let has_histogram = !is_hunt && chosen.is_none();
    let longest =
        Rc::new(if has_histogram { run.cycles.longest.clone() } else { CycleSum::default() });
    let total = chosen.map_or(run.total(), |count| count.value);
    let cut = ((count as u64) < total && !is_hunt).then(|| {
        let kept = if chosen.is_some() { grouped(count) } else { describe_cut(&run.query, count) };
        let found = counted(total, "pair");
        let about = format!("The list is cut. Of {found} it holds {kept}. This writes every pair");
        command(&about, &run.query.command(true))
    });
    let partial = if run.is_complete() { "" } else { " (partial)" };
    let caption = Rc::from([run.query.title() + partial, run.query.command(false)]);
    // Only a census is small enough for the exact odds, which take N⁴ steps.
    let is_census = has_histogram && matches!(run.query, Query::Census(_));
    let states = run.query.measured_states().filter(|_| is_census);
    Some(html! {
        <>
            <PairTable {rows} {count} {longest} {states} {caption} arrangement={arrangement.clone()} />
            {cut.unwrap_or_default()}
        </>
    })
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
    only: Option<Subset>,
    arrangement: UseStateHandle<Arrangement>,
}

/// One unit of a census whose pairs are too many to keep. It is searched again when it is shown,
/// which takes a moment, so every pair can be reached without storing any.
#[component]
fn Part(PartProps { query, part, only, arrangement }: &PartProps) -> Html {
    let parts = query.units();
    let unit = u64::from(*part).checked_sub(1).filter(|&unit| unit < parts);
    let (piece, runner) = use_job(unit.map(|unit| Batch::listing(query.clone(), unit)));
    let rows = use_memo((*part, *only, piece.is_some()), |_| {
        let mut rows = piece.as_ref().map(Piece::rows).unwrap_or_default();
        rows.retain(|row| only.is_none_or(|only| is_in(only, row)));
        Rows::of(rows)
    });
    let open = |part| nav::edit(|link: &mut SearchLink| link.part = Some(part));
    let enter = move |text: String| open(text.replace([',', ' '], "").parse().unwrap_or(0));
    let number = html! { <TextBox label="Part" value={part.to_string()} numeric=true {enter} /> };
    let any = act(move || open((random_seed() % parts) as u32 + 1));
    let line = format!("{} --shard {part}/{parts}", query.command(true));
    let table = if unit.is_some() {
        let (rows, arrangement) = ((*rows).clone(), arrangement.clone());
        let (count, longest) = (rows.borrow().len(), Rc::new(CycleSum::default()));
        let caption = Rc::from([query.title(), line.clone()]);
        html! { <><PairTable {rows} {count} {longest} {caption} {arrangement} />{command("This writes the part, or without --shard every pair", &line)}</> }
    } else {
        error(
            format!("There is no such part. Choose one from 1 to {}.", grouped(parts)),
            Html::default(),
        )
    };
    let about = format!(
        "The maximal pairs are far too many for one table, so they come in {} parts. Open any of \
         them, at any time.",
        grouped(parts)
    );
    let controls = group(
        "row",
        [number, button("Random part", "", any), job_status("Finding its pairs", &runner)],
    );
    group("stack", [note(about), controls, table])
}
