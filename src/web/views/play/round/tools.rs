//! The buttons under the board, and the keys that do the same.

use web_sys::Element;
use yew::prelude::*;

use super::super::hands::note_action;
use super::session::Action;
use crate::game::{Game, Help, Move, Panel, Pencil, View, Weight};
use crate::text::play::said;
use crate::text::t;
use crate::web::parts::widgets::{act, group, icon, labelled_button, segments, tool};

pub fn press(send: &Callback<Action>, action: Move) -> Callback<MouseEvent> {
    send.reform(move |_| Action::Play(action))
}

/// The class of the control that a lesson or a hint asks for.
pub fn cue(view: &View, action: Move) -> Option<&'static str> {
    (view.cues.first() == Some(&action)).then_some("cued")
}

/// The mode's own, and the choice between the pencil and a real move.
pub fn buttons(game: &Game, view: &View, send: &Callback<Action>) -> Html {
    let own = view.buttons.iter().filter(|button| button.weight != Weight::Shortcut).map(|button| {
        let class = classes!(
            if button.weight == Weight::Strong { "primary" } else { "soft" },
            button.action.and_then(|action| cue(view, action)),
        );
        let onclick = button.action.map(|action| press(send, action));
        html! { <button type="button" {class} disabled={onclick.is_none()} {onclick}>{said(&button.label)}</button> }
    });
    let choices = match game.rules.pencil {
        Some(Pencil::Crosses { .. }) => {
            Some([(true, t!("play-cross-out")), (false, t!("play-pick-trap"))])
        }
        Some(Pencil::Dots) => Some([(true, t!("play-mark")), (false, t!("play-swap"))]),
        Some(Pencil::Notes) | None => None,
    };
    let hold = send.reform(Action::HoldPencil);
    let pencil = choices.map(|choices| {
        segments(t!("play-tap-does"), choices, game.holds_pencil, move |holds| hold.emit(holds))
    });
    group("round-buttons", own.chain(pencil))
}

pub fn tools(
    game: &Game,
    view: &View,
    shows_unused: &UseStateHandle<bool>,
    send: &Callback<Action>,
) -> Html {
    let switch = |icon: Html, label: String, is_on: bool, onclick: Callback<MouseEvent>| {
        html! { <button type="button" class="tool quiet" aria-pressed={is_on.to_string()} {onclick}>{icon}<span>{label}</span></button> }
    };
    let mut tools = Vec::new();
    if game.rules.allows_undo {
        let class = if cue(view, Move::Undo).is_some() {
            "tool quiet repeats cued"
        } else {
            "tool quiet repeats"
        };
        let undo = game.can_undo().then(|| press(send, Move::Undo));
        tools.push(labelled_button(icon!("undo-2"), t!("play-undo"), class, undo));
    }
    if let Panel::Keypad(keypad) = &view.panel {
        tools.push(tool(icon!("eraser"), t!("play-erase"), press(send, keypad.erase)));
        if keypad.unused.is_some() {
            let (holds, unused) = (game.holds_pencil, shows_unused.clone());
            let hold = send.reform(move |_| Action::HoldPencil(!holds));
            tools.push(switch(icon!("pencil"), t!("play-notes"), holds, hold));
            tools.push(switch(
                icon!("grid-3x3"),
                t!("play-unused"),
                *unused,
                act(move || unused.set(!*unused)),
            ));
        }
    }
    let shortcut =
        view.buttons.iter().find(|button| button.weight == Weight::Shortcut).map(|button| {
            tool(
                icon!("fast-forward"),
                said(&button.label),
                button.action.map(|action| press(send, action)),
            )
        });
    html! {
        <div class="round-tools">
            <>{for tools}</>
            {shortcut.unwrap_or_default()}
            <button type="button" class="tool quiet" data-testid="hint" onclick={press(send, Move::Hint)}>
                {icon!("lightbulb")}
                <span>{match game.help() {
                    Help::None | Help::Slip => t!("play-hint"),
                    Help::Asked => t!("play-show"),
                    Help::Shown => t!("play-do-it"),
                }}</span>
            </button>
        </div>
    }
}

pub fn keys(game: &Game, view: &View, send: &Callback<Action>) -> Callback<KeyboardEvent> {
    let keypad = if let Panel::Keypad(keypad) = &view.panel { Some(keypad.clone()) } else { None };
    let (pencil, send) = (game.rules.pencil.map(|_| !game.holds_pencil), send.clone());
    let action = move |event: &KeyboardEvent| {
        let key = event.key().to_ascii_lowercase();
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            let is_undo = key == "z" && !event.shift_key() && !event.alt_key();
            return is_undo.then_some(Action::Play(Move::Undo));
        }
        Some(Action::Play(match key.as_str() {
            "u" => Move::Undo,
            // A key that is held down would give hint after hint, or write and erase by turns.
            _ if event.repeat() => return None,
            "h" => Move::Hint,
            "p" => return pencil.map(Action::HoldPencil),
            "backspace" | "delete" | "0" => keypad.as_ref()?.erase,
            _ => keypad.as_ref()?.keys.get(key.parse::<usize>().ok()?.checked_sub(1)?)?.write,
        }))
    };
    Callback::from(move |event: KeyboardEvent| {
        note_action();
        let is_elsewhere = event.target_unchecked_into::<Element>().closest("dialog, .popup");
        if let Some(action) = action(&event).filter(|_| is_elsewhere == Ok(None)) {
            event.prevent_default();
            send.emit(action);
        }
    })
}
