//! Families of mutually orthogonal binary rules, and the self-orthogonal rules.
//!
//! A family is a clique in the graph whose edges are the census's pairs. The work units find the
//! edges, and one last pass finds the cliques.

use serde::{Deserialize, Serialize};

use super::balanced::candidates;
use super::clauses::solve_all;
use super::pair::{Central, rule_at};
use super::table::{Slice, Table, all_ones, mirrored};
use crate::core::Error;

/// A bipermutive rule's place among those of its diameter, by rising code. Codes read the first
/// cell as the most significant, so this is the mirrored table of the rule's central part.
type Place = u16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FamilySearch {
    d: usize,
}

/// What one unit has found.
pub struct Findings {
    /// Each has the lesser rule first.
    edges: Vec<[Place; 2]>,
    self_orthogonal: Vec<Place>,
}

/// Every family of one diameter, whether or not a larger one holds it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Families {
    d: usize,
    /// The members of the families of size 2, 3 and so on, each list in lexicographic order.
    by_size: Vec<Vec<Place>>,
    self_orthogonal: Vec<Place>,
}

/// The rules of one family, rising, or one self-orthogonal rule.
#[derive(Clone, Copy)]
pub struct Members<'a> {
    d: usize,
    places: &'a [Place],
}

impl FamilySearch {
    pub const LARGEST_DIAMETER: usize = 6;

    pub fn new(d: usize) -> Result<Self, Error> {
        let last = Self::LARGEST_DIAMETER;
        let fault = match d {
            ..2 => "too small: a rule reads at least 2 cells",
            _ if d > last => "past the limit: it has too many orthogonal pairs to hold",
            _ => return Ok(Self { d }),
        };
        Err(Error::new(format!("d = {d} is {fault}. Choose d from 2 to {last}.")))
    }

    pub fn diameter(self) -> usize {
        self.d
    }

    pub fn units(self) -> u64 {
        Slice::count(self.d - 2)
    }

    /// Takes one slice of the tables, first as b = f + g and then as the central part of one rule.
    pub fn run(self, unit: u64) -> Findings {
        let (k, mut edges) = (self.d - 2, Vec::new());
        let (slice, place) = (Slice::scattered(k, unit), |a| mirrored(a, k) as Place);
        for b in candidates(slice) {
            solve_all(b, k, &mut |cube| {
                let pairs = cube.members().map(|a| [place(a), place(a ^ b)]);
                edges.extend(pairs.filter(|[f, g]| f < g));
            });
        }
        let self_orthogonal = slice.tables().filter(|&a| is_self_orthogonal(a, self.d));
        Findings { edges, self_orthogonal: self_orthogonal.map(place).collect() }
    }

    /// From the findings of every unit, in any order.
    pub fn finish(self, findings: Vec<Findings>) -> Families {
        let mut families = Families { d: self.d, by_size: Vec::new(), self_orthogonal: Vec::new() };
        let mut later_mates = vec![Vec::new(); all_ones(self.d - 2) as usize + 1];
        for Findings { edges, self_orthogonal } in findings {
            edges.into_iter().for_each(|[f, g]| later_mates[usize::from(f)].push(g));
            families.self_orthogonal.extend(self_orthogonal);
        }
        families.self_orthogonal.sort_unstable();
        later_mates.iter_mut().for_each(|mates| mates.sort_unstable());
        for (first, mates) in later_mates.iter().enumerate() {
            families.extend(&mut vec![first as Place], mates, &later_mates);
        }
        families
    }
}

impl Families {
    pub fn diameter(&self) -> usize {
        self.d
    }

    /// The sizes that occur.
    pub fn sizes(&self) -> std::ops::Range<usize> {
        2..self.by_size.len() + 2
    }

    pub fn of_size(&self, size: usize) -> impl ExactSizeIterator<Item = Members<'_>> {
        let places = size.checked_sub(2).and_then(|index| self.by_size.get(index));
        self.members(places.map_or(&[], Vec::as_slice), size.max(1))
    }

    pub fn self_orthogonal(&self) -> impl ExactSizeIterator<Item = Members<'_>> {
        self.members(&self.self_orthogonal, 1)
    }

    fn members<'a>(
        &'a self,
        places: &'a [Place],
        size: usize,
    ) -> impl ExactSizeIterator<Item = Members<'a>> {
        places.chunks_exact(size).map(|places| Members { d: self.d, places })
    }

    /// Lists every family that begins with `family`. `candidates` are the later rules that are
    /// orthogonal to all of it.
    fn extend(
        &mut self,
        family: &mut Vec<Place>,
        candidates: &[Place],
        later_mates: &[Vec<Place>],
    ) {
        for (at, &next) in candidates.iter().enumerate() {
            family.push(next);
            if self.by_size.len() < family.len() - 1 {
                self.by_size.push(Vec::new());
            }
            self.by_size[family.len() - 2].extend_from_slice(family);
            let mates = &later_mates[usize::from(next)];
            let common = candidates[at + 1..].iter().filter(|g| mates.binary_search(g).is_ok());
            self.extend(family, &common.copied().collect::<Vec<_>>(), later_mates);
            family.pop();
        }
    }
}

