//! The Atlas tab: every pair of one diameter at once.

mod chart;
mod session;
mod table;

use std::rc::Rc;

use yew::prelude::*;

pub use self::session::use_atlas;

use self::chart::Chart;
use self::session::{AtlasSession, Shared};
use self::table::AtlasTable;
use super::progress::duration;
use crate::core::algebra::Field;
use crate::core::pairing::{Atlas, RuleSet, Rules};
use crate::draw::atlas::{AtlasFrame, KEY_HEIGHT};
use crate::draw::board::Layout;
use crate::draw::palette::LIGHT;
use crate::draw::picture::{PAPER_WIDTH, Picture};
use crate::jobs::atlas::AtlasCsv;
use crate::link::Choice;
use crate::link::search::SearchLink;
use crate::text::atlas::{caption, title};
use crate::text::words::grouped;
use crate::web::parts::downloads::Downloads;
use crate::web::parts::widgets::{
    act, button, error, group, job_status, note, options, select, tagged_button, toggle,
};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::use_runner;
use crate::web::platform::nav;

/// Without a diameter in the link, the largest whose cells can be told apart without zooming.
const DEFAULT_SIDE: u128 = 64;
/// The space to the right of an exported atlas, and under it.
const EXPORT_MARGIN: f64 = 8.0;

/// The controls that go under the tabs, and the results.
pub fn view(session: &AtlasSession, link: &SearchLink) -> (Html, Html) {
    let (rules, q) = (link.rules.unwrap_or_default(), link.q.unwrap_or(2));
    let diameter = link.diameter.or(largest_diameter(rules, q, DEFAULT_SIDE)).unwrap_or(2);
    let wanted = Atlas::rule_set(rules, q, diameter);
    let state = session.state();
    let is_running = session.runner.workers() > 0;
    let (starter, stopper) = (session.clone(), session.clone());
    let run = wanted.clone().ok().map(|set| act(move || starter.run(&set)));
    let cancel = is_running.then(|| act(move || stopper.cancel()));
    let buttons = [
        tagged_button("Run".into(), "primary", Some("search-run"), run),
        tagged_button("Cancel".into(), "", Some("search-cancel"), cancel),
    ];
    let fault = wanted.as_ref().err().map(ToString::to_string).or(session.runner.failure());
    let progress = state.as_ref().filter(|_| is_running).map(|shared| {
        let atlas = &shared.sheet.borrow().atlas;
        let (done, all) = (atlas.rows_done.to_string(), atlas.side().to_string());
        group(
            "search-status",
            [html! { <progress max={all} value={done} aria-label="Search progress" /> }],
        )
    });
    let controls = [
        settings(rules, q, diameter),
        group("row fill", buttons),
        fault.map(|fault| error(fault, Html::default())).unwrap_or_default(),
        progress.unwrap_or_default(),
    ];
    let results = wanted.map(|set| {
        let body = match state.clone().filter(|shared| shared.sheet.borrow().atlas.set == set) {
            Some(shared) => html! { <Results {shared} {is_running} /> },
            None => note("Not run yet. Choose Run, and the atlas fills in row by row."),
        };
        html! { <section class="card atlas"><h2>{title(&set)}</h2>{body}</section> }
    });
    (controls.into_iter().collect(), results.unwrap_or_default())
}

fn largest_diameter(rules: Rules, q: u32, side: u128) -> Option<usize> {
    RuleSet::largest_diameter(rules, &Field::new(q).ok()?, side)
}

fn settings(rules: Rules, q: u32, diameter: usize) -> Html {
    let edit = |change: &dyn Fn(&mut SearchLink)| nav::edit(change);
    let kinds = options(&[("linear", "Linear"), ("all", "All")]);
    let choose_rules = move |name: String| {
        let rules = Rules::named(&name);
        let fits = largest_diameter(rules.unwrap_or_default(), q, Atlas::LIMIT).is_some();
        edit(&|link| (link.rules, link.q, link.diameter) = (rules, fits.then_some(q), None));
    };
    let mut fields = Vec::new();
    for q in Field::orders().take_while(|&q| largest_diameter(rules, q, Atlas::LIMIT).is_some()) {
        fields.push((q.to_string(), format!("GF({q})")));
    }
    let choose_field =
        move |q: String| edit(&|link| (link.q, link.diameter) = (q.parse().ok(), None));
    let diameters = 2..=largest_diameter(rules, q, Atlas::LIMIT).unwrap_or(2);
    let diameters = diameters.map(|d| (d.to_string(), d.to_string())).collect();
    let choose_diameter = move |d: String| edit(&|link| link.diameter = d.parse().ok());
    let menus = [
        select("Rules", kinds, rules.name(), choose_rules),
        select("Field", fields, q, choose_field),
        select("Diameter", diameters, diameter, choose_diameter),
    ];
    group("search-settings", [group("row stacked", menus)])
}

#[derive(PartialEq, Properties)]
struct ResultsProps {
    shared: Shared,
    is_running: bool,
}

#[component]
fn Results(ResultsProps { shared, is_running }: &ResultsProps) -> Html {
    let (shows_table, exporter) = (use_state_eq(|| false), use_runner());
    let sheet = shared.sheet.borrow();
    let atlas = &sheet.atlas;
    let complete = atlas.is_complete();
    let (class, state) = match is_running {
        _ if complete => ("badge good", format!("✓ Finished in {}", duration(sheet.seconds))),
        true => ("badge", "Running".into()),
        false => {
            ("badge bad", format!("Partial: stopped at {}%", 100 * atlas.rows_done / atlas.side()))
        }
    };
    let (table_shown, show_table) = (*shows_table, shows_table.setter());
    let (drawn, written, runner) = (shared.clone(), shared.clone(), exporter.clone());
    let save_csv = act(move || {
        let job = AtlasCsv(written.sheet.borrow().atlas.clone());
        runner.run(job, |bytes| _ = download("atlas.csv", &bytes));
    });
    html! {
        <>
            <div class="atlas-headline">
                <p class="search-total">
                    <b data-testid={complete.then_some("search-total")} data-value={complete.then(|| atlas.orthogonal.to_string())}>
                        {grouped(atlas.orthogonal)}
                    </b>
                    {format!(" orthogonal pairs, {} maximal{}", grouped(atlas.maximal), if complete { "" } else { ", so far" })}
                </p>
                <div class="badges" role="status"><span {class}>{state}</span></div>
            </div>
            <Chart shared={shared.clone()} />
            if !is_running {
                <div class="atlas-exports">
                    {group("plot-tools", [toggle("Table", table_shown, act(move || show_table.set(!table_shown))), button("CSV", "", save_csv)])}
                    <Downloads name="Atlas" caption={Rc::<[String]>::from(caption(atlas))} picture={Callback::from(move |()| picture(&drawn))} />
                </div>
                {job_status("Writing the file", &exporter)}
                if table_shown { <AtlasTable shared={shared.clone()} /> }
            }
        </>
    }
}

/// The part that is in view.
fn picture(shared: &Shared) -> Picture {
    let sheet = shared.sheet.clone();
    Picture::new((PAPER_WIDTH, PAPER_WIDTH + KEY_HEIGHT), move |surface| {
        let sheet = sheet.borrow();
        let layout = Layout::new(PAPER_WIDTH - EXPORT_MARGIN, sheet.atlas.side(), sheet.camera);
        AtlasFrame { atlas: &sheet.atlas, layout, theme: &LIGHT, cursor: None }.draw(surface);
    })
}
