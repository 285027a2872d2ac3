//! Pairs in brackets: JSON, and the lists that Python, NumPy and algebra systems print.
//!
//! Values are cut out of the text and never turned into floats, so a code of any length stays
//! exact, and a list of any length takes no more memory than its text.

use super::columns::{self, Column};
use super::fields::{self, FIELD_LIMIT, find_outside, opens_comment};
use super::record::{LINE_LIMIT, Record, Skip, Stated, Written, first_line, line_breaks, too_long};
use crate::core::parse::nesting;
use crate::export::report::FORMAT;

/// The items of a list that are still to be read.
pub struct Items {
    /// Their place in the file's text.
    start: usize,
    end: usize,
    line: u32,
    /// The file is one line, so items are numbered in the place of lines.
    is_numbered: bool,
    /// The settings and the remark that hold for all its pairs.
    shared: Written,
}

/// What a bracket holds.
pub enum Value<'a> {
    /// The inside of a list of pairs, and what they share.
    List(&'a str, Written),
    One(Result<Written, String>),
}

/// The members of a JSON object or a Python dictionary that have a meaning here.
#[derive(Default)]
struct Object<'a> {
    names: Vec<String>,
    values: Vec<&'a str>,
    pairs: Option<&'a str>,
    has_format: bool,
    remark: String,
}

/// The bracket that opens `text`, with all that it holds.
pub fn bracket(text: &str) -> Option<&str> {
    let close = match text.bytes().next()? {
        b'<' => text[1..].find(['<', '>'])?,
        b'(' | b'[' | b'{' => find_outside(&text[1..], |rest| nesting(rest[0].into()) < 0)?,
        _ => return None,
    };
    Some(&text[..close + 2])
}

pub fn is_object(text: &str) -> bool {
    let key =
        text.strip_prefix('{').map(str::trim_start).and_then(|rest| rest.strip_prefix(['"', '\'']));
    key.and_then(|key| key.split_once(['"', '\'']))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Reads what [`bracket`] found.
pub fn read(text: &str, q: u32) -> Value<'_> {
    if !is_object(text) {
        let inside = inside(text);
        return if holds_pairs(inside, q) {
            Value::List(inside, Written::default())
        } else {
            Value::One(tuple(text))
        };
    }
    let value = Object::parse(text).and_then(|object| match object.pairs {
        Some(pairs) => Ok(Value::List(inside(pairs), object.shared()?)),
        None => Ok(Value::One(object.pair())),
    });
    value.unwrap_or_else(|fault| Value::One(Err(fault)))
}

impl Items {
    /// `inside` is a part of `text`, and `line` is the number of the line on which it starts.
    pub fn new(text: &str, start: usize, inside: &str, line: u32, shared: Written) -> Self {
        let is_numbered = line == 1 && !text.trim_end().contains('\n');
        Self { start, end: start + inside.len(), line, is_numbered, shared }
    }

    pub fn offset(&self) -> usize {
        self.start
    }

    pub fn next<'a>(&mut self, text: &'a str) -> Option<(u32, Record<'a>)> {
        let before = &text[self.start..self.end];
        let (item, rest) = first_item(before)?;
        self.line += line_breaks(&before[..before.len() - rest.len() - item.len()]);
        let line = self.line;
        self.line += line_breaks(item) + u32::from(self.is_numbered);
        self.start = self.end - rest.len();
        if is_comment(item) {
            return Some((line, Record::Skipped(Skip::Comment, item)));
        }
        let written =
            if is_object(item) { Object::parse(item).and_then(|o| o.pair()) } else { tuple(item) };
        let after = rest.trim_start_matches([',', ' ']);
        let comment = if is_comment(after) { first_line(after) } else { "" };
        self.start =
            self.end - if comment.is_empty() { rest.len() } else { after.len() - comment.len() };
        let completed = |mut written: Written| {
            written = written.with_comment(comment);
            written.remark += &std::mem::take(&mut self.shared.remark);
            Written { stated: written.stated.or(self.shared.stated), ..written }
        };
        Some((line, written.map(completed).into()))
    }
}

impl<'a> Object<'a> {
    fn parse(text: &'a str) -> Result<Self, String> {
        let mut object = Self::default();
        for member in members(text) {
            let (name, value) = member.ok_or_else(malformed)?;
            if name == "format" {
                let format = value.parse::<u64>().ok();
                if format > Some(FORMAT.into()) {
                    return Err(
                        "This JSON is in a newer format. Open it with a newer release.".into()
                    );
                }
                object.has_format = format.is_some();
            } else if name == "pairs" && value.starts_with('[') && bracket(value) == Some(value) {
                if object.pairs.replace(value).is_some() {
                    return Err(malformed());
                }
            } else if Column::named(name).is_some() {
                if object.names.len() == FIELD_LIMIT {
                    return Err(malformed());
                }
                object.names.push(name.into());
                object.values.push(value);
            } else {
                object.remark += &columns::remark(name, value.trim_matches(['"', '\'']));
            }
        }
        Ok(object)
    }

