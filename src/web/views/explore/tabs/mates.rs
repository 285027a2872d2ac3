//! The rules that are orthogonal to the one that is typed, or to both.

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::jobs::mates::{FindMates, Mate};
use crate::text::words::{grouped, shortened, typeset};
use crate::web::parts::small_square::SmallSquare;
use crate::web::parts::widgets::{
    act, button, error, group, job_status, note, paragraph, wrapping,
};
use crate::web::platform::hooks::use_job;
use crate::web::views::explore::show_pair;

/// Mates that are listed before "Show more".
const FIRST_SHOWN: usize = 12;
/// The largest order of a mate that is drawn.
const LARGEST_DRAWN: u128 = 16;

#[derive(PartialEq, Properties)]
pub struct MatesProps {
    /// A mate takes the place of the rule whose text is blank, and otherwise that of g.
    pub text: PairText,
    /// Set when the rules may not be changed.
    pub locked: bool,
}

#[component]
pub fn MatesPanel(MatesProps { text, locked }: &MatesProps) -> Html {
    let (found, runner) = use_job(Some(FindMates(text.clone())));
    let shown = use_state_eq(|| FIRST_SHOWN);
    let status = job_status("Looking for mates", &runner);
    let mates = match found {
        Some(Ok(mates)) => mates,
        // A fault in f is found first, and is shown under f.
        Some(Err(fault)) if fault.rule != Some(1) => return Html::default(),
        Some(Err(fault)) => return error(fault.summary(), Html::default()),
        _ if runner.progress().is_some() => return status,
        _ => Default::default(),
    };
    let place = usize::from(!text.rules[0].trim().is_empty());
    let offer = |mate: &Mate| {
        let alone = PairText {
            diameter: Some(mates.diameter),
            ..PairText::new(mates.q, &mate.text, &mate.text)
        };
        // A grid says its own order, so none is left behind for whatever is typed next.
        let mut next = match mate.text.contains('\n') {
            true => text.clone(),
            false => PairText { q: mates.q, diameter: Some(mates.diameter), ..text.clone() },
        };
        next.rules[place] = mate.text.clone();
        html! { <Offer {alone} longest={mate.longest} maximal={mate.maximal} next={(!locked).then_some(next)} /> }
    };
    let count = if mates.count.is_empty() && runner.progress().is_none() {
        group(
            "busy",
            [
                note("Stopped before the end."),
                button("Run again", "small", act(move || runner.retry())),
            ],
        )
    } else {
        paragraph("", mates.count.clone().into())
    };
    let (name, count_shown) = (["f", "g"][place], *shown);
    html! {
        <div class="mates" data-testid="mates">
            {status}{count}
            if !mates.best.is_empty() {
                {note(format!("Each is shown with the longest cycle that it makes as {name}."))}
                {group("mate-list", mates.best.iter().take(count_shown).map(offer))}
            }
            if count_shown < mates.best.len() {
                {button("Show more", "small", act(move || shown.set(usize::MAX)))}
            } else if mates.is_cut {
                {note(format!("These are the best {}.", mates.best.len()))}
            }
            {note(mates.transposes.join(" "))}
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct OfferProps {
    /// The mate as both rules.
    alone: PairText,
    longest: u128,
    maximal: bool,
    /// The pair that choosing it gives.
    next: Option<PairText>,
}

#[component]
fn Offer(OfferProps { alone, longest, maximal, next }: &OfferProps) -> Html {
    let pair = alone.pair().ok().filter(|pair| pair.side() <= LARGEST_DRAWN);
    let spelled = typeset(&shortened(&alone.rules[0].replace('\n', " / "), 120));
    // The code of a square has up to a hundred digits, and its picture says more.
    let is_named = pair.as_ref().is_none_or(|pair| pair.diameter() > 2);
    let onclick = next.clone().map(|next| act(move || show_pair(&next)));
    html! {
        <button type="button" class={classes!(pair.is_none().then_some("written"))} disabled={onclick.is_none()} {onclick}>
            if let Some(pair) = pair { <SmallSquare rule={pair.rules()[0].clone()} /> }
            <span class={if is_named { "name" } else { "unseen" }}>{spelled}</span>
            {" "}
            <b class={maximal.then_some("maximal")}>{wrapping(&grouped(longest))}{if *maximal { " · maximal" } else { "" }}</b>
        </button>
    }
}
