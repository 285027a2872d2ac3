//! A guard for a button that gives way to its opposite, as Unpin does to Undo.

use yew::prelude::*;

/// Ignores the second half of a double click, which lands on whatever has taken the button's place.
pub fn once(action: Callback<MouseEvent>) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() < 2 {
            action.emit(event);
        }
    })
}
