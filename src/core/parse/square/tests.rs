//! Squares, as `PairText` reads them.

use proptest::prelude::*;

use super::*;
use crate::core::Random;
use crate::core::dynamics::{Cell, Report};
use crate::core::random::seeded;

/// No symmetry, so a transposed reading would show.
const SQUARE: [u8; 9] = [0, 1, 2, 2, 0, 1, 1, 2, 0];

fn rule(q: u32, text: &str) -> Result<Rule, String> {
    let pair = PairText::new(q, text, text).pair().map_err(|error| error.summary())?;
    Ok(pair.rules()[0].clone())
}

/// The cyclic group's table, with its rows, columns and symbols shuffled.
fn random_square(order: usize, random: &mut Random) -> Vec<Vec<usize>> {
    let [rows, columns, symbols] = [(); 3].map(|()| {
        let mut shuffled: Vec<usize> = (0..order).collect();
        random.shuffle(&mut shuffled);
        shuffled
    });
    rows.iter().map(|r| columns.iter().map(|c| symbols[(r + c) % order]).collect()).collect()
}

#[test]
fn pasted_grids_read_as_meant_whatever_the_field() {
    let grids = [
        "0 1 2\n2 0 1\n1 2 0",
        "1\t2\t3\r\n3\t1\t2\r\n2\t3\t1\r\n",
        "1,2,3/3,1,2/2,3,1",
        "[0 1 2; 2 0 1; 1 2 0]",
        "[0 1 2]\n[2 0 1]\n[1 2 0]",
        "[[0, 1, 2], [2, 0,\n 1], [1, 2, 0]]",
        "array([[0., 1., 2.],\n       [2., 0., 1.],\n       [1., 2., 0.]])",
        "sage: L = LatinSquare(matrix(ZZ, [[0,1,2],[2,0,1],[1,2,0]]))",
        "{{1, 2, 3}, {3, 1, 2}, {2, 3, 1}};",
        "A B C\nC A B\nB C A",
        "[['a', 'b', 'c'], ['c', 'a', 'b'], ['b', 'c', 'a']]",
        "αβγ/γαβ/βγα",
        "012 / 201 / 120",
        "| 1 | 2 | 3 |\n|---|---|---|\n| 3 | 1 | 2 |\n| 2 | 3 | 1 |",
        "L_1 = \\begin{array}{|c|c|c|} \\hline 1 & 2 & 3 \\\\ 3 & 1 & 2 \\\\ 2 & 3 & 1 \\end{array}",
        "$\\alpha$ & $\\beta$ & $\\gamma$ \\\\\n\\gamma & \\alpha & \\beta \\\\\n\\beta & \\gamma & \\alpha",
        "Square: 0 1 2 2 0 1 1 2 0",
        "square:0,1,2;2,0,1;1,2,0",
    ];
    for (grid, q) in grids.iter().flat_map(|grid| [2, 3, 5, 10].map(|q| (grid, q))) {
        let rule = rule(q, grid).unwrap_or_else(|error| panic!("{grid}: {error}"));
        let entries: Vec<u8> = (0..9).map(|i| rule.apply(&[i / 3, i % 3])).collect();
        assert_eq!((rule.q(), &entries[..]), (3, &SQUARE[..]), "{grid}");
    }
}

