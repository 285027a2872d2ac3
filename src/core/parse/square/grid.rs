//! Text cut into rows of entries. Each character is part of an entry, a separator, or a piece of
//! markup that is named here. Whatever else there is becomes an entry, and is refused in its cell.

use std::ops::Range;

use crate::core::parse::ParseError;

/// Words that may stand before the first entry: prompts, and calls that make a matrix.
const OPENINGS: [&str; 9] =
    ["sage:", "gap>", ">>>", "latinsquare", "matrix", "zz", "array", "np.array", "numpy.array"];

/// LaTeX commands that only draw lines and brackets.
const DECORATIONS: [&str; 6] = ["hline", "toprule", "midrule", "bottomrule", "left", "right"];

/// LaTeX's names for α to ω, in the order of their code points.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                     omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/// The longest name in an opening such as `L_1 =`.
const NAME_LIMIT: usize = 24;

/// Every number sorts before every letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Number(u32),
    Letter(char),
}

pub struct Entry {
    /// `None` for anything but a whole number or one letter.
    pub symbol: Option<Symbol>,
    pub span: Range<usize>,
    /// Whether an empty cell of a spreadsheet or a list comes just before it.
    pub follows_gap: bool,
}

pub struct Grid {
    pub letters: Vec<char>,
    /// None is empty.
    pub rows: Vec<Vec<Entry>>,
    /// Whether the text opens with `square:`.
    pub is_labelled: bool,
    /// The first bracket that has no partner.
    pub stray_bracket: Option<ParseError>,
}

impl Grid {
    pub fn scan(text: &str) -> Self {
        let letters: Vec<char> = text.chars().collect();
        let (start, is_labelled) = opening(&letters);
        // Where each row has its own brackets, a line may end in the middle of one.
        let rows_have_brackets = has_entry_after_bracket(&letters[start..]);
        let mut grid = Self { letters, rows: vec![Vec::new()], is_labelled, stray_bracket: None };
        let (mut at, mut open, mut marks) = (start, Vec::new(), 0);
        while let Some(&c) = grid.letters.get(at) {
            let mut end = at + 1;
            match c {
                '(' | '[' | '{' => open.push(at),
                ')' | ']' | '}' => {
                    if open.pop().is_none_or(|opened| closer(grid.letters[opened]) != c) {
                        grid.note_stray(at);
                    }
                    grid.end_row();
                }
                '\n' | '\r' if rows_have_brackets && !open.is_empty() => {}
                '\n' | '\r' | '\u{2028}' | ';' | '/' => grid.end_row(),
                ',' | '\t' | '&' => marks += 1,
                '\\' => end = grid.command(at),
                _ if is_blank(c) => {}
                _ => {
                    end = at + run(&grid.letters[at..], is_in_word);
                    grid.word(at..end, marks > 1);
                    marks = 0;
                }
            }
            at = end;
        }
        if let Some(&opened) = open.first() {
            grid.note_stray(opened);
        }
        grid.end_row();
        grid.rows.pop();
        grid.split_runs();
        grid
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.rows.iter().flatten()
    }

    /// A minus does not count, as a blank cell is often printed so.
    pub fn is_operator(&self, entry: &Entry) -> bool {
        matches!(self.letters[entry.span.clone()], ['=' | '+' | '⊕' | '^'] | ['=' | ':', '='])
    }

    /// An entry as it was typed, for a message.
    pub fn quoted(&self, entry: &Entry) -> String {
        let letters = &self.letters[entry.span.clone()];
        let shown = letters.iter().take(NAME_LIMIT).map(|&c| if c.is_control() { '�' } else { c });
        let more = if letters.len() > NAME_LIMIT { "…" } else { "" };
        format!("“{}{more}”", shown.collect::<String>())
    }

    fn end_row(&mut self) {
        if self.rows.last().is_some_and(|row| !row.is_empty()) {
            self.rows.push(Vec::new());
        }
    }

    fn note_stray(&mut self, at: usize) {
        let message = "This bracket has no partner. Check that the whole square was copied.";
        self.stray_bracket.get_or_insert_with(|| ParseError::at(at..at + 1, message));
    }

    fn push(&mut self, symbol: Option<Symbol>, span: Range<usize>, after_two_marks: bool) {
        if let Some(row) = self.rows.last_mut() {
            row.push(Entry { symbol, span, follows_gap: after_two_marks && !row.is_empty() });
        }
    }

    fn word(&mut self, span: Range<usize>, after_two_marks: bool) {
        let word = &self.letters[span.clone()];
        let is_first = self.rows.len() == 1 && self.rows[0].is_empty();
        let is_opening = is_first && OPENINGS.iter().any(|opening| spells(word, opening));
        // The line under a heading, or between the rows of a table that is drawn in characters.
        let is_line = word.len() > 2 && word.iter().all(|c| "-+=:".contains(*c));
        if !is_opening && !is_line {
            self.push(symbol(word), span, after_two_marks);
        }
    }

