//! What the board, the rings and the bars show of a pair and its path, and what they light together.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::motion::Motion;
use crate::core::dynamics::{Cell, CycleMap, CycleSum, Report};
use crate::draw::board::{LONGEST_NUMBERED_LOOP, LONGEST_SPARSE_LOOP, Scene, Show};
use crate::draw::rings::{RingView, Rings};
use crate::jobs::analyse::Analysed;
use crate::jobs::orbit::{Cover, Locate, MapCycles};
use crate::link::Entered;
use crate::link::explore::{ExploreLink, Showing};
use crate::text::t;
use crate::web::parts::widgets::job_status;
use crate::web::platform::browser::prefers_reduced_motion;
use crate::web::platform::hooks::{Runner, use_job, use_runner};
use crate::web::platform::nav;

/// Boards up to this size have digits on any screen.
const ALWAYS_DETAILED: usize = 16;
/// Boards over this size have them on none, until they are zoomed.
pub const NEVER_DETAILED: usize = 32;
/// Up to this size, each cell's cycle is found before anything is pointed at.
const ALWAYS_MAPPED: usize = 512;

/// The numbers of the cycles that are pointed at, and whether that is on the board itself.
pub type Pointed = Option<(Range<usize>, bool)>;

#[derive(Clone, PartialEq)]
pub struct Scenery {
    /// `None` for a board that is too large to draw.
    pub scene: Option<Scene>,
    /// `None` for a pair that is not orthogonal.
    pub rings: Option<RingView>,
    /// Whether they are the main picture.
    pub shows_rings: bool,
    /// The numbers of the cycles that stand out.
    pub lit: Option<Range<usize>>,
    pub point: Callback<Pointed>,
    /// Starts the path on a ring that has no cells.
    pub pick_ring: Callback<usize>,
    /// The progress of the jobs behind all this.
    pub status: Html,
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
    let (drawn, jumper) =
        (board.and(report).map(|report| &report.pair), board.map(|scene| &scene.jumper));
    let (start, orbit) =
        (motion.map(|motion| motion.start), motion.and_then(|motion| motion.orbit.as_deref()));
    let (side, may_tell) = (jumper.map_or(0, |jumper| jumper.side()), !link.hides_answer());

    let pointed = use_state_eq(Pointed::default);
    let point = use_callback(pointed.setter(), |pointed, setter| setter.set(pointed));
    let numbers = |length| cycles.map(|sum| sum.numbers(length)).filter(|range| !range.is_empty());
    let chosen = link.lit.and_then(numbers);
    let pointed = Option::clone(&pointed).filter(|_| may_tell && cycles.is_some());
    let (lit, is_on_board) = pointed.map_or((chosen.clone(), false), |it| (Some(it.0), it.1));

    let shows_rings = link.show == Some(Showing::Rings) && cycles.is_some();
    let show = use_show(link, shows_rings);
    let rings = use_memo(analysed.cloned(), |analysed| {
        Rings::of_report(&analysed.as_ref()?.report, jumper.map(Rc::as_ref)).map(Rc::new)
    });
    let is_map_shown = show == Show::Cycles || chosen.is_some();
    let needs_map = cycles.is_some() && (is_map_shown || side <= ALWAYS_MAPPED);
    let (map, mapping) = use_job(drawn.filter(|_| needs_map).cloned().map(MapCycles));
    let map = map.flatten();
    let needs_course = may_tell && show == Show::Superposed && side > ALWAYS_DETAILED;
    let (course, _) = use_job(
        drawn.zip(start).filter(|_| needs_course).map(|(pair, start)| Cover(pair.clone(), start)),
    );
    let is_short = orbit.is_some_and(|orbit| orbit.length() <= LONGEST_NUMBERED_LOOP as u128);
    let path = use_memo(jumper.cloned().zip(start).filter(|_| is_short), |walk| {
        walk.as_ref().map(|(jumper, start)| jumper.path_from(*start)).unwrap_or_default()
    });
    let (pick_ring, locating) = use_ring_picker(analysed, map.as_ref());

