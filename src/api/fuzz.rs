//! What the fuzzers in `fuzz/` check: no input panics, and whatever is read prints back.

use crate::core::parse::PairText;
use crate::export::table::{Row, to_csv};
use crate::import::{Entry, Reader};
use crate::link::Link;
use crate::link::message;

/// The first byte picks the field and the settings; a line break parts f from g.
pub fn rule(data: &[u8]) {
    let Some((&settings, text)) = data.split_first() else { return };
    let text = String::from_utf8_lossy(text);
    let (f, g) = text.split_once('\n').unwrap_or((&text, &text));
    let typed = PairText {
        diameter: [None, None, Some(2), Some(4)][usize::from(settings >> 3 & 3)],
        mirrored: settings >> 5 & 1 == 1,
        ..PairText::new([2, 2, 2, 3, 4, 5, 9, 16][usize::from(settings & 7)], f, g)
    };
    match typed.pair() {
        Ok(pair) => assert_eq!(PairText::of(&pair).pair(), Ok(pair)),
        Err(error) => assert!(!error.summary().is_empty()),
    }
}

pub fn link(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let link = Link::parse(&text);
    assert_eq!(Link::parse(&link.to_string()), link);
    if let Some(pair) = link.pair_text().ok().and_then(|typed| typed.pair().ok()) {
        let reopened = Link::parse(&Link::explore(&pair).to_string());
        assert_eq!(reopened.pair_text().map(|typed| typed.pair()), Ok(Ok(pair)));
    }
    assert_eq!(link.mended().faults(), []);
    let _ = message::parse(&text);
}

/// The pairs come in order, and survive an export.
pub fn list(data: &[u8]) {
    let read = |bytes: &[u8]| {
        let (mut pairs, mut last) = (Vec::new(), 0);
        for (line, entry) in Reader::new(bytes, PairText::new(2, "", "")).into_iter().flatten() {
            if let Entry::Pair(pair) = entry {
                assert!(line >= std::mem::replace(&mut last, line));
                pairs.push(pair);
            }
        }
        pairs
    };
    let pairs = read(data);
    let rows: Vec<Row> = pairs.iter().map(|pair| Row::new(1, pair, None)).collect();
    assert_eq!(read(to_csv(rows.iter()).as_bytes()), pairs);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_known_spelling_passes_the_fuzzers_checks() {
        let tables = [
            include_str!("../../tests/data/spellings.tsv"),
            include_str!("../../tests/data/refusals.tsv"),
        ];
        for text in
            tables.iter().flat_map(|table| table.lines()).filter_map(|line| line.split('\t').nth(1))
        {
            (0..8).for_each(|field| rule(&[&[field], text.as_bytes()].concat()));
            link(format!("#/explore?f={text}&g={text}").as_bytes());
            list(format!("{text}\t{text}\n").as_bytes());
        }
    }
}
