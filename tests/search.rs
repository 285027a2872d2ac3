//! The search commands, through the `oca` binary, against independently computed values.

#![cfg(not(target_arch = "wasm32"))]

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

/// Searches with more pairs than this belong to the slow suite.
const QUICK_PAIRS: u64 = 1 << 22;
const VERSION: &str = env!("CARGO_PKG_VERSION");

fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_oca"));
    command.args(line.split_whitespace());
    command
}

fn succeed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn refusal(output: Output) -> String {
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &b""[..]));
    String::from_utf8(output.stderr).unwrap()
}

fn text(line: &str) -> String {
    succeed(command(line).output().unwrap())
}

fn document(line: &str) -> Value {
    serde_json::from_str(&text(&format!("{line} --json"))).unwrap()
}

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn rows(csv: &str) -> impl Iterator<Item = Vec<&str>> {
    csv.lines().skip(1).map(|line| line.split(',').collect())
}

/// A folder of files for one test, in which commands run.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("search").join(name);
        std::fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, contents: &str) {
        std::fs::write(self.0.join(name), contents).unwrap();
    }

    fn run(&self, line: &str) -> Output {
        command(line).current_dir(&self.0).output().unwrap()
    }
}

fn check_linear_counts(wanted: impl Fn(u64) -> bool) {
    let mut checked = 0;
    for row in rows(include_str!("data/linear-counts.csv")) {
        let (q, d): (u64, u32) = (row[0].parse().unwrap(), row[1].parse().unwrap());
        if wanted(q.pow(2 * (d - 2))) {
            let constants = if row[2].is_empty() { "--unit-constants" } else { "" };
            let found = document(&format!("linear --q {q} --d {d} {constants}"));
            let keys = ["ordered", "half_descending", "half_ascending"];
            for (key, &expected) in keys.iter().zip(&row[2..]).filter(|cell| !cell.1.is_empty()) {
                assert_eq!(found[key], expected, "{key} at q = {q}, d = {d}");
                checked += 1;
            }
        }
    }
    assert!(checked > 0);
}

#[test]
fn quick_linear_counts_match_the_reference() {
    check_linear_counts(|pairs| pairs <= QUICK_PAIRS);
}

#[test]
#[ignore = "scripts/test-slow"]
fn the_other_linear_counts_match_the_reference() {
    check_linear_counts(|pairs| pairs > QUICK_PAIRS);
}

#[test]
#[ignore = "takes minutes: scripts/test-slow"]
fn the_largest_ternary_entries_of_table_two_hold() {
    for (d, printed) in [(11, "5108147"), (12, "55906579"), (13, "296956782")] {
        let found = document(&format!("linear --q 3 --d {d} --unit-constants"));
        assert_eq!(found["half_descending"], printed);
    }
}

/// The pairs are as a separate program counts them, and the affine ones are the 76 linear pairs of
/// the reference with four choices of constants. The last value is the one in docs/tables.md.
#[test]
#[ignore = "takes 18 processor minutes: scripts/test-slow"]
fn the_maximal_pairs_of_diameter_seven_are_as_recorded() {
    let found = document("census --d 7 --maximal-only");
    let counts = ["pairs", "maximal_affine", "maximal"].map(|key| &found[key]);
    assert_eq!(counts, ["42956616648", "304", "32248096"]);
}

#[test]
fn documents_have_the_agreed_shape() {
    let linear = json!({"format": 1, "version": VERSION, "q": 2, "d": 6, "ordered": "32", "half_descending": "17",
        "half_ascending": "15"});
    assert_eq!(document("linear --d 6"), linear);
    assert_eq!(document("linear --d 6 --backend portable"), linear);
    let unit = document("linear --q 3 --d 5 --unit-constants");
    assert_eq!((&unit["ordered"], &unit["unit_constants"]), (&json!("28"), &json!(true)));
    let count = json!({"format": 1, "version": VERSION, "q": 2, "d": 6, "pairs": "533480",
        "maximal": null, "maximal_nonlinear": null, "maximal_affine": null, "perfect": null,
        "longest_cycles": null});
    assert_eq!(document("census --d 6 --count-only"), count);
    let maximal = json!({"format": 1, "version": VERSION, "q": 2, "d": 6, "pairs": "533480",
        "maximal": "1968", "maximal_nonlinear": "1840", "maximal_affine": "128", "perfect": "0",
        "longest_cycles": null});
    assert_eq!(document("census --d 6 --maximal-only"), maximal);
    assert_eq!(document("census --d 6 --maximal-only --backend portable"), maximal);
}

