//! Everything that is known about a pair's squares and cycles.

use serde::{Deserialize, Serialize};

use super::walk::{SLICE, Stop, Walk};
use super::{Algebra, Cell, CycleSum, Jumper, Pair, Sliced};
use crate::core::rule::End;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub pair: Pair,
    pub latin: [bool; 2],
    /// The cycles of an orthogonal pair, or a witness that it is not one.
    pub outcome: Result<CycleSum, Flaw>,
    /// Present for linear and affine pairs.
    pub algebra: Option<Algebra>,
}

/// Two cells that show why a pair is not orthogonal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Flaw {
    /// The square of f (0) or g (1) has one symbol in both cells, which share a row or column.
    NotLatin {
        rule: usize,
        cells: [Cell; 2],
    },
    SameLabel {
        cells: [Cell; 2],
    },
}

impl Flaw {
    pub fn cells(self) -> [Cell; 2] {
        match self {
            Self::NotLatin { cells, .. } | Self::SameLabel { cells } => cells,
        }
    }
}

impl Report {
    pub fn of(pair: &Pair) -> Self {
        Analysis::new(pair).finish()
    }

    pub fn cycles(&self) -> Option<&CycleSum> {
        self.outcome.as_ref().ok()
    }

    pub fn is_orthogonal(&self) -> bool {
        self.outcome.is_ok()
    }

    pub fn longest(&self) -> Option<u128> {
        self.cycles().map(CycleSum::longest)
    }

    /// Whether a cycle has at least N² − 1 states.
    pub fn is_maximal(&self) -> bool {
        self.longest().is_some_and(|longest| longest >= self.pair.last_state())
    }
}

/// Makes a `Report`: by algebra where the pair allows it, and otherwise by walking.
pub struct Analysis {
    pair: Pair,
    cycles: CycleSum,
    walk: Option<Walk>,
}

impl Analysis {
    pub fn new(pair: &Pair) -> Self {
        Self { pair: pair.clone(), cycles: CycleSum::default(), walk: None }
    }

    fn by_algebra(&self, algebra: &Algebra) -> Result<CycleSum, Flaw> {
        let pair = &self.pair;
        algebra.cycles(pair).ok_or_else(|| {
            let kernel =
                pair.sylvester().and_then(|matrix| matrix.kernel(pair.alphabet().field()?).pop());
            let twin = kernel.map(|state| pair.cell_of(&state)).unwrap_or_default();
            Flaw::SameLabel { cells: [Cell::default(), twin] }
        })
    }

    fn by_walking(&mut self) -> Option<Result<CycleSum, Flaw>> {
        let pair = &self.pair;
        let jumper = || Jumper::new(pair).expect("a nonlinear pair is within the walk's limit");
        let walk = self.walk.get_or_insert_with(|| Walk::new(jumper()));
        let mut budget = SLICE;
        loop {
            match walk.run(&mut budget, |_| ()) {
                Stop::Closed { length, .. } => self.cycles.add(length.into(), 1),
                Stop::Paused => return None,
                Stop::Finished => return Some(Ok(std::mem::take(&mut self.cycles))),
                Stop::Merged(state) => {
                    let mut sources = pair.sources(walk.jumper().cell(state));
                    let cells = [(); 2].map(|()| sources.next().unwrap_or_default());
                    return Some(Err(Flaw::SameLabel { cells }));
                }
            }
        }
    }
}

impl Sliced for Analysis {
    type Output = Report;

    fn advance(&mut self) -> Option<Report> {
        let walking = self.walk.is_some();
        let flaws = [0, 1].map(|rule| if walking { None } else { latin_flaw(&self.pair, rule) });
        let algebra = Algebra::of(&self.pair);
        let outcome = match (flaws[0].or(flaws[1]), &algebra) {
            (Some(flaw), _) => Err(flaw),
            (None, Some(algebra)) => self.by_algebra(algebra),
            (None, None) => self.by_walking()?,
        };
        Some(Report {
            pair: self.pair.clone(),
            latin: flaws.map(|flaw| flaw.is_none()),
            outcome,
            algebra,
        })
    }

    fn progress(&self) -> f64 {
        self.walk.as_ref().map_or(0.0, Walk::progress)
    }
}

/// A state's first and last cells are each in one window only, so a collision there repeats a
/// symbol in a column or in a row.
fn latin_flaw(pair: &Pair, rule: usize) -> Option<Flaw> {
    [End::First, End::Last].into_iter().find_map(|end| {
        let padding = vec![0; pair.block() - 1];
        let cells = pair.rules()[rule].collision(end)?.map(|window| match end {
            End::First => pair.cell_of(&[window, padding.clone()].concat()),
            End::Last => pair.cell_of(&[padding.clone(), window].concat()),
        });
        Some(Flaw::NotLatin { rule, cells })
    })
}
