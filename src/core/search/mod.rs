//! Searches over many pairs. Each is a list of independent work units whose tallies add up, so web
//! workers, threads and shards are only different ways of going through the list.

pub mod binary;
mod census;
mod chance;
mod found;
mod lanes;
mod latin;
pub mod linear;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod open_questions;
mod permutation;
mod sampler;
mod tally;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use binary::families::{Families, FamilySearch, Members};
pub use census::{Census, Scope};
pub use chance::{longest_cycle_odds, random_quartiles};
pub use found::{Class, FoundPair};
pub use sampler::{Family, Hunt, Sampler};
pub use tally::{CycleTally, five_numbers};

/// A finite list of work units, each short enough to run between two frames of a page.
pub trait Search: Sized {
    type Tally: Tally;
    /// A pair that the search lists.
    type Found;

    fn units(&self) -> u64;
    /// What [`Tally::covered`] reaches once every unit is in.
    fn work(&self) -> u64;
    /// Builds the tables that one thread needs.
    fn runner(&self) -> Box<dyn Runner<Self>>;
}

pub trait Runner<S: Search>: Send {
    /// Adds one unit to `tally`, and its pairs to `list`. Units may come in any order.
    fn run(&mut self, unit: u64, tally: &mut S::Tally, list: Option<&mut Vec<S::Found>>);
}

pub trait Tally: Default {
    fn add(&mut self, other: &Self);
    /// The work done, roughly in proportion to time.
    #[cfg(any(test, not(target_arch = "wasm32")))]
    fn covered(&self) -> u64;
}

/// Runs a whole search on this thread.
#[cfg(test)]
pub fn run_all<S: Search>(search: &S) -> (S::Tally, Vec<S::Found>) {
    let (mut runner, mut tally, mut list) = (search.runner(), S::Tally::default(), Vec::new());
    (0..search.units()).for_each(|unit| runner.run(unit, &mut tally, Some(&mut list)));
    assert_eq!(tally.covered(), search.work());
    (tally, list)
}
