//! Functions of a few binary cells, as truth tables in one word.

/// A function of at most 6 cells: bit w is its value at w, the first cell least significant.
pub type Table = u64;

/// The table of each single cell.
pub const CELLS: [Table; 6] = [
    0xaaaa_aaaa_aaaa_aaaa,
    0xcccc_cccc_cccc_cccc,
    0xf0f0_f0f0_f0f0_f0f0,
    0xff00_ff00_ff00_ff00,
    0xffff_0000_ffff_0000,
    0xffff_ffff_0000_0000,
];

/// The tables of k ≤ 5 cells that have one upper half.
#[derive(Clone, Copy, Debug)]
pub struct Slice {
    pub k: usize,
    pub upper: Table,
}

impl Slice {
    /// How many slices there are, and how many tables each holds.
    pub fn count(k: usize) -> u64 {
        1 << ((1 << k) / 2)
    }

    /// The slice at a place from 0 to [`Self::count`], in an order that spreads slow ones evenly.
    pub fn scattered(k: usize, place: u64) -> Self {
        // An odd multiplier permutes the residues of a power of 2.
        Self { k, upper: place * 40503 % Self::count(k) }
    }

    pub fn first(self) -> Table {
        self.upper * Self::count(self.k)
    }

    pub fn tables(self) -> std::ops::Range<Table> {
        self.first()..self.first() + Self::count(self.k)
    }
}

/// The constant function 1.
pub fn all_ones(k: usize) -> Table {
    u64::MAX >> (64 - (1 << k))
}

/// The function that is one of its k cells.
pub fn single_cell(cell: usize, k: usize) -> Table {
    CELLS[cell] & all_ones(k)
}

/// Whether this is one of the cells, or the complement of one.
pub fn is_single_cell(table: Table, k: usize) -> bool {
    (0..k).any(|cell| [table, table ^ all_ones(k)].contains(&single_cell(cell, k)))
}

/// The function with its cells read in the opposite order.
pub fn mirrored(mut table: Table, k: usize) -> Table {
    for (cell, here) in CELLS.iter().enumerate().take(k / 2) {
        // Swap the entries in which `cell` is 1 and its opposite 0 with those the other way round.
        // Adding the difference of two bits to both exchanges them.
        let opposite = k - 1 - cell;
        let distance = (1 << opposite) - (1 << cell);
        let swapped = (table ^ table >> distance) & here & !CELLS[opposite];
        table ^= swapped | swapped << distance;
    }
    table
}

/// The function of the complemented cells. Complementing every index reverses the table.
pub fn of_complement(table: Table, k: usize) -> Table {
    table.reverse_bits() >> (64 - (1 << k))
}

/// The places of a word's 1 bits, rising.
pub fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize)?;
        // Subtracting 1 clears the lowest 1 and sets only bits below it.
        word &= word - 1;
        Some(place)
    })
}

/// Every subset of a word's 1 bits, from the whole down to none.
pub fn subsets(word: u64) -> impl Iterator<Item = u64> {
    // Subtracting 1 borrows across the gaps in `word`, and masking clears them again.
    std::iter::successors(Some(word), move |subset| Some(subset.checked_sub(1)? & word))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn mirroring_reverses_the_cells() {
        for k in 1..=6 {
            for window in 0..1_u32 << k {
                assert_eq!(mirrored(1 << window, k), 1 << (window.reverse_bits() >> (32 - k)));
            }
        }
    }
}
