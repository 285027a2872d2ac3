//! What a round's view looks like on the board.

use std::cell::RefCell;
use std::rc::Rc;

use crate::core::dynamics::{Bits, Cell, CycleMap, Jumper, Mapping, Sliced};
use crate::draw::board::{Mark, Scene, Show, Visited};
use crate::game::{Face, Sign, View};

/// The scene when the first `shown` cells of the path have been walked.
pub fn scene(view: &View, jumper: &Rc<Jumper>, shown: usize) -> Scene {
    let set_of = |cells: &[Cell]| {
        let mut bits = Bits::new(jumper.states());
        for &cell in cells {
            bits.insert(jumper.index(cell) as usize);
        }
        bits
    };
    let path = &view.path[..shown];
    let reveals = view.face == Face::Loops && shown == view.path.len();
    let mark = |sign: Sign| match sign {
        Sign::Wrong => Mark::Wrong,
        Sign::Right => Mark::Right,
        Sign::Hint => Mark::Hint,
        Sign::Clash => Mark::Repeat,
        Sign::Crossed => Mark::Crossed,
        Sign::Open => Mark::Dot,
        Sign::Twin => Mark::Clash,
    };
    Scene {
        show: match view.face {
            Face::TopNumbers => Show::F,
            _ if reveals => Show::Cycles,
            _ => Show::Superposed,
        },
        map: reveals.then(|| cycle_map(view, jumper)).flatten().map(Rc::new),
        start: view.start,
        trail: path[shown.saturating_sub(if reveals { 1 } else { 4 })..].to_vec(),
        position: view.position,
        guide: view.guide,
        visited: (view.is_walk && !reveals)
            .then(|| Visited { cells: RefCell::new(set_of(path)).into(), edition: 0 }),
        face_up: view.face_up.as_deref().map(|cells| set_of(cells).into()),
        marks: view.signs.iter().map(|&(cell, sign)| (cell, mark(sign))).collect(),
        ..Scene::new(jumper.clone())
    }
}

fn cycle_map(view: &View, jumper: &Jumper) -> Option<CycleMap> {
    let Some(numbers) = &view.loop_numbers else {
        return Mapping::new(jumper.clone()).finish();
    };
    let mut by_state = vec![0; numbers.len()];
    for (cell, &number) in jumper.cells().zip(numbers) {
        by_state[jumper.index(cell) as usize] = number;
    }
    Some(CycleMap::numbered(&by_state))
}
