//! Downloads about the pair on screen: figures for a paper, and data.

use std::rc::Rc;

use yew::prelude::*;

use super::file_button::file_button;
use super::scenery::NEVER_DETAILED;
use crate::core::dynamics::Cell;
use crate::draw::board::Scene;
use crate::draw::paper;
use crate::draw::picture::Picture;
use crate::draw::rings::{RingView, Rings};
use crate::export::{csv, tikz};
use crate::jobs::analyse::Analysed;
use crate::jobs::export::Export;
use crate::link::explore::{ExploreLink, Showing};
use crate::text::words::{caption, grouped, provenance_of};
use crate::web::parts::downloads::Format;
use crate::web::parts::widgets::{act, button, checkbox, group, job_status, note, section};
use crate::web::platform::hooks::use_runner;
use crate::web::platform::nav;

#[derive(Clone, PartialEq, Properties)]
pub struct ExportsProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
    pub scene: Option<Scene>,
    /// The path up to where it closes, if that is short enough to number.
    pub path: Rc<Vec<Cell>>,
    pub lit: Option<u128>,
}

type Draw = fn(&ExportsProps, bool) -> Option<Picture>;

#[component]
pub fn Exports(props: &ExportsProps) -> Html {
    let (has_caption, has_path) = (use_state_eq(|| true), use_state_eq(|| None));
    // Until the reader says, the figure has the path if that is what the screen is about.
    let is_about_path =
        |scene: &Scene| !scene.whole_loop.is_empty() || scene.jumper.side() > NEVER_DETAILED;
    let with_path = has_path.unwrap_or(props.scene.as_ref().is_some_and(is_about_path));
    let with_caption = *has_caption;
    let figure = |name: &'static str, draw: Draw, possible: bool| {
        let save = |(format, label): (Format, &str)| {
            let props = props.clone();
            let save = act(move || {
                let text = &props.analysed.canonical;
                if let Some(picture) = draw(&props, with_path) {
                    let picture =
                        if with_caption { picture.captioned(&caption(text)) } else { picture };
                    format.save(&picture, name, &provenance_of(text));
                }
            });
            button(format!("{name} {label}"), "", possible.then_some(save))
        };
        Format::ALL.map(save)
    };
    let boards = figure("Board", board, props.scene.is_some());
    let rings = figure("Rings", rings, props.analysed.report.is_orthogonal());
    let (set_caption, set_path) = (has_caption.setter(), has_path.setter());
    let figures = [
        group("three-up", boards.into_iter().chain(rings)),
        group(
            "row",
            [
                checkbox("With a caption", with_caption, move |on| set_caption.set(on)),
                checkbox("With the path on the board", with_path, move |on| set_path.set(Some(on))),
            ],
        ),
        note("Figures have no cursor. TikZ is a picture to \\input, and fits a column of 12 cm."),
    ];
    let data = html! { <DataFiles analysed={props.analysed.clone()} start={props.start} /> };
    group("halves", [section("Figures", figures), section("Data", [data])])
}

fn board(props: &ExportsProps, with_path: bool) -> Option<Picture> {
    let (mut scene, link) = (props.scene.clone()?, nav::settings::<ExploreLink>());
    scene.whole_loop = if with_path { props.path.to_vec() } else { Vec::new() };
    if !with_path {
        (scene.course, scene.visited) = (None, None);
    }
    let is_on_screen = link.show != Some(Showing::Rings);
    Some(paper::board(&scene, link.camera.filter(|_| is_on_screen).unwrap_or_default()))
}

fn rings(props: &ExportsProps, _with_path: bool) -> Option<Picture> {
    let scene = props.scene.as_ref();
    let rings = Rings::of_report(&props.analysed.report, scene.map(|scene| &*scene.jumper))?;
    Some(paper::rings(&RingView { lit: props.lit, ..RingView::new(rings.into()) }, scene))
}

#[derive(PartialEq, Properties)]
struct DataFilesProps {
    analysed: Rc<Analysed>,
    start: Cell,
}

#[component]
fn DataFiles(DataFilesProps { analysed, start }: &DataFilesProps) -> Html {
    let (runner, report) = (use_runner(), &analysed.report);
    let file = |label, export, possible: bool| {
        file_button(label, possible.then_some(export), &report.pair, &runner)
    };
    let fits = |limit: usize| report.pair.board_side().is_some_and(|side| side <= limit);
    let limits = format!(
        "Each file names the pair and the convention. Squares go up to N = {} as TikZ and {} as CSV, and a trajectory up to {} jumps.",
        tikz::LIMIT,
        grouped(csv::SQUARES_LIMIT),
        grouped(csv::TRAJECTORY_LIMIT)
    );
    let buttons = [
        file("Report JSON", Export::Report, true),
        file("Sage snippet", Export::Sage, true),
        file("Squares TikZ", Export::Tikz, fits(tikz::LIMIT)),
        file("Squares CSV", Export::Squares, fits(csv::SQUARES_LIMIT)),
        file("Trajectory CSV", Export::Trajectory(*start), true),
        file("Cycle sum CSV", Export::CycleSum, report.is_orthogonal()),
    ];
    html! { <>{group("three-up", buttons)}{job_status("Writing the file", &runner)}{note(limits)}</> }
}
