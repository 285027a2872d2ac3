//! The rows that may belong to squares: titles are left out, and run-together rows are spread.

use std::collections::{BTreeMap, BTreeSet};

use super::entry::{Entry, Symbol};
use super::scan::{Row, Scan};
use crate::core::parse::ParseError;

/// The longest word that may be symbols run together: a whole square of digits and letters.
const RUN_LIMIT: usize = 62 * 62;
/// So many different sets of symbols are looked for among the run-together rows of one text.
const ALPHABET_LIMIT: usize = 8;

const HEADINGS: &str = " Headings must count up, as in 1 2 3, or be words.";

pub struct Table<'a> {
    pub rows: Vec<Row<'a>>,
    /// The width that most entries are in a row of.
    pub width: usize,
    /// Its rows were written with no separators, as in `012/120/201`.
    pub has_runs: bool,
    /// The first line with the word "row" in it, which may name the columns of an array.
    pub header: Vec<Entry<'a>>,
    wordy_lines: BTreeSet<u32>,
    /// The words that were cut from the ends of rows, with their lines.
    cut: Vec<(u32, Entry<'a>)>,
    /// How many rows there are of each width.
    counts: BTreeMap<usize, usize>,
}

impl<'a> Table<'a> {
    pub fn new(scan: Scan<'a>) -> Self {
        let alphabets = run_alphabets(&scan.rows);
        let mut rows: Vec<Row> =
            scan.rows.into_iter().flat_map(|row| spread(row, &alphabets)).collect();
        let says_row =
            |entry: &Entry| entry.text.iter().map(char::to_ascii_lowercase).eq("row".chars());
        let header =
            rows.iter().find(|row| row.entries.iter().any(says_row)).map(|row| row.entries.clone());
        let mut cut = Vec::new();
        if rows.iter().any(|row| !is_title(row) && row.entries.len() > 1) {
            rows.retain(|row| !is_title(row));
            // Words at the ends of a row are its name, or remarks.
            for Row { entries, line, .. } in &mut rows {
                let last = entries.iter().rposition(|entry| !entry.is_word()).unwrap_or(0);
                cut.extend(entries.drain(last + 1..).map(|entry| (*line, entry)));
                let first = entries.iter().position(|entry| !entry.is_word()).unwrap_or(0);
                cut.extend(entries.drain(..first).map(|entry| (*line, entry)));
            }
        }
        let (has_runs, wordy_lines) = (!alphabets.is_empty(), scan.wordy_lines);
        Self { has_runs, header: header.unwrap_or_default(), wordy_lines, cut, ..Self::of(rows) }
    }

    fn of(rows: Vec<Row<'a>>) -> Self {
        let mut counts = BTreeMap::new();
        for row in &rows {
            *counts.entry(row.entries.len()).or_insert(0) += 1;
        }
        // Of two widths that are equally common, the one that makes a square.
        let merit =
            |(&width, &count): (&usize, &usize)| (width > 1, count * width, width == rows.len());
        let width = counts.iter().max_by_key(|&entry| merit(entry)).map_or(0, |entry| *entry.0);
        Self {
            rows,
            width,
            has_runs: false,
            header: Vec::new(),
            wordy_lines: BTreeSet::new(),
            cut: Vec::new(),
            counts,
        }
    }

    /// The same table with other rows.
    pub fn with(&self, rows: Vec<Row<'a>>) -> Self {
        Self { wordy_lines: self.wordy_lines.clone(), ..Self::of(rows) }
    }

