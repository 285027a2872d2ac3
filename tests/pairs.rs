//! Pasted squares, and `oca mates`, `squares`, `sbox` and `cite`, run as a user runs them.
#![cfg(not(target_arch = "wasm32"))]

use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

/// Standard output, or else standard error after an exit with 2.
fn oca(arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(env!("CARGO_BIN_EXE_oca")).args(arguments).output().unwrap();
    match output.status.code() {
        Some(0) => Ok(String::from_utf8(output.stdout).unwrap()),
        Some(2) => Err(String::from_utf8(output.stderr).unwrap()),
        _ => panic!("{output:?}"),
    }
}

fn document(arguments: &[&str]) -> Value {
    serde_json::from_str(&oca(&[arguments, &["--json"]].concat()).unwrap()).unwrap()
}

fn saved(name: &str, text: &str) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    path.display().to_string()
}

/// The square (slope · r + c) mod order.
fn square(order: usize, slope: usize) -> String {
    let row =
        |r: usize| (0..order).map(|c| ((slope * r + c) % order).to_string()).collect::<Vec<_>>();
    (0..order).map(|r| row(r).join("\t") + "\n").collect()
}

#[test]
fn squares_of_an_order_without_a_field_are_walked() {
    let report = document(&["inspect", &square(15, 1), &square(15, 2), "--start", "2,1"]);
    assert_eq!(
        [&report["q"], &report["d"], &report["orthogonal"]],
        [&json!(15), &json!(2), &json!(true)]
    );
    assert_eq!([&report["linear"], &report["f"]["anf"]], [&Value::Null; 2]);
    let jump = |&(r, c): &(usize, usize)| Some(((r + c) % 15, (2 * r + c) % 15));
    let path = std::iter::successors(jump(&(1, 0)), jump);
    let period = 1 + path.take_while(|&cell| cell != (1, 0)).count();
    assert_eq!(report["path"]["period"], period.to_string());

    let again = document(&["batch", &saved("order-15.json", &report.to_string())]);
    assert_eq!([&again["f"], &again["cycles"]], [&report["f"], &report["cycles"]]);
    let table = oca(&["batch", &saved("order-15.json", &report.to_string())]).unwrap();
    assert_eq!(document(&["batch", &saved("order-15.csv", &table)])["g"], report["g"]);
}

#[test]
fn a_square_that_is_linear_gets_its_algebra() {
    let pasted = document(&["inspect", &square(5, 1), &square(5, 2)]);
    assert_eq!(pasted, document(&["inspect", "--q", "5", "x1 + x2", "2*x1 + x2"]));
}

#[test]
fn large_squares_come_from_files() {
    let [f, g] =
        [1, 2].map(|slope| format!("@{}", saved(&format!("{slope}.tsv"), &square(255, slope))));
    assert!(oca(&["inspect", &f, &g]).unwrap().contains("255 x 255, over 255 symbols"));
    assert!(oca(&["inspect", &f, "@no-such-square"]).unwrap_err().contains("Cannot read"));
}

#[test]
fn a_fault_shows_its_row_with_a_caret() {
    let error = oca(&["inspect", "1 2 3\n2 3 1\n3 1 2", "1 2 3\n3 3 2\n2 3 1"]).unwrap_err();
    assert!(error.contains("Rule g") && error.contains("row 2, column 2"), "{error}");
    assert!(error.ends_with("\n  3 3 2\n    ^\n"), "{error}");
}

#[test]
fn mates_are_counted_and_listed_longest_first() {
    // X³ + 1 shares a factor with itself and with X³ + X² + X + 1, which leaves two linear mates.
    let counted = document(&["mates", "X^3 + 1", "--linear"]);
    assert_eq!([&counted["format"], &counted["q"], &counted["d"]], [1, 2, 4]);
    assert_eq!(counted["mates"], "2");
    // Rule 90 has the mates 150 and its complement.
    let listed = oca(&["mates", "90", "--list"]).unwrap();
    let mut mates: Vec<&str> = listed.lines().skip(1).filter_map(|l| l.split(',').nth(3)).collect();
    mates.sort_unstable();
    assert_eq!(mates, ["105", "150"]);

    let lines = oca(&["mates", "1435871850", "--list", "--json"]).unwrap();
    let longest =
        |line| serde_json::from_str::<Value>(line).unwrap()["longest"].as_str()?.parse().ok();
    let lengths: Vec<Option<u32>> = lines.lines().map(longest).collect();
    assert!(lengths[0] == Some(255) && lengths.is_sorted_by(|a, b| a >= b));
    assert_eq!(document(&["mates", "1435871850"])["mates"], lengths.len().to_string());
}

#[test]
fn several_rules_and_squares_have_mates_too() {
    // The three polynomials are pairwise coprime, and a fourth mutually orthogonal one is not there.
    let three = ["mates", "--linear", "X^3 + 1", "X^3 + X + 1", "X^3 + X^2 + 1"];
    assert_eq!([&document(&three[..4])["mates"], &document(&three)["mates"]], ["1", "0"]);
    assert_eq!(document(&["mates", &square(6, 1)])["mates"], "0");
    let both = document(&["mates", &square(5, 1), &square(5, 2)]);
    assert_eq!((&both["mates"], &both["self_orthogonal"]), (&json!("240"), &json!([false, true])));
    assert!(oca(&["mates", "30"]).unwrap().contains("not Latin"));
}

