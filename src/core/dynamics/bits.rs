//! A set of states, one bit each.

use serde::{Deserialize, Serialize};

/// Held as bytes, so that a worker's 2 MB set reaches the page as one copy.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bits(#[serde(with = "serde_bytes")] Box<[u8]>);

impl Bits {
    pub fn new(size: usize) -> Self {
        Self(vec![0; size.div_ceil(8)].into())
    }

    #[inline(always)]
    pub fn contains(&self, index: usize) -> bool {
        self.0[index / 8] >> (index % 8) & 1 == 1
    }

    #[inline(always)]
    pub fn insert(&mut self, index: usize) {
        self.0[index / 8] |= 1 << (index % 8);
    }

    #[inline(always)]
    pub fn remove(&mut self, index: usize) {
        self.0[index / 8] &= !(1 << (index % 8));
    }

    /// The least absent index, given that all below `from` are present. It may lie past the size.
    pub fn first_absent(&self, from: usize) -> usize {
        let mut byte = from / 8;
        while byte < self.0.len() && self.0[byte] == u8::MAX {
            byte += 1;
        }
        8 * byte + self.0.get(byte).map_or(0, |bits| bits.trailing_ones() as usize)
    }
}
