//! The pinned pairs, and any of them side by side.

use yew::prelude::*;

use super::compared::{Compared, name};
use crate::core::parse::PairText;
use crate::export::csv;
use crate::export::table::VERSION_COLUMN;
use crate::link::explore::ExploreLink;
use crate::link::{Link, View, ViewSettings};
use crate::saved::pins::Pins;
use crate::text::words::VERSION;
use crate::web::parts::single_click::once;
use crate::web::parts::widgets::{act, button, group, icon, icon_button, note, toggle};
use crate::web::platform::browser::download;
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

#[derive(PartialEq, Properties)]
pub struct PinnedProps {
    pub active: bool,
}

#[component]
pub fn Pinned(props: &PinnedProps) -> Html {
    let (store, chosen) = (use_stored::<Pins>(), use_state(Vec::<PairText>::new));
    // A pair that is unpinned keeps its line until the page is closed. So each can be brought
    // back, and no other slides under the pointer.
    let (lines, pins) = (use_mut_ref(Vec::<PairText>::new), store.get());
    let mut lines = lines.borrow_mut();
    for pair in pins.pairs() {
        if !lines.contains(&pair) {
            lines.push(pair);
        }
    }
    if !props.active {
        return Html::default();
    }
    let line = |(at, text): (usize, &PairText)| {
        let (is_pinned, is_chosen) = (pins.contains(text), chosen.contains(text));
        let (pair, later) = (text.clone(), lines[at + 1..].to_vec());
        let switch = once(act(move || {
            let (pair, later) = (pair.clone(), later.clone());
            store.change(move |pins| match is_pinned {
                true => pins.set(&pair, false),
                false => pins.restore(&pair, &later),
            });
        }));
        let (pair, chosen) = (text.clone(), chosen.clone());
        let compare = act(move || {
            let others = chosen.iter().filter(|other| **other != pair);
            chosen.set(others.chain((!is_chosen).then_some(&pair)).cloned().collect());
        });
        html! {
            <li class={(!is_pinned).then_some("unpinned")}>
                {name(text)}
                <div class="choices">
                    if is_pinned {
                        {toggle("Compare", is_chosen, compare)}
                        {nav::anchor(ExploreLink::picked(text).link(), "button quiet", "Explore")}
                    } else {
                        {note("Unpinned")}
                    }
                    {if is_pinned { button("Unpin", "quiet", switch) } else { button("Undo", "soft", switch) }}
                </div>
            </li>
        }
    };
    let pairs = pins.pairs();
    let compared: Vec<_> = chosen.iter().filter(|text| pins.contains(text)).collect();
    let column =
        |text: &PairText| html! { <Compared key={format!("{text:?}")} text={text.clone()} /> };
    let export = (!pairs.is_empty())
        .then(|| act(move || _ = download("pinned-pairs.csv", to_csv(&pairs).as_bytes())));
    html! {
        <>
            <section class="pinned">
                <div class="lists-heading">
                    <h2>{"Pinned pairs"}</h2>
                    if export.is_some() { {icon_button(icon!("download"), "Download pins", export)} }
                </div>
                if lines.is_empty() {
                    <p class="lists-empty">
                        {"Nothing is pinned yet. Pin a pair in "}{nav::anchor(Link::new(View::Explore), "", "Explore")}
                        {" to keep it here, in this browser, and to compare it with others."}
                    </p>
                } else {
                    <ul class="pins">{for lines.iter().enumerate().map(line)}</ul>
                }
            </section>
            if !compared.is_empty() {
                <section class="stack comparison">
                    <h2>{"Side by side"}</h2>
                    {group("compared-pairs", compared.into_iter().map(column))}
                </section>
            }
        </>
    }
}

fn to_csv(pairs: &[PairText]) -> String {
    let line = |text: &PairText| {
        let d = text.diameter.map(|d| d.to_string()).unwrap_or_default();
        csv::line(&[&text.q.to_string(), &d, &text.rules[0], &text.rules[1], "standard", VERSION])
    };
    csv::line(&["q", "d", "f", "g", "codes", VERSION_COLUMN])
        + &pairs.iter().map(line).collect::<String>()
}
