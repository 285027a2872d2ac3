//! What stands around a puzzle, both while it is played and once it is solved.

use yew::prelude::*;

use crate::link::Link;
use crate::web::parts::widgets::{emphasised, group, note, paragraph};

/// A level or a puzzle has been finished.
pub struct Finish {
    /// Where its stars are saved, if they are.
    pub save_key: Option<String>,
    pub score: u32,
    pub best: u32,
    pub stars: u8,
}

/// Where a puzzle stands among the others.
#[derive(Clone, Default, PartialEq)]
pub struct Setting {
    pub heading: String,
    pub save_key: Option<String>,
    pub is_todays: bool,
    /// What a copied result links to.
    pub link: Link,
    /// The buttons to offer once it is solved.
    pub onward: Vec<Html>,
    /// Links to other puzzles.
    pub more: Html,
}

pub fn heading(above: &str, title: &'static str, meter: Html) -> Html {
    group("heading", [group("", [note(above.to_owned()), html! { <h1>{title}</h1> }]), meter])
}

/// `spoken` is for screen readers alone.
pub fn prompt(text: &str, spoken: String) -> Html {
    html! { <div class="prompt" role="status"><p>{emphasised(text)}</p>{paragraph("unseen", spoken.into())}</div> }
}
