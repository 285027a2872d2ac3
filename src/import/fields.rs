//! Lines with no header to go by: splitting them into fields, and finding the two rules.

use super::columns::{self, Column};
use super::record::Written;
use crate::core::parse::nesting;

/// In the order that they are tried.
const SEPARATORS: [&str; 5] = ["\t", ";", ",", " ", "  "];

/// No line is split into more fields than this.
pub const FIELD_LIMIT: usize = 1 << 14;

const OPERATORS: &str = "+-−*^⊕=:";
/// Words that join what stands on either side of them.
const JOINING_WORDS: [&str; 7] = ["xor", "and", "or", "mod", "\\oplus", "\\cdot", "·"];

/// The first place outside quotes and brackets at which the rest of the text passes `test`.
pub fn find_outside(text: &str, test: impl Fn(&[u8]) -> bool) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut depth, mut is_quoted, mut is_comment, mut at) = (0usize, false, false, 0);
    while at < bytes.len() {
        if depth == 0 && !is_quoted && !is_comment && test(&bytes[at..]) {
            return Some(at);
        }
        match bytes[at..] {
            [b'\n', ..] => (is_quoted, is_comment) = (false, false),
            _ if is_comment => {}
            [b'\\', b'"' | b'\\', ..] if is_quoted => at += 1,
            [b'"', ..] => is_quoted = !is_quoted,
            _ if is_quoted => {}
            _ if opens_comment(&bytes[at..]) => {
                is_comment = text[..at].ends_with([' ', '\t', '\n'])
            }
            _ => depth = depth.saturating_add_signed(nesting(bytes[at].into())),
        }
        at += 1;
    }
    None
}

/// Splits outside quotes and brackets, and trims each field. A space stands for any white space.
pub fn split(line: &str, separator: &str) -> Vec<String> {
    let is_space = separator.starts_with(' ');
    let is_separator =
        |rest: &[u8]| rest.starts_with(separator.as_bytes()) || (is_space && rest[0] == b'\t');
    let (mut fields, mut rest) = (Vec::new(), line);
    while fields.len() < FIELD_LIMIT {
        if is_space {
            rest = rest.trim_start();
        }
        let Some(at) = find_outside(rest, is_separator) else { break };
        fields.push(&rest[..at]);
        rest = &rest[at + 1..];
    }
    fields.push(rest);
    if is_space { rejoined(&fields) } else { fields.into_iter().map(unquoted).collect() }
}

/// Whether a comment starts here, if a space is before it. `#150` is a rule, and `% 2` a modulus.
pub fn opens_comment(rest: &[u8]) -> bool {
    match rest {
        [b'#', next, ..] => !next.is_ascii_digit(),
        [b'%', b' ', next, ..] => next.is_ascii_alphabetic(),
        _ => rest == b"#" || rest.starts_with(b"// "),
    }
}

/// Parts a line from its closing comment.
pub fn cut_comment(line: &str) -> (&str, &str) {
    // After a whole rule, `#1` is a comment too.
    let follows_rule = |rest: &[u8]| matches!(rest, [b'0'..=b'9', b' ' | b'\t', b'#', ..]);
    let is_end = |rest: &[u8]| {
        follows_rule(rest) || (b" \t".contains(&rest[0]) && opens_comment(&rest[1..]))
    };
    let (before, comment) =
        line.split_at(find_outside(line, is_end).map_or(line.len(), |at| at + 1));
    (before.trim_end(), comment.trim_start())
}

/// The pair on a line: its two fields, or fields that name themselves, as in `g=90 f=150 q=2`.
pub fn pair(line: &str) -> Result<Written, String> {
    let (line, remark) = cut_comment(line.trim());
    let fields = guess(line);
    let written = match (named(&fields), &fields[..]) {
        (Some(written), _) => written,
        (None, [f, g]) => Ok(Written::new(f, g)),
        (None, [] | [_]) => Err(
            "This line has one rule. Put both on it, split by a space, tab, comma or semicolon."
                .into(),
        ),
        (None, _) => Err(format!(
            "This line has {} fields, not 2. Add a header line that names the columns f and g, or \
             put quotes round each rule.",
            if fields.len() < FIELD_LIMIT { fields.len().to_string() } else { "too many".into() }
        )),
    };
    Ok(written?.with_comment(remark))
}

/// The line's nonempty fields, under the first separator that gives exactly two if one does.
fn guess(line: &str) -> Vec<String> {
    // A row of a LaTeX or a Markdown table.
    if let Some(row) = latex_row(line) {
        return split(row, "&");
    }
    if let Some(row) = line.strip_prefix('|').and_then(|row| row.strip_suffix('|')) {
        return split(row, "|");
    }
    let tuple = line
        .trim_end_matches([',', ' '])
        .strip_prefix(['(', '[', '{', '<'])
        .and_then(|rest| rest.strip_suffix([')', ']', '}', '>']));
    let mut best = Vec::new();
    // Magma's angle brackets do not nest like the others, so they would be split open.
    let whole = Some(line).filter(|line| !line.starts_with('<') || tuple.is_none());
    for text in [whole, tuple].into_iter().flatten() {
        for separator in SEPARATORS.into_iter().filter(|separator| text.contains(separator)) {
            let mut fields = split(text, separator);
            fields.retain(|field| !field.is_empty());
            if fields.len() == 2 || named(&fields).is_some_and(|written| written.is_ok()) {
                return fields;
            }
            if best.len() < 2 {
                best = fields;
            }
        }
    }
    best
}

/// What stands before the `\\` that ends a row of a LaTeX table.
pub fn latex_row(line: &str) -> Option<&str> {
    line.trim_end().trim_end_matches("\\hline").trim_end().strip_suffix("\\\\")
}

/// `None` unless every field starts with the name of a column.
fn named(fields: &[String]) -> Option<Result<Written, String>> {
    let (mut names, mut values) = (Vec::new(), Vec::new());
    for field in fields {
        let (head, value) = field.split_once(['=', ':'])?;
        let name = head.split('(').next()?;
        Column::named(name)?;
        names.push(name.to_string());
        // The variables of `f(p, q, r) = …` belong to the rule.
        values.push(if name == head { value.trim_start_matches([' ', '=']) } else { field }.into());
    }
    (fields.len() > 1).then(|| columns::read(&columns::assign(&names)?, &values))
}

fn unquoted(field: &str) -> String {
    let field = field.trim();
    match field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) if !inside.replace("\"\"", "").contains('"') => {
            inside.trim().replace("\"\"", "\"")
        }
        _ => field.into(),
    }
}

/// Puts back together what spaces have cut apart: `x1 + x3`, `p xor r` or `Rule 150`.
fn rejoined(words: &[&str]) -> Vec<String> {
    let binds = |c| OPERATORS.contains(c);
    let (mut fields, mut is_open) = (Vec::<String>::new(), false);
    for word in words.iter().map(|word| word.trim()).filter(|word| !word.is_empty()) {
        let is_joining = JOINING_WORDS.iter().any(|known| word.eq_ignore_ascii_case(known));
        // `-x` may start a rule, and `="150"` is a spreadsheet's way to keep a number as text.
        let is_signed = word.starts_with(['-', '−', '='])
            && word.chars().nth(1).is_some_and(|next| next != ' ');
        match fields.last_mut() {
            Some(last) if is_open || is_joining || (word.starts_with(binds) && !is_signed) => {
                last.push(' ');
                last.push_str(word);
            }
            _ => fields.push(unquoted(word)),
        }
        is_open = is_joining || word.ends_with(binds) || word.eq_ignore_ascii_case("rule");
    }
    fields
}
