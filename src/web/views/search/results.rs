//! What a search has found: its counts, its box plots and its list.

use std::rc::Rc;

use yew::prelude::*;

use super::progress::{command, duration};
use super::session::{Entry, State};
use super::tables::{check, table};
use crate::core::dynamics::CycleSum;
use crate::core::search::binary::Family;
use crate::draw::boxplot::{Distribution, KEY, boxplot};
use crate::export::search::published::{Agreement, MISPRINT_NOTE};
use crate::jobs::search::{Goal, Query, Run};
use crate::jobs::{Job, Reply};
use crate::text::words::{counted, grouped};
use crate::web::parts::pair_table::{Arrangement, PairTable, Rows};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, card, emphasised, group, job_status, note};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::Runner;

const WHY_THREE: [&str; 3] = [
    "Order matters: (f, g) can be maximal while (g, f) is not. So our headline, *ordered*, tries \
     every pair both ways round.",
    "The published counts try each pair one way only, and not the same way. The paper’s Table 2 \
     comes to the pairs with f > g, reading coefficients as digits: *half_descending*. The On-Line \
     Encyclopedia of Integer Sequences has those with f < g: *half_ascending*.",
    "Both halves take constant terms 1. Over GF(2) there are no others, so the halves add up to \
     the whole. Larger fields have more, which only *ordered* can include.",
];

pub fn results(
    query: &Query,
    state: &State,
    arrangement: &UseStateHandle<Arrangement>,
    exporter: &Runner,
) -> Html {
    let entry = state.listed(query);
    let blank = Run::new(query.clone(), false);
    let run = entry.map_or(&blank, |entry| &entry.run);
    let is_running = entry.zip(state.active()).is_some_and(|(a, b)| std::ptr::eq(a, b));
    let summary = [
        html! { <h2>{title(run).replace(" = ", "\u{a0}=\u{a0}")}</h2> },
        headline(entry, is_running),
        counts(run, entry.is_some()),
        entry.map(|entry| export(entry, exporter)).unwrap_or_default(),
    ];
    let beside = match query {
        Query::Linear(_) => {
            let paragraphs = WHY_THREE.map(|text| group("", [emphasised(text)]));
            card("", "Why three counts?", group("search-prose", paragraphs))
        }
        _ => box_plots(state),
    };
    let list = entry.and_then(|entry| list(run, entry.rows.as_ref()?, arrangement));
    group("search-results", [group("card", summary), beside, list.unwrap_or_default()])
}

pub fn title(run: &Run) -> String {
    match &run.query {
        Query::Sample(sampler, _) => {
            let side = if sampler.family() == Family::Outside { "outside" } else { "in" };
            let (d, seed) = (sampler.diameter(), sampler.seed());
            format!("Nonlinear pairs {side} the single-cell family, d = {d}, seed {seed}")
        }
        _ => run.outcome().map(|outcome| outcome.title()).unwrap_or_default(),
    }
}

fn headline(entry: Option<&Entry>, is_running: bool) -> Html {
    let Some(Entry { run, seconds, .. }) = entry else {
        return note("Not run yet. Choose Run, and the results fill in as they come.");
    };
    let (complete, total) = (run.is_complete(), run.total());
    let (class, state) = match run.progress() {
        _ if complete => ("badge good", format!("✓ Finished in {}", duration(*seconds))),
        _ if is_running => ("badge", "Running".into()),
        Some(share) => ("badge bad", format!("Partial: stopped at {}%", (share * 100.0) as u32)),
        None => ("badge bad", "Partial: stopped before a maximal pair".into()),
    };
    let words = match run.query {
        Query::Linear(_) => format!("maximal, of {}", counted(run.pairs(), "pair")),
        Query::Census(_) => "orthogonal pairs".into(),
        Query::Sample(_, Goal::Maximal) if complete => "drawn, and the last is maximal".into(),
        Query::Sample(..) => format!("drawn, {} of them maximal", grouped(run.cycles.maximal())),
    };
    let (hook, value) = (complete.then_some("search-total"), complete.then(|| total.to_string()));
    html! {
        <>
            <div class="badges" role="status"><span {class}>{state}</span></div>
            <p class="search-total">
                <b data-testid={hook} data-value={value}>{grouped(total)}</b>
                {" "}{words}{if complete { "" } else { ", so far" }}
            </p>
        </>
    }
}

