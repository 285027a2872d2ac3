//! Which language the page is in, and fetching its messages.

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::browser::{document, window};
use super::{nav, storage};
use crate::link::page::PageLink;
use crate::saved::preferences::Preferences;
use crate::text::catalogue::{self, ENGLISH, LANGUAGES, serving};
use crate::text::t;
use crate::text::words::shortened;

/// The most of an unknown tag that its note repeats.
const QUOTE_LIMIT: usize = 20;

#[wasm_bindgen(js_namespace = squareGameHost)]
extern "C" {
    /// Resolves to a language's messages, as one text.
    #[wasm_bindgen(js_name = catalogue, catch)]
    fn fetch_messages(tag: &str) -> Result<js_sys::Promise, JsValue>;
}

pub struct Language {
    /// False until the first language has arrived, or failed to.
    pub is_ready: bool,
    /// Why the page is not in the language that was asked for.
    pub note: Option<String>,
}

#[hook]
pub fn use_language(page: &PageLink) -> Language {
    let saved = storage::use_stored::<Preferences>().get();
    let asked = page.language.as_ref().map(|tag| tag.text());
    let tags = [asked, saved.language.as_deref(), page.host_language.as_ref().map(|it| it.text())];
    let browser = window().navigator().languages().to_vec();
    let wanted = (tags.into_iter().flatten().find_map(serving))
        .or_else(|| browser.iter().find_map(|tag| serving(&tag.as_string()?)))
        .unwrap_or(ENGLISH);

    // The last language that was tried. English needs no waiting for.
    let tried = use_state_eq(|| (wanted == ENGLISH).then_some(ENGLISH));
    let (set_tried, latest) = (tried.setter(), use_mut_ref(|| wanted));
    use_effect_with(wanted, move |&wanted| {
        latest.replace(wanted);
        spawn_local(async move {
            let messages = messages(wanted).await;
            if *latest.borrow() == wanted {
                messages.into_iter().for_each(|messages| switch(wanted, messages));
                set_tried.set(Some(wanted));
            }
        });
    });

    let unknown = asked.filter(|tag| serving(tag).is_none());
    let failed = (*tried == Some(wanted) && catalogue::language() != wanted).then(|| {
        let name = LANGUAGES.iter().find(|known| known.0 == wanted).map_or(wanted, |known| known.1);
        t!("frame-language-failed", language = name)
    });
    let unknown =
        unknown.map(|tag| t!("frame-language-unknown", tag = shortened(tag, QUOTE_LIMIT)));
    Language { is_ready: tried.is_some(), note: unknown.or(failed) }
}

/// Keeps the reader's choice, and takes out of the link any language that would come before it.
pub fn choose(tag: String) {
    storage::change(move |saved: &mut Preferences| saved.language = Some(tag.clone()));
    nav::edit(|page: &mut PageLink| page.language = None);
}

async fn messages(tag: &str) -> Option<String> {
    if tag == ENGLISH {
        return Some(String::new());
    }
    JsFuture::from(fetch_messages(tag).ok()?).await.ok()?.as_string()
}

fn switch(tag: &'static str, messages: String) {
    catalogue::set_language(tag, messages);
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("lang", tag);
    }
}
