//! Titles and comments: telling them from pairs, and reading the settings among them.

use std::ops::RangeInclusive;

use super::columns::{self, Column, convention, whole_number};
use super::fields::{self, is_spreadsheet_error};
use super::record::{Skip, Stated};
use crate::core::parse::PairText;

/// No title is longer, in bytes.
const TITLE_LIMIT: usize = 1000;
/// No line that only states a setting is longer.
const SETTING_LIMIT: usize = 60;
/// A number in this range after another is taken for part of a date.
const YEARS: RangeInclusive<u64> = 1900..=2100;

const LAYOUT_STARTS: [&str; 8] = [
    "sep=",
    "```",
    "\\hline",
    "\\toprule",
    "\\midrule",
    "\\bottomrule",
    "\\begin{tab",
    "\\end{tab",
];

/// The line without the quotes and empty cells that a spreadsheet puts round it.
pub fn content(line: &str) -> &str {
    line.trim_matches([' ', '\t', ',', ';', '"'])
}

/// Whether the line is blank or only frames a table.
pub fn layout(line: &str) -> Option<Skip> {
    let content = content(line);
    if content.is_empty() {
        return Some(Skip::Blank);
    }
    let is_ruled = content.chars().all(|c| "-=_*+|: \t".contains(c));
    // pandas closes a long table with "[70 rows x 2 columns]".
    let is_footer = content.starts_with('[') && content.ends_with(" columns]");
    let is_markup =
        LAYOUT_STARTS.iter().any(|start| content.starts_with(start)) && !content.contains('&');
    (is_ruled || is_footer || is_markup).then_some(Skip::Layout)
}

pub fn is_comment(line: &str) -> bool {
    let content = content(line);
    let is_numbered = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    match content.strip_prefix('#') {
        // `#150, #90` is a pair, and `#/explore?…` a link.
        Some(rest) if is_numbered(rest) => !rest.split('#').skip(1).any(is_numbered),
        Some(rest) => !rest.starts_with('/') && !is_spreadsheet_error(content),
        None => content.starts_with('%') || content.starts_with("//"),
    }
}

/// Words with nothing like a rule among them.
pub fn is_title(line: &str, q: u32) -> bool {
    if line.len() > TITLE_LIMIT || is_spreadsheet_error(content(line)) {
        return false;
    }
    if !line.contains(char::is_numeric) {
        return !has_rule(line, q);
    }
    if is_default_header(line) {
        return true;
    }
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
    let reads = |[f, g]: [String; 2]| PairText::new(q, &f, &g).pair().is_ok();
    has_word && !has_rule(line, q) && !fields::pair(line).is_ok_and(|written| reads(written.rules))
}

/// R calls unnamed columns V1 and V2, or X1 and X2. Neither is a rule that anyone would list.
fn is_default_header(line: &str) -> bool {
    let [first, second] = &fields::guess(line.trim())[..] else { return false };
    let name = first.strip_suffix('1').filter(|name| name.len() == 1 && *name != "x");
    name.is_some_and(|name| {
        name.starts_with(char::is_alphabetic) && second.strip_suffix('2') == Some(name)
    })
}

/// Whether any part of the text looks like a rule, even a damaged one.
pub fn has_rule(text: &str, q: u32) -> bool {
    if text.len() > TITLE_LIMIT {
        return true;
    }
    let text = text.to_lowercase();
    let letters: Vec<char> = format!("  {text}  ").chars().collect();
    let is_formula = |run: &[char]| match *run {
        [before, 'x', after] if after.is_numeric() => !before.is_alphabetic(),
        [before, '^' | '+', after] if before.is_alphabetic() => {
            after.is_alphanumeric() || after == '{'
        }
        [' ', 'x', '_' | '['] | ['x', '*', '*'] | [_, '⊕', _] | [' ', '+', ' '] => true,
        _ => false,
    };
    if letters.windows(3).any(is_formula)
        || ["xor ", "xor[", "xor(", "poly(", "function("].iter().any(|word| text.contains(word))
    {
        return true;
    }
    // One code that makes a Latin square is enough, whatever it is joined to.
    let mut numbers = text.split(|c: char| !c.is_numeric() && c != '_');
    if numbers.any(|digits| digits.chars().count() > 1 && is_latin_code(digits, q)) {
        return true;
    }
    // Two numbers side by side are two codes, or the start of a list of coefficients.
    let mut follows_number = false;
    let words = text.split(|c| " \t,;|&()[]{}<>\"'$".contains(c)).filter(|word| !word.is_empty());
    for word in words {
        let digits =
            word.trim_start_matches(|c: char| !c.is_numeric()).trim_end_matches(['.', ':']);
        let is_number = !digits.is_empty() && digits.chars().all(|c| c.is_numeric() || c == '_');
        let is_long = digits.chars().count() > 1;
        let value = digits.parse::<u64>().unwrap_or(u64::MAX);
        let counts = is_number
            && (is_long || value < q.into() || is_latin_code(digits, q))
            && !YEARS.contains(&value);
        if counts && follows_number {
            return true;
        }
        follows_number = counts || (follows_number && word == "rule");
    }
    false
}

/// A Latin square's code is at least q^(q² − 2), so it has q²/4 digits or more. Shorter numbers are
/// not read, since over a large field each would take a millisecond.
fn is_latin_code(digits: &str, q: u32) -> bool {
    digits.len() >= q.saturating_pow(2) as usize / 4 && is_latin(digits, q)
}

pub fn is_latin(rule: &str, q: u32) -> bool {
    PairText::new(q, rule, rule).pair().is_ok_and(|pair| pair.rules()[0].is_bipermutive())
}

/// The setting in a line that says nothing else, as `# codes: mirrored`, `q = 3` or `GF(3)`.
pub fn setting(line: &str) -> Option<Stated> {
    let words = content(line).trim_matches(['#', '%', '/', '.', ':', ' ']);
    if words.len() > SETTING_LIMIT || !words.starts_with(char::is_alphabetic) {
        return None;
    }
    let mut stated = Stated::default();
    if let Some((name, value)) = words.split_once([':', '=']) {
        let column =
            Column::named(name).filter(|&c| c.side().is_none() && c != Column::Diameter)?;
        columns::state(&mut stated, column, value.trim()).ok()?;
    } else if let Some(field) =
        Some(words.trim_start_matches("over ")).filter(|w| w.starts_with("GF("))
    {
        stated.q = Some(whole_number(field)?);
    } else {
        // The paper's mirrored codes go by the name of Wolfram codes too.
        let lower = words.to_lowercase();
        let is_telling = lower.contains("mirror") || lower.contains("standard");
        stated.mirrored = Some(convention(words).filter(|_| is_telling)?);
    }
    Some(stated)
}
