//! The tab that Search opens on: the paper's two tables, recomputed and checked against print.

use yew::prelude::*;

use super::counts::{count, printed, table};
use super::progress::{Actions, Progress, Stage};
use super::results::{box_plots, elsewhere};
use super::session::Session;
use crate::core::algebra::Field;
use crate::export::search::published::{Agreement, MISPRINT_NOTE};
use crate::export::search::tables::{Entry, Table, entries, tables, to_csv, to_latex};
use crate::jobs::search::Query;
use crate::text::words::counted;
use crate::web::parts::downloads::Downloads;
use crate::web::parts::widgets::{act, button, error, group, note, section};
use crate::web::platform::browser::download;

const ABOUT: &str = "Luca Mariot’s tables, worked out afresh in your browser, with the printed \
    values in grey. Choose a count to see its pairs";
const NOTES: [&str; 2] = [
    "The last two columns split the maximal pairs. The paper calls the affine ones linear.",
    "Table 2 tries each pair in one order, with constant terms 1.",
];

/// The searches that take only moments, the quickest first.
pub fn quick_queries() -> Vec<Query> {
    let mut queries: Vec<Query> = entries(&tables(&[])).filter_map(query).collect();
    queries.dedup();
    queries.retain(Query::is_quick);
    queries.sort_by_key(|query| (query.rough_seconds() * 1000.0) as u64);
    queries
}

fn query(entry: &Entry) -> Option<Query> {
    Query::from_link(&entry.link).ok().flatten()
}

pub fn view(session: &Session) -> Html {
    let (state, quick) = (session.state(), quick_queries());
    let finished = || state.entries.iter().filter(|entry| entry.run.is_complete());
    let outcomes: Vec<_> = finished().filter_map(|entry| entry.run.outcome()).collect();
    let done: Vec<_> = finished().filter(|entry| quick.contains(&entry.run.query)).collect();
    let is_running = state.active().is_some_and(|entry| entry.run.query.is_quick());
    let progress = Progress {
        stage: Stage::of(is_running, done.len() == quick.len()),
        share: Some(done.len() as f64 / quick.len() as f64),
        seconds: done.iter().map(|entry| entry.seconds).sum(),
        ..Progress::default()
    };
    let (starter, stopper) = (session.clone(), session.clone());
    let actions = Actions {
        run: Some(act(move || starter.count_all(quick_queries()))),
        cancel: state.active().map(|_| act(move || stopper.cancel())),
    };

    let both = tables(&outcomes);
    let those = |wanted| entries(&both).filter(|entry| entry.agreement() == Some(wanted)).count();
    let [agree, misprints, differ] =
        [Agreement::Agrees, Agreement::Misprint, Agreement::Differs].map(those);
    let mut words = "counts agree with the paper".to_string();
    if misprints > 0 {
        words += &format!(", and {} found", counted(misprints, "misprint"));
    }
    if differ > 0 {
        words += &format!(". Counts at odds with it: {differ}");
    }
    let save = |label, name, write: fn(&[Table]) -> String| {
        let outcomes = outcomes.clone();
        button(label, "", act(move || _ = download(name, write(&tables(&outcomes)).as_bytes())))
    };
    let tools = html! {
        <>
            {progress.buttons(actions)}
            <Downloads name="Tables">
                {save("CSV", "tables.csv", to_csv)}{save("LaTeX", "tables.tex", to_latex)}
            </Downloads>
        </>
    };
    let misprint = if misprints > 0 { note(MISPRINT_NOTE) } else { Html::default() };
    let first = section(both[0].title, [counts(session, &both[0]), note(NOTES[0])]);
    let second = section(both[1].title, [counts(session, &both[1]), note(NOTES[1]), misprint]);
    let answer = progress.answer(agree as u64, &words, ABOUT, tools);
    html! {
        <>
            {answer}
            if let Some(failure) = session.runner.failure() { {error(failure, Html::default())} }
            {elsewhere(session, None)}
            <div class="search-columns recomputed">
                {group("stack", [first, box_plots(&state, &Field::binary())])}
                {second}
            </div>
        </>
    }
}

fn counts(session: &Session, Table { title, columns, rows }: &Table) -> Html {
    let row = |(d, entries): (usize, &Vec<Entry>)| {
        let mut cells = vec![d.into()];
        cells.extend(entries.iter().map(|entry| cell(session, entry)));
        cells.resize(columns.len() + 1, Html::default());
        cells
    };
    table(title, &[&["d"], *columns].concat(), (2..).zip(rows).map(row).collect())
}

fn cell(session: &Session, entry: &Entry) -> Html {
    let ours = match (entry.ours, query(entry)) {
        (Some(ours), _) => count(ours, Some(entry.link.clone()), false),
        (None, Some(query)) if !query.is_quick() => {
            let (progress, session) = (session.state().progress(&query), session.clone());
            let run = (progress.stage != Stage::Running).then(|| act(move || session.run(&query)));
            button(progress.run_label(), "soft small", run)
        }
        _ => html! { <span class="count">{"…"}</span> },
    };
    group("beside", [ours, printed(entry.printed, entry.ours)])
}
