//! Imports run one way, as docs/code-map.md says.
#![cfg(not(target_arch = "wasm32"))]

use std::path::{Path, PathBuf};

/// Each folder of `src` may import only those before it.
const LAYERS: [&str; 11] =
    ["core", "game", "link", "text", "draw", "export", "import", "saved", "jobs", "cli", "web"];

/// The same within `src/web`.
const WEB_LAYERS: [&str; 4] = ["platform", "parts", "views", "share"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

fn upward_imports(folder: &str, prefix: &str, layers: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for (height, layer) in layers.iter().enumerate() {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).join(layer)) {
            if path.ends_with("tests.rs")
                || path.parent().is_some_and(|folder| folder.ends_with("tests"))
            {
                continue;
            }
            let source = std::fs::read_to_string(&path).unwrap();
            // Tests may reach anywhere.
            let code = source.split("mod tests {").next().unwrap();
            for above in &layers[height + 1..] {
                if code.contains(&format!("use {prefix}::{above}::")) {
                    found.push(format!("{} imports {above}", path.display()));
                }
            }
        }
    }
    found
}

#[test]
fn no_folder_imports_one_above_it() {
    assert_eq!(upward_imports("src", "crate", &LAYERS), [""; 0]);
    assert_eq!(upward_imports("src/web", "crate::web", &WEB_LAYERS), [""; 0]);
}
