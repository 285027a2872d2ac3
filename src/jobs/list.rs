//! Every job, the module that runs it, and how it travels there and back.

use serde::Serialize;

use super::*;

/// The two WebAssembly modules. Each links the code of its own jobs alone.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Module {
    App,
    Engine,
}

/// A job that is in the list below, and so can be sent to a worker.
pub trait Listed: Job {
    const NAME: &'static str;
    const MODULE: Module;

    fn encode(&self) -> Vec<u8> {
        encode(&(Self::NAME, self))
    }
}

macro_rules! list {
    ($module:ident, $start:ident: $($job:ty,)*) => {
        $(impl Listed for $job {
            const NAME: &'static str = stringify!($job);
            const MODULE: Module = Module::$module;
        })*

        /// `None` if the bytes are not a job of this module.
        pub(super) fn $start(bytes: &[u8]) -> Option<Result<Task<Vec<u8>>, Error>> {
            let (name, job) = postcard::take_from_bytes::<&str>(bytes).ok()?;
            $(if name == <$job>::NAME {
                return postcard::from_bytes(job).ok().map(start_encoding::<$job>);
            })*
            None
        }
    };
}

// What a view needs in order to appear. All that these reach is in every visitor's download.
list! { App, start_in_app:
    analyse::Analyse,
    orbit::Cover,
    orbit::Locate,
    orbit::MapCycles,
    orbit::Trace,
    pair::Spell,
    pair::TryFlips,
    puzzle::LevelLoops,
    puzzle::Puzzles,
}

// Everything else. The engine is built for speed, and fetched when one of these first runs.
list! { Engine, start_in_engine:
    atlas::AtlasCsv,
    atlas::AtlasRows,
    export::ExportPair,
    families::FamiliesCsv,
    families::FindFamilies,
    families::OpenFamily,
    import::ImportList,
    mates::FindMates,
    pair::PairUp,
    pair::RandomPair,
    puzzle::Diagnose,
    sbox::MeasureSbox,
    sbox::MeasureSboxes,
    search::Batch,
    search::SampleReports,
    zip::Zip,
}

fn start_encoding<J: Job>(job: J) -> Result<Task<Vec<u8>>, Error> {
    let mut task = job.start()?;
    Ok(Box::new(move || {
        let Slice { progress, output, done } = task();
        Slice { progress, output: output.as_ref().map(encode), done }
    }))
}

/// What a worker sends: a slice with its output encoded, or the job's refusal.
pub type Message<'a> = Result<Slice<&'a serde_bytes::Bytes>, Error>;

pub(super) fn encode(data: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(data).expect("jobs and their outputs are plain data")
}
