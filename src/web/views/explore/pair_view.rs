//! Explore's layout: which of a pair's panels are shown, and where.

use std::rc::Rc;

use yew::prelude::*;

use super::motion::use_motion;
use super::scenery::use_scenery;
use super::stage::Stage;
use super::summary::Summary;
use super::tabs::details;
use crate::core::Error;
use crate::core::dynamics::{Cell, Report};
use crate::draw::board::Scene;
use crate::jobs::analyse::Analysed;
use crate::jobs::orbit::Locate;
use crate::link::explore::{ExploreLink, Panel};
use crate::text::words::caption;
use crate::web::parts::widgets::group;
use crate::web::platform::hooks::use_job;

#[derive(PartialEq, Properties)]
pub struct PairViewProps {
    pub link: Rc<ExploreLink>,
    /// The last good result.
    pub analysed: Option<Rc<Analysed>>,
    /// What takes the verdict's place while that result is not for the text as it stands.
    pub stand_in: Option<Html>,
    pub picker: Html,
}

#[component]
pub fn PairView(props: &PairViewProps) -> Html {
    let (link, is_current) = (&props.link, props.stand_in.is_none());
    let report = props.analysed.as_ref().map(|analysed| &analysed.report);
    let board = use_memo(props.analysed.clone(), |_| report.and_then(Scene::of));
    let board = Option::as_ref(&board);
    let caption = use_memo(props.analysed.clone(), |analysed| {
        analysed.as_ref().map(|analysed| caption(&analysed.canonical)).unwrap_or_default()
    });
    let (start, bad_start) = use_start(link, report);
    let (pair, jumper) = (report.map(|report| &report.pair), board.map(|scene| &scene.jumper));
    let motion = use_motion(link, pair, jumper, start, is_current);
    let scenery = use_scenery(link, props.analysed.as_ref(), board, motion.as_ref());

    let has_stage = link.shows(Panel::Board) || link.shows(Panel::SpaceTime);
    let (mut stage, mut summary, mut tabs) = Default::default();
    if let Some((analysed, motion)) = props.analysed.as_ref().zip(motion) {
        let caption: Rc<[String]> = Rc::clone(&caption);
        tabs = details(link, analysed, &scenery, &motion, &caption);
        if link.shows(Panel::Verdict) {
            let locked = link.lock || !link.panels.is_empty();
            summary = html! { <Summary analysed={analysed.clone()} {locked} /> };
        }
        if has_stage {
            let (pair, bad_start) =
                (analysed.report.pair.clone(), bad_start.filter(|_| is_current));
            stage = html! { <Stage link={link.clone()} {pair} {scenery} {motion} {caption} {bad_start} /> };
        }
    }
    // The earlier result stays as a ghost, so that the page holds still while a rule is typed.
    let result = |class: &'static str, body: Html| {
        html! { <div class={classes!(class, (!is_current).then_some("stale"))} inert={!is_current}>{body}</div> }
    };
    let class = classes!("explore", "one-screen", (!has_stage).then_some("no-stage"));
    html! {
        <div {class}>
            {group("inputs", [props.picker.clone()])}
            {result("staged", stage)}
            {group("outcome", [props.stand_in.clone().unwrap_or(summary)])}
            {result("details", tabs)}
        </div>
    }
}

/// Where the path starts, and what is wrong with the link's `start` if that is not it.
#[hook]
fn use_start(link: &ExploreLink, report: Option<&Report>) -> (Cell, Option<Error>) {
    // A maximal pair has only the one cycle that moves.
    let sought = report.filter(|report| link.starts_on_longest() && !report.is_maximal());
    let (found, _) = use_job(sought.and_then(|it| Some(Locate(it.pair.clone(), it.longest()?))));
    let Some(Report { pair, .. }) = report else { return Default::default() };
    let asked = link.start.as_ref().filter(|_| !link.starts_on_longest());
    match asked.map(|start| pair.check_cell(start.value()?)) {
        Some(Ok(start)) => (start, None),
        asked => (found.flatten().unwrap_or(pair.first_moving_cell()), asked.and_then(Result::err)),
    }
}
