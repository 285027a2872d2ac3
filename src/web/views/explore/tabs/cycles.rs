//! The cycles as rings and as bars.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::draw::board::Camera;
use crate::draw::figure::Figure;
use crate::draw::histogram::{Measure, cycle_lengths};
use crate::draw::paper;
use crate::draw::rings::{RingView, Rings};
use crate::jobs::analyse::Analysed;
use crate::link::explore::{ExploreLink, Scale};
use crate::text::t;
use crate::web::parts::board::Board;
use crate::web::parts::downloads::{Downloads, use_picture};
use crate::web::parts::plot::Plot;
use crate::web::parts::widgets::{Menu, checkbox, icon, terms};
use crate::web::platform::nav;
use crate::web::views::explore::scenery::{Pointed, Scenery, pick};

/// The strip's width over its height, as the stylesheet has it.
const ASPECT: f64 = 2.5;
const CHART_HEIGHT: f64 = 160.0;

#[derive(PartialEq, Properties)]
pub struct RingStripProps {
    /// It has rings.
    pub scenery: Scenery,
    pub hurried: bool,
    pub caption: Rc<[String]>,
}

#[component]
pub fn RingStrip(RingStripProps { scenery, hurried, caption }: &RingStripProps) -> Html {
    let view = scenery.rings.clone().expect("only an orthogonal pair gets the strip");
    let rings = use_memo(view.rings.clone(), |rings| Rings::clone(rings).widened(ASPECT));
    let (view, scene) = (RingView { rings, ..view }, scenery.scene.clone());
    let (shown, on) = (view.clone(), scene.clone());
    let picture = use_picture(move || paper::rings(shown.clone(), on.clone(), Camera::default()));
    let point = scenery.point.reform(|ring: Option<usize>| ring.map(|n| (n..n + 1, false)));
    html! {
        <div class="ring-strip">
            <Board {scene} rings={view} pick={Callback::from(pick)} pick_ring={scenery.pick_ring.clone()}
                {point} hurried={*hurried} is_copy={scenery.shows_rings} />
            <Downloads name="Cycles" title={t!("explore-tab-cycles")} caption={caption.clone()} {picture} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct LengthsProps {
    pub analysed: Rc<Analysed>,
    pub link: Rc<ExploreLink>,
    pub lit: Option<Range<usize>>,
    pub point: Callback<Pointed>,
    pub caption: Rc<[String]>,
}

#[component]
pub fn Lengths(LengthsProps { analysed, link, lit, point, caption }: &LengthsProps) -> Html {
    let (measure, log) = (link.measure.unwrap_or(Measure::Cells), link.scale == Some(Scale::Log));
    let figure = use_memo((analysed.clone(), measure, log, lit.clone()), |_| {
        let draw = |sum| cycle_lengths(sum, measure, log, lit.clone());
        Figure { height: CHART_HEIGHT, ..analysed.report.cycles().map(draw).unwrap_or_default() }
    });
    let Some(cycles) = analysed.report.cycles() else { return Html::default() };
    let (pointed, chosen) = (cycles.clone(), cycles.clone());
    let point = point
        .reform(move |bar: Option<usize>| Some((pointed.numbers(pointed.terms()[bar?].0), false)));
    let choose = Callback::from(move |bar: usize| {
        let length = Some(chosen.terms()[bar].0);
        nav::edit(|link: &mut ExploreLink| link.lit = length.filter(|_| link.lit != length))
    });
    let by_cycles = measure == Measure::Cycles;
    let count =
        |on: bool| nav::edit(|link: &mut ExploreLink| link.measure = on.then_some(Measure::Cycles));
    let scale =
        |on: bool| nav::edit(|link: &mut ExploreLink| link.scale = on.then_some(Scale::Log));
    let tools = html! {
        <Menu label={t!("explore-chart-options")} icon={icon!("sliders-horizontal")}>
            {checkbox(t!("explore-chart-count-cycles"), by_cycles, count)}
            {checkbox(t!("explore-chart-log"), log, scale)}
        </Menu>
    };
    let title = if by_cycles { t!("explore-chart-cycles") } else { t!("explore-chart-cells") };
    html! {
        <>
            <Plot {figure} label="Cycle lengths" {title} bare=true caption={caption.clone()} {tools} {choose} {point} hook="histogram" />
            <p class="cycle-sum" data-testid="cycle-sum" title={t!("explore-cycle-sum")}>{terms(&cycles.to_string())}</p>
        </>
    }
}
