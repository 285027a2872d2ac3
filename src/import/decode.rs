//! From a file's bytes to its text.

use std::borrow::Cow;

use crate::core::Error;

/// The largest file, in bytes.
pub const FILE_LIMIT: usize = 50 << 20;

/// Where Windows-1252 differs from Latin-1: the bytes 0x80 to 0x9f.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= FILE_LIMIT {
        return Ok(());
    }
    Err(Error::new("This file is past the limit of 50 MB. Split it into smaller files."))
}

/// Reads UTF-8, UTF-16 in either byte order, or else Windows-1252. Afterwards lines end in `\n`,
/// and all other white space is tabs and plain spaces.
///
/// The standard library does all but one table of this; an encoding crate would add several times
/// its size to the page.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    check_size(bytes.len())?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        Cow::Owned(String::from_utf16_lossy(&units))
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8_lossy(bytes),
        _ => std::str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes).into(), Cow::Borrowed),
    };
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.starts_with("PK\u{3}\u{4}") || text.contains('\0') {
        return Err(Error::new(
            "This is not a text file. Save the spreadsheet as CSV, and use that.",
        ));
    }
    let mut plain = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        match c {
            '\u{feff}' => {}
            // Python's csv module on Windows ends its lines in \r\r\n.
            '\r' if text[at..].starts_with("\r\n") || text[at..].starts_with("\r\r\n") => {}
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            _ if c.is_whitespace() && c != '\t' => plain.push(' '),
            _ => plain.push(c),
        }
    }
    Ok(plain)
}

fn windows_1252(bytes: &[u8]) -> String {
    let special: Vec<char> = WINDOWS_1252.chars().collect();
    let letter = |&byte: &u8| {
        special.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into())
    };
    bytes.iter().map(letter).collect()
}
