//! The search commands: `linear`, `census`, `sample`, `families` and `merge`.

mod driver;
mod enumerate;
mod families;
pub mod lines;
mod sample;
mod summary;

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};

use self::enumerate::Options;
use self::lines::LinearLines;
use super::Failure;
use crate::core::algebra::Field;
use crate::core::dynamics::Sbox;
use crate::core::search::linear::{Backend, LinearSearch};
use crate::core::search::{Census, FoundPair, Scope};
use crate::export::search::Outcome;
use crate::export::search::rows::{self, found_row};
use crate::export::search::shard::Merger;

/// A shard file is a few kilobytes. Reading stops here, and what was read is then no shard.
const MAX_SHARD_BYTES: u64 = 1 << 20;

#[derive(Subcommand)]
pub enum Command {
    /// Count or list the maximal linear pairs of one field and diameter
    Linear {
        /// The diameter of the rules
        #[arg(long)]
        d: usize,
        /// The size of the field: a prime power up to 256
        #[arg(long, default_value_t = 2)]
        q: u32,
        /// Try constant terms 1 only, as the paper's Table 2 does
        #[arg(long)]
        unit_constants: bool,
        /// The instruction set: avx512, avx2 or portable [default: the fastest here]
        #[arg(long, value_parser = backend)]
        backend: Option<Backend>,
        #[command(flatten)]
        options: Options,
    },
    /// Count or list all orthogonal pairs, linear or not, with their longest cycles
    Census {
        /// The diameter of the rules: up to 6 over GF(2), or 7 with --maximal-only or --count-only;
        /// up to 3 over GF(3); 2 over GF(4) and GF(5)
        #[arg(long)]
        d: usize,
        /// The size of the field: 2 to 5
        #[arg(long, default_value_t = 2)]
        q: u32,
        /// Find the maximal pairs without measuring the others' cycles; --list then writes only them
        #[arg(long, conflicts_with = "count_only")]
        maximal_only: bool,
        /// Count the pairs without looking at their cycles
        #[arg(long, conflicts_with = "list")]
        count_only: bool,
        /// With --list over GF(2): add each S-box's nonlinearity, and keep the pairs with at least this much
        #[arg(long, value_name = "LEAST", num_args = 0..=1, default_missing_value = "0", requires = "list")]
        nonlinearity: Option<u32>,
        /// The instruction set for --maximal-only: avx512, avx2 or portable [default: the fastest here]
        #[arg(long, value_parser = backend)]
        backend: Option<Backend>,
        #[command(flatten)]
        options: Options,
    },
    /// Draw nonlinear orthogonal pairs at random
    Sample(sample::Arguments),
    /// Count or list the families of mutually orthogonal binary rules
    Families(families::Arguments),
    /// Add up the shards of a linear search or a census
    Merge {
        /// One file from each --shard I/N, in any order
        #[arg(required = true)]
        files: Vec<PathBuf>,
        /// Write JSON
        #[arg(long)]
        json: bool,
    },
}

impl Command {
    pub(super) fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        match self {
            Self::Linear { d, q, unit_constants, backend, options } => {
                let search = LinearSearch::new(Field::new(q)?, d, unit_constants)?;
                let runner = || search.runner_on(backend.unwrap_or_else(Backend::fastest));
                let lines = LinearLines::new(&search, &|row| options.line(row, None));
                options.run(
                    &search,
                    &runner,
                    (&|pair, text| lines.write(pair, text), None),
                    Outcome::Linear,
                    out,
                )
            }
            Self::Census { d, q, maximal_only, count_only, nonlinearity, backend, options } => {
                let census = Census::new(Field::new(q)?, d, Scope::of(maximal_only, count_only)?)?;
                let runner = || census.runner_on(backend.unwrap_or_else(Backend::fastest));
                if nonlinearity.is_some() && q != 2 {
                    let advice = "S-box figures are for GF(2) only. Leave out --nonlinearity.";
                    return Err(Failure::Input(advice.into()));
                }
                let print = |pair: &FoundPair, text: &mut String| {
                    let value =
                        nonlinearity.and_then(|_| Sbox::nonlinearity_of(&rows::pair(pair.rules())));
                    if value >= nonlinearity {
                        *text += &options.line(&found_row(pair), value);
                    }
                };
                let column = nonlinearity.map(|_| "nonlinearity");
                options.run(&census, &runner, (&print, column), Outcome::Census, out)
            }
            Self::Sample(arguments) => arguments.run(out),
            Self::Families(arguments) => arguments.run(out),
            Self::Merge { files, json } => {
                let mut merger = Merger::default();
                for path in &files {
                    merger.add(&path.display().to_string(), &read_shard(path)?)?;
                }
                Ok(summary::write(&merger.finish()?, json, out)?)
            }
        }
    }
}

#[derive(Args)]
struct Threads {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    fn count(&self) -> usize {
        self.threads.map_or_else(cores, usize::from)
    }
}

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

fn backend(name: &str) -> Result<Backend, String> {
    Backend::available().find(|backend| backend.name() == name).ok_or_else(|| {
        let names: Vec<_> = Backend::available().map(Backend::name).collect();
        format!("this processor runs {}", names.join(" and "))
    })
}

fn read_shard(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut contents = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(MAX_SHARD_BYTES).read_to_end(&mut contents));
    read.map_err(|error| {
        Failure::Input(format!("cannot read {}: {error}. Check the path.", path.display()))
    })?;
    // What is no text is no shard either, which the merger will say.
    Ok(crate::import::decode(&contents).map_or(contents, String::into_bytes))
}
