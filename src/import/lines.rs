//! Lines that hold no pair: layout, comments, titles and settings.

use super::columns::{self, Column, convention, field_order};
use super::fields;
use super::record::{Skip, Stated, Written};
use crate::core::parse::PairText;

/// No title is longer, in bytes.
const TITLE_LIMIT: usize = 1000;
/// No line that only states a setting is longer.
const SETTING_LIMIT: usize = 60;
const LAYOUT_STARTS: &str = r"sep= ``` \hline \toprule \midrule \bottomrule \begin{tab \end{tab";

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
        LAYOUT_STARTS.split(' ').any(|start| content.starts_with(start)) && !content.contains('&');
    (is_ruled || is_footer || is_markup).then_some(Skip::Layout)
}

pub fn is_comment(line: &str) -> bool {
    let content = content(line);
    let Some(rest) = content.strip_prefix('#') else {
        return content.starts_with('%') || content.starts_with("//");
    };
    // `#150, #90` is a pair, and `#/explore?…` a link.
    let is_pair = rest.starts_with(char::is_numeric)
        && rest.contains('#')
        && !rest.contains(char::is_alphabetic);
    !is_pair
        && !rest.starts_with("/explore")
        && !rest.starts_with("/play")
        && !is_spreadsheet_error(content)
}

/// A spreadsheet writes `#N/A`, `#REF!` or `#####` where a row's first value is lost.
fn is_spreadsheet_error(line: &str) -> bool {
    let Some((cell, _)) = line.split_once([',', ';', '\t']) else { return false };
    let name = cell.trim_matches(['#', '"']);
    let is_code =
        name.ends_with(['!', '?']) && !name.contains(|c: char| c.is_lowercase() || c == ' ');
    is_code || ["N/A", "NV", "N/D"].contains(&name) || cell.starts_with("####") && name.is_empty()
}

/// Words with nothing like a rule among them.
pub fn is_title(line: &str, q: u32) -> bool {
    let line = content(line);
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
    // R calls unnamed columns V1 and V2, or X1 and X2.
    let is_default =
        ["v1v2", "x1x2"].contains(&columns::plain(line).as_str()) && !line.contains(['x', '+']);
    let reads = |Written { rules: [f, g], .. }| PairText::new(q, &f, &g).pair().is_ok();
    let is_words = (has_word || !line.contains(char::is_numeric)) && !has_rule(line, q);
    is_default
        || (is_words
            && !line.starts_with('#')
            && !(line.contains(char::is_numeric) && fields::pair(line).is_ok_and(reads)))
}

/// Whether any part of the text looks like a rule, even a damaged one.
pub fn has_rule(text: &str, q: u32) -> bool {
    if text.len() > TITLE_LIMIT {
        return true;
    }
    let text = text.to_lowercase();
    let is_formula = ["x1", "x_", "x[", "x^", "x*", "x+", " + ", "⊕", "xor ", "xor[", "poly("];
    let starts_word = |(at, _): (usize, &str)| !text[..at].ends_with(char::is_alphabetic);
    // Two numbers side by side are two codes or the start of a list, unless one may be a year.
    let is_number = |word: &&str| word.chars().all(char::is_numeric) && word.len() != 4;
    let words: Vec<&str> =
        text.split(|c| " \t,;|&()[]{}".contains(c)).filter(|w| !w.is_empty()).collect();
    is_formula.iter().any(|sign| {
        text.match_indices(sign).any(|found| !sign.starts_with('x') || starts_word(found))
    }) || words.windows(2).any(|pair| pair.iter().all(is_number))
        || text.split(|c: char| !c.is_numeric() && c != '_').any(|digits| is_latin_code(digits, q))
}

/// A Latin square's code is at least q^(q² − 2), so it has q²/4 digits or more. Shorter numbers are
/// not read, since over a large field each would take a millisecond.
fn is_latin_code(digits: &str, q: u32) -> bool {
    digits.len() >= (q.saturating_pow(2) as usize / 4).max(2) && is_latin(digits, q)
}

pub fn is_latin(rule: &str, q: u32) -> bool {
    PairText::new(q, rule, rule).pair().is_ok_and(|pair| pair.rules()[0].is_bipermutive())
}

impl Written {
    /// With the comment that ends its line.
    pub fn with_comment(mut self, comment: &str) -> Self {
        self.stated = self.stated.or(setting(comment).unwrap_or_default());
        self.remark += comment;
        self
    }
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
        // A number that no field has was about something else.
        stated.q.map_or(Some(0), |_| field_order(value))?;
    } else if let Some(field) =
        Some(words.trim_start_matches("over ")).filter(|w| w.starts_with("GF("))
    {
        stated.q = Some(field_order(field)?);
    } else {
        // The paper's mirrored codes go by the name of Wolfram codes too.
        let lower = words.to_lowercase();
        let is_telling = lower.contains("mirror") || lower.contains("standard");
        stated.mirrored = Some(convention(words).filter(|_| is_telling)?);
    }
    Some(stated)
}
