//! Typeset text brought back to plain characters, each remembering where it came from.

use std::ops::Range;

use super::{ParseError, Parsed};

pub const NESTING_LIMIT: usize = 64;

/// The most characters that a message quotes.
const QUOTE_LIMIT: usize = 24;

/// A normalised character, and its position among the characters that were typed.
pub type Letter = (char, usize);

/// Stands for a line break or a tab. It reads as a space, except to [`Text::has_break`].
const BREAK: char = '\n';

/// A run of letters.
#[derive(Clone, Copy)]
pub struct Text<'a>(&'a [Letter]);

/// Also refuses deep nesting, so that nothing later can recurse without bound.
pub fn normalise(source: &str) -> Parsed<Vec<Letter>> {
    let mut letters: Vec<Letter> = Vec::with_capacity(source.len());
    let mut open_script = None;
    let mut depth = 0usize;
    for (at, c) in source.chars().enumerate() {
        let script = script(c);
        if script.map(|(mark, _)| mark) != open_script {
            letters.extend(open_script.map(|_| ('}', at - 1)));
            open_script = script.map(|(mark, _)| mark);
            letters.extend(open_script.into_iter().flat_map(|mark| [(mark, at), ('{', at)]));
        }
        let Some(c) = script.map(|(_, plain)| plain).or_else(|| plain(c)) else { continue };
        depth = depth.saturating_add_signed(nesting(c));
        if depth > NESTING_LIMIT {
            let message = "Brackets nest past the limit of 64 deep. Remove some of them.";
            return Err(ParseError::at(at..at + 1, message));
        }
        letters.push((c, at));
    }
    let last = letters.last().map_or(0, |letter| letter.1);
    letters.extend(open_script.map(|_| ('}', last)));
    Ok(letters)
}

/// 1 for an opening bracket, −1 for a closing one.
pub fn nesting(c: char) -> isize {
    isize::from(matches!(c, '(' | '[' | '{')) - isize::from(matches!(c, ')' | ']' | '}'))
}

/// A raised or lowered character, as `^` or `_` and its plain form.
fn script(c: char) -> Option<(char, char)> {
    if c.is_ascii() {
        return None;
    }
    let find = |set: &str| set.chars().zip("0123456789+-i".chars()).find(|pair| pair.0 == c);
    let raised = find("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻").map(|pair| ('^', pair.1));
    raised.or_else(|| find("₀₁₂₃₄₅₆₇₈₉₊₋ᵢ").map(|pair| ('_', pair.1)))
}

fn plain(c: char) -> Option<char> {
    let code = u32::from(c);
    let offset = |first: u8, by: u32| char::from(first + by as u8);
    Some(match c {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2062}' | '\u{feff}' => return None,
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => BREAK,
        _ if c.is_whitespace() => ' ',
        '\u{2010}'..='\u{2015}' | '−' | '﹣' => '-',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' | '⊗' => '*',
        '⊕' | '⨁' | '⊻' => '+',
        '∧' => '&',
        '∨' => '|',
        '¬' => '~',
        'ˆ' => '^',
        '‘' | '’' | '`' => '\'',
        '“' | '”' => '"',
        '≔' | '≡' => '=',
        '𝛼' => 'α',
        'ℎ' => 'h',
        'ℤ' => 'Z',
        '！'..='～' => offset(b'!', code - 0xff01),
        // The bold, italic and other mathematical alphabets of PDFs and equation editors.
        '\u{1d400}'..='\u{1d6a3}' => match (code - 0x1d400) % 52 {
            letter @ 0..26 => offset(b'A', letter),
            letter => offset(b'a', letter - 26),
        },
        '\u{1d7ce}'..='\u{1d7ff}' => offset(b'0', (code - 0x1d7ce) % 10),
        _ => c,
    })
}

fn shown(letter: &Letter) -> char {
    if letter.0 == BREAK { ' ' } else { letter.0 }
}

