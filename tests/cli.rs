//! `oca inspect`, `batch` and `stream`, run as a user runs them.
#![cfg(not(target_arch = "wasm32"))]

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_oca"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// The exit code, standard output and standard error.
fn oca(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut child = spawn(arguments);
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).to_string();
    (output.status.code().unwrap(), text(&output.stdout), text(&output.stderr))
}

fn report(arguments: &[&str]) -> Value {
    let (code, output, errors) = oca(&[&["inspect", "--json"], arguments].concat(), "");
    assert_eq!(code, 0, "{errors}");
    serde_json::from_str(&output).unwrap()
}

#[test]
fn the_report_has_the_documented_fields() {
    let document = report(&["150", "X^2 + 1"]);
    for (pointer, expected) in [
        ("/format", json!(1)),
        ("/d", json!(3)),
        ("/f/anf", json!("x1 + x2 + x3")),
        ("/g/code", json!("90")),
        ("/g/kind", json!("linear")),
        ("/latin", json!([true, true])),
        ("/cycles", json!([{"length": "1", "count": "1"}, {"length": "15", "count": "1"}])),
        ("/longest", json!("15")),
        ("/maximal", json!(true)),
        ("/linear/order", json!("15")),
        ("/linear/primitive", json!(true)),
        ("/linear/elementary_divisors/0/power", json!(1)),
        ("/sbox/nonlinearity", json!(0)),
        ("/sbox/differential_uniformity", json!(16)),
        ("/sbox/linear_components", json!(15)),
    ] {
        assert_eq!(document.pointer(pointer), Some(&expected), "{pointer}");
    }
}

#[test]
fn what_does_not_apply_is_null() {
    assert_eq!(report(&["90", "90"])["cycles"], Value::Null);
    assert_eq!(report(&["26010", "22185"])["linear"], Value::Null);
    let wide = report(&["X^64 + X^33 + 1", "X^64 + 1"]);
    assert_eq!([&wide["f"]["code"], &wide["sbox"]], [&Value::Null; 2]);
}

#[test]
fn options_may_come_anywhere_and_a_rule_may_start_with_a_minus() {
    assert_eq!(report(&["--q", "3", "-x + 1", "x + 1"])["f"]["anf"], "x1 + 2*x2");
    assert_eq!(report(&["39270", "--mirrored", "39270"])["f"]["code"], "42330");
}

#[test]
fn seeking_goes_both_ways() {
    for (step, position) in
        [("3", "4,4"), ("-12", "4,4"), ("150000000000000000000000000000000000000001", "4,2")]
    {
        let path = &report(&["150", "90", "--start", "1,2", "--step", step])["path"];
        assert_eq!([&path["period"], &path["position"]], ["15", position]);
    }
}

#[test]
fn text_gives_the_verdict_first() {
    let (code, output, _) = oca(&["inspect", "42330", "21930"], "");
    assert_eq!(code, 0);
    assert!(
        output.starts_with("Not maximal") && output.contains("(1, 1) + (1, 7) + (4, 14)"),
        "{output}"
    );
}

#[test]
fn bad_input_exits_2_and_points_at_the_place() {
    let (code, output, errors) = oca(&["inspect", "150", "x1 + ? + x3"], "");
    assert_eq!((code, output.as_str()), (2, ""));
    assert!(errors.contains("Rule g, character 6") && errors.contains("\n       ^\n"), "{errors}");
    assert_eq!(oca(&["stream", "150", "90", "--start", "5,1"], "").0, 2);
    assert_eq!(oca(&["batch", "no-such-file"], "").0, 2);
}

#[test]
fn batch_loads_the_rest_after_a_bad_line() {
    let (code, output, errors) = oca(&["batch", "-"], "150 90\n150 ?\n90 90\n");
    assert_eq!((code, output.lines().count()), (2, 3));
    assert!(
        output.contains("\n1,2,3,150,90,standard,linear,15,true,\"(1, 1) + (1, 15)\","),
        "{output}"
    );
    assert!(errors.starts_with("line 2: Rule g"), "{errors}");
    let (code, again, _) = oca(&["batch", "-", "--json"], &output);
    assert_eq!((code, again.lines().count()), (0, 2));
}

