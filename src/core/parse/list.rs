//! Lists of field elements: truth tables and coefficient lists.

use super::body::{Body, Label};
use super::draft::Draft;
use super::ring::Ring;
use super::text::{Text, normalise};
use super::token::{tokenise, variables};
use super::{ParseError, Parsed, Spelling, expression, generator, wrapper};
use crate::core::algebra::Field;
use crate::core::rule::largest_diameter;

/// `None` when the text is not shaped like a list.
pub fn read(body: &Body<'_>, field: &Field, mirrored: bool) -> Option<Parsed<Vec<Draft>>> {
    let (text, label) = (body.text, body.label);
    if let Some(values) = table_rows(text, field) {
        // Each row names its input, so the switch has nothing to say.
        let mirrored = body.mirrored == Some(true);
        return Some(
            values.and_then(|values| drafts(&values, field, Some(Label::Table), mirrored)),
        );
    }
    // Wolfram's books, Mathematica and CellPyLib list the last input first.
    let with_reversed = |values: &[u8], mut found: Vec<Draft>| {
        let reversed = reversed_table(values, field, mirrored)
            .filter(|draft| label.is_none() && body.mirrored.is_none() && draft.is_latin());
        found.extend(reversed.map(Draft::unlikely));
        found
    };
    let inside = text.inside().unwrap_or(text).trim_any("", ", ");
    if inside.len() > 1 && inside.number().is_some() {
        // A bare run of digits is a table or a code: as coefficients, 101 would be three things.
        let values: Vec<u8> = inside.chars().map(|c| c as u8 - b'0').collect();
        let fits = values.iter().all(|&value| u32::from(value) < field.order());
        let found = || drafts(&values, field, label.or(Some(Label::Table)), mirrored);
        return fits.then(|| Ok(with_reversed(&values, found()?)));
    }
    if let Some(values) = counted_coefficients(text, body, field) {
        return Some(
            values.and_then(|values| drafts(&values, field, Some(Label::Ascending), false)),
        );
    }
    let mut entries = inside.split_outside(",;");
    let has_commas = entries.len() > 1;
    if !has_commas {
        entries = words(inside).filter(|words| words.len() > 1)?;
    }
    if label.is_none()
        && entries.len() == 2
        && entries.iter().all(|e| e.trim().number() >= Some(field.order().into()))
    {
        let message = "This looks like two codes. Give one as f and the other as g.";
        return Some(Err(ParseError::at(text.span(), message)));
    }
    let is_mathematica = text.get(0) == Some('{');
    Some(elements(&entries, body, field).and_then(|values| {
        if !(label.is_none() && is_boolean(inside) && has_commas && !body.is_array) {
            return Ok(with_reversed(&values, drafts(&values, field, label, mirrored)?));
        }
        // Tables of True and False come from Mathematica, or from Sage with x₁ least significant.
        let order = if is_mathematica { Label::ReversedTable } else { Label::Table };
        let mirrored = body.mirrored.unwrap_or(!is_mathematica);
        let mut both = drafts(&values, field, Some(order), mirrored)?;
        both.extend(Draft::table(field, &values, false).map(Draft::unlikely));
        Ok(both)
    }))
}

pub fn not_a_list(text: Text<'_>) -> ParseError {
    let message =
        format!("{} is not a list of field elements. Write it as in 1, 0, 1, 1.", text.quoted());
    ParseError::at(text.span(), message)
}

/// The entries of a list that has only spaces between them. `None` if any is not a plain value.
fn words(text: Text<'_>) -> Option<Vec<Text<'_>>> {
    let mut words = text.split_outside(" ");
    words.retain(|word| !word.is_empty());
    let is_number = |word: Text<'_>| {
        let (digits, rest) = word.trim_any("-", "").split_while(|c| c.is_ascii_digit());
        !digits.is_empty() && rest.trim_any(".0", "").is_empty()
    };
    words.iter().all(|&word| is_number(word) || is_boolean(word)).then_some(words)
}

fn is_boolean(text: Text<'_>) -> bool {
    text.strip("true").or(text.strip("false")).is_some()
}

