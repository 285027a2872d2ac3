//! Explore's layout, and the state that its panels share: the start, the step and the cycle map.

use std::rc::Rc;

use yew::prelude::*;

use super::algebra::AlgebraPanel;
use super::cycles::{CycleList, Lengths};
use super::diffusion::Diffusion;
use super::export::Exports;
use super::keystream::KeystreamPanel;
use super::summary::Summary;
use super::transport::{self, use_motion};

use crate::core::dynamics::{Cell, Jumper, Pair};
use crate::draw::board::{Camera, Mark, Scene, Show};
use crate::jobs::{Analysed, Job, Reply};
use crate::link::Entered;
use crate::link::explore::{ExploreLink, Panel};
use crate::text::words::{caption, grouped};
use crate::web::parts::board::Board;
use crate::web::parts::jump_strip::JumpStrip;
use crate::web::parts::widgets::{card, error, fold, group, job_status, note, toggle, wrapping};
use crate::web::platform::browser::prefers_reduced_motion;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

const SHOWS: [(Show, &str); 4] =
    [(Show::Superposed, "Superposed"), (Show::F, "f"), (Show::G, "g"), (Show::Cycles, "By cycle")];

/// On boards up to this size, every repeated label is marked.
const REPEATS_LIMIT: usize = 32;

#[derive(PartialEq, Properties)]
pub struct BenchProps {
    pub link: Rc<ExploreLink>,
    /// The last good result.
    pub analysed: Option<Rc<Analysed>>,
    /// Whether that result belongs to the text as it stands.
    pub is_current: bool,
    pub picker: Html,
    pub status: Html,
}

#[component]
pub fn Bench(props: &BenchProps) -> Html {
    let link = &props.link;
    let report = props.analysed.as_ref().map(|analysed| &analysed.report);
    let pair = report.map(|report| &report.pair);
    let base =
        use_memo(props.analysed.clone(), |analysed| analysed.as_deref().and_then(base_scene));

    let asked_start =
        pair.zip(link.start.as_ref()).map(|(pair, start)| pair.check_cell(start.value()?));
    let start = asked_start
        .clone()
        .and_then(Result::ok)
        .or(pair.map(Pair::first_moving_cell))
        .unwrap_or_default();
    let motion = use_motion(
        link,
        pair,
        (*base).as_ref().map(|scene| &scene.jumper),
        start,
        props.is_current,
    );

    let show = link.show.unwrap_or_default();
    let lengths = report.and_then(|report| report.cycles()).map(|cycles| cycles.terms());
    let lit =
        link.lit.filter(|&lit| lengths.is_some_and(|terms| terms.iter().any(|term| term.0 == lit)));
    let needs_map = lengths.is_some()
        && base.is_some()
        && (show == Show::Cycles || lit.is_some() || link.is_open(Panel::Cycles));
    let (map, mapping) =
        use_job(pair.filter(|_| needs_map).map(|pair| Job::Map(pair.clone(), lit)));
    let map = if let Some(Reply::Map(map)) = map { map } else { None };

    let (Some(analysed), Some(pair), Some(motion)) = (props.analysed.clone(), pair, motion) else {
        // The same columns as a result has, so that nothing moves when one arrives.
        let stage = group("card stage empty", [note("The board will appear here.")]);
        let results = [props.status.clone(), group("awaited", []), Html::default()];
        return layout([props.picker.clone(), Html::default()], stage, results, props.is_current);
    };
    let panel = |panel: Panel, body: &dyn Fn() -> Html| {
        if link.shows(panel) { body() } else { Html::default() }
    };
    let caption = caption(&analysed.canonical);
    let scene = (*base).clone().map(|base| Scene {
        show,
        map: map.clone(),
        start: Some(start),
        trail: motion.trail.clone(),
        guide: true,
        visited: Some(motion.visited.clone()),
        ..base
    });

    let stage = panel(Panel::Board, &|| {
        let problem = asked_start.clone().and_then(Result::err).filter(|_| props.is_current);
        html! {
            <section class="card stage">
                {scene.clone().map_or_else(|| too_large(pair, motion.cell), |scene| board(scene, link, &motion, lengths.is_some()))}
                {transport::controls(link, pair, &motion)}
                {problem.map(|problem| error(problem.to_string(), Html::default()))}
                {job_status("Colouring the cycles", &mapping)}
            </section>
        }
    });
    let jump = panel(Panel::Jump, &|| {
        card(
            "jump",
            "This jump, cell by cell",
            html! { <JumpStrip pair={pair.clone()} cell={motion.calm_cell} /> },
        )
    });
    let fold_body = |panel: Panel| match panel {
        Panel::Cycles => html! { <CycleList analysed={analysed.clone()} map={map.clone()} /> },
        Panel::Algebra => {
            html! { <AlgebraPanel analysed={analysed.clone()} caption={caption.clone()} /> }
        }
        Panel::Diffusion => {
            html! { <Diffusion analysed={analysed.clone()} {start} caption={caption.clone()} /> }
        }
        Panel::Keystream => {
            html! { <KeystreamPanel analysed={analysed.clone()} {start} caption={caption.clone()} /> }
        }
        _ => {
            html! { <Exports analysed={analysed.clone()} {start} scene={scene.clone()} caption={caption.clone()} /> }
        }
    };
    let folds = Panel::FOLDED.into_iter().filter(|&panel| link.shows(panel));
    let folds: Vec<Html> = folds
        .map(|panel| {
            fold(panel.title(), link.is_open(panel), toggle_open(panel), &|| fold_body(panel))
        })
        .collect();
    let results = [
        html! { <>{props.status.clone()}{panel(Panel::Verdict, &|| html! { <Summary analysed={analysed.clone()} locked={link.lock || !link.panels.is_empty()} /> })}</> },
        panel(
            Panel::Histogram,
            &|| html! { <Lengths analysed={analysed.clone()} link={link.clone()} {lit} caption={caption.clone()} /> },
        ),
        if folds.is_empty() { Html::default() } else { group("card folds", folds) },
    ];
    layout([props.picker.clone(), jump], stage, results, props.is_current)
}

