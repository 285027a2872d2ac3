//! Shard files: one part of a search each, and the checks that come before adding them up.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde_json::Value;

use super::document::{CensusDocument, FORMAT, LinearDocument, Outcome, Partial, ShardMark};
use crate::core::Error;
use crate::core::algebra::Field;
use crate::core::search::linear::{LinearSearch, LinearTally};
use crate::core::search::{Census, Class, CycleTally, Scope, Tally};

/// The newest [`ShardMark::layout`]. Shards of any layout merge, but only with their like.
const LAYOUT: u32 = 2;
/// No search has more pairs, which also keeps sums far from overflow.
const MAX_COUNT: u64 = 1 << 48;
/// How many missing shards a message names.
const NAMED: usize = 20;

/// Part `index` of `of`, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u32,
    of: u32,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 1, of: 1 };

    fn new(index: u32, of: u32) -> Option<Self> {
        (1..=of).contains(&index).then_some(Self { index, of })
    }

    pub fn count(self) -> u64 {
        self.of.into()
    }

    /// This shard's units, rising. Each run of N units gives one to every shard. The deal turns
    /// from run to run, or the empty units above a search's diagonal would fall to the same shards.
    pub fn units(self, total: u64) -> impl Iterator<Item = u64> + Send {
        let (index, of) = (u64::from(self.index - 1), self.count());
        let turn = |run: u64| run.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let units = (0..total.div_ceil(of)).map(move |run| run * of + (index + turn(run)) % of);
        units.filter(move |&unit| unit < total)
    }

    /// The shard file: the usual document, marked as a part.
    pub fn to_json(self, outcome: &Outcome) -> String {
        // A search keeps its number for as long as its units stay the same, so that a run begun
        // with an earlier version can be finished.
        let layout = match outcome {
            Outcome::Linear(search, _) if search.field().order() > 3 => LAYOUT,
            _ => 1,
        };
        outcome.write(Some(ShardMark { layout, index: self.index, of: self.of }))
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parse = |(index, of): (&str, &str)| Self::new(index.parse().ok()?, of.parse().ok()?);
        let mend = "write a shard as I/N with I from 1 to N, such as 3/8";
        text.split_once('/').and_then(parse).ok_or_else(|| Error::new(mend))
    }
}

/// The sum of the shards read so far.
#[derive(Default)]
pub struct Merger {
    /// The sum, and the first file's mark and name.
    first: Option<(Outcome, ShardMark, String)>,
    names: BTreeMap<u32, String>,
}

