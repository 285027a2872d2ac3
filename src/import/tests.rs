//! Lists as people and programs save them.

use super::*;
use crate::core::dynamics::{Jumper, Report};
use crate::core::rule::Rule;
use crate::export::report;
use crate::export::sage;
use crate::export::squares::{self, Format};
use crate::export::table::{Row, to_csv};
use crate::export::tikz;

fn read(bytes: &[u8], mirrored: bool) -> Vec<(u32, Entry)> {
    Reader::new(bytes, PairText { mirrored, ..PairText::new(2, "", "") }).unwrap().collect()
}

/// Each pair's standard spelling or each bad line's cause, with the line's number.
fn entries(bytes: &[u8], mirrored: bool) -> Vec<(u32, Result<[String; 2], String>)> {
    let outcome = |(line, entry)| match entry {
        Entry::Pair(pair) => Some((line, Ok(PairText::of(&pair).rules))),
        Entry::Bad(fault) => Some((line, Err(fault))),
        _ => None,
    };
    read(bytes, mirrored).into_iter().filter_map(outcome).collect()
}

/// As in `150 90; bad`.
fn summary(text: &str, mirrored: bool) -> String {
    let outcomes = entries(text.as_bytes(), mirrored).into_iter();
    let words = outcomes.map(|(_, pair)| pair.map_or("bad".into(), |rules| rules.join(" ")));
    words.collect::<Vec<String>>().join("; ")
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
        "```csv\nf,g,note\n150,90,\"two\nlines\"\n26010,22185,\n```\n",
        "[(150, 90), (26010, 22185)]",
        "<x^2 + x + 1, x^2 + 1>,\n26010 & 22185 \\\\",
        "Rule 150 Rule 90\n(26010, 22185),\n",
        "x1 + x2 + x3   x1 + x3\nx1 ⊕ x2 ⊕ x2x3 ⊕ x4; 22185\n",
        "[1, 1, 1], Poly(x**2 + 1, x, modulus=2)\nhttps://example.org/#/explore?f=26010&g=22185",
        "x1 xor x2 xor x3   x1 xor x3\nRule #26010, Rule #22185",
        "g = 90, f = 150\nq=2 f=26010 g=22185",
        "Rules f and g\n150 90\n26010 22185",
        "Run of 12/03/2024 at 10:30\n# mod 2, and not in hex\n150 90\n26010 22185",
        "# f, g\n150 90\n26010 22185",
        "# g f\n90 150\n22185 26010",
        "# g f\n90,150\n22185,26010",
        "1.500000000000000000e+02 9.000000000000000000e+01\n2.6010E+04 2.2185E+04",
        "\"f\",\"g\"\n\"150\" , \"90\" # quoted\n26010,22185",
        "name,f,g\nSum,150,90\nProduct,26010,22185",
        "#,f,g\n1,150,90\n2,26010,22185",
        "id,f,g\n#1,150,90\n# a, b, c\n% 2,26010,22185",
        "name,f,g\nPair #1,150,90\nsee (a,26010,22185 # nonlinear",
        "first,second,f,g\nAda,Byron,150,90\n5\" disk,\"a \"\"b\"\"\",26010,22185",
        "f,g,source\n150,90,https://example.org/#/explore?f=30&g=45\n26010,22185",
        "f,g\n[1,1,1],[1,0,1]\ng;f\n22185;26010;",
        "       f      g\n0    150     90\n1  26010  22185\n\n[2 rows x 2 columns]",
        "         f      g\n150    150     90\n7    26010  22185",
        "\"f\" \"g\"\n\"4\" 150 90\n\"2\" 26010 22185",
        "f,g\n1,150,90\n2,26010,22185",
        "|    | g | f |\n|---:|:-:|---|\n| 0 | `90` | 150 |\n| 1 | 22185 | 26010 |",
        "| left | right |\n|---|---|\n| 150 | 90 |\n| 26010 | 22185 |",
        "\\begin{tabular}{cc}\n$g$ & $f$ \\\\ \\hline\n90 & 150 \\\\\n22185 & 26010 \\\\\n\\end{tabular}",
        "array([[  150,    90],\n       [26010, 22185]], dtype=uint32)",
        "\"V1\",\"V2\"\n150,90\n26010,22185",
        "[[  150    90]\n [26010 22185]]",
        "pairs = [\n  (150, 90),  # it's linear\n  # and\n  (26010, 22185),\n]",
        "%1 = [x^2 + x + 1, x^2 + 1]\n[ <26010, 22185> ];",
        "[[1, 1, 1], [1, 0, 1]]\n[\"26010\",\n \"22185\"]",
        "[{\"f\": 150, \"g\": 90.0, \"note\": \"a \\\" ]\"},\n {'g': '22185', 'f': 26010, 'd': None}]",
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
fn what_looks_like_a_pair_is_never_skipped_or_shifted() {
    for text in [
        "150 90 maximal",
        "151 91 typo",
        "6 9 small",
        "pair one: x1+x3 and its mate",
        "p xor q xor r maximal then p xor r",
        "Poly(x^2 + 2, GF(3)), Poly(x^2 + 1, GF(3))",
        "best [1, 1, 1] [1, 0, 1]",
        "f 150 g 90",
        "pair 150/90",
        "the best is 26010-22185",
        "# q = 3\nthe best is 4173-8229",
        "150 90 https://example.org/#/explore?f=30&g=45",
        "f,g\n21,930,42,330",
        "f,g\n150,90,15",
        "f g\n150 90 15",
        "f,g,note\n21,930,90,",
        "id,f,g,longest\n150,90,15",
        "f,g\n\"15\"0,90",
        "f,g,f\n150,90,105",
        "name,f,g\nTotal,240,240",
        "| name | f | g |\n| **Grand total:** | 26160 | 22275 |",
        "{\"f\": 150, \"g\": 90, \"f\": 105}",
        "{\"f\": 150, \"g\": 90 \"q\": 3}",
        "{\"f\": 1.0850976253656799e19, \"g\": 90}",
        "[{\"f\": 150, \"g\": 90}, {\"f\"",
    ] {
        assert_eq!(summary(text, false), "bad", "{text}");
    }
    assert_eq!(summary("f,g\n0,150,90\n90,150", false), "bad; 90 150");
    assert_eq!(summary("f,g,note\n150,90,\"open\n90,150,\"shut\"", false), "bad; 90 150");
}

/// The mirrored codes 39270 and 21930 are the standard 42330 and 21930.
#[test]
fn a_stated_convention_wins_over_the_switch() {
    for text in [
        "f,g,codes\n39270,21930,Mirrored codes",
        "f,g,codes\n42330,21930,not mirrored",
        "f;g;mirrored\n39270;21930;TRUE",
        "f,g,is_mirrored\n42330,21930,0",
        "f (mirrored),g (mirrored)\n39270,21930",
        "# codes: mirrored\n39270 21930",
        "Standard Wolfram codes\n42330 21930",
        "39270 21930 # mirrored",
        "{\"f\": 39270, \"g\": 21930, \"mirrored\": true}",
        "{\"format\": 1, \"f\": \"42330\", \"g\": \"21930\"}",
        "{\"pairs\": [[39270, 21930]], \"codes\": \"mirrored\"}",
        "Degree: 3\nRule: 39270 NL: 0; POL: P(X) = 1 + X^1 + X^3; Rule: 21930 NL: 0; POL: P(X) = 1 + X^3; Order: -1",
        "64\nRule: 39270 ; ANF: f(x1,x2,x3,x4) = x1 + x2 + x4 ; Rule: 21930 ; ANF: f(x1,x2,x3,x4) = x1 + x2 + x4\nCycle of length 1 : [ (1,1) ]",
        "Component 100100 -- NL:0\nRules 39270 f(x1,x2,x3,x4) = x1 + x2 + x4 - 21930 f(x1,x2,x3,x4) = x1 + x4 S-box: \tBalanced: true",
        "Rule f: 39270 NL 1: 0 ; Rule g: 21930 NL 2: 0",
    ] {
        assert_eq!([false, true].map(|on| summary(text, on)), ["42330 21930"; 2], "{text}");
    }
    for text in ["{\"f\": \"39270\", \"g\": 21930}", "[[39270, 21930]]", "f,g,codes\n39270,21930,"]
    {
        assert_eq!(
            [false, true].map(|on| summary(text, on)),
            ["39270 21930", "42330 21930"],
            "{text}"
        );
    }
    for text in ["# q = 3\n4173 8229", "f,g,modulus\n4173,8229,3", "# GF: 3\n4173 8229"] {
        let Some((_, Entry::Pair(pair))) = read(text.as_bytes(), false).pop() else {
            panic!("{text} ends in a pair");
        };
        assert_eq!((pair.q(), PairText::of(&pair).rules), (3, ["4173".into(), "8229".into()]));
    }
}

#[test]
fn a_labelled_field_with_an_unknown_value_is_refused() {
    for text in [
        "f,g,codes\n39270,21930,banana",
        "f,g,mirrored\n39270,21930,maybe",
        "f,g,codes,mirrored\n39270,21930,standard,yes",
        "f,g,modulus\nx + 1,x + 2,4",
        "f,g,bit order\n39270,21930,lsb",
        "Rule: 42330 NL: 0; POL: P(X) = 1 + X^1 + X^3; Rule: 21930 NL: 0; POL: P(X) = 1 + X^3",
    ] {
        assert_eq!(summary(text, false), "bad", "{text}");
    }
}

fn notes(text: &str) -> Vec<String> {
    let note = |(_, entry)| if let Entry::Note(note) = entry { Some(note) } else { None };
    read(text.as_bytes(), false).into_iter().filter_map(note).collect()
}

#[test]
fn a_comment_never_causes_a_refusal() {
    let comments = [
        "# in reverse chronological order",
        "# last mod 2024-01-05",
        "# field: 2024",
        "# compare f with g mod 2",
        "# f, g",
        "# f g are in hex (no, they are not",
        "# the best is 150 90, \"so far",
        "# a, 150, 90",
        "#note [unclosed",
        "#TODO!",
        "########",
        "% from MATLAB",
        "// from C",
    ];
    let lists = [
        "@\n39270 21930\n@\n150,90",
        "39270 21930 @\n150\t90\t@",
        "f,g\n@\n39270,21930 @\n150,90",
        "id,f,g\n@\n1,39270,21930\n2,150,90",
        "[\n  @\n  (39270, 21930), @\n  (150, 90)\n] @",
    ];
    for (list, comment) in lists.iter().flat_map(|list| comments.map(|comment| (list, comment))) {
        let text = list.replace('@', comment);
        assert_eq!(summary(&text, false), "39270 21930; 150 90", "{text}");
    }
    assert_eq!(summary("#1 and #2 are best\n150 90 #1", false), "150 90");
}

#[test]
fn words_that_may_change_the_meaning_earn_one_note() {
    for (text, switch) in [
        ("# little-endian truth tables\n@ @\n# reversed\n@ @", "--mirrored"),
        ("Pairs, mirrored as in the paper\n@ @\n@ @", "--mirrored"),
        ("f,g,isReversed\n@,@,1\n@,@,1", "--mirrored"),
        ("f,g,order\n@,@,LSB first\n@,@,", "--mirrored"),
        ("{\"reflected\": true, \"pairs\": [[@, @], [@, @]]}", "--mirrored"),
        ("# pairs found over GF(3^2)\n@ @\n@ @", "--q 9"),
        ("@ @ # all mod 3\n@ @", "--q 3"),
        ("f,g,p\n@,@,3\n@,@,3", "--q 3"),
        ("f_hex,g_hex\n@,@\n@,@", "0x"),
    ] {
        let text = text.replace('@', "39270");
        assert_eq!(summary(&text, false), "39270 39270; 39270 39270", "{text}");
        assert!(matches!(&notes(&text)[..], [note] if note.contains(switch)), "{text}");
    }
    for text in [
        "# last mod 2024-01-05\n150 90",
        "# all mod 2\n150 90",
        "f,g,reversed\n150,90,false",
        "f,g,codes,reversed\n150,90,standard,true",
        "f,g,note\n150,90,found after we reversed the search",
    ] {
        assert_eq!(notes(text), [""; 0], "{text}");
    }
}

#[test]
fn a_placeholder_is_no_rule() {
    for word in
        ["xx", "x", "XXX", "FALSE", "true", "T", "NA", "nan", "None", "TBD", "-", "?", "n/a"]
    {
        for text in [
            format!("f,g\n150,{word}"),
            format!("{word} 90"),
            format!("{{\"f\": 150, \"g\": \"{word}\"}}"),
        ] {
            assert_eq!(summary(&text, false), "bad", "{text}");
        }
    }
}

#[test]
fn a_file_of_squares_gives_every_two_as_a_pair() {
    let slopes = [1, 2, 3];
    let rules = slopes.map(|slope| {
        Rule::from_square(&Vec::from_iter((0..25).map(|at| (slope * (at / 5) + at) % 5))).unwrap()
    });
    let pairs = |text: &str| -> Vec<[Rule; 2]> {
        let pair = |(_, entry)| match entry {
            Entry::Pair(pair) => Some(pair.rules().clone()),
            Entry::Bad(fault) => panic!("{fault}\n{text}"),
            _ => None,
        };
        read(text.as_bytes(), false).into_iter().filter_map(pair).collect()
    };
    let expected = [[0, 1], [0, 2], [1, 2]].map(|places| places.map(|at| rules[at].clone()));
    for format in [Format::Grid, Format::Csv, Format::Latex, Format::Array, Format::Json] {
        assert_eq!(pairs(&squares::text(&rules, format).unwrap()), expected);
        assert_eq!(pairs(&squares::text(&rules[..2], format).unwrap()), expected[..1]);
    }
    // The entries 6 and 9 of an array are Latin rules too.
    let larger = PairText::new(11, "x1 + x2", "x1 + 2*x2").pair().unwrap().rules().clone();
    let array = squares::text(&larger, Format::Array).unwrap();
    let backwards = |line: &str| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n";
    assert_eq!(
        pairs(&array.lines().map(backwards).collect::<String>()),
        std::slice::from_ref(&larger)
    );
    assert_eq!(summary(&array.replace("\n2,2,", "\n2,,"), false), "bad");
    assert_eq!(summary("id,f,g\n1,6,9\n2,9,6\n3,6,6", false), "6 9; 9 6; 6 6");
    // Pairs of squares stay the pairs that they are.
    let [a, b, c] = rules.each_ref().map(|rule| rule.square().unwrap());
    let list = format!("f;g\n{a};{b}\n{b};{c}");
    assert_eq!(pairs(&list), [expected[0].clone(), expected[2].clone()]);
    assert_eq!(summary(&format!("f;g\n{a};?\n?;{c}"), false), "bad; bad");
}

#[test]
fn a_faulty_file_of_squares_is_one_bad_line() {
    let fault = |text: &str| match &entries(text.as_bytes(), false)[..] {
        [(line, Err(fault))] => format!("{line}: {fault}"),
        other => panic!("{other:?}"),
    };
    assert!(fault("Mine\n1 2 3\n2 3 1\n3 1 2").starts_with("2: This is one square"));
    assert!(fault("1 2 3\n2 3 1\n3 1 2\n\n1 2 3\n3 3 2\n2 3 1").starts_with("6: Square 2 of 2"));
}

#[test]
fn json_numbers_are_exact() {
    let text = "[{\"f\": 10850976253656798870, \"g\": 6172933524171347370}]";
    assert_eq!(summary(text, false), "10850976253656798870 6172933524171347370");
}

#[test]
fn every_line_has_one_entry() {
    let pieces = [
        "150 90", "150,90", "", "f,g", "g f", "# note", "A title", "---", "150", "?", "q = 2",
        "1,150,90",
    ];
    let mut random = crate::core::Random::new(1);
    for _ in 0..2000 {
        let lines: Vec<&str> = (0..6).map(|_| pieces[random.below(pieces.len())]).collect();
        let entries = read((lines.join("\n") + "\n").as_bytes(), false);
        // With no pair among them, rows of three may be taken for one faulty square.
        let has_pair = lines.iter().any(|line| pieces[..2].contains(line));
        let is_refused = !has_pair && matches!(entries[..], [(1..=6, Entry::Bad(_))]);
        let is_whole = entries.iter().map(|entry| entry.0).eq(1..=6);
        assert!(is_whole || is_refused, "{lines:?}: {entries:?}");
    }
}

#[test]
fn a_line_past_the_limit_is_one_bad_line() {
    for piece in ["1,", "150 90 ", "(", "\"a\" "] {
        let long = piece.repeat(record::LINE_LIMIT / piece.len() + 1);
        assert_eq!(summary(&format!("{long}\n150 90"), false), "bad; 150 90", "{piece}");
    }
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
        exports.extend(Jumper::new(&pair).iter().flat_map(|j| {
            [squares::text(pair.rules(), Format::Csv).unwrap(), tikz::squares(&pair, j)]
        }));
        for export in exports {
            let pairs: Vec<_> =
                entries(export.as_bytes(), true).into_iter().map(|entry| entry.1).collect();
            assert_eq!(pairs, [Ok([f.to_string(), g.to_string()])], "{export}");
        }
    }
    assert_eq!(entries(b"39270 39270", true)[0].1.as_ref().unwrap()[0], "42330");
}
