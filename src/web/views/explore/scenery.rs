//! What the board or the rings show of a pair and its path, and the jobs that work that out.

use std::rc::Rc;

use yew::prelude::*;

use super::motion::Motion;
use crate::core::dynamics::{Cell, CycleMap, Orbit, Report};
use crate::draw::board::{LONGEST_NUMBERED_LOOP, LONGEST_SPARSE_LOOP, Scene, Show};
use crate::draw::rings::{RingView, Rings};
use crate::jobs::analyse::Analysed;
use crate::jobs::orbit::{Cover, MapCycles};
use crate::link::explore::{ExploreLink, Panel, Showing};
use crate::web::platform::hooks::{Runner, use_job, use_runner};

/// Boards up to this size have digits on any screen.
const ALWAYS_DETAILED: usize = 16;
/// Boards over this size have them on none, until they are zoomed.
pub const NEVER_DETAILED: usize = 32;

#[derive(Clone)]
pub struct Scenery {
    /// `None` for a board that is too large to draw.
    pub scene: Option<Scene>,
    /// The path up to where it closes, if that is short enough to number.
    pub path: Rc<Vec<Cell>>,
    /// Present while the rings are on screen.
    pub rings: Option<RingView>,
    pub has_cycles: bool,
    pub lit: Option<u128>,
    pub map: Option<Rc<CycleMap>>,
    pub mapping: Runner,
    /// For finding a start on a ring that has no cells.
    pub locating: Runner,
}

#[hook]
pub fn use_scenery(
    link: &ExploreLink,
    analysed: Option<&Rc<Analysed>>,
    board: Option<&Scene>,
    motion: Option<&Motion>,
) -> Scenery {
    let report = analysed.map(|analysed| &analysed.report);
    let cycles = report.and_then(Report::cycles);
    let lit = link
        .lit
        .filter(|&lit| cycles.is_some_and(|sum| sum.terms().iter().any(|term| term.0 == lit)));
    let (drawn, jumper) =
        (board.and(report).map(|report| &report.pair), board.map(|scene| &scene.jumper));
    let (start, orbit) =
        (motion.map(|motion| motion.start), motion.and_then(|motion| motion.orbit.as_deref()));

    // Behind the rings the board stays as it was, so that its cells leave in the colours they had.
    let last_show = use_mut_ref(Show::default);
    match link.show {
        Some(Showing::Rings) if cycles.is_some() => {}
        Some(Showing::Board(show)) => *last_show.borrow_mut() = show,
        _ => *last_show.borrow_mut() = Show::default(),
    }
    let show = *last_show.borrow();
    let may_tell = !link.hides_answer();
    let shows_rings = link.show == Some(Showing::Rings) || (board.is_none() && may_tell);
    let rings = use_memo(analysed.filter(|_| shows_rings).cloned(), |analysed| {
        Rings::of_report(&analysed.as_ref()?.report, jumper.map(Rc::as_ref)).map(Rc::new)
    });

    let needs_map =
        cycles.is_some() && (show == Show::Cycles || lit.is_some() || link.is_open(Panel::Cycles));
    let (map, mapping) =
        use_job(drawn.filter(|_| needs_map).map(|pair| MapCycles(pair.clone(), lit)));
    let map = map.flatten();
    let needs_course = may_tell
        && show == Show::Superposed
        && jumper.is_some_and(|jumper| jumper.side() > ALWAYS_DETAILED);
    let (course, _) = use_job(
        drawn.zip(start).filter(|_| needs_course).map(|(pair, start)| Cover(pair.clone(), start)),
    );
    let is_short = orbit.is_some_and(|orbit| orbit.length() <= LONGEST_NUMBERED_LOOP as u128);
    let path = use_memo(jumper.cloned().zip(start).filter(|_| is_short), |walk| {
        walk.as_ref().map(|(jumper, start)| jumper.path_from(*start)).unwrap_or_default()
    });
    let locating = use_runner();
    let pending = locating.clone();
    use_effect_with(analysed.cloned(), move |_| {
        if pending.progress().is_some() {
            pending.cancel();
        }
    });

    let scene = board.zip(motion).map(|(board, motion)| {
        let has_loop = lit.is_none()
            && draws_loop(show, may_tell && board.jumper.side() > NEVER_DETAILED, &path, motion);
        // Of a loop that is drawn whole, only the last jump has an arrow.
        let arrows_from = if has_loop { motion.trail.len().saturating_sub(2) } else { 0 };
        Scene {
            show,
            map: map.clone(),
            start: Some(motion.start),
            trail: motion.trail[arrows_from..].to_vec(),
            guide: true,
            whole_loop: if has_loop { path.to_vec() } else { Vec::new() },
            course,
            visited: Some(motion.visited.clone()),
            ..board.clone()
        }
    });
    let progress = orbit.map(Orbit::length).zip(motion.map(|motion| motion.step));
    let rings =
        Option::clone(&rings).map(|rings| RingView { rings, by_cycle: true, lit, progress });
    Scenery { scene, path, rings, has_cycles: cycles.is_some(), lit, map, mapping, locating }
}

/// Where the labels can be read, the loop waits until the path has been followed home.
fn draws_loop(show: Show, is_large: bool, path: &[Cell], motion: &Motion) -> bool {
    let is_home = motion.step == path.len() as u128 && !motion.hurried;
    let is_lost_in_the_board = is_large && path.len() <= LONGEST_SPARSE_LOOP;
    !path.is_empty() && (show == Show::Cycles || is_home || is_lost_in_the_board)
}
