//! The table of a binary pair's jump, as an S-box. A cell's number is (row − 1) + N·(column − 1).

use crate::core::Error;
use crate::core::dynamics::{Jumper, Pair, Sbox};

const FORMAT: u32 = 1;
const ENTRIES_PER_LINE: usize = 16;

#[derive(serde::Serialize)]
struct Document {
    format: u32,
    bits: usize,
    table: Vec<u32>,
    /// `None` past the largest diameter that has them.
    figures: Option<Sbox>,
}

/// Numbers and commas only, so that it can go between the brackets of Python, Sage or C.
pub fn text(pair: &Pair) -> Result<String, Error> {
    let line = |entries: &[u32]| entries.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    Ok(table(pair)?.chunks(ENTRIES_PER_LINE).map(line).collect::<Vec<_>>().join(",\n") + "\n")
}

pub fn json(pair: &Pair) -> Result<String, Error> {
    let document = Document {
        format: FORMAT,
        bits: 2 * pair.block(),
        table: table(pair)?,
        figures: Sbox::of(pair),
    };
    Ok(serde_json::to_string(&document).expect("the document has only numbers") + "\n")
}

fn table(pair: &Pair) -> Result<Vec<u32>, Error> {
    if pair.q() != 2 {
        return Err(Error::new(format!(
            "An S-box maps bits to bits, and this pair is over {}. Use a pair over GF(2), or export \
             the squares as an array.",
            pair.alphabet()
        )));
    }
    let jumper = Jumper::new(pair).ok_or_else(|| {
        Error::new("This table is past the limit of 2^24 entries. Use a diameter up to 13.")
    })?;
    Ok((0..jumper.states() as u32).map(|state| jumper.jump(state)).collect())
}
