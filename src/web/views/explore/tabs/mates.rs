//! The rules that are orthogonal to the one that is typed, or to both.

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::core::rule::Rule;
use crate::jobs::mates::{FindMates, Mate};
use crate::text::words::{grouped, shortened, typeset};
use crate::web::parts::small_square::{LARGEST_SMALL_SQUARE, SmallSquare};
use crate::web::parts::widgets::{
    act, button, error, group, job_status, note, paragraph, wrapping,
};
use crate::web::platform::hooks::use_job;
use crate::web::views::explore::show_pair;

/// Mates that are listed before "Show more".
const FIRST_SHOWN: usize = 12;

#[derive(PartialEq, Properties)]
pub struct MatesProps {
    /// A mate takes the place of the rule whose text is blank, and otherwise that of g.
    pub text: PairText,
    /// Set when the rules may not be changed.
    pub locked: bool,
}

/// For a whole pair, the third rules are few or none, so other partners for f follow them.
#[component]
pub fn MatesPanel(MatesProps { text, locked }: &MatesProps) -> Html {
    let (is_pair, locked) = (text.rules.iter().all(|rule| !rule.trim().is_empty()), *locked);
    let alone = PairText { rules: [text.rules[0].clone(), String::new()], ..text.clone() };
    html! {
        <div class="mates" data-testid="mates">
            if is_pair { <h2>{"A third rule"}</h2> }
            <MateList text={text.clone()} {locked} />
            if is_pair { <h2>{"In place of g"}</h2><MateList text={alone} {locked} /> }
        </div>
    }
}

#[component]
fn MateList(MatesProps { text, locked }: &MatesProps) -> Html {
    let (found, runner) = use_job(Some(FindMates(text.clone())));
    let shown = use_state_eq(|| FIRST_SHOWN);
    let status = job_status("Looking for mates", &runner);
    let mates = match found {
        Some(Ok(mates)) => mates,
        Some(Err(fault)) => return error(fault.summary(), Html::default()),
        _ if runner.progress().is_some() => return status,
        _ => Default::default(),
    };
    let place = usize::from(!text.rules[0].trim().is_empty());
    let offer = |mate: &Mate| {
        // A grid says its own order, so none is left behind for whatever is typed next.
        let mut next = match mate.text.contains('\n') {
            true => text.clone(),
            false => PairText { q: mates.q, diameter: Some(mates.diameter), ..text.clone() },
        };
        next.rules[place] = mate.text.clone();
        html! { <Offer mate={mate.clone()} {next} {place} locked={*locked} /> }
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
        <div class="mates">
            if let Some(clash) = mates.clash.clone() { <p class="notice">{clash}</p> }
            {status}{count}
            <p>{mates.ranking.clone()}</p>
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
    mate: Mate,
    /// The pair that choosing it gives, and its place there.
    next: PairText,
    place: usize,
    locked: bool,
}

#[component]
fn Offer(OfferProps { mate, next, place, locked }: &OfferProps) -> Html {
    let rule = match &mate.square {
        Some(entries) if entries.len().isqrt() as u128 > LARGEST_SMALL_SQUARE => None,
        Some(entries) => Rule::from_square(entries).ok(),
        None => (next.pair().ok())
            .filter(|pair| pair.side() <= LARGEST_SMALL_SQUARE)
            .map(|pair| pair.rules()[*place].clone()),
    };
    let spelled = typeset(&shortened(&mate.text.replace('\n', " / "), 120));
    // The code of a square has up to a hundred digits, and its picture says more.
    let is_named = rule.is_none() || mate.square.is_none();
    let length = grouped(mate.longest) + if mate.maximal { " · maximal" } else { "" };
    let next = next.clone();
    html! {
        <button type="button" class={classes!(rule.is_none().then_some("written"))} disabled={*locked} onclick={act(move || show_pair(&next))}>
            if let Some(rule) = rule { <SmallSquare {rule} /> }
            <span class={if is_named { "name" } else { "unseen" }}>{spelled}</span>
            {" "}<b class={mate.maximal.then_some("maximal")}>{wrapping(&length)}</b>
        </button>
    }
}
