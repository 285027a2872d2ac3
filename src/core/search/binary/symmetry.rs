//! The symmetries that let a search work on one pair, or one b, for several.

use super::pair::BinaryPair;
use super::table::{Table, all_ones, mirrored, of_complement};
use crate::core::search::{Class, CycleTally, FoundPair, Scope};

/// The pairs (a, b) that share their cycles and kind through two symmetries: complementing inputs
/// and outputs, and mirroring and swapping the rules. Some of the four may be equal.
pub struct Orbit {
    k: usize,
    members: [(Table, Table); 4],
}

impl Orbit {
    pub fn of(a: Table, b: Table, k: usize) -> Self {
        let complement = |(a, b)| (of_complement(a, k) ^ all_ones(k), of_complement(b, k));
        let swapped = (mirrored(a ^ b, k), mirrored(b, k));
        Self { k, members: [(a, b), complement((a, b)), swapped, complement(swapped)] }
    }

    /// The pair that the orbit was made from.
    pub fn pair(&self) -> BinaryPair {
        BinaryPair::of_tables(self.k, self.members[0])
    }

    /// Whether [`Self::pair`] is the least member. No two pairs may have one rank.
    pub fn is_least_by<R: Ord>(&self, rank: impl Fn((Table, Table)) -> R) -> bool {
        self.members.iter().all(|&other| rank(self.members[0]) <= rank(other))
    }

    /// Counts every member, and lists those that the scope takes.
    pub fn record(
        &self,
        scope: Scope,
        class: Class,
        tally: &mut CycleTally,
        list: &mut Option<&mut Vec<FoundPair>>,
    ) {
        let members = &self.members;
        let distinct = (0..4).filter(|&i| !members[..i].contains(&members[i]));
        tally.insert(scope, class, distinct.clone().count() as u64);
        if let Some(list) = list.as_mut().filter(|_| scope.lists(class)) {
            let pairs = distinct.map(|i| BinaryPair::of_tables(self.k, members[i]));
            list.extend(pairs.map(|pair| FoundPair::binary(pair, class)));
        }
    }
}

/// How many functions b stands for, if it is the least of them. They come from mirroring it and
/// from complementing its inputs or its output, which all keep the number of solutions a.
pub fn weight_if_least(b: Table, k: usize) -> Option<u64> {
    let mut fixing = 0;
    for turned in [b, mirrored(b, k)] {
        for inputs in [turned, of_complement(turned, k)] {
            for image in [inputs, inputs ^ all_ones(k)] {
                if image < b {
                    return None;
                }
                fixing += u64::from(image == b);
            }
        }
    }
    Some(8 / fixing)
}
