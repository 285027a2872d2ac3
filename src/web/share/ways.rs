//! The ways to hand a link to students.

use yew::prelude::*;

use super::files::Files;
use super::preview::Preview;
use super::qr::QrCode;
use crate::export::snippet::{self, FITTED_HEIGHT};
use crate::link::Link;
use crate::web::parts::copy::CopyButton;
use crate::web::parts::widgets::{group, paragraph, section};
use crate::web::platform::address;

const LOCAL: &str = "This copy runs on your own computer, so students cannot open its link or its \
    snippets. Send them one of these files, or upload the site and share from there.";

#[derive(PartialEq, Properties)]
pub struct WaysProps {
    pub link: Link,
}

#[component]
pub fn Ways(WaysProps { link }: &WaysProps) -> Html {
    let (base, measured) = (address::base(), use_state_eq(|| FITTED_HEIGHT));
    let (address, framed) = (format!("{base}{link}"), format!("{base}{}", snippet::framed(link)));
    let is_local = snippet::is_local(&base);
    let files = section("Download", [html! { <Files link={link.clone()} /> }]);
    let qr = base.starts_with("http").then(|| html! { <QrCode text={address.clone()} /> });
    let embedding = [
        line("Frame", "Works almost anywhere", snippet::iframe(&base, link, *measured)),
        line("Element", "Sizes itself, and needs the whole site", snippet::element(&base, link)),
    ];
    let set_measured = measured.setter();
    html! {
        <div class="share-ways">
            if is_local { {paragraph("notice", LOCAL.into())}{files.clone()} }
            {group("share-link", [line("Link", "To send, or to scan from a projector", address), qr.unwrap_or_default()])}
            {section("Embed in a lesson", embedding)}
            if !is_local { {files} }
            {section("Preview", [html! { <Preview source={framed} width={snippet::frame_width(link)} measured={move |height| set_measured.set(height)} /> }])}
        </div>
    }
}

/// Text to copy, with what it is for.
fn line(name: &'static str, purpose: &'static str, text: String) -> Html {
    html! {
        <div class="share-line">
            <p><b>{name}</b><small>{purpose}</small></p>
            <textarea readonly=true rows="1" wrap="off" aria-label={name} value={text.clone()} />
            <CopyButton {text} />
        </div>
    }
}
