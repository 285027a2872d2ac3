//! What a search has found: its counts and its box plots.

use std::rc::Rc;

use yew::prelude::*;

use super::progress::{duration, percent};
use super::session::{Entry, State};
use super::tables::{check, table};
use crate::core::search::five_numbers;
use crate::draw::boxplot::{Distribution, KEY, boxplot};
use crate::export::search::published::{Agreement, MISPRINT_NOTE};
use crate::jobs::search::{Goal, Query, Run, SampleReports};
use crate::text::words::{counted, grouped};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, card, emphasised, group, job_status, note};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::Runner;

const WHY_THREE: [&str; 3] = [
    "Order matters: (f, g) can be maximal while (g, f) is not. So our headline, the *ordered pairs*, \
     tries every pair both ways round.",
    "The published counts try each pair one way only, and not the same way. The paper’s Table 2 \
     comes to the pairs with f > g, reading coefficients as digits: the *descending half*. The \
     On-Line Encyclopedia of Integer Sequences has those with f < g: the *ascending half*.",
    "Both halves take constant terms 1. Over GF(2) there are no others, so the halves add up to \
     the whole. Larger fields have more, which only the ordered pairs can include.",
];

const HOW_MAXIMAL: [&str; 3] = [
    "From d = 6, nearly every binary pair is in the *single-cell family*, where f and g differ by \
     one central cell. Symmetry leaves a quarter of those to try.",
    "A *sieve* strikes the pairs with a cycle of 2 to 4 cells, or without exactly one fixed point. \
     The fifth that remain are *walked* side by side, each until it comes home.",
    "Pairs outside the family, and those of other fields, are walked one by one.",
];

/// `list` goes under the counts.
pub fn results(
    query: &Query,
    entry: Option<&Entry>,
    state: &State,
    exporter: &Runner,
    list: Html,
) -> Html {
    let blank = Run::new(query.clone(), false);
    let run = entry.map_or(&blank, |entry| &entry.run);
    let summary = [
        html! { <h2>{query.title().replace(" = ", "\u{a0}=\u{a0}")}</h2> },
        headline(entry, state.is_active(query)),
        counts(run, entry.is_some()),
        entry.map(|entry| export(entry, exporter)).unwrap_or_default(),
    ];
    let prose = |title, paragraphs: [&str; 3]| {
        card("", title, group("search-prose", paragraphs.map(|text| group("", [emphasised(text)]))))
    };
    let beside = match query {
        Query::Linear(_) => prose("Why three counts?", WHY_THREE),
        _ if query.is_maximal_only() => prose("How are they found?", HOW_MAXIMAL),
        _ if query.measured_states().is_some() => box_plots(state, query),
        _ => Html::default(),
    };
    group("search-results", [group("card", summary), beside, list])
}

fn headline(entry: Option<&Entry>, is_running: bool) -> Html {
    let Some(Entry { run, seconds, .. }) = entry else {
        return note("Not run yet. Choose Run, and the results fill in as they come.");
    };
    let (complete, total) = (run.is_complete(), run.total());
    let (class, state) = match run.progress() {
        _ if complete => ("badge good", format!("✓ Finished in {}", duration(*seconds))),
        _ if is_running => ("badge", "Running".into()),
        Some(share) => ("badge bad", format!("Partial: stopped at {}", percent(share))),
        None => ("badge bad", "Partial: stopped before finding one".into()),
    };
    let words = match run.query {
        Query::Linear(_) => format!("maximal, of {}", counted(run.pairs(), "pair")),
        _ if run.query.is_maximal_only() => format!("maximal, of {}", counted(run.pairs(), "pair")),
        Query::Census(_) => "orthogonal pairs".into(),
        Query::Sample(_, Goal::Until(hunt)) if complete => {
            format!("drawn, and the last is {}", hunt.name())
        }
        Query::Sample(..) if run.cycles.perfect > 0 => {
            let [maximal, perfect] = [run.cycles.maximal(), run.cycles.perfect].map(grouped);
            format!("drawn, {maximal} of them maximal and {perfect} perfect")
        }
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
    let counts = outcome.counts();
    let columns = if counts.iter().any(|count| count.published.is_some()) { 3 } else { 2 };
    for count in counts {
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
        let label = group("", [count.label.into(), note(count.meaning)]);
        rows.push([label, value.into(), published][..columns].to_vec());
    }
    group(
        "search-prose",
        [table("Counts", &["Count", "Ours", "Published"][..columns], rows), misprint],
    )
}

/// The five numbers of a sample's box.
fn spread(run: &Run) -> Option<Html> {
    let states = run.query.measured_states()?;
    let names = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    let rows = names.into_iter().zip(five_numbers(&run.cycles.longest)?).map(|(name, length)| {
        vec![name.into(), grouped(length).into(), format!("{}%", 100 * length / states).into()]
    });
    Some(table("Longest cycles", &["Longest cycle", "Cells", "Share"], rows.collect()))
}

fn export(Entry { run, rows, .. }: &Entry, exporter: &Runner) -> Html {
    let (outcome, runner) = (run.outcome(), exporter.clone());
    let (query, rows) = (run.query.clone(), rows.clone().unwrap_or_default());
    let save = act(move || match (&outcome, &query) {
        (_, Query::Sample(sampler, _)) => {
            let job = SampleReports(rows.0.borrow().clone(), sampler.family());
            runner.run(job, |bytes| _ = download("sample.jsonl", &bytes))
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

/// The latest census or sample of each kind and diameter in this visit, over the query's field.
fn box_plots(state: &State, query: &Query) -> Html {
    let mut shown: Vec<Distribution> = Vec::new();
    for Entry { run, .. } in &state.entries {
        let Some(states) = run.query.measured_states() else { continue };
        if run.query.field() != query.field() || run.cycles.pairs == 0 {
            continue;
        }
        let family =
            if let Query::Sample(sampler, _) = &run.query { Some(sampler.family()) } else { None };
        let (diameter, lengths) = (run.query.diameter(), run.cycles.longest.clone());
        let key = |box_: &Distribution| (box_.diameter, box_.family.map(|family| family as u8));
        let new = Distribution { diameter, states, family, partial: !run.is_complete(), lengths };
        match shown.binary_search_by_key(&key(&new), key) {
            Ok(at) => shown[at] = new,
            Err(at) => shown.insert(at, new),
        }
    }
    let label = "Longest cycles across diameters";
    let body = if shown.is_empty() {
        note(
            "Box plots appear here after a run: this field’s census, and each sample that you draw.",
        )
    } else {
        let (figure, caption) = (Rc::new(boxplot(&shown)), Rc::from([KEY.to_string()]));
        let prompt = "Point at a box for its values.";
        html! { <><Plot {figure} {label} {caption} {prompt} hook="box-plots" />{note(KEY)}</> }
    };
    card("", label, body)
}
