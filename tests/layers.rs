//! Imports run one way, as docs/code-map.md says. This follows the crate's modules from `lib.rs`,
//! and reads their tokens, so it sees a path in any form and any place, macros included.
#![cfg(not(target_arch = "wasm32"))]

use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Each module of the crate may name only itself and those before it.
const LAYERS: [&str; 12] = [
    "core", "game", "link", "text", "draw", "export", "import", "saved", "jobs", "api", "cli",
    "web",
];

/// The same within `web`. Its loose files, such as `app.rs`, stand above all these.
const WEB_LAYERS: [&str; 4] = ["platform", "parts", "views", "share"];

/// A path from the crate's root.
type Names = Vec<String>;

/// The root itself and what it re-exports count as `api`, so no alias or glob hides a path.
fn height(path: &[String]) -> (usize, usize) {
    let place =
        |layers: &[&str], name: Option<&str>| layers.iter().position(|&it| Some(it) == name);
    let name = |depth: usize| path.get(depth).map(String::as_str);
    let outer = place(&LAYERS, name(0)).or(place(&LAYERS, Some("api"))).unwrap();
    let inner = place(&WEB_LAYERS, name(1)).unwrap_or(WEB_LAYERS.len());
    (outer, if name(0) == Some("web") { inner } else { 0 })
}

fn is(token: Option<&TokenTree>, text: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
}

/// Every path that `tokens` begin with, continuing `path`: one, or several for `a::{b, c}`.
fn paths(mut path: Names, tokens: &[TokenTree]) -> Vec<Names> {
    let Some((first, rest)) = tokens.split_first() else { return Vec::new() };
    if let TokenTree::Group(group) = first {
        let inside: Vec<_> = group.stream().into_iter().collect();
        let branches = inside.split(|token| is(Some(token), ","));
        return branches.flat_map(|branch| paths(path.clone(), branch)).collect();
    }
    match first.to_string().trim_start_matches("r#") {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "self" => {}
        name => path.push(name.into()),
    }
    let goes_on = is(rest.first(), ":") && is(rest.get(1), ":");
    if goes_on { paths(path, &rest[2..]) } else { vec![path] }
}

/// Whether the attributes at the end of `before` keep the next item out of all but test builds.
fn is_for_tests(before: &[TokenTree]) -> bool {
    let mut ours = before.iter().rev().take_while(|token| match token {
        TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
        other => !is(Some(other), ";"),
    });
    ours.any(|token| {
        let attribute = token.to_string().replace(' ', "");
        assert!(!attribute.starts_with("[path="), "#[path] would hide a module from this test");
        attribute == "[cfg(test)]" || attribute.starts_with("[cfg(all(test,")
    })
}

fn source_of(module: &[String]) -> TokenStream {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module.join("/"));
    let files = [path.with_extension("rs"), path.join("mod.rs"), path.join("lib.rs")];
    let text = files.iter().find_map(|file| std::fs::read_to_string(file).ok());
    text.unwrap_or_else(|| panic!("no file for {module:?}")).parse().unwrap()
}

/// The paths that lead upward from `module`, and from the modules inside it. Tests may reach anywhere.
fn upward(module: &[String], source: TokenStream) -> Vec<String> {
    let tokens: Vec<_> = source.into_iter().collect();
    let mut found = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        let back = |steps: usize| tokens.get(i.checked_sub(steps)?);
        let group = if let TokenTree::Group(group) = token { Some(group.stream()) } else { None };
        if is(back(2), "mod") {
            let inner = [module, &[tokens[i - 1].to_string()]].concat();
            if !is_for_tests(&tokens[..i - 2]) {
                assert!(LAYERS.contains(&inner[0].as_str()), "{} is in no layer", inner[0]);
                found.extend(upward(&inner, group.unwrap_or_else(|| source_of(&inner))));
            }
        } else if is(back(1), "pub") || (is(back(1), ":") && is(back(2), ":")) {
            // A visibility, or the rest of a path that has been read.
        } else if let Some(inside) = group {
            found.extend(upward(module, inside));
        } else if ["crate", "super", "self"].iter().any(|start| is(Some(token), start)) {
            let above = |path: &Names| !module.is_empty() && height(path) > height(module);
            let named = paths(module.into(), &tokens[i..]).into_iter().filter(above);
            found.extend(
                named.map(|path| format!("{} names {}", module.join("::"), path.join("::"))),
            );
        }
    }
    found
}

#[test]
fn no_module_names_one_above_it() {
    assert_eq!(upward(&[], source_of(&[])), [""; 0]);
}

fn count_in(module: &str, source: &str) -> usize {
    upward(&module.split("::").map(String::from).collect::<Names>(), source.parse().unwrap()).len()
}

#[test]
fn every_form_of_an_upward_path_is_seen() {
    for source in [
        "use crate::text::words;",
        "use crate::text;",
        "pub(crate) use crate::text as words;",
        "use crate::{core::Error, text::{self}};",
        "use {crate::text::words};",
        "use super::super::text::words;",
        "use self::super::{super::text};",
        "use crate::*;",
        "use crate as root;",
        "extern crate self as root;",
        "use crate::Pair;",
        "fn f(&self) -> Vec<crate::text::Word> {}",
        "struct S { word: crate::text::Word }",
        "fn f() { format!(\"{}\", crate :: r#text :: word()) }",
        "macro_rules! m { () => { $crate::text::word() } }",
        "mod inner { use super::super::super::text; }",
        "#[cfg(test)] mod tests {} use crate::text;",
        "#[cfg(test)] mod tests; #[cfg(not(test))] mod real { use crate::text; }",
    ] {
        assert_eq!(count_in("game::round", source), 1, "{source}");
    }
    for source in ["use super::super::views::play;", "use crate::web;", "use crate::web::app;"] {
        assert_eq!(count_in("web::parts::plot", source), 1, "{source}");
    }
}

#[test]
fn other_paths_pass() {
    for source in [
        "use crate::{core::Error, game::Round}; use super::level;",
        "pub(crate) fn f(self) { self.text } pub(in crate::game) struct S;",
        "// crate::text\n const NAME: &str = \"crate::text\";",
        "#[cfg(test)] pub(crate) mod tests { use crate::text; }",
    ] {
        assert_eq!(count_in("game::round", source), 0, "{source}");
    }
}
