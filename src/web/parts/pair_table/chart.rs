//! The histogram over a table of pairs, which follows the table's filters.

use std::rc::Rc;

use yew::prelude::*;

use super::{Arrangement, PairTableProps, setter};
use crate::core::search::longest_cycle_odds;
use crate::draw::expected::{KEY, mark_expected};
use crate::draw::histogram::{Measure, histogram};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::checkbox;

const LABEL: &str = "Pairs by longest cycle";

#[hook]
pub fn use_chart(props: &PairTableProps) -> Html {
    let (state, rows) = (&props.arrangement, &props.rows);
    let filters = Arrangement { page: 0, longest: String::new(), ..(**state).clone() };
    let known = rows.sboxes.borrow().len();
    let lengths =
        use_memo((props.longest.clone(), props.count, known, filters), |(all, count, ..)| {
            state.lengths(all, &rows.borrow()[..*count], &rows.sboxes.borrow())
        });
    let (compared, chosen) = (props.states.filter(|_| state.shows_expected), state.wanted_length());
    let odds = use_memo(compared, |states| states.map(|it| longest_cycle_odds(it as usize)));
    let figure = use_memo((lengths.clone(), chosen, compared), |_| {
        let mut figure = histogram(lengths.terms(), Measure::Pairs, false, chosen);
        if let Some(odds) = &*odds {
            mark_expected(&mut figure, &lengths, odds);
        }
        figure
    });
    if props.longest.terms().is_empty() {
        return Html::default();
    }
    let notes = state.description().into_iter().chain(compared.map(|_| KEY.into()));
    let caption: Rc<[String]> = props.caption.iter().cloned().chain(notes.clone()).collect();
    let prompt =
        notes.chain(["Choose a bar to list its pairs.".into()]).collect::<Vec<_>>().join(" ");
    // Choosing the chosen bar again clears the filter.
    let set = setter(state, |state, text| state.longest = text);
    let choose = Callback::from(move |bar: usize| {
        let length = lengths.terms().get(bar).map(|term| term.0).filter(|&it| Some(it) != chosen);
        set(length.map(|length| length.to_string()).unwrap_or_default())
    });
    let show = setter(state, |state, on| state.shows_expected = on);
    let tools = props
        .states
        .map(|_| checkbox("Compare with random permutations", compared.is_some(), show));
    html! {
        <Plot {figure} label={LABEL} title={LABEL} tools={tools.unwrap_or_default()} {caption} {choose} {prompt} hook="histogram" />
    }
}
