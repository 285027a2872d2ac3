//! The longest cycle of an orthogonal binary pair, without building the whole jump table.

use super::pair::{BinaryPair, Central, rule_at};
use crate::core::search::Class;

/// Keeps its buffers from one pair to the next.
pub struct Walker {
    d: usize,
    /// `outputs[k]` maps d + k cells to k + 1 outputs of f, and the same of g from bit n up.
    outputs: Vec<Vec<u32>>,
    seen: Vec<bool>,
}

impl Walker {
    pub fn new(d: usize) -> Self {
        let outputs = (0..d / 2).map(|k| vec![0; 1 << (d + k)]).collect();
        Self { d, outputs, seen: vec![false; 1 << (2 * d - 2)] }
    }

    /// The pair must be orthogonal.
    pub fn class(&mut self, pair: &BinaryPair) -> Class {
        self.tabulate(&pair.centrals);
        pair.class(self.longest())
    }

    fn tabulate(&mut self, [f, g]: &[Central; 2]) {
        let (d, (single, longer)) = (self.d, self.outputs.split_at_mut(1));
        for (cells, output) in single[0].iter_mut().enumerate() {
            *output = u32::from(rule_at(f, d, cells)) | u32::from(rule_at(g, d, cells)) << (d - 1);
        }
        let (single, mut shorter) = (&single[0][..], &single[0][..]);
        for table in longer {
            for (cells, output) in table.iter_mut().enumerate() {
                *output = single[cells & (single.len() - 1)] | shorter[cells >> 1] << 1;
            }
            shorter = table;
        }
    }

    fn longest(&mut self) -> u32 {
        // A jump is two lookups: the first half of each rule's outputs, and the rest.
        let (first, rest) = (self.d / 2, (self.d - 1) / 2);
        let (low, high) = (&self.outputs[first - 1][..], &self.outputs[rest - 1][..]);
        let seen = &mut self.seen[..];
        seen.fill(false);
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
