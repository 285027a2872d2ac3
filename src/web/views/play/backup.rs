//! Saving the stars to a file and loading them, since a browser may clear its storage.

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::saved::progress_file::{self, MOST_BYTES, NAME, Refusal};
use crate::text::play::frame;
use crate::web::parts::widgets::{act, button};
use crate::web::platform::browser::download;
use crate::web::platform::storage::Saved;

/// `report` holds what the last load came to.
pub fn backup(stars: &Saved, report: &UseStateHandle<String>) -> Html {
    let saved = stars.clone();
    let save = act(move || {
        download(NAME, progress_file::write(&saved.read()).as_bytes());
    });
    let (stars, setter) = (stars.clone(), report.setter());
    let onchange = Callback::from(move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let (stars, setter) = (stars.clone(), setter.clone());
            spawn_local(async move {
                setter.set(match load(&file, &stars).await {
                    Ok(gained) => frame::loaded(gained),
                    Err(Refusal::NotProgress) => frame::NOT_PROGRESS.into(),
                    Err(Refusal::FromNewerRelease) => frame::FROM_NEWER_RELEASE.into(),
                })
            });
        }
        // So that picking the same file again reads it again.
        input.set_value("");
    });
    html! {
        <div class="backup">
            {button(frame::SAVE, "small", save)}
            <label class="button small">{frame::LOAD}<input type="file" class="unseen" {onchange} /></label>
            <p class="note" aria-live="polite">{(**report).clone()}</p>
        </div>
    }
}

/// The stars that the file adds.
async fn load(file: &File, stars: &Saved) -> Result<usize, Refusal> {
    if file.size() > MOST_BYTES as f64 {
        return Err(Refusal::NotProgress);
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| Refusal::NotProgress)?;
    let loaded = progress_file::read(&String::from_utf8_lossy(&Uint8Array::new(&buffer).to_vec()))?;
    let gained = progress_file::merge(&mut stars.read(), &loaded);
    stars.change(move |all| {
        progress_file::merge(all, &loaded);
    });
    Ok(gained)
}
