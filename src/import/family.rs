//! A file of Latin squares. Two are a pair, and more are a family, of which every two are.

use std::rc::Rc;

use super::Entry;
use super::record::{Record, Skip};
use super::records::Records;
use crate::core::dynamics::Pair;
use crate::core::parse::{PairText, Reading, Spelling, squares};

/// So many records at the start decide whether a file is a list of pairs.
const PROBED: usize = 50;

pub type Entries = Box<dyn Iterator<Item = (u32, Entry)>>;

/// What becomes of each line, and how many pairs there are. `None` for a list of pairs.
pub fn read(text: &str, q: u32) -> Option<(Entries, usize)> {
    let (mut records, mut has_pair) = (Records::new(text, q), false);
    for (_, record) in std::iter::from_fn(|| records.next(text, q)).take(PROBED) {
        let Record::Pair(written) = record else { continue };
        let [f, g] = &written.rules;
        let read = PairText::new(q, f, g).read().ok();
        // Rows side by side can pass for two codes or two lists, and an array has columns f and g.
        let is_rule = |(pair, readings): &(Pair, [Reading; 2])| {
            pair.rules()[0].is_bipermutive() && readings[0].spelling != Spelling::Ascending
        };
        if read.as_ref().is_some_and(is_rule) || (written.is_named && f.len().max(g.len()) > 3) {
            return None;
        }
        has_pair |= read.is_some();
    }
    let alone =
        |line, fault| Some((Box::new([(line, Entry::Bad(fault))].into_iter()) as Entries, 0));
    let found = match squares(text)? {
        Ok(found) if found[0].order > 2 => found,
        Err(error) if !has_pair => {
            let before = text.chars().take(error.span.map_or(0, |span| span.start));
            return alone(1 + before.filter(|&c| c == '\n').count() as u32, error.message);
        }
        _ => return None,
    };
    let (count, first) = (found.len(), *found[0].lines.start());
    if count == 1 {
        return alone(first, "This is one square, and a pair needs two. Add another.".into());
    }
    let mut notes: Vec<String> = found
        .iter()
        .flat_map(|square| square.notes.iter())
        .map(|note| format!("This was read as a square. {note}"))
        .collect();
    notes.sort();
    notes.dedup();
    notes.extend((count > 2).then(|| {
        format!(
            "There are {count} squares. Each is f to every later one: 1 and 2, 1 and 3, and so on."
        )
    }));
    let mut others: Vec<_> = text.lines().map(|line| Some(line.to_string())).collect();
    for line in found.iter().flat_map(|square| square.lines.clone()) {
        others[line as usize - 1] = None;
    }
    let found = Rc::new(found);
    let entries = others.into_iter().zip(1..).flat_map(move |(other, line)| {
        let skipped = other
            .map(|text| Entry::skipped(super::lines::layout(&text).unwrap_or(Skip::Title), &text));
        let notes = if line == first { std::mem::take(&mut notes) } else { Vec::new() };
        let [from, to] =
            [line, line + 1].map(|line| found.partition_point(|s| *s.lines.start() < line));
        let found = found.clone();
        let pairs =
            (from..to).flat_map(move |i| (i + 1..count).map(move |j| (i, j))).map(move |(i, j)| {
                let pair = Pair::from_squares(&found[i].entries, &found[j].entries);
                pair.map_or_else(|error| Entry::Bad(error.to_string()), Entry::Pair)
            });
        skipped
            .into_iter()
            .chain(notes.into_iter().map(Entry::Note))
            .chain(pairs)
            .map(move |entry| (line, entry))
    });
    Some((Box::new(entries), count * (count - 1) / 2))
}
