//! A button that copies text, and says whether that worked.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::widgets::{act, button};
use crate::text::{english, t};
use crate::web::platform::browser::copy_text;

#[derive(PartialEq, Properties)]
pub struct CopyButtonProps {
    pub text: String,
    /// Without one the button is for a research tool, and is in English.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// For a parent that shows the text only if the clipboard will not take it.
    #[prop_or_default]
    pub refused: Callback<()>,
}

#[component]
pub fn CopyButton(CopyButtonProps { text, label, refused }: &CopyButtonProps) -> Html {
    // The text of the last try, and whether the clipboard took it.
    let tried = use_state_eq(|| None::<(String, bool)>);
    let outcome = tried.as_ref().filter(|tried| tried.0 == *text).map(|tried| tried.1);
    let label = match (outcome, label) {
        (None, label) => label.as_deref().unwrap_or("Copy").to_string(),
        (Some(true), Some(_)) => t!("course-copied"),
        (Some(true), None) => english!("course-copied"),
        (Some(false), Some(_)) => t!("course-not-copied"),
        (Some(false), None) => english!("course-not-copied"),
    };
    let (text, refused) = (text.clone(), refused.clone());
    let copy = act(move || {
        let (tried, text, promise) = (tried.setter(), text.clone(), copy_text(&text));
        let refused = refused.clone();
        spawn_local(async move {
            let is_taken = JsFuture::from(promise).await.is_ok_and(|answer| answer.is_truthy());
            tried.set(Some((text, is_taken)));
            if !is_taken {
                refused.emit(());
            }
        });
    });
    button(label, "", copy)
}

/// Text to copy, in a box of so many rows with its button.
pub fn text_box(label: &'static str, text: String, rows: &'static str) -> Html {
    html! {
        <div class="snippet">
            <label><span>{label}</span><textarea readonly=true {rows} value={text.clone()} /></label>
            <CopyButton {text} />
        </div>
    }
}
