//! The files that any copy of the site can hand out: itself, and an assignment that needs no site.

use js_sys::{Array, Date, Uint8Array};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::is_assignment;
use crate::export::scorm;
use crate::jobs::zip::Zip;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::page::PageLink;
use crate::link::{Link, Settings, ViewSettings};
use crate::saved::scorm::Suspended;
use crate::text::words::PRODUCT;
use crate::web::parts::widgets::{act, error, icon, job_status};
use crate::web::platform::browser::{download, single_file, site_files};
use crate::web::platform::hooks::{Runner, use_runner};

const NO_SINGLE_FILE: &str = "The download needs square-game.html, which could not be fetched. \
    Check your connection, and that the file is uploaded beside index.html.";

const TOO_LONG: &str = "A learning platform cannot keep the stars of so many items. Split the \
    assignment in two.";

#[derive(Clone)]
enum File {
    /// The single file, under a name, made to open on a link.
    Page(&'static str, String),
    Package(Link),
    Site,
}

#[derive(PartialEq, Properties)]
pub struct FilesProps {
    pub link: Link,
}

#[component]
pub fn Files(FilesProps { link }: &FilesProps) -> Html {
    let (runner, fault) = (use_runner(), use_state_eq(|| None));
    let offer = |name: &'static str, purpose: &'static str, file: File| {
        let hook = matches!(file, File::Package(_)).then_some("scorm");
        let (runner, set_fault) = (runner.clone(), fault.setter());
        let onclick = act(move || {
            let (file, runner, set_fault) = (file.clone(), runner.clone(), set_fault.clone());
            spawn_local(async move { set_fault.set(save(file, runner).await.err()) });
        });
        html! {
            <button type="button" data-testid={hook} {onclick}>
                {icon!("download")}<span><b>{name}</b><small>{purpose}</small></span>
            </button>
        }
    };
    let (name, file) = match is_assignment(link) {
        true => ("This assignment", "square-game-assignment.html"),
        false => ("This page", "square-game-page.html"),
    };
    html! {
        <>
            <div class="share-files">
                {offer(name, "One file that works offline", File::Page(file, link.to_string()))}
                if let Some(link) = packaged(link) {
                    {offer("SCORM package", "Grades in Moodle and the like", File::Package(link))}
                }
                {offer("The single file", "The whole game in one file", File::Page("square-game.html", String::new()))}
                {offer("The site", "A zip for any web folder", File::Site)}
            </div>
            {job_status("Packing the files", &runner)}
            if let Some(fault) = *fault { {error(fault, Html::default())} }
        </>
    }
}

/// The link of a package, if this is an assignment or could be an item of one.
fn packaged(link: &Link) -> Option<Link> {
    let assignment = match is_assignment(link) {
        true => AssignmentLink::of(link),
        false => AssignmentLink { items: vec![Item::shown_by(link)?], ..Default::default() },
    };
    let page = PageLink { embed: true, ..PageLink::of(link) };
    Some(page.onto(&AssignmentLink { is_package: true, ..assignment }.link()))
}

async fn save(file: File, runner: Runner) -> Result<(), &'static str> {
    let fetched = async |promise| JsFuture::from(promise).await.map_err(|_| NO_SINGLE_FILE);
    let bytes = |value: JsValue| ByteBuf::from(Uint8Array::new(&value).to_vec());
    let (name, files) = match file {
        File::Page(name, link) => {
            download(name, &bytes(fetched(single_file(&link)).await?));
            return Ok(());
        }
        File::Package(link) => {
            let assignment = AssignmentLink::of(&link);
            if !Suspended::has_room_for(&assignment.names()) {
                return Err(TOO_LONG);
            }
            let manifest = scorm::manifest(assignment.title().unwrap_or(PRODUCT));
            let page = bytes(fetched(single_file(&link.to_string())).await?);
            let files = [(scorm::MANIFEST, ByteBuf::from(manifest)), (scorm::LAUNCH_PAGE, page)];
            ("square-game-scorm.zip", files.map(|(name, bytes)| (name.into(), bytes)).into())
        }
        File::Site => {
            let file = |entry: JsValue| {
                let entry = Array::from(&entry);
                (entry.get(0).as_string().unwrap_or_default(), bytes(entry.get(1)))
            };
            let all = Array::from(&fetched(site_files()).await?);
            ("square-game-site.zip", all.iter().map(file).collect())
        }
    };
    let modified = (Date::now() / 1000.0) as i64;
    runner.run(Zip { files, modified }, move |zip| _ = download(name, &zip));
    Ok(())
}