impl<'a> Text<'a> {
    pub fn new(letters: &'a [Letter]) -> Self {
        Self(letters)
    }

    pub fn len(self) -> usize {
        self.0.len()
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn get(self, index: usize) -> Option<char> {
        self.0.get(index).map(shown)
    }

    pub fn last(self) -> Option<char> {
        self.0.last().map(shown)
    }

    pub fn without_last(self) -> Self {
        self.before(self.len().saturating_sub(1))
    }

    /// Whether any of its spaces was a line break or a tab.
    pub fn has_break(self) -> bool {
        self.0.iter().any(|letter| letter.0 == BREAK)
    }

    pub fn chars(self) -> impl DoubleEndedIterator<Item = char> + ExactSizeIterator + 'a {
        self.0.iter().map(shown)
    }

    pub fn string(self) -> String {
        self.chars().collect()
    }

    pub fn before(self, index: usize) -> Self {
        Self(&self.0[..index.min(self.len())])
    }

    pub fn after(self, index: usize) -> Self {
        Self(&self.0[index.min(self.len())..])
    }

    /// The typed characters that this run came from.
    pub fn span(self) -> Range<usize> {
        match (self.0.first(), self.0.last()) {
            (Some(first), Some(last)) => first.1..last.1 + 1,
            _ => 0..0,
        }
    }

    /// The leading letters that pass `test`, and the rest.
    pub fn split_while(self, test: impl Fn(char) -> bool) -> (Self, Self) {
        let count = self.chars().take_while(|&c| test(c)).count();
        (self.before(count), self.after(count))
    }

    pub fn trim(self) -> Self {
        self.trim_any(" ", " ")
    }

    pub fn trim_any(self, leading: &str, trailing: &str) -> Self {
        let rest = self.split_while(|c| leading.contains(c)).1;
        rest.before(rest.len() - rest.chars().rev().take_while(|&c| trailing.contains(c)).count())
    }

    /// The rest after `word`, which is in lower case and matches either case.
    pub fn strip(self, word: &str) -> Option<Self> {
        let mut letters = self.chars();
        let matches =
            word.chars().all(|c| letters.next().map(|l| l.to_ascii_lowercase()) == Some(c));
        matches.then(|| self.after(word.chars().count()))
    }

    /// Where `word` last occurs.
    pub fn find_last(self, word: &str) -> Option<usize> {
        (0..self.len()).rev().find(|&at| self.after(at).strip(word).is_some())
    }

    /// The pieces between the separators that stand outside all brackets.
    pub fn split_outside(self, separators: &str) -> Vec<Self> {
        let mut depth = 0;
        let outside = |letter: &Letter| {
            depth += nesting(letter.0);
            depth == 0 && separators.contains(shown(letter))
        };
        self.0.split(outside).map(Self).collect()
    }

    /// What stands inside, when one pair of brackets holds the whole run.
    pub fn inside(self) -> Option<Self> {
        let mut depth = 0;
        let closed_at = self.chars().position(|c| {
            depth += nesting(c);
            depth <= 0
        })?;
        let whole = closed_at > 0 && closed_at == self.len() - 1;
        whole.then(|| self.before(closed_at).after(1).trim())
    }

    /// The value of a run of digits; `u64::MAX` stands for anything larger.
    pub fn number(self) -> Option<u64> {
        let append =
            |sum: u64, c: char| Some(sum.saturating_mul(10).saturating_add(c.to_digit(10)?.into()));
        self.chars().try_fold(0, append).filter(|_| !self.is_empty())
    }

    /// The run, cut short if need be, for quoting in a message.
    pub fn quoted(self) -> String {
        let more = if self.len() > QUOTE_LIMIT { "…" } else { "" };
        let shown: String = self
            .before(QUOTE_LIMIT)
            .chars()
            .map(|c| if c.is_control() { '�' } else { c })
            .collect();
        format!("“{shown}{more}”")
    }
}