#[test]
fn the_census_gives_table_one_and_the_reference_histograms() {
    let table = [
        (2, ["0", "0", "0", "0"]),
        (3, ["8", "8", "0", "8"]),
        (4, ["72", "8", "0", "8"]),
        (5, ["1704", "36", "12", "24"]),
        (6, ["533480", "1968", "1840", "128"]),
    ];
    for (d, expected) in table {
        let found = document(&format!("census --d {d}"));
        let keys = ["pairs", "maximal", "maximal_nonlinear", "maximal_affine"];
        assert_eq!(keys.map(|key| found[key].as_str().unwrap()), expected);
        if d <= 5 {
            let bars = rows(include_str!("data/longest-cycle-histogram.csv"))
                .filter(|row| row[0] == d.to_string())
                .map(|row| json!({"length": row[1], "count": row[2]}));
            assert_eq!(found["longest_cycles"], Value::Array(bars.collect()));
        }
    }
    assert!(text("census --d 6").contains("least 4, quartiles 481, 620, 796, greatest 1023"));
}

#[test]
fn published_values_stand_beside_ours() {
    let binary = text("linear --d 7");
    assert!(binary.contains("Table 2: 34, agrees") && binary.contains("A346142: 42, agrees"));
    assert!(text("linear --q 3 --d 9 --unit-constants").contains("Table 2: 77890, a misprint"));
    assert!(!text("linear --q 5 --d 3").contains("published"));
}

#[test]
fn output_does_not_depend_on_the_thread_count() {
    let commands = [
        ("linear --d 12 --list", 1 + 60276),
        ("linear --q 5 --d 4 --list --json", 524),
        ("census --d 5 --list", 1 + 1704),
        ("census --d 6 --maximal-only --list", 1 + 1968),
        ("census --q 4 --d 2 --list", 1 + 6912),
        ("sample --q 3 --d 4 --count 30", 1 + 30),
        ("sample --d 7 --count 300 --seed 5", 1 + 300),
        ("sample --d 7 --count 20 --family outside", 1 + 20),
    ];
    for (line, lines) in commands {
        let one = text(&format!("{line} --threads 1"));
        assert_eq!(one.lines().collect::<BTreeSet<_>>().len(), lines, "{line}");
        assert!(one == text(&format!("{line} --threads 5")), "{line}");
    }
}

#[test]
fn lists_read_back_with_the_cycles_they_claim() {
    let folder = Folder::new("lists");
    let reports = |list: &str| {
        folder.write("list.csv", list);
        json_lines(&succeed(folder.run("batch list.csv --json")))
    };
    for (line, count) in
        [("linear --d 7", 76), ("linear --q 3 --d 4", 20), ("linear --q 4 --d 3", 32)]
    {
        let found = reports(&text(&format!("{line} --list")));
        assert_eq!(found.iter().filter(|report| report["maximal"] == true).count(), count);
    }
    for line in [
        "census --d 4 --list",
        "census --q 3 --d 2 --list",
        "sample --d 8 --count 3",
        "sample --q 5 --d 3 --count 3",
        "sample --q 16 --d 2 --count 3",
        "sample --q 3 --d 6 --count 2",
    ] {
        let list = text(line);
        let found: Vec<_> = reports(&list).iter().map(|report| report["longest"].clone()).collect();
        assert_eq!(found, rows(&list).map(|row| row[6]).collect::<Vec<_>>());
    }
}

#[test]
fn samples_are_seeded_labelled_reports() {
    let sample = |options: &str| json_lines(&text(&format!("sample --json {options}")));
    let five = sample("--d 8 --count 5 --seed 7");
    assert_eq!(five[..2], sample("--d 8 --count 2 --seed 7"));
    assert!(!five.contains(&sample("--d 8 --count 1 --seed 8")[0]));
    assert!(five.iter().all(|pair| pair["orthogonal"] == true && pair["family"] == "single-cell"));
    assert_eq!(sample("--d 8 --count 1 --family outside")[0]["family"], "outside");
    assert!(sample("--d 8 --count 0").is_empty());
    let [found] = &sample("--d 7 --until-maximal")[..] else { panic!("not one report") };
    assert_eq!((&found["longest"], &found["f"]["kind"]), (&json!("4095"), &json!("nonlinear")));
}

