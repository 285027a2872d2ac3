//! Search: count, list and sample pairs on a pool of workers. The link holds the settings.

mod form;
mod progress;
mod results;
mod session;
mod tables;

use yew::prelude::*;

use self::session::use_session;
use crate::jobs::search::Query;
use crate::link::search::{SearchKind, SearchLink};
use crate::link::{Settings, ViewSettings};
use crate::web::parts::pair_table::Arrangement;
use crate::web::parts::widgets::{act, error, group, paragraph, tagged_button, toggle};
use crate::web::platform::hooks::use_runner;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

/// Each tab's name, and what it does.
const TABS: [(&str, &str); 4] = [
    (
        "Linear pairs",
        "Counts the pairs of linear rules whose longest cycle visits every cell but one.",
    ),
    ("Census", "Finds every orthogonal pair of binary rules, linear or not, and walks its cycles."),
    ("Samples", "Draws nonlinear orthogonal pairs at random, at diameters past the census."),
    (
        "Paper’s tables",
        "Recomputes Tables 1 and 2 of the paper as far as is quick, and checks each cell against print.",
    ),
];

#[component]
pub fn Search(ViewProps { link, active }: &ViewProps) -> Html {
    let (session, exporter) = (use_session(), use_runner());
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
    let state = session.state();
    let (starter, stopper, asked) = (session.clone(), session.clone(), wanted.clone());
    let run = act(move || match asked.clone() {
        Some(query) => starter.search(query),
        None => starter.recompute_tables(),
    });
    let label = if kind == SearchKind::Tables { "Recompute both" } else { "Run" };
    let cancel = state.is_running.then(|| act(move || stopper.cancel()));
    let buttons = [
        tagged_button(label.into(), "primary", Some("search-run"), query.is_ok().then_some(run)),
        tagged_button("Cancel".into(), "", Some("search-cancel"), cancel),
    ];
    let fault = query.as_ref().err().map(ToString::to_string).or(state.failure.clone());
    let controls = [
        group("two-up", tabs),
        paragraph("", TABS[kind as usize].1.into()),
        form::settings(kind, link, wanted.as_ref()),
        group("row fill", buttons),
        fault.map(|fault| error(fault, Html::default())).unwrap_or_default(),
        progress::status(&state, wanted.as_ref()),
    ];
    let results = match &wanted {
        Some(query) => results::results(query, &state, &arrangement, &exporter),
        None if kind == SearchKind::Tables => tables::tables(&state),
        None => Html::default(),
    };
    let heading = html! { <h1>{"Search"}</h1> };
    group("search", [group("card search-controls", [heading].into_iter().chain(controls)), results])
}
