//! The tabs beside the board, and how a link's `open` and `panels` choose among them.

mod algebra;
mod cycles;
mod export;
mod jump;
mod keystream;
mod mates;
mod rules;
mod sbox;

use std::rc::Rc;

use yew::prelude::*;

pub use self::mates::MatesPanel;

use self::algebra::AlgebraPanel;
use self::cycles::{Lengths, RingStrip};
use self::export::{DataFiles, cite};
use self::jump::JumpStrip;
use self::keystream::KeystreamPanel;
use self::rules::RulesPanel;
use self::sbox::SboxPanel;
use super::motion::Motion;
use super::scenery::Scenery;
use crate::core::parse::PairText;
use crate::jobs::analyse::Analysed;
use crate::link::explore::{ExploreLink, Panel};
use crate::text::t;
use crate::web::parts::widgets::{note, tabs};
use crate::web::platform::nav;

/// Each tab's panels. The first stands for the tab.
const TABS: [&[Panel]; 7] = [
    &[Panel::Cycles, Panel::Histogram],
    &[Panel::Rules, Panel::Jump],
    &[Panel::Algebra],
    &[Panel::Mates],
    &[Panel::Diffusion],
    &[Panel::Keystream],
    &[Panel::Export, Panel::Cite],
];

/// Which panels a link shows here.
struct Arrangement {
    /// Those that need no tab to be opened.
    fixed: Vec<Panel>,
    tabs: Vec<Vec<Panel>>,
    /// The panels of the open tab, then those of any others that the link opens.
    open: Vec<Panel>,
}

impl Arrangement {
    fn of(link: &ExploreLink) -> Self {
        // Named in `panels`, these two are in plain sight, and `rules` alone is only the rule bar.
        let is_narrowed = !link.panels.is_empty();
        let is_fixed = |panel| is_narrowed && matches!(panel, Panel::Histogram | Panel::Jump);
        let is_bar = |panel| is_narrowed && panel == Panel::Rules && !link.open.contains(&panel);
        let shown = |panels: &[Panel], fixed: bool| -> Vec<Panel> {
            let wanted =
                |&panel: &Panel| link.shows(panel) && !is_bar(panel) && is_fixed(panel) == fixed;
            panels.iter().copied().filter(wanted).collect()
        };
        let tabs: Vec<_> =
            TABS.iter().map(|tab| shown(tab, false)).filter(|tab| !tab.is_empty()).collect();
        let mut open: Vec<Panel> = Vec::new();
        for asked in &link.open {
            let tab = tabs.iter().find(|tab| tab.contains(asked) && !open.contains(asked));
            open.extend(tab.into_iter().flatten());
        }
        if open.is_empty() {
            open = tabs.first().cloned().unwrap_or_default();
        }
        // Whoever asks to cite should not have to scroll for it.
        if link.open.first() == Some(&Panel::Cite) {
            open.sort_by_key(|&panel| panel != Panel::Cite);
        }
        Self { fixed: shown(&TABS.concat(), true), tabs, open }
    }
}

pub fn details(
    link: &Rc<ExploreLink>,
    analysed: &Rc<Analysed>,
    scenery: &Scenery,
    motion: &Motion,
    caption: &Rc<[String]>,
) -> Html {
    let body = |panel: Panel| {
        let (analysed, caption, start, locked) =
            (analysed.clone(), caption.clone(), motion.start, link.lock);
        let body = match panel {
            Panel::Cycles if scenery.rings.is_none() => note(t!("explore-no-cycles")),
            Panel::Cycles => {
                html! { <RingStrip scenery={scenery.clone()} hurried={motion.hurried} {caption} /> }
            }
            Panel::Histogram => {
                html! { <Lengths {analysed} link={link.clone()} lit={scenery.lit.clone()} point={scenery.point.clone()} {caption} /> }
            }
            Panel::Rules => html! { <RulesPanel {analysed} {locked} /> },
            Panel::Jump => {
                html! { <JumpStrip pair={analysed.report.pair.clone()} cell={motion.calm_cell} /> }
            }
            Panel::Algebra => html! { <AlgebraPanel {analysed} {caption} /> },
            Panel::Mates => {
                // f alone might be read in another field or diameter than beside g.
                let (q, diameter) =
                    (analysed.report.pair.q(), Some(analysed.report.pair.diameter()));
                let text = PairText { q, diameter, ..analysed.text.clone() };
                html! { <MatesPanel {text} {locked} /> }
            }
            Panel::Diffusion => html! { <SboxPanel {analysed} {start} {caption} /> },
            Panel::Keystream => html! { <KeystreamPanel {analysed} {start} /> },
            Panel::Export => html! { <DataFiles {analysed} {start} /> },
            Panel::Cite => cite(),
            Panel::Board | Panel::SpaceTime | Panel::Verdict => Html::default(),
        };
        let lang = (!matches!(panel, Panel::Cycles | Panel::Histogram)).then_some("en");
        html! { <div key={panel as usize} class="panel" {lang}>{body}</div> }
    };
    let Arrangement { fixed, tabs, open } = Arrangement::of(link);
    let chosen =
        tabs.iter().find(|tab| tab.contains(&open[0])).filter(|_| tabs.len() > 1).map(|tab| tab[0]);
    html! {
        <>
            if !fixed.is_empty() { <div class="panels">{for fixed.into_iter().map(body)}</div> }
            if let Some(chosen) = chosen {
                <TabBar all={tabs.iter().map(|tab| tab[0]).collect::<Vec<_>>()} {chosen} />
            }
            if !open.is_empty() {
                <div class="panels" role={chosen.map(|_| "tabpanel")} aria-label={chosen.map(name)} tabindex={chosen.map(|_| "0")}>
                    {for open.into_iter().map(body)}
                </div>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TabBarProps {
    all: Vec<Panel>,
    chosen: Panel,
}

#[component]
fn TabBar(TabBarProps { all, chosen }: &TabBarProps) -> Html {
    tabs(t!("explore-tabs"), all.iter().map(|&tab| (tab, name(tab))), *chosen, |tab| {
        nav::edit(|link: &mut ExploreLink| {
            link.open = if tab == Panel::Cycles { Vec::new() } else { vec![tab] }
        })
    })
}

fn name(tab: Panel) -> String {
    match tab {
        Panel::Rules => t!("explore-tab-rules"),
        Panel::Algebra => t!("explore-tab-algebra"),
        Panel::Mates => t!("explore-tab-mates"),
        Panel::Diffusion => t!("explore-tab-sbox"),
        Panel::Keystream => t!("explore-tab-keystream"),
        Panel::Export => t!("explore-tab-export"),
        Panel::Cite => t!("explore-cite"),
        _ => t!("explore-tab-cycles"),
    }
}
