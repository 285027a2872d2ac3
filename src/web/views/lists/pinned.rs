//! The pinned pairs, and two of them side by side.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::Jumper;
use crate::core::parse::PairText;
use crate::core::rule::Alphabet;
use crate::draw::board::Scene;
use crate::draw::histogram::{Measure, histogram};
use crate::export::csv;
use crate::export::table::VERSION_COLUMN;
use crate::jobs::analyse::Analyse;
use crate::link::{Link, View};
use crate::saved::pins::Pins;
use crate::text::words::{VERSION, caption, shortened};
use crate::web::parts::board::Board;
use crate::web::parts::plot::Plot;
use crate::web::parts::verdict::verdict;
use crate::web::parts::widgets::{
    act, button, card, error, group, job_status, note, paragraph, toggle,
};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

#[component]
pub fn Pinned() -> Html {
    let store = use_stored::<Pins>();
    let pins = store.get().pairs();
    let (chosen, removed) = (use_state(Vec::<PairText>::new), use_state(|| None::<PairText>));
    let compared: Vec<PairText> =
        chosen.iter().filter(|text| pins.contains(text)).cloned().collect();
    let set_pinned = |text: &PairText, pinned: bool| {
        let (text, removed) = (text.clone(), removed.setter());
        act(move || {
            removed.set((!pinned).then(|| text.clone()));
            let text = text.clone();
            store.change(
                move |pins| if pinned { pins.restore(&text, &[]) } else { pins.set(&text, false) },
            );
        })
    };
    let entry = |text: &PairText| {
        let is_compared = compared.contains(text);
        // Choosing a third pair lets go of the older of the two.
        let others = compared
            .iter()
            .filter(|other| *other != text)
            .skip(usize::from(!is_compared && compared.len() == 2));
        let next: Vec<PairText> = others.chain((!is_compared).then_some(text)).cloned().collect();
        let choose = chosen.setter();
        let tools = [
            toggle("Compare", is_compared, act(move || choose.set(next.clone()))),
            nav::anchor(Link::new(View::Explore).with_pair(text), "button", "Explore"),
            button("Unpin", "", set_pinned(text, false)),
        ];
        html! { <li class="row spread">{name(text)}{group("row", tools)}</li> }
    };
    let exported = pins.clone();
    let export = act(move || {
        let line = |text: &PairText| {
            csv::line(&[
                &text.q.to_string(),
                &text.diameter.map_or(String::new(), |d| d.to_string()),
                &text.rules[0],
                &text.rules[1],
                "standard",
                VERSION,
            ])
        };
        download(
            "pinned-pairs.csv",
            (csv::line(&["q", "d", "f", "g", "codes", VERSION_COLUMN])
                + &exported.iter().map(line).collect::<String>())
                .as_bytes(),
        );
    });
    let advice = match pins.len() {
        0 => "Nothing is pinned yet. Press Pin in Explore to keep a pair here, in this browser.",
        _ => "Choose Compare on two pairs to see them side by side.",
    };
    let footer = [
        note(advice),
        removed
            .as_ref()
            .map(|text| button("Undo unpin", "", set_pinned(text, true)))
            .unwrap_or_default(),
        if pins.is_empty() { Html::default() } else { button("Download pins", "", export) },
    ];
    html! {
        <>
            {card("", "Pinned pairs", html! { <>if !pins.is_empty() { <ul class="pins">{for pins.iter().map(entry)}</ul> }{group("row spread", footer)}</> })}
            {group("comparison", compared.into_iter().map(|text| html! { <Compared {text} /> }))}
        </>
    }
}

fn name(text: &PairText) -> Html {
    let [f, g] = text.rules.each_ref().map(|rule| shortened(rule, 60));
    let diameter = text.diameter.map(|d| format!(", d = {d}")).unwrap_or_default();
    paragraph("pair-name", format!("f = {f}\ng = {g}\n{}{diameter}", Alphabet::name(text.q)).into())
}

#[derive(PartialEq, Properties)]
struct ComparedProps {
    text: PairText,
}

#[component]
fn Compared(ComparedProps { text }: &ComparedProps) -> Html {
    let (analysis, runner) = use_job(Some(Analyse(text.clone())));
    let body = match analysis {
        Some(Ok(analysed)) => {
            let (report, pair) = (&analysed.report, &analysed.report.pair);
            let lengths = report.cycles().map(|cycles| {
                let figure = Rc::new(histogram(cycles.terms(), Measure::Cells, false, None));
                html! { <><Plot {figure} label="Cycle lengths" caption={caption(text)} />{paragraph("", cycles.to_string().into())}</> }
            });
            html! { <>{verdict(report)}{Jumper::new(pair).map(|jumper| html! { <Board scene={Scene::new(jumper.into())} /> })}{lengths}</> }
        }
        Some(Err(fault)) => error(fault.summary(), Html::default()),
        _ => job_status("Working out the cycles", &runner),
    };
    group("card", [name(text), body])
}
