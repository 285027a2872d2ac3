//! Pairs in brackets: JSON, and the lists that Python, NumPy and algebra systems print.
//!
//! Values are cut out of the text and never turned into floats, so a code of any length stays
//! exact, and a list of any length takes no more memory than its text.

use super::columns::{self, Column};
use super::fields::{self, FIELD_LIMIT, find_outside, opens_comment};
use super::record::{LINE_LIMIT, Record, Skip, Written, first_line, line_breaks, too_long};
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
    /// Those that name a rule.
    names: Vec<String>,
    values: Vec<String>,
    pairs: Option<&'a str>,
    /// Its settings, and what its other members say.
    shared: Written,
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
    match Object::parse(text) {
        Ok(Object { pairs: Some(pairs), shared, .. }) => Value::List(inside(pairs), shared),
        object => Value::One(object.and_then(Object::pair)),
    }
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
            if is_object(item) { Object::parse(item).and_then(Object::pair) } else { tuple(item) };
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
        let (mut object, mut is_ours) = (Self::default(), false);
        for member in members(text) {
            let (name, value) = member.ok_or_else(malformed)?;
            match (name, Column::named(name), value.parse::<u64>()) {
                ("format", _, Ok(format)) if format > FORMAT.into() => {
                    return Err(
                        "This JSON is in a newer format. Open it with a newer release.".into()
                    );
                }
                ("format", _, Ok(_)) => is_ours = true,
                ("pairs", ..) if value.starts_with('[') && bracket(value) == Some(value) => {
                    object.pairs.replace(value).map_or(Ok(()), |_| Err(malformed()))?;
                }
                (_, Some(Column::Rule { .. }), _) if object.names.len() == FIELD_LIMIT => {
                    return Err(malformed());
                }
                (_, Some(Column::Rule { .. }), _) => {
                    object.names.push(name.into());
                    object.values.push(cell(value)?);
                }
                (_, Some(column), _) => {
                    columns::state(&mut object.shared.stated, column, &cell(value)?)?
                }
                _ => {
                    object.shared.remark += &columns::remark(name, value.trim_matches(['"', '\'']))
                }
            }
        }
        if object.pairs.is_some() && !object.names.is_empty() {
            return Err("This JSON has both a rule and a list of pairs. Keep one.".into());
        }
        // Every document of ours has a `format`, and standard codes.
        let mirrored = &mut object.shared.stated.mirrored;
        *mirrored = mirrored.or(is_ours.then_some(false));
        Ok(object)
    }

    fn pair(self) -> Result<Written, String> {
        let Written { rules, is_named, .. } =
            columns::read(&columns::assign(&self.names)?, &self.values)?;
        Ok(Written { rules, is_named, ..self.shared })
    }
}

/// A member's value, as the text that a table would have in its place.
fn cell(value: &str) -> Result<String, String> {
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
