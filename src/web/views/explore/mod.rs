//! Explore: one pair's squares, jumps and cycles. All that it shows follows from the link.

mod algebra;
mod cite;
mod cycles;
mod diffusion;
mod export;
mod file_button;
mod folds;
mod keystream;
mod motion;
mod pair_view;
mod picker;
mod scenery;
mod stage;
mod summary;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use self::pair_view::PairView;
use self::picker::Picker;
use crate::core::parse::{PairText, ParseError};
use crate::jobs::analyse::{Analyse, Analysed};
use crate::link::explore::{ExploreLink, Panel};
use crate::link::message::Notice;
use crate::link::page::PageLink;
use crate::link::{Link, Settings};
use crate::text::gallery::{EXAMPLES, WIDEST};
use crate::web::parts::widgets::{act, button, error, group, job_status, note};
use crate::web::platform::browser::parent;
use crate::web::platform::embed;
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;
use crate::web::platform::pool;
use crate::web::platform::storage;
use crate::web::views::ViewProps;

#[component]
pub fn Explore(ViewProps { link, .. }: &ViewProps) -> Html {
    let link = Rc::new(settings(link));
    let text = if link.pair.is_given() { link.pair.text() } else { EXAMPLES[0].text() };
    let (analysis, runner) = use_job(Some(Analyse(text.clone())));
    // Starting a worker takes longer than most reports do, so one is started before it is needed.
    use_memo((), |()| parent().is_none().then(|| pool::run(&Analyse(WIDEST.text()), drop)));
    let last_good = use_mut_ref(|| None::<Rc<Analysed>>);
    let (is_current, fault) = match analysis {
        Some(Ok(analysed)) => {
            last_good.replace(Some(analysed));
            (true, None)
        }
        Some(Err(fault)) => (false, Some(fault)),
        _ => (false, None),
    };
    use_effect_with(fault.as_ref().map(ParseError::summary), |summary| {
        if let Some(summary) = summary {
            embed::refuse_moves(summary);
            embed::tell(Notice::Error(summary));
        }
    });

    let analysed = last_good.borrow().clone();
    use_effect_with(analysed.as_ref().map(|analysed| analysed.report.pair.clone()), |pair| {
        if let Some(pair) = pair {
            storage::note_explored(pair);
        }
    });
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
    let picker = match (link.shows(Panel::Rules), fault) {
        (true, fault) => {
            html! { <Picker {text} analysed={analysed.clone()} {fault} locked={link.lock} /> }
        }
        (false, fault) => {
            fault.map(|fault| error(fault.summary(), Html::default())).unwrap_or_default()
        }
    };
    html! {
        <>
            <h1 class="unseen">{"Explore a rule pair"}</h1>
            <PairView link={link.clone()} {analysed} {is_current} {picker} {status} />
        </>
    }
}

/// A slide has no room for folded panels, so there they are left out unless the link asks for them.
fn settings(link: &Link) -> ExploreLink {
    let mut settings = ExploreLink::of(link);
    if PageLink::of(link).fit && settings.panels.is_empty() {
        let first_screen = [Panel::Rules, Panel::Board, Panel::Verdict, Panel::Histogram];
        settings.panels = [&first_screen[..], &settings.open].concat();
    }
    settings
}

/// Puts another pair on screen.
fn show_pair(text: &PairText) {
    nav::edit(|link: &mut ExploreLink| link.set_pair(text));
}
