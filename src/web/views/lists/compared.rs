//! One pinned pair, as a column of the comparison.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::Jumper;
use crate::core::parse::PairText;
use crate::core::rule::Alphabet;
use crate::draw::board::Scene;
use crate::draw::histogram::{Measure, cycle_lengths};
use crate::jobs::analyse::Analyse;
use crate::text::words::{caption, shortened};
use crate::web::parts::board::Board;
use crate::web::parts::plot::Plot;
use crate::web::parts::verdict::verdict;
use crate::web::parts::widgets::{error, group, job_status, note, terms};
use crate::web::platform::hooks::use_job;

/// The most characters of a rule that name a pair.
const NAME_LIMIT: usize = 60;

pub fn name(text: &PairText) -> Html {
    let [f, g] = text.rules.each_ref().map(|rule| shortened(rule, NAME_LIMIT));
    let diameter = text.diameter.map(|d| format!(", d = {d}")).unwrap_or_default();
    html! {
        <div class="pair-name">
            <p><span><i>{"f"}</i>{" "}{f}</span>{" "}<span><i>{"g"}</i>{" "}{g}</span></p>
            {note(format!("{}{diameter}", Alphabet::name(text.q)))}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ComparedProps {
    pub text: PairText,
}

#[component]
pub fn Compared(ComparedProps { text }: &ComparedProps) -> Html {
    let (analysis, runner) = use_job(Some(Analyse(text.clone())));
    let parts = match analysis {
        Some(Ok(analysed)) => {
            let report = &analysed.report;
            let board = Jumper::new(&report.pair)
                .map(|it| html! { <Board scene={Scene::new(it.into())} /> });
            let lengths = report.cycles().map(|cycles| {
                let figure = Rc::new(cycle_lengths(cycles, Measure::Cells, false, None));
                let label = "Cells by cycle length";
                html! { <><Plot {figure} {label} title={label} caption={caption(text)} /><p>{terms(&cycles.to_string())}</p></> }
            });
            [verdict(report), board.unwrap_or_default(), lengths.unwrap_or_default()]
        }
        Some(Err(fault)) => {
            [error(fault.summary(), Html::default()), Html::default(), Html::default()]
        }
        None => [job_status("Working out the cycles", &runner), Html::default(), Html::default()],
    };
    html! { <div class="compared">{name(text)}<>{for parts.map(|part| group("", [part]))}</></div> }
}
