//! The files that describe one pair, and an assignment's package.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Task, at_once, sliced};
use crate::core::Error;
use crate::core::dynamics::{Analysis, Cell, Jumper, Keystream, Pair, Tracing};
use crate::export::squares::{self, Format};
use crate::export::{csv, report, sage, sbox, tikz};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Report,
    CycleSum,
    Trajectory(Cell),
    Squares(Format),
    Sbox,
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
            Self::Squares(Format::Csv) => "squares.csv",
            Self::Squares(Format::Grid) => "squares.txt",
            Self::Squares(Format::Latex) => "squares-table.tex",
            Self::Squares(Format::Array) => "orthogonal-array.csv",
            Self::Squares(Format::Json) => "squares.json",
            Self::Sbox => "sbox.txt",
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
        write(self.0, self.1)
    }
}

fn write(pair: Pair, export: Export) -> Result<Task<ByteBuf>, Error> {
    let file = |text: String| ByteBuf::from(text);
    Ok(match export {
        Export::Report | Export::CycleSum => sliced(Analysis::new(&pair), move |report| {
            file(match report.cycles() {
                Some(cycles) if export == Export::CycleSum => csv::cycle_sum(&report.pair, cycles),
                _ => report::json(&report) + "\n",
            })
        }),
        Export::Trajectory(start) => {
            sliced(Tracing::new(&pair, start), move |orbit| file(csv::trajectory(&pair, &orbit)))
        }
        Export::Squares(format) => at_once(file(squares::text(pair.rules(), format)?)),
        Export::Sbox => at_once(file(sbox::text(&pair)?)),
        Export::Tikz => at_once(file(
            Jumper::new(&pair).map(|it| tikz::squares(&pair, &it)).unwrap_or_default(),
        )),
        Export::Sage => at_once(file(sage::snippet(&pair))),
        Export::Keystream { start, bytes } => {
            let mut file = vec![0; bytes];
            Keystream::new(&pair, start).fill(&mut file);
            at_once(file.into())
        }
    })
}
