//! Explore's layout: which of a pair's panels are shown, and where.

use std::rc::Rc;

use yew::prelude::*;

use super::cycles::Lengths;
use super::folds::folds;
use super::motion::use_motion;
use super::scenery::use_scenery;
use super::stage::stage;
use super::summary::Summary;
use crate::core::dynamics::Pair;
use crate::draw::board::Scene;
use crate::jobs::analyse::Analysed;
use crate::link::explore::{ExploreLink, Panel};
use crate::text::words::caption;
use crate::web::parts::jump_strip::JumpStrip;
use crate::web::parts::widgets::{card, group, note};

#[derive(PartialEq, Properties)]
pub struct PairViewProps {
    pub link: Rc<ExploreLink>,
    /// The last good result.
    pub analysed: Option<Rc<Analysed>>,
    /// Whether that result belongs to the text as it stands.
    pub is_current: bool,
    pub picker: Html,
    pub status: Html,
}

#[component]
pub fn PairView(props: &PairViewProps) -> Html {
    let (link, status) = (&props.link, props.status.clone());
    let report = props.analysed.as_ref().map(|analysed| &analysed.report);
    let pair = report.map(|report| &report.pair);
    let board = use_memo(props.analysed.clone(), |_| report.and_then(Scene::of));
    let board = Option::as_ref(&board);

    let asked = pair.zip(link.start.as_ref()).map(|(pair, start)| pair.check_cell(start.value()?));
    let (start, bad_start) = match asked {
        Some(Ok(start)) => (start, None),
        asked => {
            (pair.map(Pair::first_moving_cell).unwrap_or_default(), asked.and_then(Result::err))
        }
    };
    let motion = use_motion(link, pair, board.map(|scene| &scene.jumper), start, props.is_current);
    let scenery = use_scenery(link, props.analysed.as_ref(), board, motion.as_ref());

    let (Some(analysed), Some(motion)) = (&props.analysed, &motion) else {
        // The same columns as a result has, so that nothing moves when one arrives.
        let stage = group("card stage empty", [note("The board will appear here.")]);
        return layout(props, stage, [status, group("awaited", [])].into(), Default::default());
    };
    let pair = &analysed.report.pair;
    let panel =
        |panel, body: &dyn Fn() -> Html| if link.shows(panel) { body() } else { Html::default() };
    let (caption, locked) = (caption(&analysed.canonical), link.lock || !link.panels.is_empty());
    let bad_start = bad_start.filter(|_| props.is_current);
    let results = vec![
        status,
        panel(Panel::Verdict, &|| html! { <Summary analysed={analysed.clone()} {locked} /> }),
        panel(Panel::Histogram, &|| {
            html! { <Lengths analysed={analysed.clone()} link={link.clone()} lit={scenery.lit} caption={caption.clone()} /> }
        }),
    ];
    let jump = panel(Panel::Jump, &|| {
        let strip = html! { <JumpStrip pair={pair.clone()} cell={motion.calm_cell} /> };
        card("jump", "This jump, cell by cell", strip)
    });
    let stage = panel(Panel::Board, &|| stage(link, pair, &scenery, motion, bad_start.as_ref()));
    layout(props, stage, results, [jump, folds(link, analysed, start, &scenery, &caption)])
}

/// The same tree whether or not there is a result, so that typing never loses the focus.
fn layout(
    props: &PairViewProps,
    stage: Html,
    results: Vec<Html>,
    [jump, folds]: [Html; 2],
) -> Html {
    let columns = [
        group("inputs", [props.picker.clone()]),
        group("middle", [stage]),
        group("results", results),
    ];
    group(
        if props.is_current { "explore" } else { "explore stale" },
        [group("first-screen", columns), jump, folds],
    )
}