impl Members<'_> {
    /// The standard Wolfram codes.
    pub fn codes(self) -> Vec<u64> {
        // Reading both the table and the cells backwards gives the rule itself.
        let code = |central: Central| {
            (0..1 << self.d).map(|cells| u64::from(rule_at(&central, self.d, cells)) << cells).sum()
        };
        self.places.iter().map(|&place| code(Central::from_word(place.into()))).collect()
    }

    /// Whether any rule is not affine.
    pub fn is_nonlinear(self) -> bool {
        self.places.iter().any(|&place| !Central::from_word(place.into()).is_affine(self.d - 2))
    }
}

/// Whether the square of x₁ + a + x_d is orthogonal to its transpose. Most rules repeat a label
/// within the first rows, so no square is built.
fn is_self_orthogonal(a: Table, d: usize) -> bool {
    let (central, n) = (Central::from_word(a), d - 1);
    let symbol = |row: usize, column: usize| -> usize {
        (0..n).map(|at| usize::from(rule_at(&central, d, (row | column << n) >> at)) << at).sum()
    };
    // For each symbol of the square, a bit for each symbol of the transpose that has met it.
    let mut met = [0_u32; 1 << (FamilySearch::LARGEST_DIAMETER - 1)];
    let mut is_new = |own: usize, other: usize| {
        met[own] ^= 1 << other;
        met[own] >> other & 1 == 1
    };
    // The two sides of the diagonal have each other's labels, turned round.
    (0..1 << n).all(|row| {
        (0..=row).all(|column| {
            let (own, other) = (symbol(row, column), symbol(column, row));
            is_new(own, other) && (row == column || is_new(other, own))
        })
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// The square of a code, from the definition: x₁ is the most significant bit throughout.
    fn square(code: u64, d: usize) -> Vec<Vec<u64>> {
        let n = d - 1;
        let entry =
            |cells: u64| (0..n).map(|at| (code >> ((cells >> at) % (1 << d)) & 1) << at).sum();
        (0..1 << n)
            .map(|row| (0..1 << n).map(|column| entry(row << n | column)).collect())
            .collect()
    }

    fn are_orthogonal(first: &[Vec<u64>], second: &[Vec<u64>]) -> bool {
        let mut labels = BTreeSet::new();
        first.iter().flatten().zip(second.iter().flatten()).all(|label| labels.insert(label))
    }

    /// Every code in which changing x₁ or x_d changes the output.
    fn bipermutive_codes(d: usize) -> Vec<u64> {
        let half = 1 << (d - 1);
        let flips_with_last = |code: &u64| (0..half).all(|x| code >> x & 1 != code >> (x ^ 1) & 1);
        let upper_halves = (0..1_u64 << half).filter(flips_with_last);
        upper_halves.map(|upper| upper << half | !upper & ((1 << half) - 1)).collect()
    }

    fn is_affine(code: u64, d: usize) -> bool {
        let f = |x: usize| code >> x & 1;
        (0..1 << d).all(|x| (0..1 << d).all(|y| f(x ^ y) == f(x) ^ f(y) ^ f(0)))
    }

    #[test]
    fn families_are_the_sets_whose_squares_are_all_orthogonal() {
        for d in 2..=5 {
            let search = FamilySearch::new(d).unwrap();
            let found = search.finish((0..search.units()).rev().map(|u| search.run(u)).collect());
            let codes = bipermutive_codes(d);
            let squares: Vec<_> = codes.iter().map(|&code| square(code, d)).collect();
            let described = |members: Members| (members.codes(), members.is_nonlinear());
            let expected = |family: &Vec<usize>| {
                let codes: Vec<u64> = family.iter().map(|&rule| codes[rule]).collect();
                (codes.clone(), codes.iter().any(|&code| !is_affine(code, d)))
            };

            let mut families: Vec<Vec<usize>> = (0..codes.len()).map(|rule| vec![rule]).collect();
            let own_mates = families.iter().filter(|family| {
                let square = &squares[family[0]];
                let column = |at: usize| square.iter().map(|row| row[at]).collect();
                are_orthogonal(square, &(0..square.len()).map(column).collect::<Vec<_>>())
            });
            assert!(found.self_orthogonal().map(described).eq(own_mates.map(expected)), "d = {d}");

            for size in 2..=found.sizes().end {
                let mut larger = Vec::new();
                for family in &families {
                    for next in family[size - 2] + 1..codes.len() {
                        if family.iter().all(|&old| are_orthogonal(&squares[old], &squares[next])) {
                            larger.push([&family[..], &[next]].concat());
                        }
                    }
                }
                families = larger;
                let listed = found.of_size(size).map(described);
                assert!(listed.eq(families.iter().map(expected)), "d = {d}, size {size}");
            }
        }
    }
}