#[test]
fn squares_as_people_have_them_are_read_or_refused_with_the_cause() {
    let f = [[1, 3, 0, 2], [0, 2, 1, 3], [2, 0, 3, 1], [3, 1, 2, 0]];
    let g = [f[3], f[2], f[1], f[0]];
    let mut wrong = Vec::new();
    for case in include_str!("../../../../tests/data/squares.txt").split("\n=== ").skip(1) {
        let (name, text) = case.split_once('\n').unwrap();
        let is_two = name.starts_with("two: ");
        for (q, text) in [(2, text.into()), (3, text.replace('\n', "\r\n"))] {
            let read = PairText::new(q, &text, if is_two { "" } else { &text }).pair();
            let found =
                read.map(|pair| pair.rules().each_ref().map(|rule| rule.entries().unwrap()));
            let is_right = match name.strip_prefix("refused: ") {
                Some(words) => found.as_ref().is_err_and(|error| error.message.contains(words)),
                None => found == Ok([f.concat(), if is_two { g } else { f }.concat()]),
            };
            wrong.extend((!is_right).then(|| format!("{name}: {found:?}")));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// A first or last row that counts up looks like a heading, and small squares fit many layouts.
#[test]
fn headings_and_layouts_never_shift_a_square() {
    let mut random = Random::new(3);
    for _ in 0..600 {
        let order = 3 + random.below(4);
        let count = 1 + random.below(order - 1);
        let squares: Vec<_> = (0..count).map(|_| random_square(order, &mut random)).collect();
        let [has_header, has_index, is_across] = [(); 3].map(|()| random.below(2) == 1);
        let spaced =
            |row: &[usize]| row.iter().map(|entry| format!("{entry} ")).collect::<String>();
        let lines = |square: &Vec<Vec<usize>>| {
            let index = |at| if has_index { format!("{at} ") } else { String::new() };
            let header = (has_header && !is_across).then(|| spaced(&Vec::from_iter(0..order)));
            header
                .into_iter()
                .chain((0..order).map(|at| index(at) + &spaced(&square[at])))
                .collect()
        };
        let blocks: Vec<Vec<String>> = squares.iter().map(lines).collect();
        let across = |at: usize| blocks.iter().map(|block| block[at].as_str()).collect::<String>();
        let text =
            if is_across { (0..order).map(across).collect() } else { blocks.concat() }.join("\n");
        let grid = |square: &Vec<Vec<usize>>| {
            square.iter().map(|row| spaced(row).trim().to_string()).collect::<Vec<_>>().join("\n")
        };
        assert_eq!(split_squares(&text), squares.iter().map(grid).collect::<Vec<_>>(), "{text}");
    }
}

#[test]
fn small_letters_come_before_capitals_and_a_note_says_so() {
    let letters: Vec<char> = ('a'..='z').chain('A'..='C').collect();
    let square = random_square(letters.len(), &mut Random::new(4));
    let word = |row: &Vec<usize>| {
        row.iter().map(|&entry| letters[entry]).chain(['\n']).collect::<String>()
    };
    let text: String = square.iter().map(word).collect();
    let (pair, [reading, _]) = PairText::new(2, &text, &format!("{square:?}")).read().unwrap();
    assert_eq!(pair.rules()[0], pair.rules()[1]);
    assert_eq!(
        reading.notes,
        ["Its lower-case letters were counted first, and then its capitals."]
    );
}

#[test]
fn several_squares_in_one_rule_are_never_cut_to_one() {
    let (square, refusal) =
        ("1 2 3\n2 3 1\n3 1 2\n", |f: &str, g| PairText::new(2, f, g).pair().unwrap_err());
    assert!(refusal(&square.repeat(2), square).message.contains("holds 2 squares"));
    assert!(refusal(&square.repeat(3), "").message.contains("holds 3 squares"));
}

#[test]
fn a_fault_is_named_by_its_cell_and_marked() {
    let faults = [
        ("1 2 3\n3 1\n2 3 1", "row 2, column 3 is missing", ""),
        ("1 2 3\n3 1 2 4\n2 3 1", "row 2, column 4 is extra", "4"),
        ("1\t2\t3\n3\t\t2\n2\t3\t1", "row 2, column 2 is empty", "\t\t"),
        ("1 2 3\n3 1 2", "2 by 3", ""),
        ("1 2 3\n3 1 2\n2 3 3", "row 3, column 3 holds “3”, and so does row 3, column 2", "3"),
        ("1 2 3\n1 2 3\n2 3 1", "row 1, column 1 holds “1”, and so does row 2, column 1", "1"),
        ("1 2 3\n3 7 2\n2 3 1", "row 2, column 2 holds “7”, which is one symbol too many", "7"),
        ("1 2 3\n3 0 2\n2 3 1", "row 2, column 2 holds “0”", "0"),
        ("1 2 3\n3 1 2\n2 3 -1", "row 3, column 3 holds “-1”, which is one symbol", "-1"),
        ("0 1 2\n2 O 1\n1 2 0", "row 2, column 2 holds “O”, which is one symbol too many", "O"),
        ("A B C\nC A B\nB C X", "row 3, column 3 holds “X”", "X"),
        ("1 2 x\nx 1 2\n2 x 1", "row 1, column 3 holds “x”, and the order of these symbols", "x"),
        ("[[1, 2, 3], [3, 1, 2], [2, 3, 1]", "no partner", "["),
        ("square: 0 1; 0 1", "not Latin", "0"),
        ("square: 1", "order 1", ""),
        ("square:", "order 0", ""),
    ];
    for (grid, message, marked) in faults {
        let error = PairText::new(2, grid, "1 2 3/2 3 1/3 1 2").pair().expect_err(grid);
        assert!(error.message.contains(message), "{grid}: {}", error.message);
        let span = error.span.unwrap_or_default();
        assert_eq!((error.rule, &grid[span]), (Some(0), marked), "{grid}");
        assert!(rule(2, grid).unwrap_err().contains(message), "{grid}");
    }
    // Over GF(5) these nine numbers could be coefficients, but nobody would set those out so.
    assert!(rule(5, "1 2 3\n3 1 2\n2 3 3").unwrap_err().contains("not Latin"));
}

#[test]
fn other_rules_may_still_run_over_several_lines() {
    let cases = [
        (2, "0 1 0 1\n1 0 1 0", "x1 + x3"),
        (2, "0 1 0 1\n0 1 0 1\n1 0 1 0\n1 0 1 0", "x1 + x4"),
        (2, "[1,\n 0,\n 1]", "x1 + x3"),
        (2, "x1 +\nx2 +\nx3", "x1 + x2 + x3"),
        (3, "0, 1, 2; 0, 1, 2; 0, 1, 2", "x2"),
        (3, "mirrored table: 0, 1, 2; 2, 0, 1; 1, 2, 0", "x1 + 2*x2"),
    ];
    for (q, text, anf) in cases {
        assert_eq!(rule(q, text).map(|rule| rule.anf()), Ok(anf.into()), "{text}");
    }
}

#[test]
fn a_faulty_formula_is_not_blamed_for_its_rows() {
    for text in [
        "f(p, p) = p",
        "f(a, b) = a b c",
        "(a, b) + (b, a)",
        "a b;\nb a == a",
        "90;105",
        "{150,{2,1},1}",
    ] {
        let refusal = rule(2, text).unwrap_err();
        assert!(!refusal.contains("row"), "{text}: {refusal}");
    }
}

#[test]
fn a_square_sets_the_field_for_the_other_rule() {
    let square = "0 1 2/2 0 1/1 2 0";
    let pair = PairText::new(2, square, "x1 + x2").pair().unwrap();
    assert_eq!(pair.rules().each_ref().map(Rule::anf), ["2*x1 + x2", "x1 + x2"]);
    let refusal = |g| PairText::new(2, square, g).pair().unwrap_err().summary();
    assert!(refusal("90").starts_with("Rule g: The other rule is a square of order 3."));
    assert!(refusal("1 2/2 1").contains("order 2, and that of f has order 3"));
    let wide = PairText { diameter: Some(3), ..PairText::new(2, square, square) };
    assert_eq!(wide.pair().unwrap_err().choices, [Choice::InferDiameter]);
}

#[test]
fn every_order_is_read_and_printed() {
    let mut random = Random::new(1);
    for order in (2..=40).chain([100, 254, 255, 256]) {
        let squares = [(); 2].map(|()| random_square(order, &mut random));
        let [f, g] = squares.each_ref().map(|square| format!("{square:?}"));
        let pair = PairText::new(2, &f, &g).pair().unwrap();
        for _ in 0..50 {
            let [row, column] = [(); 2].map(|()| random.below(order));
            let label = pair.jump(Cell { row: row as u64, column: column as u64 });
            let expected = squares.each_ref().map(|square| square[row][column] as u64);
            assert_eq!([label.row, label.column], expected);
        }
        assert_eq!(Report::of(&pair).latin, [true; 2]);
        assert_eq!(PairText::of(&pair).pair().as_ref(), Ok(&pair), "order {order}");
    }
    let too_large = format!("{:?}", random_square(257, &mut random));
    assert!(rule(2, &too_large).unwrap_err().contains("order 257"));
}

#[test]
fn a_code_is_read_where_there_is_no_field() {
    let square = rule(2, &format!("{:?}", random_square(6, &mut Random::new(2)))).unwrap();
    let code = format!("code: {}", square.code().unwrap());
    assert_eq!(rule(6, &code).as_ref(), Ok(&square));
    let mirrored = PairText { mirrored: true, ..PairText::new(6, &code, &code) };
    assert_eq!(mirrored.pair().unwrap().rules()[0], square.mirrored());
    assert!(rule(6, "150").unwrap_err().contains("no field with 6"));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_text_is_a_latin_square_or_is_refused_within_its_bounds(
        text in r"(square:)?([012ab \n;/,\[\]{}=é(:+^.#<\x22]|</tr>|\\\\|\\begin\{array\}|\\){0,24}",
    ) {
        match attempt(&text, 2).map(|attempt| attempt.squares) {
            Some(Ok(squares)) => {
                prop_assert!(!squares.is_empty());
                prop_assert!(squares.iter().all(|square| square.rule().unwrap().is_bipermutive()));
            }
            Some(Err(error)) => {
                let span = error.span.unwrap_or_default();
                prop_assert!(span.start <= span.end && span.end <= text.chars().count());
            }
            None => {}
        }
    }

    #[test]
    fn one_wrong_entry_is_the_cell_that_is_named(order in 3..12usize, seed: u64) {
        let mut random = Random::new(seed);
        let mut square = random_square(order, &mut random);
        let [row, column] = [(); 2].map(|()| random.below(order));
        square[row][column] = (square[row][column] + 1 + random.below(order - 1)) % order;
        let named = format!("The cell at row {}, column {} ", row + 1, column + 1);
        let refusal = rule(2, &format!("{square:?}")).unwrap_err();
        prop_assert!(refusal.contains(&named), "{}", refusal);
    }
}
