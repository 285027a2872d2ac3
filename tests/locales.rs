//! The catalogues in `locales/` agree with English, and English agrees with the code.
#![cfg(not(target_arch = "wasm32"))]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

/// Learn makes these ids from its topics, and has a test of its own for them.
const COMPOSED: &str = "learn-step-";
/// The game adds these to a message after naming it. A test in `text/play.rs` covers them.
const ADDED_LATER: [&str; 6] = ["$row", "$column", "$top", "$bottom", "$side", "$number"];

/// For each message or attribute, its `$arguments` and `<marks>`.
type Catalogue = BTreeMap<String, BTreeSet<String>>;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn catalogue(folder: &Path) -> Catalogue {
    let mut catalogue = Catalogue::new();
    for file in entries(folder).iter().filter(|file| file.extension() == Some("ftl".as_ref())) {
        let text = fs::read_to_string(file).unwrap();
        let parsed = fluent_syntax::parser::parse(text.as_str());
        for entry in parsed.unwrap_or_else(|(_, errors)| panic!("{file:?}: {errors:?}")).body {
            let Entry::Message(message) = entry else { continue };
            let name = message.id.name;
            let attributes = message.attributes.iter();
            let attributes = attributes.map(|it| (format!("{name}.{}", it.id.name), &it.value));
            for (id, pattern) in message.value.iter().map(|it| (name.into(), it)).chain(attributes)
            {
                assert!(catalogue.insert(id, holes(pattern)).is_none(), "{file:?} repeats {name}");
            }
        }
    }
    catalogue
}

fn holes(pattern: &Pattern<&str>) -> BTreeSet<String> {
    let argument = |inline: &InlineExpression<&str>| match inline {
        InlineExpression::VariableReference { id } => Some(format!("${}", id.name)),
        _ => None,
    };
    let mut found = BTreeSet::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => {
                let marks = value.split('<').skip(1).filter_map(|rest| rest.split_once('>'));
                found.extend(marks.map(|(name, _)| format!("<{name}>")));
            }
            PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                found.extend(argument(inline));
            }
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                found.extend(argument(selector));
                found.extend(variants.iter().flat_map(|variant| holes(&variant.value)));
            }
        }
    }
    found
}

/// The text of every source file, without its unit tests.
fn sources(path: &Path) -> String {
    if path.is_dir() {
        return entries(path).iter().map(|entry| sources(entry)).collect();
    }
    let text = fs::read_to_string(path).unwrap_or_default();
    text.split("\nmod tests {").next().unwrap_or_default().into()
}

fn code() -> String {
    ["src", "static", "site", "index.html"].map(|name| sources(&root().join(name))).concat()
}

/// The names in `name = value, …)`, where the values may have brackets and commas of their own.
fn argument_names(call: &str) -> BTreeSet<String> {
    let (mut names, mut depth) = (BTreeSet::new(), 0);
    for (at, letter) in call.char_indices() {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let name = call[at + 1..].split_once(" =").map(|(name, _)| name.trim());
                let is_name = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
                names.extend(name.filter(is_name).map(|name| format!("${name}")));
            }
            _ => {}
        }
    }
    names
}

#[test]
fn every_language_has_every_message_with_the_same_arguments() {
    let english = catalogue(&root().join("locales/en"));
    let folders: Vec<_> =
        entries(&root().join("locales")).into_iter().filter(|it| it.is_dir()).collect();
    assert!(folders.len() > 1 && !english.is_empty());
    let mut faults = Vec::new();
    for folder in folders {
        let (other, tag) = (catalogue(&folder), folder.file_name().unwrap().display());
        for id in english.keys().chain(other.keys()).collect::<BTreeSet<_>>() {
            if english.get(id) != other.get(id) {
                faults.push(format!(
                    "{tag}: {id} has {:?}, and English {:?}",
                    other.get(id),
                    english.get(id)
                ));
            }
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn the_code_asks_for_messages_that_exist_and_fills_all_their_holes() {
    let (english, code) = (catalogue(&root().join("locales/en")), code());
    let (mut faults, mut calls) = (Vec::new(), 0);
    for name in ["t!(", "say!(", "english!("] {
        for (at, _) in code.match_indices(name) {
            let call = code[at + name.len()..].trim_start().strip_prefix('"');
            let line = code[..at].rsplit('\n').next().unwrap_or_default();
            let is_call = !line.ends_with(char::is_alphanumeric) && !line.contains("//");
            let Some((id, rest)) = call.filter(|_| is_call).and_then(|it| it.split_once('"'))
            else {
                continue;
            };
            calls += 1;
            let mut given = argument_names(rest);
            if name == "say!(" {
                given.extend(ADDED_LATER.map(String::from));
            }
            let is_filled = |hole: &String| hole.starts_with('<') || given.contains(hole);
            if !english.get(id).is_some_and(|holes| holes.iter().all(is_filled)) {
                faults.push(format!("{id} is given {given:?}, and has {:?}", english.get(id)));
            }
        }
    }
    assert!(calls > 100 && faults.is_empty(), "{calls} calls\n{}", faults.join("\n"));
}

#[test]
fn every_message_is_used() {
    let (english, code) = (catalogue(&root().join("locales/en")), code());
    let is_used = |id: &&String| id.starts_with(COMPOSED) || code.contains(&format!("\"{id}\""));
    let unused: Vec<_> = english.keys().filter(|id| !is_used(id)).collect();
    assert!(unused.is_empty(), "{unused:?}");
}
