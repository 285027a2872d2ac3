//! Strikes out the h = Xⁿf − g that have a small factor.
//!
//! ```text
//! for each irreducible P of degree up to the sieve's depth:
//!     for each g with g ≡ Xⁿf (mod P):
//!         strike g
//! ```
//!
//! A *block* is the polynomials `base − X·v`, and its *columns* are the v, numbered as base-q
//! integers. An irreducible P divides those with v ≡ base/X (mod P). That residue is linear in the
//! base, so moving to the next block costs one addition for each P and each digit that changed.

use super::layout::{MAX_RESIDUES, write_digits};
use super::packing::Packing;
use super::primes::{Primes, Shape, Strikes};
use crate::core::search::lanes::for_each_bit;

/// Room for a bit for every column, and for every residue of the largest prime. Being a power of
/// two, it also serves as a mask that changes no column and spares a range check.
const WORDS: usize = MAX_RESIDUES / 64;

pub struct Sieve<P: Packing> {
    shape: Shape<P>,
    /// The irreducibles other than X, by rising degree from 1.
    primes: Vec<Primes<P>>,
    base: Vec<u8>,
    /// One bit for each column.
    struck: Box<[u64; WORDS]>,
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
        let words = &mut self.struck[..count.div_ceil(64)];
        for word in words.iter_mut() {
            *word = !*word;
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
        let (stride, used) = (self.shape.columns.div_ceil(64), count.div_ceil(64));
        struck[..used].fill(0);
        for Primes { size, residues, strikes, .. } in &self.primes {
            let windows = count.div_ceil(*size);
            let sum = |a: P::Stored, b: P::Stored| packing.index(packing.add(a.into(), b.into()));
            match strikes {
                Strikes::Patterns(patterns) => {
                    for (prime, &residue) in residues.iter().enumerate() {
                        let pattern = (prime * size + packing.index(residue.into())) * stride;
                        for (word, bits) in struck[..used].iter_mut().zip(&patterns[pattern..]) {
                            *word |= bits;
                        }
                    }
                }
                // The only multiple that fits is 0. What misses the block is struck and never read.
                Strikes::Multiples(_) if windows == 1 => {
                    for &residue in residues {
                        set_bit(struck, packing.index(residue.into()));
                    }
                }
                // The longer loop goes inside. That also keeps small primes, whose window is a few
                // words, from waiting on each other's strikes.
                Strikes::Multiples(multiples) if windows > residues.len() => {
                    let rows = multiples[..windows * residues.len()].chunks_exact(residues.len());
                    for (prime, &residue) in residues.iter().enumerate() {
                        for row in rows.clone() {
                            set_bit(struck, sum(residue, row[prime]));
                        }
                    }
                }
                Strikes::Multiples(multiples) => {
                    for row in multiples.chunks_exact(residues.len()).take(windows) {
                        for (&residue, &multiple) in residues.iter().zip(row) {
                            set_bit(struck, sum(residue, multiple));
                        }
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn set_bit(words: &mut [u64; WORDS], bit: usize) {
    words[bit / 64 % WORDS] |= 1 << (bit % 64);
}
