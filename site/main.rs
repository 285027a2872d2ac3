//! Trunk runs this on what it has staged, before that becomes `dist/`. See docs/building.md.
//!
//! With the argument `licences` and a target, it prints the licences of `oca` for that target instead.

mod files;
mod languages;
mod licences;
mod page;
mod scripts;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};
use serde_json::json;

use files::{Files, read};

/// Trunk puts this address in the page that it reloads after each edit.
const LIVE_RELOAD: &str = ".well-known/trunk/ws";
const SINGLE_FILE: &str = "square-game.html";

fn main() -> Result<()> {
    if let [_, command, target] = &env::args().collect::<Vec<_>>()[..]
        && command == "licences"
    {
        print!("{}", licences::of_program(target)?);
        return Ok(());
    }
    let staged = env::var_os("TRUNK_STAGING_DIR").context("Trunk runs this. Use `trunk build`.")?;
    let staged = PathBuf::from(staged);
    let mut files = Files::take_from(&staged)?;
    finish(&mut files)?;
    files.write_to(&staged)
}

fn finish(files: &mut Files) -> Result<()> {
    let page = files.take_text("index.html")?;
    // A cached page would hide the next edit.
    let works_offline = !page.contains(LIVE_RELOAD);

    let glue = scripts::glue(files)?;
    files.add_hashed("glue.js", glue);
    for name in ["boot.js", "pool.js", "save.js", "worker.js"] {
        files.add_hashed(name, read(format!("static/{name}"))?);
    }
    for module in scripts::MODULES {
        let bytes = files.take(&format!("{module}_bg.wasm"))?;
        files.add_hashed(&format!("{module}.wasm"), bytes);
    }
    let page = page::join_styles(&page, files)?;
    let words = languages::add_catalogues(files)?;
    let page = page::in_english(&page, &words[languages::ENGLISH])?;
    files.add("embed.js", scripts::bundle("static/embed", "element.js")?);
    files.add("licences.txt", licences::of_site()?);
    add_lesson(files)?;

    let id = files.fingerprint(&(page.clone() + &read("static/sw.js")?));
    let release = json!({ "id": id, "files": files.hashed_names(), "words": words, "offline": works_offline });
    let page = page::with_release(&page, &release)?;
    files.add("index.html", files.with_hashed_links(&page, ""));
    if works_offline {
        files.add("sw.js", scripts::service_worker(&id, files)?);
    }
    files.add(SINGLE_FILE, page::single_file(&page, files)?);
    Ok(())
}

fn add_lesson(files: &mut Files) -> Result<()> {
    for name in ["lesson/lesson.css", "lesson/lesson.js"] {
        let content = files.take(name)?;
        files.add_hashed(name, content);
    }
    let page = files.take_text("lesson/index.html")?;
    files.add("lesson/index.html", files.with_hashed_links(&page, "lesson/"));
    Ok(())
}
