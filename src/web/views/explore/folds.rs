//! The panels below the board, which stay folded until they are asked for.

use std::rc::Rc;

use yew::prelude::*;

use super::algebra::AlgebraPanel;
use super::cite::cite;
use super::cycles::CycleList;
use super::diffusion::Diffusion;
use super::export::Exports;
use super::keystream::KeystreamPanel;
use super::picker::MatesPanel;
use super::scenery::Scenery;
use crate::core::dynamics::Cell;
use crate::jobs::analyse::Analysed;
use crate::link::explore::{ExploreLink, Panel};
use crate::web::parts::widgets::{fold, group};
use crate::web::platform::nav;

/// What an unfolded panel shows.
#[derive(Clone)]
struct Body {
    panel: Panel,
    analysed: Rc<Analysed>,
    start: Cell,
    scenery: Scenery,
    caption: Rc<[String]>,
    locked: bool,
}

fn body(Body { panel, analysed, start, scenery, caption, locked }: Body) -> Html {
    let Scenery { map, scene, path, lit, .. } = scenery;
    match panel {
        Panel::Cycles => html! { <CycleList {analysed} {map} /> },
        Panel::Mates => html! { <MatesPanel text={analysed.text.clone()} {locked} /> },
        Panel::Algebra => html! { <AlgebraPanel {analysed} {caption} /> },
        Panel::Diffusion => html! { <Diffusion {analysed} {start} {caption} /> },
        Panel::Keystream => html! { <KeystreamPanel {analysed} {start} {caption} /> },
        Panel::Cite => cite(),
        _ => html! { <Exports {analysed} {start} {scene} {path} {lit} /> },
    }
}

pub fn folds(
    link: &ExploreLink,
    analysed: &Rc<Analysed>,
    start: Cell,
    scenery: &Scenery,
    caption: &Rc<[String]>,
) -> Html {
    let body = |panel: Panel| {
        let (analysed, caption) = (analysed.clone(), caption.clone());
        self::body(Body {
            panel,
            analysed,
            start,
            scenery: scenery.clone(),
            caption,
            locked: link.lock,
        })
    };
    let mut folds = Vec::new();
    for panel in Panel::FOLDED.into_iter().filter(|&panel| link.shows(panel)) {
        folds.push(fold(panel.title(), link.is_open(panel), toggle_open(panel), &|| body(panel)));
    }
    if folds.is_empty() { Html::default() } else { group("card folds", folds) }
}

fn toggle_open(panel: Panel) -> Callback<()> {
    nav::setter(move |link: &mut ExploreLink| {
        if link.open.contains(&panel) {
            link.open.retain(|&open| open != panel);
        } else {
            link.open.push(panel);
        }
    })
}
