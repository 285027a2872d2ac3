//! The first condition for orthogonality: b = f + g, slid over the 2k central cells of a state,
//! takes each value of its k + 1 outputs equally often. Here k = d − 2.

/// A function of at most 6 cells: bit w is its value at w, the first cell least significant.
pub type Table = u64;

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

/// A quick necessary test for k ≤ 5: b, and the sums of up to three neighbouring outputs, are 1
/// half of the time.
#[inline]
pub fn may_be_balanced(b: Table, k: usize) -> bool {
    let size = 1 << k;
    if b.count_ones() * 2 != size {
        return false;
    }
    let (first, second) = (b | b << size, doubled(b));
    if (first ^ second).count_ones() != size {
        return false;
    }
    // The third output, in two halves by the last cell.
    let third = [doubled(second & ((1 << size) - 1)), doubled(second >> size)];
    let ones = |others: u64| (others ^ third[0]).count_ones() + (others ^ third[1]).count_ones();
    k < 2 || ones(first) == 2 * size && ones(first ^ second) == 2 * size
}

/// The function with its cells read in the opposite order.
pub fn mirrored(mut table: Table, k: usize) -> Table {
    for (cell, here) in CELLS.iter().enumerate().take(k / 2) {
        // Swap the entries in which `cell` is 1 and its opposite 0 with those the other way round.
        let opposite = k - 1 - cell;
        let distance = (1 << opposite) - (1 << cell);
        let swapped = (table ^ table >> distance) & here & !CELLS[opposite];
        table ^= swapped | swapped << distance;
    }
    table
}

/// The function of the complemented cells.
pub fn of_complement(table: Table, k: usize) -> Table {
    table.reverse_bits() >> (64 - (1 << k))
}

/// The constant function 1.
pub fn all_ones(k: usize) -> Table {
    u64::MAX >> (64 - (1 << k))
}

/// The table of each single cell.
const CELLS: [Table; 6] = [
    0xaaaa_aaaa_aaaa_aaaa,
    0xcccc_cccc_cccc_cccc,
    0xf0f0_f0f0_f0f0_f0f0,
    0xff00_ff00_ff00_ff00,
    0xffff_0000_ffff_0000,
    0xffff_ffff_0000_0000,
];

/// Repeats each of 32 bits: the same function, with an ignored cell put in front.
#[inline(always)]
fn doubled(mut table: Table) -> Table {
    table = (table | table << 16) & !CELLS[4];
    table = (table | table << 8) & !CELLS[3];
    table = (table | table << 4) & !CELLS[2];
    table = (table | table << 2) & !CELLS[1];
    table = (table | table << 1) & !CELLS[0];
    table * 3
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn the_quick_test_loses_no_balanced_function() {
        for (k, expected) in [(0, 0), (1, 2), (2, 6), (3, 30), (4, 582)] {
            let balanced: Vec<_> = (0..=all_ones(k)).filter(|&b| outputs(b, k).is_some()).collect();
            assert_eq!(balanced.len(), expected);
            assert!(balanced.iter().all(|&b| may_be_balanced(b, k)), "k = {k}");
        }
    }

    #[test]
    fn mirroring_reverses_the_cells() {
        for k in 1..=6 {
            for window in 0..1_u32 << k {
                assert_eq!(mirrored(1 << window, k), 1 << (window.reverse_bits() >> (32 - k)));
            }
        }
    }
}
