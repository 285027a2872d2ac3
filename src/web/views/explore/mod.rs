//! Explore: one pair's squares, jumps and cycles. All that it shows follows from the link.

mod family;
mod motion;
mod pair_view;
mod picker;
mod scenery;
mod space_time;
mod stage;
mod summary;
mod tabs;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use self::family::Family;
use self::pair_view::PairView;
use self::picker::Picker;
use self::tabs::MatesPanel;
use crate::core::parse::{PairText, ParseError, split_squares};
use crate::jobs::analyse::{Analyse, Analysed};
use crate::link::explore::{ExploreLink, Panel};
use crate::link::message::Notice;
use crate::link::page::PageLink;
use crate::link::{Link, Settings};
use crate::text::gallery::{EXAMPLES, WIDEST};
use crate::text::t;
use crate::web::parts::widgets::{act, button, error, group, job_status, note, paragraph};
use crate::web::platform::browser::parent;
use crate::web::platform::embed;
use crate::web::platform::hooks::{Runner, use_job};
use crate::web::platform::nav;
use crate::web::platform::pool;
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
            super::play::note_explored(pair);
        }
    });
    let may_choose = link.shows(Panel::Rules) && !link.lock;
    let is_blank = |rule: usize| text.rules[rule].trim().is_empty();
    let faulty = fault.as_ref().and_then(|fault| fault.rule).filter(|_| may_choose);
    let squares = use_memo(faulty.map(|rule| text.rules[rule].clone()), |text| {
        text.as_deref().map(split_squares).unwrap_or_default()
    });
    // Several squares ask for each of their pairs, and one rule alone asks for its mates.
    let offer = match faulty {
        Some(_) if squares.len() > 2 => Some(html! { <Family {squares} /> }),
        Some(rule) if is_blank(rule) && !is_blank(1 - rule) => {
            Some(html! { <MatesPanel text={text.clone()} locked=false /> })
        }
        _ => None,
    };
    let fault = fault.filter(|_| offer.is_none());
    let stand_in = match (offer, &fault) {
        _ if is_current => None,
        (Some(offer), _) => Some(html! { <div class="offer" lang="en">{offer}</div> }),
        (_, Some(_)) => Some(paragraph("unread", t!("explore-unread").into())),
        _ => Some(waiting(runner)),
    };
    let picker = match fault {
        fault if link.shows(Panel::Rules) => {
            html! { <Picker {text} analysed={analysed.clone()} {fault} locked={link.lock} /> }
        }
        Some(fault) => html! { <div lang="en">{error(fault.summary(), Html::default())}</div> },
        None => Html::default(),
    };
    html! {
        <>
            <h1 class="unseen">{t!("explore-title")}</h1>
            <PairView link={link.clone()} {analysed} {stand_in} {picker} />
        </>
    }
}

fn waiting(runner: Runner) -> Html {
    let status = job_status(t!("explore-working"), &runner);
    if runner.progress().is_some() {
        return status;
    }
    let again = button(t!("explore-run-again"), "small", act(move || runner.retry()));
    html! { <>{status}{group("busy", [note(t!("explore-stopped")), again])}</> }
}

/// A slide has no room for the tabs, so there they are left out unless the link asks for them.
fn settings(link: &Link) -> ExploreLink {
    let mut settings = ExploreLink::of(link);
    if PageLink::of(link).fit && settings.panels.is_empty() {
        let first_screen =
            [Panel::Rules, Panel::Board, Panel::SpaceTime, Panel::Verdict, Panel::Histogram];
        settings.panels = [&first_screen[..], &settings.open].concat();
    }
    settings
}

/// Puts the reader's choice of a pair on screen.
fn show_pair(text: &PairText) {
    nav::edit(|link: &mut ExploreLink| link.pick_pair(text));
}
