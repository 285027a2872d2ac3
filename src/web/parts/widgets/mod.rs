//! Controls that every view uses.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::web::platform::hooks::Runner;

/// The most characters of a number that is kept on one line.
const LONGEST_WORD: usize = 24;

/// A click handler from a closure that needs no event.
pub fn act(action: impl Fn() + 'static) -> Callback<MouseEvent> {
    let action: Box<dyn Fn()> = Box::new(action);
    Callback::from(move |_| action())
}

/// An input handler from a closure that takes the new text.
pub fn typed<E: TargetCast + AsRef<web_sys::Event> + 'static>(
    action: impl Fn(String) + 'static,
) -> Callback<E> {
    Callback::from(move |event: E| {
        action(event.target_unchecked_into::<HtmlInputElement>().value())
    })
}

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

pub fn checkbox(label: &'static str, checked: bool, change: impl Fn(bool) + 'static) -> Html {
    let onclick = act(move || change(!checked));
    html! { <label class="check"><input type="checkbox" {checked} {onclick} />{label}</label> }
}

/// A paragraph of secondary text.
pub fn note(text: impl Into<AttrValue>) -> Html {
    paragraph("note", text.into())
}

pub fn paragraph(class: &'static str, text: AttrValue) -> Html {
    html! { <p {class}>{text}</p> }
}

/// Text in which a number stays on one line, unless it is too long for a phone. Then it wraps
/// between its groups of digits.
pub fn wrapping(text: &str) -> Html {
    if text.split(' ').all(|word| word.len() <= LONGEST_WORD) {
        return text.into();
    }
    let word = |word: &str| match word.len() {
        ..=LONGEST_WORD => word.into(),
        _ => word.split_inclusive(',').map(|piece| html! { <>{piece}<wbr /></> }).collect::<Html>(),
    };
    text.split_inclusive(' ').map(word).collect()
}

/// A formula that wraps between its terms. Those of a cycle sum, such as (1, 15), have a space inside.
pub fn terms(formula: &str) -> Html {
    let term = |(i, term): (usize, &str)| {
        let pair_at =
            term.rfind('(').filter(|&at| term.ends_with(')') && term[at..].contains(", "));
        let (before, pair) = term.split_at(pair_at.unwrap_or(term.len()));
        let pair = pair_at.map(|_| html! { <span class="term">{pair}</span> });
        [if i == 0 { "" } else { " + " }.into(), wrapping(before), pair.unwrap_or_default()]
    };
    formula.split(" + ").enumerate().flat_map(term).collect()
}

/// A part of a panel, under a small heading.
pub fn section(title: &'static str, body: impl IntoIterator<Item = Html>) -> Html {
    wrap("", html! { <><h3>{title}</h3>{for body}</> })
}

/// A plain container.
pub fn group(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    wrap(class, children.into_iter().collect())
}

fn wrap(class: &'static str, children: Html) -> Html {
    html! { <div {class}>{children}</div> }
}

pub fn card(class: &'static str, title: &'static str, body: Html) -> Html {
    html! { <section class={classes!("card", class)}><h2>{title}</h2>{body}</section> }
}

/// A message about bad input, with whatever helps to mend it.
pub fn error(message: impl Into<AttrValue>, more: Html) -> Html {
    html! { <div class="error" role="alert" data-testid="error"><p>{message.into()}</p>{more}</div> }
}

/// Text in which `*stars*` mark what is bold.
pub fn emphasised(text: &str) -> Html {
    let piece = |(i, piece): (usize, &str)| {
        if i % 2 == 1 {
            html! { <b>{piece}</b> }
        } else {
            piece.into()
        }
    };
    text.split('*').enumerate().map(piece).collect()
}

/// A panel that renders its body only while it is open.
pub fn fold(
    title: impl Into<AttrValue>,
    open: bool,
    toggle: Callback<()>,
    body: &dyn Fn() -> Html,
) -> Html {
    let onclick = Callback::from(move |event: MouseEvent| {
        event.prevent_default();
        toggle.emit(());
    });
    html! {
        <details class="fold" {open}>
            <summary {onclick}>{title.into()}</summary>
            if open { {body()} }
        </details>
    }
}

/// The first row is the header.
pub fn data_table(label: impl Into<AttrValue>, rows: &[Vec<String>]) -> Html {
    let Some((header, body)) = rows.split_first() else { return Html::default() };
    let row = |cells: &Vec<String>| html! { <tr>{for cells.iter().map(|cell| html! { <td>{cell}</td> })}</tr> };
    html! {
        <div class="scroll" tabindex="0" role="group" aria-label={label.into()}>
            <table>
                <thead><tr>{for header.iter().map(|cell| html! { <th scope="col">{cell}</th> })}</tr></thead>
                <tbody>{for body.iter().map(row)}</tbody>
            </table>
        </div>
    }
}

/// A running job's progress and its Cancel button, or why it failed.
pub fn job_status(label: &'static str, runner: &Runner) -> Html {
    let handle = runner.clone();
    match (runner.progress(), runner.failure()) {
        (Some(progress), _) => html! {
            <div class="busy">
                <span>{label}</span>
                <progress max="100" value={((progress * 100.0) as u32).to_string()} aria-label={label} />
                {button("Cancel", "small", act(move || handle.cancel()))}
            </div>
        },
        (_, Some(failure)) => error(failure, Html::default()),
        _ => Html::default(),
    }
}

/// A labelled menu of (value, text). The label is for screen readers only if it starts with `_`.
pub fn select(
    label: &'static str,
    options: Vec<(String, String)>,
    value: impl ToString,
    choose: impl Fn(String) + 'static,
) -> Html {
    html! { <Select {label} {options} value={value.to_string()} choose={Callback::from(choose)} /> }
}

/// Fixed options, as (value, text).
pub fn options(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|&(value, text)| (value.into(), text.into())).collect()
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: &'static str,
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
    let label = props.label.trim_start_matches('_');
    html! {
        <label class="field">
            if label == props.label { <span>{label}</span> }
            <select ref={node} aria-label={label} {onchange}>{for props.options.iter().map(option)}</select>
        </label>
    }
}
