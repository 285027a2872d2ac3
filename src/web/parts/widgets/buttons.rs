//! Buttons. The classes are `primary`, for the one strong button of a screen, `soft`, `quiet` and `small`.

use yew::prelude::*;

/// Disabled when it has no action.
pub fn button(
    label: impl Into<AttrValue>,
    class: &'static str,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    tagged_button(label.into(), class, None, onclick.into())
}

/// A button with a test hook.
pub fn tagged_button(
    label: AttrValue,
    class: &'static str,
    hook: Option<&'static str>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    html! { <button type="button" {class} data-testid={hook} disabled={onclick.is_none()} {onclick}>{label}</button> }
}

/// A button that stays pressed.
pub fn toggle(label: impl Into<AttrValue>, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{label.into()}</button> }
}

/// A button that shows only its icon. Disabled when it has no action.
pub fn icon_button(
    icon: Html,
    label: impl Into<AttrValue>,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    let (label, onclick) = (label.into(), onclick.into());
    html! { <button type="button" class="icon quiet" title={label.clone()} aria-label={label} disabled={onclick.is_none()} {onclick}>{icon}</button> }
}

/// A button with an icon beside its label.
pub fn labelled_button(
    icon: Html,
    label: impl Into<AttrValue>,
    class: &'static str,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    let onclick = onclick.into();
    html! { <button type="button" {class} disabled={onclick.is_none()} {onclick}>{icon}<span>{label.into()}</span></button> }
}

/// An icon over a small label, for a row of tools.
pub fn tool(
    icon: Html,
    label: impl Into<AttrValue>,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    labelled_button(icon, label, "tool quiet", onclick)
}
