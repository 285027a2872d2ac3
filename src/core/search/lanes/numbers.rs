//! Vector registers as rows of 16-bit numbers.

/// One number for each lane of the widest back end.
pub type Row = [u16; 32];

/// A register in which number i belongs to the i-th pair of a batch. Arithmetic wraps.
pub trait Numbers: Copy + Send + 'static {
    const LANES: usize = size_of::<Self>() / size_of::<u16>();

    fn from_row(row: &Row) -> Self;
    fn to_row(self) -> Row;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    /// The upper 16 bits of each product.
    fn mul_high(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
}

#[cfg(any(test, not(target_feature = "simd128")))]
mod portable {
    use super::{Numbers, Row};

    /// Four numbers for each word of the register.
    type Words<const N: usize> = [[u16; 4]; N];

    #[inline(always)]
    fn zip<const N: usize>(mut a: Words<N>, b: Words<N>, each: fn(u16, u16) -> u16) -> Words<N> {
        for (a, &b) in a.as_flattened_mut().iter_mut().zip(b.as_flattened()) {
            *a = each(*a, b);
        }
        a
    }

    impl<const N: usize> Numbers for Words<N> {
        #[inline(always)]
        fn from_row(row: &Row) -> Self {
            let mut words = [[0; 4]; N];
            words.as_flattened_mut().copy_from_slice(&row[..Self::LANES]);
            words
        }

        #[inline(always)]
        fn to_row(self) -> Row {
            let mut row = Row::default();
            row[..Self::LANES].copy_from_slice(self.as_flattened());
            row
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            zip(self, other, u16::wrapping_add)
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            zip(self, other, u16::wrapping_sub)
        }

        #[inline(always)]
        fn mul(self, other: Self) -> Self {
            zip(self, other, u16::wrapping_mul)
        }

        #[inline(always)]
        fn mul_high(self, other: Self) -> Self {
            zip(self, other, |a, b| ((u32::from(a) * u32::from(b)) >> 16) as u16)
        }

        #[inline(always)]
        fn min(self, other: Self) -> Self {
            zip(self, other, Ord::min)
        }
    }
}

#[cfg(target_feature = "simd128")]
mod wasm {
    use std::arch::wasm32::*;

    use super::{Numbers, Row};

    impl Numbers for v128 {
        #[inline(always)]
        fn from_row(row: &Row) -> Self {
            u16x8(row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7])
        }

        #[inline(always)]
        fn to_row(self) -> Row {
            let words = [u64x2_extract_lane::<0>(self), u64x2_extract_lane::<1>(self)];
            let mut row = Row::default();
            for (lane, number) in row[..Self::LANES].iter_mut().enumerate() {
                *number = (words[lane / 4] >> (16 * (lane % 4))) as u16;
            }
            row
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            u16x8_add(self, other)
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            u16x8_sub(self, other)
        }

        #[inline(always)]
        fn mul(self, other: Self) -> Self {
            u16x8_mul(self, other)
        }

        /// There is no such instruction, so this takes the odd halves of the 32-bit products.
        #[inline(always)]
        fn mul_high(self, other: Self) -> Self {
            let low = u32x4_extmul_low_u16x8(self, other);
            let high = u32x4_extmul_high_u16x8(self, other);
            u16x8_shuffle::<1, 3, 5, 7, 9, 11, 13, 15>(low, high)
        }

        #[inline(always)]
        fn min(self, other: Self) -> Self {
            u16x8_min(self, other)
        }
    }
}

// SAFETY: as for these types' `Lanes`. They are reached only through a `Backend` that has detected
// the instruction set, and the transmutes are between plain integers of one size.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::super::x86::{Avx2, Avx512};
    use super::{Numbers, Row};

    macro_rules! numbers {
        ($name:ident, $inner:ty, $($method:ident = $intrinsic:ident),*) => {
            impl Numbers for $name {
                #[inline(always)]
                fn from_row(row: &Row) -> Self {
                    let numbers = std::array::from_fn(|lane| row[lane]);
                    Self(unsafe { transmute::<[u16; Self::LANES], $inner>(numbers) })
                }

                #[inline(always)]
                fn to_row(self) -> Row {
                    let numbers = unsafe { transmute::<$inner, [u16; Self::LANES]>(self.0) };
                    let mut row = Row::default();
                    row[..Self::LANES].copy_from_slice(&numbers);
                    row
                }

                $(#[inline(always)]
                fn $method(self, other: Self) -> Self {
                    Self(unsafe { $intrinsic(self.0, other.0) })
                })*
            }
        };
    }

    numbers! {
        Avx2, __m256i, add = _mm256_add_epi16, sub = _mm256_sub_epi16, mul = _mm256_mullo_epi16,
        mul_high = _mm256_mulhi_epu16, min = _mm256_min_epu16
    }
    numbers! {
        Avx512, __m512i, add = _mm512_add_epi16, sub = _mm512_sub_epi16, mul = _mm512_mullo_epi16,
        mul_high = _mm512_mulhi_epu16, min = _mm512_min_epu16
    }
}
