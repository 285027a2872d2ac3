//! Rows under a header, which alone decides what each cell is.

use super::columns::{self, Column};
use super::fields::{self, FIELD_LIMIT, cut_comment, latex_row};
use super::lines::{self, has_rule};
use super::record::{LINE_LIMIT, Written, first_line, too_long};
use crate::core::parse::PairText;

/// In the order that they are tried. A space stands for any run of white space.
const SEPARATORS: [&str; 6] = ["\t", ";", ",", "|", "&", " "];
/// Every name for the column g has one of these in it.
const CLUES: [&str; 6] = ["g", "rule", "code", "poly", "anf", "second"];
/// No header is longer, in bytes.
const HEADER_LIMIT: usize = 1 << 16;
/// A header looks past so many comments and blank lines for a row, which keeps a file of comments quick.
const GAP_LIMIT: usize = 100;

pub struct Table {
    separator: &'static str,
    names: Vec<String>,
    /// Or what is wrong with the header.
    columns: Result<Vec<Option<Column>>, String>,
    /// Each row starts with the unnamed index that pandas and R print.
    has_index: bool,
}

impl Table {
    /// The table that the first line of `text` heads, if it names the columns f and g.
    pub fn headed(text: &str, q: u32, follows_table: bool) -> Option<Self> {
        let line = first_line(text);
        if line.len() > HEADER_LIMIT || line.starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let lower = line.to_ascii_lowercase();
        CLUES.iter().find(|clue| lower.contains(*clue))?;
        // NumPy writes its header as a comment.
        let header = line.strip_prefix("# ").or(line.strip_prefix("% ")).unwrap_or(line);
        let is_comment = header.len() < line.len();
        let separator = SEPARATORS.into_iter().find(|separator| names_rules(header, separator))?;
        let is_loose = is_comment || separator == " ";
        if (is_comment && follows_table) || ((is_loose || follows_table) && has_rule(line, q)) {
            return None;
        }
        let (names, rows) = (cells(header, separator).ok()?.0, &text[line.len()..]);
        let (columns, width) = (columns::assign(&names), names.len());
        let fits = |separator| {
            next_row(rows)
                .is_some_and(|row| cells(row, separator).is_ok_and(|row| row.0.len() == width))
        };
        // A comment's words are often parted by spaces, whatever parts the cells.
        let separator =
            SEPARATORS.into_iter().find(|&s| is_comment && fits(s)).unwrap_or(separator);
        let mut table = Self { separator, names, columns, has_index: false };
        table.has_index = table.is_indexed(line, rows, q);
        // "Rules f and g" is only words if the rows do not fit it. A plain `# f g` adds nothing.
        let fits = table.has_index || fits(separator);
        let known = table.columns.iter().flatten().flatten().copied();
        let is_plain = known.eq([0, 1].map(|side| Column::Rule { side, is_mirrored: false }));
        let is_header = match is_comment {
            true => fits && table.columns.is_ok() && (!is_plain || width > 2 || table.has_index),
            false => fits || !is_plain || !is_loose || width == 2,
        };
        is_header.then_some(table)
    }

    /// Whether a line that starts like a comment is a row, such as `#1,150,90` under `id,f,g`.
    pub fn claims(&self, line: &str, q: u32) -> bool {
        let is_named = self.columns.as_ref().is_ok_and(|columns| columns[0].is_none());
        let reads = |Written { rules: [f, g], stated, .. }| {
            PairText::new(stated.q.unwrap_or(q), &f, &g).pair().is_ok()
        };
        is_named && !line.trim_start().starts_with("# ") && self.row(line, q).0.is_ok_and(reads)
    }

    pub fn has_one_cell(&self, line: &str) -> bool {
        fields::split(line.trim_end_matches([',', ';', '\t']), self.separator).len() == 1
    }

    /// The row that starts `text`, and its length.
    pub fn row(&self, text: &str, q: u32) -> (Result<Written, String>, usize) {
        // A quote in a closing comment need not be closed.
        let line = first_line(text);
        let uncommented = || Some((cells(cut_comment(line).0, self.separator).ok()?.0, line.len()));
        match cells(text, self.separator).or_else(|fault| uncommented().ok_or(fault)) {
            Ok((cells, length)) => (self.pair(cells, &text[..length], q), length),
            Err(fault) => (Err(fault), line.len()),
        }
    }

