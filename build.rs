//! Gathers `locales/`, so that a new language or catalogue file needs no change to the code.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const LOCALES: &str = "locales";
const NAME_MESSAGE: &str = "language-name = ";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={LOCALES}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo names the output folder"));
    let mut languages = Vec::new();
    for folder in entries(Path::new(LOCALES))?.iter().filter(|path| path.is_dir()) {
        let tag = folder.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let messages = messages(folder)?;
        let name = messages.lines().find_map(|line| line.strip_prefix(NAME_MESSAGE));
        languages.push((tag.clone(), name.unwrap_or(&tag).to_string()));
        if tag == "en" {
            fs::write(out.join("en.ftl"), &messages)?;
        }
    }
    fs::write(out.join("languages.rs"), format!("&{languages:?}"))
}

/// A language's files as one text, without the comments, which are for translators.
fn messages(folder: &Path) -> io::Result<String> {
    let mut text = String::new();
    for file in entries(folder)?.iter().filter(|path| path.extension() == Some("ftl".as_ref())) {
        for line in fs::read_to_string(file)?.lines().filter(|line| !line.starts_with('#')) {
            text.extend([line, "\n"]);
        }
    }
    Ok(text)
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
