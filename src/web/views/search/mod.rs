//! Search: count, list and sample pairs on a pool of workers. The link holds the settings.

mod atlas;
mod form;
mod list;
mod progress;
mod results;
mod session;
mod tables;

use yew::prelude::*;

use self::atlas::use_atlas;
use self::session::use_session;
use crate::jobs::search::Query;
use crate::link::search::{SearchKind, SearchLink};
use crate::link::{Settings, ViewSettings};
use crate::web::parts::pair_table::Arrangement;
use crate::web::parts::widgets::{act, button, error, group, paragraph, tagged_button, toggle};
use crate::web::platform::browser::{fetch_engine, parent};
use crate::web::platform::hooks::use_runner;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

/// Each tab's name, and what it does.
const TABS: [(&str, &str); 5] = [
    (
        "Linear pairs",
        "Counts the pairs of linear rules whose longest cycle visits every cell but one.",
    ),
    ("Census", "Finds every orthogonal pair of rules, linear or not, and walks its cycles."),
    ("Samples", "Draws nonlinear orthogonal pairs at random, at sizes past the census."),
    ("Atlas", "Shows every pair of one diameter at once, coloured by its longest cycle."),
    (
        "Paper’s tables",
        "Recomputes Tables 1 and 2 of the paper as far as is quick, and checks each cell against print.",
    ),
];

const UNSAVED: &str = "This browser is not keeping the progress, so a reload would lose it.";

#[component]
pub fn Search(ViewProps { link, active }: &ViewProps) -> Html {
    let (session, atlas, exporter) = (use_session(), use_atlas(), use_runner());
    // The engine takes a while to arrive, so it comes while the form is read. An embed may never need it.
    use_memo((), |()| parent().is_none().then(fetch_engine));
    let link = &SearchLink::of(link);
    let kind = link.kind.unwrap_or_default();
    let last_links = use_mut_ref(|| {
        SearchKind::ALL.map(|kind| SearchLink { kind: Some(kind), ..Default::default() })
    });
    let query = Query::from_link(link);
    if query.is_ok() {
        last_links.borrow_mut()[kind as usize] = link.clone();
    }
    let wanted = query.clone().ok().flatten();
    let arrangement = use_state(Arrangement::default);
    let reset = arrangement.setter();
    use_effect_with(wanted.clone(), move |_| reset.set(Arrangement::default()));
    if !active {
        return Html::default();
    }

    let tabs =
        last_links.borrow().clone().into_iter().zip(TABS).enumerate().map(|(i, (link, tab))| {
            toggle(tab.0, i == kind as usize, act(move || nav::go(link.clone().link())))
        });
    let opening = html! {
        <><h1>{"Search"}</h1>{group("two-up", tabs)}{paragraph("", TABS[kind as usize].1.into())}</>
    };
    let page = |(controls, results): (Html, Html)| {
        group("search", [group("card search-controls", [opening, controls]), results])
    };
    if kind == SearchKind::Atlas {
        return page(atlas::view(&atlas, link));
    }
    let state = session.state();
    let saved = wanted.as_ref().and_then(|query| session.saved(query));
    let can_resume = saved.as_ref().is_some_and(|entry| !entry.run.is_complete());
    let start = |resume: bool| {
        let (session, wanted) = (session.clone(), wanted.clone());
        act(move || match &wanted {
            Some(query) if resume => session.resume(query),
            Some(query) => session.search(query),
            None => session.recompute_tables(),
        })
    };
    let label = match kind {
        SearchKind::Tables => "Recompute both",
        _ if can_resume => "Resume",
        _ if saved.is_some() => "Run again",
        _ => "Run",
    };
    // A second press must not throw away the minutes that a long census has run.
    let is_precious =
        wanted.as_ref().is_some_and(|query| query.is_long_census() && state.is_active(query));
    let run = (query.is_ok() && !is_precious).then(|| start(can_resume));
    let stopper = session.clone();
    let cancel = state.is_running.then(|| act(move || stopper.cancel()));
    let buttons = [
        tagged_button(label.into(), "primary", Some("search-run"), run),
        tagged_button("Cancel".into(), "", Some("search-cancel"), cancel),
    ];
    // Far from Cancel, so that a double tap there cannot land on it.
    let restart = can_resume.then(|| group("row", [button("Start over", "", start(false))]));
    let fault = query.as_ref().err().map(ToString::to_string).or(state.failure.clone());
    let controls = [
        form::settings(kind, link, wanted.as_ref()),
        group("row fill", buttons),
        fault.map(|fault| error(fault, Html::default())).unwrap_or_default(),
        if session.cannot_save() { paragraph("notice", UNSAVED.into()) } else { Html::default() },
        progress::status(&state, wanted.as_ref()),
        restart.unwrap_or_default(),
    ];
    let results = match &wanted {
        Some(query) => {
            let entry = saved.as_ref().or(state.listed(query));
            let list = list::list(query, entry, link.part, &arrangement);
            results::results(query, entry, &state, &exporter, list)
        }
        None if kind == SearchKind::Tables => tables::tables(&state),
        None => Html::default(),
    };
    page((controls.into_iter().collect(), results))
}
