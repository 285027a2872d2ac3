//! The version, and the licences of all that a release file bundles.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::files::{entries, name_of, read};

const PACKAGE: &str = "square-game";
const ASSETS: [(&str, &str); 2] = [("static/fonts", "Figtree"), ("static/icons", "Lucide")];
const NOTICE_NAMES: [&str; 5] = ["LICENSE", "LICENCE", "COPYING", "NOTICE", "OFL"];

/// From each licence's text to what it covers.
type Notices = BTreeMap<String, Vec<String>>;

pub fn of_site() -> Result<String> {
    let mut notices = Notices::new();
    for (folder, name) in ASSETS {
        let texts = notices_in(Path::new(folder), |_| true)?;
        ensure!(!texts.is_empty(), "{folder} holds no licence");
        notices.entry(texts).or_default().push(name.into());
    }
    with_crates(notices, "wasm32-unknown-unknown", "app,engine")
}

pub fn of_program(target: &str) -> Result<String> {
    with_crates(Notices::new(), target, "")
}

fn with_crates(mut notices: Notices, target: &str, features: &str) -> Result<String> {
    // Macros and build scripts leave none of their own code in the product.
    let tree = format!("tree --package {PACKAGE} --edges normal,no-proc-macro --prefix none");
    let tree = cargo(&format!("{tree} --target={target} --features={features}"))?;
    let linked: BTreeSet<_> =
        tree.lines().map(|line| line.split(" (").next().unwrap_or(line)).collect();
    let metadata = "metadata --format-version 1";
    let metadata = cargo(&format!("{metadata} --filter-platform={target} --features={features}"))?;
    let metadata: Value = serde_json::from_str(&metadata)?;

    let mut version = "";
    notices.entry(mit("The Rust Project Contributors")?).or_default().push("Rust's library".into());
    for package in metadata["packages"].as_array().context("cargo listed no packages")? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        let title = format!("{} v{}", field("name"), field("version"));
        if field("name") == PACKAGE {
            version = field("version");
        } else if linked.contains(title.as_str()) {
            let folder = Path::new(field("manifest_path")).parent().context("no folder")?;
            let text = crate_notice(field("name"), field("license"), folder)?;
            notices.entry(text).or_default().push(format!("{title} ({})", field("license")));
        }
    }

    let mut text = format!("The Square Game {version}\n\n{}", read("LICENSE")?);
    for (notice, covered) in notices {
        text += &format!("\n{}\nIt includes {}.\n\n{notice}\n", "=".repeat(80), covered.join(", "));
    }
    Ok(text)
}

/// Of a choice of licences, MIT is taken where it is offered, and the GPL never.
fn crate_notice(name: &str, licence: &str, folder: &Path) -> Result<String> {
    let is_mit = licence.contains("MIT") && !licence.contains("AND");
    let text = notices_in(folder, |text| match is_mit {
        true => text.contains("Permission is hereby granted"),
        false => !text.starts_with("GNU GENERAL PUBLIC LICENSE"),
    })?;
    ensure!(is_mit || !text.is_empty(), "the crate {name} ships no text of its licence");
    if text.is_empty() { mit("the authors of each crate named above") } else { Ok(text) }
}

fn notices_in(folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<String> {
    let mut texts = Vec::new();
    for path in entries(folder)?.into_iter().filter(|path| path.is_file()) {
        if NOTICE_NAMES.iter().any(|start| name_of(&path).to_uppercase().starts_with(start)) {
            texts.push(read(path)?.trim().to_owned());
        }
    }
    texts.retain(|text| is_wanted(text));
    Ok(texts.join("\n\n"))
}

fn mit(holder: &str) -> Result<String> {
    let ours = read("LICENSE")?;
    let terms = ours.find("Permission is").context("LICENSE is not the MIT licence")?;
    Ok(format!("MIT License\n\nCopyright (c) {holder}\n\n{}", ours[terms..].trim()))
}

fn cargo(arguments: &str) -> Result<String> {
    let output = Command::new(env!("CARGO")).args(arguments.split(' ')).output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}
