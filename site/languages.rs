//! Each folder of `locales` becomes one file, and lends the page its words for while it loads.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use fluent_syntax::ast::{Entry, Pattern, PatternElement};
use fluent_syntax::parser::parse_runtime;

use crate::files::{Files, entries, name_of, read};

/// The one language that is compiled into the module.
pub const ENGLISH: &str = "en";
pub const CATALOGUE_PREFIX: &str = "words-";

/// The messages of `boot.ftl`, by id.
pub type Words = BTreeMap<String, String>;

/// Gives the words of every language.
pub fn add_catalogues(files: &mut Files) -> Result<BTreeMap<String, Words>> {
    let mut words = BTreeMap::new();
    for folder in entries("locales")?.into_iter().filter(|path| path.is_dir()) {
        let (language, catalogue) = (name_of(&folder), catalogue(&folder)?);
        words.insert(language.clone(), boot_words(&catalogue));
        if language != ENGLISH {
            // Every host serves and compresses `.txt`, and few know `.ftl`.
            files.add_hashed(&format!("{CATALOGUE_PREFIX}{language}.txt"), catalogue);
        }
    }
    Ok(words)
}

/// The folder's files joined, without their comments.
fn catalogue(folder: &Path) -> Result<String> {
    let mut joined = String::new();
    for path in entries(folder)?.iter().filter(|path| name_of(path).ends_with(".ftl")) {
        for line in read(path)?.lines().filter(|line| !line.starts_with('#')) {
            joined.extend([line, "\n"]);
        }
    }
    Ok(joined)
}

/// A message that is broken or not plain text is left out, and so falls back to English.
fn boot_words(catalogue: &str) -> Words {
    let resource = parse_runtime(catalogue).unwrap_or_else(|(readable, _)| readable);
    let messages = resource.body.into_iter().filter_map(|entry| match entry {
        Entry::Message(message) if message.id.name.starts_with("boot-") => {
            Some((message.id.name.into(), plain_text(message.value?)?))
        }
        _ => None,
    });
    messages.collect()
}

fn plain_text(pattern: Pattern<&str>) -> Option<String> {
    let pieces = pattern.elements.into_iter().map(|element| match element {
        PatternElement::TextElement { value } => Some(value),
        PatternElement::Placeable { .. } => None,
    });
    pieces.collect()
}
