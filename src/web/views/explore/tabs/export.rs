//! Files about the pair on screen, and how to cite. Each figure has its own menu.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, Pair, Sbox};
use crate::export::citation::bibtex;
use crate::export::squares::Format;
use crate::export::{csv, tikz};
use crate::jobs::analyse::Analysed;
use crate::jobs::export::{Export, ExportPair};
use crate::text::words::grouped;
use crate::web::parts::copy::text_box;
use crate::web::parts::widgets::{act, button, group, job_status, note};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::{Runner, use_runner};

#[derive(PartialEq, Properties)]
pub struct DataFilesProps {
    pub analysed: Rc<Analysed>,
    pub start: Cell,
}

#[component]
pub fn DataFiles(DataFilesProps { analysed, start }: &DataFilesProps) -> Html {
    let (runner, report) = (use_runner(), &analysed.report);
    let file = |label, export, possible: bool| {
        file_button(label, possible.then_some(export), &report.pair, &runner)
    };
    let fits = |limit: usize| report.pair.board_side().is_some_and(|side| side <= limit);
    let squares = |label, format| file(label, Export::Squares(format), fits(csv::SQUARES_LIMIT));
    let limits = format!(
        "Squares go up to N = {} as TikZ and {} otherwise, a trajectory up to {} jumps, and the S-box of a binary pair up to d = {}.",
        tikz::LIMIT,
        grouped(csv::SQUARES_LIMIT),
        grouped(csv::TRAJECTORY_LIMIT),
        Sbox::LARGEST_DIAMETER
    );
    let buttons = [
        file("Report JSON", Export::Report, true),
        file("Sage snippet", Export::Sage, true),
        squares("Squares as text", Format::Grid),
        squares("Squares CSV", Format::Csv),
        squares("Squares LaTeX", Format::Latex),
        file("Squares TikZ", Export::Tikz, fits(tikz::LIMIT)),
        squares("Orthogonal array", Format::Array),
        file("S-box table", Export::Sbox, Sbox::applies_to(&report.pair)),
        file("Trajectory CSV", Export::Trajectory(*start), true),
        file("Cycle sum CSV", Export::CycleSum, report.is_orthogonal()),
    ];
    html! { <>{group("files", buttons)}{job_status("Writing the file", &runner)}{note(limits)}</> }
}

/// Disabled when there is nothing to export.
pub fn file_button(
    label: &'static str,
    export: Option<Export>,
    pair: &Pair,
    runner: &Runner,
) -> Html {
    let (pair, runner) = (pair.clone(), runner.clone());
    let save = |export: Export| {
        act(move || {
            runner.run(ExportPair(pair.clone(), export), move |bytes| {
                _ = download(export.file_name(), &bytes)
            });
        })
    };
    button(label, "", export.map(save))
}

pub fn cite() -> Html {
    let save = act(|| _ = download("square-game.bib", bibtex().as_bytes()));
    html! {
        <>
            {text_box("The paper and the program (BibTeX)", bibtex(), "9")}
            {group("row", [button("Download the citations", "", save)])}
        </>
    }
}
