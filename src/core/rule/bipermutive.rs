//! Lists the tables of bipermutive rules. Those of diameter 2 are the Latin squares.

/// How many Latin squares there are of each order up to 5 (OEIS A002860). They only size searches.
/// Order 7 has too many to go through.
pub const LATIN_SQUARES: [u64; 6] = [1, 1, 2, 12, 576, 161_280];

/// Every way to extend `start` to a table of `size` entries, with no value twice where only the first
/// cell differs, or only the last. They come in the order of a dictionary.
pub fn bipermutive_tables(mut start: Vec<u8>, q: usize, size: usize) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    complete(&mut start, q, size, &mut all);
    all
}

fn complete(table: &mut Vec<u8>, q: usize, size: usize, all: &mut Vec<Vec<u8>>) {
    let at = table.len();
    if at == size {
        return all.push(table.clone());
    }
    let last_cell = size / q;
    for value in 0..q as u8 {
        let mut same_but_last = table.iter().skip(at % last_cell).step_by(last_cell);
        if !table[at - at % q..].contains(&value) && !same_but_last.any(|&other| other == value) {
            table.push(value);
            complete(table, q, size, all);
            table.pop();
        }
    }
}
