//! Where the entries, comments and markup of a grid start and end.

use super::entry::greek;

/// No index or argument that is part of an entry is longer, as in `Z(2^4)` or `\alpha^{12}`.
const ARGUMENT_LIMIT: usize = 16;
/// Nor any argument of a LaTeX command.
const MARKUP_LIMIT: usize = 1 << 10;

/// The length of the entry that opens `letters`, and at least 1.
pub fn entry_length(letters: &[char], has_decimal_commas: bool) -> usize {
    let is_inside = |c: char| !is_blank(c) && !"()[]{};/,&\\=:<#".contains(c);
    let mut end = 1;
    loop {
        end += run(&letters[end..], is_inside);
        let (word, rest) = letters.split_at(end);
        let argument = &rest[..rest.len().min(ARGUMENT_LIMIT)];
        let closed = |closer| argument.iter().position(|&c| c == closer).map(|at| &argument[1..at]);
        let is_single =
            |inside: &[char]| inside.iter().all(|&c| c.is_ascii_digit() || "^.".contains(c));
        let is_operand =
            |at: usize| rest.get(at).is_some_and(|&c| c.is_alphanumeric() || c == '\\');
        end += match rest {
            [',', ..] if has_decimal_commas => 1,
            ['(', ..] => closed(')')
                .filter(|inside| is_single(inside) || word.ends_with(&['M', 'o', 'd']))
                .map_or(0, |inside| inside.len() + 2),
            ['{', ..] if matches!(word, [.., '^' | '_']) => braced(argument),
            ['\\', ..] if greek(&command(rest)).is_some() => 1,
            _ if starts(rest, " + ") && is_operand(3) => 4,
            _ if starts(rest, " mod ") && is_operand(5) => 6,
            _ => 0,
        };
        if end == word.len() {
            return end;
        }
    }
}

/// The length of a spreadsheet's cell of several words, as in `"Row 1"`, or else 0.
pub fn quoted_phrase(letters: &[char]) -> usize {
    let word = run(&letters[1..], |c| c.is_ascii_alphabetic());
    if !(3..=ARGUMENT_LIMIT).contains(&word) || letters.get(1 + word) != Some(&' ') {
        return 0;
    }
    let inside = run(&letters[1..], |c| c != '"' && !is_line_end(c));
    // Rows that run together, as in "abc bca cab", are no phrase.
    let is_runs = letters[1..=inside].split(|c| *c == ' ').all(|part| part.len() == word);
    if letters.get(1 + inside) == Some(&'"') && !is_runs { inside + 2 } else { 0 }
}

/// PARI/GP numbers its results, as in `%1 =`.
pub fn opens_comment(letters: &[char]) -> bool {
    match letters {
        ['%', next, ..] => !next.is_ascii_digit(),
        _ => matches!(letters, ['#', ..] | ['/', '/', ..]),
    }
}

/// The name after the backslash that opens `letters`.
pub fn command(letters: &[char]) -> String {
    letters[1..].iter().take_while(|c| c.is_ascii_alphabetic()).collect()
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}')
}

/// Spaces, quotes, the lines of a table, and the characters that have no width.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || (!c.is_alphanumeric() && "|$\"'‘’“”`\u{feff}".contains(c))
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2500}'..='\u{257f}' | '\u{239b}'..='\u{23a6}')
}

/// How many of the first letters pass `test`.
pub fn run(letters: &[char], test: impl Fn(char) -> bool) -> usize {
    letters.iter().take_while(|&&c| test(c)).count()
}

/// The length of the group in braces that opens the letters and ends on their line, or else 0.
pub fn braced(letters: &[char]) -> usize {
    let mut depth = 0;
    for (at, &c) in letters.iter().take(MARKUP_LIMIT).take_while(|&&c| !is_line_end(c)).enumerate()
    {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth <= 0 {
            return if at == 0 { 0 } else { at + 1 };
        }
    }
    0
}

/// Whether the letters open with `word`, which is in lower case and matches either case.
pub fn starts(letters: &[char], word: &str) -> bool {
    let mut letters = letters.iter().map(char::to_ascii_lowercase);
    word.chars().all(|c| letters.next() == Some(c))
}
