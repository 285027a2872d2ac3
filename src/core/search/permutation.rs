//! The longest cycle of a permutation that is given as a table.

/// The table is overwritten. Marking states in it saves a second lookup on every step.
pub fn longest_cycle(next: &mut [u32]) -> u32 {
    const VISITED: u32 = u32::MAX;
    let (mut longest, mut unvisited, mut start) = (0, next.len() as u32, 0);
    while unvisited > longest {
        let (mut state, mut length) = (start, 0);
        while next[state] != VISITED {
            state = std::mem::replace(&mut next[state], VISITED) as usize;
            length += 1;
        }
        (longest, unvisited, start) = (longest.max(length), unvisited - length, start + 1);
    }
    longest
}
