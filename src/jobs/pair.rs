//! Jobs that lead from one pair to another.

use serde::{Deserialize, Serialize};

use super::{Job, Slice, Task, at_once};
use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair, Report, random_pair};
use crate::core::parse::PairText;
use crate::core::rule::{Kind, Rule};
use crate::core::{Error, Random};

/// The text that names a pair.
#[derive(Serialize, Deserialize)]
pub struct Spell(pub Pair);

impl Job for Spell {
    type Output = PairText;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        Ok(at_once(PairText::of(&self.0)))
    }

    fn is_small(&self) -> bool {
        self.0.kind() != Kind::Nonlinear || self.0.rules()[0].table_size() <= Some(1 << 10)
    }
}

/// A random pair of a family.
#[derive(Serialize, Deserialize)]
pub struct RandomPair {
    pub family: Family,
    pub field: Field,
    pub diameter: usize,
    pub seed: u64,
}

impl Job for RandomPair {
    type Output = PairText;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let random = &mut Random::new(self.seed);
        Ok(at_once(PairText::of(&random_pair(self.family, &self.field, self.diameter, random)?)))
    }
}

/// For each centre of a pair's rules, the longest cycle after the same flip in both. `None` where
/// that flip leaves a pair that is not orthogonal.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TryFlips(pub Pair);

impl Job for TryFlips {
    type Output = Vec<Option<u128>>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let centres: Vec<Vec<u8>> = self.0.rules()[0].centres().collect();
        Ok(longest_cycles(centres.len(), move |i| flipped(&self.0, &centres[i], [true; 2])))
    }

    fn is_small(&self) -> bool {
        self.0.last_state() < 1 << 10
    }
}

/// With one centre flipped in f, in g or in both. The first of them decides by how much.
pub fn flipped(pair: &Pair, centre: &[u8], which: [bool; 2]) -> Option<Pair> {
    let step = pair.rules()[usize::from(!which[0])].step_at(centre);
    let [f, g] = [0, 1].map(|i| pair.rules()[i].raised(centre, if which[i] { step } else { 0 }));
    Pair::new(f, g).ok()
}

/// The longest cycle of each ordered pair of some squares, row by row. `None` where two are not orthogonal.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PairUp(pub Vec<Rule>);

impl Job for PairUp {
    type Output = Vec<Option<u128>>;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let (count, Self(rules)) = (self.0.len(), self);
        let pair =
            move |i: usize| Pair::new(rules[i / count].clone(), rules[i % count].clone()).ok();
        Ok(longest_cycles(count * count, pair))
    }
}

/// One pair in each slice.
fn longest_cycles(
    count: usize,
    pair: impl Fn(usize) -> Option<Pair> + 'static,
) -> Task<Vec<Option<u128>>> {
    let mut found = Vec::new();
    Box::new(move || {
        found.extend((found.len() < count).then(|| Report::of(&pair(found.len())?).longest()));
        let (progress, done) = (found.len() as f64 / count.max(1) as f64, found.len() == count);
        Slice { progress, output: done.then(|| std::mem::take(&mut found)), done }
    })
}
