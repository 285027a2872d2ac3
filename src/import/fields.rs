//! Splitting one line of a list into its fields.

use crate::core::parse::nesting;

/// In the order that they are tried. A space stands for any run of white space.
pub const SEPARATORS: [char; 4] = ['\t', ';', ',', ' '];

const OPERATORS: &str = "+-−*^⊕=:";

/// Splits outside quotes and brackets, trims each field, and drops a closing `# comment`.
pub fn split(line: &str, separator: char) -> Vec<String> {
    let mut fields = Vec::new();
    let mut field = String::new();
    let (mut quoted, mut depth) = (false, 0usize);
    let mut letters = line.chars().peekable();
    while let Some(c) = letters.next() {
        match c {
            '"' if quoted && letters.next_if_eq(&'"').is_some() => field.push('"'),
            '"' if quoted || field.trim().is_empty() => quoted = !quoted,
            _ if quoted => field.push(c),
            '#' if field.ends_with(' ') || (separator == ' ' && field.is_empty()) => break,
            _ if depth == 0 && (c == separator || (separator == ' ' && c.is_whitespace())) => {
                fields.push(std::mem::take(&mut field).trim().to_string());
            }
            _ => {
                depth = depth.saturating_add_signed(nesting(c));
                field.push(c);
            }
        }
    }
    fields.push(field.trim().into());
    if separator == ' ' { rejoin(fields) } else { fields }
}

/// Puts back together what spaces have cut apart: `x1 + x3`, or `Rule 150`.
fn rejoin(words: Vec<String>) -> Vec<String> {
    let mut fields: Vec<String> = Vec::new();
    for word in words.into_iter().filter(|word| !word.is_empty()) {
        let binds = |c| OPERATORS.contains(c);
        let opens = word.starts_with(binds)
            && (word.chars().count() == 1 || !word.starts_with(['-', '−', '=']));
        match fields.last_mut() {
            Some(last) if opens || last.ends_with(binds) || last.eq_ignore_ascii_case("rule") => {
                last.push(' ');
                last.push_str(&word);
            }
            _ => fields.push(word),
        }
    }
    fields
}

/// The line's nonempty fields, under the first separator that gives exactly two if one does.
pub fn guess(line: &str) -> Vec<String> {
    if let Some(row) = line.strip_suffix("\\\\") {
        // A row of a LaTeX table.
        return split(row, '&');
    }
    let tuple = line
        .trim_end_matches([',', ' '])
        .strip_prefix(['(', '[', '{', '<'])
        .and_then(|rest| rest.strip_suffix([')', ']', '}', '>']));
    let mut best = Vec::new();
    // Magma's angle brackets do not nest like the others, so they would be split open.
    let whole = Some(line).filter(|line| !line.starts_with('<') || tuple.is_none());
    for text in [whole, tuple].into_iter().flatten() {
        for separator in SEPARATORS.into_iter().filter(|&s| s == ' ' || text.contains(s)) {
            let mut fields = split(text, separator);
            fields.retain(|field| !field.is_empty());
            if fields.len() == 2 {
                return fields;
            }
            if best.len() < 2 {
                best = fields;
            }
        }
    }
    best
}
