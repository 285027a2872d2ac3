//! Values with names: the columns of a table, the keys of a JSON object, or `f=150 g=90`.

use super::record::{Stated, Written};
use crate::core::algebra::Field;
use crate::text::words::shortened;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    /// 0 for f and 1 for g.
    Rule {
        side: usize,
        is_mirrored: bool,
    },
    Field,
    /// A prime, which is then the field's order.
    Modulus,
    Diameter,
    /// `standard` or `mirrored`.
    Codes,
    /// `true` or `false`.
    Mirrored,
}

/// No known name is longer.
const NAME_LIMIT: usize = 40;
/// A longer cell is the user's own note, and no setting.
const CELL_LIMIT: usize = 24;
/// What may stand beside `f`, `g`, `1` or `2` in the name of a rule's column.
const RULE_WORDS: [&str; 7] =
    ["rule", "wolfram", "code", "polynomial", "poly", "anf", "coefficients"];

/// What a spreadsheet calls a row that sums up the others.
const SUMMARIES: &str = "total totals subtotal grandtotal sum count mean average";
/// How the reports of every release so far start their `convention`.
const REPORTED_CONVENTION: &str = "Codes are standard Wolfram codes";

impl Column {
    pub fn named(name: &str) -> Option<Self> {
        let name = plain(Some(name.trim()).filter(|name| name.len() <= NAME_LIMIT)?);
        let is_mirrored = name.contains("mirror");
        let name = without(name, &["mirrored", "mirror"]);
        let side = match name.as_str() {
            "" | "is" | "code" | "codes" if is_mirrored => return Some(Self::Mirrored),
            "q" | "gf" | "field" | "fieldorder" | "fieldsize" => return Some(Self::Field),
            "mod" | "modulo" | "modulus" => return Some(Self::Modulus),
            "d" | "diameter" => return Some(Self::Diameter),
            "codes" | "convention" | "bitorder" | "endian" | "endianness" => {
                return Some(Self::Codes);
            }
            "1" | "2" => return None,
            _ => match without(name, &RULE_WORDS).as_str() {
                "f" | "1" | "first" => 0,
                "g" | "2" | "second" => 1,
                _ => return None,
            },
        };
        Some(Self::Rule { side, is_mirrored })
    }

    pub fn side(self) -> Option<usize> {
        if let Self::Rule { side, .. } = self { Some(side) } else { None }
    }
}

/// What each name stands for. Of several names for one rule, as `f` and `f_anf`, the shortest wins.
pub fn assign(names: &[String]) -> Result<Vec<Option<Column>>, String> {
    let mut columns: Vec<_> = names.iter().map(|name| Column::named(name)).collect();
    for (side, rule) in ["f", "g"].into_iter().enumerate() {
        let is_rule = |at: &usize| columns[*at].and_then(Column::side) == Some(side);
        let places: Vec<usize> = (0..names.len()).filter(is_rule).collect();
        let Some(&best) = places.iter().min_by_key(|&&at| plain(&names[at]).len()) else {
            return Err(format!("Nothing here is named {rule}. Name the two rules f and g."));
        };
        for at in places.into_iter().filter(|&at| at != best) {
            if plain(&names[at]) == plain(&names[best]) {
                return Err(format!("The name {rule} is given twice. Rename one of the two."));
            }
            columns[at] = None;
        }
    }
    Ok(columns)
}

/// The pair that these values make up.
pub fn read(columns: &[Option<Column>], values: &[String]) -> Result<Written, String> {
    let mut written = Written { is_named: true, ..Written::default() };
    for (column, value) in columns.iter().zip(values).filter(|(_, value)| !value.is_empty()) {
        match *column {
            Some(Column::Rule { side, is_mirrored }) => {
                let label = if is_mirrored { "mirrored " } else { "" };
                written.rules[side] = format!("{label}{value}");
            }
            Some(column) => state(&mut written.stated, column, value)?,
            None => {}
        }
    }
    match written.rules.iter().position(String::is_empty) {
        Some(side) => Err(format!(
            "The column {} is empty. Put a rule in it, or remove the line.",
            ["f", "g"][side]
        )),
        None => Ok(written),
    }
}

