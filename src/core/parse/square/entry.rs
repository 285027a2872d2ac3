//! One entry of a grid, and what kind of symbol it is.

use std::ops::Range;

/// The most characters that a message quotes.
const QUOTE_LIMIT: usize = 24;
/// A larger number is a year, a code or the like, and no symbol of any square.
const LARGEST_NUMBER: u32 = 999;

/// LaTeX's names for α to ω, in the order of their code points.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                     omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol<'a> {
    Number(u32),
    Letter(char),
    /// Arithmetic, which may be an element of a field: `a + 1`, `Z(5)^3` or `-1`.
    Element(&'a [char]),
    Word(&'a [char]),
}

#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub symbol: Symbol<'a>,
    pub text: &'a [char],
    /// Its place among the characters that were typed.
    pub start: usize,
    /// How many commas, tabs and the like stand before it. Two leave a cell empty.
    pub separators: usize,
}

impl<'a> Entry<'a> {
    pub fn new(text: &'a [char], start: usize, separators: usize) -> Self {
        Self { symbol: symbol(text), text, start, separators }
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn is_word(&self) -> bool {
        matches!(self.symbol, Symbol::Word(_))
    }

    /// An entry for each of its characters.
    pub fn characters(self) -> impl Iterator<Item = Self> {
        self.text.chunks(1).zip(self.start..).map(|(text, start)| Self::new(text, start, 0))
    }

    /// As it was typed, for a message.
    pub fn quoted(&self) -> String {
        let shown =
            self.text.iter().take(QUOTE_LIMIT).map(|&c| if c.is_control() { '�' } else { c });
        let more = if self.text.len() > QUOTE_LIMIT { "…" } else { "" };
        format!("“{}{more}”", shown.collect::<String>())
    }
}

/// The letter that LaTeX calls `name`.
pub fn greek(name: &str) -> Option<char> {
    char::from_u32('α' as u32 + GREEK.split(' ').position(|known| known == name)? as u32)
}

fn symbol(text: &[char]) -> Symbol<'_> {
    match *text {
        [digit @ '0'..='9'] => return Symbol::Number(digit as u32 - '0' as u32),
        // GAP displays zero as a dot.
        ['.'] => return Symbol::Number(0),
        [letter] if letter.is_alphabetic() => return Symbol::Letter(letter),
        _ => {}
    }
    let word: String = text.iter().collect();
    match (number(&word), word.strip_prefix('\\').and_then(greek)) {
        (Some(number @ ..=LARGEST_NUMBER), _) => Symbol::Number(number),
        (None, Some(letter)) => Symbol::Letter(letter),
        (None, None) if is_arithmetic(&word) => Symbol::Element(text),
        _ => Symbol::Word(text),
    }
}

/// A whole number, as programs print one: `3`, `3.`, `3.0e+00`, `3,0`, `3L`, `0x03` or `np.int64(3)`.
fn number(word: &str) -> Option<u32> {
    let scalar = word.strip_suffix(')').and_then(|call| call.split_once('('));
    let scalar = scalar.filter(|(name, _)| name.starts_with("np.") || name.starts_with("Int"));
    let word = scalar.map_or(word, |(_, value)| value).trim_end_matches('L');
    if let Some(digits) = word.strip_prefix("0x") {
        return u32::from_str_radix(digits, 16).ok();
    }
    if !word.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(word.parse().unwrap_or(u32::MAX));
    }
    // Without a point or a sign, `1e2` may be three symbols that run together.
    let value: f64 =
        Some(word.replace(',', ".")).filter(|w| w.contains(['.', '+']))?.parse().ok()?;
    (value.fract() == 0.0).then_some(value as u32)
}

fn is_arithmetic(word: &str) -> bool {
    let bare =
        ["Mod", "mod", "alpha", "omega"].iter().fold(word.to_string(), |w, n| w.replace(n, "^"));
    let has_name = bare.split(|c: char| !c.is_alphabetic()).any(|run| run.chars().count() > 1);
    // Sage calls the generator of GF(pᵏ) zk.
    let has_number = bare.strip_prefix('z').unwrap_or(&bare).starts_with(char::is_numeric);
    let has_sign = bare.contains(['^', '*', '+', '-', '−', '(', '.', '²', '³']);
    !has_name && bare.contains(char::is_alphanumeric) && (has_number || has_sign)
}
