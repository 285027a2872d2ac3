//! The embedded page as a lesson will show it, which also tells how tall its frame must be.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::export::snippet::FRAME_WIDTH;
use crate::web::parts::widgets::group;
use crate::web::platform::browser::window;

/// Room for a line that appears as the reader works, in CSS pixels.
const SPARE_HEIGHT: u32 = 24;

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    pub source: String,
    pub measured: Callback<u32>,
}

#[component]
pub fn Preview(PreviewProps { source, measured }: &PreviewProps) -> Html {
    let measured = measured.clone();
    use_memo((), move |()| {
        EventListener::new(&window(), "message", move |event| {
            let message = event.unchecked_ref::<MessageEvent>().data();
            let field = |name: &str| Reflect::get(&message, &name.into()).ok()?.as_f64();
            if let (Some(_), Some(height)) = (field("squareGame"), field("height")) {
                measured.emit(height as u32 + SPARE_HEIGHT);
            }
        })
    });
    // The layout depends on the width, so the frame has its real one and the style scales it down.
    let width = FRAME_WIDTH.to_string();
    group(
        "preview",
        [html! { <iframe src={source.clone()} {width} title="Preview of the embedded page" /> }],
    )
}
