//! The grammar, from the outside.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::core::Random;
use crate::core::random::seeded;
use crate::core::rule::Rule;

fn read(q: u32, text: &str) -> Parsed<(Pair, [Reading; 2])> {
    PairText::new(q, text, text).read()
}

/// The rows of a table in `tests/data`: q, then the text, then what to expect.
fn rows(table: &str) -> impl Iterator<Item = (u32, &str, &str)> {
    table.lines().filter(|line| !line.starts_with("# ") && !line.is_empty()).map(|line| {
        let fields: Vec<&str> = line.split('\t').collect();
        (fields[0].parse().unwrap(), fields[1], fields[2])
    })
}

#[test]
fn pasted_spellings_read_as_meant() {
    for (q, text, anf) in rows(include_str!("../../../tests/data/spellings.tsv")) {
        let found = read(q, text).map(|(pair, _)| pair.rules()[0].anf());
        assert_eq!(found, Ok(anf.into()), "{text}");
    }
}

#[test]
fn bad_text_names_the_cause() {
    for (q, text, message) in rows(include_str!("../../../tests/data/refusals.tsv")) {
        let summary =
            read(q, text).map(|(pair, _)| pair.rules()[0].anf()).expect_err(text).summary();
        assert!(summary.contains(message), "{text}: {summary}");
    }
}

#[test]
fn a_line_break_joins_only_at_an_operator() {
    for text in ["x^2 +\nx +\n1", "x^2\n  + x + 1", "[1,\n 1, 1]", "f(x) =\r\n\tx^2 + x + 1\n"] {
        assert_eq!(read(2, text).unwrap().0.rules()[0].anf(), "x1 + x2 + x3", "{text:?}");
    }
    for text in [
        " 2\nx  - x - 1",
        "   2\n- x  + 1",
        "x1 + x3\nx1 + x2",
        "x + 1\tx",
        "150\n105",
        "Notes\nf = x",
    ] {
        assert!(read(3, text).is_err(), "{text:?}");
    }
}

#[test]
fn a_field_is_offered_only_for_a_sum_that_could_be_over_it() {
    assert_eq!(read(2, "2*x^2 + 4*x + 1").unwrap_err().choices, [Choice::Field(5)]);
    for text in ["150, 90, 30", "x + 150", "5a", "anf: 150", "[1, 2, 150]", "x + 1 mod 4"] {
        assert_eq!(read(2, text).unwrap_err().choices, [], "{text}");
    }
}

#[test]
fn a_letter_beside_x_is_a_cell_if_the_other_rule_has_cells() {
    let anf = |f, g| PairText::new(4, f, g).pair().unwrap().rules()[0].anf();
    assert_eq!(anf("x + y", "x + 1"), "2*x1 + x2");
    assert_eq!(anf("x + y", "x + 2y"), "x1 + x2");
    assert_eq!(anf("x + z", "x + y + z"), "x1 + x3");
}

#[test]
fn a_notation_with_its_own_convention_ignores_the_switch() {
    for text in ["{42330, 2, 3/2}", "BooleanFunction('9966')", "standard code: 42330", "39270"] {
        let pair = PairText { mirrored: true, ..PairText::new(2, text, text) }.pair().unwrap();
        assert_eq!(pair.rules()[0].anf(), "x1 + x2 + x4", "{text}");
    }
}

#[test]
fn absurd_sizes_are_refused() {
    let product: String = (1..=60).map(|i| format!("(x{i} + 1)")).collect();
    let cases = [
        ("(".repeat(5000), "64 deep"),
        ("1".repeat(TEXT_LIMIT + 1), "1 MB"),
        ("7".repeat(TEXT_LIMIT), "table entries"),
        (product, "100,000 terms"),
        ("-".repeat(100_000), "missing"),
    ];
    for (text, message) in cases {
        assert!(read(2, &text).unwrap_err().message.contains(message), "{message}");
    }
}

#[test]
fn a_second_reading_is_offered_and_works() {
    for (text, first, second) in
        [("[1, 1, 0, 1]", "x1 + x2 + x4", "x1 + x3 + x4"), ("1 + x2", "1 + x2", "x1 + x3")]
    {
        let (pair, [reading, _]) = read(2, text).unwrap();
        assert_eq!(pair.rules()[0].anf(), first);
        let [Choice::Respell { text, .. }] = &reading.others[..] else { panic!("{reading:?}") };
        assert_eq!(read(2, text).unwrap().0.rules()[0].anf(), second);
    }
}