#[test]
fn batch_shows_a_hundred_bad_lines_and_counts_the_rest() {
    let (code, output, errors) = oca(&["batch", "-"], &("150 ?\n".repeat(250) + "150 90\n"));
    assert_eq!((code, output.lines().count(), errors.lines().count()), (2, 2, 101));
    assert!(errors.contains("Read 1 pair, and left out 250 bad lines"), "{errors}");
}

#[test]
fn batch_counts_skipped_lines_and_lists_them_when_asked() {
    let list = "My pairs\n\n150 90\n# 90 150\n";
    assert!(oca(&["batch", "-"], list).2.contains("skipped 3 lines"));
    let (code, _, listed) = oca(&["batch", "-", "--skipped"], list);
    assert_eq!((code, listed.lines().count()), (0, 3));
    assert!(listed.contains("skipped line 4 (comment): # 90 150"), "{listed}");
    assert_eq!(oca(&["batch", "-"], "f,g\n150,90\n").2, "");
}

#[test]
fn batch_gives_the_note_that_inspect_does_once() {
    let note = oca(&["inspect", "[1, 1, 0, 1]", "x^3 + 1"], "").2;
    let errors = oca(&["batch", "-"], &"[1, 1, 0, 1]; x^3 + 1\n".repeat(3)).2;
    assert!(note.contains("descending"));
    assert_eq!(errors, note.replace("note: ", "note: line 1: "));
}

#[test]
fn batch_writes_a_result_while_later_pairs_are_still_to_do() {
    let slow = "x1 + x2*x3 + x13; x1 + x2*x3 + x7 + x13\n".repeat(1000);
    let mut child = spawn(&["batch", "-"]);
    child.stdin.take().unwrap().write_all(format!("150 90\n{slow}").as_bytes()).unwrap();
    let second = BufReader::new(child.stdout.as_mut().unwrap()).lines().nth(1).unwrap().unwrap();
    let is_running = child.try_wait().unwrap().is_none();
    child.kill().unwrap();
    let rest = child.wait_with_output().unwrap().stdout;
    assert!(second.starts_with("1,2,3,150,90") && is_running && rest.len() < 4096);
}

#[test]
fn rules_may_come_on_standard_input() {
    let (code, output, _) = oca(&["inspect", "-", "-", "--json"], "21930\n42330\n");
    assert!(code == 0 && output.contains(r#""longest":"63""#), "{output}");
}

#[test]
fn exports_name_the_version() {
    let version = env!("CARGO_PKG_VERSION");
    assert_eq!(report(&["150", "90"])["version"], version);
    assert!(oca(&["batch", "-"], "150 90").1.ends_with(&format!(",{version}\n")));
}

#[test]
fn merge_reads_shards_as_windows_saves_them() {
    let shard = |index| format!("\u{feff}{}", oca(&["linear", "--d", "5", "--shard", index], "").1);
    let utf16: Vec<u8> = shard("2/2").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let paths =
        ["marked", "utf16"].map(|name| format!("{}/{name}.json", env!("CARGO_TARGET_TMPDIR")));
    std::fs::write(&paths[0], shard("1/2")).unwrap();
    std::fs::write(&paths[1], utf16).unwrap();
    let (code, output, errors) = oca(&["merge", "--json", &paths[0], &paths[1]], "");
    assert!(code == 0 && output.contains(r#""ordered":"6""#), "{output}{errors}");
}

#[test]
fn errors_may_stand_among_the_reports() {
    let (code, output, _) = oca(&["batch", "-", "--json", "--errors"], "150 90\n150 ?\n90 150\n");
    let lines: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((code, lines.len(), &lines[1]["line"]), (2, 3, &json!(2)));
    assert!(
        lines[1]["error"].as_str().unwrap().starts_with("Rule g") && lines[2]["longest"] == "15"
    );
}

#[test]
fn a_stream_has_its_length_or_ends_quietly_with_its_pipe() {
    let counted = spawn(&["stream", "150", "90", "--start", "1,2", "--bytes", "70000"])
        .wait_with_output()
        .unwrap();
    assert_eq!((counted.stdout.len(), &counted.stdout[..2]), (70_000, &[0x97, 0x3f][..]));
    let mut endless = spawn(&["stream", "150", "90", "--start", "1,2"]);
    endless.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let ended = endless.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr.len()), (Some(0), 0));
}
