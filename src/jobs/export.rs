//! The files that describe one pair, and an assignment's package.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{Analysis, Cell, Jumper, Keystream, Pair, Tracing};
use crate::export::{csv, report, sage, tikz};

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

/// One file about a pair.
#[derive(Serialize, Deserialize)]
pub struct ExportPair(pub Pair, pub Export);

impl Job for ExportPair {
    type Output = ByteBuf;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(write(self.0, self.1))
    }
}

fn write(pair: Pair, export: Export) -> Task<ByteBuf> {
    let file = |text: String| ByteBuf::from(text);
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
            at_once(file.into())
        }
    }
}
