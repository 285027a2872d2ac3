//! The verdict, in plain words.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::words::{grouped, state_count, typeset, verdict};
use crate::jobs::Analysed;
use crate::web::widgets::{group, paragraph};

#[derive(PartialEq, Properties)]
pub struct VerdictProps {
    pub analysed: Rc<Analysed>,
    /// Leaves out the ways to other views.
    pub locked: bool,
}

#[component]
pub fn Verdict(props: &VerdictProps) -> Html {
    let report = &props.analysed.report;
    let badge = |class: &'static str, text: String| html! { <span class={classes!("badge", class)}>{text}</span> };
    let check = |holds: bool, name: &str| match holds {
        true => badge("good", format!("✓ {}{}", name[..1].to_uppercase(), &name[1..])),
        false => badge("bad", format!("✕ Not {name}")),
    };
    let badges = [
        check(report.latin == [true; 2], "Latin"),
        check(report.is_orthogonal(), "orthogonal"),
        badge("kind", report.pair.kind().name().into()),
    ];
    let longest = report.longest().map(|longest| {
        let class = if longest < 1 << 40 { "big" } else { "big long" };
        let rest = format!(" of {} cells on the longest cycle", grouped(state_count(&report.pair)));
        html! { <p class="longest"><b {class}>{grouped(longest)}</b>{rest}</p> }
    });
    html! {
        <section class="card verdict" aria-label="Verdict">
            {group("badges", badges)}
            {longest}
            <div role="status">{paragraph("reason", typeset(&verdict(report)).into())}</div>
        </section>
    }
}