/// FLINT prints the length, perhaps the modulus, two spaces, and then the ascending coefficients.
fn counted_coefficients(text: Text<'_>, body: &Body<'_>, field: &Field) -> Option<Parsed<Vec<u8>>> {
    let gap = text.find_last("  ").filter(|_| !text.has_break())?;
    let (head, entries) = (words(text.before(gap))?, words(text.after(gap))?);
    if head.len() > 2 || head.first()?.number()? != entries.len() as u64 || entries.len() < 2 {
        return None;
    }
    if let Some(modulus) = head.get(1)
        && let Err(error) = Ring::Integers(modulus.number()?).check(field, modulus.span())
    {
        return Some(Err(error));
    }
    Some(elements(&entries, body, field))
}

fn elements(entries: &[Text<'_>], body: &Body<'_>, field: &Field) -> Parsed<Vec<u8>> {
    let mut values = Vec::new();
    for entry in entries {
        let mut entry = entry.trim();
        // NumPy's scalars print as np.int64(1) and np.True_.
        if let Some(scalar) = entry.strip("np.") {
            let value = scalar.split_while(char::is_alphanumeric).1.inside();
            entry = value.unwrap_or(scalar.trim_any("", "_"));
        }
        if entry.is_empty() {
            let message = "This list has an empty entry. Remove the extra comma.";
            return Err(ParseError::at(body.text.span(), message));
        }
        values.push(match entry.number().filter(|&value| value < field.characteristic().into()) {
            Some(value) => value as u8,
            None => element(entry, body, field)?,
        });
    }
    Ok(values)
}

/// One element on its own, as in a cell of a square: `a + 1`, `Z(5)^3` or `2 mod 5`.
pub fn lone_element(source: &str, field: &Field) -> Option<u8> {
    // Magma calls the generator $.1, which in a rule is the variable.
    let letters = normalise(&source.replace("$.1", "α")).ok()?;
    let body = wrapper::unwrap(Text::new(&letters), field).ok()?;
    element(body.text, &body, field).ok()
}

fn element(entry: Text<'_>, body: &Body<'_>, field: &Field) -> Parsed<u8> {
    let mut tokens = tokenise(entry, field)?;
    let name = body.generator.or(generator::in_modulus(&tokens));
    let name = name.or(generator::in_constant(&variables(&tokens), field));
    generator::substitute(&mut tokens, name, field);
    if !variables(&tokens).is_empty() {
        let message =
            "A comma makes this a list, and a list holds numbers only. Give one rule at a time.";
        return Err(ParseError::at(entry.span(), message));
    }
    expression::constant(&tokens, field, body.is_modular)
}

fn reversed(values: &[u8]) -> Vec<u8> {
    values.iter().rev().copied().collect()
}

fn reversed_table(values: &[u8], field: &Field, mirrored: bool) -> Option<Draft> {
    let mut draft = Draft::table(field, &reversed(values), mirrored)?;
    draft.spelling = Spelling::ReversedTable;
    Some(draft)
}

fn drafts(
    values: &[u8],
    field: &Field,
    label: Option<Label>,
    mirrored: bool,
) -> Parsed<Vec<Draft>> {
    let table = Draft::table(field, values, mirrored);
    let ascending = || Draft::linear(field, values, Spelling::Ascending);
    let descending = || Draft::linear(field, &reversed(values), Spelling::Descending);
    let (count, q, most) = (values.len(), field.order(), largest_diameter(field));
    let drafts = match label {
        Some(Label::Table) => table.into_iter().collect(),
        Some(Label::ReversedTable) => reversed_table(values, field, mirrored).into_iter().collect(),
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
    if !marked || !text.chars().all(|c| is_digit(c) || " ,;->→↦|:(){}[]'\"".contains(c)) {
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
    // A mark stands before each output and nowhere else, and a dash is only ever part of an arrow.
    let (mut seen, mut is_marked, mut has_dash, mut is_in_step) = (0, false, false, true);
    for c in text.chars() {
        if is_digit(c) {
            seen += 1;
            is_in_step &=
                !has_dash && std::mem::take(&mut is_marked) == (seen % (diameter + 1) == 0);
        }
        is_marked |= is_mark(c) && seen % (diameter + 1) == diameter;
        has_dash = c == '-';
    }
    if size.is_some() && is_in_step && digits.iter().all(|&digit| usize::from(digit) < q) {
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
