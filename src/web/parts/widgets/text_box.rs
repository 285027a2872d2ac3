//! A box whose text counts only once it is entered.

use yew::prelude::*;

use super::typed;

#[derive(PartialEq, Properties)]
pub struct TextBoxProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Gets the text on Enter, or when the box is left.
    pub enter: Callback<String>,
    #[prop_or_default]
    pub numeric: bool,
}

/// It keeps half-typed text, which any render of a plain input would reset to its `value`.
#[component]
pub fn TextBox(TextBoxProps { label, value, enter, numeric }: &TextBoxProps) -> Html {
    let draft = use_state_eq(|| None::<AttrValue>);
    let (write, done, left, enter) =
        (draft.setter(), draft.setter(), draft.setter(), enter.clone());
    let onchange = typed(move |text| {
        enter.emit(text);
        done.set(None);
    });
    html! {
        <label class="field">
            <span>{label.clone()}</span>
            <input type="text" size="10" autocomplete="off" inputmode={numeric.then_some("numeric")}
                value={draft.as_ref().unwrap_or(value).clone()} oninput={typed(move |text| write.set(Some(text.into())))}
                {onchange} onblur={move |_| left.set(None)} />
        </label>
    }
}
