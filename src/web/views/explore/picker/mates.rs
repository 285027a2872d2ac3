//! The rules that are orthogonal to the one that is typed, or to both.

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::jobs::mates::{FindMates, Mate};
use crate::text::words::{grouped, shortened, typeset};
use crate::web::parts::widgets::{act, button, error, group, job_status, note, paragraph};
use crate::web::platform::hooks::use_job;
use crate::web::views::explore::show_pair;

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
        let mut next = PairText { q: mates.q, diameter: Some(mates.diameter), ..text.clone() };
        next.rules[place] = mate.text.clone();
        let onclick = act(move || show_pair(&next));
        let length = grouped(mate.longest) + if mate.maximal { " · maximal" } else { "" };
        html! {
            <button type="button" disabled={*locked} {onclick}>
                <span>{typeset(&shortened(&mate.text.replace('\n', " / "), 80))}</span>
                {" "}<b class={mate.maximal.then_some("maximal")}>{length}</b>
            </button>
        }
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
    let some = if mates.is_cut { format!("The best {}", mates.best.len()) } else { "They".into() };
    let name = ["f", "g"][place];
    html! {
        <div class="mates" data-testid="mates">
            {status}{count}
            if !mates.best.is_empty() {
                {note(format!("{some} are listed by the longest cycle that they make as {name}."))}
                {group("mate-list", mates.best.iter().map(offer))}
            }
            {note(mates.transposes.join(" "))}
        </div>
    }
}