    fn pair(&self, mut cells: Vec<String>, row: &str, q: u32) -> Result<Written, String> {
        let columns = self.columns.as_ref().map_err(String::clone)?;
        let width = columns.len() + usize::from(self.has_index);
        let (uncommented, mut remark) = cut_comment(row);
        if cells.len() > width {
            // Empty cells may trail, unless a number before them looks pushed out of its column.
            let is_pushed = columns[columns.len() - 1].is_none()
                && cells[width - 1].starts_with(|c: char| c.is_ascii_digit());
            // Separators in a rule's brackets, or in a closing comment, part no cells.
            let regrouped = fields::split(uncommented, self.separator);
            if regrouped.len() == width {
                cells = regrouped;
            } else if is_pushed || cells[width..].iter().any(|cell| !cell.is_empty()) {
                return Err(format!(
                    "This row has {} cells, and the header names {}. Name every column, and put \
                     quotes round a cell that holds the separator.",
                    cells.len(),
                    columns.len()
                ));
            }
        } else if self.separator != " " {
            // Only a cell that is read can end in a comment. The others are the user's own.
            remark = "";
            if let (Some(Some(_)), Some(last)) = (columns.get(cells.len() - 1), cells.last_mut()) {
                let (value, comment) = cut_comment(last);
                (remark, *last) = (row.rfind(comment).map_or("", |at| &row[at..]), value.into());
            }
        }
        let cells = cells.get(usize::from(self.has_index)..).unwrap_or_default();
        let last_rule = columns.iter().rposition(|c| c.and_then(Column::side).is_some());
        let leading = columns.iter().zip(cells).take(last_rule.unwrap_or(0));
        if cells.len() < columns.len()
            && leading.into_iter().any(|(c, cell)| c.is_none() && has_rule(cell, q))
        {
            return Err(format!(
                "This row has {} of the header's {} cells, and they seem shifted. Fill in the rest.",
                cells.len(),
                columns.len()
            ));
        }
        let mut written = columns::read(columns, cells)?;
        // A pair that is only named "Sum" still loads, if its rules make Latin squares.
        if let Some(label) = cells.iter().find(|cell| columns::is_summary(cell))
            && !written
                .rules
                .iter()
                .all(|rule| lines::is_latin(rule, written.stated.q.unwrap_or(q)))
        {
            return Err(format!("The row “{label}” seems to sum up the others. Remove it."));
        }
        let unknown =
            self.names.iter().zip(cells).zip(columns).filter(|(_, column)| column.is_none());
        written.remark = unknown.map(|((name, cell), _)| columns::remark(name, cell)).collect();
        Ok(written.with_comment(remark))
    }

    /// Whether every row has one cell more than the header, and that cell is the first.
    fn is_indexed(&self, header: &str, mut rows: &str, q: u32) -> bool {
        let (mut count, mut counts_from) = (0, None);
        let (mut is_counted, mut is_aligned, mut is_quoted) = (true, header.starts_with(' '), true);
        while let Some(text) = next_row(rows).filter(|text| first_line(text) != header) {
            let Ok((cells, length)) = cells(text, self.separator) else { return false };
            if cells.len() != self.names.len() + 1 {
                return false;
            }
            let index = cells[0].parse::<u64>().ok();
            let first = *counts_from.get_or_insert(index.unwrap_or(0).min(1));
            is_counted &= index == Some(first + count);
            // Rows that were filtered or sorted keep their numbers: pandas aligns them, R quotes them.
            is_aligned &= text[..length].chars().count() == header.chars().count();
            is_quoted = is_quoted && text.starts_with('"') && !has_rule(&cells[0], q);
            (count, rows) = (count + 1, &text[length..]);
        }
        count > 0 && (is_counted || is_aligned || is_quoted)
    }
}

/// The cells of the record that starts `text`, and its length. Quotes are as in RFC 4180, but strict:
/// a lenient reader would take `"150"90` for 15090.
fn cells(text: &str, separator: &str) -> Result<(Vec<String>, usize), String> {
    let line = first_line(text);
    if line.len() > LINE_LIMIT {
        return Err(too_long());
    }
    match separator {
        " " => return Ok((fields::split(cut_comment(line).0, " "), line.len())),
        // Markdown and LaTeX tables have no quoting.
        "|" | "&" => {
            let cells = latex_row(line).unwrap_or(line).splitn(FIELD_LIMIT, separator);
            return Ok((cells.map(|cell| cell.trim().into()).collect(), line.len()));
        }
        _ => {}
    }
    let (mut cells, mut rest) = (Vec::new(), text);
    while cells.len() < FIELD_LIMIT {
        rest = rest.trim_start_matches(' ');
        let mut quoted = Vec::new();
        while let Some(inside) = rest.strip_prefix('"').and_then(|rest| rest.split_once('"')) {
            quoted.push(inside.0);
            rest = inside.1;
        }
        let bare;
        (bare, rest) =
            rest.split_at(rest.find(|c| c == '\n' || separator.contains(c)).unwrap_or(rest.len()));
        if bare.starts_with('"') || !(quoted.is_empty() || cut_comment(bare).0.is_empty()) {
            return Err("A quote here is not closed where its cell ends. Close it, and double any quote inside.".into());
        }
        cells.push((quoted.join("\"") + bare).trim().to_string());
        match rest.strip_prefix(separator) {
            Some(next) => rest = next,
            None => return Ok((cells, text.len() - rest.len())),
        }
    }
    Err("This row has thousands of cells. Put each pair on a line of its own.".into())
}

fn names_rules(header: &str, separator: &str) -> bool {
    let names = cells(header, separator).map(|(names, _)| names).unwrap_or_default();
    let sides: Vec<usize> = names.iter().filter_map(|name| Column::named(name)?.side()).collect();
    sides.contains(&0) && sides.contains(&1)
}

/// The text from the next line that is not blank, layout or a comment.
fn next_row(mut text: &str) -> Option<&str> {
    for _ in 0..GAP_LIMIT {
        let line = first_line(text);
        if lines::layout(line).is_none() && !lines::is_comment(line) {
            return Some(text);
        }
        text = text.get(line.len() + 1..)?;
    }
    None
}
