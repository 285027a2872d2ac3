//! The two loops in which the order test spends its time. Both keep a block of running sums in
//! registers, so that a product costs at most one load.

use std::cell::Cell;

use super::arithmetic::Arithmetic;

/// `sums += scales · rows`, for a matrix whose rows are as long as `sums`, an even number.
/// If `afresh`, the sums start from zero instead; there must then be a row.
/// `backwards` changes only the order in which the columns are read.
///
/// ```text
/// for each row r and column c:
///     sums[c] += scales[r] · rows[r][c]
/// ```
#[inline(always)]
pub fn combine<A: Arithmetic>(
    arithmetic: A,
    sums: &mut [A::Digit],
    mut afresh: bool,
    mut scales: &[A::Digit],
    mut rows: &[A::Digit],
    backwards: bool,
) {
    let width = sums.len();
    while !scales.is_empty() {
        let (now, later) = scales.split_at(scales.len().min(arithmetic.room()));
        let mut left = width;
        // A loop for each size of block: choosing the size anew for every block is slower.
        macro_rules! in_blocks_of {
            ($($block:literal),*) => {$(
                while $block <= left.min(A::SUMS) {
                    let start = if backwards { left - $block } else { width - left };
                    let (sums, rows) = (&mut sums[start..], &rows[start..]);
                    combine_block::<A, $block>(arithmetic, sums, afresh, now, rows, width);
                    left -= $block;
                }
            )*};
        }
        in_blocks_of!(10, 6, 4, 2);
        (afresh, scales, rows) = (false, later, &rows[now.len() * width..]);
    }
}

/// Does the first `BLOCK` columns.
#[inline(always)]
fn combine_block<A: Arithmetic, const BLOCK: usize>(
    arithmetic: A,
    sums: &mut [A::Digit],
    afresh: bool,
    scales: &[A::Digit],
    rows: &[A::Digit],
    width: usize,
) {
    let (sums, zero) = (&mut sums[..BLOCK], arithmetic.constant(0));
    let mut held: [A::Digit; BLOCK] =
        std::array::from_fn(|column| if afresh { zero } else { sums[column] });
    let (mut start, last) = (0, rows.len().checked_sub(BLOCK).expect("a row holds the block"));
    for &scale in scales {
        // One comparison here spares the compiler two below.
        assert!(start <= last);
        let row = &rows[start..][..BLOCK];
        for column in 0..BLOCK {
            held[column] = arithmetic.mul_add(held[column], scale, row[column]);
        }
        start = start.wrapping_add(width);
    }
    for column in 0..BLOCK {
        sums[column] = arithmetic.reduce(held[column]);
    }
}

/// `sums += a · b`, as polynomials.
///
/// ```text
/// for each i and j:
///     sums[i + j] += a[i] · b[j]
/// ```
#[inline(always)]
pub fn convolve<A: Arithmetic>(
    arithmetic: A,
    sums: &mut [A::Digit],
    a: &[A::Digit],
    b: &[A::Digit],
) {
    let mut done = 0;
    while done < a.len() {
        let (sums, a) = (&mut sums[done..], &a[done..]);
        done += match a.len().min(A::TAPS).min(arithmetic.room()) {
            5.. => convolve_block::<A, 5>(arithmetic, sums, a, b),
            3.. => convolve_block::<A, 3>(arithmetic, sums, a, b),
            2 => convolve_block::<A, 2>(arithmetic, sums, a, b),
            _ => convolve_block::<A, 1>(arithmetic, sums, a, b),
        };
    }
}

/// Does the first `TAPS` coefficients of `a`, and returns their number.
///
/// A window of sums slides along the product. Each coefficient of `b` adds to all of them and
/// finishes the lowest. The others move down, which is free: an instruction may write to any register.
#[inline(always)]
fn convolve_block<A: Arithmetic, const TAPS: usize>(
    arithmetic: A,
    sums: &mut [A::Digit],
    a: &[A::Digit],
    b: &[A::Digit],
) -> usize {
    let sums = cells(&mut sums[..b.len() + TAPS - 1]);
    let a = &a[..TAPS];
    let taps: [A::Digit; TAPS] = std::array::from_fn(|tap| a[tap]);
    let mut window: [A::Digit; TAPS] = std::array::from_fn(|tap| sums[tap].get());
    for ((leaving, entering), &digit) in sums.iter().zip(&sums[TAPS - 1..]).zip(b) {
        window[TAPS - 1] = entering.get();
        leaving.set(arithmetic.reduce(arithmetic.mul_add(window[0], taps[0], digit)));
        for tap in 1..TAPS {
            window[tap - 1] = arithmetic.mul_add(window[tap], taps[tap], digit);
        }
    }
    let rest = &sums[b.len()..][..TAPS - 1];
    for tap in 0..TAPS - 1 {
        rest[tap].set(arithmetic.reduce(window[tap]));
    }
    TAPS
}

/// `sums += scale · row`.
#[inline(always)]
pub fn add_scaled<A: Arithmetic>(
    arithmetic: A,
    sums: &mut [A::Digit],
    scale: A::Digit,
    row: &[A::Digit],
) {
    for (sum, &digit) in sums.iter_mut().zip(row) {
        *sum = arithmetic.reduce(arithmetic.mul_add(*sum, scale, digit));
    }
}

/// Adds each digit to the sum at `stride` times its place.
#[inline(always)]
pub fn add_spread<A: Arithmetic>(
    arithmetic: A,
    sums: &mut [A::Digit],
    stride: usize,
    digits: &[A::Digit],
) {
    let one = arithmetic.constant(1);
    for (place, &digit) in digits.iter().enumerate() {
        let sum = &mut sums[stride * place];
        *sum = arithmetic.reduce(arithmetic.mul_add(*sum, one, digit));
    }
}

/// Lets a loop read and write parts of one slice that may overlap.
#[inline(always)]
pub fn cells<T>(slice: &mut [T]) -> &[Cell<T>] {
    Cell::from_mut(slice).as_slice_of_cells()
}
