//! A report's verdict, in badges and plain words.

use yew::prelude::*;

use crate::core::dynamics::Report;
use crate::text::words::{self, grouped, state_count, typeset};
use crate::web::parts::widgets::{group, wrapping};

pub fn verdict(report: &Report) -> Html {
    let badge = |class: &'static str, text: &'static str| html! { <span class={classes!("badge", class)}>{text}</span> };
    let badges = [
        if report.latin == [true; 2] {
            badge("good", "✓ Latin")
        } else {
            badge("bad", "✕ Not Latin")
        },
        if report.is_orthogonal() {
            badge("good", "✓ Orthogonal")
        } else {
            badge("bad", "✕ Not orthogonal")
        },
        badge("kind", report.pair.kind().name()),
    ];
    let longest = report.longest().map(|longest| {
        let class = if longest < 1 << 40 { "big" } else { "big long" };
        let rest = format!(" of {} cells on the longest cycle", grouped(state_count(&report.pair)));
        html! { <p class="longest"><b {class}>{wrapping(&grouped(longest))}</b>{wrapping(&rest)}</p> }
    });
    // A line may end between a polynomial's terms, and the next then starts with the sign.
    let reason = typeset(&words::verdict(report)).replace(" + ", " +\u{a0}");
    html! { <>{group("badges", badges)}{longest}<div role="status"><p class="reason">{wrapping(&reason)}</p></div></> }
}
