//! The board or the rings, the ways to see them, the space-time diagram, and the path's controls.

use std::rc::Rc;

use yew::prelude::*;

use super::motion::Motion;
use super::scenery::{NEVER_DETAILED, Scenery, pick};
use super::space_time::Diagram;
use super::transport::Transport;
use crate::core::Error;
use crate::core::dynamics::Pair;
use crate::draw::board::{Camera, Scene, Show};
use crate::draw::paper;
use crate::draw::picture::{PAPER_WIDTH, Picture};
use crate::link::explore::{ExploreLink, Panel, Showing};
use crate::text::t;
use crate::web::parts::board::{Board, Subject, zoom_buttons};
use crate::web::parts::downloads::{Downloads, use_picture};
use crate::web::parts::widgets::{error, note, segments};
use crate::web::platform::nav;

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub link: Rc<ExploreLink>,
    pub pair: Pair,
    pub scenery: Scenery,
    pub motion: Motion,
    pub caption: Rc<[String]>,
    pub bad_start: Option<Error>,
}

#[component]
pub fn Stage(StageProps { link, pair, scenery, motion, caption, bad_start }: &StageProps) -> Html {
    let rings = scenery.rings.clone().filter(|_| scenery.shows_rings);
    let subject = Subject::new(scenery.scene.clone(), rings.clone());
    let camera = link.camera.unwrap_or_default();
    let shown = subject.clone();
    let picture = use_picture(move || on_paper(&shown, camera));

    let (is_vast, may_tell) = (scenery.scene.is_none(), !link.hides_answer());
    let has_board = link.shows(Panel::Board) && (!is_vast || rings.is_some());
    // The diagram's rows would count the jumps.
    let has_diagram = may_tell && (link.shows(Panel::SpaceTime) || !has_board);
    let chosen = match &scenery.scene {
        _ if rings.is_some() => Showing::Rings,
        scene => Showing::Board(scene.as_ref().map_or(Show::default(), |scene| scene.show)),
    };
    let offers_cycles = scenery.rings.is_some() && may_tell;
    let has_choices = link.shows(Panel::Board) && (!is_vast || offers_cycles || has_board);
    let choices = html! { if has_choices { <Choices {chosen} {is_vast} {offers_cycles} /> } };
    let is_pixels = |scene: &Scene| scene.course.is_some() && scene.jumper.side() > NEVER_DETAILED;
    let key = match (&rings, &scenery.scene) {
        (Some(view), _) if view.rings.left_out > 0 => {
            t!("explore-rings-left-out", count = view.rings.left_out)
        }
        (None, None) => t!("explore-too-large"),
        (None, Some(scene)) if has_board && is_pixels(scene) => t!("explore-pixels-key"),
        _ => String::new(),
    };

    let set_camera = Callback::from(|camera: Camera| {
        nav::edit(|link: &mut ExploreLink| link.camera = camera.spelled().map(|_| camera))
    });
    let is_board = rings.is_none();
    let point =
        scenery.point.reform(move |cycle: Option<usize>| cycle.map(|n| (n..n + 1, is_board)));
    let (name, title) =
        if is_board { ("Board", t!("figure-board")) } else { ("Rings", t!("explore-show-rings")) };
    let Motion { start, hurried, reading, step, .. } = *motion;
    let (orbit, nudge, fault) = (motion.orbit.clone(), motion.nudge.clone(), motion.fault.clone());
    html! {
        <section class={classes!("stage", is_vast.then_some("vast"))}>
            <div class="pictures">
                if has_board {
                    <div class="main-picture">
                        <div class="figure-head">
                            {choices.clone()}
                            {zoom_buttons(&subject, &subject.layout(PAPER_WIDTH, camera), &set_camera)}
                            <Downloads {name} {title} caption={caption.clone()} {picture} />
                        </div>
                        <Board scene={scenery.scene.clone()} {rings} pick={Callback::from(pick)} {point}
                            pick_ring={scenery.pick_ring.clone()} camera={(camera, set_camera)} {hurried} />
                    </div>
                }
                if has_diagram {
                    <Diagram pair={pair.clone()} orbit={orbit.clone()} {step} paged_at={reading.0}
                        caption={caption.clone()} tools={if has_board { note(t!("explore-show-space-time")) } else { choices }} />
                }
            </div>
            if !key.is_empty() { {note(key)} }
            <Transport link={link.clone()} pair={pair.clone()} {start} {reading} {hurried} {orbit} {nudge} />
            if let Some(problem) = bad_start.as_ref().map(Error::to_string).or(fault) {
                <div lang="en">{error(problem, Html::default())}</div>
            }
            {scenery.status.clone()}
        </section>
    }
}

fn on_paper(Subject { scene, rings, .. }: &Subject, camera: Camera) -> Picture {
    match (rings.clone(), scene.clone()) {
        (Some(view), scene) => paper::rings(view, scene, camera),
        (None, Some(scene)) => paper::board(scene, camera),
        (None, None) => unreachable!("the menu is shown only above a board or rings"),
    }
}

#[derive(PartialEq, Properties)]
struct ChoicesProps {
    chosen: Showing,
    is_vast: bool,
    offers_cycles: bool,
}

#[component]
fn Choices(&ChoicesProps { chosen, is_vast, offers_cycles }: &ChoicesProps) -> Html {
    let first = if is_vast { t!("explore-show-space-time") } else { t!("explore-show-both") };
    let all = [
        (Showing::default(), first, true),
        (Showing::Board(Show::F), "f".into(), !is_vast),
        (Showing::Board(Show::G), "g".into(), !is_vast),
        (Showing::Board(Show::Cycles), t!("explore-show-cycles"), offers_cycles && !is_vast),
        (Showing::Rings, t!("explore-show-rings"), offers_cycles),
    ];
    let offered = all.into_iter().filter(|it| it.2 || it.0 == chosen).map(|it| (it.0, it.1));
    segments(t!("explore-show"), offered, chosen, move |showing| {
        nav::edit(|link: &mut ExploreLink| {
            link.show = Some(showing).filter(|&showing| showing != Showing::default());
            // A zoom on the board means nothing on the rings.
            if (showing == Showing::Rings) != (chosen == Showing::Rings) {
                link.camera = None;
            }
        })
    })
}
