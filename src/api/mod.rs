//! The library's public types. Rows and columns count from 1, as on the board.

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzz;

use std::convert::Infallible;

use crate::core::Error;
use crate::core::dynamics::{self, Cell, Report};
use crate::core::parse::PairText;

/// Two local rules of one field and diameter, or two Latin squares of one order.
///
/// ```
/// let pair = square_game::Pair::parse("150", "x1 + x3", 2)?;
/// assert_eq!(pair.jump(1, 2)?, (4, 2));
/// assert_eq!(pair.cycles(), Some(vec![(1, 1), (1, 15)]));
/// assert!(pair.report_json().contains(r#""maximal":true"#));
/// # Ok::<(), square_game::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair(dynamics::Pair);

/// A pair's labels as random bytes, through the traits of [`rand_core`].
///
/// **It is not a secure generator**: each output is the whole of the next state.
///
/// ```
/// use square_game::rand_core::{Rng, SeedableRng};
/// use square_game::{Keystream, Pair};
///
/// let mut stream = Pair::parse("150", "90", 2)?.keystream(1, 2)?;
/// assert_eq!(stream.next_u32() & 0xffff, 0x3f97);
///
/// let mut seeded = Keystream::from_seed([0; 16]);
/// assert_ne!(seeded.next_u64(), 0);
/// # Ok::<(), square_game::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Keystream(dynamics::Keystream);

impl Pair {
    /// Reads two rules over GF(q), in any spelling that `oca` accepts. Two Latin squares set q
    /// themselves.
    ///
    /// ```
    /// let pair = square_game::Pair::parse("1 2 3; 2 3 1; 3 1 2", "A B C; C A B; B C A", 2)?;
    /// assert_eq!(pair.jump(2, 1)?, (2, 3));
    /// # Ok::<(), square_game::Error>(())
    /// ```
    pub fn parse(f: &str, g: &str, q: u32) -> Result<Self, Error> {
        PairText::new(q, f, g).pair().map(Self).map_err(|error| Error::new(error.summary()))
    }

    /// The label of a cell: the row and column to jump to.
    pub fn jump(&self, row: u128, column: u128) -> Result<(u128, u128), Error> {
        Ok(self.0.jump(self.cell(row, column)?).numbers())
    }

    /// (count, length) by rising length, or `None` when the pair is not orthogonal.
    pub fn cycles(&self) -> Option<Vec<(u128, u128)>> {
        let report = Report::of(&self.0);
        Some(report.cycles()?.terms().iter().map(|&(length, count)| (count, length)).collect())
    }

    /// The document that `oca inspect --json` prints.
    pub fn report_json(&self) -> String {
        crate::export::report::json(&Report::of(&self.0))
    }

    /// The bytes that `oca stream` writes from this start.
    pub fn keystream(&self, row: u128, column: u128) -> Result<Keystream, Error> {
        Ok(Keystream(dynamics::Keystream::new(&self.0, self.cell(row, column)?)))
    }

    fn cell(&self, row: u128, column: u128) -> Result<Cell, Error> {
        self.0.check_cell(format!("{row},{column}").parse()?)
    }
}

impl rand_core::TryRng for Keystream {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        rand_core::utils::next_word_via_fill(self)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        rand_core::utils::next_word_via_fill(self)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.fill(bytes);
        Ok(())
    }
}

/// Runs a fixed maximal pair of diameter 65, whose period is 2¹²⁸ − 1. The seed is the starting
/// state, little-endian; the fixed point 0 is replaced by 1.
impl rand_core::SeedableRng for Keystream {
    type Seed = [u8; 16];

    fn from_seed(seed: [u8; 16]) -> Self {
        let pair = crate::text::gallery::WIDEST.text().pair().expect("the gallery is tested");
        Self(dynamics::Keystream::new(&pair, pair.cell_at(u128::from_le_bytes(seed).max(1))))
    }
}
