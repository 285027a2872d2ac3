//! The next deduction, with the facts that it rests on.

use super::cell::{Cell, CellSet, Label, Side};
use super::grid::Grid;
use super::solver::{Argument, Deduction, Options, Technique, deduce, options};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hint {
    pub cell: Cell,
    /// The half-label or label that goes there. With no argument, the wrong one that is there.
    pub label: Label,
    pub argument: Option<Argument>,
    /// Labels that rows and columns would allow instead, but that are on the board already.
    pub taken: CellSet,
    /// Those that would close a loop early.
    pub looping: CellSet,
    /// The cells whose numbers it uses.
    pub evidence: CellSet,
}

impl Hint {
    /// A wrong number, if there is one. Otherwise the simplest deduction of the easiest technique.
    pub fn next(grid: &Grid, solution: &Grid) -> Option<Self> {
        for cell in grid.cells().iter() {
            for side in Side::BOTH {
                let label = grid[cell].only(side);
                if !solution[cell].includes(label) {
                    return Some(Self { cell, label, ..Self::default() });
                }
            }
        }
        let by_lines = options(grid, Technique::Lines);
        let mut best: Option<Self> = None;
        for technique in Technique::ALL {
            deduce(grid, technique, &mut |deduction| {
                let hint = Self::explain(grid, &by_lines, deduction);
                if best.is_none_or(|best| hint.effort() < best.effort()) {
                    best = Some(hint);
                }
            });
            if best.is_some() {
                break;
            }
        }
        best
    }

    fn effort(&self) -> (usize, usize) {
        ((self.taken | self.looping).len(), self.evidence.len())
    }

    fn explain(grid: &Grid, by_lines: &Options, deduction: Deduction) -> Self {
        let Deduction { cell, label, argument } = deduction;
        let mut hint = Self { cell, label, argument: Some(argument), ..Self::default() };
        let side = label.side();
        let group = match argument {
            Argument::LastNumber => CellSet::of(cell),
            Argument::OnlyPlaceInRow => CellSet::row(cell.row()),
            Argument::OnlyPlaceInColumn => CellSet::column(cell.column()),
            Argument::OnlyPlaceOnBoard => grid.cells(),
        };
        if argument == Argument::LastNumber {
            hint.rule_out(grid, cell, by_lines[cell.code()] - CellSet::including(label));
        }
        for other in (group & grid.cells()).iter() {
            if other != cell {
                hint.rule_out(grid, other, by_lines[other.code()] & CellSet::including(label));
            }
        }
        // Where labels are the point, lighting the rows' and columns' numbers too would bury them.
        if hint.evidence.is_empty() {
            hint.evidence = blockers(grid, deduction, side, group);
        }
        hint.evidence = hint.evidence - CellSet::of(cell);
        // With one gap left in a line, people ask what is missing, and not where it goes.
        if !label.is_whole() && grid.gaps(group, side) == 1 {
            hint.argument = Some(Argument::LastNumber);
        }
        hint
    }

    /// Records why `cell` can have none of these labels.
    fn rule_out(&mut self, grid: &Grid, cell: Cell, labels: CellSet) {
        for label in labels.iter() {
            let mut evidence = grid.holders(label);
            if evidence.is_empty() {
                self.looping.add(label);
                evidence = grid.path(label) | CellSet::of(cell);
                if label == cell {
                    evidence = evidence | grid.fixed_points();
                }
            } else {
                self.taken.add(label);
            }
            self.evidence = self.evidence | evidence;
        }
    }
}

/// The cells whose numbers keep other numbers out of the cell, or its number out of the group's others.
fn blockers(grid: &Grid, deduction: Deduction, side: Side, group: CellSet) -> CellSet {
    let Deduction { cell, label, argument } = deduction;
    let mut blockers = CellSet::EMPTY;
    if argument == Argument::LastNumber {
        for number in 1..grid.size + 1 {
            let mut holders = grid.holders(Label::half(side, number)) & CellSet::cross(cell);
            // One for each number is enough.
            blockers = blockers | holders.pop().map_or(CellSet::EMPTY, CellSet::of);
        }
        return blockers;
    }
    for other in ((group & grid.cells()) - CellSet::of(cell)).iter() {
        if label.or(grid[other]).includes(grid[other]) {
            for side in Side::BOTH {
                if label.number(side) != 0 && grid[other].number(side) == 0 {
                    blockers = blockers | (grid.holders(label.only(side)) & CellSet::cross(other));
                }
            }
        }
    }
    blockers
}
