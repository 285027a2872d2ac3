//! Decides which single-cell pairs are maximal, by walking one pair in each lane of a register.
//!
//! ```text
//! for each table a:
//!     state = home
//!     repeat N² − 2 times:
//!         state = jump(a, state)
//!         if state = home, the pair is not maximal
//! ```
//!
//! A pair is maximal exactly when a state that is not fixed is still away from home after N² − 2
//! jumps, so no visited set is needed. The walks go in rounds. After each, the lanes that came home
//! or lasted all the way are given new pairs.

use super::table::{CELLS, Table, set_bits};
use crate::core::search::lanes::{Backend, Lanes, Mask, WithLanes};

/// The most central cells, which is d = 7, and the entries of a function of that many.
const MAX_CENTRAL: usize = 5;
const ENTRIES: usize = 1 << MAX_CENTRAL;
/// A lane that is home idles for the rest of its round. At d = 7 that wastes 1% of the jumps.
const MAX_ROUND: usize = 64;

/// Given k, which of those central cells b is, and some tables a, returns the tables whose pair is
/// maximal. Their order depends on the back end.
pub type SlicedWalk = fn(usize, usize, &[Table]) -> Vec<Table>;

pub fn sliced_walk(backend: Backend) -> SlicedWalk {
    struct Builder;

    impl WithLanes for Builder {
        type Output = SlicedWalk;

        fn build<V: Lanes>(self) -> SlicedWalk {
            maximal::<V>
        }
    }

    backend.build(Builder)
}

/// The pair in one lane.
#[derive(Clone, Copy, Default)]
struct Walk {
    table: Table,
    /// The round after which it is known to be maximal.
    last_round: usize,
}

/// The walks in progress, with one bit of every mask for each lane.
#[repr(align(64))]
struct Walks {
    /// The coefficient of each monomial in the algebraic normal form of a.
    coefficients: [Mask; ENTRIES],
    /// The cells of the state.
    cells: [Mask; 2 * MAX_CENTRAL + 2],
}

fn maximal<V: Lanes>(k: usize, cell: usize, tables: &[Table]) -> Vec<Table> {
    let jumps: usize = (1 << (2 * k + 2)) - 2;
    // A divisor, so that the last of a lane's rounds ends on exactly its last jump.
    let round_length = (1..=MAX_ROUND).rfind(|&length| jumps.is_multiple_of(length)).unwrap_or(1);
    let rounds = jumps / round_length;
    let mut walks = Walks { coefficients: Default::default(), cells: Default::default() };
    let mut lanes = [[Walk::default(); 64]; 8];
    // The lanes that were filled for each of the last `rounds` rounds.
    let mut filled = vec![Mask::default(); rounds];
    let (mut waiting, mut found, mut busy) = (tables.iter(), Vec::new(), Mask::default());
    for round in 0.. {
        let mut fresh = Mask::default();
        for word in 0..V::WORDS {
            for (lane, &table) in set_bits(!busy[word]).zip(&mut waiting) {
                let walk = &mut lanes[word][lane];
                // The normal form is linear in the table, so only the change is written.
                for monomial in set_bits(normal_form(table ^ walk.table, k)) {
                    walks.coefficients[monomial][word] ^= 1 << lane;
                }
                *walk = Walk { table, last_round: round + rounds - 1 };
                fresh[word] |= 1 << lane;
            }
            busy[word] |= fresh[word];
        }
        if busy == Mask::default() {
            break;
        }
        filled[round % rounds] = fresh;
        let away = V::enter(
            #[inline(always)]
            || walks.round::<V>(k + 1, cell + 1, &fresh, round_length),
        );
        for word in 0..V::WORDS {
            busy[word] &= away[word];
            for lane in set_bits(busy[word] & filled[(round + 1) % rounds][word]) {
                if lanes[word][lane].last_round == round {
                    found.push(lanes[word][lane].table);
                    busy[word] ^= 1 << lane;
                }
            }
        }
    }
    found
}

impl Walks {
    /// Sends the `fresh` lanes home, makes the jumps, and gives the lanes that none of them took
    /// home. b is the cell at `offset` in the rules' window.
    ///
    /// ```text
    /// one jump, for each i below n:
    ///     next[i]     = state[i] + a(state[i + 1 .. i + n]) + state[i + n]
    ///     next[i + n] = next[i] + state[i + offset]
    /// ```
    ///
    /// Home is state 1: only the first cell is set. No pair fixes it, since b's outputs there are
    /// all 0, so that its target's row and column are equal.
    #[inline(always)]
    fn round<V: Lanes>(&mut self, n: usize, offset: usize, fresh: &Mask, jumps: usize) -> Mask {
        let [zero, all] = [V::from_mask(&[0; 8]), V::from_mask(&[u64::MAX; 8])];
        let (fresh, mut away) = (V::from_mask(fresh), all);
        let mut coefficients = [zero; ENTRIES];
        for (register, mask) in coefficients.iter_mut().zip(&self.coefficients) {
            *register = V::from_mask(mask);
        }
        let mut buffers = [[zero; 2 * MAX_CENTRAL + 2]; 2];
        let [mut state, mut next] = buffers.each_mut();
        for (register, mask) in state.iter_mut().zip(&self.cells) {
            *register = V::from_mask(mask).and(fresh.xor(all));
        }
        state[0] = state[0].or(fresh);
        // This also lets the compiler drop the bounds checks below.
        assert!(offset < n && n <= MAX_CENTRAL + 1);
        for _ in 0..jumps {
            let (mut differs, mut home) = (zero, all);
            for at in 0..n {
                // With fewer central cells, the monomials of the extra ones have coefficient 0.
                let central = &state[at + 1..][..MAX_CENTRAL];
                let f = state[at].xor(state[at + n]).xor(of_five(&coefficients, central));
                let g = f.xor(state[at + offset]);
                (next[at], next[at + n]) = (f, g);
                differs = differs.or(f.xor(home)).or(g);
                home = zero;
            }
            away = away.and(differs);
            std::mem::swap(&mut state, &mut next);
        }
        for (mask, register) in self.cells.iter_mut().zip(state) {
            *mask = register.to_mask();
        }
        away.to_mask()
    }
}

/// Defines the value of a normal form in one more cell, by Horner's rule: the monomials without
/// the last cell, plus that cell times the others. Depth first, it needs only a few registers.
macro_rules! horner {
    ($name:ident, $smaller:ident, $last:literal) => {
        #[inline(always)]
        fn $name<V: Lanes>(coefficients: &[V], cells: &[V]) -> V {
            let (without, with) = coefficients.split_at(1 << $last);
            $smaller(with, cells).and(cells[$last]).xor($smaller(without, cells))
        }
    };
}

#[inline(always)]
fn of_none<V: Lanes>(coefficients: &[V], _: &[V]) -> V {
    coefficients[0]
}

horner!(of_one, of_none, 0);
horner!(of_two, of_one, 1);
horner!(of_three, of_two, 2);
horner!(of_four, of_three, 3);
horner!(of_five, of_four, 4);

/// The Möbius transform: bit m is the coefficient of the product of the cells in m.
fn normal_form(mut table: Table, k: usize) -> Table {
    for (cell, &with_cell) in CELLS[..k].iter().enumerate() {
        // Adds each entry without the cell to its twin with it, 2^cell places up.
        table ^= table << (1 << cell) & with_cell;
    }
    table
}
