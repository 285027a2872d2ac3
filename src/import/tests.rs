//! Lists as people and programs save them.

use super::*;
use crate::core::dynamics::{Jumper, Report};
use crate::export::csv;
use crate::export::sage;
use crate::export::table::{Row, to_csv};
use crate::export::tikz;

fn entries(bytes: &[u8], mirrored: bool) -> Vec<(u32, Result<[String; 2], String>)> {
    let reader = Reader::new(bytes, PairText { mirrored, ..PairText::new(2, "", "") }).unwrap();
    reader.map(|(line, pair)| (line, pair.map(|pair| PairText::of(&pair).rules))).collect()
}

fn assert_two_pairs(bytes: &[u8]) {
    let pairs: Vec<_> = entries(bytes, false).into_iter().map(|entry| entry.1).collect();
    let expected = [["150", "90"], ["26010", "22185"]].map(|rules| Ok(rules.map(String::from)));
    assert_eq!(pairs, expected, "{}", String::from_utf8_lossy(bytes));
}

#[test]
fn every_layout_gives_the_same_pairs() {
    for text in [
        "150 90\n26010 22185",
        "  150   90  \r\n\r\n26010\u{a0}22185\r\n",
        "150\t90\r26010\t22185\r",
        "150,90,\n,,\n26010, 22185 # nonlinear\n",
        "sep=;\nOCA pairs, March 2024\n\nf;g\n150;90\n26.010;22.185\n",
        "Table 1\n# a comment\nleft,right\n\"150\",\"90\"\n\"26,010\",\"22,185\"\n",
        "note,Rule G,Rule F,d\n\"a, b\",90,150,3.0\n,22185,26010,\n",
        "Diameter: 3\nRule: 150 ; ANF: f = x1 ; Rule: 90 ; ANF: f = x2\nCycle of length 1 : [ (1,1) ]\nRule: 26010 NL: 4; Rule: 22185; Order: 47",
        "```csv\nf,g,note\n150,90,\"two\nlines\"\n26010,22185,\n```\n",
        "[(150, 90), (26010, 22185)]",
        "<x^2 + x + 1, x^2 + 1>,\n26010 & 22185 \\\\",
        "Rule 150 Rule 90\n(26010, 22185),\n",
        "x1 + x2 + x3   x1 + x3\nx1 ⊕ x2 ⊕ x2x3 ⊕ x4; 22185\n",
        "[1, 1, 1], Poly(x**2 + 1, x, modulus=2)\nhttps://example.org/#/explore?f=26010&g=22185",
        "=\"150\",=\"90\"\n'26010,'22185\n",
    ] {
        assert_two_pairs(text.as_bytes());
    }
}

#[test]
fn every_encoding_gives_the_same_pairs() {
    let text = "Paires d’été\r\nX² + X + 1;X² + 1\r\n26010;22185\r\n";
    let marked = format!("\u{feff}{text}");
    assert_two_pairs(marked.as_bytes());
    for text in [text, &marked] {
        assert_two_pairs(&text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_two_pairs(&text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    assert_two_pairs(b"Paires d\x92\xe9t\xe9\nX\xb2 + X + 1;X\xb2 \x96 1\n26010;22185\n");
}

#[test]
fn a_bad_line_is_reported_by_number_and_the_rest_load() {
    let found = entries(b"1.43718E+09,90\n150 90\n\n150\n150 oops\n1 2 3\n90 150\n", false);
    let faults: Vec<u32> =
        found.iter().filter(|entry| entry.1.is_err()).map(|entry| entry.0).collect();
    assert_eq!((found.len(), faults), (6, vec![1, 4, 5, 6]));
    for lost in ["#N/A,90", "#DIV/0!;90", "########\t90"] {
        assert!(entries(format!("150 90\n{lost}\n").as_bytes(), false)[1].1.is_err(), "{lost}");
    }
    assert!(entries(b"oops 90\n150 90\n", false)[0].1.is_err());
}

#[test]
fn files_that_are_no_list_are_refused() {
    let refusal =
        |bytes: &[u8]| Reader::new(bytes, PairText::new(2, "", "")).err().unwrap().to_string();
    assert!(refusal(b"PK\x03\x04\x14\0\x06\0").contains("as CSV"));
    assert!(refusal(&vec![b'1'; FILE_LIMIT + 1]).contains("50 MB"));
}

#[test]
fn our_exports_import_again_even_with_the_mirrored_switch_on() {
    let wide = ("X^40 + X^3 + 1", "1 + x1 + x41");
    for (q, (f, g)) in
        [(2, ("10850976253656798870", "6172933524171347370")), (3, ("4173", "8229")), (2, wide)]
    {
        let pair = PairText::new(q, f, g).pair().unwrap();
        let report = Report::of(&pair);
        let json = report::json(&report);
        let spread = format!("{:#}", serde_json::from_str::<serde_json::Value>(&json).unwrap());
        let mut exports =
            vec![json, spread, to_csv([Row::of(1, &report)].iter()), sage::snippet(&pair)];
        exports.extend(
            Jumper::new(&pair)
                .iter()
                .flat_map(|j| [csv::squares(&pair, j), tikz::squares(&pair, j)]),
        );
        for export in exports {
            let pairs: Vec<_> =
                entries(export.as_bytes(), true).into_iter().map(|entry| entry.1).collect();
            assert_eq!(pairs, [Ok([f.to_string(), g.to_string()])], "{export}");
        }
    }
    assert_eq!(entries(b"39270 39270", true)[0].1.as_ref().unwrap()[0], "42330");
}
