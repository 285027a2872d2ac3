//! Lists of field elements: truth tables and coefficient lists.

use super::draft::Draft;
use super::text::Text;
use super::wrapper::Label;
use super::{ParseError, Parsed, expression};
use crate::core::algebra::Field;
use crate::core::rule::largest_diameter;

/// `None` when the text is not shaped like a list.
pub fn read(
    text: Text<'_>,
    field: &Field,
    label: Option<Label>,
    mirrored: bool,
) -> Option<Parsed<Vec<Draft>>> {
    if let Some(values) = table_rows(text, field) {
        return Some(values.and_then(|values| drafts(&values, field, Some(Label::Table), false)));
    }
    let inside = text.inside().unwrap_or(text).trim_any("", ", ");
    if inside.len() > 1 && inside.number().is_some() {
        // A bare run of digits is a table or a code: as coefficients, 101 would be three things.
        let values: Vec<u8> = inside.chars().map(|c| c as u8 - b'0').collect();
        let fits = values.iter().all(|&value| u32::from(value) < field.order());
        return fits.then(|| drafts(&values, field, label.or(Some(Label::Table)), mirrored));
    }
    let mut entries = inside.split_outside(",;");
    if entries.len() == 1 {
        entries = inside.split_outside(" ");
        entries.retain(|entry| !entry.is_empty());
        if entries.len() < 2
            || !entries.iter().all(|entry| entry.trim_any("-", "").number().is_some())
        {
            return None;
        }
    }
    if label.is_none()
        && entries.len() == 2
        && entries.iter().all(|e| e.trim().number() >= Some(field.order().into()))
    {
        let message = "This looks like two codes. Give one as f and the other as g.";
        return Some(Err(ParseError::at(text.span(), message)));
    }
    let values: Parsed<Vec<u8>> =
        entries.iter().map(|&entry| element(entry, text, field)).collect();
    // Sage prints truth tables as True and False, and with x₁ least significant.
    let from_sage =
        label.is_none() && ["true", "false"].iter().any(|word| inside.strip(word).is_some());
    Some(values.and_then(|values| {
        if !from_sage {
            return drafts(&values, field, label, mirrored);
        }
        let mut both = drafts(&values, field, Some(Label::Table), true)?;
        both.extend(Draft::table(field, &values, false).map(Draft::unlikely));
        Ok(both)
    }))
}

pub fn not_a_list(text: Text<'_>) -> ParseError {
    let message =
        format!("{} is not a list of field elements. Write it as in 1, 0, 1, 1.", text.quoted());
    ParseError::at(text.span(), message)
}

fn element(entry: Text<'_>, whole: Text<'_>, field: &Field) -> Parsed<u8> {
    match entry.trim() {
        entry if entry.is_empty() => Err(ParseError::at(
            whole.span(),
            "This list has an empty entry. Remove the extra comma.",
        )),
        entry => match entry.number().filter(|&value| value < field.order().into()) {
            Some(value) => Ok(value as u8),
            None => expression::constant(entry, field),
        },
    }
}

fn drafts(
    values: &[u8],
    field: &Field,
    label: Option<Label>,
    mirrored: bool,
) -> Parsed<Vec<Draft>> {
    let table = Draft::table(field, values, mirrored);
    let ascending = || Draft::linear(field, values, ("coefficient list, ascending", "ascending"));
    let descending = || {
        let reversed: Vec<u8> = values.iter().rev().copied().collect();
        Draft::linear(field, &reversed, ("coefficient list, descending", "descending"))
    };
    let (count, q, most) = (values.len(), field.order(), largest_diameter(field));
    let drafts = match label {
        Some(Label::Table) => table.into_iter().collect(),
        None if count > most => table.into_iter().collect(),
        _ if count > most => Vec::new(),
        Some(Label::Ascending) => vec![ascending()],
        Some(Label::Descending) => vec![descending()],
        Some(_) => vec![ascending(), descending().unlikely()],
        None => table.into_iter().chain([ascending(), descending().unlikely()]).collect(),
    };
    if drafts.is_empty() {
        return Err(ParseError::new(format!(
            "This list has {count} entries. Over {field} a truth table has {}, {}, … entries, and a \
             coefficient list at most {most}. Check for a missing or extra entry.",
            q * q,
            q * q * q
        )));
    }
    Ok(drafts)
}

/// A table written row by row, as in `111 -> 1, 110 -> 0, …`, in any order.
fn table_rows(text: Text<'_>, field: &Field) -> Option<Parsed<Vec<u8>>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_mark = |c: char| matches!(c, '>' | '→' | '↦' | '|' | ':');
    let marked = text.chars().any(is_mark);
    if !marked || !text.chars().all(|c| is_digit(c) || " ,;->→↦|:(){}[]".contains(c)) {
        return None;
    }
    let first_mark = text.chars().position(is_mark)?;
    let diameter = text.before(first_mark).chars().filter(|&c| is_digit(c)).count();
    let digits: Vec<u8> = text.chars().filter(|&c| is_digit(c)).map(|c| c as u8 - b'0').collect();
    let q = field.order() as usize;
    let size = q
        .checked_pow(diameter as u32)
        .filter(|&size| Some(digits.len()) == size.checked_mul(diameter + 1));
    let mut table = vec![None; size.unwrap_or(0)];
    if size.is_some() && digits.iter().all(|&digit| usize::from(digit) < q) {
        for row in digits.chunks(diameter + 1) {
            let index = row[..diameter].iter().fold(0, |sum, &cell| sum * q + usize::from(cell));
            table[index] = Some(row[diameter]);
        }
    }
    let complete = table.into_iter().collect::<Option<Vec<u8>>>().filter(|table| !table.is_empty());
    let message = format!(
        "A truth table needs one row for each input over {field}, as in 00 -> 0, 01 -> 1, …."
    );
    Some(complete.ok_or_else(|| ParseError::at(text.span(), message)))
}
