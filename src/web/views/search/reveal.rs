//! Bringing the reader to what a link on the same page has opened.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::web::platform::browser::document;

/// Gives the node the focus, and scrolls to it, whenever `chosen` becomes something.
#[hook]
pub fn use_reveal<T>(chosen: Option<T>) -> NodeRef
where
    T: PartialEq + 'static,
{
    let node = use_node_ref();
    let target = node.clone();
    use_effect_with(chosen, move |chosen| {
        if let Some(element) = target.cast::<HtmlElement>().filter(|_| chosen.is_some()) {
            // In a frame, taking the focus or scrolling would move the host's page as it loads.
            if document().has_focus().unwrap_or(false) {
                element.scroll_into_view();
                let _ = element.focus();
            }
        }
    });
    node
}
