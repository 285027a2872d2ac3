//! Text that holds two squares, and files that are dropped on the page.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, File};
use yew::prelude::*;

use crate::core::parse::{PairText, split_squares};
use crate::import::{check_size, decode};
use crate::text::t;
use crate::web::platform::browser::document;

/// Two squares as f and g, with what was assumed in reading them, which their plain grids no longer show.
pub fn as_pair(text: &str) -> Option<([String; 2], Vec<String>)> {
    let squares = split_squares(text).try_into().ok()?;
    let readings = PairText::new(2, text, "").read().map(|(_, readings)| readings);
    let mut notes: Vec<String> = readings.into_iter().flatten().flat_map(|it| it.notes).collect();
    notes.dedup();
    Some((squares, notes))
}

/// Gives `receive` the rule that a dropped file is for, and its text or why it has none. That rule is
/// f, unless the file was dropped on g's box.
#[hook]
pub fn use_dropped_files(is_on: bool, receive: Callback<(usize, Result<String, String>)>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(receive);
    use_effect_with(is_on, move |&is_on| {
        let listen = |name: &'static str| {
            let (latest, options) =
                (latest.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&document(), name, options, move |event| {
                // Dragged text is left to the boxes.
                let data = event.unchecked_ref::<DragEvent>().data_transfer();
                let Some(data) = data.filter(|data| data.types().includes(&"Files".into(), 0))
                else {
                    return;
                };
                event.prevent_default();
                if let Some(file) =
                    data.files().and_then(|files| files.get(0)).filter(|_| name == "drop")
                {
                    let is_g =
                        event.target_dyn_into::<Element>().is_some_and(|it| it.id() == "rule-g");
                    let latest = latest.clone();
                    spawn_local(async move {
                        let text = read(file).await;
                        let receive = latest.borrow().clone();
                        receive.emit((usize::from(is_g), text));
                    });
                }
            })
        };
        let listeners = is_on.then(|| ["dragover", "drop"].map(listen));
        move || drop(listeners)
    });
}

async fn read(file: File) -> Result<String, String> {
    check_size(file.size() as usize).map_err(|error| error.to_string())?;
    let buffer =
        JsFuture::from(file.array_buffer()).await.map_err(|_| t!("explore-file-unread"))?;
    decode(&Uint8Array::new(&buffer).to_vec()).map_err(|error| error.to_string())
}
