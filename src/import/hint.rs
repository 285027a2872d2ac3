//! Words in a comment, a title or an unknown column that may bear on how the rules are read.
//!
//! They never change the reading, and never refuse a line. Each kind earns one note.

use super::columns::field_order;
use super::record::Stated;
use crate::core::parse::PairText;

const MIRRORED: [&str; 6] = ["mirror", "reverse", "reflected", "flipped", "lsb", "little"];
/// What may stand before the order of a field, once spaces are left out.
const FIELD_MARKS: [&str; 8] = ["gf(", "f_", "f_{", "q=", "p=", "mod", "modulo", "characteristic"];

/// What was assumed for a pair that follows the remark, and how to change that.
pub fn notes(
    remark: &str,
    text: &PairText,
    stated: Stated,
) -> impl Iterator<Item = (&'static str, String)> {
    let words = remark.to_lowercase().replace(' ', "");
    let after = |mark| {
        words
            .split(mark)
            .skip(1)
            .filter_map(|rest| rest.split(|c: char| !c.is_ascii_digit() && c != '^').next())
    };
    let mut orders = FIELD_MARKS.into_iter().flat_map(after).filter_map(field_order);
    let field = orders.find(|&order| !text.q.is_multiple_of(order)).map(|order| {
        format!(
            "GF({order}). The rules were read over GF({}): to change that, set q (--q {order}).",
            text.q
        )
    });
    let is_open = stated.mirrored.is_none() && !text.mirrored;
    let found = [
        (is_open && MIRRORED.iter().any(|word| words.contains(word))).then_some(
            "mirrored codes. They were read as standard: to change that, use the mirrored switch (--mirrored).".into(),
        ),
        field,
        words.contains("hex").then_some("hexadecimal. Bare codes were read as decimal: to change that, write 0x before each.".into()),
    ];
    let note = |(kind, rest): (_, Option<String>)| {
        Some((kind, format!("A comment or a column may speak of {}", rest?)))
    };
    ["mirrored", "field", "hexadecimal"].into_iter().zip(found).filter_map(note)
}
