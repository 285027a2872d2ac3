//! Words that hint at a field or a convention without stating it, and the pairs that they could change.

use super::columns::{NAME_LIMIT, boolean, convention, plain, prime, whole_number};
use super::record::Doubt;
use super::remark::is_latin;
use crate::core::parse::{Choice, PairText, Reading, Spelling};

/// This counts within a word too. The others must stand alone, as "hexagon" hints at nothing.
const MIRRORED: &str = "mirrored";
const MIRRORED_WORDS: [&str; 7] =
    ["reversed", "reverse", "reflected", "flipped", "lsb", "little endian", "least significant"];
const DESCENDING_WORDS: [&str; 4] = ["descending", "reversed", "reverse", "highest degree"];
const HEXADECIMAL_WORDS: [&str; 2] = ["hex", "hexadecimal"];

/// What may stand before the order of a field.
const FIELD_MARKS: [&str; 8] = ["GF(", "F_", "F_{", "q=", "q = ", "mod ", "modulo ", "modulus "];
/// Likewise before its characteristic.
const PRIME_MARKS: [&str; 3] = ["p=", "p = ", "characteristic "];
const PRIME_COLUMNS: [&str; 4] = ["p", "prime", "char", "characteristic"];

/// A longer cell is the user's own note, and no setting. In bytes.
const CELL_LIMIT: usize = 20;

/// The doubts that a title or a comment raises in a list over GF(`q`).
pub fn in_remark(remark: &str, q: u32) -> Vec<Doubt> {
    let mut doubts = in_words(remark);
    // The characteristic of GF(q), as a modulus, stands for that field.
    let orders: Vec<u32> = numbers_after(&FIELD_MARKS, remark)
        .map(|(mark, n)| if mark.starts_with("mod") && q.is_multiple_of(n) { q } else { n })
        .collect();
    let order = if orders.contains(&q) { Some(q) } else { orders.first().copied() };
    doubts.extend(order.map(Doubt::Field));
    doubts.extend(numbers_after(&PRIME_MARKS, remark).next().map(|(_, p)| Doubt::Prime(p)));
    doubts
}

/// The doubts that a value raises under a name that is no known column's.
pub fn in_cell(name: &str, value: &str) -> Vec<Doubt> {
    match convention(value) {
        Some(true) => return vec![Doubt::Mirrored(MIRRORED)],
        None if value.len() <= CELL_LIMIT => {}
        _ => return Vec::new(),
    }
    let name = if name.len() > NAME_LIMIT { "" } else { name };
    if PRIME_COLUMNS.contains(&plain(name).as_str()) {
        return prime(value).map(Doubt::Prime).into_iter().collect();
    }
    in_words(if boolean(value) == Some(true) { name } else { value })
}

/// Why the pair cannot be read, if the doubt could change it. `line` is where the doubt was raised.
pub fn refusal(line: Option<u32>, doubt: Doubt, text: &PairText) -> Option<String> {
    if !could_change(doubt, text) {
        return None;
    }
    let q = text.q;
    let (cause, mend) = match doubt {
        Doubt::Field(order) | Doubt::Prime(order) => {
            (format!("speaks of GF({order}), but q is {q}"), format!("set q to {order}"))
        }
        Doubt::Mirrored(word) => (
            format!("says “{word}”, which may mean mirrored codes"),
            "mark such pairs true in a column “mirrored”, or, if all are, put the line \
             “codes: mirrored” at the top"
                .into(),
        ),
        Doubt::Descending(word) => (
            format!("says “{word}”, which may mean the highest degree first"),
            "write “descending:” before each list".into(),
        ),
        Doubt::Hexadecimal(word) => (
            format!("says “{word}”, which may mean hexadecimal"),
            "write 0x before each code".into(),
        ),
    };
    let source = line.map_or("A column or comment here".into(), |line| format!("Line {line}"));
    Some(format!("{source} {cause}. If that is meant for the rules, {mend}. If not, remove it."))
}

fn could_change(doubt: Doubt, text: &PairText) -> bool {
    match doubt {
        Doubt::Field(order) => order != text.q,
        // A `p` may as well be a period, so it counts only if the rules make sense over GF(p).
        Doubt::Prime(p) => {
            !text.q.is_multiple_of(p) && text.rules.iter().all(|rule| is_latin(rule, p))
        }
        Doubt::Mirrored(_) => {
            !text.mirrored && text.pair() != (PairText { mirrored: true, ..text.clone() }).pair()
        }
        Doubt::Descending(_) => {
            text.read().is_ok_and(|(_, readings)| readings.iter().any(may_descend))
        }
        Doubt::Hexadecimal(_) => text.rules.iter().any(|rule| may_be_hexadecimal(rule, text.q)),
    }
}

fn in_words(text: &str) -> Vec<Doubt> {
    let words = spaced(text);
    let first = |known: &[&'static str]| {
        words.match_indices(' ').find_map(|(at, _)| {
            let is_next = |word: &&str| {
                words[at + 1..].strip_prefix(word).is_some_and(|rest| rest.starts_with(' '))
            };
            known.iter().copied().find(is_next)
        })
    };
    let mirrored = if words.contains(MIRRORED) { Some(MIRRORED) } else { first(&MIRRORED_WORDS) };
    [
        mirrored.map(Doubt::Mirrored),
        first(&DESCENDING_WORDS).map(Doubt::Descending),
        first(&HEXADECIMAL_WORDS).map(Doubt::Hexadecimal),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// The words in lower case, with spaces round each: `isMirrored_2` gives ` is mirrored `.
fn spaced(text: &str) -> String {
    let (mut words, mut last) = (String::from(" "), ' ');
    for letter in text.chars().chain([' ']) {
        let ends_word = !letter.is_alphabetic() || (letter.is_uppercase() && last.is_lowercase());
        if ends_word && last.is_alphabetic() {
            words.push(' ');
        }
        if letter.is_alphabetic() {
            words.push(letter.to_ascii_lowercase());
        }
        last = letter;
    }
    words
}

/// Each number that follows one of the marks, with its mark.
fn numbers_after<'a>(marks: &'a [&str], text: &'a str) -> impl Iterator<Item = (&'a str, u32)> {
    // A mark starts with a letter, and never within a word.
    let starts_word = |&(at, letter): &(usize, char)| {
        letter.is_ascii_alphabetic() && !text[..at].ends_with(char::is_alphanumeric)
    };
    let places = text.char_indices().filter(starts_word).flat_map(move |(at, _)| {
        marks.iter().filter(move |&&mark| text[at..].starts_with(mark)).map(move |&mark| (at, mark))
    });
    places.filter_map(|(at, mark)| {
        let rest = &text[at + mark.len()..];
        let end = rest.find(|c: char| !c.is_ascii_digit() && c != '^').unwrap_or(rest.len());
        Some((mark, whole_number(&rest[..end])?))
    })
}

fn may_descend(reading: &Reading) -> bool {
    let is_descending =
        |other| matches!(other, &Choice::Respell { spelling: Spelling::Descending, .. });
    reading.others.iter().any(is_descending)
}

fn may_be_hexadecimal(rule: &str, q: u32) -> bool {
    rule.len() > 1
        && rule.bytes().all(|byte| byte.is_ascii_digit())
        && is_latin(&format!("0x{rule}"), q)
}
