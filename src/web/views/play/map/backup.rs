//! Saving the stars to a file and loading them, since a browser may clear its storage.

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::saved::Stored;
use crate::saved::progress::{FILE_NAME, MOST_BYTES, Progress, Refusal};
use crate::text::t;
use crate::web::parts::widgets::{act, icon, labelled_button};
use crate::web::platform::browser::download;
use crate::web::platform::storage;

#[component]
pub fn Backup() -> Html {
    let report = use_state(String::new);
    let save = act(|| _ = download(FILE_NAME, storage::read::<Progress>().to_text().as_bytes()));
    let setter = report.setter();
    let onchange = Callback::from(move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let setter = setter.clone();
            spawn_local(async move {
                setter.set(load(&file).await.unwrap_or_else(|refusal| match refusal {
                    Refusal::NotProgress => t!("play-not-progress"),
                    Refusal::FromNewerRelease => t!("play-newer-file"),
                }))
            });
        }
        // So that picking the same file again reads it again.
        input.set_value("");
    });
    html! {
        <div class="backup">
            {labelled_button(icon!("download"), t!("play-save"), "quiet", save)}
            <label class="button quiet">{icon!("upload")}{t!("play-load")}<input type="file" class="unseen" {onchange} /></label>
            <p class="note" aria-live="polite">{(*report).clone()}</p>
        </div>
    }
}

/// What the file has added. The map's total counts levels alone, so days are counted apart.
async fn load(file: &File) -> Result<String, Refusal> {
    if file.size() > MOST_BYTES as f64 {
        return Err(Refusal::NotProgress);
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| Refusal::NotProgress)?;
    let loaded = Progress::from_file(&String::from_utf8_lossy(&Uint8Array::new(&buffer).to_vec()))?;
    let before = storage::read::<Progress>();
    storage::change(move |progress: &mut Progress| progress.merge(&loaded));
    let after = storage::read::<Progress>();
    Ok(t!(
        "play-loaded",
        stars = after.total() - before.total(),
        days = after.days("") - before.days("")
    ))
}
