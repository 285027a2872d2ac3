//! The verdict, with the ways to play, keep or cite the pair.

use std::rc::Rc;

use yew::prelude::*;

use crate::jobs::analyse::Analysed;
use crate::link::explore::{ExploreLink, Panel};
use crate::link::{Link, View};
use crate::saved::pins::Pins;
use crate::text::t;
use crate::web::parts::verdict::verdict;
use crate::web::parts::widgets::{act, icon, icon_button};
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
    let (store, text) = (use_stored::<Pins>(), analysed.canonical.clone());
    let is_pinned = store.get().contains(&text);
    let name = t!("explore-play-pair");
    let face = html! { <span title={name.clone()}>{icon!("puzzle")}<span class="unseen">{name}</span></span> };
    let play = nav::anchor(Link::new(View::Play).with_pair(&text), "button icon quiet", face);
    let pin = act(move || {
        let text = text.clone();
        store.change(move |pins| pins.set(&text, !is_pinned));
    });
    let cite = nav::setter(|link: &mut ExploreLink| link.open = vec![Panel::Cite]);
    html! {
        <section class="verdict">
            if !locked {
                <div class="verdict-tools">
                    if analysed.report.pair.board_side().is_some() { {play} }
                    <button type="button" class="icon quiet" title={t!("explore-pin")} aria-label={t!("explore-pin")}
                        aria-pressed={is_pinned.to_string()} onclick={pin}>{icon!("pin")}</button>
                    {icon_button(icon!("quote"), t!("explore-cite"), cite)}
                </div>
            }
            {verdict(&analysed.report)}
        </section>
    }
}
