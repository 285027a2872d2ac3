//! Jobs that give the text of a pair.

use serde::{Deserialize, Serialize};

use super::{Job, Task, at_once};
use crate::core::algebra::Field;
use crate::core::dynamics::{Family, Pair, random_pair};
use crate::core::parse::PairText;
use crate::core::rule::Kind;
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
