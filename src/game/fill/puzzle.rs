//! Clues that deduction finishes, with their solution and their grade.

use serde::{Deserialize, Serialize};

use super::clues::Fault;
use super::grid::Grid;
use super::solver::{Technique, solve};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Grade {
    #[default]
    Easy,
    Medium,
    Hard,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    pub clues: Grid,
    pub solution: Grid,
    pub grade: Grade,
}

impl Grade {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    /// The technique that every generated puzzle of this grade needs, and none goes beyond.
    pub(super) fn technique(self) -> Technique {
        [Technique::Taken, Technique::EveryLabel, Technique::Tour][self as usize]
    }
}

impl Puzzle {
    /// Where this gives `Fault::Undecided`, a `Diagnosis` can find the cause.
    pub fn new(clues: Grid) -> Result<Self, Fault> {
        if let Some((cell, clash)) = clues.first_clash() {
            return Err(Fault::Clash(cell, clash));
        }
        if clues.is_full() {
            return Err(Fault::NothingMissing);
        }
        let mut solution = clues.clone();
        let hardest = solve(&mut solution, Technique::Tour);
        // Deductions hold in every solution, so if they clash there is none.
        if solution.first_clash().is_some() {
            return Err(Fault::NoSolution);
        }
        let grade = match hardest.ok_or(Fault::Undecided)? {
            Technique::Lines | Technique::Taken => Grade::Easy,
            Technique::TakenAhead | Technique::EveryLabel => Grade::Medium,
            Technique::Tour => Grade::Hard,
        };
        Ok(Self { clues, solution, grade })
    }
}
