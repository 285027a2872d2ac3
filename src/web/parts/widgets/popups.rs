//! What opens over the page: a menu under its button, and a sheet.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement, Node};
use yew::prelude::*;

use super::{act, icon, icon_button};
use crate::text::t;
use crate::web::platform::browser::document;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: AttrValue,
    /// With an icon, the label is for screen readers and the tooltip.
    #[prop_or_default]
    pub icon: Option<Html>,
    /// `start` lines the menu up with its button's left edge, and `up` opens it above.
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub hook: Option<AttrValue>,
    /// They stay mounted while the menu is closed. A press on a button or link among them closes
    /// it, unless that lies within something of class `stays`.
    pub children: Html,
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let (is_open, root, opener) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let (set_open, menu) = (is_open.setter(), root.clone());
    use_effect_with(*is_open, move |&is_open| {
        let leave = |name| {
            let (set_open, menu) = (set_open.clone(), menu.clone());
            EventListener::new(&document(), name, move |event| {
                let target = event.target_dyn_into::<Node>();
                if !menu.get().is_some_and(|menu| menu.contains(target.as_ref())) {
                    set_open.set(false);
                }
            })
        };
        let listeners = is_open.then(|| ["pointerdown", "focusin"].map(leave));
        move || drop(listeners)
    });
    let (set_open, button) = (is_open.setter(), opener.clone());
    let close = Callback::from(move |()| {
        set_open.set(false);
        button.cast::<HtmlElement>().map(|button| button.focus());
    });
    let (escape, was_open) = (close.clone(), *is_open);
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if was_open && event.key() == "Escape" {
            // Or a sheet around the menu would close with it.
            event.prevent_default();
            escape.emit(());
        }
    });
    let onclick = Callback::from(move |event: MouseEvent| {
        let target: Element = event.target_unchecked_into();
        let is_within = |selector| matches!(target.closest(selector), Ok(Some(_)));
        if is_within("button, a") && !is_within(".stays") {
            close.emit(());
        }
    });
    let label = props.icon.is_some().then(|| props.label.clone());
    let face = props.icon.clone().unwrap_or_else(|| {
        html! { <><span>{props.label.clone()}</span>{icon!("chevron-down")}</> }
    });
    html! {
        <div ref={root} class={classes!("popup", props.class.clone())} {onkeydown}>
            <button ref={opener} type="button" class={classes!("quiet", label.is_some().then_some("icon"))}
                title={label.clone()} aria-label={label.clone()} aria-expanded={was_open.to_string()}
                data-testid={props.hook.clone()} onclick={act(move || is_open.set(!was_open))}>{face}</button>
            // It takes the focus from a press on a label, which would else go outside and close it.
            <div class="popup-items" tabindex="-1" hidden={!was_open} {onclick}>{props.children.clone()}</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SheetProps {
    pub title: AttrValue,
    /// Should stop rendering the sheet.
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// A modal dialog that is open for as long as it is rendered. On a phone it rises from the bottom.
#[component]
pub fn Sheet(props: &SheetProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = document().active_element();
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
        move || drop(opener.map(|opener| opener.unchecked_into::<HtmlElement>().focus()))
    });
    // The dialog has no padding of its own, so only a press on the backdrop lands on it. The second
    // half of a double tap on the opener is no such press.
    let (dialog, close) = (node.clone(), props.onclose.clone());
    let onclick = Callback::from(move |event: MouseEvent| {
        if event.detail() == 1 && event.target_dyn_into::<Node>() == dialog.get() {
            close.emit(());
        }
    });
    html! {
        <dialog ref={node} class={classes!("sheet", props.class.clone())} aria-label={props.title.clone()}
            onclose={props.onclose.reform(|_| ())} {onclick}>
            <div class="sheet-body">
                <div class="sheet-head">
                    <h2>{props.title.clone()}</h2>
                    {icon_button(icon!("x"), t!("frame-close"), props.onclose.reform(|_| ()))}
                </div>
                {props.children.clone()}
            </div>
        </dialog>
    }
}
