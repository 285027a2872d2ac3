//! The labels along a path, packed into bytes.

use super::{Cell, Jumper, Pair};
use crate::core::rule::Kind;

/// An endless stream of bytes. It is not a secure generator: each output is the next state.
///
/// Every jump gives the new state's number, least significant bit first; the start itself is
/// left out. When N² is not a power of two, only the bits below the highest one in which the
/// number differs from N² are kept, and over all states those are unbiased.
#[derive(Clone, Debug)]
pub struct Keystream {
    method: Method,
    state: u128,
    last_state: u128,
    unread: u128,
    unread_bits: u32,
}

/// How the next state is found.
#[derive(Clone, Debug)]
enum Method {
    Board(Jumper),
    /// In characteristic 2 an affine jump is the XOR of one entry for each byte of the state.
    Bytes {
        constant: u128,
        tables: Vec<[u128; 256]>,
    },
    Plain(Pair),
}

impl Keystream {
    pub fn new(pair: &Pair, start: Cell) -> Self {
        let method = match Jumper::new(pair) {
            Some(jumper) => Method::Board(jumper),
            None if pair.q().is_power_of_two() && pair.kind() != Kind::Nonlinear => {
                Method::bytes(pair)
            }
            None => Method::Plain(pair.clone()),
        };
        Self {
            method,
            state: pair.index(start),
            last_state: pair.last_state(),
            unread: 0,
            unread_bits: 0,
        }
    }

    pub fn fill(&mut self, bytes: &mut [u8]) {
        bytes.iter_mut().for_each(|byte| *byte = self.byte());
    }

    fn byte(&mut self) -> u8 {
        let (mut byte, mut filled) = (0, 0);
        while filled < 8 {
            if self.unread_bits == 0 {
                self.refill();
            }
            let taken = self.unread_bits.min(8 - filled);
            byte |= (self.unread as u32 & ((1 << taken) - 1)) << filled;
            self.unread >>= taken;
            self.unread_bits -= taken;
            filled += taken;
        }
        byte as u8
    }

    fn refill(&mut self) {
        let next = self.method.apply(self.state);
        let bits = self.last_state.checked_add(1).map_or(128, |states| (states ^ next).ilog2());
        // The one state that gives no bits could be a fixed point; the stream must still flow.
        self.unread_bits = if next == self.state { bits.max(1) } else { bits };
        (self.state, self.unread) = (next, next);
    }
}

impl Method {
    fn bytes(pair: &Pair) -> Self {
        let image = |state| pair.index(pair.jump(pair.cell_at(state & pair.last_state())));
        let constant = image(0);
        let table = |byte: u32| {
            let mut table = [0; 256];
            for bit in 0..8 {
                let column = image(1 << (8 * byte + bit)) ^ constant;
                (0..1 << bit).for_each(|low| table[1 << bit | low] = table[low] ^ column);
            }
            table
        };
        Self::Bytes { constant, tables: (0..=pair.last_state().ilog2() / 8).map(table).collect() }
    }

    fn apply(&self, state: u128) -> u128 {
        match self {
            Self::Board(jumper) => jumper.jump(state as u32).into(),
            Self::Bytes { constant, tables } => {
                let parts = tables.iter().zip(state.to_le_bytes());
                parts.fold(*constant, |sum, (table, byte)| sum ^ table[usize::from(byte)])
            }
            Self::Plain(pair) => pair.index(pair.jump(pair.cell_at(state))),
        }
    }
}
