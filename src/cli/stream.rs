//! `oca stream`: a pair's keystream as raw bytes.

use std::io::{IsTerminal, Write};

use super::reading::PairArguments;
use super::{Failure, note};
use crate::core::dynamics::{Cell, Keystream, Report};
use crate::text::words::verdict;

#[derive(clap::Args)]
pub struct Stream {
    #[command(flatten)]
    pair: PairArguments,
    /// The seed: the cell to start from
    #[arg(long, value_name = "ROW,COL")]
    start: Cell,
    /// How many bytes to write [default: until the pipe closes]
    #[arg(long, value_name = "K")]
    bytes: Option<u64>,
}

impl Stream {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        let pair = self.pair.read()?;
        let start = pair.check_cell(self.start)?;
        if self.bytes.is_none() && std::io::stdout().is_terminal() {
            let message =
                "The stream is endless raw bytes. Pipe it into a program, or give --bytes.";
            return Err(Failure::Input(message.into()));
        }
        let report = Report::of(&pair);
        if !report.is_orthogonal() {
            note(&format!("note: {}", verdict(&report)));
        }
        if pair.jump(start) == start {
            note(&format!("note: {start} is a fixed point, so the stream repeats one label."));
        }
        let mut stream = Keystream::new(&pair, start);
        let mut buffer = vec![0; 1 << 16];
        let mut left = self.bytes;
        while left != Some(0) {
            let size = left.map_or(buffer.len(), |left| left.min(buffer.len() as u64) as usize);
            stream.fill(&mut buffer[..size]);
            out.write_all(&buffer[..size])?;
            left = left.map(|left| left - size as u64);
        }
        Ok(())
    }
}
