//! Text cut into rows of entries.
//!
//! Every bracket and every line end parts two rows, so the titles, sizes and type notes round a
//! square come out as rows too. Later steps know those by their shape, and not by what wrote them.

use std::collections::BTreeSet;

use super::entry::{Entry, Symbol, greek};
use super::letters::{
    braced, command, entry_length, is_blank, is_line_end, opens_comment, quoted_phrase, run, starts,
};
use crate::core::parse::ParseError;

/// A call keeps its rows as they are if its name ends in one of these. Another, such as R's `cbind`,
/// may turn them into columns.
const ROW_CALLS: &str =
    "matrix matrixform mat array square tensor frame gf ff rbind vcat list table vector print";
/// A call's rows are looked for among so many at its end, which keeps deep nesting quick.
const LAST_ROWS: usize = 12;

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub entries: Vec<Entry<'a>>,
    /// From 1.
    pub line: u32,
    /// It fills a bracket that has a name of its own, as in `"a": [1, 2, 3]`.
    pub is_named: bool,
    /// It stands in the brackets of a call.
    pub is_argument: bool,
}

#[derive(Default)]
pub struct Scan<'a> {
    /// None is empty.
    pub rows: Vec<Row<'a>>,
    /// The lines that have a name or a word on them.
    pub wordy_lines: BTreeSet<u32>,
    /// What makes the text unsafe to read as a square, whatever its rows are.
    pub fault: Option<ParseError>,
}

struct Bracket<'a> {
    at: usize,
    first_row: usize,
    is_innermost: bool,
    is_named: bool,
    call: Option<Entry<'a>>,
}

#[derive(Default)]
struct Scanner<'a> {
    letters: &'a [char],
    scan: Scan<'a>,
    row: Row<'a>,
    line: u32,
    open: Vec<Bracket<'a>>,
    /// The first of the rows that only `;` or `/` have ended since.
    first_part: usize,
    separators: usize,
    follows_name: bool,
    has_decimal_commas: bool,
}

pub fn scan(letters: &[char]) -> Scan<'_> {
    let is_latex = letters.contains(&'\\');
    let is_html = (0..letters.len()).any(|at| starts(&letters[at..], "</tr>"));
    let mut scanner = Scanner { letters, ..Scanner::default() };
    scanner.start_line(0);
    let mut at = 0;
    while let Some(&c) = letters.get(at) {
        let rest = &letters[at..];
        let mut length = 1;
        match c {
            '\r' if starts(rest, "\r\n") => {}
            _ if is_line_end(c) => {
                if !is_html {
                    scanner.end_parts();
                }
                scanner.start_line(at + 1);
            }
            _ if opens_comment(rest) => length = run(rest, |c| !is_line_end(c)),
            '<' if is_html => {
                if starts(rest, "</tr>") {
                    scanner.end_parts();
                }
                length = run(rest, |c| c != '>') + 1;
            }
            '{' | '}' if is_latex => {}
            '(' | '[' | '{' => scanner.open(at),
            ')' | ']' | '}' => scanner.close(at),
            ';' | '/' => {
                scanner.end_row();
                scanner.separators += 1;
            }
            ',' | '\t' | '&' => scanner.separators += 1,
            // A spreadsheet's way to keep a number as text.
            '=' if starts(rest, "=\"")
                && !letters[..at].last().is_some_and(|c| *c == ' ' || c.is_alphanumeric()) => {}
            '=' | ':' => scanner.end_name(c),
            '"' if quoted_phrase(rest) > 0 => length = scanner.push(at, quoted_phrase(rest)),
            '\\' if greek(&command(rest)).is_none() => length = scanner.markup(rest),
            _ if is_blank(c) && !starts(rest, "$.") => {}
            _ => length = scanner.push(at, entry_length(rest, scanner.has_decimal_commas)),
        }
        at += length;
    }
    scanner.end_parts();
    if let Some(&Bracket { at, .. }) = scanner.open.first() {
        let message = "This bracket has no partner. Check that the whole square was copied.";
        scanner.refuse(ParseError::at(at..at + 1, message));
    }
    scanner.scan
}

impl<'a> Scanner<'a> {
    fn start_line(&mut self, at: usize) {
        self.line += 1;
        let line = &self.letters[at..][..run(&self.letters[at..], |c| !is_line_end(c))];
        // As in `1,0;2,0;3,0`, where each comma has only zeros between it and the end of its cell.
        let mut fractions = line
            .split(|&c| c == ',')
            .skip(1)
            .map(|rest| &rest[..run(rest, |c| !matches!(c, ';' | '\t'))]);
        let is_zero =
            |fraction: &[char]| !fraction.is_empty() && fraction.iter().all(|&c| c == '0');
        self.has_decimal_commas =
            line.iter().any(|c| matches!(c, ';' | '\t')) && fractions.all(is_zero);
    }

    /// Adds the entry of this length, and gives the length back.
    fn push(&mut self, at: usize, length: usize) -> usize {
        let separators = std::mem::take(&mut self.separators);
        let entry = Entry::new(&self.letters[at..at + length], at, separators);
        if matches!(entry.text, ['.', '.', '.'] | ['…' | '⋮' | '⋯']) && !self.row.entries.is_empty()
        {
            let message = "Entries were left out here when this was printed. Print it in full.";
            self.refuse(ParseError::at(entry.span(), message));
        }
        if entry.is_word() {
            self.scan.wordy_lines.insert(self.line);
        }
        if self.row.entries.is_empty() {
            self.row.line = self.line;
            self.row.is_argument = self.open.iter().take(2).any(|open| open.call.is_some());
        }
        self.row.entries.push(entry);
        self.follows_name = false;
        length
    }

