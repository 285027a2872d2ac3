//! Controls that every view uses.

mod buttons;
mod choices;
mod marks;
mod popups;
mod text;
mod text_box;

use web_sys::HtmlInputElement;
use yew::prelude::*;

pub use self::buttons::*;
pub use self::choices::*;
pub(crate) use self::marks::icon;
pub use self::marks::*;
pub use self::popups::*;
pub use self::text::*;
pub use self::text_box::TextBox;
use crate::text::t;
use crate::web::platform::hooks::Runner;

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

/// A part of a panel, under a small heading.
pub fn section(title: impl Into<AttrValue>, body: impl IntoIterator<Item = Html>) -> Html {
    wrap("", html! { <><h3>{title.into()}</h3>{for body}</> })
}

/// A plain container.
pub fn group(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    wrap(class, children.into_iter().collect())
}

fn wrap(class: &'static str, children: Html) -> Html {
    html! { <div {class}>{children}</div> }
}

/// A message about bad input, with whatever helps to correct it.
pub fn error(message: impl Into<AttrValue>, more: Html) -> Html {
    html! { <div class="error" role="alert" data-testid="error"><p>{message.into()}</p>{more}</div> }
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
pub fn job_status(label: impl Into<AttrValue>, runner: &Runner) -> Html {
    let (label, handle) = (label.into(), runner.clone());
    match (runner.progress(), runner.failure()) {
        (Some(progress), _) => html! {
            <div class="busy">
                <span>{label.clone()}</span>
                <progress max="100" value={((progress * 100.0) as u32).to_string()} aria-label={label} />
                {button(t!("frame-cancel"), "small", act(move || handle.cancel()))}
            </div>
        },
        (_, Some(failure)) => error(failure, Html::default()),
        _ => Html::default(),
    }
}
