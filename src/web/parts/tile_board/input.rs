//! Taps and keys on a board of tiles. The board is one stop for the Tab key, and the arrows move within it.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::core::dynamics::Cell;
use crate::game::Picture;
use crate::game::fill::Side;

/// The cell that has the keyboard, or would get it.
const CURSOR: &str = ".tile-cell[tabindex='0']";
/// A tap within so many pixels of the diagonal picks neither half. Screen readers tap the very middle.
const SEAM: f64 = 2.0;

pub struct Input {
    pub cursor: Option<Cell>,
    pub onclick: Option<Callback<MouseEvent>>,
    pub onkeydown: Option<Callback<KeyboardEvent>>,
}

#[hook]
pub fn use_input(
    grid: &NodeRef,
    picture: &Picture,
    pick: Option<Callback<(Cell, Option<Side>)>>,
) -> Input {
    let own = use_state_eq(|| None::<Cell>);
    let (last, selected) = ((picture.side as u64).saturating_sub(1), picture.selected);
    let kept = own.filter(|cell| cell.row.max(cell.column) <= last);
    let cursor = selected.map(|half| half.0).or(kept).or(picture.token).unwrap_or_default();
    let node = grid.clone();
    use_effect_with(cursor, move |_| {
        let grid = node.cast::<Element>().filter(|grid| grid.matches(":focus-within") == Ok(true));
        if let Some(Ok(Some(cell))) = grid.map(|grid| grid.query_selector(CURSOR)) {
            let _ = cell.unchecked_into::<HtmlElement>().focus();
        }
    });
    let Some(pick) = pick else { return Input { cursor: None, onclick: None, onkeydown: None } };

    let (set_own, tapped) = (own.setter(), pick.clone());
    let onclick = Callback::from(move |event: MouseEvent| {
        if let Some((cell, side)) = hit(&event) {
            set_own.set(Some(cell));
            tapped.emit((cell, side));
        }
    });
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let Cell { row, column } = cursor;
        let (row, column) = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() => return,
            "ArrowUp" => (row.saturating_sub(1), column),
            "ArrowDown" => (row + 1, column),
            "ArrowLeft" => (row, column.saturating_sub(1)),
            "ArrowRight" => (row, column + 1),
            "Home" => (0, 0),
            "End" => (last, last),
            "Enter" | " " => {
                event.prevent_default();
                if !event.repeat() {
                    own.set(Some(cursor));
                    pick.emit((cursor, None));
                }
                return;
            }
            _ => return,
        };
        event.prevent_default();
        let cell = Cell { row: row.min(last), column: column.min(last) };
        match selected {
            Some((_, side)) => pick.emit((cell, Some(side))),
            None => own.set(Some(cell)),
        }
    });
    Input { cursor: Some(cursor), onclick: Some(onclick), onkeydown: Some(onkeydown) }
}

fn hit(event: &MouseEvent) -> Option<(Cell, Option<Side>)> {
    let tile = event.target_unchecked_into::<Element>().closest(".tile-cell").ok()??;
    let rect = tile.get_bounding_client_rect();
    let below_seam =
        f64::from(event.client_x() + event.client_y()) - rect.left() - rect.top() - rect.width();
    let side = if below_seam < 0.0 { Side::Top } else { Side::Bottom };
    let is_clear = event.detail() > 0 && below_seam.abs() > SEAM;
    Some((tile.get_attribute("data-cell")?.parse().ok()?, is_clear.then_some(side)))
}