/// The same tree whether or not there is a result, so that typing never loses the focus.
fn layout(inputs: [Html; 2], stage: Html, results: [Html; 3], is_current: bool) -> Html {
    let class = if is_current { "explore" } else { "explore stale" };
    group(class, [group("inputs", inputs), group("middle", [stage]), group("results", results)])
}

fn board(scene: Scene, link: &ExploreLink, motion: &transport::Motion, has_cycles: bool) -> Html {
    let choices = SHOWS.iter().filter(|choice| has_cycles || choice.0 != Show::Cycles).map(
        |&(show, label)| {
            toggle(
                label,
                scene.show == show,
                nav::setter(move |link: &mut ExploreLink| {
                    link.show = (show != Show::Superposed).then_some(show)
                }),
            )
        },
    );
    let toolbar = group("choices", choices);
    let set_camera = Callback::from(|camera: Camera| {
        nav::edit(|link: &mut ExploreLink| link.camera = camera.spelled().map(|_| camera))
    });
    // A pick sets the path running, unless the reader has taken to stepping by hand.
    let pick = Callback::from(|cell: Cell| {
        nav::edit(|link: &mut ExploreLink| {
            link.autoplay |= link.jumps.is_none() && !prefers_reduced_motion();
            link.jumps = (link.jumps.is_some() && !link.autoplay).then(|| Entered::new(0));
            link.start = Some(Entered::new(cell));
        });
    });
    html! { <Board {scene} {pick} camera={(link.camera.unwrap_or_default(), set_camera)} hurried={motion.hurried} {toolbar} /> }
}

fn too_large(pair: &Pair, cell: Cell) -> Html {
    let ((row, column), side) = (cell.numbers(), grouped(pair.side()));
    let number = |name: &'static str, value: u128| html! { <><dt>{name}</dt><dd>{wrapping(&grouped(value))}</dd></> };
    html! {
        <div class="too-large">
            {note(format!("This board is {side} cells on a side, and boards are drawn up to 4,096. The path still steps and seeks."))}
            <dl>{number("Row", row)}{number("Column", column)}</dl>
        </div>
    }
}

fn base_scene(analysed: &Analysed) -> Option<Scene> {
    let mut scene = Scene::new(Jumper::new(&analysed.report.pair)?.into());
    if let Err(flaw) = analysed.report.outcome {
        if scene.jumper.side() <= REPEATS_LIMIT {
            scene.marks.extend(scene.jumper.repeats().into_iter().map(|cell| (cell, Mark::Repeat)));
        }
        scene.marks.extend(flaw.cells().map(|cell| (cell, Mark::Clash)));
    }
    Some(scene)
}

fn toggle_open(panel: Panel) -> Callback<()> {
    nav::setter(move |link: &mut ExploreLink| {
        if link.open.contains(&panel) {
            link.open.retain(|&open| open != panel);
        } else {
            link.open.push(panel);
        }
    })
}