    /// What stands before `=` or `:` is a name, unless it is a row's number, as in `1: a b c`.
    fn end_name(&mut self, sign: char) {
        let entries = &mut self.row.entries;
        let is_number = matches!(entries[..], [Entry { symbol: Symbol::Number(_), .. }]);
        if sign == ':' && is_number && self.open.is_empty() {
            return;
        }
        // Within brackets a name starts at the last comma.
        let last_comma = entries.iter().rposition(|entry| entry.separators > 0);
        entries.truncate(last_comma.filter(|_| !self.open.is_empty()).unwrap_or(0));
        self.scan.wordy_lines.insert(self.line);
        self.follows_name = true;
    }

    fn open(&mut self, at: usize) {
        let is_glued = |entry: &mut Entry| {
            entry.span().end == at && entry.text.iter().any(|c| c.is_alphabetic())
        };
        let call = self.row.entries.pop_if(is_glued);
        if call.is_some() {
            self.scan.wordy_lines.insert(self.line);
        }
        self.end_parts();
        if let Some(outer) = self.open.last_mut() {
            outer.is_innermost = false;
        }
        let (first_row, is_named) = (self.scan.rows.len(), std::mem::take(&mut self.follows_name));
        self.open.push(Bracket { at, first_row, is_innermost: true, is_named, call });
    }

    fn close(&mut self, at: usize) {
        self.end_parts();
        // One that closes nothing is a title's, as in "1) The first square".
        let Some(Bracket { first_row, is_innermost, is_named, call, .. }) = self.open.pop() else {
            return;
        };
        if is_innermost {
            // A long row may wrap. Its symbols differ, where those of several rows repeat.
            let entries = || self.scan.rows[first_row..].iter().flat_map(|row| &row.entries);
            let symbols: BTreeSet<_> = entries().map(|entry| entry.symbol).collect();
            if 2 * symbols.len() > entries().count() {
                self.join_rows(first_row);
            }
            if let [row] = &mut self.scan.rows[first_row..] {
                row.is_named = is_named;
            }
        }
        let is_long = |row: &Row| row.entries.iter().filter(|entry| !entry.is_word()).count() > 1;
        if !self.scan.rows[first_row..].iter().rev().take(LAST_ROWS).any(is_long) {
            return;
        }
        let after = &self.letters[at + 1..];
        let next = after.get(run(after, |c| c == ' '));
        let is_primed = starts(after, "'") && !self.letters[..at].contains(&'\'');
        if is_primed
            || starts(after, ".t") && !starts(after, ".to")
            || next.is_some_and(|c| "+*^⊕@".contains(*c))
        {
            let message = "What follows this bracket may change the square. Paste the result.";
            self.refuse(ParseError::at(at..at + 1, message));
        }
        if let Some(call) = call.filter(|call| !keeps_rows(call.text)) {
            let message = format!("{} may change the square. Paste what it prints.", call.quoted());
            self.refuse(ParseError::at(call.span(), message));
        }
    }

    /// Skips the LaTeX command that opens `rest`, and gives its length. `\\` ends a row.
    fn markup(&mut self, rest: &[char]) -> usize {
        let name = command(rest);
        if starts(rest, "\\\\") {
            self.end_parts();
        }
        let mut length = 1 + name.len().max(1);
        let layout = rest.get(length..).unwrap_or_default();
        let has_columns = starts(layout, "{array}") || starts(layout, "{tabular}");
        let arguments = match name.as_str() {
            "begin" => 1 + usize::from(has_columns),
            "end" | "cline" | "caption" | "label" => 1,
            _ => 0,
        };
        for _ in 0..arguments {
            length += braced(&rest[length..]);
        }
        length
    }

    fn end_row(&mut self) {
        if !self.row.entries.is_empty() {
            self.scan.rows.push(std::mem::take(&mut self.row));
        }
    }

    /// Ends a row at a line end or a bracket. `;` and `/` end rows too, unless they part single cells.
    fn end_parts(&mut self) {
        self.end_row();
        let parts = &self.scan.rows[self.first_part..];
        if 2 * parts.iter().filter(|row| row.entries.len() == 1).count() > parts.len() {
            self.join_rows(self.first_part);
        }
        (self.first_part, self.separators) = (self.scan.rows.len(), self.separators.min(1));
    }

    fn join_rows(&mut self, first: usize) {
        let rows = &mut self.scan.rows;
        if first < rows.len() {
            let later: Vec<Entry> = rows.drain(first + 1..).flat_map(|row| row.entries).collect();
            rows[first].entries.extend(later);
        }
        self.first_part = rows.len();
    }

    fn refuse(&mut self, fault: ParseError) {
        self.scan.fault.get_or_insert(fault);
    }
}

fn keeps_rows(call: &[char]) -> bool {
    let name = call.iter().collect::<String>().to_lowercase();
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
    // Julia puts the type of the entries first, as in `Int8[1 2; 2 1]`.
    name == "c" || name.ends_with("int") || ROW_CALLS.split(' ').any(|known| name.ends_with(known))
}
