//! One family: its squares side by side, and the longest cycle of each ordered pair.

use yew::prelude::*;

use super::super::reveal::use_reveal;
use crate::core::parse::PairText;
use crate::jobs::families::{Member, OpenFamily};
use crate::link::ViewSettings;
use crate::link::explore::ExploreLink;
use crate::link::search::SearchLink;
use crate::text::words::{grouped, typeset};
use crate::web::parts::small_square::SmallSquare;
use crate::web::parts::widgets::{group, job_status, note, terms};
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

#[derive(PartialEq, Properties)]
pub struct OpenedProps {
    pub diameter: usize,
    pub codes: Vec<u128>,
}

#[component]
pub fn Opened(OpenedProps { diameter, codes }: &OpenedProps) -> Html {
    let (members, runner) = use_job(Some(OpenFamily { diameter: *diameter, codes: codes.clone() }));
    let root = use_reveal(Some(nav::settings::<SearchLink>().members).filter(|it| !it.is_empty()));
    let body = members.map_or_else(|| job_status("Drawing the squares", &runner), |members| {
        let states = 1 << (2 * diameter - 2);
        let about = format!(
            "The longest cycle of each ordered pair, f down and g across, among {} cells. Maximal \
             ones are marked. Choose one to explore it.",
            grouped(states)
        );
        html! {
            <>
                <h3>{title(&members, codes.len())}</h3>
                {group("family-squares", members.iter().zip('A'..).map(square))}
                {cycles(&members, states)}
                {note(about)}
            </>
        }
    });
    html! { <section ref={root} class="stack family" tabindex="-1" data-testid="family">{body}</section> }
}

fn title(members: &[Member], rules: usize) -> String {
    let mates = |member: &Member| member.pairs.iter().filter(|pair| pair.1.is_some()).count();
    match (rules, members.iter().all(|member| mates(member) == members.len() - 1)) {
        (1, true) => "A self-orthogonal rule".into(),
        (1, false) => "This rule is not self-orthogonal".into(),
        (_, true) => format!("A family of {rules} mutually orthogonal squares"),
        (_, false) => "These rules are not a family: some two are not orthogonal".into(),
    }
}

fn square((member, letter): (&Member, char)) -> Html {
    html! {
        <figure>
            <SmallSquare rule={member.rule.clone()} />
            <figcaption>
                <b>{letter}</b>{" "}<span class="rule">{member.name.clone()}</span>
                <p class="note">{terms(&typeset(&member.formula))}</p>
            </figcaption>
        </figure>
    }
}

fn cycles(members: &[Member], states: u128) -> Html {
    let cell = |(pair, longest): &(PairText, Option<u128>)| {
        let link = longest.map_or("–".into(), |longest| {
            let class = if longest + 1 >= states { "count maximal" } else { "count" };
            nav::anchor(ExploreLink::picked(pair).link(), class, grouped(longest))
        });
        html! { <td>{link}</td> }
    };
    let row = |(member, letter): (&Member, char)| {
        html! { <tr><th scope="row">{letter}</th>{member.pairs.iter().map(cell).collect::<Html>()}</tr> }
    };
    let letters = ('A'..).take(members.len()).map(|letter| html! { <th scope="col">{letter}</th> });
    html! {
        <div class="scroll tall" tabindex="0" role="group" aria-label="Longest cycles">
            <table class="counts family-cycles">
                <thead><tr><th scope="col">{"f \\ g"}</th>{letters.collect::<Html>()}</tr></thead>
                <tbody>{for members.iter().zip('A'..).map(row)}</tbody>
            </table>
        </div>
    }
}
