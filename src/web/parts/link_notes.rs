//! What the reader must know about the link that opened the page: values that could not be read,
//! and a reading that was not the only one.

use std::rc::Rc;

use yew::prelude::*;

use crate::link::message::Notice;
use crate::link::{Fault, Link};
use crate::text::t;
use crate::text::words::shortened;
use crate::web::parts::widgets::{act, button, error, group};
use crate::web::platform::{embed, nav};

/// The most of a rule that a note repeats.
const QUOTE_LIMIT: usize = 60;

#[hook]
pub fn use_link_notes(link: &Rc<Link>, about_language: Option<String>) -> Html {
    let faults: Vec<String> = link.faults().iter().map(Fault::to_string).collect();
    let faults = (!faults.is_empty()).then(|| faults.join(" "));
    use_effect_with(faults.clone(), |faults| {
        if let Some(faults) = faults {
            embed::tell(Notice::Error(faults));
        }
    });
    let mut notes = Vec::new();
    if let Some(faults) = faults {
        let dismiss =
            button(t!("frame-dismiss"), "small", act(|| nav::replace(nav::current().mended())));
        notes
            .push(error(t!("frame-link-fault"), html! { <>{dismiss}<p lang="en">{faults}</p></> }));
    }
    for (name, text) in link.spaced_rules() {
        let text = format!(
            "Rule {name} was read as “{}”. Its link had + in place of each space, and only \
             this reading gives a Latin square.",
            shortened(text, QUOTE_LIMIT)
        );
        notes.push(html! { <p class="notice" role="status" lang="en">{text}</p> });
    }
    notes.extend(about_language.map(|text| html! { <p class="notice" role="status">{text}</p> }));
    group("link-notes", notes)
}
