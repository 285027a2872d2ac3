//! "Share / embed": what is on screen, or an assignment, as a link, a QR code, HTML or a package.

mod assign;
mod options;
mod package;
mod preview;
mod qr;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use self::package::Package;
use self::preview::Preview;
use self::qr::QrCode;
use crate::export::snippet;
use crate::link::assignment::{AssignmentLink, Item};
use crate::link::page::PageLink;
use crate::link::{Link, Settings, View, ViewSettings};
use crate::web::parts::copy::text_box;
use crate::web::parts::widgets::{act, button, group, note, toggle};
use crate::web::platform::address;
use crate::web::views::ViewProps;

/// The frame's height until the preview has measured it, and with `fit=1`.
const USUAL_HEIGHT: u32 = 560;

#[component]
pub fn ShareDialog(ViewProps { link, .. }: &ViewProps) -> Html {
    let (dialog, is_open) = (use_node_ref(), use_state_eq(|| true));
    use_effect_with(dialog.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    let node = dialog.clone();
    let close = act(move || {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    let body = is_open.then(|| html! { <Choices link={link.clone()} active=true /> });
    html! {
        <dialog ref={dialog} aria-label="Share or embed" onclose={Callback::from(move |_| is_open.set(false))}>
            <div class="row spread"><h2>{"Share or embed"}</h2>{button("Close", "", close)}</div>
            {body}
        </dialog>
    }
}

#[component]
fn Choices(ViewProps { link, .. }: &ViewProps) -> Html {
    let on_screen = use_state(|| link.edited(|page: &mut PageLink| page.embed = false));
    // Only the items are passed on, never this student's place or stars.
    let assignment =
        use_state(|| AssignmentLink { items: items_of(link), ..Default::default() }.link());
    let is_running_one = link.view == View::Play && !AssignmentLink::of(link).items.is_empty();
    let is_assigning = use_state_eq(|| is_running_one);
    let tab = |label: &'static str, assigns: bool| {
        let set = is_assigning.setter();
        toggle(label, *is_assigning == assigns, act(move || set.set(assigns)))
    };

    let chosen = if *is_assigning { &assignment } else { &on_screen };
    let set = chosen.setter();
    let change = Callback::from(move |link| set.set(link));
    let items = items_of(chosen);
    let mut parts = Vec::new();
    if !is_running_one {
        parts.push(group("two-up", [tab("What is on screen", false), tab("An assignment", true)]));
    }
    if *is_assigning {
        parts.push(assign::picker(chosen, &change));
    }
    if !*is_assigning || !items.is_empty() {
        parts.push(options::options(chosen, *is_assigning, &change));
        parts.push(html! { <Ways link={(**chosen).clone()} {items} /> });
    }
    parts.into_iter().collect()
}

fn items_of(link: &Link) -> Vec<Item> {
    match AssignmentLink::of(link).items {
        items if link.view == View::Play && !items.is_empty() => items,
        _ => Item::shown_by(link).into_iter().collect(),
    }
}

#[derive(PartialEq, Properties)]
struct WaysProps {
    link: Link,
    items: Vec<Item>,
}

#[component]
fn Ways(WaysProps { link, items }: &WaysProps) -> Html {
    let (base, measured) = (address::base(), use_state_eq(|| USUAL_HEIGHT));
    let page = PageLink::of(link);
    let height = if page.fit { USUAL_HEIGHT } else { *measured };
    let address = format!("{base}{link}");
    let framed = format!("{base}{}", PageLink { embed: true, ..page }.onto(link));
    let is_online = base.starts_with("http");
    let reach = if is_online {
        html! { <QrCode text={address.clone()} /> }
    } else {
        note("This copy is a file on your device. Upload it, and share from its address there.")
    };
    html! {
        <>
            {group("share-link", [text_box("Link", address, "3"), reach])}
            <h3>{"Embed in a lesson"}</h3>
            {text_box("Frame: works almost anywhere", snippet::iframe(&base, link, height), "3")}
            {text_box("Element: sizes itself, and needs the whole site", snippet::element(&base, link), "3")}
            if !items.is_empty() {
                <h3>{"Grades in Moodle and the like"}</h3>
                <Package items={items.clone()} />
            }
            <h3>{"Preview"}</h3>
            <Preview key={framed.clone()} source={framed.clone()} measured={Callback::from(move |height| measured.set(height))} />
        </>
    }
}
