//! The tabs that run one search for pairs: its settings, its counts and its box plots.

use std::rc::Rc;

use yew::prelude::*;

use super::counts::{count, printed, table};
use super::progress::{Actions, Stage, command};
use super::session::{Entry, Session, State};
use super::{form, list};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::search::{Scope, five_numbers};
use crate::draw::boxplot::{Distribution, boxplot, key};
use crate::export::search::Count;
use crate::export::search::published::{Agreement, MISPRINT_NOTE};
use crate::jobs::search::{Goal, Query, Run, SampleReports};
use crate::link::search::SearchLink;
use crate::text::words::{counted, grouped};
use crate::web::parts::downloads::Downloads;
use crate::web::parts::pair_table::Arrangement;
use crate::web::parts::plot::Plot;
use crate::web::parts::single_click::once;
use crate::web::parts::widgets::{act, button, group, job_status, note, paragraph, rich, section};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::Runner;

const WHY_THREE: [&str; 3] = [
    "Order matters: (f, g) can be maximal while (g, f) is not. So our headline, the <b>ordered pairs</b>, \
     tries every pair both ways round.",
    "The published counts try each pair one way only, and not the same way. The paper’s Table 2 \
     comes to the pairs with f > g, reading coefficients as digits: the <b>descending half</b>. The \
     On-Line Encyclopedia of Integer Sequences has those with f < g: the <b>ascending half</b>.",
    "Both halves take constant terms 1. Over GF(2) there are no others, so the halves add up to \
     the whole. Larger fields have more, which only the ordered pairs can include.",
];

const HOW_MAXIMAL: [&str; 3] = [
    "From d = 6, nearly every binary pair is in the <b>single-cell family</b>, where f and g differ by \
     one central cell. Symmetry leaves a quarter of those to try.",
    "A <b>sieve</b> strikes the pairs with a cycle of 2 to 4 cells, or without exactly one fixed point. \
     The fifth that remain are <b>walked</b> side by side, each until it comes home.",
    "Pairs outside the family, and those of other fields, are walked one by one.",
];

pub fn view(
    session: &Session,
    link: &SearchLink,
    query: &Result<Option<Query>, Error>,
    exporter: &Runner,
    arrangement: &UseStateHandle<Arrangement>,
) -> Html {
    let (state, wanted) = (session.state(), query.as_ref().ok().and_then(Option::as_ref));
    let progress = wanted.map(|query| state.progress(query)).unwrap_or_default();
    let stopper = session.clone();
    let actions = Actions {
        run: wanted.map(|query| action(session, query, Session::run)),
        cancel: state.active().map(|_| act(move || stopper.cancel())),
    };
    let fault = query.as_ref().err().map(ToString::to_string).or(session.runner.failure());
    let results = wanted.map(|query| {
        let (entry, blank) = (state.listed(query), Run::new(query.clone(), false));
        let run = entry.map_or(&blank, |entry| &entry.run);
        let tools = tools(session, query, exporter);
        let purpose = match query.is_quick() {
            true => "The same on the command line",
            false => "The command line is faster, and can spread the work over machines",
        };
        let counts = [counts(run, link, entry.is_some()), command(purpose, &query.command(false))];
        html! {
            <>
                {progress.answer(run.total(), &words(run), &query.title(), tools)}
                {job_status("Writing the reports", exporter)}
                {group("search-columns", [group("stack", counts), beside(&state, query)])}
                {list::list(query, entry, link, arrangement)}
            </>
        }
    });
    html! {
        <>
            {progress.bar(form::settings(link, wanted), actions, fault)}
            {elsewhere(session, wanted)}
            {results.unwrap_or_default()}
        </>
    }
}

fn action(session: &Session, query: &Query, work: fn(&Session, &Query)) -> Callback<MouseEvent> {
    let (session, query) = (session.clone(), query.clone());
    act(move || work(&session, &query))
}

/// Tells of a long search that is running, unless it is the one that is `shown`.
pub fn elsewhere(session: &Session, shown: Option<&Query>) -> Html {
    let state = session.state();
    let query = state.active().map(|entry| &entry.run.query);
    let other = query.filter(|&query| !query.is_quick() && Some(query) != shown);
    other.map_or_else(Html::default, |query| {
        let (title, pace) = (query.title(), state.progress(query).pace());
        paragraph(
            "notice",
            format!("Running: {title}.{pace} Another search would pause it.").into(),
        )
    })
}

/// What follows the headline count.
fn words(run: &Run) -> String {
    let [maximal, perfect] = [run.cycles.maximal(), run.cycles.perfect].map(grouped);
    match run.query {
        Query::Census(_) if !run.query.is_maximal_only() => "orthogonal pairs".into(),
        Query::Linear(_) | Query::Census(_) => {
            format!("maximal, of {}", counted(run.pairs(), "pair"))
        }
        Query::Sample(_, Goal::Until(hunt)) if run.is_complete() => {
            format!("drawn, and the last is {}", hunt.name())
        }
        _ if run.cycles.perfect > 0 => {
            format!("drawn, {maximal} of them maximal and {perfect} perfect")
        }
        _ => format!("drawn, {maximal} of them maximal"),
    }
}

