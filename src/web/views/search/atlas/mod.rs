//! The Atlas tab: every pair of one diameter at once.

mod chart;
mod session;
mod table;

use std::rc::Rc;

use yew::prelude::*;

use self::chart::Chart;
use self::session::{AtlasSession, Shared, Sheet, use_session};
use self::table::AtlasTable;
use super::form::numbers;
use super::progress::{Actions, Progress, Stage};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::pairing::{Atlas, RuleSet, Rules};
use crate::draw::atlas::{AtlasFrame, KEY_HEIGHT};
use crate::draw::board::Layout;
use crate::draw::palette::LIGHT;
use crate::draw::picture::{PAPER_WIDTH, Picture};
use crate::jobs::atlas::{AtlasCsv, rough_seconds};
use crate::jobs::search::QUICK;
use crate::link::Choice;
use crate::link::search::SearchLink;
use crate::text::atlas::{caption, title};
use crate::text::words::grouped;
use crate::web::parts::downloads::Downloads;
use crate::web::parts::widgets::{act, button, group, job_status, options, segments, select};
use crate::web::platform::browser::download;
use crate::web::platform::nav;

/// Without a diameter in the link, the largest whose cells can be told apart without zooming.
const DEFAULT_SIDE: u128 = 64;
/// The space to the right of an exported atlas, and under it.
const EXPORT_MARGIN: f64 = 8.0;

/// Fills in the atlas of `shown`, which is the link while this tab is open, if that is quick.
#[hook]
pub fn use_atlas(shown: Option<&SearchLink>) -> AtlasSession {
    let session = use_session();
    let arriving = session.clone();
    use_effect_with(shown.and_then(|link| rule_set(link).ok()), move |set| {
        if let Some(set) = set.as_ref().filter(|set| rough_seconds(set) <= QUICK)
            && arriving.sheet(set).is_none()
        {
            arriving.run(set);
        }
    });
    session
}

/// The rules, field and diameter that a link names, or leaves to the defaults.
fn choices(link: &SearchLink) -> (Rules, u32, usize) {
    let (rules, q) = (link.rules.unwrap_or_default(), link.q.unwrap_or(2));
    (rules, q, link.diameter.or(largest_diameter(rules, q, DEFAULT_SIDE)).unwrap_or(2))
}

fn rule_set(link: &SearchLink) -> Result<RuleSet, Error> {
    let (rules, q, diameter) = choices(link);
    Atlas::rule_set(rules, q, diameter)
}

pub fn view(session: &AtlasSession, link: &SearchLink) -> Html {
    let (wanted, is_running) = (rule_set(link), session.runner.workers() > 0);
    let shared = wanted.as_ref().ok().and_then(|set| session.sheet(set));
    let rough_seconds = wanted.as_ref().map_or(0.0, rough_seconds);
    let mut progress = Progress { rough_seconds, ..Progress::default() };
    if let Some(shared) = &shared {
        let Sheet { atlas, seconds, .. } = &*shared.sheet.borrow();
        let share = Some(atlas.rows_done as f64 / atlas.side() as f64);
        let stage = Stage::of(is_running, atlas.is_complete());
        progress = Progress { stage, share, seconds: *seconds, ..progress };
    }
    let (starter, stopper) = (session.clone(), session.runner.clone());
    let actions = Actions {
        run: wanted.clone().ok().map(|set| act(move || starter.run(&set))),
        cancel: is_running.then(|| act(move || stopper.cancel())),
    };
    let fault = wanted.as_ref().err().map(ToString::to_string).or(session.runner.failure());
    let results = match (&shared, &wanted) {
        (Some(shared), _) => results(session, shared, progress),
        (None, Ok(set)) => progress.answer(0, "", &title(set), Html::default()),
        (None, Err(_)) => Html::default(),
    };
    html! { <>{progress.bar(settings(choices(link)), actions, fault)}{results}</> }
}

fn largest_diameter(rules: Rules, q: u32, side: u128) -> Option<usize> {
    RuleSet::largest_diameter(rules, &Field::new(q).ok()?, side)
}

fn settings((rules, q, diameter): (Rules, u32, usize)) -> Html {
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
    let diameters = numbers(2, largest_diameter(rules, q, Atlas::LIMIT).unwrap_or(2));
    let choose_diameter = move |d: String| edit(&|link| link.diameter = d.parse().ok());
    let menus = [
        select("Rules", kinds, rules.name(), choose_rules),
        select("Field", fields, q, choose_field),
        select("Diameter", diameters, diameter, choose_diameter),
    ];
    group("search-settings", menus)
}

fn results(session: &AtlasSession, shared: &Shared, progress: Progress) -> Html {
    let atlas = &shared.sheet.borrow().atlas;
    let (drawn, written, exporter) = (shared.clone(), shared.clone(), session.exporter.clone());
    let save_csv = act(move || {
        let job = AtlasCsv(written.sheet.borrow().atlas.clone());
        exporter.run(job, |bytes| _ = download("atlas.csv", &bytes));
    });
    let (shows_table, show) = (*session.shows_table, session.shows_table.setter());
    let tools = html! {
        <>
            {segments("Show", [(false, "Picture"), (true, "Table")], shows_table, move |on| show.set(on))}
            <Downloads name="Atlas" caption={Rc::<[String]>::from(caption(atlas))} picture={Callback::from(move |()| picture(&drawn))}>
                {button("CSV", "", save_csv)}
            </Downloads>
        </>
    };
    let words = format!("orthogonal pairs, {} maximal", grouped(atlas.maximal));
    html! {
        <>
            {progress.answer(atlas.orthogonal.into(), &words, &title(&atlas.set), tools)}
            {job_status("Writing the file", &session.exporter)}
            if shows_table && progress.stage != Stage::Running {
                <AtlasTable shared={shared.clone()} row={session.row.clone()} arrangement={session.arrangement.clone()} />
            } else {
                <Chart shared={shared.clone()} />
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
