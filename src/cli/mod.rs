//! The `oca` command line: arguments in, text out.

mod batch;
mod draw;
mod export;
mod inspect;
mod mates;
mod puzzle;
mod reading;
mod search;
mod stream;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Orthogonal cellular automata: inspect rule pairs, and search for the maximal ones.
#[derive(Parser)]
#[command(name = "oca", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Report on one pair: Latin, orthogonal, its cycles, and its algebra
    Inspect(inspect::Inspect),
    /// Report on every pair in a file
    Batch(batch::Batch),
    /// Draw a pair's board, rings or histogram, as SVG or TikZ
    Draw(draw::Draw),
    /// Count or list the rules that are orthogonal to one rule, or to several
    Mates(mates::Mates),
    /// Write the squares of some rules, or their orthogonal array
    Squares(export::Squares),
    /// Write a binary pair's jump as the table of an S-box
    Sbox(export::Sbox),
    /// Print BibTeX for the paper and the program
    Cite,
    /// Write a pair's keystream as raw bytes (not a secure generator)
    Stream(stream::Stream),
    /// Print "Fill the board" puzzles, the same ones as the page
    Puzzle(puzzle::Puzzles),
    #[command(flatten)]
    Search(search::Command),
}

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Input(String),
    #[error("cannot write the result: {0}")]
    Io(#[from] io::Error),
}

impl From<crate::core::Error> for Failure {
    fn from(error: crate::core::Error) -> Self {
        Self::Input(error.to_string())
    }
}

/// Runs `oca` on the process's arguments.
pub fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout());
    let outcome = run(Arguments::parse().command, &mut out);
    let flushed = out.flush().map_err(Failure::Io);
    match flushed.and(outcome) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            note(&format!("error: {failure}"));
            ExitCode::from(if matches!(failure, Failure::Input(_)) { 2 } else { 1 })
        }
    }
}

fn run(command: Command, out: &mut dyn Write) -> Result<(), Failure> {
    match command {
        Command::Inspect(command) => command.run(out),
        Command::Batch(command) => command.run(out),
        Command::Draw(command) => command.run(out),
        Command::Mates(command) => command.run(out),
        Command::Squares(command) => command.run(out),
        Command::Sbox(command) => command.run(out),
        Command::Cite => Ok(out.write_all(crate::export::citation::bibtex().as_bytes())?),
        Command::Stream(command) => command.run(out),
        Command::Puzzle(command) => command.run(out),
        Command::Search(command) => command.run(out),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed pipe.
fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// On standard error, if that is a terminal.
fn progress_bar(steps: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left");
    let bar = ProgressBar::new(steps).with_finish(ProgressFinish::AndClear);
    bar.with_style(style.expect("the template is a constant"))
}