/// What a value under an unknown name says, as a comment would say it.
pub fn remark(name: &str, value: &str) -> String {
    let is_silent = value.is_empty() || value.len() > CELL_LIMIT || boolean(value) == Some(false);
    if is_silent { String::new() } else { format!("{name}={value},") }
}

/// Whether a cell says that its row sums up the others.
pub fn is_summary(label: &str) -> bool {
    let label = if label.len() <= NAME_LIMIT { plain(label) } else { return false };
    SUMMARIES.split(' ').any(|known| known == label)
}

/// Adds the setting in one column.
pub fn state(stated: &mut Stated, column: Column, value: &str) -> Result<(), String> {
    let needs = |name: &str, what: &str| {
        format!("The column {name} needs {what}, not “{}”.", shortened(value, NAME_LIMIT))
    };
    let number = |name| whole_number(value).ok_or_else(|| needs(name, "a whole number"));
    let mut new = Stated::default();
    match column {
        _ if value.is_empty() => {}
        Column::Field => new.q = Some(number("q")?),
        Column::Modulus => {
            let prime = field_order(value).filter(|&p| (2..p).all(|k| !p.is_multiple_of(k)));
            new.q = Some(prime.ok_or_else(|| needs("modulus", "a prime below 256"))?);
        }
        Column::Diameter => new.diameter = Some(number("d")? as usize),
        Column::Codes => {
            new.mirrored =
                Some(convention(value).ok_or_else(|| needs("codes", "standard or mirrored"))?);
        }
        Column::Mirrored => {
            let mirrored = boolean(value).or_else(|| convention(value));
            new.mirrored = Some(mirrored.ok_or_else(|| needs("mirrored", "true or false"))?);
        }
        Column::Rule { .. } => {}
    }
    if new.or(*stated) != stated.or(new) {
        return Err("Two columns disagree about q, d or the codes. Remove one of them.".into());
    }
    *stated = stated.or(new);
    Ok(())
}

/// Whether words such as "Mirrored codes" or "standard" mean mirrored codes.
pub fn convention(words: &str) -> Option<bool> {
    if words.starts_with(REPORTED_CONVENTION) {
        return Some(false);
    }
    let words = plain(words);
    match without(words.clone(), &["wolfram", "codes", "code", "convention", "are"]).as_str() {
        "mirrored" | "mirror" => Some(true),
        "standard" | "notmirrored" | "unmirrored" | "nonmirrored" => Some(false),
        "" if words.starts_with("wolfram") => Some(false),
        _ => None,
    }
}

fn boolean(value: &str) -> Option<bool> {
    match (whole_number(value), plain(value).as_str()) {
        (Some(1), _) | (_, "true" | "t" | "yes" | "y" | "on") => Some(true),
        (Some(0), _) | (_, "false" | "f" | "no" | "n" | "off") => Some(false),
        _ => None,
    }
}

/// Reads `3`, `3.0`, `="3"`, `GF(9)` or `3^2`.
fn whole_number(value: &str) -> Option<u32> {
    let value = value.trim_matches(['\'', '=', '"', '$', '`', ' ']);
    let value = value.trim_start_matches("GF(").trim_end_matches(')');
    if let Some((base, power)) = value.split_once('^').or(value.split_once("**")) {
        return base.parse::<u32>().ok()?.checked_pow(power.parse().ok()?);
    }
    let (whole, fraction) = value.split_once(['.', ',']).unwrap_or((value, ""));
    whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}

pub fn field_order(value: &str) -> Option<u32> {
    whole_number(value).filter(|&q| Field::new(q).is_ok())
}

/// Only the letters and digits, in lower case.
pub fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).collect()
}

fn without(mut name: String, words: &[&str]) -> String {
    for word in words {
        // `str::find` takes longer to set up than a name takes to scan.
        let found = name.as_bytes().windows(word.len()).position(|part| part == word.as_bytes());
        if let Some(at) = found {
            name.replace_range(at..at + word.len(), "");
        }
    }
    name
}
