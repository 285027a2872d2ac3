//! The first condition for orthogonality: b = f + g, slid over the 2k central cells of a state,
//! takes each value of its k + 1 outputs equally often. Here k = d − 2.

use super::table::{CELLS, Slice, Table};

/// The outputs of b on each word of 2k cells, if b is balanced.
pub fn outputs(b: Table, k: usize) -> Option<Vec<u8>> {
    // Balance on k + 1 outputs implies it on fewer, so most functions fail after a short level.
    let mut outputs = vec![0_u8; 1 << (2 * k)];
    let share = (1_u8 << k) / 2;
    for level in 0..=k {
        let mut counts = [0_u8; 128];
        // Downwards, because each word reads the entry of a smaller one from the level before.
        for word in (0..1 << (k + level)).rev() {
            let output = outputs[word >> 1] << 1 | (b >> (word & ((1 << k) - 1)) & 1) as u8;
            outputs[word] = output;
            let count = &mut counts[usize::from(output % 128)];
            if *count == share {
                return None;
            }
            *count += 1;
        }
    }
    Some(outputs)
}

/// The functions of a slice that may be balanced.
pub fn candidates(slice: Slice) -> impl Iterator<Item = Table> {
    slice.tables().filter(move |&b| may_be_balanced(b, slice.k))
}

/// A quick necessary test for k ≤ 5: b, and the sums of up to three neighbouring outputs, are 1
/// half of the time.
#[inline]
fn may_be_balanced(b: Table, k: usize) -> bool {
    let size = 1 << k;
    if b.count_ones() * 2 != size {
        return false;
    }
    // The first two outputs, as functions of k + 1 cells. Repeating a table ignores a last cell.
    let (first, second) = (b | b << size, doubled(b));
    if (first ^ second).count_ones() != size {
        return false;
    }
    // The third output, in two halves by the last cell.
    let third = [doubled(second & ((1 << size) - 1)), doubled(second >> size)];
    let ones = |others: u64| (others ^ third[0]).count_ones() + (others ^ third[1]).count_ones();
    k < 2 || ones(first) == 2 * size && ones(first ^ second) == 2 * size
}

/// Repeats each of 32 bits: the same function, with an ignored cell put in front.
#[inline(always)]
fn doubled(mut table: Table) -> Table {
    // Each step halves the runs of bits and moves them apart, until bit i is at 2i.
    table = (table | table << 16) & !CELLS[4];
    table = (table | table << 8) & !CELLS[3];
    table = (table | table << 4) & !CELLS[2];
    table = (table | table << 2) & !CELLS[1];
    table = (table | table << 1) & !CELLS[0];
    // Times 0b11 copies each bit into the gap above it.
    table * 3
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::super::table::all_ones;
    use super::*;

    #[test]
    fn the_quick_test_loses_no_balanced_function() {
        for (k, expected) in [(0, 0), (1, 2), (2, 6), (3, 30), (4, 582)] {
            let balanced: Vec<_> = (0..=all_ones(k)).filter(|&b| outputs(b, k).is_some()).collect();
            assert_eq!(balanced.len(), expected);
            assert!(balanced.iter().all(|&b| may_be_balanced(b, k)), "k = {k}");
        }
    }
}
