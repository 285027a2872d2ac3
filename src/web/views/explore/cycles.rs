//! The cycle lengths as a histogram, and the cycles as a list to pick from.

use std::rc::Rc;

use yew::prelude::*;

use crate::core::dynamics::{Cell, CycleMap, Pair};
use crate::draw::board::cycle_name;
use crate::draw::histogram::{Measure, histogram};
use crate::jobs::analyse::Analysed;
use crate::jobs::orbit::Locate;
use crate::link::Entered;
use crate::link::explore::{ExploreLink, Scale};
use crate::text::words::{counted, grouped};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{act, button, card, group, job_status, note, terms, toggle};
use crate::web::platform::hooks::{Runner, use_runner};
use crate::web::platform::nav;

/// Lengths that are listed before "Show more".
const LISTED: usize = 12;

#[derive(PartialEq, Properties)]
pub struct LengthsProps {
    pub analysed: Rc<Analysed>,
    pub link: Rc<ExploreLink>,
    pub lit: Option<u128>,
    pub caption: Rc<[String]>,
}

#[component]
pub fn Lengths(props: &LengthsProps) -> Html {
    let (by_cycles, log, lit) = (
        props.link.measure == Some(Measure::Cycles),
        props.link.scale == Some(Scale::Log),
        props.lit,
    );
    let figure = use_memo((props.analysed.clone(), by_cycles, log, lit), |(analysed, ..)| {
        let terms = analysed.report.cycles().map_or(&[][..], |cycles| cycles.terms());
        histogram(terms, if by_cycles { Measure::Cycles } else { Measure::Cells }, log, lit)
    });
    let Some(cycles) = props.analysed.report.cycles() else { return Html::default() };
    let lengths: Vec<u128> = cycles.terms().iter().map(|term| term.0).collect();
    let choose = Callback::from(move |bar: usize| {
        nav::edit(|link: &mut ExploreLink| {
            link.lit = (lit != Some(lengths[bar])).then_some(lengths[bar])
        })
    });
    let prompt = match lit {
        Some(length) => format!("Length {} is lit. Choose it again to clear.", grouped(length)),
        None => "Choose a bar to light its cycles.".into(),
    };
    let body = html! {
        <>
            {group("choices corner", [
                toggle("Cells", !by_cycles, nav::setter(|link: &mut ExploreLink| link.measure = None)),
                toggle("Cycles", by_cycles, nav::setter(|link: &mut ExploreLink| link.measure = Some(Measure::Cycles))),
                toggle("Log", log, nav::setter(move |link: &mut ExploreLink| link.scale = (!log).then_some(Scale::Log))),
            ])}
            <Plot {figure} label="Cycle lengths" caption={props.caption.clone()} {choose} {prompt} hook="histogram" />
            {note("Cycle sum, as (count, length)")}
            <p class="cycle-sum" data-testid="cycle-sum" tabindex={(cycles.terms().len() > 4).then_some("0")}>{terms(&cycles.to_string())}</p>
        </>
    };
    card("lengths", "Cycle lengths", body)
}

#[derive(PartialEq, Properties)]
pub struct CycleListProps {
    pub analysed: Rc<Analysed>,
    pub map: Option<Rc<CycleMap>>,
}

#[component]
pub fn CycleList(CycleListProps { analysed, map }: &CycleListProps) -> Html {
    let (runner, listed) = (use_runner(), use_state_eq(|| LISTED));
    let pending = runner.clone();
    use_effect_with(analysed.clone(), move |_| pending.cancel());
    let pair = &analysed.report.pair;
    let Some(cycles) = analysed.report.cycles() else {
        return note("A pair that is not orthogonal does not split into cycles.");
    };
    let begin = |cell: Cell| {
        nav::edit(|link: &mut ExploreLink| {
            (link.start, link.jumps) = (Some(Entered::new(cell)), None)
        })
    };
    let entry = |&(length, count): &(u128, u128)| {
        let starts: Vec<Html> = match map {
            Some(map) => (map.starts.iter().filter(|start| u128::from(start.0) == length))
                .map(|&(_, cell)| {
                    let name = map
                        .distinct
                        .then(|| cycle_name(map.number(pair.index(cell) as u32)) + ": ");
                    button(
                        format!("{}from {cell}", name.unwrap_or_default()),
                        "small",
                        act(move || begin(cell)),
                    )
                })
                .collect(),
            None if pair.board_side().is_some() => Vec::new(),
            None => {
                let (runner, pair) = (runner.clone(), pair.clone());
                vec![button(
                    "Start on one",
                    "small",
                    act(move || start_on_length(&pair, length, &runner, begin)),
                )]
            }
        };
        let more = if map.is_some() && count > starts.len() as u128 {
            format!(", the first {} shown", starts.len())
        } else {
            String::new()
        };
        html! { <li><p>{format!("{} of length {}{more}", counted(count, "cycle"), grouped(length))}</p>{group("row tight", starts)}</li> }
    };
    let (shown, show) = (*listed, listed.setter());
    html! {
        <>
            <ul class="cycle-list">{for cycles.terms().iter().rev().take(shown).map(entry)}</ul>
            if shown < cycles.terms().len() {
                {button("Show more", "small", act(move || show.set(shown * 4)))}
            }
            {job_status("Finding a start", &runner)}
        </>
    }
}

/// Finds a cell on a cycle of this length, and gives it to `begin`.
pub fn start_on_length(pair: &Pair, length: u128, runner: &Runner, begin: fn(Cell)) {
    runner.run(Locate(pair.clone(), length), move |found| {
        if let Some(cell) = found {
            begin(cell)
        }
    });
}
