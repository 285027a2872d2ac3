//! A file of Latin squares. Two are a pair, and more are a family, of which every two are.

use std::collections::BTreeSet;

use super::record::{Record, Skip, is_placeholder};
use super::records::Records;
use super::{Entry, lines};
use crate::core::dynamics::Pair;
use crate::core::parse::{PairText, Spelling, squares};

/// So many records at the start decide whether a file is a list of pairs.
const PROBED: usize = 50;
/// No entry of a square has more digits.
const ENTRY_DIGITS: usize = 3;

pub type Entries = Box<dyn Iterator<Item = (u32, Entry)>>;

/// The skipped lines, the notes and then the pairs, and how many pairs. `None` for a list of pairs.
pub fn read(text: &str, q: u32) -> Option<(Entries, usize)> {
    // Rows side by side can pass for two codes or two lists, and an array has columns f and g.
    let (mut records, mut evidence) = (Records::new(text, q), 0);
    for (_, record) in std::iter::from_fn(|| records.next(text, q)).take(PROBED) {
        let Record::Pair(written) = record else { continue };
        if written.rules.iter().all(|rule| is_placeholder(rule)) {
            continue;
        }
        let is_long = written.rules.iter().any(|rule| rule.len() > ENTRY_DIGITS);
        let read = PairText::new(q, &written.rules[0], &written.rules[1]).read().ok();
        let is_latin = read.as_ref().is_some_and(|(pair, _)| pair.rules()[0].is_bipermutive());
        let is_list = read.as_ref().is_some_and(|(_, [f, _])| f.spelling == Spelling::Ascending);
        if is_long && (written.is_named || (is_latin && !is_list)) {
            return None;
        }
        evidence += if is_latin || (is_long && read.is_some()) { 1 } else { -1 };
    }
    let only =
        |line, fault| Some((Box::new([(line, Entry::Bad(fault))].into_iter()) as Entries, 0));
    let found = match squares(text)? {
        Ok(found) if found[0].order > 2 => found,
        Err(error) if evidence <= 0 => {
            let before = text.trim_end().chars().take(error.span.map_or(0, |span| span.start));
            return only(1 + before.filter(|&c| c == '\n').count() as u32, error.message);
        }
        _ => return None,
    };
    let (count, first) = (found.len(), *found[0].lines.start());
    if count == 1 {
        return only(first, "This is one square, and a pair needs two. Add another.".into());
    }
    let rows: BTreeSet<u32> = found.iter().flat_map(|square| square.lines.clone()).collect();
    let others = (1..).zip(text.lines()).filter(|(line, _)| !rows.contains(line));
    let skipped = |text| Entry::skipped(lines::layout(text).unwrap_or(Skip::Title), text);
    let mut entries: Vec<_> = others.map(|(line, text)| (line, skipped(text))).collect();
    let assumed = found.iter().flat_map(|square| &square.notes);
    let mut notes: BTreeSet<_> = assumed.map(|note| format!("This is a square. {note}")).collect();
    if count > 2 {
        notes.insert(format!("There are {count} squares. Each is f to every later one, in turn."));
    }
    entries.extend(notes.into_iter().map(|note| (first, Entry::Note(note))));
    let places = (0..count).flat_map(move |f| (f + 1..count).map(move |g| (f, g)));
    let pairs = places.map(move |(f, g)| {
        let pair = Pair::from_squares(&found[f].entries, &found[g].entries);
        (
            *found[f].lines.start(),
            pair.map_or_else(|error| Entry::Bad(error.to_string()), Entry::Pair),
        )
    });
    Some((Box::new(entries.into_iter().chain(pairs)), count * (count - 1) / 2))
}
