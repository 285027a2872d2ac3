//! Small things that the browser and the loader (`static/boot.js`) provide.

use js_sys::{Array, Math, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Document, Element, FocusOptions, HtmlElement, Window};

use crate::link::Date;
pub use crate::work::now;

#[wasm_bindgen(js_namespace = squareGameHost)]
extern "C" {
    /// Resolves to the bytes of square-game.html, made to open on a link unless that is empty.
    #[wasm_bindgen(js_name = singleFile)]
    pub fn single_file(link: &str) -> js_sys::Promise;

    /// Resolves to the name and bytes of every file of the site.
    #[wasm_bindgen(js_name = siteFiles)]
    pub fn site_files() -> js_sys::Promise;
}

#[wasm_bindgen(js_namespace = squareGameSave)]
extern "C" {
    /// Where a sandbox may block the download, this also offers the file's text to copy.
    #[wasm_bindgen(js_name = download)]
    fn save_blob(name: &str, blob: &Blob);

    /// Resolves to whether the clipboard took the text.
    #[wasm_bindgen(js_name = copy)]
    pub fn copy_text(text: &str) -> js_sys::Promise;
}

pub fn window() -> Window {
    web_sys::window().expect("views run in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn create<T: JsCast>(tag: &str) -> Option<T> {
    document().create_element(tag).ok()?.dyn_into().ok()
}

pub fn find(id: &str) -> Option<Element> {
    document().get_element_by_id(id)
}

/// Sets a CSS variable for the whole page. An empty value removes it.
pub fn set_root_property(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.unchecked_ref::<HtmlElement>().style().set_property(name, value);
    }
}

pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    }
}

/// Whether the page has the keyboard, but the control that held it is gone or disabled.
pub fn has_lost_focus() -> bool {
    let is_stranded = |element: Element| element.matches("body, :disabled").unwrap_or(false);
    document().has_focus().unwrap_or(false) && document().active_element().is_none_or(is_stranded)
}

/// The page that embeds this one.
pub fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

pub fn prefers_reduced_motion() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}

/// The reader's own date.
pub fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year(), now.get_month() + 1, now.get_date()).unwrap_or_default()
}

pub fn random_seed() -> u64 {
    (Math::random() * 1e9) as u64
}

/// Offers `bytes` as a file.
pub fn download(name: &str, bytes: &[u8]) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(
        &Array::of1(&Uint8Array::from(bytes)),
        &options,
    )
    .ok()?;
    download_blob(name, &blob)
}

pub fn download_blob(name: &str, blob: &Blob) -> Option<()> {
    save_blob(name, blob);
    Some(())
}