/// Our counts beside the published ones.
fn counts(run: &Run, has_begun: bool) -> Html {
    let Some(outcome) = run.outcome() else { return spread(run).unwrap_or_default() };
    let mut misprint = Html::default();
    let mut rows = Vec::new();
    for count in outcome.counts() {
        let ours = run.is_complete().then_some(count.value);
        let published = count.published.map_or_else(
            || note("none"),
            |published| {
                if ours.map(|ours| published.compare(ours)) == Some(Agreement::Misprint) {
                    misprint = note(MISPRINT_NOTE);
                }
                group(
                    "",
                    [check(published, ours, grouped(published.value)), note(published.source)],
                )
            },
        );
        let value = if has_begun { grouped(count.value) } else { "–".into() };
        rows.push(vec![
            group("", [count.name.into(), note(count.meaning)]),
            value.into(),
            published,
        ]);
    }
    group("search-prose", [table("Counts", &["Count", "Ours", "Published"], rows), misprint])
}

/// The five numbers of a sample's box.
fn spread(run: &Run) -> Option<Html> {
    let states = 1 << (2 * run.query.diameter() - 2);
    let names = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    let rows = names.into_iter().zip(run.cycles.longest.five_numbers()?).map(|(name, length)| {
        vec![name.into(), grouped(length).into(), format!("{}%", 100 * length / states).into()]
    });
    Some(table("Longest cycles", &["Longest cycle", "Cells", "Share"], rows.collect()))
}

fn export(Entry { run, rows, .. }: &Entry, exporter: &Runner) -> Html {
    let (outcome, runner) = (run.outcome(), exporter.clone());
    let (query, rows) = (run.query.clone(), rows.clone().unwrap_or_default());
    let save = act(move || match (&outcome, &query) {
        (_, Query::Sample(sampler, _)) => {
            runner.run(Job::SampleReports(rows.0.borrow().clone(), sampler.family()), |reply| {
                if let Reply::File(bytes) = reply {
                    download("sample.jsonl", &bytes);
                }
            })
        }
        (Some(outcome), _) => _ = download("search.json", (outcome.to_json() + "\n").as_bytes()),
        (None, _) => {}
    });
    group(
        "search-prose",
        [
            group("row", [button("Download JSON", "", save)]),
            job_status("Writing the reports", exporter),
        ],
    )
}

/// The latest census or sample of each kind and diameter in this visit.
fn box_plots(state: &State) -> Html {
    let mut shown: Vec<Distribution> = Vec::new();
    for Entry { run, .. } in
        state.entries.iter().filter(|entry| entry.run.cycles.longest.total() > 0)
    {
        let family =
            if let Query::Sample(sampler, _) = &run.query { Some(sampler.family()) } else { None };
        let (diameter, lengths) = (run.query.diameter(), run.cycles.longest.clone());
        let key = |box_: &Distribution| (box_.diameter, box_.family.map(|family| family as u8));
        let new = Distribution { diameter, family, partial: !run.is_complete(), lengths };
        match shown.binary_search_by_key(&key(&new), key) {
            Ok(at) => shown[at] = new,
            Err(at) => shown.insert(at, new),
        }
    }
    let label = "Longest cycles across diameters";
    let body = if shown.is_empty() {
        note(
            "Box plots of the census appear here after a run, with each sample that you draw beside them.",
        )
    } else {
        let (figure, caption) = (Rc::new(boxplot(&shown)), Rc::from([KEY.to_string()]));
        let prompt = "Point at a box for its values.";
        html! { <><Plot {figure} {label} {caption} {prompt} hook="box-plots" />{note(KEY)}</> }
    };
    card("", label, body)
}

fn list(run: &Run, rows: &Rows, arrangement: &UseStateHandle<Arrangement>) -> Option<Html> {
    let count = Some(rows.0.borrow().len()).filter(|&count| count > 0)?;
    let mut longest = CycleSum::default();
    let is_hunt = matches!(run.query, Query::Sample(_, Goal::Maximal));
    if !is_hunt {
        for &(length, pairs) in run.cycles.longest.entries() {
            longest.add(length.into(), pairs.into());
        }
    }
    let mut parts = Vec::new();
    if (count as u64) < run.total() && !is_hunt {
        let kept = match run.query {
            Query::Linear(_) => format!("the first {}", grouped(count)),
            _ => format!(
                "{}: all the maximal, linear and affine ones, and {} others for each longest cycle",
                grouped(count),
                Run::ROWS_PER_LENGTH
            ),
        };
        let found = counted(run.total(), "pair");
        parts.push(note(format!(
            "The list is cut. Of {found} it holds {kept}. This writes them all:"
        )));
        parts.push(command(&run.query.command(true)));
    }
    let partial = if run.is_complete() { "" } else { " (partial)" };
    let caption = Rc::from([title(run) + partial, run.query.command(false)]);
    parts.push(html! {
        <PairTable rows={rows.clone()} {count} longest={Rc::new(longest)} {caption} arrangement={arrangement.clone()} />
    });
    Some(card("search-wide", "Pairs", group("search-prose", parts)))
}
