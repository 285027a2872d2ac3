//! A seed, which may be a number or a word.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

use super::value::{Accepts, Value};

/// The constants of 64-bit FNV-1a. Links and stored rounds depend on them for good.
const FNV_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01b3;

pub fn fnv(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(FNV_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME))
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seed(String);

impl Seed {
    /// A whole number below 2⁶⁴ is itself, and any other text is the hash of its UTF-8 bytes.
    pub fn number(&self) -> u64 {
        self.0.parse().unwrap_or_else(|_| fnv(self.0.bytes()))
    }
}

impl From<u64> for Seed {
    fn from(number: u64) -> Self {
        Self(number.to_string())
    }
}

impl FromStr for Seed {
    type Err = Infallible;

    /// A plus is a space, as it may be in a link, so that a seed means the same everywhere.
    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self(text.replace('+', " ").trim().into()))
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl Value for Seed {
    fn accepts() -> Accepts {
        Accepts::Text("a number or a word")
    }

    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn print(&self) -> String {
        self.0.clone()
    }
}
