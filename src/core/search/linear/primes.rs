//! The sieve's tables for the irreducible polynomials of one degree, here called primes.
//!
//! Everything is stored as a *row*: one packed residue for each prime. The sieve's loops then run
//! along rows, which are long, and not over the few multiples that one large prime has.

use super::packing::Packing;
use crate::core::algebra::Field;

/// A prime with no more residues than this strikes 64 columns at a time, from stored patterns.
const PATTERN_RESIDUES: usize = 27;

/// The field, and the sizes that all degrees share.
pub struct Shape<P> {
    pub packing: P,
    pub field: Field,
    /// The coefficients of a base.
    pub terms: usize,
    /// The columns of a block: a power of q, at most 2¹⁶.
    pub columns: usize,
}

pub struct Primes<P: Packing> {
    /// q^degree: how many residues each prime has.
    pub size: usize,
    /// The row of base/X.
    pub residues: Vec<P::Stored>,
    /// What each digit of the base adds to the residues: the rows of αʲ·Xⁱ⁻¹, by i and then j.
    weights: Vec<P::Stored>,
    pub strikes: Strikes<P::Stored>,
}

pub enum Strikes<Stored> {
    /// For each prime and each residue, the bits of a whole block.
    Patterns(Vec<u64>),
    /// A prime strikes its residue plus any multiple. That is one column in each *window* of `size`
    /// columns, and these are the rows of the multiples that lead to window 0, 1, 2, ….
    Multiples(Vec<Stored>),
}

impl<P: Packing> Primes<P> {
    /// `primes` holds their coefficients, ascending, one monic polynomial after another. The
    /// residues are those of the base 0.
    pub fn new(shape: &Shape<P>, degree: usize, primes: &[u8]) -> Self {
        let size = (shape.field.order() as usize).pow(degree as u32);
        if size <= PATTERN_RESIDUES && size < shape.columns {
            let mut primes = Self::with_multiples(shape, degree, primes);
            primes.use_patterns(shape);
            primes
        } else if shape.field.order() == 2 && size < shape.columns {
            Self::with_odd_multiples(shape, degree, primes)
        } else {
            Self::with_multiples(shape, degree, primes)
        }
    }

    /// Follows a change of the base by 1 in one digit.
    #[inline(always)]
    pub fn raise_digit(&mut self, packing: &P, digit: usize) {
        let weights = &self.weights[digit * self.residues.len()..];
        for (residue, &weight) in self.residues.iter_mut().zip(weights) {
            *residue = P::store(packing.add((*residue).into(), weight.into()));
        }
    }

    fn with_multiples(shape: &Shape<P>, degree: usize, primes: &[u8]) -> Self {
        let Shape { packing, field, columns, .. } = shape;
        let (p, planes) = (field.characteristic() as usize, field.degree() as usize);
        let (size, count) = (p.pow((planes * degree) as u32), primes.len() / (degree + 1));
        let weights = weights(shape, degree, primes);
        let mut multiples = vec![P::Stored::default(); count];
        // A digit of the window's number stands for some m = αʲ·Xⁱ with i ≥ degree. Raising it adds
        // the multiple m − (m mod prime), and m mod prime is a weight.
        for place in planes * degree..columns.ilog(p) as usize {
            let minus_m = packing.digit(p as u32 - 1) << (place * packing.place_bits());
            let (weights, length) =
                (&weights[(place + planes) * count..][..count], multiples.len());
            multiples.resize(p * length, P::Stored::default());
            // Lowering the digit needs no subtraction, so go down from p, which is 0.
            for digit in (1..p).rev() {
                for (at, &weight) in (0..length).zip(weights.iter().cycle()) {
                    let above = multiples[(digit + 1) % p * length + at].into();
                    multiples[digit * length + at] =
                        P::store(packing.add(above, minus_m | weight.into()));
                }
            }
        }
        let residues = vec![P::Stored::default(); count];
        Self { size, residues, weights, strikes: Strikes::Multiples(multiples) }
    }