    fn pair(&self) -> Result<Written, String> {
        let values: Result<Vec<String>, String> =
            self.values.iter().map(|value| cell(value)).collect();
        let written = columns::read(&columns::assign(&self.names)?, &values?)?;
        Ok(Written {
            stated: written.stated.or(self.implied()),
            remark: self.remark.clone(),
            ..written
        })
    }

    /// What an object says about the list of pairs in it.
    fn shared(&self) -> Result<Written, String> {
        let mut stated = Stated::default();
        for (name, value) in self.names.iter().zip(&self.values) {
            match (Column::named(name), cell(value)?) {
                (Some(Column::Rule { .. }), _) => {
                    return Err("This JSON has both a rule and a list of pairs. Keep one.".into());
                }
                (Some(column), value) if !value.is_empty() => {
                    columns::state(&mut stated, column, &value)?
                }
                _ => {}
            }
        }
        Ok(Written {
            stated: stated.or(self.implied()),
            remark: self.remark.clone(),
            ..Written::default()
        })
    }

    /// Every document of ours has a `format`, and standard codes.
    fn implied(&self) -> Stated {
        Stated { mirrored: self.has_format.then_some(false), ..Stated::default() }
    }
}

/// A member's value, as the text that a table would have in its place.
fn cell(value: &str) -> Result<String, String> {
    if value.len() > 2 * LINE_LIMIT {
        return Err(too_long());
    }
    if !is_object(value) {
        return scalar(value);
    }
    // A report has each rule in several spellings.
    for label in ["code", "anf"] {
        for member in members(value) {
            let (name, spelled) = member.ok_or_else(malformed)?;
            if name == label && !scalar(spelled)?.is_empty() {
                return Ok(format!("{label}: {}", scalar(spelled)?));
            }
        }
    }
    Err("A rule here is an object with no code or anf. From pandas, write JSON with orient=\"records\".".into())
}

fn scalar(value: &str) -> Result<String, String> {
    match value {
        "null" | "None" => Ok(String::new()),
        _ if value.starts_with('"') => serde_json::from_str(value).map_err(|_| malformed()),
        _ => Ok(value.into()),
    }
}

/// Each name and value of an object, or `None` for a member that is not one.
fn members(object: &str) -> impl Iterator<Item = Option<(&str, &str)>> {
    let mut rest = inside(object);
    std::iter::from_fn(move || {
        let member = loop {
            let item;
            (item, rest) = first_item(rest)?;
            if !is_comment(item) {
                break item;
            }
        };
        let colon = find_outside(member, |rest| rest[0] == b':');
        let named = colon
            .map(|at| (member[..at].trim().trim_matches(['"', '\'']), member[at + 1..].trim()));
        // A second colon means that a comma is missing.
        let is_whole = |value: &str| {
            value.starts_with('\'') || find_outside(value, |rest| rest[0] == b':').is_none()
        };
        Some(named.filter(|(_, value)| is_whole(value)))
    })
}

/// The first item or comment of a list, and what follows it. NumPy puts no comma between brackets.
fn first_item(list: &str) -> Option<(&str, &str)> {
    let list =
        Some(list.trim_start_matches([' ', '\t', '\n', ',', ';'])).filter(|l| !l.is_empty())?;
    let length = match is_comment(list) {
        true => first_line(list).len(),
        false => bracket(list)
            .map(str::len)
            .or_else(|| find_outside(list, |rest| rest[0] == b','))
            .unwrap_or(list.len()),
    };
    Some(list.split_at(length))
}

/// Tells `[(150, 90), (90, 150)]` from one pair, such as `[(x + 1), x]` or `[[1, 2], [1, 1]]`.
fn holds_pairs(inside: &str, q: u32) -> bool {
    let mut rest = inside;
    let mut items = std::iter::from_fn(|| {
        let (item, after) = first_item(rest)?;
        rest = after;
        Some(item)
    })
    .filter(|item| !is_comment(item));
    let Some(first) = items.next() else { return true };
    if bracket(first).is_none() {
        return false;
    }
    let is_element = |rule: &String| rule.parse::<i64>().is_ok_and(|value| value < q.into());
    let is_pair = || tuple(first).is_ok_and(|written| !written.rules.iter().all(is_element));
    let others: Vec<&str> = items.take(2).collect();
    is_object(first)
        || is_pair()
        || (others.len() != 1 && others.iter().all(|item| bracket(item).is_some()))
}

fn is_comment(item: &str) -> bool {
    item.starts_with('#') || opens_comment(item.as_bytes())
}

fn tuple(text: &str) -> Result<Written, String> {
    if text.len() > LINE_LIMIT {
        return Err(too_long());
    }
    fields::pair(&text.replace('\n', " "))
}

fn inside(bracket: &str) -> &str {
    bracket.get(1..bracket.len() - 1).unwrap_or_default()
}

fn malformed() -> String {
    "This JSON is cut short or malformed. Export it again.".into()
}
