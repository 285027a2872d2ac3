//! The board's two animations: a jump's flight, and the move between board and rings.

use std::rc::Rc;

use yew::prelude::*;

use super::subject::Subject;
use crate::core::dynamics::Jumper;
use crate::draw::board::Scene;
use crate::draw::rings::RingView;
use crate::web::platform::browser::{now, prefers_reduced_motion};

/// How long a jump's arrow takes to fly, in milliseconds.
const FLIGHT: f64 = 260.0;
/// How long the board takes to open into rings.
const OPENING: f64 = 900.0;
/// A frame that takes longer than this slows the move down, and does not skip a part of it.
const LONGEST_FRAME: f64 = 100.0;

/// How far the last jump has flown, from 0 to 1.
#[hook]
pub fn use_flight(scene: Option<&Scene>, hurried: bool) -> f64 {
    let current = scene.and_then(Scene::current);
    let memory = use_mut_ref(|| (current, 0.0));
    let (previous, lands_at) = &mut *memory.borrow_mut();
    if *previous != current && !hurried {
        let came_from = scene.and_then(|scene| scene.trail.iter().nth_back(1).copied());
        let is_jump = came_from == *previous && !prefers_reduced_motion();
        *lands_at = if is_jump { now() + FLIGHT } else { 0.0 };
    }
    *previous = current;
    let remaining = ((*lands_at - now()) / FLIGHT).clamp(0.0, 1.0);
    1.0 - remaining * remaining
}

struct Progress {
    /// 0 for the board, and 1 for the rings.
    share: f64,
    /// When `share` last moved, if it is still moving.
    moved_at: Option<f64>,
    /// The rings that were last shown and their board, for the way back.
    last: Option<(RingView, Rc<Jumper>)>,
}

/// While the cells are on their way: the rings, and how far the cells are towards them.
#[hook]
pub fn use_opening(subject: &Subject, unfolds: bool) -> Option<(RingView, f64)> {
    let goal = f64::from(u8::from(subject.rings.is_some()));
    let share = if unfolds { 0.0 } else { goal };
    let memory = use_mut_ref(|| Progress { share, moved_at: None, last: None });
    let progress = &mut *memory.borrow_mut();
    let jumper = subject.scene.as_ref().map(|scene| &scene.jumper);
    if let Some(view) = &subject.rings {
        progress.last = jumper.map(|jumper| (view.clone(), jumper.clone()));
    }
    let view = match &progress.last {
        Some((view, of))
            if progress.share != goal && Some(of) == jumper && view.rings.has_cells() =>
        {
            Some(view.clone()).filter(|_| !prefers_reduced_motion())
        }
        _ => None,
    };
    let elapsed = progress.moved_at.map_or(0.0, |then| (now() - then).clamp(0.0, LONGEST_FRAME));
    let most = if view.is_some() { elapsed / OPENING } else { 1.0 };
    progress.share = goal.clamp(progress.share - most, progress.share + most);
    progress.moved_at = (progress.share != goal).then(now);
    Some((view?, progress.share)).filter(|_| progress.share != goal)
}
