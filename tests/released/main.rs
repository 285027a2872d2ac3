//! Commands, documents and the library keep the meaning that they had at commit 3f79caf.
#![cfg(not(target_arch = "wasm32"))]

#[path = "7819b38/mod.rs"]
mod second;

use std::path::Path;
use std::process::Command;

use serde_json::Value;
use square_game::rand_core::{Rng, SeedableRng};
use square_game::{Error, Keystream, Pair};

const DOCUMENTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/documents");

/// Sentences for people, which were never promised.
const PROSE: [&str; 2] = ["verdict", "convention"];

fn oca(arguments: &str) -> Vec<u8> {
    oca_in(DOCUMENTS, arguments)
}

/// The output of a command that must succeed. Spaces part its arguments.
fn oca_in(folder: &str, arguments: &str) -> Vec<u8> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_oca"));
    let output = command.args(arguments.split(' ')).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn document(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(DOCUMENTS).join(name)).unwrap()
}

fn values(bytes: &[u8]) -> Vec<Value> {
    serde_json::Deserializer::from_slice(bytes).into_iter().map(Result::unwrap).collect()
}

/// A later release may add fields, and must keep the rest.
fn assert_keeps(new: &Value, old: &Value, place: &str) {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            for (key, old) in old.iter().filter(|field| !PROSE.contains(&field.0.as_str())) {
                let new = new.get(key).unwrap_or_else(|| panic!("{place} has lost {key}"));
                assert_keeps(new, old, &format!("{place}.{key}"));
            }
        }
        (Value::Array(new), Value::Array(old)) if new.len() == old.len() => {
            for (new, old) in new.iter().zip(old) {
                assert_keeps(new, old, place);
            }
        }
        _ => assert_eq!(new, old, "{place}"),
    }
}

#[test]
fn commands_write_every_field_that_they_did() {
    for (name, arguments) in [
        ("report-linear.json", "inspect 150 90"),
        ("report-nonlinear.json", "inspect 26010 22185 --start 1,1 --step 11"),
        ("report-gf4.json", "inspect --q 4 a*X+1 X+1"),
        ("report-not-orthogonal.json", "inspect 90 165"),
        ("report-large.json", "inspect X^64+X^33+1 X^64+X^17+X^15+1"),
        ("search-linear.json", "linear --d 8 --threads 1 --backend portable"),
        ("search-linear-gf3.json", "linear --q 3 --d 5 --unit-constants"),
        ("search-linear-gf5.json", "linear --q 5 --d 4"),
        ("search-census.json", "census --d 5"),
        ("search-count-only.json", "census --d 6 --count-only"),
        ("list-census.jsonl", "census --d 3 --list"),
        ("list-sample.jsonl", "sample --d 6 --count 2 --family outside --seed 2"),
    ] {
        let new = values(&oca(&format!("{arguments} --json")));
        assert_keeps(&new.into(), &values(&document(name)).into(), name);
    }
}

#[test]
fn lists_keep_their_rows_and_their_first_columns() {
    for (name, arguments) in [
        ("list-linear.csv", "linear --d 5 --list"),
        ("list-sample.csv", "sample --d 7 --count 4 --seed 9"),
    ] {
        let [new, old] =
            [oca(arguments), document(name)].map(|csv| String::from_utf8(csv).unwrap());
        assert_eq!(new.lines().count(), old.lines().count(), "{name}");
        for (new, old) in new.lines().zip(old.lines()) {
            assert!(format!("{new},").starts_with(&format!("{old},")), "{name}: {new}");
        }
    }
    let header = String::from_utf8(oca("batch list-batch.csv")).unwrap();
    assert!(header.starts_with("line,q,d,f,g,codes,kind,longest,maximal,cycle_sum"));
}

#[test]
fn every_list_and_export_imports() {
    for (name, longest) in [
        ("list-batch.csv", "15 63 none"),
        ("list-census.jsonl", "15 15 15 15 15 15 15 15"),
        ("list-linear.csv", "255 255 255 255 255 255"),
        ("list-sample.csv", "1992 1752 1974 3355"),
        ("list-sample.jsonl", "562 674"),
        ("export-list.csv", "15 63 47"),
        ("export-cycle-sum.csv", "63"),
        ("export-squares.csv", "63"),
        ("export-trajectory.csv", "63"),
        ("export-squares.tex", "63"),
        ("export-pair.sage", "63"),
        ("export-report.json", "63"),
        ("report-gf4.json", "6"),
        ("report-large.json", "340282366920938463463374607431768211455"),
        ("report-nonlinear.json", "47"),
        ("report-not-orthogonal.json", "none"),
    ] {
        let reports = values(&oca(&format!("batch --json {name}")));
        let found: Vec<_> =
            reports.iter().map(|report| report["longest"].as_str().unwrap_or("none")).collect();
        assert_eq!(found.join(" "), longest, "{name}");
    }
}

#[test]
fn shards_of_layout_1_merge() {
    for (search, field, total) in [
        ("linear", "ordered", "137756"),
        ("gf3", "ordered", "113674"),
        ("gf4", "ordered", "3212"),
        ("gf5", "ordered", "11792"),
        ("census", "maximal", "1968"),
    ] {
        let files = [3, 1, 2].map(|index| format!("shard-{search}-{index}.json")).join(" ");
        assert_eq!(values(&oca(&format!("merge --json {files}")))[0][field], total, "{search}");
    }
}

#[test]
fn a_new_shard_that_claims_layout_1_is_the_old_one() {
    for (search, arguments) in [
        ("linear", "linear --d 13"),
        ("gf3", "linear --q 3 --d 8"),
        ("gf4", "linear --q 4 --d 5"),
        ("gf5", "linear --q 5 --d 5"),
        ("census", "census --d 6"),
    ] {
        let new = values(&oca(&format!("{arguments} --shard 2/3"))).remove(0);
        let old = values(&document(&format!("shard-{search}-2.json"))).remove(0);
        let layout = new["shard"]["layout"].as_u64().expect("a shard states its layout");
        if layout == 1 {
            assert_keeps(&new, &old, search);
        }
    }
}

#[test]
fn the_library_and_the_keystream_are_unchanged() -> Result<(), Error> {
    let pair: Pair = Pair::parse("150", "90", 2)?;
    assert_eq!(pair.jump(1, 2)?, (4, 2));
    assert_eq!(pair.cycles().map(|cycles| cycles.len()), Some(2));
    assert_eq!(values(pair.report_json().as_bytes())[0]["longest"], "15");
    let mut bytes = [0; 2];
    pair.keystream(1, 2)?.fill_bytes(&mut bytes);
    assert_eq!(bytes, [0x97, 0x3f]);
    assert_eq!(oca("stream 150 90 --start 1,2 --bytes 2"), bytes);
    let [mut first, mut second] = [7, 7].map(Keystream::seed_from_u64);
    assert_eq!(first.next_u64(), second.next_u64());
    Ok(())
}
