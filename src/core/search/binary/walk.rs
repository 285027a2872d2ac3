//! The longest cycle of an orthogonal binary pair, from tables that are quick to build.

use super::pair::{BinaryPair, Central, rule_at};
use crate::core::search::Class;
use crate::core::search::permutation::longest_cycle;

/// Up to this diameter the whole jump fits the fastest cache, and it pays to tabulate it.
const MAX_TABULATED: usize = 7;

/// Keeps its buffers from one pair to the next.
pub struct Walker {
    d: usize,
    /// `outputs[k]` maps d + k cells to k + 1 outputs of f, and the same of g from bit n up.
    outputs: Vec<Vec<u32>>,
    /// The whole jump, or else which states have been visited.
    next: Vec<u32>,
    seen: Vec<bool>,
}

impl Walker {
    pub fn new(d: usize) -> Self {
        let outputs = (0..d / 2).map(|k| vec![0; 1 << (d + k)]).collect();
        Self { d, outputs, next: Vec::new(), seen: Vec::new() }
    }

    /// The pair must be orthogonal.
    pub fn class(&mut self, pair: &BinaryPair) -> Class {
        self.tabulate(&pair.centrals);
        pair.class(if self.d <= MAX_TABULATED {
            self.longest_by_table()
        } else {
            self.longest_by_halves()
        })
    }

    fn tabulate(&mut self, [f, g]: &[Central; 2]) {
        let (d, (single, longer)) = (self.d, self.outputs.split_at_mut(1));
        for (cells, output) in single[0].iter_mut().enumerate() {
            *output = u32::from(rule_at(f, d, cells)) | u32::from(rule_at(g, d, cells)) << (d - 1);
        }
        let (single, mut shorter) = (&single[0][..], &single[0][..]);
        for table in longer {
            // A run as long as `single` has its first output from there, and the rest from half as
            // many entries of the shorter table.
            let runs = table.chunks_exact_mut(single.len());
            for (run, later) in runs.zip(shorter.chunks_exact(single.len() / 2)) {
                for ((two, firsts), later) in
                    run.chunks_exact_mut(2).zip(single.chunks_exact(2)).zip(later)
                {
                    (two[0], two[1]) = (firsts[0] | later << 1, firsts[1] | later << 1);
                }
            }
            shorter = table;
        }
    }

    /// A jump joins two entries: the first half of each rule's outputs, and the rest.
    fn longest_by_table(&mut self) -> u32 {
        let (first, rest) = (self.d / 2, (self.d - 1) / 2);
        let (low, high) = (&self.outputs[first - 1], &self.outputs[rest - 1]);
        self.next.resize(1 << (2 * self.d - 2), 0);
        // States that differ only in their first cells share the later outputs.
        let runs = self.next.chunks_exact_mut(1 << first).zip(high);
        for ((run, high), lows) in runs.zip(low.chunks_exact(1 << first).cycle()) {
            for (next, low) in run.iter_mut().zip(lows) {
                *next = low | high << first;
            }
        }
        longest_cycle(&mut self.next)
    }

    /// The same, with the two entries looked up on every jump.
    fn longest_by_halves(&mut self) -> u32 {
        let (first, rest) = (self.d / 2, (self.d - 1) / 2);
        let (low, high) = (&self.outputs[first - 1][..], &self.outputs[rest - 1][..]);
        self.seen.clear();
        self.seen.resize(1 << (2 * self.d - 2), false);
        let seen = &mut self.seen[..];
        let (mut longest, mut unseen, mut start) = (0, seen.len() as u32, 0);
        while unseen > longest {
            let (mut state, mut length) = (start, 0);
            while !seen[state] {
                seen[state] = true;
                state = (low[state & (low.len() - 1)] | high[state >> first] << first) as usize;
                length += 1;
            }
            (longest, unseen, start) = (longest.max(length), unseen - length, start + 1);
        }
        longest
    }
}
