//! Values as other people published them, to show beside ours. No result is ever taken from here.
//!
//! The tables are those of the paper that [`crate::text::paper`] names.

/// Table 1 from d = 2: OCA pairs, maximal ones, and of those the nonlinear and the affine.
const TABLE_1: [[u64; 4]; 5] =
    [[0, 0, 0, 0], [8, 8, 0, 8], [72, 8, 0, 8], [1704, 36, 12, 24], [533480, 1968, 1840, 128]];

/// Table 2 from d = 2, as printed, misprint included.
const TABLE_2_BINARY: &[u64] =
    &[0, 1, 1, 3, 17, 34, 191, 500, 1886, 5981, 30120, 68813, 429937, 1185306, 4447563];
const TABLE_2_TERNARY: &[u64] =
    &[0, 0, 3, 15, 216, 1001, 14168, 77890, 652603, 5108147, 55906579, 296956782];

/// OEIS A346142, from d = 3.
const A346142: &[u64] = &[1, 1, 3, 15, 42, 181, 572, 1872, 5899];

/// The one count that we dispute, as (q, d, our value).
const MISPRINT: (u32, usize, u64) = (3, 9, 77980);

pub const MISPRINT_NOTE: &str = "Table 2 prints 77890 for q = 3, d = 9, with two digits swapped. \
    This search and the paper's own algorithm, run on NTL, both give 77980.";

/// How one of our counts stands to the published one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agreement {
    Agrees,
    /// It differs as [`MISPRINT_NOTE`] explains.
    Misprint,
    Differs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Published {
    pub value: u64,
    pub source: &'static str,
    corrected: Option<u64>,
}

impl Agreement {
    pub fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Misprint => "misprint",
            Self::Differs => "differs",
        }
    }
}

impl Published {
    pub fn compare(self, ours: u64) -> Agreement {
        match self.corrected {
            _ if ours == self.value => Agreement::Agrees,
            Some(corrected) if ours == corrected => Agreement::Misprint,
            _ => Agreement::Differs,
        }
    }
}

/// The columns of Table 1, in the order of [`TABLE_1`].
pub fn census(q: u32, d: usize) -> [Option<Published>; 4] {
    let row = d.checked_sub(2).and_then(|row| TABLE_1.get(row)).filter(|_| q == 2);
    [0, 1, 2, 3].map(|at| Some(Published { value: row?[at], source: "Table 1", corrected: None }))
}

pub fn half_descending(q: u32, d: usize) -> Option<Published> {
    let column = [TABLE_2_BINARY, TABLE_2_TERNARY].get(q as usize - 2).copied()?;
    let corrected = ((q, d) == (MISPRINT.0, MISPRINT.1)).then_some(MISPRINT.2);
    Some(Published { value: *column.get(d.checked_sub(2)?)?, source: "Table 2", corrected })
}

pub fn half_ascending(q: u32, d: usize) -> Option<Published> {
    let value = *A346142.get(d.checked_sub(3)?).filter(|_| q == 2)?;
    Some(Published { value, source: "OEIS A346142", corrected: None })
}
