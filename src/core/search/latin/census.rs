//! The census beyond GF(2).
//!
//! Permuting a rule's outputs keeps its orthogonal mates, but changes the cycles. So only reduced
//! rules, with f(x, 0, …, 0) = x, are tested for orthogonality. Each pair that passes is then walked
//! under all (q!)² permutations. A unit is one reduced f.

use std::sync::Arc;

use crate::core::algebra::Field;
use crate::core::rule::{Kind, LATIN_SQUARES, Rule, bipermutive_tables};
use crate::core::search::permutation::longest_cycle;
use crate::core::search::{Census, Class, CycleTally, FoundPair, Runner, Scope};

/// The number of reduced rules.
pub fn units(q: u32, d: usize) -> u64 {
    LATIN_SQUARES[q as usize].pow(q.pow(d as u32 - 2)) / (1..=u64::from(q)).product::<u64>()
}

pub struct Finder {
    scope: Scope,
    /// N.
    side: u32,
    reduced: Vec<Square>,
    /// Every permutation of the field.
    permutations: Vec<Vec<u8>>,
    field: Field,
}

/// A rule with its square.
struct Square {
    rule: Arc<Rule>,
    is_affine: bool,
    /// The n outputs at each state, as a number.
    entries: Vec<u32>,
}

impl Finder {
    pub fn new(census: &Census) -> Self {
        let (field, d) = (census.field().clone(), census.diameter());
        let q = field.order() as usize;
        let tables = bipermutive_tables(field.elements().collect(), q, q.pow(d as u32));
        assert_eq!(tables.len() as u64, units(field.order(), d));
        // The first q entries of a table are a permutation, if nothing is fixed beforehand.
        let permutations = bipermutive_tables(Vec::new(), q, q);
        let reduced = tables.into_iter().map(|table| Square::new(&field, d, table)).collect();
        Self { scope: census.scope(), side: census.states().isqrt(), reduced, permutations, field }
    }

    fn are_orthogonal(&self, f: &Square, g: &Square) -> bool {
        // One bit for each label, of at most 81.
        let mut seen = 0_u128;
        f.entries.iter().zip(&g.entries).all(|(row, column)| {
            let label = 1 << (row + self.side * column);
            seen ^= label;
            seen & label != 0
        })
    }

    /// The rule with its outputs permuted in every way.
    fn permuted(&self, square: &Square) -> Vec<Square> {
        let (table, d) = (square.rule.table(), square.rule.diameter());
        let through = |map: &Vec<u8>| table.iter().map(|&value| map[usize::from(value)]).collect();
        self.permutations.iter().map(|map| Square::new(&self.field, d, through(map))).collect()
    }
}

impl Runner<Census> for Finder {
    fn run(&mut self, unit: u64, tally: &mut CycleTally, mut list: Option<&mut Vec<FoundPair>>) {
        tally.covered += 1;
        let reduced = &self.reduced[unit as usize];
        let mates = self.reduced.iter().filter(|mate| self.are_orthogonal(reduced, mate));
        let mates: Vec<_> = mates.flat_map(|mate| self.permuted(mate)).collect();
        if mates.is_empty() {
            return;
        }
        let states = self.side * self.side;
        let mut next = vec![0; states as usize];
        // By longest cycle, the nonlinear pairs and the affine.
        let mut counts = vec![[0; 2]; states as usize + 1];
        for f in self.permuted(reduced) {
            for g in &mates {
                for (next, (row, column)) in next.iter_mut().zip(f.entries.iter().zip(&g.entries)) {
                    *next = row + self.side * column;
                }
                let is_affine = f.is_affine && g.is_affine;
                let class = Class { longest: longest_cycle(&mut next), states, is_affine };
                counts[class.longest as usize][usize::from(is_affine)] += 1;
                if let Some(list) = list.as_mut().filter(|_| self.scope.lists(class)) {
                    list.push(FoundPair::shared([f.rule.clone(), g.rule.clone()], class));
                }
            }
        }
        for (longest, by_kind) in (0..).zip(counts) {
            for (is_affine, pairs) in [false, true].into_iter().zip(by_kind) {
                if pairs > 0 {
                    tally.insert(self.scope, Class { longest, states, is_affine }, pairs);
                }
            }
        }
    }
}

impl Square {
    fn new(field: &Field, d: usize, table: Vec<u8>) -> Self {
        let q = field.order() as usize;
        let entry = |state: usize| {
            let output = |at: usize| table[state / q.pow(at as u32) % table.len()];
            (0..d - 1).rev().fold(0, |number, at| number * q as u32 + u32::from(output(at)))
        };
        let entries = (0..q.pow(2 * d as u32 - 2)).map(entry).collect();
        let rule = Rule::from_table(field, d, table);
        Self { is_affine: rule.kind() != Kind::Nonlinear, rule: Arc::new(rule), entries }
    }
}
