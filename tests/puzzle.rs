//! `oca puzzle`, as a script sees it.

use std::process::{Command, Output};

use serde_json::{Value, json};

fn oca(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_oca"));
    command.arg("puzzle").args(arguments.split(' ')).output().unwrap()
}

fn lines(arguments: &str) -> Vec<String> {
    let output = oca(arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

#[test]
fn json_has_the_clues_the_solution_and_the_link() {
    for (grade, tour) in [("easy", json!(null)), ("hard", json!(15))] {
        let arguments = format!("--size 4 --grade {grade} --seed 41");
        let puzzle: Value =
            serde_json::from_str(&lines(&format!("{arguments} --json"))[0]).unwrap();
        let head = ["format", "size", "grade", "tour", "link"].map(|key| puzzle[key].clone());
        assert_eq!(head, [json!(1), json!(4), json!(grade), tour, json!(lines(&arguments)[0])]);

        let clues: [[[Option<u8>; 2]; 4]; 4] =
            serde_json::from_value(puzzle["clues"].clone()).unwrap();
        let solution: [[[u8; 2]; 4]; 4] =
            serde_json::from_value(puzzle["solution"].clone()).unwrap();
        let mut halves =
            clues.as_flattened().as_flattened().iter().zip(solution.as_flattened().as_flattened());
        assert!(
            halves.all(|(clue, number)| (1..=4).contains(number)
                && clue.is_none_or(|clue| clue == *number))
        );
        let digits = |row: [[Option<u8>; 2]; 4]| -> String {
            row.as_flattened().iter().map(|clue| clue.unwrap_or(0).to_string()).collect()
        };
        let in_link = format!("clues={}", clues.map(digits).join("-"));
        assert!(puzzle["link"].as_str().unwrap().contains(&in_link), "{puzzle}");
    }
}

#[test]
fn a_count_goes_on_through_the_seeds_or_the_days() {
    assert_eq!(lines("--size 7 --seed 8 --count 3")[2..], lines("--size 7 --seed 10"));
    assert_eq!(lines("--day 2027-12-31 --count 2")[1..], lines("--day 2028-1-1"));
    assert!(lines("--seed classA")[0].contains("seed=classA"));
}

#[test]
fn impossible_puzzles_are_refused_with_the_cause() {
    for (arguments, cause) in [
        ("--size 6", "The sizes are 3, 4, 5 and 7"),
        ("--size 3 --grade hard", "only the easy grade"),
        ("--grade fiendish", "easy, medium, hard"),
        ("--day 2026-02-30", "year first"),
        ("--day 2026-02-03 --size 4", "cannot be used with"),
        ("--count 0", "--count"),
    ] {
        let output = oca(arguments);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{arguments}");
    }
}
