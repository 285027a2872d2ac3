//! Files that are known by their look: the logs published with the paper, and our own exports.

use super::record::{Stated, Written};
use crate::core::parse::PairText;
use crate::link::Link;
use crate::text::words::PRODUCT;

/// How the lines of the published logs start when they name no pair.
const LOG_LINES: [&str; 7] = [
    "Cycle of length ",
    "Component ",
    "Number of linear ",
    "Diameter: ",
    "Degree: ",
    "Maximum period attainable ",
    "Divisors of the maximum order",
];

/// An export about one pair names it within this many lines of its start.
const EXPORT_HEAD: usize = 4;

pub fn is_log_line(line: &str) -> bool {
    LOG_LINES.iter().any(|start| line.starts_with(start)) && !line.contains("Rule")
}

/// The pair on a line of a log from Mariot's programs, whose codes are mirrored:
///
/// - `Rule: F NL: 0; POL: P(X) = …; Rule: G NL: 0; POL: P(X) = …; Order: 63`
/// - `Rule: F ; ANF: f(…) = … ; Rule: G ; ANF: f(…) = …`
/// - `Rule f: F NL 1: 4 ; Rule g: G NL 2: 4`
/// - `Rules F f(…) = … - G f(…) = … S-box: …`
pub fn logged_pair(line: &str) -> Option<Result<Written, String>> {
    let (first, second) = if let Some(rest) = line.strip_prefix("Rules ") {
        rest.split_once(" - ").filter(|(first, _)| first.contains(" f(x1"))?
    } else {
        let rest = line.strip_prefix("Rule: ").or(line.strip_prefix("Rule f: "))?;
        ["NL", "ANF:", "POL:"].iter().find(|mark| rest.contains(*mark))?;
        rest.split_once("Rule: ").or(rest.split_once("Rule g: "))?
    };
    if second.contains("Rule") {
        return Some(Err("This line names more than two rules. Put each pair on its own.".into()));
    }
    let [(f, f_formula), (g, g_formula)] = [first, second].map(code_and_formula);
    // The exhaustive search prints the formula of f twice.
    let g_formula = g_formula.filter(|_| g_formula != f_formula);
    if is_standard(f, f_formula) || is_standard(g, g_formula) {
        return Some(Err(
            "The published logs have mirrored codes, but by its formula this one is \
                         standard. List the codes alone."
                .into(),
        ));
    }
    let stated = Stated { q: Some(2), diameter: None, mirrored: Some(true) };
    Some(Ok(Written { stated, is_logged: true, ..Written::new(f, g) }))
}

fn code_and_formula(half: &str) -> (&str, Option<&str>) {
    let end = [";", " NL", " f(", " ANF", " POL"].iter().filter_map(|mark| half.find(mark)).min();
    let formula = half.split_once(") = ").and_then(|(_, rest)| rest.split([';', 'S']).next());
    (half[..end.unwrap_or(half.len())].trim(), formula.map(str::trim))
}

/// Whether the formula is the code's standard reading, and not its mirrored one.
fn is_standard(code: &str, formula: Option<&str>) -> bool {
    formula.and_then(|formula| PairText::new(2, code, formula).pair().ok()).is_some_and(|pair| {
        let [code, formula] = pair.rules();
        code == formula && code.mirrored() != *formula
    })
}

/// Whether the text is one of our exports about a single pair.
pub fn is_export(text: &str) -> bool {
    text.lines().take(EXPORT_HEAD).any(names_export)
}

fn names_export(line: &str) -> bool {
    line.match_indices(PRODUCT).any(|(at, _)| line[at + PRODUCT.len()..].starts_with(": f = "))
}

/// The pair whose export starts `text`. Its link is on the line of its title, or on the next.
pub fn exported_pair(text: &str) -> Option<Result<Written, String>> {
    text.lines().next().filter(|line| names_export(line))?;
    let link = text.lines().take(2).find_map(|line| Some(&line[line.find("#/explore?")?..]));
    let missing =
        || Err("This export has lost the link that names its pair. Export it again.".into());
    Some(link.and_then(|link| link.split([' ', '"']).next()).map_or_else(missing, linked_pair))
}

/// What stands before a link to a pair, and the link.
pub fn find_link(line: &str) -> Option<(&str, &str)> {
    let at = line.find("#/").filter(|&at| line[at..].contains("f="))?;
    let before = line[..at].trim_end_matches(|c: char| !" \t,;".contains(c));
    Some((before, &line[at..]))
}

pub fn linked_pair(link: &str) -> Result<Written, String> {
    let link = Link::parse(link.trim_end_matches([',', ';', '"', '\t', ' ']));
    let PairText { rules, q, diameter, mirrored } =
        link.pair_text().map_err(|error| error.to_string())?;
    let stated = Stated { q: Some(q), diameter, mirrored: Some(mirrored) };
    Ok(Written { rules, stated, ..Written::default() })
}