#[test]
fn a_search_past_its_limit_is_refused_with_the_fix() {
    assert!(oca(&["mates", "X^6 + 1"]).unwrap_err().contains("Try --linear."));
    assert!(oca(&["mates", "X^22 + 1", "--linear"]).unwrap_err().contains("up to 22"));
    assert!(oca(&["mates", "150", "90", "x1 +"]).unwrap_err().contains("Rule 3"));
    assert!(oca(&["mates", "150", "90", "39270"]).unwrap_err().contains("diameter"));
}

#[test]
fn the_namings_of_a_mate_are_searched() {
    // With its first row in order, the best mate of this square has a cycle of 26.
    let f = "0123456/3016245/6530124/4265301/5401632/1342560/2654013";
    let counted = document(&["mates", f]);
    assert_eq!([&counted["longest"], &counted["proved"]], [&json!("49"), &json!(true)]);
    let listed = oca(&["mates", f, "--list", "--json"]).unwrap();
    let best: Value = serde_json::from_str(listed.lines().next().unwrap()).unwrap();
    let [f, g] = ["f", "g"].map(|name| best[name].as_str().unwrap());
    assert_eq!(
        document(&["inspect", "--q", "7", f, g])["cycles"],
        json!([{"length": "49", "count": "1"}])
    );
}

/// The table of Z₂³ splits into transversals in 70,272 ways.
#[test]
fn every_splitting_is_counted_at_order_8() {
    let counted = document(&["mates", "--q", "8", "x1 + x2"]);
    assert_eq!([&counted["longest"], &counted["proved"]], [&json!("63"), &json!(true)]);
    assert_eq!(counted["mates"], (70_272u64 * 40_320).to_string());
}

#[test]
fn given_rules_that_are_not_orthogonal_are_named() {
    assert!(
        oca(&["mates", "150", "105"])
            .unwrap()
            .starts_with("The squares of f and g are not orthogonal")
    );
    assert!(oca(&["mates", "150", "90", "165"]).unwrap().contains("of g and rule 3 are not"));
    let orthogonal = |g| document(&["mates", "150", g])["orthogonal"].clone();
    assert_eq!(["90", "105"].map(orthogonal), [true, false]);
}

/// The squares of rules 150 and 90 are printed in the paper.
#[test]
fn squares_are_written_in_every_format() {
    let f = [[1, 4, 3, 2], [2, 3, 4, 1], [4, 1, 2, 3], [3, 2, 1, 4]];
    let g = [[1, 2, 3, 4], [2, 1, 4, 3], [3, 4, 1, 2], [4, 3, 2, 1]];
    let expected = json!({"format": 1, "order": 4, "squares": [f, g], "orthogonal": true});
    assert_eq!(document(&["squares", "150", "90"]), expected);
    assert_eq!(document(&["squares", "150", "90", "105"])["orthogonal"], false);
    assert_eq!(oca(&["squares", "150"]).unwrap(), "1 4 3 2\n2 3 4 1\n4 1 2 3\n3 2 1 4\n");
    let written = |format| oca(&["squares", "150", "90", "--format", format]).unwrap();
    assert!(written("array").starts_with("row,column,f,g\n1,1,1,1\n1,2,4,2\n"));
    assert_eq!(written("array").lines().count(), 17);
    for format in ["grid", "csv", "latex", "array"] {
        let file = format!("@{}", saved(&format!("both.{format}"), &written(format)));
        assert_eq!(document(&["squares", &file]), expected, "{format}");
        assert_eq!(document(&["inspect", &file])["longest"], "15", "{format}");
    }
    assert!(oca(&["squares", "X^13 + 1"]).unwrap_err().contains("limit of 4096"));
}

#[test]
fn the_sbox_is_the_jump_on_numbered_cells() {
    let [sbox, squares] = ["sbox", "squares"].map(|command| document(&[command, "26010", "22185"]));
    let entry =
        |square: usize, at: usize| squares["squares"][square][at % 8][at / 8].as_u64().unwrap() - 1;
    let table: Vec<u64> = (0..64).map(|at| entry(0, at) + 8 * entry(1, at)).collect();
    assert_eq!(
        [&sbox["format"], &sbox["bits"], &sbox["table"]],
        [&json!(1), &json!(6), &json!(table)]
    );
    let text = format!("[{}]", oca(&["sbox", "26010", "22185"]).unwrap());
    assert_eq!(serde_json::from_str::<Vec<u64>>(&text).unwrap(), table);
    assert!(oca(&["sbox", "--q", "3", "x + 1", "x + 2"]).unwrap_err().contains("GF(2)"));
}

/// Every combination of a linear pair's outputs is linear, and every difference has one image.
#[test]
fn sbox_figures_reach_diameter_8_and_a_batch() {
    let list = saved("sboxes.txt", "X^7 + X + 1; X^7 + 1\nX^8 + X + 1; X^8 + 1\n");
    let table = oca(&["batch", &list, "--sbox"]).unwrap();
    let ends = [
        ",version,degree,nonlinearity,differential_uniformity,linear_components",
        ",1,0,16384,16383",
        ",,,,",
    ];
    assert_eq!(
        table.lines().zip(ends).filter(|(line, end)| line.ends_with(end)).count(),
        3,
        "{table}"
    );
}

#[test]
fn the_citation_has_the_journal_the_preprint_and_the_program() {
    let bibtex = oca(&["cite"]).unwrap();
    for fact in ["10.1007/s11047-022-09930-1", "477--491", "2203.02726", env!("CARGO_PKG_VERSION")]
    {
        assert!(bibtex.contains(fact), "{fact}");
    }
}
