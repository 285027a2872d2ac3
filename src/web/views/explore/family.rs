//! More than two squares in one text: each of them, and the longest cycle of each ordered pair.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::core::rule::Rule;
use crate::jobs::pair::PairUp;
use crate::link::explore::ExploreLink;
use crate::text::words::grouped;
use crate::web::parts::small_square::{LARGEST_SMALL_SQUARE, SmallSquare};
use crate::web::parts::widgets::{act, button, group, job_status, note};
use crate::web::platform::hooks::use_job;
use crate::web::platform::nav;

/// A table of more squares than this could not be read.
const MOST_SQUARES: usize = 32;

#[derive(PartialEq, Properties)]
pub struct FamilyProps {
    /// Each as a grid.
    pub squares: Rc<Vec<String>>,
}

#[component]
pub fn Family(FamilyProps { squares }: &FamilyProps) -> Html {
    let rules = use_memo(squares.clone(), |squares| {
        let rule =
            |grid: &String| Some(PairText::new(2, grid, grid).pair().ok()?.rules()[0].clone());
        squares.iter().take(MOST_SQUARES).filter_map(rule).collect::<Vec<Rule>>()
    });
    let (longest, runner) = use_job(Some(PairUp(rules.to_vec())));
    let count = rules.len();
    let square = |(rule, number): (&Rule, usize)| {
        html! { <figure><SmallSquare rule={rule.clone()} /><figcaption>{number}</figcaption></figure> }
    };
    let drawn =
        rules.iter().zip(1..).filter(|(rule, _)| u128::from(rule.q()) <= LARGEST_SMALL_SQUARE);
    html! {
        <section class="panel" data-testid="family">
            <h2>{heading(squares.len(), count, longest.as_deref())}</h2>
            {job_status("Trying each pair", &runner)}
            if let Some(longest) = &longest {
                {note("The longest cycle of each orthogonal pair, with f down and g across. Choose one to explore it.")}
                {table(squares, count, longest)}
            }
            if count < squares.len() {
                {note(format!("These are the first {count}. Lists and oca batch read them all."))}
            }
            {group("square-list", drawn.map(square))}
        </section>
    }
}

fn heading(all: usize, tried: usize, longest: Option<&[Option<u128>]>) -> String {
    // No square is orthogonal to itself, and each pair comes in both orders.
    let (found, pairs) = (longest.map(|it| it.iter().flatten().count() / 2), all * (all - 1) / 2);
    match found.filter(|_| tried == all) {
        None => format!("{all} squares"),
        Some(found) if found == pairs => format!("A family of {all} mutually orthogonal squares"),
        Some(found) => format!("{all} squares. Orthogonal pairs: {found} of {pairs}"),
    }
}

fn table(squares: &Rc<Vec<String>>, count: usize, longest: &[Option<u128>]) -> Html {
    let cell = |f: usize, g: usize| {
        let squares = squares.clone();
        // A step of its own in the history, so that Back returns to the family.
        let open = act(move || {
            let text = PairText::new(2, &squares[f], &squares[g]);
            nav::go(nav::current().edited(|link: &mut ExploreLink| link.pick_pair(&text)))
        });
        let length =
            longest[f * count + g].map(|length| button(grouped(length), "soft small", open));
        html! { <td>{length.unwrap_or("–".into())}</td> }
    };
    let row = |f: usize| html! { <tr><th scope="row">{f + 1}</th>{(0..count).map(|g| cell(f, g)).collect::<Html>()}</tr> };
    let numbers: Html = (1..=count).map(|g| html! { <th scope="col">{g}</th> }).collect();
    html! {
        <div class="scroll tall" tabindex="0" role="group" aria-label="Longest cycles">
            <table class="pair-grid">
                <thead><tr><th scope="col">{"f \\ g"}</th>{numbers}</tr></thead>
                <tbody>{for (0..count).map(row)}</tbody>
            </table>
        </div>
    }
}