    /// Over GF(2), X + 1 strikes every second multiple of a prime P. The others are the
    /// h ≡ P modulo (X + 1)·P, so with that as the prime there is half as much to strike.
    fn with_odd_multiples(shape: &Shape<P>, degree: usize, primes: &[u8]) -> Self {
        let (mut products, mut residues) = (Vec::new(), Vec::new());
        for prime in primes.chunks_exact(degree + 1) {
            products.push(1);
            products.extend(prime.windows(2).map(|pair| pair[0] ^ pair[1]));
            products.push(1);
            // The base 0 has the residue P/X, and that is P again, since X ≡ 1 modulo X + 1.
            residues
                .push(P::store(prime.iter().rev().fold(0, |bits, &c| bits << 1 | u32::from(c))));
        }
        Self { residues, ..Self::with_multiples(shape, degree + 1, &products) }
    }

    fn use_patterns(&mut self, shape: &Shape<P>) {
        let Strikes::Multiples(multiples) = &self.strikes else { return };
        let (packing, count, words) =
            (&shape.packing, self.residues.len(), shape.columns.div_ceil(64));
        let mut patterns = vec![0; count * self.size * words];
        for (number, pattern) in patterns.chunks_exact_mut(words).enumerate() {
            let (prime, residue) = (number / self.size, shape.pack(number % self.size));
            for row in multiples.chunks_exact(count) {
                let column = packing.index(packing.add(residue, row[prime].into()));
                pattern[column / 64] |= 1 << (column % 64);
            }
        }
        self.strikes = Strikes::Patterns(patterns);
    }
}

impl<P: Packing> Shape<P> {
    /// The packed vector with this index.
    fn pack(&self, index: usize) -> u32 {
        if index == 0 {
            return 0;
        }
        let (packing, p) = (&self.packing, self.field.characteristic() as usize);
        self.pack(index / p) << packing.place_bits() | packing.digit((index % p) as u32)
    }
}

/// The rows of αʲ·Xⁱ⁻¹.
fn weights<P: Packing>(shape: &Shape<P>, degree: usize, primes: &[u8]) -> Vec<P::Stored> {
    let Shape { packing, field, terms, .. } = shape;
    let (p, planes) = (field.characteristic() as usize, field.degree() as usize);
    let (count, size) = (primes.len() / (degree + 1), field.order().pow(degree as u32));
    // Shifting by this many bits multiplies by X.
    let times_x = planes * packing.place_bits();
    let elements: Vec<u32> = field.elements().map(|element| shape.pack(element.into())).collect();
    let scaled = |polynomial: &[u8], factor| {
        let append = |sum, &c| sum << times_x | elements[usize::from(field.mul(c, factor))];
        polynomial.iter().rev().fold(0, append)
    };
    // As an element is written, αʲ is pʲ.
    let alpha_to = |plane| p.pow(plane as u32) as u8;
    let mut weights = vec![P::Stored::default(); terms * planes * count];
    let mut cancelling = vec![0];
    for (number, prime) in primes.chunks_exact(degree + 1).enumerate() {
        // For each c, −c·prime: adding it cancels a leading term c·X^degree.
        cancelling.truncate(1);
        for plane in 0..planes {
            let step = scaled(prime, field.neg(alpha_to(plane)));
            for lower in 0..(p - 1) * cancelling.len() {
                cancelling.push(packing.add(cancelling[lower], step));
            }
        }
        // With prime = c + X·r, the inverse of X is −r/c.
        let inverse = field.neg(field.inv(prime[0]));
        for plane in 0..planes {
            let mut weight = scaled(&prime[1..], field.mul(inverse, alpha_to(plane)));
            for term in 0..*terms {
                weights[(term * planes + plane) * count + number] = P::store(weight);
                weight <<= times_x;
                let leading = packing.index(weight) as u32 / size;
                weight = packing.add(weight, cancelling[leading as usize]);
            }
        }
    }
    weights
}