impl Merger {
    /// Adds the contents of the file called `name`.
    pub fn add(&mut self, name: &str, contents: &[u8]) -> Result<(), Error> {
        let refuse = |problem: String| Error::new(format!("{name} {problem}"));
        let (outcome, mark) = read(contents).map_err(refuse)?;
        let ShardMark { layout, index, of } = mark;
        let Some((sum, ShardMark { layout: first_layout, of: count, .. }, first)) = &mut self.first
        else {
            self.first = Some((outcome, mark, name.into()));
            self.names.insert(index, name.into());
            return Ok(());
        };
        if (outcome.title(), of) != (sum.title(), *count) {
            return Err(refuse(format!(
                "does not match {first}: it is one of {of} shards of \"{}\", not one of {count} of \
                 \"{}\". Merge the shards of one run.",
                outcome.title(),
                sum.title()
            )));
        }
        if layout != *first_layout {
            return Err(refuse(format!(
                "has layout {layout} and {first} has layout {first_layout}: they divide the search \
                 differently. Run all shards with one version of oca."
            )));
        }
        if let Some(earlier) = self.names.insert(index, name.into()) {
            return Err(refuse(format!(
                "repeats shard {index}/{of}, already read from {earlier}. Give each shard once."
            )));
        }
        match (&mut *sum, &outcome) {
            (Outcome::Linear(_, sum), Outcome::Linear(_, part)) => sum.add(part),
            (Outcome::Census(_, sum), Outcome::Census(_, part)) => sum.add(part),
            _ => unreachable!("equal titles mean one kind of search"),
        }
        let (covered, work) = sum.progress();
        if covered > work || sum.counts()[0].value > MAX_COUNT {
            return Err(refuse(format!("takes the sum past the size of the search. {RERUN}")));
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Outcome, Error> {
        let (sum, ShardMark { of, .. }, _) =
            self.first.ok_or_else(|| Error::new("Give at least one shard file."))?;
        let missing = of as usize - self.names.len();
        if missing > 0 {
            let absent = (1..=of).filter(|index| !self.names.contains_key(index));
            let mut named: Vec<_> = absent.take(NAMED).map(|i| format!("{i}/{of}")).collect();
            named.extend((missing > NAMED).then(|| format!("and {} more", missing - NAMED)));
            let (shards, them) = if missing == 1 { ("shard", "it") } else { ("shards", "them") };
            return Err(Error::new(format!(
                "missing {shards} {}. Run {them} with --shard, and merge again.",
                named.join(", ")
            )));
        }
        let (covered, work) = sum.progress();
        if covered != work {
            return Err(Error::new(format!(
                "the shards cover {covered} of the search's {work} steps, so one of them has been \
                 altered. Run them again."
            )));
        }
        Ok(sum)
    }
}

const RERUN: &str = "Run that shard again.";

/// Reads a shard file. An error is the rest of a sentence that begins with the file's name.
fn read(contents: &[u8]) -> Result<(Outcome, ShardMark), String> {
    let not_a_shard = || {
        "is not a shard. Write one with `oca linear` or `oca census`, --shard I/N and no --list."
            .to_string()
    };
    let value: Value = serde_json::from_slice(contents).map_err(|error| match error.is_eof() {
        true => format!("is empty or truncated. {RERUN}"),
        false => not_a_shard(),
    })?;
    let (format, layout) = (&value["format"], &value["shard"]["layout"]);
    if format.is_null() || layout.is_null() {
        return Err(not_a_shard());
    }
    if format != FORMAT || !(1..=LAYOUT).any(|known| layout == known) {
        return Err(format!(
            "has format {format} and layout {layout}; this oca reads format {FORMAT} and layouts \
             1 to {LAYOUT}. Run and merge all shards with one version."
        ));
    }
    let read = if value["pairs"].is_null() { read_linear(value) } else { read_census(value) };
    read.ok_or_else(|| format!("is damaged: a value is missing or impossible. {RERUN}"))
}

fn read_linear(value: Value) -> Option<(Outcome, ShardMark)> {
    let document: LinearDocument = serde_json::from_value(value).ok()?;
    let unit_constants = document.unit_constants == Some(true);
    let search =
        LinearSearch::new(Field::new(document.q).ok()?, document.d, unit_constants).ok()?;
    let tally = LinearTally {
        covered: count(&document.partial.as_ref()?.covered)?,
        ordered: count(&document.ordered)?,
        half_descending: count(&document.half_descending)?,
        half_ascending: count(&document.half_ascending)?,
    };
    let halves = tally.half_descending + tally.half_ascending;
    let only_halves = unit_constants || document.q == 2;
    let consistent = if only_halves { halves == tally.ordered } else { halves <= tally.ordered };
    (consistent && tally.ordered <= tally.covered).then_some(())?;
    marked(Outcome::Linear(search, tally), &document.partial?, document.shard?)
}

fn read_census(value: Value) -> Option<(Outcome, ShardMark)> {
    let document: CensusDocument = serde_json::from_value(value).ok()?;
    let scope = match (&document.longest_cycles, &document.maximal) {
        (Some(_), _) => Scope::Cycles,
        (None, Some(_)) => Scope::MaximalOnly,
        (None, None) => Scope::CountOnly,
    };
    let q = document.q.unwrap_or(2);
    let census = Census::new(Field::new(q).ok()?, document.d, scope).ok()?;
    let (partial, pairs) = (document.partial?, count(&document.pairs)?);
    let mut tally = CycleTally { covered: count(&partial.covered)?, pairs, ..Default::default() };
    if scope != Scope::CountOnly {
        tally.maximal_nonlinear = count(&document.maximal_nonlinear?)?;
        tally.maximal_affine = count(&document.maximal_affine?)?;
        // Binary shards need not say that they have no perfect pair.
        tally.perfect = count(document.perfect.as_deref().or((q == 2).then_some("0"))?)?;
        let maximal = count(&document.maximal?)?;
        (maximal == tally.maximal() && (tally.perfect..=pairs).contains(&maximal)).then_some(())?;
    }
    if let Some(bars) = document.longest_cycles {
        // The histogram alone gives three of the counts, which must be the ones that are stated.
        let (mut implied, states) = (CycleTally::default(), census.states());
        for bar in bars {
            let longest = bar.length.parse().ok().filter(|length| (1..=states).contains(length))?;
            implied.insert(scope, Class { longest, states, is_affine: false }, count(&bar.count)?);
            (implied.pairs <= pairs).then_some(())?;
        }
        let totals = |tally: &CycleTally| [tally.pairs, tally.maximal(), tally.perfect];
        (totals(&implied) == totals(&tally)).then_some(())?;
        tally.longest = implied.longest;
    }
    marked(Outcome::Census(census, tally), &partial, document.shard?)
}

fn marked(outcome: Outcome, partial: &Partial, mark: ShardMark) -> Option<(Outcome, ShardMark)> {
    let (covered, work) = outcome.progress();
    (covered <= work && count(&partial.of)? == work).then_some(())?;
    Shard::new(mark.index, mark.of).map(|_| (outcome, mark))
}

fn count(text: &str) -> Option<u64> {
    text.parse().ok().filter(|&count| count <= MAX_COUNT)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::core::random::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_shards_hold_every_unit_once(total in 0..300_u64, of in 1..400_u32) {
            let shards = (1..=of).map(|index| Shard { index, of });
            let mut units: Vec<_> = shards.flat_map(|shard| shard.units(total)).collect();
            units.sort();
            prop_assert!(units.into_iter().eq(0..total));
        }
    }

    #[test]
    fn every_truncation_is_refused_as_one() {
        let census = Census::new(Field::binary(), 4, Scope::Cycles).unwrap();
        let outcome = Outcome::Census(census.clone(), crate::core::search::run_all(&census).0);
        let file = Shard::WHOLE.to_json(&outcome);
        assert_eq!(read(file.as_bytes()), Ok((outcome, ShardMark { layout: 1, index: 1, of: 1 })));
        for length in 0..file.len() {
            assert!(
                read(&file.as_bytes()[..length]).unwrap_err().contains("truncated"),
                "{length}"
            );
        }
    }
}
