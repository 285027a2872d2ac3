//! What a board shows, apart from how it is seen.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use crate::core::dynamics::{Bits, Cell, CycleMap, Jumper, Report};
use crate::link::picture::Show;
use crate::text::t;

/// What a board shows.
#[derive(Clone, PartialEq)]
pub struct Scene {
    pub jumper: Rc<Jumper>,
    pub show: Show,
    /// Needed to colour by cycle, and to light cycles.
    pub map: Option<Rc<CycleMap>>,
    /// The numbers of the cycles that stand out.
    pub lit: Option<Range<usize>>,
    /// Whether their tiles then take the cycle's colour in place of their symbols'.
    pub tints_lit: bool,
    /// Dashed.
    pub start: Option<Cell>,
    /// The latest cells of the path, joined by arcs. The last is the current cell, and is outlined.
    pub trail: Vec<Cell>,
    /// Cells off the trail that also show their jump as an arrow.
    pub jumping: Vec<Cell>,
    /// The current cell, where that is not the end of the trail.
    pub position: Option<Cell>,
    /// Whether the row and column that the current cell names light up in the margins.
    pub guide: bool,
    /// A path up to where it closes, drawn whole and numbered. The other cells are faded.
    pub whole_loop: Vec<Cell>,
    /// Every cell that the path will reach. They are pale on a large board.
    pub course: Option<Rc<Bits>>,
    /// They stay strong while the rest fade.
    pub visited: Option<Visited>,
    /// When the labels lie face down, the cells that show theirs.
    pub face_up: Option<Rc<Bits>>,
    pub marks: Vec<(Cell, Mark)>,
}

/// Each has a shape or sign of its own, so that none depends on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// One of two cells that witness a flaw.
    Clash,
    Wrong,
    Right,
    Hint,
    /// On a scouted path.
    Dot,
    /// Ruled out by the player.
    Crossed,
}

/// A set of cells that is shared rather than copied, as the largest takes 2 MB.
#[derive(Clone)]
pub struct Visited {
    pub cells: Rc<RefCell<Bits>>,
    /// Differs whenever the set does.
    pub edition: u32,
}

impl PartialEq for Visited {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.cells, &other.cells) && self.edition == other.edition
    }
}

impl Scene {
    pub fn new(jumper: Rc<Jumper>) -> Self {
        let (trail, marks) = (Vec::new(), Vec::new());
        Self {
            jumper,
            show: Show::default(),
            map: None,
            lit: None,
            tints_lit: false,
            start: None,
            trail,
            jumping: Vec::new(),
            guide: false,
            whole_loop: Vec::new(),
            course: None,
            visited: None,
            position: None,
            face_up: None,
            marks,
        }
    }

    /// A pair's board, with its flaw marked. `None` if it is too large to draw.
    pub fn of(report: &Report) -> Option<Self> {
        let mut scene = Self::new(Jumper::new(&report.pair)?.into());
        if let Err(flaw) = report.outcome {
            scene.marks.extend(flaw.cells().map(|cell| (cell, Mark::Clash)));
        }
        Some(scene)
    }

    pub fn current(&self) -> Option<Cell> {
        self.position.or(self.trail.last().copied())
    }

    /// Without what changes from one jump to the next.
    pub(super) fn still(&self) -> Self {
        Self {
            show: self.show,
            map: self.map.clone(),
            lit: self.lit.clone(),
            tints_lit: self.tints_lit,
            whole_loop: self.whole_loop.clone(),
            course: self.course.clone(),
            face_up: self.face_up.clone(),
            ..Self::new(self.jumper.clone())
        }
    }

    pub fn is_visited(&self, state: u32) -> bool {
        self.visited.as_ref().is_some_and(|visited| visited.cells.borrow().contains(state as usize))
    }

    /// `None` while no cycle is lit.
    #[inline(always)]
    pub fn is_lit(&self, state: u32) -> Option<bool> {
        Some(self.lit.as_ref()?.contains(&self.map.as_ref()?.number(state)))
    }

    /// Whether its tiles have two halves.
    pub(super) fn is_split(&self) -> bool {
        self.show == Show::Superposed || (self.show == Show::Cycles && self.map.is_none())
    }

    pub(super) fn is_face_down(&self, state: u32) -> bool {
        self.face_up.as_ref().is_some_and(|cells| !cells.contains(state as usize))
    }

    /// A cell as a screen reader should say it: all that its drawing shows.
    pub fn describe(&self, cell: Cell) -> String {
        let ((row, column), (f, g)) = (cell.numbers(), self.jumper.label(cell).numbers());
        let state = self.jumper.index(cell);
        let reads = |label: String| t!("figure-cell", row = row, column = column, label = label);
        let first = match self.show {
            _ if self.is_face_down(state) => t!("figure-face-down", row = row, column = column),
            Show::F => reads(f.to_string()),
            Show::G => reads(g.to_string()),
            _ => reads(format!("{f}, {g}")),
        };
        let place = self.whole_loop.iter().position(|&on_loop| on_loop == cell);
        let sentences = [
            Some(first),
            (self.start == Some(cell)).then(|| t!("figure-start")),
            (self.current() == Some(cell)).then(|| t!("figure-here")),
            self.is_visited(state).then(|| t!("figure-visited")),
            (self.is_lit(state) == Some(true)).then(|| t!("figure-lit")),
            self.cycle_name(state).map(|name| t!("figure-cycle", name = name)),
            place.map(|at| t!("figure-on-path", number = at + 1, length = self.whole_loop.len())),
        ];
        let marks = self.marks.iter().filter(|mark| mark.0 == cell).map(|mark| match mark.1 {
            Mark::Clash => t!("figure-clash"),
            Mark::Wrong => t!("figure-wrong"),
            Mark::Right => t!("figure-right"),
            Mark::Hint => t!("figure-hinted"),
            Mark::Dot => t!("figure-scouted"),
            Mark::Crossed => t!("figure-crossed"),
        });
        sentences.into_iter().flatten().chain(marks).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn cycle_name(&self, state: u32) -> Option<String> {
        let map = self.map.as_ref().filter(|map| self.show == Show::Cycles && map.distinct)?;
        Some(cycle_name(map.number(state)))
    }
}

/// A, B, … Z, Aa, Ab, …: letters, so that a cycle's name is never taken for a label.
pub fn cycle_name(number: usize) -> String {
    let letter = |first: u8, offset: usize| char::from(first + offset as u8);
    match number / 26 {
        0 => letter(b'A', number).into(),
        round => [letter(b'A', round - 1), letter(b'a', number % 26)].iter().collect(),
    }
}