fn tools(session: &Session, query: &Query, exporter: &Runner) -> Html {
    let state = session.state();
    let Some(Entry { run, rows, .. }) = state.listed(query) else { return Html::default() };
    let (outcome, runner) = (run.outcome(), exporter.clone());
    let (saved, rows) = (query.clone(), rows.clone().unwrap_or_default());
    let save = act(move || match (&outcome, &saved) {
        (_, Query::Sample(sampler, _)) => {
            let job = SampleReports(rows.borrow().clone(), sampler.family());
            runner.run(job, |bytes| _ = download("sample.jsonl", &bytes))
        }
        (Some(outcome), _) => _ = download("search.json", (outcome.to_json() + "\n").as_bytes()),
        (None, _) => {}
    });
    let is_stopped = state.progress(query).stage == Stage::Stopped;
    html! {
        <>
            if state.can_undo(query) {
                {button("Undo start over", "soft", once(action(session, query, Session::undo)))}
            } else if is_stopped {
                {button("Start over", "", once(action(session, query, Session::start_over)))}
            }
            <Downloads name="Results">{button("JSON", "", save)}</Downloads>
        </>
    }
}

/// Our counts beside the published ones.
fn counts(run: &Run, link: &SearchLink, has_begun: bool) -> Html {
    let Some(outcome) = run.outcome() else { return spread(run).unwrap_or_default() };
    let counts = outcome.counts();
    let columns = if counts.iter().any(|count| count.published.is_some()) { 3 } else { 2 };
    let ours = |count: &Count| run.is_complete().then_some(count.value);
    let row = |it: &Count| {
        let list = list_of(&run.query, link, it);
        let is_shown = list.as_ref() == Some(link);
        let value = if has_begun { count(it.value, list, is_shown) } else { "–".into() };
        let published = it
            .published
            .map(|it_was| html! { <>{printed(it_was, ours(it))}{note(it_was.source)}</> });
        let label = html! { <>{it.label}{note(it.meaning)}</> };
        [label, value, published.unwrap_or_default()][..columns].to_vec()
    };
    let is_misprinted = |count: &Count| {
        count
            .published
            .zip(ours(count))
            .is_some_and(|(it, ours)| it.compare(ours) == Agreement::Misprint)
    };
    html! {
        <>
            {table("Counts", &["Count", "Computed", "Published"][..columns], counts.iter().map(row).collect())}
            if counts.iter().any(is_misprinted) { {note(MISPRINT_NOTE)} }
        </>
    }
}

/// The link that lists a count's pairs. A long census lists only its maximal pairs, in parts.
fn list_of(query: &Query, link: &SearchLink, count: &Count) -> Option<SearchLink> {
    let list = SearchLink { only: count.subset, ..link.clone() };
    match (query, count.subset) {
        (Query::Census(_), None) if query.is_long_census() => None,
        (Query::Census(census), None) if census.scope() != Scope::Cycles => {
            Some(SearchLink { maximal_only: false, count_only: false, ..list })
        }
        _ => Some(list),
    }
}

/// The five numbers of a sample's box.
fn spread(run: &Run) -> Option<Html> {
    let (states, Query::Sample(sampler, _)) = (run.query.measured_states()?, &run.query) else {
        return None;
    };
    let names = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    let rows = names.into_iter().zip(five_numbers(&run.cycles.longest)?).map(|(name, length)| {
        vec![name.into(), grouped(length).into(), format!("{}%", 100 * length / states).into()]
    });
    let numbers = table("Longest cycles", &["Longest cycle", "Cells", "Share"], rows.collect());
    Some(html! { <>{numbers}{note(form::about(sampler.family(), sampler.field().order()))}</> })
}

fn beside(state: &State, query: &Query) -> Html {
    let prose = |title, paragraphs: [&str; 3]| {
        section(title, paragraphs.map(|text| html! { <p class="search-prose">{rich(text)}</p> }))
    };
    match query {
        Query::Linear(_) => prose("Why three counts?", WHY_THREE),
        _ if query.is_maximal_only() => prose("How are they found?", HOW_MAXIMAL),
        _ if query.measured_states().is_some() => box_plots(state, query.field()),
        _ => Html::default(),
    }
}

/// The latest census or sample of each kind and diameter in this visit, over one field.
pub fn box_plots(state: &State, field: &Field) -> Html {
    let mut shown: Vec<Distribution> = Vec::new();
    for Entry { run, .. } in &state.entries {
        let Some(states) = run.query.measured_states() else { continue };
        if run.query.field() != field || run.cycles.pairs == 0 {
            continue;
        }
        let family =
            if let Query::Sample(sampler, _) = &run.query { Some(sampler.family()) } else { None };
        let (diameter, lengths) = (run.query.diameter(), run.cycles.longest.clone());
        let place = |it: &Distribution| (it.diameter, it.family.map(|family| family as u8));
        let new = Distribution { diameter, states, family, partial: !run.is_complete(), lengths };
        match shown.binary_search_by_key(&place(&new), place) {
            Ok(at) => shown[at] = new,
            Err(at) => shown.insert(at, new),
        }
    }
    if shown.is_empty() {
        return Html::default();
    }
    let (figure, key) = (Rc::new(boxplot(&shown)), key(&shown));
    let (label, caption) = ("Longest cycles across diameters", Rc::<[String]>::from([key.clone()]));
    html! { <Plot {figure} {label} title={label} {caption} prompt={key} hook="box-plots" /> }
}
