//! A set of states, one bit each.

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits(Box<[u64]>);

impl Bits {
    pub fn new(size: usize) -> Self {
        Self(vec![0; size.div_ceil(64)].into())
    }

    #[inline(always)]
    pub fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 == 1
    }

    #[inline(always)]
    pub fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    #[inline(always)]
    pub fn remove(&mut self, index: usize) {
        self.0[index / 64] &= !(1 << (index % 64));
    }

    /// The least absent index, given that all below `from` are present. It may lie past the size.
    pub fn first_absent(&self, from: usize) -> usize {
        let word = (from / 64..self.0.len()).find(|&word| self.0[word] != u64::MAX);
        word.map_or(64 * self.0.len(), |word| 64 * word + self.0[word].trailing_ones() as usize)
    }
}