/// Read from its other end, the table of 26010 is that of 22950.
#[test]
fn a_truth_table_is_offered_from_its_other_end_however_it_is_set_out() {
    let bits: Vec<u8> = (0..16).rev().map(|i| (26010 >> i & 1) as u8).collect();
    let list = format!("{bits:?}");
    for text in
        [list.replace(',', ""), format!("array({list})"), list.replace(['[', ']'], ""), list]
    {
        let (pair, [reading, _]) = read(2, &text).unwrap();
        let reversed = reading.others.iter().find_map(|other| match other {
            Choice::Respell { spelling: Spelling::ReversedTable, text } => read(2, text).ok(),
            _ => None,
        });
        let codes = [pair, reversed.expect(&text).0].map(|pair| pair.rules()[0].spelling());
        assert_eq!(codes, ["22950", "26010"]);
    }
}

#[test]
fn a_tie_is_refused_unless_the_other_rule_settles_it() {
    assert_eq!(read(2, "1, 0, 0, 1").unwrap_err().choices.len(), 2);
    let pair = PairText::new(2, "1, 0, 0, 1", "X^3 + X + 1").pair().unwrap();
    assert_eq!(pair.rules()[0].anf(), "x1 + x4");
}

#[test]
fn diameters_are_inferred_and_checked() {
    assert_eq!(PairText::new(2, "150", "0").pair().unwrap().diameter(), 3);
    assert_eq!(PairText::new(2, "f(x1, x2, x3, x4) = x1", "x2").pair().unwrap().diameter(), 4);
    let error = PairText::new(2, "150", "39270").pair().unwrap_err();
    assert!(error.message.contains("diameter 3 and rule g has diameter 4"));
    let narrow = PairText { diameter: Some(3), ..PairText::new(2, "150", "39270") };
    assert_eq!(narrow.pair().unwrap_err().rule, Some(1));
    let mirrored = PairText { mirrored: true, ..PairText::new(2, "39270", "39270") };
    assert_eq!(mirrored.pair().unwrap().rules()[0].anf(), "x1 + x2 + x4");
}

const PIECES: &[&str] = &[
    "x",
    "X",
    "x1",
    "x_2",
    "x₃",
    "²",
    "^",
    "**",
    "+",
    "-",
    "*",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    " ",
    "0",
    "1",
    "2",
    "150",
    "99999999999999999999",
    "Mod(",
    "Z(",
    "Poly(",
    "$.",
    "\\",
    "a",
    "α",
    "=",
    "|",
    "~",
    "->",
    "table:",
    "0x",
    "e",
    "mod ",
    "_",
    "i",
    ".",
    "Xor[",
    "Subscript[",
    "true",
    "'",
    "\n",
    "t",
    "f(a,b)=",
    "GF(",
    "BooleanFunction(",
    "polynomial:",
];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn printing_then_parsing_gives_the_rule_back(
        (q, diameter) in prop::sample::select(vec![(2u32, 2usize), (2, 3), (2, 4), (2, 7), (3, 2), (3, 4), (4, 3), (9, 2), (25, 2)]),
        seed: u64,
        shape in 0..4,
    ) {
        let (field, mut random) = (Field::new(q).unwrap(), Random::new(seed));
        let mut elements = |count| (0..count).map(|_| random.below(q as usize) as u8).collect::<Vec<_>>();
        let table = Rule::from_table(&field, diameter, elements(q.pow(diameter as u32) as usize));
        let rule = match shape {
            0 => Rule::affine(&field, elements(diameter), 0),
            1 => Rule::affine(&field, elements(diameter), elements(1)[0]),
            2 => Rule::from_terms(&field, diameter, &table.terms().into_iter().take(seed as usize % 4).collect::<Vec<_>>()).unwrap(),
            _ => table,
        };
        let code = rule.code().unwrap();
        let anf = if rule.degree() == 0 { format!("anf: {}", rule.anf()) } else { rule.anf() };
        for text in [rule.spelling(), anf, format!("code {code}"), format!("0x{code:x}")] {
            let typed = PairText { diameter: Some(diameter), ..PairText::new(q, &text, &text) };
            prop_assert_eq!(typed.pair().map(|pair| pair.rules()[0].clone()), Ok(rule.clone()), "{}", text);
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_gives_a_pair_or_an_error_inside_the_text(
        q in 2..6u32,
        text in prop_oneof![4 => vec(prop::sample::select(PIECES), 0..9).prop_map(|p| p.concat()), 1 => ".{0,12}"],
    ) {
        match read(q, &text) {
            Ok((pair, _)) => prop_assert_eq!(PairText::of(&pair).pair(), Ok(pair)),
            Err(error) => prop_assert!(error.span.is_none_or(|span| span.start <= span.end && span.end <= text.chars().count())),
        }
    }
}
