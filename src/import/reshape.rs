//! Files that name pairs, but not one to a line.

use super::fields;
use crate::text::words::PRODUCT;

/// The same pairs one to a line, or the text as it is.
pub fn into_lines(text: String) -> String {
    [exported_link, json_lines, logged_pairs, nested_list]
        .iter()
        .find_map(|reshape| reshape(&text))
        .unwrap_or(text)
}

/// An export about one pair opens by naming it. The rest of such a file is not a list.
fn exported_link(text: &str) -> Option<String> {
    let mut lines =
        text.lines().take(4).skip_while(|line| !line.contains(&format!("{PRODUCT}: f = ")));
    let line = lines.nth(1)?;
    Some(
        line[line.find("#/explore?")?..]
            .trim_end_matches([',', ';', '"', '\t'])
            .replace("&amp;", "&"),
    )
}

/// JSON laid out over many lines, as one document a line.
fn json_lines(text: &str) -> Option<String> {
    let start = text.trim_start();
    let is_spread = start.starts_with('{') && start.lines().next()?.trim() == "{";
    if !is_spread && !start.strip_prefix('[')?.trim_start().starts_with('{') {
        return None;
    }
    let document: serde_json::Value = serde_json::from_str(text).ok()?;
    let documents = document.as_array().or(document["pairs"].as_array());
    let documents = documents.map_or(std::slice::from_ref(&document), |list| &list[..]);
    Some(documents.iter().map(|document| format!("{document}\n")).collect())
}

/// The logs published with Mariot's paper name each pair as `Rule: F … Rule: G …`, among lines of
/// other things. Those become blank, which keeps the line numbers.
fn logged_pairs(text: &str) -> Option<String> {
    let codes = |line: &str| {
        let codes: Vec<&str> =
            line.split("Rule: ").skip(1).filter_map(|rest| rest.split([' ', ';']).next()).collect();
        (codes.len() == 2 && line.contains("; ")).then(|| codes.join(" "))
    };
    let first = text.lines().take(20).find(|line| codes(line).is_some())?;
    (first.contains("ANF:") || first.contains("POL:"))
        .then(|| text.lines().map(|line| codes(line).unwrap_or_default() + "\n").collect())
}

/// A program's list of pairs on one line, as in `[(150, 90), (90, 150)]`.
fn nested_list(text: &str) -> Option<String> {
    let inside = text
        .trim()
        .strip_prefix(['[', '{'])?
        .strip_suffix([']', '}'])
        .filter(|inside| !inside.contains('\n'))?;
    let pairs =
        inside.trim_start().starts_with(['(', '[', '{']).then(|| fields::split(inside, ','))?;
    pairs.iter().all(|pair| fields::guess(pair).len() == 2).then(|| pairs.join("\n"))
}
