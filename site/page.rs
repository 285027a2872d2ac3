//! `index.html`, and the single file that is made of it.

use std::io::Write;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use regex_lite::{Captures, Regex};
use serde_json::Value;

use crate::files::Files;
use crate::languages::Words;

const STYLE_LINK: &str = r#"<link rel="stylesheet" href="style.css" />"#;
const FONT: &str = r#"url\("([^"]+\.woff2)"\)"#;

/// Makes one file of the page's style sheets, and hashes the fonts that they name.
pub fn join_styles(page: &str, files: &mut Files) -> Result<String> {
    let mut style = String::new();
    let page = replace_all(page, r#"<link rel="stylesheet" href="\./([^"]+)"[^>]*>"#, |found| {
        let link = if style.is_empty() { STYLE_LINK } else { "" };
        style += &files.take_text(&found[1])?;
        Ok(link.into())
    })?;
    let style = replace_all(&style, FONT, |found| {
        let font = files.take(&found[1])?;
        Ok(format!("url(\"{}\")", files.add_hashed(&found[1], font)))
    })?;
    files.add_hashed("style.css", style);
    replace_all(&page, r"\n\s*\n", |_| Ok("\n".into()))
}

/// Fills the elements that name a message, for as long as no script has run.
pub fn in_english(page: &str, words: &Words) -> Result<String> {
    replace_all(page, r#"data-word="([^"]+)"[^>]*>"#, |found| {
        let text = words.get(&found[1]).with_context(|| format!("no message {}", &found[1]))?;
        Ok(found[0].to_owned() + &text.replace('&', "&amp;").replace('<', "&lt;"))
    })
}

pub fn with_release(page: &str, release: &Value) -> Result<String> {
    let json = release.to_string().replace('<', "\\u003c");
    replace_all(page, r#"<script id="release"[^>]*>"#, |found| Ok(found[0].to_owned() + &json))
}

/// The page with its scripts, style and fonts inline. It carries every file of the site too,
/// packed: `boot.js` loads the modules and catalogues from those, and Share hands them all out.
pub fn single_file(page: &str, files: &Files) -> Result<String> {
    let inline = |name: &str| {
        let text = str::from_utf8(files.get(name)?)?;
        let closing = Regex::new("(?i)</script|</style|<!--")?;
        ensure!(!closing.is_match(text), "{name} holds markup that cannot stand inline");
        Ok(text)
    };
    let style = replace_all(inline("style.css")?, FONT, |found| {
        let font = BASE64_STANDARD.encode(files.get(&found[1])?);
        Ok(format!("url(data:font/woff2;base64,{font})"))
    })?;
    let mut cargo = format!("<script type=\"text/plain\">\n{}</script>\n", inline("licences.txt")?);
    for (name, content) in files.iter() {
        let content = packed(content)?;
        cargo += &format!("<script type=\"application/gzip\" id=\"{name}\">{content}</script>\n");
    }
    let tags = r#"<script (?:defer(?:="")? )?src="([^"]+)"></script>|<link rel="([\w-]+)" href="[\w.-]+" ?/?>|</body>"#;
    replace_all(page, tags, |found| {
        Ok(match (found.get(1), found.get(2).map(|relation| relation.as_str())) {
            (Some(script), _) => format!("<script>{}</script>", inline(script.as_str())?),
            (_, Some("stylesheet")) => format!("<style>{style}</style>"),
            // The manifest and the home screen's icon.
            (_, Some(_)) => String::new(),
            _ => format!("{cargo}</body>"),
        })
    })
}

fn packed(content: &[u8]) -> Result<String> {
    let is_release = std::env::var("TRUNK_PROFILE").is_ok_and(|profile| profile == "release");
    let level = if is_release { Compression::best() } else { Compression::fast() };
    let mut encoder = GzEncoder::new(Vec::new(), level);
    encoder.write_all(content)?;
    Ok(BASE64_STANDARD.encode(encoder.finish()?))
}

/// As `Regex::replace_all`, with replacements that can fail.
fn replace_all(
    text: &str,
    pattern: &str,
    mut replacement: impl FnMut(&Captures) -> Result<String>,
) -> Result<String> {
    let (mut result, mut done) = (String::new(), 0);
    for found in Regex::new(pattern)?.captures_iter(text) {
        let whole = found.get(0).context("a match has a whole")?;
        result.extend([&text[done..whole.start()], &replacement(&found)?]);
        done = whole.end();
    }
    Ok(result + &text[done..])
}
