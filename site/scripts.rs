//! Classic scripts, which workers and pages on disk can run too.

use anyhow::{Result, ensure};
use regex_lite::Regex;
use serde_json::json;

use crate::files::{Files, read};
use crate::languages::CATALOGUE_PREFIX;

pub const MODULES: [&str; 2] = ["app", "engine"];

/// Both modules' bindings, each in a function that makes them.
pub fn glue(files: &mut Files) -> Result<String> {
    let mut script = String::from("\"use strict\";\nconst squareGameGlue = {\n");
    for module in MODULES {
        let bindings = files.take_text(&format!("{module}.js"))?;
        script += &format!("{module}() {{\n{bindings}\nreturn wasm_bindgen;\n}},\n");
    }
    Ok(script + "};\n")
}

/// A folder's ES modules as one script. Each becomes a function call that returns its exports.
pub fn bundle(folder: &str, entry: &str) -> Result<String> {
    let mut script = String::new();
    link(folder, entry, &mut script)?;
    Ok(format!("(() => {{\n\"use strict\";\nconst modules = {{}};\n{script}}})();\n"))
}

/// Appends a module after those it imports.
fn link(folder: &str, name: &str, script: &mut String) -> Result<()> {
    let opening = format!("modules[\"{name}\"] = ");
    if script.contains(&opening) {
        return Ok(());
    }
    let import = Regex::new(r#"(?m)^import (\{(?: \w+,?)+ \}) from "\./([^"]+)";"#)?;
    let export = Regex::new(r"(?m)^export ((?:const|class|function|async function) (\w+))")?;
    let source = read(format!("{folder}/{name}"))?;
    for found in import.captures_iter(&source) {
        link(folder, &found[2], script)?;
    }
    let exported: Vec<_> = export.captures_iter(&source).map(|found| found[2].to_owned()).collect();
    let body = import.replace_all(&source, r#"const $1 = modules["$2"];"#);
    let body = export.replace_all(&body, "$1");
    ensure!(
        !Regex::new(r"(?m)^(import|export)\b")?.is_match(&body),
        "{folder}/{name} may use only `import {{ a, b }} from \"./c.js\";` on one line, and \
         `export` before `const`, `class` or `function`"
    );
    *script +=
        &format!("{opening}(() => {{\n{body}return {{ {} }};\n}})();\n", exported.join(", "));
    Ok(())
}

/// `static/sw.js`, after the list of the page's files.
pub fn service_worker(id: &str, files: &Files) -> Result<String> {
    let names = files.hashed_names().values().filter(|name| !name.contains('/'));
    let (catalogues, required): (Vec<_>, Vec<_>) =
        names.partition(|name| name.starts_with(CATALOGUE_PREFIX));
    let release = json!({ "id": id, "required": required, "catalogues": catalogues });
    Ok(format!("\"use strict\";\nconst RELEASE = {release};\n{}", read("static/sw.js")?))
}
