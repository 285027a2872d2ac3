//! Search: count, list and sample pairs on a pool of workers. The link holds the settings.
//!
//! Whatever must outlast a visit to Explore is kept here, by the hooks, and not in the tabs.

mod atlas;
mod counts;
mod families;
mod form;
mod list;
mod progress;
mod results;
mod reveal;
mod session;
mod tables;

use yew::prelude::*;

use self::atlas::use_atlas;
use self::families::use_families;
use self::session::use_session;
use crate::jobs::search::Query;
use crate::link::search::{SearchKind, SearchLink};
use crate::link::{Settings, ViewSettings};
use crate::web::parts::pair_table::Arrangement;
use crate::web::parts::widgets::tabs;
use crate::web::platform::hooks::use_runner;
use crate::web::platform::nav;
use crate::web::views::ViewProps;

const TABS: [(SearchKind, &str); 6] = [
    (SearchKind::Tables, "Paper’s tables"),
    (SearchKind::Linear, "Linear pairs"),
    (SearchKind::Census, "Census"),
    (SearchKind::Sample, "Samples"),
    (SearchKind::Families, "Families"),
    (SearchKind::Atlas, "Atlas"),
];

#[component]
pub fn Search(ViewProps { link, active }: &ViewProps) -> Html {
    let link = &SearchLink::of(link);
    let (tab, query) = (link.tab(), Query::from_link(link));
    let wanted = query.clone().ok().flatten();
    let is_open = |kind| *active && tab == kind;
    let (session, exporter) = (use_session(), use_runner());
    let atlas = use_atlas(is_open(SearchKind::Atlas).then_some(link));
    let families = use_families(is_open(SearchKind::Families).then_some(link));

    let arrangement = use_state_eq(Arrangement::default);
    let reset = arrangement.setter();
    use_effect_with((wanted.clone(), link.only), move |_| reset.set(Arrangement::default()));
    let arriving = session.clone();
    use_effect_with(
        (wanted.filter(|_| *active), is_open(SearchKind::Tables)),
        move |(query, shows_tables)| match query {
            Some(query) => arriving.offer(query),
            None if *shows_tables => arriving.offer_all(tables::quick_queries()),
            None => {}
        },
    );

    // Each tab opens as it was left.
    let left = use_mut_ref(Vec::<SearchLink>::new);
    if query.is_ok() {
        left.borrow_mut().retain(|old| old.tab() != tab);
        left.borrow_mut().push(link.clone());
    }
    if !active {
        return Html::default();
    }
    let open = move |kind| {
        let old = left.borrow().iter().find(|old| old.tab() == kind).cloned();
        nav::go(old.unwrap_or(SearchLink { kind: Some(kind), ..Default::default() }).link());
    };
    let panel = match tab {
        SearchKind::Tables => tables::view(&session),
        SearchKind::Families => families::view(&families, link),
        SearchKind::Atlas => atlas::view(&atlas, link),
        _ => results::view(&session, link, &query, &exporter, &arrangement),
    };
    let name = TABS.iter().find(|named| named.0 == tab).map(|named| named.1);
    html! {
        <div class="search" lang="en">
            <h1 class="unseen">{"Search"}</h1>
            {tabs("Searches", TABS, tab, open)}
            <div class="stack" role="tabpanel" aria-label={name}>{panel}</div>
        </div>
    }
}
