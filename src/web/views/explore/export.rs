//! Downloads about the pair on screen.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Pair};
use crate::draw::board::Scene;
use crate::export::csv;
use crate::export::tikz;
use crate::jobs::{Analysed, Export, Job, Reply};
use crate::link::explore::ExploreLink;
use crate::text::words::grouped;
use crate::web::parts::board::download_board;
use crate::web::parts::widgets::{act, button, group, job_status, note};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::nav;

#[derive(PartialEq, Properties)]
pub struct ExportsProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
    pub scene: Option<Scene>,
    pub caption: Rc<[String]>,
}

#[component]
pub fn Exports(props: &ExportsProps) -> Html {
    let runner = use_runner();
    let report = &props.analysed.report;
    let file = |label, export, possible: bool| {
        export_button(label, possible.then_some(export), &report.pair, &runner)
    };
    let picture = |label: &'static str, as_svg: bool| {
        let caption = props.caption.clone();
        let save = |scene: Scene| {
            act(move || {
                _ = download_board(
                    &scene,
                    nav::settings::<ExploreLink>().camera.unwrap_or_default(),
                    &caption,
                    as_svg,
                )
            })
        };
        button(label, "", props.scene.clone().map(save))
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
        picture("Board SVG", true),
        picture("Board PNG", false),
        file("Squares TikZ", Export::Tikz, fits(tikz::LIMIT)),
        file("Squares CSV", Export::Squares, fits(csv::SQUARES_LIMIT)),
        file("Trajectory CSV", Export::Trajectory(props.start), true),
        file("Cycle sum CSV", Export::CycleSum, report.is_orthogonal()),
    ];
    html! { <>{group("two-up", buttons)}{job_status("Writing the file", &runner)}{note(limits)}</> }
}

/// Disabled when there is nothing to export.
pub fn export_button(
    label: &'static str,
    export: Option<Export>,
    pair: &Pair,
    runner: &Runner,
) -> Html {
    let (pair, runner) = (pair.clone(), runner.clone());
    let save = |export: Export| {
        act(move || {
            runner.run(Job::Export(pair.clone(), export), move |reply| {
                if let Reply::File(bytes) = reply {
                    download(export.file_name(), &bytes);
                }
            });
        })
    };
    button(label, "", export.map(save))
}
