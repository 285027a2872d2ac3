//! Strikes out the h = Xⁿf − g that have a small factor.
//!
//! A *block* is the polynomials `base − X·v`, and its *columns* are the v, numbered as base-q
//! integers. An irreducible P divides those with v ≡ base/X (mod P). That residue is linear in the
//! base, so moving to the next block costs one addition for each P and each digit that changed.

use super::layout::write_digits;
use super::packing::Packing;
use super::primes::{Primes, Shape, Strikes};
use crate::core::search::lanes::for_each_bit;

/// Every block ends here or earlier, and where one ends here no residue is larger. Being all ones,
/// it also serves as a mask that changes no column and spares a range check.
const LAST_COLUMN: usize = (1 << 16) - 1;

pub struct Sieve<P: Packing> {
    shape: Shape<P>,
    /// The irreducibles other than X, by rising degree from 1.
    primes: Vec<Primes<P>>,
    base: Vec<u8>,
    /// One byte for each column, so that a strike is a plain store.
    struck: Box<[u8; LAST_COLUMN + 1]>,
    /// One bit for each column, for the patterns.
    words: Vec<u64>,
}

impl<P: Packing> Sieve<P> {
    /// A sieve by the irreducibles up to degree `depth`. A block must have q^(depth − 1) columns
    /// or more.
    pub fn new(shape: Shape<P>, depth: usize) -> Self {
        let (field, q) = (shape.field.clone(), shape.field.order() as usize);
        let mut sieve = Self {
            primes: Vec::new(),
            base: vec![0; shape.terms],
            struck: Box::new([0; _]),
            words: vec![0; shape.columns.div_ceil(64)],
            shape,
        };
        // The sieve finds its own primes: those of a degree are what the lower ones leave.
        for degree in 1..=depth {
            let (mut base, mut primes) = (vec![0; sieve.shape.terms], Vec::new());
            for constant in field.elements().skip(1) {
                (base[0], base[degree]) = (constant, 1);
                sieve.sift(&base, q.pow(degree as u32 - 1), |column| {
                    let start = primes.len();
                    primes.extend(&base[..=degree]);
                    let inner = &mut primes[start + 1..start + degree];
                    write_digits(column, q, inner);
                    for coefficient in inner {
                        *coefficient = field.neg(*coefficient);
                    }
                });
            }
            // New primes start from the base 0.
            base.fill(0);
            sieve.move_to(&base);
            sieve.primes.push(Primes::new(&sieve.shape, degree, &primes));
        }
        sieve
    }

    /// Calls `survivor` with each column below `count` that no prime strikes, rising.
    pub fn sift(&mut self, base: &[u8], count: usize, survivor: impl FnMut(usize)) {
        self.move_to(base);
        self.strike(count);
        let words = &mut self.words[..count.div_ceil(64)];
        for (word, bytes) in words.iter_mut().zip(self.struck.as_chunks().0) {
            *word = !(*word | bits_of(bytes));
        }
        // The last word may reach past `count`.
        words[words.len() - 1] &= u64::MAX >> (64 * words.len() - count);
        for_each_bit(words, survivor);
    }

    fn move_to(&mut self, base: &[u8]) {
        let Shape { packing, field, .. } = &self.shape;
        let (p, planes) = (field.characteristic(), field.degree() as usize);
        for (term, (old, &new)) in self.base.iter_mut().zip(base).enumerate() {
            // From one row to the next, a digit that changes goes up by 1, even from p − 1 to 0.
            // So repeated addition is all the multiplication that is needed.
            let (mut change, mut digit) = (u32::from(field.sub(new, *old)), term * planes);
            while change != 0 {
                for _ in 0..change % p {
                    for primes in &mut self.primes {
                        primes.raise_digit(packing, digit);
                    }
                }
                (change, digit) = (change / p, digit + 1);
            }
            *old = new;
        }
    }

    fn strike(&mut self, count: usize) {
        let (packing, struck) = (&self.shape.packing, &mut *self.struck);
        let (stride, words) = (self.words.len(), &mut self.words[..count.div_ceil(64)]);
        let beyond = count.min(LAST_COLUMN);
        words.fill(0);
        struck[..64 * words.len()].fill(0);
        for Primes { size, residues, strikes, .. } in &self.primes {
            match strikes {
                Strikes::Patterns(patterns) => {
                    for (prime, &residue) in residues.iter().enumerate() {
                        let pattern = (prime * size + packing.index(residue.into())) * stride;
                        for (word, bits) in words.iter_mut().zip(&patterns[pattern..]) {
                            *word |= bits;
                        }
                    }
                }
                // The only multiple that fits is 0. Most residues then miss the block, and sending
                // those to one byte beyond it keeps them from flushing the cache.
                Strikes::Multiples(_) if count <= *size => {
                    for &residue in residues {
                        struck[packing.index(residue.into()).min(beyond)] = 1;
                    }
                }
                Strikes::Multiples(multiples) => {
                    for row in multiples.chunks_exact(residues.len()).take(count.div_ceil(*size)) {
                        for (&residue, &multiple) in residues.iter().zip(row) {
                            let column =
                                packing.index(packing.add(residue.into(), multiple.into()));
                            struck[column & LAST_COLUMN] = 1;
                        }
                    }
                }
            }
        }
    }
}

/// Bit i is byte i, which must be 0 or 1.
#[inline(always)]
fn bits_of(bytes: &[u8; 64]) -> u64 {
    // This has the bits 56 − 7i. It takes bit 8i, which is byte i, to bit 56 + i; and since no two
    // of the 64 partial products share a bit, nothing carries into that top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let mut bits = 0;
    for (eighth, &bytes) in bytes.as_chunks().0.iter().enumerate() {
        bits |= (u64::from_le_bytes(bytes).wrapping_mul(GATHER) >> 56) << (8 * eighth);
    }
    bits
}
