//! A link as a QR code, so that a room can join from the projector.

use qrcodegen::QrCodeEcc;
use yew::prelude::*;

use crate::web::parts::widgets::{act, note};

/// Past this many bytes the code is too fine to scan from a seat.
const TEXT_LIMIT: usize = 1000;

/// The blank margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct QrCodeProps {
    pub text: String,
}

#[component]
pub fn QrCode(QrCodeProps { text }: &QrCodeProps) -> Html {
    let is_large = use_state_eq(|| false);
    let code = use_memo(text.clone(), |text| picture(text));
    let Some((side, path)) = (*code).clone() else {
        return note("This link is too long for a QR code.");
    };
    let (class, label) = if *is_large { ("qr large", "Shrink") } else { ("qr", "Enlarge") };
    html! {
        <button type="button" {class} onclick={act(move || is_large.set(!*is_large))}>
            <svg viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
                <rect width="100%" height="100%" fill="#fff" />
                <path d={path} fill="#000" />
            </svg>
            {label}
        </button>
    }
}

/// The side in modules, and the dark ones as an SVG path.
fn picture(text: &str) -> Option<(i32, String)> {
    let code = (text.len() <= TEXT_LIMIT)
        .then(|| qrcodegen::QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low))?
        .ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    Some((code.size() + 2 * QUIET_ZONE, path))
}
