//! From a list's text to its records. Every line is a record, or part of one.

use super::brackets::{self, Items, Value};
use super::columns::Column;
use super::fields::{self, cut_comment};
use super::known;
use super::lines::{self, has_rule};
use super::record::{LINE_LIMIT, Record, Skip, Written, first_line, line_breaks, too_long};
use super::table::Table;

/// A place in a list's text, and what the lines above it have settled.
pub struct Records {
    offset: usize,
    /// The number of the line at `offset`, from 1.
    line: u32,
    table: Option<Table>,
    /// The list in brackets that is being read.
    items: Option<Items>,
    is_export: bool,
    /// Titles come only before the first pair.
    has_started: bool,
    /// Once a search for a closing bracket has come to nothing, later ones keep to their own line.
    /// Otherwise a file of open brackets would take quadratic time.
    has_lost_bracket: bool,
}

impl Records {
    pub fn new(text: &str, q: u32) -> Self {
        let is_export = known::is_export(text) && Table::headed(text, q, false).is_none();
        Self {
            offset: 0,
            line: 1,
            table: None,
            items: None,
            is_export,
            has_started: false,
            has_lost_bracket: false,
        }
    }

    pub fn offset(&self) -> usize {
        self.items.as_ref().map_or(self.offset, Items::offset)
    }

    /// The next record of `text`, with the number of its first line. `q` helps to tell rules from words.
    pub fn next<'a>(&mut self, text: &'a str, q: u32) -> Option<(u32, Record<'a>)> {
        loop {
            if let Some(item) = self.items.as_mut().and_then(|items| items.next(text)) {
                return Some(item);
            }
            self.items = None;
            let rest = text.get(self.offset..).filter(|rest| !rest.is_empty())?;
            let (record, length) = match self.bracketed(text, q) {
                Some(found) => found,
                None => {
                    let (record, length) = self.record(rest, q);
                    (Some(record), length)
                }
            };
            let line = self.line;
            self.line += line_breaks(&rest[..length]) + 1;
            self.offset += length + 1;
            self.has_started |= matches!(record, None | Some(Record::Pair(_)));
            if let Some(record) = record {
                return Some((line, record));
            }
        }
    }

    /// Reads a line that is one bracket, perhaps running over more lines, and gives its length. A
    /// list of pairs gives no record of its own, and its items come next.
    fn bracketed<'a>(&mut self, text: &'a str, q: u32) -> Option<(Option<Record<'a>>, usize)> {
        let rest = &text[self.offset..];
        let line = first_line(rest);
        let value = without_variable(line.trim_start());
        let array = value.trim_start_matches("np.").strip_prefix("array(");
        let opening = array.unwrap_or(value);
        if !opening.starts_with(['(', '[', '{'])
            || self.is_export
            || (self.table.is_some() && !brackets::is_object(opening))
        {
            return None;
        }
        let start = line.len() - opening.len();
        let Some(bracket) =
            brackets::bracket(if self.has_lost_bracket { opening } else { &rest[start..] })
        else {
            self.has_lost_bracket = true;
            let fault = "A bracket here is never closed. The file may be cut short.";
            return Some((Some(Record::Bad(fault.into())), line.len()));
        };
        let after = first_line(&rest[start + bracket.len()..]);
        let (mut tail, remark) = cut_comment(after);
        // NumPy's `array(` ends in `)` or in `, dtype=uint32)`.
        if let (Some(_), Some((arguments, rest))) = (array, tail.split_once(')'))
            && (arguments.is_empty() || arguments.starts_with(", dtype="))
        {
            tail = rest;
        }
        if !tail.trim_matches([' ', '\t', ',', ';']).is_empty() {
            self.has_lost_bracket |= bracket.contains('\n');
            return None;
        }
        let record = match brackets::read(bracket, q) {
            Value::List(inside, shared) => {
                // `inside` is a part of `text`, so their addresses give its place.
                let at = inside.as_ptr().addr() - text.as_ptr().addr();
                let first = self.line + line_breaks(&text[self.offset..at]);
                self.items = Some(Items::new(text, at, inside, first, shared.with_comment(remark)));
                None
            }
            // Such as "[Results]".
            Value::One(_)
                if !brackets::is_object(bracket)
                    && !bracket.contains('\n')
                    && lines::is_title(line, q) =>
            {
                return None;
            }
            Value::One(written) => Some(written.map(|written| written.with_comment(remark)).into()),
        };
        Some((record, start + bracket.len() + after.len()))
    }

    /// The record that starts `text`, and its length.
    fn record<'a>(&mut self, text: &'a str, q: u32) -> (Record<'a>, usize) {
        let line = first_line(text);
        let skip = |reason| (Record::Skipped(reason, line), line.len());
        if line.len() > LINE_LIMIT {
            return (Record::Bad(too_long()), line.len());
        }
        if let Some(reason) = lines::layout(line) {
            return skip(reason);
        }
        if self.is_export {
            return (exported(text, q), line.len());
        }
        if lines::setting(line).is_some() {
            return skip(Skip::Setting);
        }
        if let Some(table) = Table::headed(text, q, self.table.is_some()) {
            self.table = Some(table);
            return skip(Skip::Header);
        }
        if lines::is_comment(line)
            && !self.table.as_ref().is_some_and(|table| table.claims(line, q))
        {
            return skip(Skip::Comment);
        }
        let link = known::find_link(line).filter(|(before, _)| !has_rule(before, q));
        let (written, length) = match (&self.table, link) {
            (Some(table), Some((_, link))) if table.has_one_cell(line) => {
                (known::linked_pair(link), line.len())
            }
            (Some(table), _) => table.row(text, q),
            (None, Some((_, link))) => (known::linked_pair(link), line.len()),
            (None, None) => return (self.guessed(text, q), line.len()),
        };
        (written.into(), length)
    }

    /// The first line of `text`, with no header to go by.
    fn guessed<'a>(&self, text: &'a str, q: u32) -> Record<'a> {
        let line = first_line(text);
        let content = lines::content(line);
        if let Some(written) = known::logged_pair(content) {
            return written.into();
        }
        // Some of the logs open with the number of cells.
        let is_count = self.line == 1
            && content.parse::<u32>().is_ok()
            && text.lines().nth(1).and_then(known::logged_pair).is_some();
        if is_count || known::is_log_line(content) {
            return Record::Skipped(Skip::Log, line);
        }
        if !self.has_started && lines::is_title(line, q) {
            return Record::Skipped(Skip::Title, line);
        }
        fields::pair(line).into()
    }
}

/// The first line of `text`, in one of our exports. The user may have added pairs to it.
fn exported(text: &str, q: u32) -> Record<'_> {
    let line = first_line(text);
    let is_pair = |written: &Written| {
        written.rules.iter().all(|rule| rule.len() > 1 && lines::is_latin(rule, q))
    };
    match known::exported_pair(text) {
        Some(written) => written.into(),
        None => fields::pair(line)
            .ok()
            .filter(is_pair)
            .map_or(Record::Skipped(Skip::Export, line), Record::Pair),
    }
}

/// What follows `pairs =` or PARI's `%1 =`. A rule's own name, as in `f = [1, 0, 1]`, stays.
fn without_variable(line: &str) -> &str {
    let name = line.strip_prefix('%').unwrap_or(line);
    let rest = name.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    let value = rest.trim_start().trim_start_matches(':').strip_prefix('=');
    match value.filter(|_| rest.len() < name.len()) {
        Some(value) if Column::named(&name[..name.len() - rest.len()]).is_none() => {
            value.trim_start()
        }
        _ => line,
    }
}
