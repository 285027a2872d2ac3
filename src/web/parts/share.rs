//! "Share / embed": the link and both snippets for what is on screen, with a preview.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{HtmlDialogElement, MessageEvent};
use yew::prelude::*;

use crate::export::snippet;
use crate::link::explore::{ExploreLink, Panel};
use crate::link::page::{PageLink, Scheme};
use crate::link::play::PlayLink;
use crate::link::{Choice, Link, Settings, View};
use crate::web::parts::widgets::{act, button, checkbox, group, note, options, select};
use crate::web::platform::address;
use crate::web::platform::browser::{copy_text, window};
use crate::web::views::ViewProps;

/// A frame taller than this is better off scrolling.
const TALLEST: i32 = 2400;

#[component]
pub fn ShareDialog(ViewProps { link, .. }: &ViewProps) -> Html {
    let dialog = use_node_ref();
    // The preview reports its height, as any embedded page does, and the frame's snippet takes that.
    let height = use_state_eq(|| 800);
    let set_height = height.setter();
    use_memo((), move |()| {
        EventListener::new(&window(), "message", move |event| {
            let reported =
                Reflect::get(&event.unchecked_ref::<MessageEvent>().data(), &"height".into());
            reported
                .ok()
                .and_then(|height| height.as_f64())
                .into_iter()
                .for_each(|height| set_height.set(height as i32 + 20));
        })
    });
    // The link as it was when the dialog opened, and the same with the embedding's options.
    let links = use_state(|| {
        Some((
            (**link).clone(),
            link.edited(|play: &mut PlayLink| play.lock |= link.view == View::Play),
        ))
    });
    let copied = use_state_eq(|| None::<(&'static str, bool)>);
    use_effect_with(dialog.clone(), |node| {
        drop(node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()))
    });
    let (node, set_links) = (dialog.clone(), links.setter());
    let close =
        act(move || node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close));

    let snippet = |label: &'static str, text: String, rows: &'static str| {
        let (set_copied, value) = (copied.setter(), text.clone());
        let copy = act(move || {
            let (set_copied, promise) = (set_copied.clone(), copy_text(&value));
            spawn_local(async move {
                set_copied.set(Some((
                    label,
                    JsFuture::from(promise).await.is_ok_and(|took| took.is_truthy()),
                )))
            });
        });
        let status = match *copied {
            Some((which, true)) if which == label => "Copied",
            Some((which, false)) if which == label => "Select the text to copy it",
            _ => "Copy",
        };
        html! {
            <div class="snippet">
                <label><span>{label}</span><textarea readonly=true {rows} value={text} /></label>
                {button(status, "", copy)}
            </div>
        }
    };
    let body = links.as_ref().map(|(link, embedded)| {
        let (base, original, set_links) = (address::base(), link.clone(), links.setter());

        let preview = format!("{base}{}", embedded.edited(|page: &mut PageLink| page.embed = true));
        html! {
            <>
                {snippet("Link", format!("{base}{link}"), "2")}
                if !base.starts_with("http") {
                    {note("This copy is a file on your device. Upload it, and share from its address there.")}
                }
                <h3>{"Embed in a lesson"}</h3>
                {embed_options(embedded, Callback::from(move |changed| set_links.set(Some((original.clone(), changed)))))}
                {snippet("Frame: works almost anywhere", snippet::iframe(&base, embedded, (*height).min(TALLEST)), "3")}
                {snippet("Element: sizes itself, and needs the whole site", snippet::element(&base, embedded), "3")}
                {group("preview", [html! { <iframe key={preview.clone()} src={preview.clone()} title="Preview of the embedded page" /> }])}
            </>
        }
    });
    html! {
        <>
            <dialog ref={dialog} aria-label="Share or embed" onclose={Callback::from(move |_| set_links.set(None))}>
                <div class="row spread"><h2>{"Share or embed"}</h2>{button("Close", "", close)}</div>
                {body}
            </dialog>
        </>
    }
}

fn embed_options(link: &Link, change: Callback<Link>) -> Html {
    let option = |label, is_on: bool, toggled: Link| {
        let change = change.clone();
        checkbox(label, is_on, move |_| change.emit(toggled.clone()))
    };
    let explore = ExploreLink::of(link);
    let panel = |&(panel, _): &(Panel, &str)| {
        let all = Panel::NAMES.iter().map(|named| named.0);
        let mut panels: Vec<Panel> =
            all.filter(|&other| explore.shows(other) != (other == panel)).collect();
        if panels.len() == Panel::NAMES.len() {
            panels.clear();
        }
        option(
            panel.title(),
            explore.shows(panel),
            ExploreLink { panels, ..explore.clone() }.onto(link),
        )
    };
    let (themed, set_theme) = (link.clone(), change.clone());
    let themes = options(&[("", "The reader's"), ("light", "Light"), ("dark", "Dark")]);
    let theme = PageLink::of(link).theme.map_or("", Scheme::name);
    let mut controls = vec![select("Theme", themes, theme, move |name| {
        set_theme.emit(themed.edited(|page: &mut PageLink| page.theme = Scheme::named(&name)));
    })];
    match link.view {
        View::Explore => controls.extend([
            option(
                "Lock the rules",
                explore.lock,
                link.edited(|link: &mut ExploreLink| link.lock ^= true),
            ),
            option(
                "Autoplay",
                explore.autoplay,
                link.edited(|link: &mut ExploreLink| link.autoplay ^= true),
            ),
        ]),
        View::Play => controls.push(option(
            "This level only",
            PlayLink::of(link).lock,
            link.edited(|link: &mut PlayLink| link.lock ^= true),
        )),
        _ => {}
    }
    let panels = Panel::NAMES.iter().filter(|_| link.view == View::Explore).map(panel);
    html! { <>{group("row", controls)}{group("row", panels)}</> }
}
