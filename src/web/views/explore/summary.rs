//! The verdict's card, with the ways to keep the pair or to play it.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::parse::PairText;
use crate::jobs::analyse::Analysed;
use crate::link::{Link, View};
use crate::saved::{self, PINS};
use crate::web::parts::verdict::verdict;
use crate::web::parts::widgets::{act, group, note, toggle};
use crate::web::platform::nav;
use crate::web::platform::storage::use_saved;

#[derive(PartialEq, Properties)]
pub struct SummaryProps {
    pub analysed: Rc<Analysed>,
    /// Set when a teacher has narrowed the view, which then offers no way out.
    pub locked: bool,
}

#[component]
pub fn Summary(SummaryProps { analysed, locked }: &SummaryProps) -> Html {
    let store = use_saved(&PINS);
    let text: &PairText = &analysed.canonical;
    let is_pinned = saved::pins(&store.read()).contains(text);
    let (handle, pinned) = (store.clone(), text.clone());
    let pin = act(move || {
        let text = pinned.clone();
        handle.change(move |all| saved::set_pinned(all, &text, !is_pinned));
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
            if store.is_at_risk() {
                {note("This browser will not save pins, so they last until you close the tab.")}
            }
        </section>
    }
}
