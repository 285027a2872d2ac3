//! The files that describe one pair.

use serde::{Deserialize, Serialize};

use super::{Reply, Task, at_once, sliced};
use crate::core::dynamics::{Analysis, Cell, Jumper, Keystream, Pair, Tracing};
use crate::export::csv;
use crate::export::report;
use crate::export::sage;
use crate::export::tikz;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Report,
    CycleSum,
    Trajectory(Cell),
    Squares,
    Tikz,
    Sage,
    Keystream { start: Cell, bytes: usize },
}

impl Export {
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Report => "report.json",
            Self::CycleSum => "cycle-sum.csv",
            Self::Trajectory(_) => "trajectory.csv",
            Self::Squares => "squares.csv",
            Self::Tikz => "squares.tex",
            Self::Sage => "pair.sage",
            Self::Keystream { .. } => "keystream.bin",
        }
    }
}

pub fn start(pair: Pair, export: Export) -> Task {
    let file = |text: String| Reply::File(text.into());
    let squares = |write: fn(&Pair, &Jumper) -> String| {
        at_once(file(Jumper::new(&pair).map(|jumper| write(&pair, &jumper)).unwrap_or_default()))
    };
    match export {
        Export::Report | Export::CycleSum => sliced(Analysis::new(&pair), move |report| {
            file(match report.cycles() {
                Some(cycles) if export == Export::CycleSum => csv::cycle_sum(&report.pair, cycles),
                _ => report::json(&report) + "\n",
            })
        }),
        Export::Trajectory(start) => {
            sliced(Tracing::new(&pair, start), move |orbit| file(csv::trajectory(&pair, &orbit)))
        }
        Export::Squares => squares(csv::squares),
        Export::Tikz => squares(tikz::squares),
        Export::Sage => at_once(file(sage::snippet(&pair))),
        Export::Keystream { start, bytes } => {
            let mut file = vec![0; bytes];
            Keystream::new(&pair, start).fill(&mut file);
            at_once(Reply::File(file))
        }
    }
}
