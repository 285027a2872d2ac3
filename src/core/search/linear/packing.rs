//! Short vectors of digits in GF(p), packed in one `u32` so that the sieve adds them at once.
//!
//! A vector's *index* is its value as a base-p integer, first digit least significant. For the
//! digits of a polynomial, that is its value as a base-q integer.

use super::code::digit_bits;

pub trait Packing: Send + 'static {
    /// A residue in the sieve's tables, whose size sets its speed.
    type Stored: Copy + Default + Into<u32> + Send;

    fn store(a: u32) -> Self::Stored;
    /// How far a vector is shifted to move its digits up by one place.
    fn place_bits(&self) -> usize;
    /// The vector with only a first digit.
    fn digit(&self, digit: u32) -> u32 {
        digit
    }
    fn add(&self, a: u32, b: u32) -> u32;
    fn index(&self, a: u32) -> usize;
}

/// GF(2), with residues of up to 16 digits: one bit for each, so a vector is its own index.
pub struct Bits;

impl Packing for Bits {
    type Stored = u16;

    #[inline(always)]
    fn store(a: u32) -> u16 {
        a as u16
    }

    fn place_bits(&self) -> usize {
        1
    }

    #[inline(always)]
    fn add(&self, a: u32, b: u32) -> u32 {
        a ^ b
    }

    #[inline(always)]
    fn index(&self, a: u32) -> usize {
        a as usize
    }
}

/// GF(3), up to 13 digits: the low half marks the ones and the high half the twos. Swapping the
/// halves therefore negates.
pub struct Trits {
    /// Each bit pattern read in base 3.
    indices: Box<[u32; Self::PATTERNS]>,
}

impl Trits {
    const PATTERNS: usize = 1 << 13;

    pub fn new() -> Self {
        let mut indices = Box::new([0; Self::PATTERNS]);
        for bits in 1..Self::PATTERNS {
            indices[bits] = 3 * indices[bits / 2] + bits as u32 % 2;
        }
        Self { indices }
    }
}

impl Packing for Trits {
    type Stored = u32;

    #[inline(always)]
    fn store(a: u32) -> u32 {
        a
    }

    fn place_bits(&self) -> usize {
        1
    }

    fn digit(&self, digit: u32) -> u32 {
        [0, 1, 1 << 16][digit as usize]
    }

    /// With u and v for the marks of a and b, the ones of the sum are
    /// (u₁ | v₂) ^ (u₂ | v₁) ^ (u₂ | v₂), as the nine cases show, and the twos are the same with
    /// 1 and 2 exchanged. Swapping halves works out both together.
    #[inline(always)]
    fn add(&self, a: u32, b: u32) -> u32 {
        let crossed = a | b.rotate_left(16);
        crossed ^ (crossed ^ (a | b)).rotate_left(16)
    }

    #[inline(always)]
    fn index(&self, a: u32) -> usize {
        let half = |bits: u32| self.indices[bits as usize % Self::PATTERNS];
        (half(a) + 2 * half(a >> 16)) as usize
    }
}

/// Any other GF(p): a bit field for each digit, with one spare bit on top so that sums do not spill.
pub struct Fields {
    bits: usize,
    /// In every field: p; the spare bit; and their difference.
    moduli: u32,
    spare: u32,
    bias: u32,
    /// The index of each half of a vector, how many bits the lower half has, and the weight of the
    /// upper one.
    indices: Vec<u16>,
    half_bits: usize,
    upper_weight: usize,
}

impl Fields {
    pub fn new(p: u32, digits: usize) -> Self {
        let (bits, half) = (digit_bits(p) + 1, digits.div_ceil(2));
        assert!(bits * digits <= 32, "the layout keeps vectors within a word");
        let ones = (0..digits).fold(0, |ones, _| ones << bits | 1);
        let (moduli, spare) = (ones * p, ones << (bits - 1));
        let (p, half_bits) = (p as usize, bits * half);
        let upper_weight = p.pow(half as u32);
        let (mut indices, mut vectors) = (vec![0; 1 << half_bits], vec![0]);
        for index in 1..upper_weight {
            vectors.push(vectors[index / p] << bits | (index % p));
            indices[vectors[index]] = index as u16;
        }
        Self { bits, moduli, spare, bias: spare - moduli, indices, half_bits, upper_weight }
    }
}

impl Packing for Fields {
    type Stored = u32;

    #[inline(always)]
    fn store(a: u32) -> u32 {
        a
    }

    fn place_bits(&self) -> usize {
        self.bits
    }

    #[inline(always)]
    fn add(&self, a: u32, b: u32) -> u32 {
        let sum = a + b;
        // The bias carries into the spare bit of just those fields that have reached p.
        let reached = (sum + self.bias) & self.spare;
        // Taking 1 from a spare bit sets all the bits below it, which then select that field's p.
        sum - ((reached - (reached >> (self.bits - 1))) & self.moduli)
    }

    #[inline(always)]
    fn index(&self, a: u32) -> usize {
        let (lower, upper) = (a as usize & (self.indices.len() - 1), a as usize >> self.half_bits);
        usize::from(self.indices[lower]) + self.upper_weight * usize::from(self.indices[upper])
    }
}