    let scene = board.zip(motion).map(|(board, motion)| {
        let has_loop = draws_loop(show, may_tell && side > NEVER_DETAILED, &path, motion);
        let has_loop = has_loop && (lit.is_none() || is_on_board);
        // Of a loop that is drawn whole, only the last jump has an arc of its own.
        let arcs_from = if has_loop { motion.trail.len().saturating_sub(2) } else { 0 };
        Scene {
            show,
            map: map.clone(),
            lit: lit.clone(),
            tints_lit: !is_on_board,
            start: Some(motion.start),
            trail: motion.trail[arcs_from..].to_vec(),
            guide: true,
            whole_loop: if has_loop { path.to_vec() } else { Vec::new() },
            course,
            visited: Some(motion.visited.clone()),
            ..board.clone()
        }
    });
    let path_ring = match (&map, jumper.zip(start)) {
        (Some(map), Some((jumper, start))) => Some(map.number(jumper.index(start))),
        _ => orbit.and_then(|orbit| numbers(orbit.period)).map(|numbers| numbers.start),
    };
    let progress = path_ring.zip(motion.map(|motion| motion.step));
    let rings = Option::clone(&rings).map(|rings| RingView { rings, lit: lit.clone(), progress });
    let busy = [is_map_shown.then_some(&mapping), Some(&locating)].into_iter().flatten();
    let busy = busy.filter(|runner| runner.progress().is_some() || runner.failure().is_some());
    let status = busy.map(|runner| job_status(t!("explore-working"), runner)).collect();
    Scenery { scene, rings, shows_rings, lit, point, pick_ring, status }
}

/// Behind the rings the board stays as it was, so that its cells leave in the colours they had.
#[hook]
fn use_show(link: &ExploreLink, shows_rings: bool) -> Show {
    let last = use_mut_ref(Show::default);
    let show = match link.show {
        Some(Showing::Board(show)) => show,
        _ if shows_rings => *last.borrow(),
        _ => Show::default(),
    };
    last.replace(show);
    show
}

/// Takes a ring's number, and starts the path on that cycle, or else on one of its length.
#[hook]
fn use_ring_picker(
    analysed: Option<&Rc<Analysed>>,
    map: Option<&Rc<CycleMap>>,
) -> (Callback<usize>, Runner) {
    let runner = use_runner();
    let (pending, locating) = (runner.clone(), runner.clone());
    use_effect_with(analysed.cloned(), move |_| {
        if pending.progress().is_some() {
            pending.cancel();
        }
    });
    let pick_ring =
        use_callback((analysed.cloned(), map.cloned()), move |ring: usize, (analysed, map)| {
            let Some(Report { pair, outcome: Ok(sum), .. }) =
                analysed.as_ref().map(|it| &it.report)
            else {
                return;
            };
            let known = map.as_ref().and_then(|map| {
                let mut starts = map.starts.iter().map(|start| start.1);
                starts.find(|&cell| map.number(pair.index(cell) as u32) == ring)
            });
            match (known, length_of(sum, ring)) {
                (Some(cell), _) => pick(cell),
                (None, Some(length)) => {
                    locating.run(Locate(pair.clone(), length), |cell| _ = cell.map(pick))
                }
                (None, None) => {}
            }
        });
    (pick_ring, runner)
}

fn length_of(sum: &CycleSum, ring: usize) -> Option<u128> {
    sum.terms().iter().map(|term| term.0).find(|&length| sum.numbers(length).contains(&ring))
}

/// A pick sets the path running, unless the reader has taken to stepping by hand.
pub fn pick(cell: Cell) {
    nav::edit(|link: &mut ExploreLink| {
        link.autoplay |= link.jumps.is_none() && !prefers_reduced_motion();
        link.jumps = (link.jumps.is_some() && !link.autoplay).then(|| Entered::new(0));
        link.start = Some(Entered::new(cell));
    });
}

/// Where the labels can be read, the loop waits until the path has been followed home.
fn draws_loop(show: Show, is_large: bool, path: &[Cell], motion: &Motion) -> bool {
    let is_home = motion.step == path.len() as u128 && !motion.hurried;
    let is_lost_in_the_board = is_large && path.len() <= LONGEST_SPARSE_LOOP;
    !path.is_empty() && (show == Show::Cycles || is_home || is_lost_in_the_board)
}
