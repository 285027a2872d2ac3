//! The card with the board or the rings, the ways to see them, and the path's controls.

use std::rc::Rc;

use yew::prelude::*;

use super::cycles::start_on_length;
use super::motion::Motion;
use super::scenery::{NEVER_DETAILED, Scenery};
use super::transport::Transport;
use crate::core::Error;
use crate::core::dynamics::{Cell, Pair};
use crate::draw::board::{Camera, Scene, Show};
use crate::link::Entered;
use crate::link::explore::{ExploreLink, Showing};
use crate::text::words::{counted, grouped};
use crate::web::parts::board::Board;
use crate::web::parts::widgets::{error, group, job_status, note, toggle, wrapping};
use crate::web::platform::browser::prefers_reduced_motion;
use crate::web::platform::nav;

/// The choices that every pair has, and those that need cycles.
const SQUARES: [(Showing, &str); 3] = [
    (Showing::Board(Show::Superposed), "Superposed"),
    (Showing::Board(Show::F), "f"),
    (Showing::Board(Show::G), "g"),
];
const CYCLES: [(Showing, &str); 2] =
    [(Showing::Board(Show::Cycles), "By cycle"), (Showing::Rings, "Rings")];

pub fn stage(
    link: &Rc<ExploreLink>,
    pair: &Pair,
    scenery: &Scenery,
    motion: &Motion,
    bad_start: Option<&Error>,
) -> Html {
    let left_out = scenery.rings.as_ref().map_or(0, |view| view.rings.left_out);
    let is_pixels = |scene: &Scene| scene.course.is_some() && scene.jumper.side() > NEVER_DETAILED;
    let has_key = scenery.scene.as_ref().is_some_and(is_pixels)
        && (scenery.rings.is_none() && scenery.lit.is_none() && link.camera.is_none());
    let Motion { start, hurried, .. } = *motion;
    let (orbit, nudge, fault) = (motion.orbit.clone(), motion.nudge.clone(), motion.fault.clone());
    // Each `if` keeps its place when empty. An `Option` would not, and Yew would rebuild the board.
    html! {
        <section class={classes!("card", "stage", scenery.scene.is_none().then_some("vast"))}>
            {picture(link, pair, scenery, motion)}
            <Transport link={link.clone()} pair={pair.clone()} {start} reading={motion.reading} {hurried} {orbit} {nudge} {fault} />
            if let Some(problem) = bad_start {
                {error(problem.to_string(), Html::default())}
            }
            if has_key {
                {note("Strong blue: visited. Faint blue: the rest of this path. Zoom in for the labels.")}
            }
            if left_out > 0 {
                {note(format!("The rings leave out the shortest {}.", counted(left_out, "length")))}
            }
            {job_status("Colouring the cycles", &scenery.mapping)}
            {job_status("Finding a start", &scenery.locating)}
        </section>
    }
}

fn picture(link: &ExploreLink, pair: &Pair, scenery: &Scenery, motion: &Motion) -> Html {
    let too_large = |rest: &str| {
        let side = grouped(pair.side());
        html! { <p class="note">{wrapping(&format!("This board is {side} cells on a side, and boards are drawn up to 4,096. {rest}"))}</p> }
    };
    let offers_cycles = scenery.has_cycles && !link.hides_answer();
    let toolbar = match (&scenery.scene, &scenery.rings) {
        (None, None) => return too_large("The path still steps and seeks."),
        (None, Some(_)) => too_large("Each ring stands for the cycles of one length."),
        (Some(_), Some(_)) => choices(Showing::Rings, offers_cycles),
        (Some(scene), None) => choices(Showing::Board(scene.show), offers_cycles),
    };
    let set_camera = Callback::from(|camera: Camera| {
        nav::edit(|link: &mut ExploreLink| link.camera = camera.spelled().map(|_| camera))
    });
    let (of, locating) = (pair.clone(), scenery.locating.clone());
    let pick_length = Callback::from(move |length| start_on_length(&of, length, &locating, pick));
    html! {
        <Board scene={scenery.scene.clone()} rings={scenery.rings.clone()} pick={Callback::from(pick)} {pick_length}
            camera={(link.camera.unwrap_or_default(), set_camera)} hurried={motion.hurried} {toolbar} />
    }
}

fn choices(chosen: Showing, offers_cycles: bool) -> Html {
    let choice = |&(showing, label): &(Showing, &'static str)| {
        let choose = nav::setter(move |link: &mut ExploreLink| {
            link.show = Some(showing).filter(|&showing| showing != Showing::default());
            // A zoom on the board means nothing on the rings.
            if (showing == Showing::Rings) != (chosen == Showing::Rings) {
                link.camera = None;
            }
        });
        toggle(label, showing == chosen, choose)
    };
    group(
        "choices",
        SQUARES
            .iter()
            .chain(CYCLES.iter().filter(|choice| offers_cycles || choice.0 == chosen))
            .map(choice),
    )
}

/// A pick sets the path running, unless the reader has taken to stepping by hand.
fn pick(cell: Cell) {
    nav::edit(|link: &mut ExploreLink| {
        link.autoplay |= link.jumps.is_none() && !prefers_reduced_motion();
        link.jumps = (link.jumps.is_some() && !link.autoplay).then(|| Entered::new(0));
        link.start = Some(Entered::new(cell));
    });
}