    /// The rows of the usual width.
    pub fn full_rows(&self) -> impl Iterator<Item = &Row<'a>> + Clone {
        self.rows.iter().filter(|row| row.entries.len() == self.width)
    }

    pub fn height(&self) -> usize {
        self.counts.get(&self.width).copied().unwrap_or(0)
    }

    pub fn has_words(&self) -> bool {
        !self.wordy_lines.is_empty()
    }

    /// Whether a row is a counter, or part of a title or a type note. Rows that are enough for a
    /// square of their own never are.
    pub fn is_remark(&self, row: &Row) -> bool {
        let width = row.entries.len();
        let is_wordy = self.wordy_lines.contains(&row.line) && self.counts[&width] < width;
        width != self.width && (width == 1 || is_wordy)
    }

    /// Why rows that fit no layout are not squares.
    pub fn fault(&self, end: usize) -> ParseError {
        let (height, width) = (self.height(), self.width);
        let is_ragged = |row: &Row| row.entries.len().abs_diff(width) == 1;
        let rows = || self.rows.iter().filter(|row| !self.is_remark(row) || is_ragged(row));
        // A size or a heading may stand above the first row.
        let above = usize::from(rows().count() > width && rows().count() % width.max(1) == 1);
        let mut numbered = rows().skip(above).zip(1..);
        if let Some((row, number)) = numbered.find(|(row, _)| row.entries.len() != width) {
            return self.ragged(row, number);
        }
        let message = format!(
            "This grid is {height} by {width}, and a square has as many rows as columns. Check for \
             a missing or extra row.{HEADINGS}"
        );
        let extra = self.full_rows().nth(height - height % width.max(1)).filter(|_| height > width);
        ParseError::at(extra.map_or(end..end, |row| row.entries[0].span()), message)
    }

    fn ragged(&self, row: &Row, number: usize) -> ParseError {
        let (entries, width) = (&row.entries, self.width);
        let end = entries[entries.len() - 1].span().end;
        let gap = (1..entries.len()).find(|&at| entries[at].separators > 1);
        let word = self.cut.iter().find(|(line, _)| *line == row.line).map(|(_, word)| word);
        let (column, span, fault) = match (gap, word) {
            _ if entries.len() > width => {
                (width, entries[width].span(), "is extra. Remove it".into())
            }
            (Some(gap), _) => (
                gap,
                entries[gap - 1].span().end..entries[gap].start,
                "is empty. Fill it in".into(),
            ),
            (None, Some(word)) => (
                if word.start < end { 0 } else { entries.len() },
                word.span(),
                format!("holds {}, which is no symbol. Correct it", word.quoted()),
            ),
            (None, None) => (entries.len(), end..end, "is missing. Add an entry".to_string()),
        };
        let advice = if number == 1 { HEADINGS } else { "" };
        let message = format!(
            "The rows have {width} entries, but row {number} has {}: row {number}, column {} {fault}.{advice}",
            entries.len(),
            column + 1
        );
        ParseError::at(span, message)
    }
}

/// It is half words, or has several with some between its symbols, as in `3 rows x 3 columns`.
fn is_title(row: &Row) -> bool {
    let words = row.entries.iter().filter(|entry| entry.is_word()).count();
    let inner = row.entries.iter().skip_while(|entry| entry.is_word());
    let has_inner_word = inner.skip_while(|entry| !entry.is_word()).any(|entry| !entry.is_word());
    2 * words >= row.entries.len() || (words > 1 && has_inner_word)
}

/// The sorted symbols of the rows that are written with no separators. Such rows are anagrams of
/// each other, and few words of their length are anything else.
fn run_alphabets(rows: &[Row]) -> Vec<Vec<char>> {
    let entries = rows.iter().flat_map(|row| &row.entries);
    let words: BTreeSet<&[char]> =
        entries.filter(|entry| may_be_run(entry)).map(|e| e.text).collect();
    let mut anagrams = BTreeMap::new();
    for word in &words {
        let mut sorted = word.to_vec();
        sorted.sort_unstable();
        *anagrams.entry(sorted).or_insert(0usize) += 1;
    }
    let mut common: Vec<(Vec<char>, usize)> = anagrams.into_iter().filter(|a| a.1 > 1).collect();
    common.sort_by_key(|(alphabet, count)| std::cmp::Reverse(count * alphabet.len()));
    let Some((length, count)) = common.first().map(|(alphabet, count)| (alphabet.len(), *count))
    else {
        return Vec::new();
    };
    if 4 * count < words.iter().filter(|word| word.len() == length).count() {
        return Vec::new();
    }
    let alphabets = common.into_iter().map(|(alphabet, _)| alphabet);
    alphabets.filter(|alphabet| alphabet.len() == length).take(ALPHABET_LIMIT).collect()
}

fn may_be_run(entry: &Entry) -> bool {
    (2..=RUN_LIMIT).contains(&entry.text.len())
        && entry.text.iter().all(|c| c.is_alphanumeric())
        && !matches!(entry.symbol, Symbol::Letter(_))
}

/// Makes a row of each run, even one with a slip in it. What else the row holds stays together.
fn spread<'a>(row: Row<'a>, alphabets: &[Vec<char>]) -> Vec<Row<'a>> {
    let is_run = |entry: &Entry| {
        let fits = |alphabet: &Vec<char>| {
            let strangers = entry.text.iter().filter(|c| alphabet.binary_search(c).is_err());
            entry.text.len().abs_diff(alphabet.len()) <= 1 && strangers.count() <= 1
        };
        may_be_run(entry) && alphabets.iter().any(fits)
    };
    if !row.entries.iter().any(is_run) {
        return vec![row];
    }
    let (runs, others): (Vec<Entry>, Vec<Entry>) = row.entries.iter().copied().partition(is_run);
    let parts =
        std::iter::once(others).chain(runs.into_iter().map(|run| run.characters().collect()));
    let parts = parts.filter(|entries| !entries.is_empty());
    parts.map(|entries| Row { entries, line: row.line, ..Row::default() }).collect()
}
