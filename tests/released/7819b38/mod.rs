//! What commit 7819b38 added: mates, puzzles, squares as rules, and shards of layout 2.

use serde_json::Value;

use super::{assert_keeps, oca_in, values};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/7819b38/documents");

/// Each document's name, and the arguments that wrote it.
const COMMANDS: &str = include_str!("commands.json");

fn oca(arguments: &str) -> Vec<u8> {
    oca_in(FOLDER, arguments)
}

fn document(name: &str) -> Vec<u8> {
    std::fs::read(format!("{FOLDER}/{name}")).unwrap()
}

/// The documents, less the one field that every release changes.
fn unversioned(bytes: &[u8]) -> Value {
    let mut documents = values(bytes);
    for document in &mut documents {
        document.as_object_mut().unwrap().remove("version");
    }
    documents.into()
}

/// The lines of a CSV file, up to its column of versions if it has one.
fn rows(bytes: &[u8]) -> Vec<String> {
    let text = String::from_utf8(bytes.into()).unwrap();
    text.lines().map(|line| line.trim_end_matches("0.2.0").into()).collect()
}

#[test]
fn commands_write_what_they_did() {
    let commands: serde_json::Map<String, Value> = serde_json::from_str(COMMANDS).unwrap();
    for (name, arguments) in commands {
        let (new, old) = (oca(arguments.as_str().unwrap()), document(&name));
        if name.ends_with(".csv") {
            let new = String::from_utf8(new).unwrap();
            assert_eq!(new.lines().count(), rows(&old).len(), "{name}");
            for (new, old) in new.lines().zip(rows(&old)) {
                let old = format!("{},", old.trim_end_matches(','));
                assert!(format!("{new},").starts_with(&old), "{name}: {new}");
            }
        } else {
            assert_keeps(&unversioned(&new), &unversioned(&old), &name);
        }
    }
}

#[test]
fn its_shards_merge_and_mix_with_new_ones_of_their_layout() {
    for (search, arguments, field, total) in [
        ("gf4", "linear --q 4 --d 5", "ordered", "3212"),
        ("gf7", "linear --q 7 --d 4", "ordered", "5061"),
        ("maximal", "census --d 6 --maximal-only", "maximal", "1968"),
    ] {
        let files = [3, 1, 2].map(|index| format!("shard-{search}-{index}.json"));
        let merged = values(&oca(&format!("merge --json {}", files.join(" "))));
        assert_eq!(merged[0][field], total, "{search}");

        let [new, old] = [oca(&format!("{arguments} --shard 2/3")), document(&files[2])]
            .map(|shard| unversioned(&shard));
        if new[0]["shard"]["layout"] == old[0]["shard"]["layout"] {
            assert_keeps(&new, &old, search);
        }
    }
}