#[test]
fn a_list_shows_and_filters_by_nonlinearity() {
    let list = text("census --d 4 --list --nonlinearity");
    assert!(list.starts_with("q,d,f,g,codes,kind,longest,maximal,nonlinearity\n"));
    assert_eq!(rows(&list).filter(|row| row[8] == "0").count(), 72);
    let best = json_lines(&text("census --d 6 --maximal-only --list --nonlinearity 1 --json"));
    assert_eq!(best.iter().map(|pair| &pair["nonlinearity"]).collect::<Vec<_>>(), [128; 16]);
}

#[test]
fn a_hunt_ends_on_a_perfect_board() {
    for (q, d, cells) in [(3, 3, "81"), (3, 4, "729"), (5, 2, "25"), (9, 2, "81")] {
        let found = document(&format!("sample --q {q} --d {d} --until-perfect"));
        assert_eq!(found["longest"], cells);
    }
}

/// Seeds are quoted in links and papers, so they must not drift. The page's tests pin the same.
#[test]
fn a_seed_keeps_its_pairs() {
    let longest = |line| rows(&text(line)).map(|row| row[6].to_string()).collect::<Vec<_>>();
    assert_eq!(longest("sample --d 8 --seed 4 --count 3"), ["7676", "9036", "9005"]);
    assert_eq!(longest("sample --d 7 --family outside --count 3"), ["2897", "2444", "1088"]);
}

#[test]
fn a_closed_pipe_ends_a_list_quietly() {
    for line in ["linear --d 16 --list", "census --d 6 --list", "sample --d 7 --count 1000000000"] {
        let mut child =
            command(line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().take(2).count(), 2);
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{line}");
    }
}

#[test]
fn shards_add_up_to_the_whole() {
    let folder = Folder::new("whole");
    let searches = [
        "linear --d 13",
        "linear --d 3",
        "linear --q 3 --d 8 --unit-constants",
        "linear --q 5 --d 5",
    ];
    let censuses = [
        "census --d 5",
        "census --d 6 --count-only",
        "census --d 6 --maximal-only",
        "census --q 3 --d 3",
        "census --q 3 --d 3 --maximal-only",
    ];
    for line in searches.into_iter().chain(censuses) {
        for index in 1..=3 {
            folder.write(&index.to_string(), &text(&format!("{line} --shard {index}/3")));
        }
        assert_eq!(succeed(folder.run("merge 3 1 2 --json")), text(&format!("{line} --json")));
        assert_eq!(succeed(folder.run("merge 1 2 3")), text(line));
    }
}

#[test]
fn merge_refuses_census_shards_that_do_not_add_up() {
    let folder = Folder::new("census");
    let shard = |options: &str| text(&format!("census --q 3 --d 3 {options}"));
    folder.write("one", &shard("--shard 1/2"));
    folder.write("other", &shard("--shard 2/2 --maximal-only"));
    assert!(refusal(folder.run("merge one other")).contains("does not match"));
    for key in ["pairs", "maximal", "maximal_affine", "perfect"] {
        let mut document: Value = serde_json::from_str(&shard("--shard 2/2")).unwrap();
        document[key] = json!("1");
        folder.write("bad", &document.to_string());
        assert!(refusal(folder.run("merge one bad")).contains("bad is damaged"), "{key}");
    }
}

#[test]
fn merge_refuses_bad_shards_by_name() {
    let folder = Folder::new("refusals");
    let shard = |index: u32| text(&format!("linear --d 12 --shard {index}/3"));
    let third = shard(3);
    let edited = |pointer: &str, value: Value| {
        let mut document: Value = serde_json::from_str(&third).unwrap();
        *document.pointer_mut(pointer).unwrap() = value;
        document.to_string()
    };
    folder.write("one", &shard(1));
    folder.write("two", &shard(2));
    assert!(refusal(folder.run("merge one")).contains("missing shards 2/3, 3/3"));
    assert!(refusal(folder.run("merge one absent")).contains("cannot read absent"));
    let cases = [
        (shard(2), "bad repeats shard 2/3, already read from two"),
        (String::new(), "bad is empty or truncated"),
        (third[..third.len() / 2].to_string(), "bad is empty or truncated"),
        (text("linear --d 11 --shard 3/3"), "bad does not match one"),
        (text("linear --d 12 --shard 3/4"), "bad does not match one"),
        (text("census --d 4 --shard 3/3"), "bad does not match one"),
        (text("linear --d 12 --json"), "bad is not a shard"),
        (text("linear --d 5 --list"), "bad is not a shard"),
        (edited("/format", json!(2)), "bad has format 2"),
        (edited("/shard/layout", json!(0)), "layout 0"),
        (edited("/shard/layout", json!(2)), "bad has layout 2 and one has layout 1"),
        (edited("/shard/layout", json!(3)), "reads format 1 and layouts 1 to 2"),
        (edited("/shard/index", json!(4)), "bad is damaged"),
        (edited("/ordered", json!("1")), "bad is damaged"),
        (edited("/ordered", json!(u64::MAX.to_string())), "bad is damaged"),
        (edited("/partial/covered", json!("100000")), "has been altered"),
    ];
    for (contents, message) in cases {
        folder.write("bad", &contents);
        let said = refusal(folder.run("merge one two bad"));
        assert!(said.contains(message), "{message}: {said}");
    }
}

