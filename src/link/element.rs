//! Writes the element's attributes and their types from the tables of settings, and fails when
//! the files are out of date. `UPDATE_EMBED=1 cargo test element` brings them up to date.

use super::page::PageLink;
use super::{Accepts, Choice, Settings, View};

const NOTICE: &str = "Written from the tables in src/link by `UPDATE_EMBED=1 cargo test element`.";

/// The element is always embedded, finds its host's language for itself, and is no SCORM package.
const NO_ATTRIBUTE: [&str; 3] = ["embed", "host-lang", "scorm"];

/// Each key once, with what it accepts in any view.
fn attributes() -> Vec<(&'static str, Vec<Accepts>)> {
    let mut attributes: Vec<(&str, Vec<Accepts>)> = Vec::new();
    for (key, accepts) in View::NAMES.iter().flat_map(|view| view.0.keys()) {
        match attributes.iter_mut().find(|attribute| attribute.0 == key) {
            Some(attribute) => attribute.1.push(accepts),
            None => attributes.push((key, vec![accepts])),
        }
    }
    attributes.retain(|attribute| !NO_ATTRIBUTE.contains(&attribute.0));
    attributes
}

fn script() -> String {
    let page: Vec<&str> = PageLink::default().slots().iter().map(|slot| slot.0).collect();
    let list = |name: &str, keep: &dyn Fn(&str, &[Accepts]) -> bool| {
        let kept = attributes().into_iter().filter(|(key, accepts)| keep(key, accepts));
        format!(
            "export const {name} = {:?};\n",
            kept.map(|attribute| attribute.0).collect::<Vec<_>>()
        )
    };
    [
        format!("// {NOTICE}\n"),
        list("KEYS", &|_, _| true),
        list("FLAGS", &|_, accepts| accepts.contains(&Accepts::Flag)),
        format!("export const PAGE_KEYS = {page:?};\n"),
    ]
    .concat()
}

fn types() -> String {
    let mut text = format!("  /** {NOTICE} */\n  interface Attributes {{\n");
    let view = ("view", vec![Accepts::OneOf(View::names())]);
    for (key, accepts) in std::iter::once(view).chain(attributes()) {
        let mut union: Vec<String> = Vec::new();
        for member in accepts.iter().flat_map(members) {
            if !union.contains(&member) {
                union.push(member);
            }
        }
        text += &format!("    {key:?}?: {};\n", union.join(" | "));
    }
    text + "  }\n"
}

fn members(accepts: &Accepts) -> Vec<String> {
    match accepts {
        Accepts::Flag => vec!["boolean".into(), r#""" | "0" | "1""#.into()],
        Accepts::Number => vec!["number".into(), "`${number}`".into()],
        Accepts::OneOf(names) => names.iter().map(|name| format!("{name:?}")).collect(),
        Accepts::NumberOr(names) => {
            [Accepts::Number, Accepts::OneOf(names.clone())].iter().flat_map(members).collect()
        }
        Accepts::SomeOf(_) => vec!["string".into()],
        Accepts::Text(_) => vec!["string".into(), "number".into()],
    }
}

fn check(name: &str, update: impl Fn(&str) -> String) {
    let path = format!("{}/static/{name}", env!("CARGO_MANIFEST_DIR"));
    let current = std::fs::read_to_string(&path).unwrap();
    if std::env::var_os("UPDATE_EMBED").is_some() {
        std::fs::write(&path, update(&current)).unwrap();
    } else {
        assert_eq!(current, update(&current), "run `UPDATE_EMBED=1 cargo test element`");
    }
}

#[test]
fn the_element_has_an_attribute_and_a_type_for_every_key() {
    check("embed/keys.js", |_| script());
    check("embed.d.ts", |current| {
        let (before, rest) = current.split_once(&format!("  /** {NOTICE}")).unwrap();
        let (_, after) = rest.split_once("\n  }\n").unwrap();
        [before, &types(), after].concat()
    });
}
