//! The verdict's card, with the ways to keep the pair or to play it.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::jobs::analyse::Analysed;
use crate::link::{Link, View};
use crate::saved::pins::Pins;
use crate::web::parts::verdict::verdict;
use crate::web::parts::widgets::{act, group, toggle};
use crate::web::platform::nav;
use crate::web::platform::storage::use_stored;

#[derive(PartialEq, Properties)]
pub struct SummaryProps {
    pub analysed: Rc<Analysed>,
    /// Set when a teacher has narrowed the view, which then offers no way out.
    pub locked: bool,
}

#[component]
pub fn Summary(SummaryProps { analysed, locked }: &SummaryProps) -> Html {
    let store = use_stored::<Pins>();
    let text: &PairText = &analysed.canonical;
    let is_pinned = store.get().contains(text);
    let pinned = text.clone();
    let pin = act(move || {
        let text = pinned.clone();
        store.change(move |pins| pins.set(&text, !is_pinned));
    });
    let play =
        analysed.report.pair.board_side().map(|_| {
            nav::anchor(Link::new(View::Play).with_pair(text), "button", "Play this pair")
        });
    html! {
        <section class="card verdict" >
            {verdict(&analysed.report)}
            if !locked {
                {group("row tight", [play.unwrap_or_default(), toggle(if is_pinned { "Pinned in Lists" } else { "Pin" }, is_pinned, pin)])}
            }
        </section>
    }
}
