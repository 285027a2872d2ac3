//! Explore: one pair's squares, jumps and cycles. All that it shows follows from the link.

mod algebra;
mod bench;
mod cycles;
mod diffusion;
mod export;
mod keystream;
mod picker;
mod summary;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use self::bench::Bench;
use self::picker::Picker;
use crate::core::parse::{PairText, ParseError};
use crate::export::snippet::shows;
use crate::gallery::{EXAMPLES, WIDEST};
use crate::jobs::{Analysed, Job, Reply};
use crate::link::Link;
use crate::link::message::Notice;
use crate::web::parts::widgets::{act, button, error, group, job_status, note};
use crate::web::platform::browser::parent;
use crate::web::platform::embed;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;
use crate::web::platform::pool;
use crate::web::views::ViewProps;

/// Settings that mean nothing once the pair is another.
const PAIR_KEYS: [&str; 5] = ["start", "t", "lit", "zoom", "autoplay"];

#[component]
pub fn Explore(ViewProps { link, .. }: &ViewProps) -> Html {
    let text = if link.has_pair() { link.pair_text() } else { Ok(EXAMPLES[0].text()) };
    let (reply, runner) = use_job(text.clone().ok().map(Job::Analyse));
    // Starting a worker takes longer than most reports do, so one is started before it is needed.
    use_memo((), |()| parent().is_none().then(|| pool::run(Job::Analyse(WIDEST.text()), drop)));
    let last_good = use_mut_ref(|| None::<Rc<Analysed>>);
    let (is_current, fault) = match (reply, &text) {
        (Some(Reply::Analysed(analysed)), _) => {
            last_good.replace(Some(analysed));
            (true, None)
        }
        (Some(Reply::Unreadable(fault)), _) => (false, Some(fault)),
        (_, Err(fault)) => (false, Some(ParseError::from(fault.clone()))),
        _ => (false, None),
    };
    use_effect_with(fault.as_ref().map(ParseError::summary), |summary| {
        if let Some(summary) = summary {
            embed::refuse_moves(summary);
            embed::tell(Notice::Error(summary));
        }
    });

    let analysed = last_good.borrow().clone();
    let mut status = job_status("Working out the cycles", &runner);
    if !is_current && fault.is_none() && runner.progress().is_none() {
        let stopped = group(
            "busy",
            [
                note("Stopped before the result."),
                button("Run again", "small", act(move || runner.retry())),
            ],
        );
        status = html! { <>{status}{stopped}</> };
    }
    let typed = text.unwrap_or_else(|_| {
        link.as_ref().clone().without(&["q", "d"]).pair_text().unwrap_or(EXAMPLES[0].text())
    });
    let picker = match (shows(link, "rules"), fault) {
        (true, fault) => {
            html! { <Picker text={typed} analysed={analysed.clone()} {fault} locked={link.flag("lock")} /> }
        }
        (false, fault) => {
            fault.map(|fault| error(fault.summary(), Html::default())).unwrap_or_default()
        }
    };
    html! {
        <>
            <h1 class="unseen">{"Explore a rule pair"}</h1>
            <Bench link={link.clone()} {analysed} {is_current} {picker} {status} />
        </>
    }
}

/// Puts another pair on screen.
fn show_pair(text: &PairText) {
    nav::edit(|link: Link| link.with_pair(text).without(&PAIR_KEYS));
}
