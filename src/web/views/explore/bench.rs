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
use crate::export::snippet::{PANELS, shows};
use crate::jobs::{Analysed, Job, Reply};
use crate::link::Link;
use crate::text::words::{caption, grouped};
use crate::web::parts::board::Board;
use crate::web::parts::jump_strip::JumpStrip;
use crate::web::parts::widgets::{card, error, fold, group, job_status, note, toggle, wrapping};
use crate::web::platform::browser::prefers_reduced_motion;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

const SHOWS: [(Show, &str, &str); 4] = [
    (Show::Superposed, "both", "Superposed"),
    (Show::F, "f", "f"),
    (Show::G, "g", "g"),
    (Show::Cycles, "cycles", "By cycle"),
];

/// On boards up to this size, every repeated label is marked.
const REPEATS_LIMIT: usize = 32;

#[derive(PartialEq, Properties)]
pub struct BenchProps {
    pub link: Rc<Link>,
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
        pair.zip(link.get("start")).map(|(pair, text)| pair.check_cell(text.parse()?));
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

    let show = SHOWS
        .iter()
        .find(|show| link.get("show") == Some(show.1))
        .map_or(Show::Superposed, |show| show.0);
    let lengths = report.and_then(|report| report.cycles()).map(|cycles| cycles.terms());
    let lit = link
        .value("lit")
        .filter(|&lit| lengths.is_some_and(|terms| terms.iter().any(|term| term.0 == lit)));
    // A panel that is shown alone has no reason to be folded.
    let is_open = |name: &str| {
        link.get("panels") == Some(name)
            || link.get("open").is_some_and(|open| open.split(',').any(|part| part == name))
    };
    let needs_map = lengths.is_some()
        && base.is_some()
        && (show == Show::Cycles || lit.is_some() || is_open("cycles"));
    let (map, mapping) =
        use_job(pair.filter(|_| needs_map).map(|pair| Job::Map(pair.clone(), lit)));
    let map = if let Some(Reply::Map(map)) = map { map } else { None };

    let (Some(analysed), Some(pair), Some(motion)) = (props.analysed.clone(), pair, motion) else {
        // The same columns as a result has, so that nothing moves when one arrives.
        let stage = group("card stage empty", [note("The board will appear here.")]);
        let results = [props.status.clone(), group("awaited", []), Html::default()];
        return layout([props.picker.clone(), Html::default()], stage, results, props.is_current);
    };
    let panel = |name: &str, body: &dyn Fn() -> Html| {
        if shows(link, name) { body() } else { Html::default() }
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

    let stage = panel("board", &|| {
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
    let jump = panel("jump", &|| {
        card(
            "jump",
            "This jump, cell by cell",
            html! { <JumpStrip pair={pair.clone()} cell={motion.calm_cell} /> },
        )
    });
    let fold_body = |name: &str| match name {
        "cycles" => html! { <CycleList analysed={analysed.clone()} map={map.clone()} /> },
        "algebra" => {
            html! { <AlgebraPanel analysed={analysed.clone()} caption={caption.clone()} /> }
        }
        "diffusion" => {
            html! { <Diffusion analysed={analysed.clone()} {start} caption={caption.clone()} /> }
        }
        "keystream" => {
            html! { <KeystreamPanel analysed={analysed.clone()} {start} caption={caption.clone()} /> }
        }
        _ => {
            html! { <Exports analysed={analysed.clone()} {start} scene={scene.clone()} caption={caption.clone()} /> }
        }
    };
    let folds = PANELS[5..].iter().filter(|panel| shows(link, panel.0));
    let folds: Vec<Html> = folds
        .map(|&(name, title)| fold(title, is_open(name), toggle_open(name), &|| fold_body(name)))
        .collect();
    let results = [
        html! { <>{props.status.clone()}{panel("verdict", &|| html! { <Summary analysed={analysed.clone()} locked={link.flag("lock") || link.get("panels").is_some()} /> })}</> },
        panel(
            "histogram",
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

fn board(scene: Scene, link: &Link, motion: &transport::Motion, has_cycles: bool) -> Html {
    let choices = SHOWS.iter().filter(|choice| has_cycles || choice.0 != Show::Cycles).map(
        |&(show, name, label)| {
            toggle(
                label,
                scene.show == show,
                nav::setter("show", (show != Show::Superposed).then(|| name.into())),
            )
        },
    );
    let toolbar = group("choices", choices);
    let set_camera =
        Callback::from(|camera: Camera| nav::edit(|link| link.with_some("zoom", camera.spelled())));
    // A pick sets the path running, unless the reader has taken to stepping by hand.
    let pick = Callback::from(|cell: Cell| {
        nav::edit(|link| {
            let runs =
                link.flag("autoplay") || (link.get("t").is_none() && !prefers_reduced_motion());
            let by_hand = link.get("t").filter(|_| !runs).map(|_| "0".into());
            link.with("start", cell).with_some("t", by_hand).with_flag("autoplay", runs)
        });
    });
    html! { <Board {scene} {pick} camera={(camera(link), set_camera)} hurried={motion.hurried} {toolbar} /> }
}

pub fn camera(link: &Link) -> Camera {
    link.get("zoom").and_then(Camera::parse).unwrap_or_default()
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

fn toggle_open(name: &'static str) -> Callback<()> {
    Callback::from(move |()| {
        nav::edit(|link| {
            let mut open: Vec<&str> = link
                .get("open")
                .unwrap_or_default()
                .split(',')
                .filter(|part| !part.is_empty())
                .collect();
            match open.iter().position(|&part| part == name) {
                Some(at) => _ = open.remove(at),
                None => open.push(name),
            }
            let value = (!open.is_empty()).then(|| open.join(","));
            link.with_some("open", value)
        });
    })
}
