//! Downloading an assignment as a SCORM package.

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::jobs::export::ScormPackage;
use crate::link::ViewSettings;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::page::PageLink;
use crate::web::parts::widgets::{act, error, group, job_status, note, tagged_button};
use crate::web::platform::browser::{download, single_file};
use crate::web::platform::hooks::use_runner;

const FILE_NAME: &str = "square-game-scorm.zip";

const ABOUT: &str = "Upload the package as a SCORM 1.2 activity. It holds the whole game, reports the \
    share of stars as a score out of 100, and resumes where the student left off. A grade made in a \
    browser can be forged, so use it for practice.";

const NO_SINGLE_FILE: &str = "The package needs square-game.html, which could not be fetched. Check \
    your connection, and that the file is uploaded beside index.html.";

#[derive(PartialEq, Properties)]
pub struct PackageProps {
    pub items: Vec<Item>,
}

#[component]
pub fn Package(PackageProps { items }: &PackageProps) -> Html {
    let (runner, is_missing) = (use_runner(), use_state_eq(|| false));
    let link = AssignmentLink { items: items.clone(), ..Default::default() }.link();
    let fragment = link.edited(|page: &mut PageLink| page.embed = true).to_string();
    let (builder, set_missing) = (runner.clone(), is_missing.setter());
    let build = act(move || {
        let (builder, set_missing, fragment) =
            (builder.clone(), set_missing.clone(), fragment.clone());
        spawn_local(async move {
            let app = JsFuture::from(single_file()).await;
            set_missing.set(app.is_err());
            if let Ok(app) = app {
                let app = Uint8Array::new(&app).to_vec().into();
                builder.run(ScormPackage { fragment, app }, |zip| _ = download(FILE_NAME, &zip));
            }
        });
    });
    let press = tagged_button("Download SCORM package".into(), "", Some("scorm"), Some(build));
    html! {
        <>
            {group("package", [note(ABOUT), press])}
            {job_status("Building the package", &runner)}
            if *is_missing { {error(NO_SINGLE_FILE, Html::default())} }
        </>
    }
}
