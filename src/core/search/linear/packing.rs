//! Short polynomials packed in one `u32`, for the sieve.
//!
//! A polynomial's *index* is its value as a base-q integer, constant term least significant.

use crate::core::algebra::Field;

pub trait Packing: Send + 'static {
    fn add(&self, a: u32, b: u32) -> u32;
    fn scale(&self, a: u32, factor: u8) -> u32;
    /// Multiplies by X.
    fn shift(&self, a: u32) -> u32;
    fn digit(&self, a: u32, place: usize) -> u8;
    fn index(&self, a: u32) -> usize;
    fn pack(&self, index: usize) -> u32;
    /// Reverses the first `places` coefficients.
    fn mirror(&self, a: u32, places: usize) -> u32;
}

/// GF(2): one bit for each coefficient.
pub struct Bits;

impl Packing for Bits {
    #[inline(always)]
    fn add(&self, a: u32, b: u32) -> u32 {
        a ^ b
    }

    #[inline(always)]
    fn scale(&self, a: u32, factor: u8) -> u32 {
        a & u32::from(factor).wrapping_neg()
    }

    fn shift(&self, a: u32) -> u32 {
        a << 1
    }

    fn digit(&self, a: u32, place: usize) -> u8 {
        (a >> place & 1) as u8
    }

    #[inline(always)]
    fn index(&self, a: u32) -> usize {
        a as usize
    }

    fn pack(&self, index: usize) -> u32 {
        index as u32
    }

    #[inline(always)]
    fn mirror(&self, a: u32, places: usize) -> u32 {
        a.reverse_bits() >> 1 >> (31 - places)
    }
}

/// GF(3), up to 14 coefficients: the low half marks the ones and the high half the twos.
pub struct Trits {
    /// Each bit pattern read in base 3.
    indices: Box<[u32; Self::PATTERNS]>,
}

impl Trits {
    const PATTERNS: usize = 1 << 14;

    pub fn new() -> Self {
        let mut indices = Box::new([0; Self::PATTERNS]);
        for bits in 1..Self::PATTERNS {
            indices[bits] = 3 * indices[bits / 2] + bits as u32 % 2;
        }
        Self { indices }
    }
}

impl Packing for Trits {
    #[inline(always)]
    fn add(&self, a: u32, b: u32) -> u32 {
        let crossed = a | b.rotate_left(16);
        crossed ^ (crossed ^ (a | b)).rotate_left(16)
    }

    #[inline(always)]
    fn scale(&self, a: u32, factor: u8) -> u32 {
        match factor {
            0 => 0,
            1 => a,
            _ => a.rotate_left(16),
        }
    }

    fn shift(&self, a: u32) -> u32 {
        a << 1
    }

    fn digit(&self, a: u32, place: usize) -> u8 {
        (a >> place & 1 | a >> (15 + place) & 2) as u8
    }

    #[inline(always)]
    fn index(&self, a: u32) -> usize {
        let half = |bits: u32| self.indices[bits as usize % Self::PATTERNS];
        (half(a) + 2 * half(a >> 16)) as usize
    }

    fn pack(&self, index: usize) -> u32 {
        if index == 0 { 0 } else { self.pack(index / 3) << 1 | self.scale(1, (index % 3) as u8) }
    }

    #[inline(always)]
    fn mirror(&self, a: u32, places: usize) -> u32 {
        a.reverse_bits().rotate_left(16) >> (16 - places)
    }
}

/// Any field: the index itself. Slow, but the order test costs far more there.
pub struct Digits(pub Field);

impl Digits {
    fn zip(&self, mut a: u32, mut b: u32, operation: &dyn Fn(u8, u8) -> u8) -> u32 {
        let (q, mut result, mut weight) = (self.0.order(), 0, 1);
        while a | b != 0 {
            result += weight * u32::from(operation((a % q) as u8, (b % q) as u8));
            (a, b, weight) = (a / q, b / q, weight * q);
        }
        result
    }
}

impl Packing for Digits {
    fn add(&self, a: u32, b: u32) -> u32 {
        if self.0.characteristic() == 2 { a ^ b } else { self.zip(a, b, &|x, y| self.0.add(x, y)) }
    }

    fn scale(&self, a: u32, factor: u8) -> u32 {
        if factor == 1 { a } else { self.zip(a, 0, &|x, _| self.0.mul(x, factor)) }
    }

    fn shift(&self, a: u32) -> u32 {
        a * self.0.order()
    }

    fn digit(&self, a: u32, place: usize) -> u8 {
        (a / self.0.order().pow(place as u32) % self.0.order()) as u8
    }

    fn index(&self, a: u32) -> usize {
        a as usize
    }

    fn pack(&self, index: usize) -> u32 {
        index as u32
    }

    fn mirror(&self, a: u32, places: usize) -> u32 {
        (0..places).fold(0, |mirror, place| self.shift(mirror) + u32::from(self.digit(a, place)))
    }
}
