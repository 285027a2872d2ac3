//! The embedded page as a lesson will show it, which also tells how tall its frame must be.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::web::platform::browser::window;

/// Room for a line that appears as the reader works, in CSS pixels.
const SPARE_HEIGHT: u32 = 24;

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    pub source: String,
    pub width: u32,
    pub measured: Callback<u32>,
}

#[component]
pub fn Preview(PreviewProps { source, width, measured }: &PreviewProps) -> Html {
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
    // Setting `src` again would add to the history, and a new frame would start the app afresh
    // with each letter of a title.
    let (frame, first) = (use_node_ref(), use_memo((), |()| source.clone()));
    let shown = use_mut_ref(|| source.clone());
    use_effect_with((source.clone(), frame.clone()), {
        move |(source, frame)| {
            let inner = frame.get().and_then(|it| Reflect::get(&it, &"contentWindow".into()).ok());
            if let Some(inner) = inner.filter(|_| shown.replace(source.clone()) != *source) {
                let _ = inner.unchecked_into::<web_sys::Window>().location().replace(source);
            }
        }
    });
    // The layout depends on the width, so the frame has its real one and the style scales it down.
    let (src, width) = ((*first).clone(), width.to_string());
    html! { <div class="preview"><iframe ref={frame} {src} {width} title="Preview of the embedded page" /></div> }
}
