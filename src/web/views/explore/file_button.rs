//! A button that has a file about the pair written, and offers it.

use yew::prelude::*;

use crate::core::dynamics::Pair;
use crate::jobs::export::{Export, ExportPair};
use crate::web::parts::widgets::{act, button};
use crate::web::platform::browser::download;
use crate::web::platform::hooks::Runner;

/// Disabled when there is nothing to export.
pub fn file_button(
    label: &'static str,
    export: Option<Export>,
    pair: &Pair,
    runner: &Runner,
) -> Html {
    let (pair, runner) = (pair.clone(), runner.clone());
    let save = |export: Export| {
        act(move || {
            runner.run(ExportPair(pair.clone(), export), move |bytes| {
                _ = download(export.file_name(), &bytes)
            });
        })
    };
    button(label, "", export.map(save))
}