#[test]
fn bad_input_names_the_limit_or_the_mend() {
    let cases = [
        ("linear --d 26", "d = 25 over GF(2)"),
        ("linear --d 1", "from 2 to 25"),
        ("linear --q 6 --d 3", "prime power"),
        ("linear --d 4 --shard 0/4", "I from 1 to N"),
        ("linear --d 4 --shard 5/4", "I from 1 to N"),
        ("linear --d 4 --threads 0", "1..=1024"),
        ("linear --d 4 --backend abacus", "portable"),
        ("census --d 7", "--count-only"),
        ("census --d 8 --count-only", "sample"),
        ("census --d 5 --count-only --list", "cannot be used with"),
        ("census --d 7", "--maximal-only"),
        ("census --d 8 --maximal-only", "up to d = 7"),
        ("census --d 5 --maximal-only --count-only", "cannot be used with"),
        ("census --q 3 --d 4", "up to d = 3"),
        ("census --q 3 --d 2 --list --nonlinearity", "GF(2) only"),
        ("census --q 7 --d 2", "up to GF(5)"),
        ("census --q 6 --d 2", "prime power"),
        ("sample --q 3 --d 2 --count 1", "census"),
        ("sample --q 3 --d 8 --count 1", "d = 3 to d = 7"),
        ("sample --q 3 --d 4 --count 1 --family outside", "single-cell"),
        ("sample --d 7 --until-perfect", "odd q"),
        ("sample --q 4 --d 3 --until-perfect", "odd q"),
        ("sample --d 11 --count 1", "d = 10"),
        ("sample --d 9 --count 1 --family outside", "single-cell"),
        ("sample --d 3 --count 1", "census"),
    ];
    for (line, message) in cases {
        let said = refusal(command(line).output().unwrap());
        assert!(said.contains(message), "{line}: {said}");
    }
}

#[test]
fn families_are_counted_and_listed() {
    let size =
        |size, count, nonlinear| json!({"size": size, "count": count, "nonlinear": nonlinear});
    let counts =
        |sizes| json!({"format": 1, "q": 2, "d": 4, "self_orthogonal": "4", "families": sizes});
    assert_eq!(document("families --d 4"), counts(vec![size(2, "36", "16"), size(3, "16", "0")]));
    assert_eq!(document("families --d 4 --size 3"), counts(vec![size(3, "16", "0")]));
    assert_eq!(document("families --d 4 --size 4"), counts(vec![]));
    let triples = json_lines(&text("families --d 4 --size 3 --list --json"));
    assert_eq!(triples.len(), 16);
    assert_eq!(triples[0], json!({"format": 1, "rules": ["21930", "23205", "26265"]}));
    assert_eq!(rows(&text("families --d 4 --list --nonlinear")).count(), 16);
    assert_eq!(
        text("families --d 3 --list --self-orthogonal"),
        "q,d,size,kind,rules\n2,3,1,affine,105\n2,3,1,affine,150\n"
    );
    assert!(text("families --d 2").contains("No two rules"));
    for (line, advice) in [("--d 7", "2 to 6"), ("--d 1", "2 to 6"), ("--d 4 --size 1", "2 rules")]
    {
        assert!(refusal(command(&format!("families {line}")).output().unwrap()).contains(advice));
    }
}

#[test]
fn families_of_diameter_6_agree_with_the_published_counts() {
    let found = document("families --d 6 --threads 1");
    assert_eq!(found, document("families --d 6 --threads 3"));
    // Half of the paper's 533480 ordered pairs.
    assert_eq!(found["families"][0]["count"], "266740");
    // Six irreducible quintics, one quadratic times a cubic, and a power of X + 1 are the most
    // coprime polynomials of degree 5, and X + 1 times a quartic does no better.
    let largest = found["families"].as_array().unwrap().last().unwrap();
    assert_eq!(largest["size"], 8);
}