    /// Reads the LaTeX command whose backslash is at `at`, and gives its end.
    fn command(&mut self, at: usize) -> usize {
        let mut end = at + 1 + run(&self.letters[at + 1..], |c| c.is_ascii_alphabetic());
        let name: String = self.letters[at + 1..end].iter().collect();
        match (name.as_str(), self.letters.get(end)) {
            ("", Some('\\')) => {
                self.end_row();
                end += 1;
            }
            ("", Some('[' | ']' | '(' | ')' | ',' | ' ')) => end += 1,
            ("begin" | "end", Some('{')) => {
                let environment = &self.letters[end + 1..];
                let has_columns = starts(environment, "array}") || starts(environment, "tabular}");
                end += braced(&self.letters[end..]);
                if name == "begin" && has_columns {
                    end += braced(&self.letters[end..]);
                }
            }
            (name, _) if DECORATIONS.contains(&name) => {}
            (name, _) => {
                let place = GREEK.split(' ').position(|greek| greek == name);
                let letter = place.and_then(|place| char::from_u32('α' as u32 + place as u32));
                self.push(letter.map(Symbol::Letter), at..end, false);
            }
        }
        end
    }

    /// Rows that are written with no separators, as in `012/120/201`, get an entry for each character.
    fn split_runs(&mut self) {
        let order = self.rows.len();
        let is_run = |row: &Vec<Entry>| {
            let word = &self.letters[row[0].span.clone()];
            let fits = word.len() > 1 && word.len().abs_diff(order) <= 1;
            row.len() == 1 && fits && word.iter().all(|c| c.is_alphanumeric())
        };
        if order < 2 || !self.rows.iter().all(is_run) {
            return;
        }
        for row in &mut self.rows {
            let entry = |at: usize| Entry {
                symbol: symbol(&self.letters[at..=at]),
                span: at..at + 1,
                follows_gap: false,
            };
            *row = row[0].span.clone().map(entry).collect();
        }
    }
}

/// Where the text starts after `square:` and a name such as `L =`, and whether it has the former.
fn opening(letters: &[char]) -> (usize, bool) {
    let mut start = run(letters, |c| is_blank(c) || c.is_whitespace());
    let label =
        ["square:", "latin square:"].into_iter().find(|label| starts(&letters[start..], label));
    start += label.map_or(0, str::len);
    let name = run(&letters[start..], |c| c.is_alphanumeric() || " _{}:>".contains(c));
    let is_named = letters[start..start + name].iter().find(|c| **c != ' ');
    if name <= NAME_LIMIT
        && is_named.is_some_and(|first| !first.is_ascii_digit())
        && letters.get(start + name) == Some(&'=')
    {
        start += name + 1;
    }
    (start, label.is_some())
}

/// Braces are left out when there are commands, whose arguments they hold.
fn has_entry_after_bracket(letters: &[char]) -> bool {
    let closed = letters.iter().position(|c| ")]}".contains(*c));
    !letters.contains(&'\\')
        && closed.is_some_and(|closed| letters[closed..].iter().any(|c| c.is_alphanumeric()))
}

fn symbol(word: &[char]) -> Option<Symbol> {
    // NumPy and spreadsheets print whole numbers as `3.` and `3.0`.
    let (digits, rest) = word.split_at(run(word, |c| c.is_ascii_digit()));
    match (digits, rest) {
        ([], [letter]) if letter.is_alphabetic() => Some(Symbol::Letter(*letter)),
        ([_, ..], [] | ['.'] | ['.', '0']) => {
            let append = |sum: u32, c: &char| sum.checked_mul(10)?.checked_add(c.to_digit(10)?);
            digits.iter().try_fold(0, append).map(Symbol::Number)
        }
        _ => None,
    }
}

/// Spaces, quotes, the lines of a table, and the characters that have no width.
fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || "|$\"'‘’“”`\u{feff}".contains(c)
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2500}'..='\u{257f}' | '\u{239b}'..='\u{23a6}')
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || !(is_blank(c) || "()[]{};/,&\\".contains(c))
}

fn closer(opener: char) -> char {
    match opener {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

/// How many of the first letters pass `test`.
fn run(letters: &[char], test: fn(char) -> bool) -> usize {
    letters.iter().take_while(|&&c| test(c)).count()
}

/// The length of the group in braces that the letters open with, or 0 if there is none.
fn braced(letters: &[char]) -> usize {
    let mut depth = 0;
    for (at, &c) in letters.iter().enumerate() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth <= 0 {
            return if at == 0 { 0 } else { at + 1 };
        }
    }
    0
}

/// Whether the letters open with `word`, which is in lower case and matches either case.
fn starts(letters: &[char], word: &str) -> bool {
    letters.get(..word.len()).is_some_and(|head| spells(head, word))
}

fn spells(letters: &[char], word: &str) -> bool {
    letters.iter().map(char::to_ascii_lowercase).eq(word.chars())
}
