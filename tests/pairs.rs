//! Pasted squares and `oca mates`, run as a user runs them.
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
fn a_search_past_its_limit_is_refused_with_the_mend() {
    assert!(oca(&["mates", "X^6 + 1"]).unwrap_err().contains("Try --linear."));
    assert!(oca(&["mates", "X^22 + 1", "--linear"]).unwrap_err().contains("up to 22"));
    assert!(oca(&["mates", "150", "90", "x1 +"]).unwrap_err().contains("Rule 3"));
    assert!(oca(&["mates", "150", "90", "39270"]).unwrap_err().contains("diameter"));
}
