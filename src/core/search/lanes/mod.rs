//! Vector registers as rows of one-bit lanes or of 16-bit [`Numbers`], and the choice among them.
//!
//! The x86 intrinsics are the crate's only `unsafe`. They buy the factor over the portable back
//! end that `benches/search/run` prints.

mod numbers;

pub use self::numbers::{Numbers, Row};

/// One bit for each lane of the widest back end.
pub type Mask = [u64; 8];

/// Calls `visit` with the position of each set bit, rising.
#[inline(always)]
pub fn for_each_bit(words: &[u64], mut visit: impl FnMut(usize)) {
    for (word, mut bits) in words.iter().copied().enumerate() {
        while bits != 0 {
            visit(64 * word + bits.trailing_zeros() as usize);
            // Subtracting 1 changes the lowest set bit and the zeros below it, so this clears it.
            bits &= bits - 1;
        }
    }
}

/// A register in which bit i belongs to the i-th pair of a batch.
pub trait Lanes: Copy + Send + 'static {
    /// The same register, cut into 16-bit lanes.
    type Numbers: Numbers;

    const WORDS: usize;

    fn from_mask(mask: &Mask) -> Self;
    fn to_mask(self) -> Mask;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;

    /// Runs `work` compiled for this register's instruction set.
    #[inline(always)]
    fn enter<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
}

/// Something to build once the register type is known.
pub trait WithLanes {
    type Output;

    fn build<V: Lanes>(self) -> Self::Output;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_feature = "simd128")]
    Simd128,
    #[cfg(not(target_feature = "simd128"))]
    Portable,
    /// AVX-512's lane count in plain integers, so that any processor can test it.
    #[cfg(test)]
    Portable512,
}

impl Backend {
    /// Every back end that can run here, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let kinds = [
            #[cfg(target_arch = "x86_64")]
            is_x86_feature_detected!("avx512bw").then_some(Kind::Avx512),
            #[cfg(target_arch = "x86_64")]
            is_x86_feature_detected!("avx2").then_some(Kind::Avx2),
            #[cfg(target_feature = "simd128")]
            Some(Kind::Simd128),
            #[cfg(not(target_feature = "simd128"))]
            Some(Kind::Portable),
            #[cfg(test)]
            Some(Kind::Portable512),
        ];
        kinds.into_iter().flatten().map(Self)
    }

    pub fn fastest() -> Self {
        Self::available().next().expect("one back end is always compiled in")
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn name(self) -> &'static str {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 => "avx512",
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => "avx2",
            Kind::Portable => "portable",
            #[cfg(test)]
            Kind::Portable512 => "portable512",
        }
    }

    pub(super) fn build<B: WithLanes>(self, builder: B) -> B::Output {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 => builder.build::<x86::Avx512>(),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => builder.build::<x86::Avx2>(),
            #[cfg(target_feature = "simd128")]
            Kind::Simd128 => builder.build::<std::arch::wasm32::v128>(),
            #[cfg(not(target_feature = "simd128"))]
            Kind::Portable => builder.build::<portable::Words<2>>(),
            #[cfg(test)]
            Kind::Portable512 => builder.build::<portable::Words<8>>(),
        }
    }
}

#[cfg(any(test, not(target_feature = "simd128")))]
mod portable {
    use super::{Lanes, Mask};

    /// Plain integers, which the compiler maps to SSE2 or NEON where it can.
    #[derive(Clone, Copy)]
    #[repr(align(16))]
    pub struct Words<const N: usize>([u64; N]);

    impl<const N: usize> Words<N> {
        #[inline(always)]
        fn zip(self, other: Self, operation: fn(u64, u64) -> u64) -> Self {
            Self(std::array::from_fn(|i| operation(self.0[i], other.0[i])))
        }
    }

    impl<const N: usize> Lanes for Words<N> {
        type Numbers = [[u16; 4]; N];

        const WORDS: usize = N;

        #[inline(always)]
        fn from_mask(mask: &Mask) -> Self {
            Self(std::array::from_fn(|i| mask[i]))
        }

        #[inline(always)]
        fn to_mask(self) -> Mask {
            std::array::from_fn(|i| if i < N { self.0[i] } else { 0 })
        }

        #[inline(always)]
        fn and(self, other: Self) -> Self {
            self.zip(other, |a, b| a & b)
        }

        #[inline(always)]
        fn or(self, other: Self) -> Self {
            self.zip(other, |a, b| a | b)
        }

        #[inline(always)]
        fn xor(self, other: Self) -> Self {
            self.zip(other, |a, b| a ^ b)
        }
    }
}

#[cfg(target_feature = "simd128")]
mod wasm {
    use std::arch::wasm32::{u64x2, u64x2_extract_lane, v128, v128_and, v128_or, v128_xor};

    use super::{Lanes, Mask};

    impl Lanes for v128 {
        type Numbers = Self;

        const WORDS: usize = 2;

        #[inline(always)]
        fn from_mask(mask: &Mask) -> Self {
            u64x2(mask[0], mask[1])
        }

        #[inline(always)]
        fn to_mask(self) -> Mask {
            [u64x2_extract_lane::<0>(self), u64x2_extract_lane::<1>(self), 0, 0, 0, 0, 0, 0]
        }

        #[inline(always)]
        fn and(self, other: Self) -> Self {
            v128_and(self, other)
        }

        #[inline(always)]
        fn or(self, other: Self) -> Self {
            v128_or(self, other)
        }

        #[inline(always)]
        fn xor(self, other: Self) -> Self {
            v128_xor(self, other)
        }
    }
}

// SAFETY, for every block below: these types are named only in `Backend::build`, and a `Backend`
// holds their `Kind` only after `available` has detected the instruction set. The transmutes are
// between plain integers of one size.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{Lanes, Mask};

    macro_rules! register {
        ($name:ident, $inner:ty, $words:literal, $feature:literal, $and:ident, $or:ident, $xor:ident) => {
            #[derive(Clone, Copy)]
            pub struct $name(pub(super) $inner);

            impl Lanes for $name {
                type Numbers = Self;

                const WORDS: usize = $words;

                #[inline(always)]
                fn from_mask(mask: &Mask) -> Self {
                    let words = std::array::from_fn(|i| mask[i]);
                    Self(unsafe { transmute::<[u64; $words], $inner>(words) })
                }

                #[inline(always)]
                fn to_mask(self) -> Mask {
                    let words = unsafe { transmute::<$inner, [u64; $words]>(self.0) };
                    let mut mask = Mask::default();
                    mask[..$words].copy_from_slice(&words);
                    mask
                }

                #[inline(always)]
                fn and(self, other: Self) -> Self {
                    Self(unsafe { $and(self.0, other.0) })
                }

                #[inline(always)]
                fn or(self, other: Self) -> Self {
                    Self(unsafe { $or(self.0, other.0) })
                }

                #[inline(always)]
                fn xor(self, other: Self) -> Self {
                    Self(unsafe { $xor(self.0, other.0) })
                }

                #[inline(always)]
                fn enter<R>(work: impl FnOnce() -> R) -> R {
                    #[target_feature(enable = $feature)]
                    fn compiled<R>(work: impl FnOnce() -> R) -> R {
                        work()
                    }
                    unsafe { compiled(work) }
                }
            }
        };
    }

    register!(Avx2, __m256i, 4, "avx2", _mm256_and_si256, _mm256_or_si256, _mm256_xor_si256);
    // "avx512bw" is the foundation, "avx512f", together with 16-bit arithmetic.
    register!(Avx512, __m512i, 8, "avx512bw", _mm512_and_si512, _mm512_or_si512, _mm512_xor_si512);
}
