//! A rule pair as a map on states: its squares, jumps and cycles.

mod algebra;
mod bits;
mod cycle_map;
mod cycle_sum;
mod diffusion;
mod jumper;
mod keystream;
mod orbit;
mod pair;
mod playback;
mod random_pair;
mod report;
mod sbox;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod walk;

pub use algebra::Algebra;
pub use bits::Bits;
pub use cycle_map::{Covering, CycleMap, Mapping};
pub use cycle_sum::CycleSum;
pub use diffusion::Spread;
pub use jumper::Jumper;
pub use keystream::Keystream;
pub use orbit::{Orbit, Tracing, start_with_period};
pub use pair::{Cell, Pair};
pub use playback::Playback;
pub use random_pair::{Family, random_pair};
pub use report::{Analysis, Flaw, Report};
pub use sbox::Sbox;

/// Long work that comes in slices, so that its driver can show progress, yield or cancel.
pub trait Sliced {
    type Output;

    /// Works for a few milliseconds. Not to be called again once it has given the output.
    fn advance(&mut self) -> Option<Self::Output>;

    /// The share done, from 0 to 1.
    fn progress(&self) -> f64;

    fn finish(mut self) -> Self::Output
    where
        Self: Sized,
    {
        loop {
            if let Some(output) = self.advance() {
                return output;
            }
        }
    }
}
