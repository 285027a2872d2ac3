//! Ways to choose: tabs, segments, a checkbox and a drop-down menu.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlSelectElement};
use yew::prelude::*;

use super::{act, toggle};

/// One of several things to choose from: its label, whether it is chosen, and what chooses it.
type Offer = (AttrValue, bool, Callback<MouseEvent>);

/// A row of tabs for (value, label). The caller shows the panel, with `role="tabpanel"`.
pub fn tabs<T: Clone + PartialEq + 'static>(
    label: impl Into<AttrValue>,
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    current: T,
    choose: impl Fn(T) + 'static,
) -> Html {
    tab_list(label.into(), offers(options, current, choose))
}

/// A few buttons for (value, label), of which one is pressed.
pub fn segments<T: Clone + PartialEq + 'static>(
    label: impl Into<AttrValue>,
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    current: T,
    choose: impl Fn(T) + 'static,
) -> Html {
    segment_group(label.into(), offers(options, current, choose))
}

fn offers<T: Clone + PartialEq + 'static>(
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    current: T,
    choose: impl Fn(T) + 'static,
) -> Vec<Offer> {
    let choose: Rc<dyn Fn(T)> = Rc::new(choose);
    let offer = |(value, label): (T, _)| {
        let choose = choose.clone();
        (Into::into(label), value == current, act(move || choose(value.clone())))
    };
    options.into_iter().map(offer).collect()
}

fn segment_group(label: AttrValue, offers: Vec<Offer>) -> Html {
    let buttons = offers.into_iter().map(|(label, chosen, onclick)| toggle(label, chosen, onclick));
    html! { <div class="segments" role="group" aria-label={label}>{for buttons}</div> }
}

fn tab_list(label: AttrValue, offers: Vec<Offer>) -> Html {
    // The list is one stop for the Tab key, and the arrows move within it.
    let stop = offers.iter().position(|offer| offer.1).unwrap_or(0);
    let tab = |(i, (label, chosen, onclick)): (usize, Offer)| {
        html! {
            <button type="button" role="tab" aria-selected={chosen.to_string()}
                tabindex={if i == stop { "0" } else { "-1" }} {onclick}>{label}</button>
        }
    };
    let onkeydown = Callback::from(|event: KeyboardEvent| {
        if let Some(tab) = tab_for_key(&event.target_unchecked_into(), &event.key()) {
            event.prevent_default();
            event.stop_propagation();
            let tab: HtmlElement = tab.unchecked_into();
            let _ = tab.focus();
            tab.click();
        }
    });
    html! {
        <div class="tabs" role="tablist" aria-label={label} {onkeydown}>
            {for offers.into_iter().enumerate().map(tab)}
        </div>
    }
}

fn tab_for_key(tab: &Element, key: &str) -> Option<Element> {
    let list = tab.parent_element()?;
    match key {
        "ArrowRight" => tab.next_element_sibling().or(list.first_element_child()),
        "ArrowLeft" => tab.previous_element_sibling().or(list.last_element_child()),
        "Home" => list.first_element_child(),
        "End" => list.last_element_child(),
        _ => None,
    }
}

pub fn checkbox(
    label: impl Into<AttrValue>,
    checked: bool,
    change: impl Fn(bool) + 'static,
) -> Html {
    let onclick = act(move || change(!checked));
    html! { <label class="check"><input type="checkbox" {checked} {onclick} />{label.into()}</label> }
}

/// A labelled menu of (value, text). The label is for screen readers only if it starts with `_`.
pub fn select(
    label: impl Into<AttrValue>,
    options: Vec<(String, String)>,
    value: impl ToString,
    choose: impl Fn(String) + 'static,
) -> Html {
    html! { <Select label={label.into()} {options} value={value.to_string()} choose={Callback::from(choose)} /> }
}

/// Fixed options, as (value, text).
pub fn options(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|&(value, text)| (value.into(), text.into())).collect()
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: AttrValue,
    options: Vec<(String, String)>,
    value: String,
    choose: Callback<String>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the user has touched a menu, only this property moves it.
    let (menu, value) = (node.clone(), props.value.clone());
    use_effect(move || {
        if let Some(menu) = menu.cast::<HtmlSelectElement>() {
            menu.set_value(&value);
        }
    });
    let onchange = props
        .choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let option =
        |(value, text): &(String, String)| html! { <option value={value.clone()}>{text}</option> };
    let label = props.label.trim_start_matches('_').to_string();
    html! {
        <label class="field">
            if props.label == label { <span>{label.clone()}</span> }
            <select ref={node} aria-label={label} {onchange}>{for props.options.iter().map(option)}</select>
        </label>
    }
}
